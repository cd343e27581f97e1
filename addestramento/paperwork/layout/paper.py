"""A sheet's rows arranged as the paper arranges them: boxes, ruled lines and tables."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import StrEnum
from itertools import groupby

from addestramento.paperwork.forms.types import FREE_TEXT
from addestramento.paperwork.layout.model import (
    BODY,
    CLOSING,
    HEADER,
    CellRole,
    FormCell,
    FormRow,
    RowKind,
    Sheet,
    joined,
)
from addestramento.paperwork.layout.tables import PaperTable, set_table

_REFERENCE_FIELDS = frozenset({"data", "numero", "ora"})
# How many empty lines the paper leaves to write on.
_LINES_OF_A_TABLE = 5
_LINES_OF_A_TEXT, _LINES_OF_A_TEXT_ALONE = 3, 16
_FREE_PRESCRIPTIONS, _FREE_PRESCRIPTIONS_WHEN_FILLED = 3, 1


class PaperCaption(StrEnum):
    """The words that every paper form prints around its own."""

    PRESCRIPTIONS = "Prescrizioni"
    ROW_NUMBER = "N°"
    TRANSMITTER = "Agente trasmittente"
    WARNING = "Facsimile per l'addestramento: non vale per la circolazione."


@dataclass(frozen=True, slots=True)
class Block:
    """Rows of the body that are set together: the prescriptions, a table, a text, a sentence."""

    kind: RowKind
    rows: tuple[FormRow, ...]  # an empty table or text has only its empty lines
    empty_lines: int = 0
    table: PaperTable | None = None


@dataclass(frozen=True, slots=True)
class PaperLayout:
    """The parts of the paper form, from the top down. The receiver's boxes are the sheet's."""

    code: str  # "Mod. 0229/2"; empty for the warm-up, which is no real form
    references: tuple[FormRow, ...]  # date, number and time, each in a box
    address: tuple[FormRow, ...]
    blocks: tuple[Block, ...]
    transmitter: tuple[FormRow, ...]  # in the first of the signature boxes
    has_signatures: bool


def arrange(sheet: Sheet) -> PaperLayout:
    """Where the paper has each of the sheet's rows."""
    header, closing = sheet.rows_in(HEADER), sheet.rows_in(CLOSING)
    boxed = max((n for n, row in enumerate(header, 1) if _has_a_reference(row)), default=0)
    body = [list(rows) for _, rows in groupby(sheet.rows_in(BODY), _block_of)]
    return PaperLayout(
        code=f"Mod. {sheet.form_id}" if sheet.confirmed else "",
        references=tuple(map(_in_a_box, header[:boxed])),
        address=header[boxed:],
        blocks=tuple(_block(rows, filled=sheet.filled, alone=len(body) == 1) for rows in body),
        transmitter=_with_initial(tuple(map(_in_a_box, closing)), sheet.transmitter_initial),
        has_signatures=bool(closing) or sheet.confirmed,
    )


def _with_initial(rows: tuple[FormRow, ...], initial: FormCell | None) -> tuple[FormRow, ...]:
    if not rows or initial is None:
        return rows
    cells = (*rows[-1].cells, FormCell(CellRole.WORDING, " "), initial)
    return (*rows[:-1], replace(rows[-1], cells=cells))


def _has_a_reference(row: FormRow) -> bool:
    return any(cell.field in _REFERENCE_FIELDS for cell in row.cells)


def _in_a_box(row: FormRow) -> FormRow:
    """In a box of its own, a line needs no comma or stop after it."""
    if not row.cells or row.cells[-1].field:
        return row
    last = replace(row.cells[-1], text=row.cells[-1].text.rstrip(",."))
    return replace(row, cells=(*row.cells[:-1], last))


def _block_of(row: FormRow) -> tuple[RowKind, str]:
    """Equal for neighbouring rows that are set together."""
    if row.kind in (RowKind.PRESCRIPTION, RowKind.TEXT):
        return row.kind, ""
    if row.kind is RowKind.TABLE:
        return row.kind, row.list_id
    return row.kind, row.id


def _block(rows: Sequence[FormRow], *, filled: bool, alone: bool) -> Block:
    match rows[0].kind:
        case RowKind.PRESCRIPTION:
            return _prescriptions(rows, filled=filled)
        case RowKind.TABLE:
            return _table(rows, filled=filled)
        case RowKind.TEXT if filled:
            return Block(RowKind.TEXT, (_handwritten(_as_one_paragraph(rows)),))
        case RowKind.TEXT:
            return Block(RowKind.TEXT, (), _LINES_OF_A_TEXT_ALONE if alone else _LINES_OF_A_TEXT)
        case kind:
            return Block(kind, tuple(rows))


def _prescriptions(rows: Sequence[FormRow], *, filled: bool) -> Block:
    preprinted = not all(row.free for row in rows)
    written = [_handwritten(row) if row.free else row for row in rows]
    empty_lines = _FREE_PRESCRIPTIONS_WHEN_FILLED if filled else _FREE_PRESCRIPTIONS
    return Block(
        RowKind.PRESCRIPTION,
        tuple(replace(row, checkbox=preprinted) for row in written),
        empty_lines if preprinted else 0,
    )


def _as_one_paragraph(sentences: Sequence[FormRow]) -> FormRow:
    """A long text is dictated sentence by sentence, but written as one."""
    space = FormCell(CellRole.BLANK, " ", field="testo", kind=FREE_TEXT)
    cells = list(sentences[0].cells)
    for sentence in sentences[1:]:
        cells += [space, *sentence.cells]
    return replace(sentences[0], cells=joined(cells))


def _handwritten(row: FormRow) -> FormRow:
    """By hand one writes only what applies, so there is nothing to strike out."""
    return replace(row, cells=tuple(cell.written_out for cell in row.without_struck().cells))


def _table(rows: Sequence[FormRow], *, filled: bool) -> Block:
    table = set_table(rows, filled=filled)
    if filled:
        return Block(RowKind.TABLE, tuple(rows), table=table)
    return Block(RowKind.TABLE, (), _LINES_OF_A_TABLE, table)
