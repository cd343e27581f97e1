"""The sheets of an xlsx file, read cell by cell.

openpyxl holds a whole row, and all the styles, in memory before it can be told to stop, and a small
file can make either take gigabytes. So the parts are streamed here, and it only converts values.
"""

import io
import posixpath
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from itertools import islice

from openpyxl.styles.numbers import BUILTIN_FORMATS
from openpyxl.utils import column_index_from_string

from addestramento.errors import Place, UserError
from addestramento.files import grids
from addestramento.files.cell_values import StoredCell, clean_text, shown
from addestramento.files.grids import Cell, Grid, GridRow, SheetPlace, address
from addestramento.files.xml_stream import Element, elements

MAX_SHEETS = 200
# A sheet of `grids.MAX_CELLS` is about half this much XML; a zip bomb is far more.
MAX_UNPACKED_BYTES = 100_000_000
_MAX_PARTS = 10_000
# Excel's own limits.
_MAX_STYLES, _MAX_FORMAT_CHARACTERS, _MAX_CELL_CHARACTERS = 65_536, 255, 32_767
_MAX_NAME_CHARACTERS = 255
_RANGE = re.compile(r"(?P<left>[A-Z]{1,3})(?P<top>\d{1,7}):(?P<right>[A-Z]{1,3})\d{1,7}")
_DAMAGE = (
    ValueError, LookupError, OverflowError, EOFError, RuntimeError, zipfile.BadZipFile, zlib.error,
)  # fmt: skip


@dataclass(frozen=True, slots=True)
class Worksheet:
    """One sheet. Its rows are read only as `grid` is advanced."""

    title: str
    place: Place
    hidden: bool
    grid: Grid
    # The first cell of each range that is merged across columns. Known once `grid` has ended.
    merged: set[str]


@dataclass(frozen=True, slots=True)
class _Style:
    number_format: str = "General"
    bold: bool = False


def worksheets(content: bytes, name: str) -> list[Worksheet]:
    """The sheets of cells, in the order of their tabs."""
    with _refusing_damage(Place(name)):
        return _Workbook(content, name).sheets()


@contextmanager
def _refusing_damage(place: Place) -> Iterator[None]:
    try:
        yield
    except _DAMAGE as error:
        cause = "non è un file xlsx leggibile: aprilo e salvalo di nuovo come .xlsx o CSV."
        raise UserError(cause, place) from error


class _Workbook:
    def __init__(self, content: bytes, name: str) -> None:
        self._place = Place(name)
        self._archive = _open_archive(content, self._place)
        self._files = {file.lower(): file for file in self._archive.namelist()}
        self._main = _part_of_kind(self._links(""), "officeDocument")
        self._parts = self._links(self._main)
        self._from_1904 = False
        self._merges = 0
        self._strings = self._shared_strings()
        self._styles = self._cell_styles()

    def sheets(self) -> list[Worksheet]:
        listed: list[tuple[str, bool, str]] = []
        for element in self._elements(self._main):
            given = {key.rpartition(":")[2]: value for key, value in element.attributes.items()}
            if element.name == "workbookPr" and element.is_in("workbook"):
                self._from_1904 = given.get("date1904") in ("1", "true")
            if element.name == "sheet" and given["id"] in self._parts.get("worksheet", {}):
                title = clean_text(given["name"][:_MAX_NAME_CHARACTERS])
                hidden = given.get("state", "visible") != "visible"
                listed.append((title, hidden, self._parts["worksheet"][given["id"]]))
            if len(listed) > MAX_SHEETS:
                raise UserError(f"i fogli sono più di {MAX_SHEETS}: dividi il file.", self._place)
        if len({part for *_, part in listed}) < len(listed):
            raise ValueError("one part stands for several sheets")
        sheets = []
        for title, hidden, part in listed:
            place = SheetPlace(self._place.file, None, title) if len(listed) > 1 else self._place
            merged: set[str] = set()
            sheets.append(Worksheet(title, place, hidden, self._rows(part, place, merged), merged))
        return sheets

    def _elements(self, part: str) -> Iterator[Element]:
        with self._archive.open(self._files[part.lower()]) as file:
            yield from elements(file)

    def _optional_elements(self, kind: str) -> Iterator[Element]:
        """Some programs refer to a part that they had no need to write."""
        part = _part_of_kind(self._parts, kind)
        return self._elements(part) if part.lower() in self._files else iter(())

    def _links(self, part: str) -> dict[str, dict[str, str]]:
        """The parts that this one refers to: by their kind, then by their id."""
        folder, file = posixpath.split(part)
        links: dict[str, dict[str, str]] = {}
        listed = self._elements(posixpath.join(folder, "_rels", f"{file}.rels"))
        for link in islice(listed, _MAX_PARTS):
            if link.name == "Relationship":
                kind, key, target = (
                    link.attributes[name][-_MAX_NAME_CHARACTERS:]
                    for name in ("Type", "Id", "Target")
                )
                path = posixpath.normpath(posixpath.join(folder, target)).lstrip("/")
                links.setdefault(posixpath.basename(kind), {})[key] = path
        return links

    def _shared_strings(self) -> list[str]:
        strings: list[str] = []
        text, characters = "", 0
        for element in self._optional_elements("sharedStrings"):
            if element.name == "si":
                strings.append(clean_text(text))
                text, characters = "", characters + len(strings[-1])
                if len(strings) > grids.MAX_CELLS:
                    raise grids.too_many_cells(self._place)
                if characters > grids.MAX_CHARACTERS:
                    raise grids.too_much_text(self._place)
            else:
                text = _with_text_of(element, text, self._place)
        return strings

    def _cell_styles(self) -> list[_Style]:
        """By the number of a cell's style."""
        codes, styles = dict(BUILTIN_FORMATS), []
        fonts, bold_fonts = 0, set[int]()
        for element in self._optional_elements("styles"):
            given = element.attributes
            if element.name == "numFmt" and element.is_in("numFmts"):
                codes[int(given["numFmtId"][:9])] = given["formatCode"][:_MAX_FORMAT_CHARACTERS]
            elif element.name == "xf" and element.is_in("cellXfs"):
                number_format = codes.get(int(given.get("numFmtId", 0)), "General")
                styles.append(_Style(number_format, int(given.get("fontId", 0)) in bold_fonts))
            elif element.name == "font" and element.is_in("fonts"):
                fonts += 1
            elif _sets_bold(element):
                bold_fonts.add(fonts)
            if max(len(codes), len(styles), fonts) > _MAX_STYLES:
                raise ValueError("too many styles")
        return styles or [_Style()]

    def _rows(self, part: str, place: Place, merged: set[str]) -> Grid:
        cells: dict[int, Cell] = {}
        last_row = column = 0
        value, computed = "", False
        with _refusing_damage(place):
            for element in self._elements(part):
                if element.name == "row":
                    last_row = _row_number(element, last_row)
                    if cells:
                        yield GridRow(replace(place, line=last_row), last_row, cells)
                    cells, column = {}, 0
                elif element.name == "c":
                    column = _column_number(element, column)
                    if value or computed:
                        row = _row_number(element.parent or element, last_row)
                        cell = self._cell(element, value, address(row, column))
                        if cell.filled and column > grids.MAX_COLUMNS:
                            raise grids.too_wide(replace(place, line=row))
                        if cell.filled:
                            cells[column] = cell
                    value, computed = "", False
                elif element.is_in("c") and element.name == "v":
                    value = element.text
                elif element.is_in("c") and element.name == "f":
                    computed = True
                elif element.name == "mergeCell":
                    self._note_merged(element, merged)
                else:
                    value = _with_text_of(element, value, place)

    def _note_merged(self, element: Element, merged: set[str]) -> None:
        corners = _RANGE.fullmatch(element.attributes.get("ref", ""))
        if corners and corners["left"] != corners["right"] and self._merges < grids.MAX_ROWS:
            self._merges += 1
            merged.add(corners["left"] + corners["top"])

    def _cell(self, element: Element, value: str, where: str) -> Cell:
        kind = element.attributes.get("t", "n")
        if not value:
            # A formula whose saved result is "" has the type of a text.
            return Cell("", where, unsaved=kind != "str")
        number = int(element.attributes.get("s") or 0)
        if kind == "s":
            # A text needs no style to be read, so a missing one is no damage.
            bold = 0 <= number < len(self._styles) and self._styles[number].bold
            return Cell(self._strings[int(value)], where, bold=bold)
        style = self._styles[number]
        cell = shown(StoredCell(value, kind, style.number_format, self._from_1904), where)
        return replace(cell, bold=True) if style.bold else cell


def _open_archive(content: bytes, place: Place) -> zipfile.ZipFile:
    # `zipfile` lists every part before anything else, so they are first counted by their mark.
    if content.count(b"PK\x01\x02") > _MAX_PARTS:
        raise ValueError("too many parts")
    archive = zipfile.ZipFile(io.BytesIO(content))
    parts = archive.infolist()
    # The other methods unpack in one piece, whatever size is asked for.
    if any(part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for part in parts):
        raise ValueError("not packed as a spreadsheet packs")
    if sum(part.file_size for part in parts) > MAX_UNPACKED_BYTES:
        limit = MAX_UNPACKED_BYTES // 1_000_000
        raise UserError(f"decompresso, il file supera i {limit} MB: salvalo come CSV.", place)
    return archive


def _part_of_kind(links: dict[str, dict[str, str]], kind: str) -> str:
    return next(iter(links.get(kind, {}).values()), "")


def _with_text_of(element: Element, text: str, place: Place) -> str:
    """A string comes in runs, one for each change of font. Its phonetic guide is no part of it."""
    if element.name == "t" and not element.is_in("rPh"):
        text += element.text
    if len(text) > _MAX_CELL_CHARACTERS:
        raise UserError(f"una cella supera i {_MAX_CELL_CHARACTERS} caratteri.", place)
    return text


def _sets_bold(element: Element) -> bool:
    """In one of the cells' fonts, and not in a conditional format's."""
    font = element.parent
    if element.name != "b" or font is None or not font.is_in("fonts"):
        return False
    return element.attributes.get("val", "1") in ("1", "true")


def _row_number(row: Element, previous: int) -> int:
    return int(float(row.attributes.get("r", previous + 1)))


def _column_number(cell: Element, previous: int) -> int:
    letters = re.match("[A-Za-z]{1,3}", cell.attributes.get("r", ""))
    return column_index_from_string(letters[0]) if letters else previous + 1
