"""The cells of a CSV or xlsx file, before any column has a meaning."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from itertools import chain, islice, repeat
from typing import Any, TypeAlias

from addestramento.errors import Place, UserError
from addestramento.files.text import decode, tidy
from addestramento.plain_text import one_line

MAX_ROWS = 100_000
MAX_COLUMNS = 500
MAX_CELLS = 2_000_000
MAX_SHEETS = 50
# A sheet of MAX_CELLS is about this much XML; a zip bomb is far more.
MAX_UNPACKED_BYTES = 100_000_000
# Excel pads a formatted sheet with empty rows down to its millionth.
_MAX_EMPTY_RUN = 5000
_SEPARATORS = ";,\t|"
_LAST_SECOND = datetime.max.replace(microsecond=0)
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_OLE = b"\xd0\xcf\x11\xe0"


@dataclass(frozen=True, slots=True)
class Cell:
    """One cell of a spreadsheet, with enough of its source to word an error about it."""

    text: str  # as the spreadsheet shows it
    address: str  # "C5"
    raw: date | time | float | None = None  # what an xlsx stores, when that is not text
    number_format: str = ""
    unsaved: bool = False  # a formula whose result is not in the file

    @property
    def filled(self) -> bool:
        return bool(self.text) or self.unsaved


Grid: TypeAlias = Iterator[tuple[int, list[Cell]]]  # the rows that hold something, with their line


def grids(content: bytes, name: str) -> Iterator[Grid]:
    """Each way to read the file: one for each sheet, or for each separator."""
    if content.startswith(_OLE):
        cause = "è un file .xls o protetto da password: salvalo come .xlsx o CSV, senza password."
        raise UserError(cause, Place(name))
    if content.startswith(b"PK") and b"application/vnd.oasis.opendocument" in content[:100]:
        raise UserError("è un file .ods: in LibreOffice salvalo come .xlsx o CSV.", Place(name))
    if content.startswith(b"PK\x03\x04"):
        yield from _sheets(content, name)
        return
    text, separators = decode(content, name), _SEPARATORS
    if declared := re.match(r'(?i)"?sep=(.)"?[;,\t]*\n', text):
        text, separators = text[declared.end() - 1 :], declared[1]
    for separator in separators:
        yield _bounded(_records(text, separator, name), name)


def address(row: int, column: int) -> str:
    """A cell's name as a spreadsheet shows it, such as "C5". Both count from 1."""
    letters = ""
    while column:
        column, rest = divmod(column - 1, 26)
        letters = chr(ord("A") + rest) + letters
    return f"{letters}{row}"


def _records(text: str, separator: str, name: str) -> Grid:
    lines = io.StringIO(text).readlines()
    # Only a quote that is never closed swallows this last line.
    reader = csv.reader([*lines, "\n", "\0"], delimiter=separator, skipinitialspace=True)
    line = 1
    try:
        for row, record in enumerate(reader, 1):
            if line > len(lines):
                return
            if reader.line_num > len(lines):
                raise UserError("mancano le virgolette di chiusura.", Place(name, line))
            if any(record[MAX_COLUMNS:]):
                raise UserError(f"le colonne sono più di {MAX_COLUMNS}.", Place(name, line))
            # ="0229" is how a CSV tells Excel that a value is text.
            values = (re.sub(r'^="(.*)"$', r"\1", one_line(v)) for v in record[:MAX_COLUMNS])
            yield line, [Cell(value, address(row, n)) for n, value in enumerate(values, 1)]
            line = reader.line_num + 1
    except csv.Error as error:
        cause = "una cella è troppo lunga: forse mancano le virgolette di chiusura."
        raise UserError(cause, Place(name, line)) from error


def _bounded(rows: Grid, name: str) -> Grid:
    filled = cells = 0
    for line, row in rows:
        cells += len(row)
        if filled > MAX_ROWS or cells > MAX_CELLS:
            cause = f"la tabella supera le {MAX_ROWS} righe o le {MAX_CELLS} celle: dividila."
            raise UserError(cause, Place(name, line))
        if any(cell.filled for cell in row):
            filled += 1
            yield line, row


def _damaged(name: str) -> UserError:
    cause = "non è un file xlsx leggibile: aprilo e salvalo di nuovo come .xlsx o CSV."
    return UserError(cause, Place(name))


def _sheets(content: bytes, name: str) -> Iterator[Grid]:
    import openpyxl

    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
                limit = MAX_UNPACKED_BYTES // 1_000_000
                raise UserError(f"decompresso, il file supera i {limit} MB.", Place(name))
            sheets = (member for member in archive.namelist() if "worksheets/" in member)
            has_formulas = any(_FORMULA.search(archive.read(member)) for member in sheets)
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)
            # openpyxl gives either a formula or its result, so a file with formulas is read twice.
            with_formulas = has_formulas and openpyxl.load_workbook(
                io.BytesIO(content), read_only=True
            )
    except UserError:
        raise
    except Exception as error:  # openpyxl has no error of its own for a damaged file
        raise _damaged(name) from error
    for sheet in islice(book.worksheets, MAX_SHEETS):
        if sheet.sheet_state == "visible":
            formulas = _formula_columns(with_formulas[sheet.title]) if with_formulas else iter(())
            yield _bounded(_sheet_rows(sheet, chain(formulas, repeat(set())), name), name)


def _formula_columns(sheet: Any) -> Iterator[set[int]]:
    """For each row, the columns that hold a formula."""
    sheet.reset_dimensions()
    for row in sheet.iter_rows():
        yield {n for n, cell in enumerate(islice(row, MAX_COLUMNS), 1) if cell.data_type == "f"}


def _sheet_rows(sheet: Any, formulas: Iterator[set[int]], name: str) -> Grid:
    sheet.reset_dimensions()  # some programs declare a wrong size
    rows, line, last = sheet.iter_rows(), 0, 0
    while line - last < _MAX_EMPTY_RUN:
        try:
            with warnings.catch_warnings(action="ignore"):
                row: Iterable[Any] | None = next(rows, None)
                computed = next(formulas)
            if row is None:
                return
            line += 1
            cells = [
                _cell(cell, address(line, n), computed=n in computed)
                for n, cell in enumerate(islice(row, MAX_COLUMNS), 1)
            ]
        except Exception as error:
            raise _damaged(name) from error
        while cells and not cells[-1].filled:
            cells.pop()
        last = line if cells else last
        yield line, cells


def _to_the_second(value: datetime | time) -> datetime | time:
    """A time is stored as a fraction of a day, so 09:42 may come back as 09:41:59.999."""
    moment = value if isinstance(value, datetime) else datetime.combine(date.min, value)
    moment = (min(moment, _LAST_SECOND) + timedelta(seconds=0.5)).replace(microsecond=0)
    return moment if isinstance(value, datetime) else moment.time()


def _cell(cell: Any, where: str, *, computed: bool) -> Cell:
    value = cell.value
    if value is None:
        # A formula whose saved result is "" has the type of a text.
        return Cell("", where, unsaved=computed and cell.data_type != "str")
    number_format = cell.number_format or ""
    if isinstance(value, timedelta) and value.days == 0:
        value = (datetime.min + value).time()
    if isinstance(value, datetime | time) and value.microsecond:
        value = _to_the_second(value)
    if isinstance(value, bool):
        return Cell("sì" if value else "no", where)
    if isinstance(value, datetime):
        shown = "%d/%m/%Y" if value.time() == time() else "%d/%m/%Y %H:%M"
        return Cell(value.strftime(shown), where, value, number_format)
    if isinstance(value, date):
        return Cell(value.strftime("%d/%m/%Y"), where, value)
    if isinstance(value, time):
        return Cell(value.strftime("%H:%M:%S" if value.second else "%H:%M"), where, value)
    if isinstance(value, int | float):
        padded = re.fullmatch("0+", number_format) and value == int(value)
        shown = f"{value:.15g}".zfill(len(number_format) if padded else 0)
        return Cell(shown, where, value, number_format)
    return Cell(one_line(tidy(str(value))), where)
