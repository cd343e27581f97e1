"""A dispatch as plain data. It holds its form's whole wording, so it can be stored on its own."""

import dataclasses
from dataclasses import dataclass

from addestramento.paperwork.forms.model import Confirmation, Numbering
from addestramento.paperwork.forms.rules import RuleSet
from addestramento.paperwork.forms.types import Kind
from addestramento.paperwork.scenario import Agent, Difficulty, Procedure, Role


@dataclass(frozen=True, slots=True)
class Piece:
    """A run of wording, or one typed value."""

    text: str  # as written on the form; empty for a blank that is not filled
    field: str  # the field that an error in it is reported on
    kind: Kind | None = None  # None for wording
    value: str = ""
    blank: bool = False  # written in by hand, not printed
    # A read-back may leave it out. Stored dispatches have it under its alias.
    optional: bool = dataclasses.field(default=False, metadata={"alias": "light"})
    present: bool = True  # False when struck out
    caption: str = ""  # printed before it and not dictated: a read-back may add it
    spoken: str = ""  # how it is read, where that depends on the pieces beside it: "m", "III"

    @property
    def free(self) -> bool:
        """Words that the instructor wrote, not the form."""
        return self.blank and self.kind is None


@dataclass(frozen=True, slots=True)
class Part:
    """What is dictated, corrected or asked for again as one: a header line, a prescription."""

    id: str
    name: str  # as it is asked for: "la prescrizione 9"
    area: str  # intestazione, corpo or chiusura
    field: str  # of its fixed wording
    pieces: tuple[Piece, ...]
    dictated: bool = True  # False for a printed prescription that is not ticked
    label: str = ""  # "Prescrizione"
    number: int | None = None
    group: str = ""  # "Itinerario"
    footnote: str = ""

    @property
    def wording(self) -> str:
        """The part as it is written, without its label and what is struck out."""
        return " ".join("".join(piece.text for piece in self.pieces if piece.present).split())

    @property
    def text(self) -> str:
        """The wording, after its label and number if it has them: "Prescrizione 9: …"."""
        return f"{self.label} {self.number}: {self.wording}" if self.label else self.wording


@dataclass(frozen=True, slots=True)
class Dispatch:
    """A filled form: all that is printed on it, and which parts are dictated."""

    form_id: str
    form_title: str
    rules: RuleSet
    transmitter: Agent
    receiver: Agent
    parts: tuple[Part, ...]  # in the form's order, ticked or not
    values: dict[str, str]  # by their path in the scenario
    labels: dict[str, str]  # each field's caption
    confirmation: tuple[Confirmation, ...]
    notes: tuple[str, ...] = ()
    title: str = ""
    briefing: str = ""
    role: Role = Role.RECEIVER
    difficulty: Difficulty = Difficulty()  # noqa: RUF009
    pronunciations: tuple[tuple[str, str], ...] = ()
    receiver_numbering: Numbering | None = None
    receiver_is_named: bool = False  # by the scenario, and not by a draw
    initials: bool = False  # as on its form
    procedures: tuple[Procedure, ...] = ()
    # By table, then by blank: the heading of the paper's column.
    columns: dict[str, dict[str, str]] = dataclasses.field(default_factory=dict)

    @property
    def dictated(self) -> tuple[Part, ...]:
        """The parts that are said in the call, in the form's order."""
        return tuple(part for part in self.parts if part.dictated)

    @property
    def text(self) -> str:
        """The dictated parts as they are written, one to a line."""
        return "\n".join(part.text for part in self.dictated)

    def part(self, part_id: str) -> Part:
        """The part with this id, dictated or not. It must exist."""
        return next(part for part in self.parts if part.id == part_id)

    def parts_of(self, field: str) -> tuple[Part, ...]:
        """The dictated parts in which a field is said."""
        return tuple(
            part
            for part in self.dictated
            if part.field == field or any(p.field == field and p.present for p in part.pieces)
        )
