"""A table with named columns, from a CSV or xlsx file as people keep it."""

import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from itertools import chain, islice
from pathlib import Path
from typing import TypeAlias

from addestramento.errors import Place, UserError, quoted, suggestion
from addestramento.files.grids import Cell, Grid, grids
from addestramento.files.text import read_bytes
from addestramento.files.tree import key_of

__all__ = ["Cell", "Row", "parse_table", "read_table"]

MAX_TABLE_BYTES = 20_000_000
# A letterhead and a title take a few rows above the header.
_HEADER_WITHIN = 25
UNSAVED_FORMULA = (
    "c'è una formula senza risultato: apri il file in Excel o LibreOffice e salvalo di nuovo, "
    "oppure scrivi il valore."
)

Columns: TypeAlias = Collection[str] | Mapping[str, Iterable[str]]


@dataclass(frozen=True, slots=True)
class Row:
    """One row under the header, read by column name."""

    place: Place
    cells: Mapping[str, Cell]  # by column; an unknown one by its header's key
    surplus: tuple[Cell, ...] = ()  # filled cells under no header

    def __getitem__(self, column: str) -> str:
        """The cell's text; empty when the file has no such column."""
        cell = self.cells.get(column)
        if cell and cell.unsaved:
            raise self.error(column, UNSAVED_FORMULA)
        return cell.text if cell else ""

    def error(self, column: str, cause: str) -> UserError:
        """An error that points the user to this row's cell in that column."""
        cell = self.cells.get(column)
        return UserError(f"cella {cell.address}: {cause}" if cell else cause, self.place)


def read_table(path: Path, columns: Columns, required: Collection[str] = ()) -> list[Row]:
    """The rows under the header. `columns` may map each name to the others that people give it."""
    return parse_table(read_bytes(path, MAX_TABLE_BYTES), str(path), columns, required)


def parse_table(
    content: bytes, name: str, columns: Columns, required: Collection[str] = ()
) -> list[Row]:
    """As `read_table`, for an upload. `name` is the file that messages cite."""
    known = {_header_key(column): column for column in columns}
    if isinstance(columns, Mapping):
        known = {
            _header_key(o): column for column, others in columns.items() for o in others
        } | known

    def fit(cells: list[Cell]) -> tuple[int, int]:
        found = {known.get(_header_key(cell.text)) for cell in cells} - {None}
        return len(found & set(required)), len(found)

    candidates: list[tuple[int, list[Cell], Grid]] = []
    failure = UserError("il file è vuoto.", Place(name, 1))
    for grid in grids(content, name):
        try:
            top = list(islice(grid, _HEADER_WITHIN))
        except UserError as error:  # with the wrong separator, quotes may not pair up
            failure = error
            continue
        candidates += [(n, row, chain(top[at:], grid)) for at, (n, row) in enumerate(top, 1)]
    if not candidates:
        raise failure
    # The row that names most columns; on a tie the earliest, then the widest.
    line, header, rest = max(candidates, key=lambda c: (fit(c[1]), -c[0], len(c[1])))
    a_reading_failed = failure.place != Place(name, 1)
    header_is_poor = fit(header) < (len(required), 1)
    if a_reading_failed and header_is_poor:
        raise failure
    keys = _keys(header, known, required, Place(name, line))
    texts = [cell.text for cell in header]
    # A list printed on several pages repeats its header.
    return [_row(keys, row, Place(name, n)) for n, row in rest if [c.text for c in row] != texts]


def _header_key(header: str) -> str:
    """`Località`, `LOCALITA'` and `localita *` name one column."""
    return re.sub(r"[\W_]+", "_", key_of(header[:200])).strip("_")


def _keys(
    header: list[Cell], known: Mapping[str, str], required: Collection[str], place: Place
) -> list[str]:
    keys = [known.get(_header_key(cell.text), key_of(cell.text)) for cell in header]
    for column in required:
        if column not in keys:
            alike = (c.text for c in header if suggestion(_header_key(c.text), [column]))
            wrong = next(alike, None)
            hint = f" C'è {quoted(wrong)}: intendevi «{column}»?" if wrong else ""
            raise UserError(f"nell'intestazione manca la colonna «{column}».{hint}", place)
    if not set(keys) & set(known.values()):
        wanted = ", ".join(dict.fromkeys(known.values()))
        raise UserError(f"manca la riga con i nomi delle colonne: {wanted}.", place)
    for at, (key, cell) in enumerate(zip(keys, header, strict=True)):
        repeated = bool(key) and key in keys[:at]
        if repeated and key in known.values():
            cause = f"cella {cell.address}: la colonna {quoted(cell.text)} è ripetuta."
            raise UserError(cause, place)
    # An unknown column that is repeated keeps its first cells; the others count as surplus.
    return [key if key not in keys[:at] else "" for at, key in enumerate(keys)]


def _row(keys: list[str], cells: list[Cell], place: Place) -> Row:
    named = {key: cell for key, cell in zip(keys, cells, strict=False) if key}
    headed = {at for at, key in enumerate(keys) if key}
    surplus = (cell for at, cell in enumerate(cells) if cell.text and at not in headed)
    return Row(place, named, tuple(surplus))
