"""The rows of a CSV file, in any encoding and with any separator."""

import csv
import re
from collections.abc import Iterator

from addestramento.errors import Place, UserError
from addestramento.files.grids import (
    MAX_CHARACTERS,
    MAX_COLUMNS,
    Cell,
    Grid,
    GridRow,
    address,
    too_much_text,
    too_wide,
)
from addestramento.files.text import decode
from addestramento.plain_text import one_line

_SEPARATORS = ";,\t|"
# As many as a spreadsheet has. It bounds a record before `csv` splits it into a list.
_MAX_FIELDS = 16_384
# Excel pads a formatted sheet with empty rows down to its millionth. The zeros are UTF-16's.
_PADDING = re.compile(rb'(?<![;,\t| \r\n"\0])[;,\t| \r\n"\0]{1000,}')
# In UTF-16 and UTF-32, these lie between the bytes of two line ends.
_ZEROS = re.compile(rb"\0{0,3}")
_LINE = re.compile(r"[^\n]*\n|[^\n]+")
# How a CSV tells Excel that a value is text: ="0229".
_TEXT_FORMULA = re.compile(r'^="(.*)"$')


def text_of(content: bytes, name: str) -> tuple[str, str]:
    """The file's text, and the separators that it may have."""
    content = _without_padding(content)
    if len(content) > MAX_CHARACTERS:
        raise too_much_text(Place(name))
    text, separators = decode(content, name), _SEPARATORS
    if declared := re.match(r'(?i)"?sep=(.)"?[;,\t]*\n', text):
        text, separators = text[declared.end() - 1 :], declared[1]
    return text, separators


def _without_padding(content: bytes) -> bytes:
    """Long runs of empty rows become bare line ends, so that the lines keep their numbers."""

    def emptied(run: re.Match[bytes]) -> bytes:
        start, end = run.span()
        line_end = b"\n" if content.find(b"\n", start, end) >= 0 else b"\r"
        first, last = content.find(line_end, start, end), content.rfind(line_end, start, end)
        if first == last or content.count(b'"', first, last) % 2:
            return run[0]
        zeros = _ZEROS.match(content, first + 1)
        empty_line = (zeros[0] if zeros else b"") + line_end
        lines = 0 if end == len(content) else content.count(line_end, first, last)
        return content[start : first + 1] + empty_line * lines + content[last + 1 : end]

    return _PADDING.sub(emptied, content)


def rows(text: str, separator: str, name: str) -> Grid:
    """The rows that hold something, read one at a time."""
    line, fields, ended = 1, 0, False

    def lines() -> Iterator[str]:
        nonlocal fields, ended
        for found in _LINE.finditer(text):
            fields += text.count(separator, *found.span())
            if fields > _MAX_FIELDS:
                raise too_wide(Place(name, line))
            yield found[0]
        # Only a quote that is never closed makes the reader ask for more in mid-record.
        ended = True

    reader = csv.reader(lines(), delimiter=separator, skipinitialspace=True)
    try:
        for number, record in enumerate(reader, 1):
            if ended:
                raise UserError("mancano le virgolette di chiusura.", Place(name, line))
            if any(record) and (cells := _cells(record, number)):
                if max(cells) > MAX_COLUMNS:
                    raise too_wide(Place(name, line))
                yield GridRow(Place(name, line), number, cells)
            line, fields = reader.line_num + 1, 0
    except csv.Error as error:
        cause = "una cella è troppo lunga: forse mancano le virgolette di chiusura."
        raise UserError(cause, Place(name, line)) from error


def _cells(record: list[str], row: int) -> dict[int, Cell]:
    cells = {}
    for column, value in enumerate(record, 1):
        if value and (text := _TEXT_FORMULA.sub(r"\1", one_line(value))):
            cells[column] = Cell(text, address(row, column))
    return cells
