"""Which row of a table names its columns, and what it calls them."""

import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from functools import lru_cache
from typing import TypeAlias

from addestramento.errors import UserError, quoted, suggestion
from addestramento.files.grids import GridRow
from addestramento.files.tree import key_of

# The columns that a reader knows. A mapping gives each the other names that people call it by.
Columns: TypeAlias = Collection[str] | Mapping[str, Iterable[str]]
# The number of each column of one header, by its name; an unknown one by its header's key.
Layout: TypeAlias = Mapping[str, int]

_MAX_NAME_CHARACTERS = 200


class Headers:
    """Recognises a table's header rows. Each has all of `required`, and one of `any_of`."""

    def __init__(
        self, columns: Columns, required: Collection[str], any_of: Collection[str]
    ) -> None:
        others = columns if isinstance(columns, Mapping) else {}
        self._known = {_key(name): column for column in others for name in others[column]}
        self._known |= {_key(column): column for column in columns}
        self._required = set(required)
        self._any_of = list(any_of or columns)

    def fit(self, row: GridRow) -> tuple[bool, int, int]:
        """How well the row would do as a header: the greater, the better."""
        named = set(self._named(row).values())
        return self._is_enough(named), len(named & self._required), len(named)

    def is_legend(self, header: GridRow, below: Iterable[GridRow]) -> bool:
        """Whether the columns' names run down the page, as in a sheet of instructions."""
        named = self._named(header)
        if len(named) != 1:
            return False
        (column,) = named
        return any(self._named(row).get(column, named[column]) != named[column] for row in below)

    def starts_again(self, header: GridRow, row: GridRow) -> bool:
        """Whether the row is a header too: a printed page's, or that of a second table."""
        named = self._named(row)
        if named == self._named(header):
            return True
        is_mostly_names = len(named) > max(1, len(row.cells) / 2)
        return is_mostly_names and self._is_enough(set(named.values()))

    def joined(self, upper: GridRow, header: GridRow) -> GridRow:
        """A header on two rows: a name in a cell merged down both is stored in the upper one."""
        above, own = self._named(upper), set(self._named(header).values())
        if upper.number + 1 != header.number or len(above) < 2:
            return header
        inherited = {n: upper.cells[n] for n, name in above.items() if name not in own}
        return replace(header, cells=dict(sorted((inherited | header.cells).items())))

    def layout(self, header: GridRow) -> Layout:
        """Raises UserError if a needed column is missing, or a known one is there twice."""
        named = self._named(header)
        if not self._is_enough(set(named.values())):
            raise self.complaint(header)
        layout: dict[str, int] = {}
        for number, cell in header.cells.items():
            name = named.get(number) or key_of(cell.text[:_MAX_NAME_CHARACTERS])
            if number in named and name in layout:
                cause = f"cella {cell.address}: la colonna {quoted(cell.text)} è ripetuta."
                raise UserError(cause, header.place)
            # An unknown column that is repeated keeps its first cells; the others are surplus.
            if name:
                layout.setdefault(name, number)
        return layout

    def complaint(self, header: GridRow) -> UserError:
        """What a row that will not do as a header lacks."""
        wanted = sorted(self._required.difference(self._named(header).values()))[:1]
        if wanted:
            cause = f"nell'intestazione manca la colonna «{wanted[0]}»."
        else:
            wanted = self._any_of
            listed = ", ".join(column.replace("_", " ") for column in wanted)
            cause = f"manca la riga con i nomi delle colonne: {listed}."
        return UserError(cause + _hint(header, wanted), header.place)

    def _named(self, row: GridRow) -> dict[int, str]:
        keys = ((n, _key(cell.text[:_MAX_NAME_CHARACTERS])) for n, cell in row.cells.items())
        return {number: self._known[key] for number, key in keys if key in self._known}

    def _is_enough(self, named: set[str]) -> bool:
        return self._required <= named and not named.isdisjoint(self._any_of)


@lru_cache(maxsize=4096)
def _key(header: str) -> str:
    """`Località`, `LOCALITA'` and `localita *` name one column."""
    return re.sub(r"[\W_]+", "_", key_of(header)).strip("_")


def _hint(header: GridRow, wanted: list[str]) -> str:
    for cell in header.cells.values():
        for column in wanted:
            if suggestion(_key(cell.text[:_MAX_NAME_CHARACTERS]), [column]):
                return f" C'è {quoted(cell.text)}: intendevi «{column}»?"
    return ""
