"""An empty form to write on.

It is made from the form alone, never from a dispatch, so it cannot give away what will be dictated.
"""

from collections.abc import Callable, Iterator
from dataclasses import replace

from addestramento.paperwork.dispatch.labels import caption
from addestramento.paperwork.forms.model import Form, Line, Slot, Table
from addestramento.paperwork.forms.template import (
    CONDITION,
    Blank,
    Either,
    Optional,
    Template,
    Text,
    resolve,
    walk,
)
from addestramento.paperwork.forms.types import FREE_TEXT
from addestramento.paperwork.layout.model import (
    AREAS,
    CellRole,
    FormCell,
    FormRow,
    RowKind,
    Sheet,
    first_full_stop,
)
from addestramento.paperwork.layout.signatures import receiver_boxes, with_transmitter_initial

# Free lines and table rows past these are spare.
_OPEN_ROWS, _OPEN_TABLE_ROWS = 1, 2


def lay_out_form(
    form: Form, formula_in: Callable[[FormRow], Template | None] | None = None
) -> Sheet:
    """The form with every blank empty. `formula_in` may give a free row a formula's wording."""
    rows = []
    for row in _all_rows(form):
        formula = formula_in(row) if formula_in and row.free else None
        rows.append(row if formula is None else _with_wording(form, row, formula))
    agent, number = receiver_boxes(form.confirmation, {}, {}, initials=form.initials)
    sheet = Sheet(
        form.id, form.title, tuple(rows), agent, number, form.notes, bool(form.confirmation)
    )
    return with_transmitter_initial(sheet) if form.initials else sheet


def _all_rows(form: Form) -> Iterator[FormRow]:
    for area, lines in zip(AREAS, (form.header, form.body, form.closing), strict=True):
        for index, line in enumerate(lines, 1):
            yield from _rows(form, area, index, line)


def _rows(form: Form, area: str, index: int, line: Line) -> Iterator[FormRow]:
    if line is Slot.PRESCRIPTIONS:
        yield from _prescriptions(form, area)
    elif line is Slot.TEXT:
        yield _free(FormRow("testo", area, RowKind.TEXT, group="Testo" if form.header else ""))
    elif isinstance(line, Table):
        yield from _table(form, area, line)
    else:
        skippable = all(item.optional for item, _ in resolve(line, ()))
        kind = RowKind.CAPTION if skippable else RowKind.SENTENCE
        yield _with_wording(form, FormRow(f"{area}.{index}", area, kind), line)


def _table(form: Form, area: str, table: Table) -> Iterator[FormRow]:
    for number in range(1, table.most + 1):
        row = FormRow(
            f"{table.name}.{number}",
            area,
            RowKind.TABLE,
            label=table.label,
            number=number,
            group=table.label,
            spare=number > _OPEN_TABLE_ROWS,
        )
        yield replace(row, cells=tuple(_table_cells(form, row, table)))


def _table_cells(form: Form, row: FormRow, table: Table) -> Iterator[FormCell]:
    """Up to the first full stop, a blank goes in its column. Each caption after it opens a note."""
    columns = {row.prefix + blank.name: blank for blank in table.columns}
    in_notes, note = False, ""
    for item in table.row:
        cells = list(_cells(form, row, (item,)))
        if in_notes:
            note = _printed_caption((item,)) or note
        for cell in cells:
            if column := columns.get(cell.field):
                yield replace(cell, heading=column.heading, hint=column.hint)
            else:
                yield replace(cell, heading=note)
        in_notes |= first_full_stop(cells) < len(cells)


def _printed_caption(template: Template) -> str:
    captions = (item.caption for item in walk(template) if isinstance(item, Text | Blank))
    return next(filter(None, captions), "")


def _prescriptions(form: Form, area: str) -> Iterator[FormRow]:
    def numbered(number: int, group: str) -> FormRow:
        row = FormRow(f"prescrizioni.{number}", area, RowKind.PRESCRIPTION)
        return replace(row, label=form.item_label, number=number, group=group)

    for number, printed in form.prescriptions.items():
        row = replace(numbered(number, printed.group), checkbox=True, footnote=printed.footnote)
        yield _with_wording(form, row, printed.template)
    last = max(form.prescriptions, default=0)
    group = "Righe libere" if last else form.item_label
    for line in range(1, form.free_lines + 1):
        yield _free(replace(numbered(last + line, group), spare=line > _OPEN_ROWS))


def _free(row: FormRow) -> FormRow:
    name = f"{row.name}, testo" if row.name else "Testo"
    blank = FormCell(CellRole.BLANK, field=f"{row.prefix}testo", caption=name, kind=FREE_TEXT)
    return replace(row, free=True, cells=(blank,))


def _with_wording(form: Form, row: FormRow, template: Template) -> FormRow:
    return replace(row, cells=tuple(_cells(form, row, template)))


def _cells(form: Form, row: FormRow, template: Template) -> Iterator[FormCell]:
    for item in template:
        if isinstance(item, Text):
            yield FormCell(CellRole.WORDING, item.text)
        elif isinstance(item, Blank):
            yield _blank(form, row, item)
        elif isinstance(item, Optional):
            yield from _optional(form, row, item)
        else:
            yield from _branches(form, row, item)


def _optional(form: Form, row: FormRow, optional: Optional) -> Iterator[FormCell]:
    flag = optional.flag
    if flag and not flag.startswith(CONDITION):
        yield FormCell(CellRole.WORDING, " ")
        yield FormCell(
            CellRole.CHECKBOX, field=row.prefix + flag, caption=_caption(form, row, flag)
        )
    for cell in _cells(form, row, optional.items):
        is_wording = cell.role is CellRole.WORDING
        yield replace(cell, role=CellRole.OPTIONAL_WORDING) if is_wording else cell


def _branches(form: Form, row: FormRow, either: Either) -> Iterator[FormCell]:
    for index, branch in enumerate(either.branches):
        if index:
            yield FormCell(CellRole.OPTIONAL_WORDING, " / ")
        yield from _cells(form, row, branch)


def _blank(form: Form, row: FormRow, blank: Blank) -> FormCell:
    cell = FormCell(
        CellRole.BLANK,
        field=row.prefix + blank.name,
        caption=_caption(form, row, blank.name),
        kind=blank.kind.name,
        many=blank.kind.many,
        options=blank.kind.options,
        default=blank.default or "",
    )
    match cell.field:
        case "prescrizioni":
            return replace(cell, role=CellRole.TICKED_NUMBERS)
        case "trasmittente.profilo":
            return replace(cell, options=form.transmitters, default=form.transmitters[0])
        case "ricevente.profilo":
            return replace(cell, default=form.receiver, hint="a chi")
        case "trasmittente.cognome" | "trasmittente.nome":
            return replace(cell, hint=cell.field.partition(".")[2])
    return cell


def _caption(form: Form, row: FormRow, name: str) -> str:
    text = caption(name, form.labels)
    return f"{row.name}, {text.lower()}" if row.name else text
