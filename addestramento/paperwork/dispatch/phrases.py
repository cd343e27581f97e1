"""A dispatch as short phrases, at a pace that one can write at."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from addestramento.italian.expand import expand
from addestramento.italian.lexicon import Lexicon, squeezed
from addestramento.paperwork.dispatch.model import Dispatch, Part, Piece
from addestramento.paperwork.forms.model import Confirmation
from addestramento.paperwork.forms.rules import RuleSet
from addestramento.paperwork.forms.types import Kind, field_type

# Printed wording is only followed with the eye; a blank has to be written down.
FOLLOWING_S = 0.25
WRITING_S_PER_CHARACTER = 0.09
MAX_WRITING_S = 2.5
BETWEEN_PARTS_S = 0.5
MAX_PHRASE_WORDS = 9

_CLAUSE_END = re.compile(r"(?<=[,;:])\s+|(?<=[.!?])\s+(?=[A-ZÈ])")


@dataclass(frozen=True, slots=True)
class Phrase:
    """What a voice says between two pauses."""

    text: str  # as it is shown
    words: str  # as it is said, in ordinary spelling
    said: str  # the same, respelled for a voice
    part: str = ""
    field: str = ""
    pause_s: float = FOLLOWING_S  # after it
    garbled: bool = False  # lost to a dropout on the line
    gain_db: float = 0.0  # above the voice's usual level


def line(text: str, lexicon: Lexicon) -> list[Phrase]:
    """Something said that is not on the form, one sentence a phrase."""
    sentences = re.split(r"(?<=[.!?])\s+", text)
    return [_phrase(sentence, expand(sentence, lexicon), lexicon) for sentence in sentences]


def dictate(
    dispatch: Dispatch, lexicon: Lexicon, parts: Iterable[Part] | None = None
) -> list[Phrase]:
    """The phrases of the dictated parts, or of the given ones."""
    lexicon = lexicon.with_pronunciations(dict(dispatch.pronunciations))
    phrases = []
    for part in dispatch.dictated if parts is None else parts:
        if own := list(_part(part, dispatch, lexicon)):
            phrases += [*own[:-1], replace(own[-1], pause_s=own[-1].pause_s + BETWEEN_PARTS_S)]
    return phrases


def confirmation(
    dispatch: Dispatch, lexicon: Lexicon, steps: Iterable[Confirmation] | None = None
) -> list[Phrase]:
    """What the receiver adds after the read-back."""
    wanted = set(dispatch.confirmation if steps is None else steps)
    agent, values, phrases = dispatch.receiver, dispatch.values, []

    def value(lead: str, kind: str, written: str, field: str) -> None:
        words = field_type(Kind(kind), lexicon).say(written, dispatch.rules)
        phrases.extend(line(lead, lexicon))
        phrases.append(replace(_phrase(f"{written},", f"{words},", lexicon), field=field))

    if Confirmation.NUMBER in wanted:
        value("Mio numero", "dispaccio", values["numero_ricevente"], "numero_ricevente")
    if Confirmation.TIME in wanted:
        value("ore", "ora", values["ora"], "ora_ricezione")
    if wanted - {Confirmation.NUMBER, Confirmation.TIME}:
        first_name = (
            f" {agent.first_name}" if Confirmation.FIRST_NAME in dispatch.confirmation else ""
        )
        phrases += line(agent.profile, lexicon) + line(f"{agent.surname}{first_name}.", lexicon)
    return [replace(phrase, part="conferma") for phrase in phrases]


def read_back(dispatch: Dispatch, lexicon: Lexicon) -> str:
    """A right read-back, in words."""
    return words_of([*dictate(dispatch, lexicon), *confirmation(dispatch, lexicon)])


def words_of(phrases: Iterable[Phrase]) -> str:
    """What the phrases say, as one text."""
    return " ".join(phrase.words for phrase in phrases)


def words_of_piece(piece: Piece, rules: RuleSet, lexicon: Lexicon) -> str:
    """The words that dictate one piece."""
    if piece.kind is None or piece.spoken:
        return expand(piece.spoken or piece.text, lexicon)
    return field_type(piece.kind, lexicon).say(piece.value, rules)


def spelled(piece: Piece, part: Part, lexicon: Lexicon) -> Phrase:
    """A name, letter by letter in the alphabet."""
    letters = ", ".join(lexicon.spell(piece.value).split()) + ","
    return replace(_phrase(letters, letters, lexicon), part=part.id, field=piece.field, pause_s=1.0)


def is_name(piece: Piece) -> bool:
    """Whether the piece is a dictated place or surname, which one may ask to have spelled."""
    return piece.present and piece.kind is not None and piece.kind.name in ("localita", "cognome")


def _part(part: Part, dispatch: Dispatch, lexicon: Lexicon) -> Iterator[Phrase]:
    if part.label:
        number = field_type(Kind("numero"), lexicon).say(str(part.number), dispatch.rules)
        words = f"{expand(part.label, lexicon)} {number}:"
        heading = _phrase(f"{part.label} {part.number}:", words, lexicon)
        yield replace(heading, part=part.id, field=part.field)
    chunks: list[_Chunk] = []
    for piece in (piece for piece in part.pieces if piece.present):
        alone = piece.blank and piece.kind is not None and piece.field in dispatch.values
        alone = alone and not piece.optional and dispatch.values[piece.field] == piece.value
        for text, words, closes in _clauses(piece, dispatch, lexicon):
            if chunks and not squeezed(words):
                chunks[-1].add(text, words)
            elif chunks and chunks[-1].open and not alone:
                chunks[-1].add(text, words, piece)
            else:
                chunks.append(_Chunk(piece, text, words))
            chunks[-1].open = not (closes or alone) and (chunks[-1].open or bool(squeezed(words)))
    for chunk in chunks:
        if squeezed(chunk.words):
            pause = min(chunk.written * WRITING_S_PER_CHARACTER, MAX_WRITING_S) + FOLLOWING_S
            phrase = _phrase(chunk.text, chunk.words, lexicon)
            yield replace(phrase, part=part.id, field=chunk.piece.field, pause_s=pause)
            if dispatch.difficulty.spelling and is_name(chunk.piece) and not chunk.piece.optional:
                yield spelled(chunk.piece, part, lexicon)


class _Chunk:
    def __init__(self, piece: Piece, text: str, words: str) -> None:
        self.piece, self.text, self.words, self.open = piece, text, words, True
        self.written = len(piece.value or text) if piece.blank else 0

    def add(self, text: str, words: str, piece: Piece | None = None) -> None:
        self.text += text
        self.words += f" {words}"
        self.written += len(text) if piece and piece.blank else 0


def _clauses(piece: Piece, dispatch: Dispatch, lexicon: Lexicon) -> Iterator[tuple[str, str, bool]]:
    """The piece's text and words, cut where a speaker pauses, and whether each cut closes."""
    if piece.kind is not None or piece.spoken:
        yield piece.text, words_of_piece(piece, dispatch.rules, lexicon), False
        return
    clauses = [cut for clause in _CLAUSE_END.split(piece.text) for cut in _short(clause, lexicon)]
    for number, clause in enumerate(clauses, 1):
        yield clause, expand(clause, lexicon), number < len(clauses)


def _short(clause: str, lexicon: Lexicon) -> list[str]:
    """A long clause cut near its middle, before a preposition or a conjunction."""
    words = clause.split(" ")
    if len(words) <= MAX_PHRASE_WORDS + 1:
        return [clause]

    def cost(at: int) -> float:
        word = squeezed(words[at].partition("'")[0])
        # "a" binds too closely to cut at: "marcia a vista", "passaggio a livello".
        natural = word in lexicon.prepositions or word in ("e", "che")
        natural = natural and word not in ("a", "di")
        return abs(at - len(words) / 2) + (0 if natural or word.endswith("ndo") else 4)

    cut = min(range(2, len(words) - 2), key=cost)
    return _short(" ".join(words[:cut]), lexicon) + _short(" ".join(words[cut:]), lexicon)


def _phrase(text: str, words: str, lexicon: Lexicon) -> Phrase:
    words = re.sub(r" (?=[,.;:!?])|(?<=') ", "", " ".join(words.split())).lstrip(",.;: ")
    return Phrase(" ".join(text.split()), words, lexicon.pronounce(words))
