"""A dispatch on its form, with any verdicts on it. It needs no catalog: a stored one will do."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import groupby

from addestramento.paperwork.dispatch import Dispatch, Part, Piece
from addestramento.paperwork.forms.types import FREE_TEXT
from addestramento.paperwork.layout.model import (
    CellRole,
    FieldMark,
    FormCell,
    FormRow,
    RowKind,
    Sheet,
    first_full_stop,
    joined,
)
from addestramento.paperwork.layout.signatures import (
    receiver_boxes,
    signature_of,
    with_transmitter_initial,
)


def lay_out(
    dispatch: Dispatch, marks: Mapping[str, FieldMark] | None = None, *, signed: bool = False
) -> Sheet:
    """The dispatch with `marks` on the fields that they name. `signed` adds the receiver's hand."""
    marks = marks or {}
    filled = bool(dispatch.values)
    written = signature_of(dispatch) if signed and filled else {}
    agent, number = receiver_boxes(
        dispatch.confirmation, written, marks, initials=dispatch.initials
    )
    sheet = Sheet(
        form_id=dispatch.form_id,
        title=dispatch.form_title,
        rows=tuple(_rows(dispatch, marks)),
        receiver_agent=agent,
        receiver_number=number,
        notes=dispatch.notes,
        confirmed=bool(dispatch.confirmation),
        filled=filled,
    )
    if dispatch.initials:
        return with_transmitter_initial(sheet, dispatch.transmitter.first_name)
    return sheet


def _rows(dispatch: Dispatch, marks: Mapping[str, FieldMark]) -> Iterator[FormRow]:
    # A dispatch does not say whether its form has boxes, but only such a form leaves one unticked.
    has_boxes = any(part.number and not part.dictated for part in dispatch.parts)
    for kind, neighbours in groupby(dispatch.parts, _kind):
        parts = list(neighbours)
        rows = [_row(part, kind, dispatch, marks) for part in parts]
        if kind is RowKind.PRESCRIPTION:
            printed = _count_printed(parts)
            for index, row in enumerate(rows):
                yield replace(row, checkbox=has_boxes, free=index >= printed)
        else:
            yield from rows


def _kind(part: Part) -> RowKind:
    name = part.id.partition(".")[0]
    if name == "prescrizioni":
        return RowKind.PRESCRIPTION
    if part.label:
        return RowKind.TABLE
    if name in ("testo", "formula"):
        return RowKind.TEXT
    if all(piece.optional for piece in part.pieces):
        return RowKind.CAPTION
    return RowKind.SENTENCE


def _count_printed(prescriptions: Sequence[Part]) -> int:
    """The free lines come after the last prescription that is surely printed."""
    printed = (n for n, part in enumerate(prescriptions, 1) if part.group or not part.dictated)
    return max(printed, default=0)


def _row(part: Part, kind: RowKind, dispatch: Dispatch, marks: Mapping[str, FieldMark]) -> FormRow:
    cells = [_cell(piece, dispatch.labels, marks) for piece in part.pieces]
    # A free text is all one blank, which takes the verdict in place of the row.
    marked_on_a_blank = any(cell.field == part.field for cell in cells)
    return FormRow(
        id=part.id,
        area=part.area,
        kind=kind,
        cells=_table_cells(part, cells, dispatch) if kind is RowKind.TABLE else joined(cells),
        label=part.label,
        number=part.number,
        group=part.group,
        footnote=part.footnote,
        free=kind is RowKind.TEXT,
        dictated=part.dictated,
        field=part.field,
        asked_as=part.name,
        mark=None if marked_on_a_blank else marks.get(part.field),
    )


def _table_cells(part: Part, cells: Sequence[FormCell], dispatch: Dispatch) -> tuple[FormCell, ...]:
    """The first full stop keeps a cell of its own: on paper, the columns end there."""
    stop = first_full_stop(cells)
    table = part.id.partition(".")[0]
    headings = {
        f"{part.id}.{name}": heading for name, heading in dispatch.columns.get(table, {}).items()
    }
    in_columns = (replace(cell, heading=headings.get(cell.field, "")) for cell in cells[:stop])
    in_notes, note = [], ""
    for piece, cell in zip(part.pieces[stop + 1 :], cells[stop + 1 :], strict=True):
        note = piece.caption or note
        in_notes.append(replace(cell, heading=note))
    return (*joined(in_columns), *cells[stop : stop + 1], *joined(in_notes))


def _cell(piece: Piece, captions: Mapping[str, str], marks: Mapping[str, FieldMark]) -> FormCell:
    if not piece.blank:
        return FormCell(CellRole.WORDING, piece.text, struck=not piece.present)
    cell = FormCell(
        CellRole.BLANK,
        piece.text,
        field=piece.field,
        caption=captions.get(piece.field, ""),
        kind=FREE_TEXT,
        struck=not piece.present,
        mark=marks.get(piece.field) if piece.present else None,
    )
    if piece.kind is None:
        return cell
    return replace(cell, kind=piece.kind.name, many=piece.kind.many, options=piece.kind.options)
