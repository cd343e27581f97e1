"""Sub-headings of a class list that read like a name, such as "Milano Cadorna".

Their words do not give them away, so the signs in the table round them are weighed.
"""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from enum import Enum, auto
from string import digits

from addestramento.files.tables import Row
from addestramento.italian.lexicon import Lexicon
from addestramento.italian.table_words import opens_with, phrases, plain_words

NAME_COLUMNS = ("cognome", "nome", "nominativo", "nome_e_cognome")


class RowKind(Enum):
    """What a row is taken for."""

    PERSON = auto()
    DOUBTFUL = auto()  # one sign of a heading, which a person's row may have too
    HEADING = auto()  # two or more


def row_kinds(rows: Sequence[Row], merged: Collection[str], lexicon: Lexicon) -> list[RowKind]:
    """One for each of a sheet's rows that read as people."""
    signs, found = _Signs(rows, merged, lexicon), []
    for row in rows:
        weight = signs.weight(row)
        # A heading has someone under it: a bare name at the end is a late enrolment.
        if weight >= 2 and row is not rows[-1]:
            found.append(RowKind.HEADING)
        else:
            found.append(RowKind.DOUBTFUL if weight > 0 else RowKind.PERSON)
    return found


class _Signs:
    def __init__(self, rows: Sequence[Row], merged: Collection[str], lexicon: Lexicon) -> None:
        self._merged = merged
        self._places = phrases(lexicon.places)
        self._first_names = phrases(lexicon.first_names)
        self._surnames = phrases(lexicon.surnames)
        self._size = len(rows)
        filled = Counter(column for row in rows for column in _filled_columns(row))
        self._usual_columns = {column for column, n in filled.items() if 2 * n >= len(rows)}
        self._bold = sum(map(_is_bold, rows))
        self._spanning = sum(map(self._spans_columns, rows))

    def weight(self, row: Row) -> int:
        """The signs of a heading, less one for a known name."""
        names = [row[column] for column in NAME_COLUMNS if row[column]]
        lacking = len(self._usual_columns - _filled_columns(row))
        has_more = len(row.texts) > 1
        if len(names) != 1 or row["matricola"] or (has_more and lacking < 2):
            return 0
        words = plain_words(names[0])
        is_known = opens_with(words, self._surnames) or not self._first_names.isdisjoint(words)
        # A person may lack a staff number, but seldom all that the others have.
        of_cells = min(lacking, 2) - has_more
        return of_cells + sum(self._of_format(row)) + self._of_place(words) - is_known

    def _of_format(self, row: Row) -> Iterator[int]:
        if self._spans_columns(row) and self._is_rare(self._spanning):
            yield 2
        if _is_bold(row) and self._is_rare(self._bold):
            yield 2

    def _of_place(self, words: list[str]) -> int:
        """Many a surname is a town's name, but a whole name is seldom a station's."""
        if len(words) > 1 and " ".join(words) in self._places:
            return 2
        return int(opens_with(words, self._places))

    def _is_rare(self, count: int) -> bool:
        return 2 * count <= self._size

    def _spans_columns(self, row: Row) -> bool:
        return any(cell.address in self._merged for cell in row.cells.values())


def _filled_columns(row: Row) -> set[str]:
    return {cell.address.rstrip(digits) for cell in (*row.cells.values(), *row.surplus)}


def _is_bold(row: Row) -> bool:
    return any(cell.bold for cell in row.cells.values())
