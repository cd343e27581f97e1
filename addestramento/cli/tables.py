"""Lists in the terminal."""

from collections.abc import Iterable, Sequence

from addestramento.plain_text import printable


def print_table(columns: Sequence[str], rows: Iterable[Sequence[object]], empty: str) -> None:
    """Print aligned columns, or the sentence `empty` if there are no rows."""
    cells = [["" if cell is None else printable(cell) for cell in row] for row in rows]
    if not cells:
        print(empty)
        return
    widths = [max(map(len, column)) for column in zip(columns, *cells, strict=True)]
    for row in (columns, *cells):
        print("  ".join(c.ljust(width) for c, width in zip(row, widths, strict=True)).rstrip())
