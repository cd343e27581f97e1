"""A form as rows of wording and blanks to fill in.

It is made from the form alone, never from a dispatch, so it cannot give away what will be dictated.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from addestramento.paperwork.dispatch.labels import caption
from addestramento.paperwork.forms.model import Form, Line, Slot, Table
from addestramento.paperwork.forms.template import (
    CONDITION,
    Blank,
    Either,
    Optional,
    Template,
    Text,
)
from addestramento.paperwork.forms.types import FREE_TEXT

# Free lines and table rows past these are revealed one at a time.
OPEN_ROWS = 1


@dataclass(frozen=True, slots=True)
class Cell:
    """Wording, a blank, or the box that says whether an optional part applies."""

    sort: str  # testo, facoltativo, campo, casella, elenco
    text: str = ""  # the wording, or the blank's caption
    field: str = ""
    kind: str = ""
    options: tuple[str, ...] = ()
    many: bool = False
    default: str = ""


@dataclass(frozen=True, slots=True)
class Row:
    id: str
    area: str
    cells: tuple[Cell, ...]
    label: str = ""
    number: int | None = None
    ticked_by_hand: bool = False  # a printed prescription, with its box
    free: bool = False  # takes a text or a formula
    spare: bool = False  # hidden until it is wanted
    group: str = ""
    footnote: str = ""

    @property
    def prefix(self) -> str:
        return f"{self.id}." if self.number else ""

    @property
    def name(self) -> str:
        return f"{self.label} {self.number}" if self.number else ""


def blank_rows(form: Form) -> list[Row]:
    areas = {"intestazione": form.header, "corpo": form.body, "chiusura": form.closing}
    return [
        row
        for area, lines in areas.items()
        for index, line in enumerate(lines, 1)
        for row in _rows(form, Row(f"{area}.{index}", area, ()), line)
    ]


def worded(form: Form, row: Row, template: Template) -> Row:
    return replace(row, cells=tuple(_cells(form, row, template)))


def fields(rows: list[Row]) -> set[str]:
    """Everything that can be written on the sheet."""
    return {cell.field for row in rows for cell in row.cells if cell.field} | {"prescrizioni"}


def _rows(form: Form, row: Row, line: Line) -> Iterator[Row]:
    if line is Slot.PRESCRIPTIONS:
        yield from _prescriptions(form, replace(row, label=form.item_label))
    elif line is Slot.TEXT:
        yield _free(replace(row, id="testo", group="Testo" if form.header else ""))
    elif isinstance(line, Table):
        for number in range(1, line.most + 1):
            entry = Row(f"{line.name}.{number}", row.area, (), line.label, number)
            yield worded(form, replace(entry, spare=number > OPEN_ROWS, group=line.label), line.row)
    else:
        yield worded(form, row, line)


def _prescriptions(form: Form, row: Row) -> Iterator[Row]:
    for number, printed in form.prescriptions.items():
        entry = replace(
            row, id=f"prescrizioni.{number}", number=number, ticked_by_hand=True,
            group=printed.group, footnote=printed.footnote,
        )  # fmt: skip
        yield worded(form, entry, printed.template)
    last = max(form.prescriptions, default=0)
    row = replace(row, group="Righe libere" if last else form.item_label)
    for line in range(1, form.free_lines + 1):
        number = last + line
        yield _free(
            replace(row, id=f"prescrizioni.{number}", number=number, spare=line > OPEN_ROWS)
        )


def _free(row: Row) -> Row:
    name = f"{row.name}, testo" if row.name else "Testo"
    return replace(row, free=True, cells=(Cell("campo", name, f"{row.prefix}testo", FREE_TEXT),))


def _cells(form: Form, row: Row, template: Template) -> Iterator[Cell]:
    for item in template:
        if isinstance(item, Text):
            yield Cell("testo", item.text)
        elif isinstance(item, Blank):
            yield _blank(form, row, item)
        elif isinstance(item, Optional):
            if item.flag and not item.flag.startswith(CONDITION):
                yield Cell("testo", " ")
                yield Cell("casella", _caption(form, row, item.flag), row.prefix + item.flag)
            for cell in _cells(form, row, item.items):
                yield replace(cell, sort="facoltativo") if cell.sort == "testo" else cell
        else:
            yield from _branches(form, row, item)


def _branches(form: Form, row: Row, either: Either) -> Iterator[Cell]:
    for index, branch in enumerate(either.branches):
        if index:
            yield Cell("facoltativo", " / ")
        yield from _cells(form, row, branch)


def _blank(form: Form, row: Row, blank: Blank) -> Cell:
    field, kind = row.prefix + blank.name, blank.kind
    cell = Cell(
        "campo", _caption(form, row, blank.name), field, kind.name, kind.options, kind.many,
        blank.default or "",
    )  # fmt: skip
    match field:
        case "prescrizioni":
            return replace(cell, sort="elenco")
        case "trasmittente.profilo":
            return replace(cell, options=form.transmitters, default=form.transmitters[0])
        case "ricevente.profilo":
            return replace(cell, default=form.receiver)
    return cell


def _caption(form: Form, row: Row, name: str) -> str:
    text = caption(name, form.labels)
    return f"{row.name}, {text.lower()}" if row.name else text
