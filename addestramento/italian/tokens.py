"""Words, typed or recognised, as the tokens that values and wording are read from."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from functools import lru_cache

from addestramento.italian.lexicon import Lexicon
from addestramento.italian.numbers import DIGITS, ENGLISH_DIGITS, morphemes, ordinal
from addestramento.italian.phonemes import fold
from addestramento.italian.phrase_table import PhraseTable
from addestramento.italian.shorthand import expansions

_PIECE = re.compile(
    r"""(?P<speed>(?<![^\W\d])km\s?/\s?(?:h|ora)\b)
      | (?P<either>\be/o\b)
      | (?P<numero>\bn\s?[°º]|\bn[r.]\.?(?=\s?[0-9]))
      | (?P<ordinal>(?<![0-9])[0-9]{1,2}(?:[ªº°^]|(?-i:a)\b(?=\s[a-z]{3,}[ae]\b)))
      | (?P<figures>[0-9]+)
      | (?P<mark>[+/]|(?<=[0-9])[.:,-](?=[0-9])|(?<=[0-9])(?-i:h)(?=[0-9]{2}\b))
      | (?P<word>(?:\bc'(?=[eè]))?[^\W\d_]+)""",
    re.VERBOSE | re.IGNORECASE,
)
MARKS = {"+": "piu", "/": "barra", "-": "trattino", ".": "punto", ":": "punto", ",": "virgola"}
_FIXED_WORDS = {"speed": "kmh", "either": "o", "numero": "numero"}
_DIGIT_WORDS = frozenset(DIGITS + ENGLISH_DIGITS)
# A dispatch's values and captions are split again for every turn.
_CACHED_CHARACTERS = 80
_BREAK = re.compile(r"\.\.|…|^[-–—]+\s")
_STOP = re.compile(r"[.:;!?]\W*\s")
_COMMA = re.compile(r"[,()]|\s[-–—]\s|[;!?]")


class Pause(Enum):
    """What the punctuation before a word stands for."""

    NONE = auto()
    COMMA = auto()
    BREAK = auto()  # the speaker broke off: "sini..."
    STOP = auto()


@dataclass(frozen=True, slots=True)
class Token:
    """A word, a group of figures, a mark between figures, or one morpheme of a number word."""

    text: str  # folded, and the same for all the ways of saying one thing
    raw: str  # as it is written; empty after the first of the tokens that share their characters
    first: int  # the source's characters that it covers: from first up to end
    end: int
    number: int | None = None  # a morpheme's value
    joined: bool = False  # continues the previous token's word
    pause: Pause = Pause.NONE

    @property
    def figures(self) -> bool:
        """Whether it is written in figures: "23", not "ventitré"."""
        return self.text.isdecimal()

    @property
    def numeric(self) -> bool:
        """Whether it is a number or a part of one, in figures or in words."""
        return self.number is not None or self.text.isdecimal()

    @property
    def is_digit(self) -> bool:
        """One digit, as a word of its own or as a figure."""
        if self.number is None:
            return self.figures and len(self.text) == 1
        return self.text in _DIGIT_WORDS

    @property
    def digit(self) -> str:
        """The figure of a token that `is_digit`."""
        return self.text if self.number is None else str(self.number)

    @property
    def is_mark(self) -> bool:
        """Punctuation between figures or words, which has no meaning outside a value."""
        # A "-" that is read as "meno" is a sign.
        return MARKS.get(self.raw) == self.text and self.raw != "+"


def tokenise(text: str, lexicon: Lexicon, *, acronyms: bool = True) -> list[Token]:
    """The tokens of a text, with each abbreviation or synonym as one standard word."""
    merged = merge(split_words(text, lexicon), text, lexicon.equivalents(acronyms=acronyms))
    return [token for token, _ in merged]


def split_words(text: str, lexicon: Lexicon) -> list[Token]:
    """The tokens of a text, word for word as a reader would say them."""
    if len(text) <= _CACHED_CHARACTERS:
        return list(_split_short(text, lexicon))
    return _split(text, lexicon)


@lru_cache(maxsize=4096)
def _split_short(text: str, lexicon: Lexicon) -> tuple[Token, ...]:
    return tuple(_split(text, lexicon))


def _split(text: str, lexicon: Lexicon) -> list[Token]:
    tokens: list[Token] = []
    done = 0
    for word, raw, first, end in _words(text, lexicon):
        pause = _pause(text[done:first]) if tokens else Pause.NONE
        done = end
        row: Sequence[int | None] = morphemes(word) or (None,)
        tokens.append(Token(word, raw, first, end, row[0], False, pause))
        tokens += (Token(word, "", first, end, number, True) for number in row[1:])
    return tokens


def _words(text: str, lexicon: Lexicon) -> Iterator[tuple[str, str, int, int]]:
    """Each folded word, with its characters and where they are."""
    done = 0
    for expansion in expansions(text, lexicon):
        yield from _written_words(text, done, expansion.start)
        raw = text[expansion.start : expansion.end]
        for word, *_ in _written_words(expansion.words, 0, len(expansion.words)):
            yield word, raw, expansion.start, expansion.end
            raw = ""
        done = expansion.end
    yield from _written_words(text, done, len(text))


def _written_words(text: str, start: int, end: int) -> Iterator[tuple[str, str, int, int]]:
    for found in _PIECE.finditer(text, start, end):
        raw = found[0]
        match found.lastgroup:
            case "word" | "figures":
                word = fold(raw)
            case "ordinal":
                word = ordinal(int(raw[:-1]), feminine=raw[-1] not in "º°")
            case "mark":
                word = MARKS.get(raw, "punto")
            case group:
                word = _FIXED_WORDS[group or ""]
        yield word, raw, found.start(), found.end()


def _pause(between: str) -> Pause:
    if between == " ":
        return Pause.NONE
    if _BREAK.search(between):
        return Pause.BREAK
    if _STOP.search(between):
        return Pause.STOP
    return Pause.COMMA if _COMMA.search(between) else Pause.NONE


def merge(
    tokens: Sequence[Token], text: str, equivalents: PhraseTable[str]
) -> Iterator[tuple[Token, int]]:
    """The tokens with the longest equivalents as one each, and where each ends among `tokens`."""
    texts, at = [token.text for token in tokens], 0
    while at < len(tokens):
        token = tokens[at]
        word, at = next(equivalents.starting_at(texts, at), ("", at + 1))
        if word:
            end = tokens[at - 1].end
            token = Token(word, text[token.first : end], token.first, end, pause=token.pause)
        yield token, at


def written(tokens: Sequence[Token]) -> str:
    """The tokens as the source has them, without its punctuation."""
    return " ".join(token.raw for token in tokens if token.raw)
