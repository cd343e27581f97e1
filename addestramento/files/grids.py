"""The cells of a table before any column has a meaning, and the limits on how many are held."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, time
from typing import TypeAlias

from addestramento.errors import Place, UserError, quoted

# For all the sheets of a file together. With them no table takes more than 500 MB of memory.
MAX_ROWS = 100_000
MAX_CELLS = 500_000
MAX_CHARACTERS = 10_000_000
MAX_COLUMNS = 500


@dataclass(frozen=True, slots=True)
class Cell:
    """One cell of a spreadsheet, with enough of its source to word an error about it."""

    text: str  # as the spreadsheet shows it
    address: str  # "C5"
    raw: date | time | float | None = None  # what an xlsx stores, when that is not text
    number_format: str = ""
    unsaved: bool = False  # a formula whose result is not in the file
    bold: bool = False

    @property
    def filled(self) -> bool:
        return bool(self.text) or self.unsaved


@dataclass(frozen=True, slots=True)
class SheetPlace(Place):
    """A place in a workbook that has several sheets."""

    sheet: str = ""

    def __str__(self) -> str:
        return f"{Place.__str__(self)}: foglio {quoted(self.sheet)}"


@dataclass(frozen=True, slots=True)
class GridRow:
    """A row that holds something."""

    place: Place
    number: int  # as a spreadsheet counts rows; in a CSV, one row may take several lines
    cells: dict[int, Cell]  # the filled ones, by column from 1


Grid: TypeAlias = Iterator[GridRow]


class Allowance:
    """Counts what is read from one file, and refuses it at the first row past a limit."""

    def __init__(self) -> None:
        self._rows = self._cells = self._characters = 0

    def bounded(self, grid: Grid) -> Grid:
        for row in grid:
            self._cells += len(row.cells)
            self._characters += sum(len(cell.text) for cell in row.cells.values())
            if self._rows > MAX_ROWS or self._cells > MAX_CELLS:
                raise too_many_cells(row.place)
            if self._characters > MAX_CHARACTERS:
                raise too_much_text(row.place)
            self._rows += 1
            yield row


def sheet_of(place: Place) -> str:
    """The title of the sheet that a place is in; empty if its file has only one."""
    return place.sheet if isinstance(place, SheetPlace) else ""


def too_many_cells(place: Place) -> UserError:
    """The refusal of a table that passes `MAX_ROWS` or `MAX_CELLS`."""
    cause = f"la tabella supera le {MAX_ROWS} righe o le {MAX_CELLS} celle: dividila."
    return UserError(cause, place)


def too_much_text(place: Place) -> UserError:
    """The refusal of a table whose text passes `MAX_CHARACTERS`."""
    limit = MAX_CHARACTERS // 1_000_000
    return UserError(f"la tabella supera i {limit} milioni di caratteri: dividila.", place)


def too_wide(place: Place) -> UserError:
    """The refusal of a row with something past `MAX_COLUMNS`."""
    return UserError(f"le colonne sono più di {MAX_COLUMNS}: togli quelle che non servono.", place)


def address(row: int, column: int) -> str:
    """A cell's name as a spreadsheet shows it, such as "C5". Both count from 1."""
    letters = ""
    while column:
        column, rest = divmod(column - 1, 26)
        letters = chr(ord("A") + rest) + letters
    return f"{letters}{row}"
