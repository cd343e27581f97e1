"""A form as rows of cells: plain data that every renderer draws."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum

from addestramento.paperwork.forms.model import Slot
from addestramento.paperwork.forms.types import FREE_TEXT
from addestramento.paperwork.forms.types.lists import SEPARATOR

HEADER, BODY, CLOSING = AREAS = ("intestazione", "corpo", "chiusura")

# A longer choice is a blank to write in, not words to strike out.
_MAX_PRINTED_OPTIONS = 3
# Any regulator may be called so, but no form prints it.
_GENERIC_PROFILE = "RdC"


class CellRole(StrEnum):
    """What a cell is for. A filled form has only wording and blanks."""

    WORDING = "wording"
    OPTIONAL_WORDING = "optional_wording"  # it may not apply
    BLANK = "blank"
    CHECKBOX = "checkbox"  # says whether the optional wording after it applies
    TICKED_NUMBERS = "ticked_numbers"  # lists the prescriptions that are ticked


class RowKind(StrEnum):
    """What a row is on the form, which decides how the paper sets it."""

    PRESCRIPTION = "prescription"
    TABLE = "table"
    TEXT = "text"  # the form's free text, or a formula in its place
    SENTENCE = "sentence"
    CAPTION = "caption"  # a printed line that a read-back may leave out


@dataclass(frozen=True, slots=True)
class FieldMark:
    """A verdict on one field, as the form shows it."""

    outcome: str  # corretto, errato or incerto
    note: str = ""


@dataclass(frozen=True, slots=True)
class FormCell:
    """A stretch of wording, or one place to write in."""

    role: CellRole
    text: str = ""  # the wording, or what is written in the blank
    field: str = ""  # empty for wording
    caption: str = ""  # the field's name, for people
    kind: str = ""  # the name of the field's type
    many: bool = False  # it takes a list of values
    options: tuple[str, ...] = ()  # of a choice
    default: str = ""
    struck: bool = False  # struck out, as it does not apply
    mark: FieldMark | None = None
    heading: str = ""  # in a table: of its column or of its lettered note, if the form gives one
    hint: str = ""  # a word that tells it from the other blanks of its column or box

    @property
    def printed_options(self) -> tuple[tuple[str, bool], ...]:
        """A short choice as the paper prints it: each option, and whether it is struck out."""
        options = [o for o in self.options if o != _GENERIC_PROFILE or o == self.text]
        if len(options) > _MAX_PRINTED_OPTIONS:
            return ()
        chosen = self.text.split(SEPARATOR) if self.text else options
        return tuple((option, self.struck or option not in chosen) for option in options)

    @property
    def written_out(self) -> "FormCell":
        """The cell where it is written by hand, so that there are no options to strike out."""
        return replace(self, options=()) if self.text else self

    @property
    def content(self) -> str:
        """What the blank must have room for: a list, or one value of its type."""
        return "elenco" if self.many else self.kind


@dataclass(frozen=True, slots=True)
class FormRow:
    """A line of the form: of its header, a prescription, a row of a table."""

    id: str
    area: str  # one of AREAS
    kind: RowKind
    cells: tuple[FormCell, ...] = ()
    label: str = ""  # "Prescrizione"
    number: int | None = None
    group: str = ""  # the heading that it stands under
    footnote: str = ""
    checkbox: bool = False  # it has a box, ticked when it is given
    free: bool = False  # none of it is printed: it takes a text or a formula
    spare: bool = False  # an empty form shows it only on request
    dictated: bool = False
    field: str = ""  # of its wording, in a dispatch
    asked_as: str = ""  # "la prescrizione 9", in a dispatch
    mark: FieldMark | None = None  # on its wording

    @property
    def name(self) -> str:
        """Such as "Prescrizione 9"; empty for a row with no number."""
        return f"{self.label} {self.number}" if self.number else ""

    @property
    def list_id(self) -> str:
        """What its id shares with the other rows of its table or list."""
        return self.id.partition(".")[0]

    @property
    def is_alternative(self) -> bool:
        """Whether it is a printed sentence of the body, which is ticked if it applies."""
        return self.area == BODY and self.kind is RowKind.SENTENCE

    @property
    def prefix(self) -> str:
        """What the fields of its blanks begin with."""
        return f"{self.id}." if self.number else ""

    @property
    def ticked(self) -> bool:
        """Whether its box is crossed."""
        return self.checkbox and self.dictated

    @property
    def text(self) -> str:
        """The row in one line of plain text, without what is struck out."""
        words = " ".join("".join(cell.text for cell in self.cells if not cell.struck).split())
        return f"{self.name}: {words}" if self.label else words

    def without_struck(self) -> "FormRow":
        """The row as it is said."""
        return replace(self, cells=joined(cell for cell in self.cells if not cell.struck))


@dataclass(frozen=True, slots=True)
class SignatureBox:
    """A box at the foot of the form, in which the receiver signs or gives their number."""

    title: str
    hint: str  # what goes in it
    cells: tuple[FormCell, ...]
    mark: FieldMark | None = None

    @property
    def text(self) -> str:
        """What is written in it; empty until it is signed."""
        if not any(cell.text for cell in self.cells if cell.field):
            return ""
        return "".join(cell.text for cell in self.cells)


@dataclass(frozen=True, slots=True)
class Sheet:
    """A whole form, empty or filled, in the order in which it is read."""

    form_id: str
    title: str
    rows: tuple[FormRow, ...]
    receiver_agent: SignatureBox
    receiver_number: SignatureBox
    notes: tuple[str, ...]
    confirmed: bool  # the receiver confirms it, as on any form but the warm-up
    filled: bool = False
    transmitter_hint: str = "profilo e cognome"
    transmitter_initial: FormCell | None = None  # after their surname; it is not dictated

    def cut_to(self, row_ids: Collection[str], *, confirmed: bool) -> "Sheet":
        """These rows alone, or all if none is named. Naming one of a list keeps the whole list."""
        lists = {row_id.partition(".")[0] for row_id in row_ids}

        def is_kept(row: FormRow) -> bool:
            if row.number:
                return row.list_id in lists
            return row.id in row_ids

        rows = tuple(filter(is_kept, self.rows)) if row_ids else self.rows
        return replace(self, rows=rows, confirmed=confirmed)

    @property
    def undictated_fields(self) -> set[str]:
        """What is written and has no dictated value: the boxes at the foot, a sentence's tick."""
        cells = (*self.receiver_agent.cells, *self.receiver_number.cells, self.transmitter_initial)
        ticks = {row.id for row in self.rows if row.is_alternative}
        return {cell.field for cell in cells if cell and cell.field} | ticks

    def rows_in(self, area: str) -> tuple[FormRow, ...]:
        """The rows of the header, the body or the closing."""
        return tuple(row for row in self.rows if row.area == area)

    @property
    def fields(self) -> set[str]:
        """All that can be written in its rows, the list of ticked prescriptions included."""
        written = {cell.field for row in self.rows for cell in row.cells if cell.field}
        return written | {Slot.PRESCRIPTIONS.value}

    def last_row_with(self, field: str) -> FormRow | None:
        """The row whose wording the field is, or else the last in which it is dictated."""
        for row in reversed(self.rows):
            if row.field == field:
                return row
        for row in reversed(self.rows):
            if row.dictated and any(c.field == field and not c.struck for c in row.cells):
                return row
        return None


def first_full_stop(cells: Sequence[FormCell]) -> int:
    """The index of the first cell that is a printed full stop, or the length if none is."""
    stops = (n for n, cell in enumerate(cells) if cell.text == "." and not cell.field)
    return next(stops, len(cells))


def joined(cells: Iterable[FormCell]) -> tuple[FormCell, ...]:
    """The cells, with neighbouring stretches of wording or of the same blank made one."""
    found: list[FormCell] = []
    for cell in cells:
        if not found or _source(found[-1]) != _source(cell):
            found.append(cell)
            continue
        whole = replace(found[-1], text=found[-1].text + cell.text)
        if whole.field:  # only a free text comes in stretches, cut round the values in it
            whole = replace(whole, kind=FREE_TEXT, many=False)
        found[-1] = whole
    return tuple(found)


def _source(cell: FormCell) -> tuple[CellRole, str, bool, str]:
    return cell.role, cell.field, cell.struck, cell.heading
