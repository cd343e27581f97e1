"""A table with named columns, from a CSV or xlsx file as people keep it."""

from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import chain, islice
from pathlib import Path

from addestramento.errors import Place, UserError
from addestramento.files import delimited
from addestramento.files.grids import Allowance, Cell, Grid, GridRow, address, sheet_of
from addestramento.files.table_account import Account, Doubt, Skipped
from addestramento.files.table_header import Columns, Headers, Layout
from addestramento.files.text import read_bytes

__all__ = ["Cell", "Row", "Sheet", "Table", "parse_table", "read_table"]

# Room for a million empty rows of some dozens of columns.
MAX_TABLE_BYTES = 100_000_000
# A letterhead and a title take a few rows above the header.
_HEADER_WITHIN = 25
_OLE = b"\xd0\xcf\x11\xe0"
UNSAVED_FORMULA = (
    "c'è una formula senza risultato: apri il file in Excel o LibreOffice e salvalo di nuovo, "
    "oppure scrivi il valore."
)


@dataclass(frozen=True, slots=True)
class Row:
    """One row under a header, read by column name."""

    place: Place
    number: int
    columns: Layout  # all those of its header
    cells: Mapping[str, Cell]  # the filled ones, by column
    surplus: tuple[Cell, ...] = ()  # filled cells under no header

    def __getitem__(self, column: str) -> str:
        """The cell's text; empty when the file has no such column."""
        cell = self.cells.get(column)
        if cell and cell.unsaved:
            raise self.error(column, UNSAVED_FORMULA)
        return cell.text if cell else ""

    @property
    def texts(self) -> list[str]:
        """All that is written in the row."""
        return [cell.text for cell in (*self.cells.values(), *self.surplus) if cell.text]

    def error(self, column: str, cause: str) -> UserError:
        """An error that points the user to this row's cell in that column."""
        if column in self.columns:
            cause = f"cella {address(self.number, self.columns[column])}: {cause}"
        return UserError(cause, self.place)

    def skipped(self, reason: str) -> Skipped:
        """The note that tells the user why this row was left out."""
        return Skipped(self.place, " ".join(self.texts), reason)


@dataclass(frozen=True, slots=True)
class Sheet:
    """The rows of one sheet of a workbook, or of a whole CSV file."""

    title: str  # empty unless the workbook has several
    headings: tuple[str, ...]  # what stands above the header
    merged: Collection[str] = ()  # the address of each cell that spans several columns
    rows: list[Row] = field(default_factory=list)


@dataclass(frozen=True, slots=True)
class Table:
    """Every sheet that has the wanted columns. Iterating gives the rows of them all."""

    sheets: list[Sheet] = field(default_factory=list)
    skipped: list[Skipped] = field(default_factory=list)

    def __iter__(self) -> Iterator[Row]:
        return chain.from_iterable(sheet.rows for sheet in self.sheets)

    def __len__(self) -> int:
        return sum(len(sheet.rows) for sheet in self.sheets)

    def account(self, left_out: Sequence[Skipped] = (), doubts: Sequence[Doubt] = ()) -> Account:
        """What was read and what was skipped. `left_out` are rows that the caller did not use."""
        unused = Counter(sheet_of(row.place) for row in left_out)
        read = {s.title: len(s.rows) - unused[s.title] for s in self.sheets if s.title}
        return Account(read, [*self.skipped, *left_out], doubts)


def read_table(
    path: Path, columns: Columns, required: Collection[str] = (), any_of: Collection[str] = ()
) -> Table:
    """The rows under each header that has all the `required` columns, and one of `any_of`."""
    return parse_table(read_bytes(path, MAX_TABLE_BYTES), str(path), columns, required, any_of)


def parse_table(
    content: bytes,
    name: str,
    columns: Columns,
    required: Collection[str] = (),
    any_of: Collection[str] = (),
) -> Table:
    """As `read_table`, for an upload. `name` is the file that messages cite."""
    if content.startswith(_OLE):
        cause = "è un file .xls o protetto da password: salvalo come .xlsx o CSV, senza password."
        raise UserError(cause, Place(name))
    if content.startswith(b"PK") and b"application/vnd.oasis.opendocument" in content[:100]:
        raise UserError("è un file .ods: in LibreOffice salvalo come .xlsx o CSV.", Place(name))
    headers = Headers(columns, required, any_of)
    if content.startswith(b"PK\x03\x04"):
        return _from_workbook(content, name, headers)
    table = Table()
    _add_sheet(table, _best_reading(content, name, headers), headers)
    return table


@dataclass(frozen=True, slots=True)
class _Reading:
    """A grid, cut at the row that is most like a header."""

    above: list[GridRow]
    header: GridRow
    first_rows: list[GridRow]
    rest: Grid


def _find_header(top: list[GridRow], rest: Grid, headers: Headers) -> _Reading:
    """Of the top rows that name as many columns, the earliest is taken."""
    at = max(range(len(top)), key=lambda n: headers.fit(top[n]))
    return _Reading(top[:at], top[at], top[at + 1 :], rest)


def _best_reading(content: bytes, name: str, headers: Headers) -> _Reading:
    """A CSV file under the separator that gives the best header; of equals, the widest."""
    text, separators = delimited.text_of(content, name)
    ranks: dict[tuple[tuple[bool, int, int], int, int], str] = {}
    failures = []
    for separator in separators:
        try:
            for row in islice(delimited.rows(text, separator, name), _HEADER_WITHIN):
                ranks.setdefault((headers.fit(row), -row.number, len(row.cells)), separator)
        except UserError as error:  # with the wrong separator, quotes may not pair up
            failures.append(error)
    has_header = any(fit[0] for fit, *_ in ranks)
    if failures and not has_header:
        raise failures[0]
    if not ranks:
        raise UserError("il file è vuoto.", Place(name, 1))
    grid = Allowance().bounded(delimited.rows(text, ranks[max(ranks)], name))
    return _find_header(list(islice(grid, _HEADER_WITHIN)), grid, headers)


def _from_workbook(content: bytes, name: str, headers: Headers) -> Table:
    from addestramento.files.workbook import worksheets

    table, allowance, unfit = Table(), Allowance(), []
    sheets = worksheets(content, name)
    while sheets:
        sheet = sheets.pop(0)  # so that its parser is freed once it is done with
        grid = allowance.bounded(sheet.grid)
        if sheet.hidden:
            table.skipped.append(Skipped(sheet.place, sheet.title, "è nascosto."))
        elif top := list(islice(grid, _HEADER_WITHIN)):
            reading = _find_header(top, grid, headers)
            if reason := _why_no_table(reading, headers):
                table.skipped.append(Skipped(sheet.place, sheet.title, reason.cause))
                unfit.append((headers.fit(reading.header), reason))
            else:
                _add_sheet(table, reading, headers, sheet.merged)
    if table.sheets:
        return table
    if unfit:
        raise max(unfit, key=lambda each: each[0])[1]
    cause = "i fogli visibili sono vuoti." if table.skipped else "il file è vuoto."
    raise UserError(cause, Place(name, 1))


def _why_no_table(reading: _Reading, headers: Headers) -> UserError | None:
    if headers.is_legend(reading.header, reading.first_rows):
        return UserError("i nomi delle colonne non sono su una riga sola.", reading.header.place)
    if not headers.fit(reading.header)[0]:
        return headers.complaint(reading.header)
    return None


def _add_sheet(
    table: Table, reading: _Reading, headers: Headers, merged: Collection[str] = ()
) -> None:
    header = reading.header
    upper = reading.above[-1] if reading.above else header
    layout = headers.layout(headers.joined(upper, header))
    for row in reading.above:
        table.skipped.append(Skipped(row.place, _text_of(row), "sta sopra l'intestazione"))
    sheet = Sheet(sheet_of(header.place), tuple(map(_text_of, reading.above)), merged)
    for row in chain(reading.first_rows, reading.rest):
        if headers.starts_again(header, row):
            header, layout = row, headers.layout(headers.joined(header, row))
            table.skipped.append(Skipped(row.place, _text_of(row), "è un'altra intestazione"))
        else:
            sheet.rows.append(_named_row(row, layout))
    table.sheets.append(sheet)


def _named_row(row: GridRow, layout: Layout) -> Row:
    rest = dict(row.cells)
    cells = {name: rest.pop(number) for name, number in layout.items() if number in rest}
    surplus = tuple(cell for cell in rest.values() if cell.text)
    return Row(row.place, row.number, layout, cells, surplus)


def _text_of(row: GridRow) -> str:
    return " ".join(cell.text for cell in row.cells.values() if cell.text)
