"""Words, typed or recognised, as the tokens that values and wording are read from."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from addestramento.italian.lexicon import Equivalents, Lexicon
from addestramento.italian.numbers import longest_number, morphemes, ordinal
from addestramento.italian.phonemes import fold

_PIECE = re.compile(
    r"""(?P<unit>\bkm\s?/\s?h\b)
      | (?P<either>\be/o\b)
      | (?P<sign>\bn\s?[°º]|\bn[r.]\.?(?=\s?[0-9]))
      | (?P<ordinal>(?<![0-9])[0-9]{1,2}(?:[ªº°^]|(?-i:a)\b(?=\scategoria)))
      | (?P<figures>[0-9]+)
      | (?P<word>(?:\bc'(?=[eè]))?[^\W\d_]+)
      | (?P<symbol>[+/]|(?<=[0-9])[.:,-](?=[0-9]))""",
    re.VERBOSE | re.IGNORECASE,
)
_SYMBOLS = {"+": "piu", "/": "barra", "-": "barra", ".": "punto", ":": "punto", ",": "virgola"}


@dataclass(frozen=True, slots=True)
class Token:
    text: str  # folded, and the same for all the ways of saying one thing
    raw: str
    first: int  # the source's words, or characters, that it covers: from first up to end
    end: int
    number: int | None = None  # a morpheme's value
    joined: bool = False  # continues the previous token's word

    @property
    def figures(self) -> bool:
        return self.text.isdecimal()

    @property
    def numeric(self) -> bool:
        return self.number is not None or self.text.isdecimal()


@dataclass(frozen=True, slots=True)
class Group:
    """One number as it was said."""

    digits: str
    whole: bool  # said as a number of ten or more, so not digit by digit


def tokenise(text: str, lexicon: Lexicon, *, acronyms: bool = True) -> list[Token]:
    """The tokens of a text. Each covers a range of its characters."""
    equivalents = lexicon.equivalents if acronyms else lexicon.equivalents_without_acronyms
    return _unify(list(_pieces(text)), text, equivalents)


def _pieces(text: str) -> Iterator[Token]:
    for found in _PIECE.finditer(text):
        raw, start, end = found[0], found.start(), found.end()
        word = fold(raw)
        match found.lastgroup:
            case "unit":
                word = "kmh"
            case "either":
                word = "o"
            case "sign":
                word = "numero"
            case "ordinal":
                word = ordinal(int(raw[:-1]))
                word = word if raw[-1] in "º°" else f"{word[:-1]}a"
            case "symbol":
                word = _SYMBOLS[raw]
            case "word" if row := morphemes(word):
                for index, number in enumerate(row):
                    yield Token(word, "" if index else raw, start, end, number, index > 0)
                continue
        yield Token(word, raw, start, end)


def _unify(tokens: list[Token], text: str, equivalents: Equivalents) -> list[Token]:
    unified, at = [], 0
    while at < len(tokens):
        token, size = tokens[at], min(equivalents.longest.get(tokens[at].text, 0), len(tokens) - at)
        while size:
            if word := equivalents.table.get(tuple(t.text for t in tokens[at : at + size])):
                end = tokens[at + size - 1].end
                token = Token(word, text[token.first : end], token.first, end)
                break
            size -= 1
        unified.append(token)
        at += size or 1
    return unified


def groups(tokens: Sequence[Token], *, across_words: bool = True) -> list[Group]:
    """The numbers in a run of numeric tokens. "Venti tre" is one number only `across_words`."""
    found, at = [], 0
    while at < len(tokens):
        if tokens[at].figures:
            found.append(Group(tokens[at].text, whole=False))
            at += 1
            continue
        row = [tokens[at].number or 0]
        for token in tokens[at + 1 :]:
            small = token.number is not None and 0 <= token.number < 10 and row[-1] % 100 != 0
            if token.number is None or (small and not across_words and not token.joined):
                break
            row.append(token.number)
        number, size = longest_number(row, 0)
        found.append(Group(str(number), whole=number >= 10))
        at += size
    return found


def written(tokens: Sequence[Token]) -> str:
    return " ".join(token.raw for token in tokens if token.raw)
