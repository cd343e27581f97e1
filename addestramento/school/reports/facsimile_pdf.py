"""A form's paper layout drawn as a PDF."""

import io
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from typing import Any

from reportlab.lib.colors import HexColor
from reportlab.lib.enums import TA_CENTER, TA_RIGHT
from reportlab.lib.pagesizes import A4
from reportlab.lib.units import mm
from reportlab.platypus import Flowable, PageBreak, Paragraph, SimpleDocTemplate, Spacer, Table

from addestramento.paperwork.dispatch import Dispatch
from addestramento.paperwork.layout import (
    Block,
    FormCell,
    FormRow,
    PaperCaption,
    PaperTable,
    RowKind,
    Sheet,
    TableLine,
    arrange,
    lay_out,
)
from addestramento.school.reports import pdf_type
from addestramento.school.reports.pdf_type import BOLD, BOLD_ITALIC, REGULAR, style

_MARGIN = 10 * mm
_WIDTH = A4[0] - 2 * _MARGIN - 12  # a frame pads itself by 6 points a side
_PEN, _RULE, _SHADE = "#14389c", HexColor("#555555"), HexColor("#eeeeee")
# The width of an empty blank by its content, in underscores of about 1.6 mm.
_BLANK_WIDTHS = (
    dict.fromkeys(("data", "dispaccio", "protocollo"), 14)
    | dict.fromkeys(("localita", "segnale", "cognome"), 20)
    | dict.fromkeys(("treno", "elenco", "testo"), 30)
)
_USUAL_BLANK_WIDTH, _UNUSED_BLANK_WIDTH = 11, 5
_RULED_LINE_HEIGHT = 8 * mm
_BOX_AND_WORDING = (1, 22)  # their shares of a row

_TEXT, _SMALL, _TITLE = style(9), style(7.5), style(12, font=BOLD)
_SPACED = style(9.5, 2, spaceBefore=2, spaceAfter=4)
_CENTRED, _CAPTION = style(9, alignment=TA_CENTER), style(7, 1.1, BOLD, alignment=TA_CENTER)
_LEGEND, _WARNING = style(8, 1.9, spaceBefore=4), style(7.5, font=BOLD, alignment=TA_RIGHT)


def pdf(dispatches: Iterable[Dispatch], title: str) -> bytes:
    """One A4 sheet for each dispatch, and more if it runs over."""
    content = io.BytesIO()
    with pdf_type.typesetting():
        story: list[Flowable] = []
        for dispatch in dispatches:
            story += [*_SheetRenderer(lay_out(dispatch, signed=True)).flowables(), PageBreak()]
        SimpleDocTemplate(
            content, pagesize=A4, title=title, lang="it", initialFontName=REGULAR,
            leftMargin=_MARGIN, rightMargin=_MARGIN, topMargin=_MARGIN, bottomMargin=_MARGIN,
        ).build(story[:-1])  # fmt: skip
    return content.getvalue()


def _escaped(text: str) -> str:
    # Any text may end up in the pen's face, which has the fewest glyphs.
    return pdf_type.escaped(text, BOLD_ITALIC)


def _bold(text: str) -> str:
    return f'<font name="{BOLD}">{_escaped(text)}</font>'


def _in_pen(markup: str) -> str:
    return f'<font name="{BOLD_ITALIC}" color="{_PEN}">{markup}</font>'


def _struck(markup: str, struck: bool) -> str:
    return f'<strike color="{_PEN}" width="1">{markup}</strike>' if struck else markup


def _grid(
    rows: Sequence[list[Any]], shares: Sequence[float], *rules: Any, pad: float = 1.5
) -> Table:
    commands: list[Any] = [
        ("FONTNAME", (0, 0), (-1, -1), REGULAR),
        ("VALIGN", (0, 0), (-1, -1), "MIDDLE"),
        ("GRID", (0, 0), (-1, -1), 0.5, _RULE),
        *((side, (0, 0), (-1, -1), 3) for side in ("LEFTPADDING", "RIGHTPADDING")),
        *((side, (0, 0), (-1, -1), pad) for side in ("TOPPADDING", "BOTTOMPADDING")),
        *rules,
    ]
    return Table(rows, pdf_type.column_widths(_WIDTH, shares), style=commands, splitInRow=1)


def _ruled_lines(count: int) -> Table:
    ruled = [("LINEBELOW", (0, 0), (-1, -1), 0.5, _RULE)]
    return Table([[[]] for _ in range(count)], [_WIDTH], _RULED_LINE_HEIGHT, style=ruled)


def _signature_box(title: str, hint: str, markup: str) -> list[Flowable]:
    heading = Paragraph(f"{_bold(title.upper())}<br/>({hint})", _SMALL)
    return [heading, Spacer(0, 2.5 * mm), Paragraph(f"{markup}&nbsp;", _TEXT)]


class _TickBox(Flowable):
    """A prescription's numbered box, crossed when it is given."""

    def __init__(self, number: int | None, *, ticked: bool) -> None:
        super().__init__()
        self.width, self.height = 5.6 * mm, 4.6 * mm
        self._number, self._ticked = number, ticked

    def draw(self) -> None:
        canvas = self.canv
        canvas.rect(0, 0, self.width, self.height)
        canvas.setFont(BOLD, 9)
        canvas.drawCentredString(self.width / 2, 3.5, str(self._number or ""))
        if self._ticked:
            canvas.setStrokeColor(HexColor(_PEN), alpha=0.6)
            canvas.setLineWidth(0.7)
            canvas.line(-1, -1, self.width + 1, self.height + 1)
            canvas.line(-1, self.height + 1, self.width + 1, -1)


class _SheetRenderer:
    def __init__(self, sheet: Sheet) -> None:
        self._sheet, self._paper, self._filled = sheet, arrange(sheet), sheet.filled

    def flowables(self) -> Iterator[Flowable]:
        sheet, paper = self._sheet, self._paper
        heading = [Paragraph(_escaped(text), _TITLE) for text in (sheet.title.upper(), paper.code)]
        yield _grid([heading], (3, 1), ("BACKGROUND", (1, 0), (1, 0), _SHADE), pad=5)
        if boxes := [Paragraph(self._row(row), _TEXT) for row in paper.references]:
            yield _grid([boxes], [1] * len(boxes), pad=6)
        yield Paragraph(" ".join(map(self._row, paper.address)), _SPACED)
        for block in paper.blocks:
            yield from self._block(block)
            yield Spacer(0, 2 * mm)
        if paper.has_signatures:
            yield self._signatures()
        yield Spacer(0, mm)
        yield from (Paragraph(_escaped(note), _SMALL) for note in sheet.notes)
        yield Paragraph(PaperCaption.WARNING, _WARNING)

    def _cell(self, cell: FormCell) -> str:
        if not cell.field:
            return _struck(_escaped(cell.text), cell.struck)
        if options := cell.printed_options:
            return " / ".join(_struck(_escaped(option), struck) for option, struck in options)
        if cell.text:
            return _struck(_in_pen(_escaped(cell.text)), cell.struck)
        width = _BLANK_WIDTHS.get(cell.content, _USUAL_BLANK_WIDTH)
        return _struck("_" * (_UNUSED_BLANK_WIDTH if self._filled else width), cell.struck)

    def _cells(self, cells: Iterable[FormCell]) -> str:
        return "".join(map(self._cell, cells))

    def _row(self, row: FormRow) -> str:
        markup = self._cells(row.cells)
        if row.free and self._filled:
            markup = _in_pen(markup)
        return f"{markup} ({_escaped(row.footnote)})" if row.footnote else markup

    def _block(self, block: Block) -> Iterator[Flowable]:
        if block.kind is RowKind.PRESCRIPTION:
            yield self._prescriptions(block)
        elif block.table:
            yield from self._table(block.table, block.empty_lines)
        elif block.empty_lines:
            yield _ruled_lines(block.empty_lines)
        elif block.kind is RowKind.SENTENCE:
            wording = Paragraph(self._row(block.rows[0]), _SPACED)
            yield _grid([[_TickBox(None, ticked=self._filled), wording]], _BOX_AND_WORDING)
        else:
            yield Paragraph(self._row(block.rows[0]), _SPACED)

    def _prescriptions(self, block: Block) -> Table:
        lines: list[list[Any]] = []
        rules: list[Any] = []
        for group, rows in groupby(block.rows, lambda row: row.group):
            if group or not lines:
                at = len(lines)
                rules += [("SPAN", (0, at), (1, at)), ("BACKGROUND", (0, at), (1, at), _SHADE)]
                caption = _escaped(group or PaperCaption.PRESCRIPTIONS).upper()
                lines.append([Paragraph(caption, _CAPTION), ""])
            for row in rows:
                box = _TickBox(row.number, ticked=row.ticked)
                lines.append([box, Paragraph(self._row(row), _TEXT)])
        lines += ([_TickBox(None, ticked=False), ""] for _ in range(block.empty_lines))
        return _grid(lines, _BOX_AND_WORDING, *rules, pad=1.5 if self._filled else 2.5)

    def _table(self, table: PaperTable, empty_lines: int) -> Iterator[Flowable]:
        captions = [PaperCaption.ROW_NUMBER, *(column.caption for column in table.columns)]
        shares = [0.4, *(2 if column.content == "localita" else 1 for column in table.columns)]
        if table.notes_caption:
            captions.append(table.notes_caption)
            shares.append(2 if self._filled else 1.2)
        lines: list[list[Any]] = [[Paragraph(_escaped(text), _CAPTION) for text in captions]]
        for line in table.lines if self._filled else ():
            cells = [str(line.row.number), *map(self._column, line.columns)]
            if table.notes_caption:
                cells.append(_in_pen(" ".join(self._notes(line))))
            lines.append([Paragraph(cell, _CENTRED) for cell in cells])
        for number in range(1, empty_lines + 1):
            lines.append([Paragraph(str(number), _CENTRED), *[""] * (len(captions) - 1)])
        yield _grid(lines, shares, ("BACKGROUND", (0, 0), (-1, 0), _SHADE), pad=8)
        if table.notes_caption and not self._filled:
            legend = [_bold(f"{table.notes_caption}:"), *self._notes(table.lines[0])]
            yield Paragraph("<br/>".join(legend), _LEGEND)

    def _column(self, blanks: Iterable[FormCell]) -> str:
        return " – ".join(self._cell(cell.written_out) for cell in blanks) or "—"

    def _notes(self, line: TableLine) -> Iterator[str]:
        for note in line.notes:
            words = self._cells([cell.written_out for cell in note.cells])
            yield f"{_bold(note.letter)} – {words}" if note.letter else words

    def _signatures(self) -> Table:
        transmitter = " ".join(map(self._row, self._paper.transmitter))
        boxes = [
            _signature_box(PaperCaption.TRANSMITTER, self._sheet.transmitter_hint, transmitter)
        ]
        for box in (self._sheet.receiver_agent, self._sheet.receiver_number):
            boxes.append(_signature_box(box.title, box.hint, _in_pen(_escaped(box.text))))
        return _grid([boxes], (2, 1.4, 1), ("VALIGN", (0, 0), (-1, -1), "TOP"), pad=3)
