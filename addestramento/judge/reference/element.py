"""One word or value of the reference."""

from dataclasses import dataclass
from enum import Enum, auto

from addestramento.judge.doubts import Passage
from addestramento.paperwork.dispatch import Part, Piece
from addestramento.paperwork.forms.types import FieldType

HEADER, BODY, CLOSING = "intestazione", "corpo", "chiusura"
_NUMBER_WORDS = frozenset(map(str, range(10, 101)))


@dataclass(frozen=True, slots=True)
class Scope:
    """What a turn must hold. Whatever else is said in it must still be right."""

    parts: frozenset[str] | None = None  # None for all
    fields: frozenset[str] | None = None
    confirmation: bool = True
    by_receiver: bool = True  # who may say "devo" for "dovete"
    # Of a part that has some, only the words in doubt must be said. The others are settled.
    passages: tuple[Passage, ...] = ()

    def holds(self, part: Part) -> bool:
        return self.parts is None or part.id in self.parts

    def asks(self, part: Part, field: str) -> bool:
        return self.holds(part) and (self.fields is None or field in self.fields)


class Zone(Enum):
    """The three stretches of the reference, in their order."""

    DICTATED = auto()
    CONFIRMATION = auto()  # the receiver's own number and name
    NOT_DICTATED = auto()  # printed prescriptions that were not ticked


@dataclass(frozen=True, slots=True)
class Element:
    """A word of the wording or, if it has a `type`, a value."""

    part: Part
    piece: Piece
    zone: Zone
    word: str = ""  # as a token has it; a preposition without its article
    written: str = ""  # as the dispatch has it
    type: FieldType | None = None
    required: bool = False  # it carries meaning
    demanded: bool = False  # and this turn must have it
    free: bool = False  # in the instructor's own words
    function: bool = False  # an article, a preposition or a conjunction
    truncated: bool = False  # the instructor cut it short: "straord."
    opens_sentence: bool = False  # one that is not the first of its part
    label: bool = False  # of "Prescrizione 9"

    @property
    def field(self) -> str:
        return self.piece.field

    @property
    def field_of_additions(self) -> str:
        """The field that answers for a word added here: a free text's, or else the wording's."""
        return self.field if self.free else self.part.field

    @property
    def value(self) -> str:
        """Empty when any will do."""
        return self.piece.value

    @property
    def is_name(self) -> bool:
        return self.type is not None and self.type.is_name

    @property
    def is_number_word(self) -> bool:
        """A number of a free text that is one word and no digit, as in "a cento passi"."""
        return self.free and self.rule == "numero" and self.value in _NUMBER_WORDS

    @property
    def is_worded(self) -> bool:
        """A value that is said as any word is, and so may be misheard as any word."""
        return self.rule == "scelta" or self.is_number_word

    @property
    def is_order(self) -> bool:
        return self.part.area == BODY

    @property
    def rule(self) -> str:
        """The name of its type; empty for a word."""
        return self.type.rule if self.type else ""
