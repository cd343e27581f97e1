"""A table as on paper: columns for a row's first sentence, and lettered notes after it."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from addestramento.paperwork.layout.model import CellRole, FormCell, FormRow, first_full_stop

# "Prescrizioni specifiche G H": what the notes are called, and the letters that this one may have.
_NOTE_HEADING = re.compile(r"(.*?)((?:\b[A-Z]\b ?)*)")
_NOTES = "Prescrizioni aggiuntive"


@dataclass(frozen=True, slots=True)
class TableColumn:
    """The heading of a table's column, and what its first blank holds."""

    caption: str
    content: str


@dataclass(frozen=True, slots=True)
class TableNote:
    """A sentence printed under the table, which a row calls up by its letter."""

    letter: str  # empty if the form gives it none
    cells: tuple[FormCell, ...]

    @property
    def text(self) -> str:
        """Its wording, with dots for an empty blank."""
        said = (cell for cell in self.cells if cell.role is not CellRole.CHECKBOX)
        words = (cell.text or " / ".join(cell.options) or "……" for cell in said)
        return " ".join("".join(words).split())

    @property
    def switch(self) -> FormCell | None:
        """The checkbox of a note that has nothing else to fill in."""
        own = [cell for cell in self.cells if cell.field]
        return own[0] if [cell.role for cell in own] == [CellRole.CHECKBOX] else None


@dataclass(frozen=True, slots=True)
class TableLine:
    """One row, cut up. On a filled form it has only the blanks and the notes in use."""

    row: FormRow
    columns: tuple[tuple[FormCell, ...], ...]  # the blanks under each of the table's headings
    notes: tuple[TableNote, ...]
    sentence: str  # the columns, as they are dictated


@dataclass(frozen=True, slots=True)
class PaperTable:
    """The rows of one table under their headings."""

    columns: tuple[TableColumn, ...]
    notes_caption: str  # of the last column, which holds letters; empty if there are no notes
    lines: tuple[TableLine, ...]


def set_table(rows: Sequence[FormRow], *, filled: bool) -> PaperTable:
    """The rows as a table. A filled form keeps only the columns in use."""
    blanks = [list(_blanks(row, filled=filled)) for row in rows]
    in_use = {_heading(cell) for own in blanks for cell in own}
    columns: dict[str, TableColumn] = {}
    for cell in (cell for row in rows for cell in _blanks(row, filled=False)):
        if _heading(cell) in in_use:
            columns.setdefault(_heading(cell), TableColumn(_heading(cell), cell.content))
    lines = tuple(
        TableLine(
            row,
            tuple(tuple(cell for cell in own if _heading(cell) == name) for name in columns),
            tuple(_notes(row)),
            _sentence(row),
        )
        for row, own in zip(rows, blanks, strict=True)
    )
    return PaperTable(tuple(columns.values()), _notes_caption(lines), lines)


def _blanks(row: FormRow, *, filled: bool) -> Iterator[FormCell]:
    for cell in row.cells[: first_full_stop(row.cells)]:
        if cell.field and (cell.text or not filled):
            yield cell


def _heading(blank: FormCell) -> str:
    own = blank.caption.partition(", ")[2]  # after the row's name
    return blank.heading or own[:1].upper() + own[1:]


def _sentence(row: FormRow) -> str:
    return replace(row, cells=row.cells[: first_full_stop(row.cells) + 1]).text


def _notes(row: FormRow) -> Iterator[TableNote]:
    after = row.cells[first_full_stop(row.cells) + 1 :]
    applying = (cell for cell in after if not cell.struck)
    for heading, cells in groupby(applying, lambda cell: cell.heading):
        yield TableNote(_split_heading(heading)[1][:1], tuple(cells))


def _notes_caption(lines: Sequence[TableLine]) -> str:
    for line in lines:
        for note in line.notes:
            return _split_heading(note.cells[0].heading)[0] or _NOTES
    return ""


def _split_heading(heading: str) -> tuple[str, str]:
    found = _NOTE_HEADING.fullmatch(heading)
    return (found[1].strip(), found[2]) if found else (heading, "")
