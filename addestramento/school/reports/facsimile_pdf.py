"""A facsimile as a PDF, from the same layout as the page."""

import io
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from importlib.resources import files
from itertools import groupby
from typing import Any
from xml.sax.saxutils import escape

from reportlab.lib.colors import HexColor
from reportlab.lib.enums import TA_CENTER, TA_RIGHT
from reportlab.lib.pagesizes import A4
from reportlab.lib.styles import ParagraphStyle
from reportlab.lib.units import mm
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.platypus import Flowable, PageBreak, Paragraph, SimpleDocTemplate, Spacer, Table

from addestramento.paperwork.dispatch import Dispatch
from addestramento.paperwork.forms.model import Confirmation
from addestramento.paperwork.layout.paper import Block, Entry, Run, lay_out

_MARGIN = 10 * mm
_WIDTH = A4[0] - 2 * _MARGIN - 12  # a frame pads itself by 6 points a side
_PEN, _RULE, _SHADE = "#14389c", HexColor("#555555"), HexColor("#eeeeee")
_PRINT, _BOLD, _HAND = (f"SourceSansPro-{face}" for face in ("Regular", "Bold", "BoldIt"))
# Room to write in, as underscores of about 1.6 mm.
_ROOM = (
    dict.fromkeys(("data", "dispaccio", "protocollo"), 14)
    | dict.fromkeys(("localita", "segnale", "cognome"), 20)
    | dict.fromkeys(("treno", "elenco", "testo"), 30)
)
_USUAL_ROOM, _UNUSED_ROOM = 11, 5
_LINE = 8 * mm


def _style(size: float, leading: float = 1.3, font: str = _PRINT, **more: Any) -> ParagraphStyle:
    return ParagraphStyle("", fontName=font, fontSize=size, leading=size * leading, **more)


_TEXT, _SMALL, _TITLE = _style(9), _style(7.5), _style(12, font=_BOLD)
_SPACED = _style(9.5, 2, spaceBefore=2, spaceAfter=4)
_CENTRED, _CAPTION = _style(9, alignment=TA_CENTER), _style(7, 1.1, _BOLD, alignment=TA_CENTER)


def pdf(dispatches: Iterable[Dispatch], title: str) -> bytes:
    """One A4 sheet for each dispatch, and more if it runs over."""
    _glyphs()
    story: list[Flowable] = []
    for dispatch in dispatches:
        story += [*_Sheet(dispatch).flowables(), PageBreak()]
    content = io.BytesIO()
    SimpleDocTemplate(
        content, pagesize=A4, title=title, lang="it", initialFontName=_PRINT,
        leftMargin=_MARGIN, rightMargin=_MARGIN, topMargin=_MARGIN, bottomMargin=_MARGIN,
    ).build(story[:-1])  # fmt: skip
    return content.getvalue()


@cache
def _glyphs() -> frozenset[int]:
    """Registers the type, and returns the characters that it has."""
    folder = files("font_source_sans_pro") / "files"
    fonts = [TTFont(name, str(folder / f"{name}.ttf")) for name in (_PRINT, _BOLD, _HAND)]
    for font in fonts:
        pdfmetrics.registerFont(font)
    return frozenset(fonts[-1].face.charToGlyph)


def _plain(text: str) -> str:
    return escape("".join(c if ord(c) in _glyphs() else f"[U+{ord(c):04X}]" for c in text))


def _bold(text: str) -> str:
    return f'<font name="{_BOLD}">{_plain(text)}</font>'


def _by_hand(markup: str) -> str:
    return f'<font name="{_HAND}" color="{_PEN}">{markup}</font>'


def _struck(markup: str, struck: bool) -> str:
    return f'<strike color="{_PEN}" width="1">{markup}</strike>' if struck else markup


def _grid(
    rows: Sequence[list[Any]], shares: Sequence[float], *rules: Any, pad: float = 1.5
) -> Table:
    style: list[Any] = [
        ("FONTNAME", (0, 0), (-1, -1), _PRINT),
        ("VALIGN", (0, 0), (-1, -1), "MIDDLE"),
        ("GRID", (0, 0), (-1, -1), 0.5, _RULE),
        *((side, (0, 0), (-1, -1), 3) for side in ("LEFTPADDING", "RIGHTPADDING")),
        *((side, (0, 0), (-1, -1), pad) for side in ("TOPPADDING", "BOTTOMPADDING")),
        *rules,
    ]
    widths = [_WIDTH * share / sum(shares) for share in shares]
    return Table(rows, widths, style=style, splitInRow=1)


class _Box(Flowable):
    """A prescription's numbered box, crossed when it is given."""

    def __init__(self, number: int | None, *, ticked: bool) -> None:
        super().__init__()
        self.width, self.height = 5.6 * mm, 4.6 * mm
        self._number, self._ticked = number, ticked

    def draw(self) -> None:
        canvas = self.canv
        canvas.rect(0, 0, self.width, self.height)
        canvas.setFont(_BOLD, 9)
        canvas.drawCentredString(self.width / 2, 3.5, str(self._number or ""))
        if self._ticked:
            canvas.setStrokeColor(HexColor(_PEN), alpha=0.6)
            canvas.setLineWidth(0.7)
            canvas.line(-1, -1, self.width + 1, self.height + 1)
            canvas.line(-1, self.height + 1, self.width + 1, -1)


class _Sheet:
    def __init__(self, dispatch: Dispatch) -> None:
        self._dispatch, self._layout = dispatch, lay_out(dispatch, {})
        self._filled = bool(dispatch.values)

    def flowables(self) -> Iterator[Flowable]:
        dispatch, layout = self._dispatch, self._layout
        code = f"Mod. {dispatch.form_id}" if dispatch.confirmation else ""
        heading = [Paragraph(_plain(text), _TITLE) for text in (dispatch.form_title.upper(), code)]
        yield _grid([heading], (3, 1), ("BACKGROUND", (1, 0), (1, 0), _SHADE), pad=5)
        if boxes := [Paragraph(self._wording(entry), _TEXT) for entry in layout.references]:
            yield _grid([boxes], [1] * len(boxes), pad=6)
        yield Paragraph(" ".join(map(self._wording, layout.address)), _SPACED)
        for block in layout.blocks:
            yield from self._block(block)
            yield Spacer(0, 2 * mm)
        if layout.closing or dispatch.confirmation:
            yield self._signatures()
        yield Spacer(0, mm)
        yield from (Paragraph(_plain(note), _SMALL) for note in dispatch.notes)
        warning = "Facsimile per l'addestramento: non vale per la circolazione."
        yield Paragraph(warning, _style(7.5, font=_BOLD, alignment=TA_RIGHT))

    def _run(self, run: Run) -> str:
        if not run.field:
            return _struck(_plain(run.text), run.struck)
        if run.options:
            return " / ".join(_struck(_plain(o), off or run.struck) for o, off in run.options)
        room = _UNUSED_ROOM if self._filled else _ROOM.get(run.kind, _USUAL_ROOM)
        return _struck(_by_hand(_plain(run.text)) if run.text else "_" * room, run.struck)

    def _words(self, runs: Iterable[Run]) -> str:
        return "".join(map(self._run, runs))

    def _wording(self, entry: Entry) -> str:
        words, note = self._words(entry.runs), entry.part.footnote
        words = _by_hand(words) if entry.by_hand and self._filled else words
        return f"{words} ({_plain(note)})" if note else words

    def _block(self, block: Block) -> Iterator[Flowable]:
        first = block.entries[0]
        if block.kind == "prescrizioni":
            yield self._prescriptions(block.entries)
        elif block.kind == "tabella":
            yield from self._table(block)
        elif block.kind == "testo" and not self._filled:
            lines = 16 if len(self._layout.blocks) == 1 else 3
            ruled = [("LINEBELOW", (0, 0), (-1, -1), 0.5, _RULE)]
            yield Table([[[]] for _ in range(lines)], [_WIDTH], _LINE, style=ruled)
        elif block.kind == "frase":
            row = [_Box(None, ticked=self._filled), Paragraph(self._wording(first), _SPACED)]
            yield _grid([row], (1, 22))
        else:
            yield Paragraph(self._wording(first), _SPACED)

    def _prescriptions(self, entries: Sequence[Entry]) -> Table:
        printed = not all(entry.by_hand for entry in entries)
        rows: list[list[Any]] = []
        rules: list[Any] = []
        for group, members in groupby(entries, lambda entry: entry.part.group):
            if group or not rows:
                at = len(rows)
                rules += [("SPAN", (0, at), (1, at)), ("BACKGROUND", (0, at), (1, at), _SHADE)]
                rows.append([Paragraph(_plain(group or "Prescrizioni").upper(), _CAPTION), ""])
            for entry in members:
                box = _Box(entry.part.number, ticked=printed and entry.part.dictated)
                rows.append([box, Paragraph(self._wording(entry), _TEXT)])
        spare = (1 if self._filled else 3) if printed else 0
        rows += ([_Box(None, ticked=False), ""] for _ in range(spare))
        return _grid(rows, (1, 22), *rules, pad=1.5 if self._filled else 2.5)

    def _table(self, block: Block) -> Iterator[Flowable]:
        more = [entry for entry in block.entries if entry.rest]
        captions = ["N°", *block.columns, *["Prescrizioni aggiuntive"] * bool(more)]
        rows: list[list[Any]] = [[Paragraph(_plain(caption), _CAPTION) for caption in captions]]
        for entry in block.entries if self._filled else ():
            cells = [str(entry.part.number), *(self._run(r) if r.text else "—" for r in entry.runs)]
            cells += [_by_hand(self._words(entry.rest))] * bool(more)
            rows.append([Paragraph(cell, _CENTRED) for cell in cells])
        for number in () if self._filled else range(1, 6):
            rows.append([Paragraph(str(number), _CENTRED), *[""] * (len(captions) - 1)])
        shares = [0.4, *[1] * len(block.columns), *[2 if self._filled else 1.2] * bool(more)]
        yield _grid(rows, shares, ("BACKGROUND", (0, 0), (-1, 0), _SHADE), pad=8)
        if more and not self._filled:
            legend = f"{_bold('Prescrizioni aggiuntive.')} {self._words(more[0].rest)}"
            yield Paragraph(legend, _style(8, 1.9, spaceBefore=4))

    def _signatures(self) -> Table:
        dispatch, agent = self._dispatch, self._dispatch.receiver
        in_full = Confirmation.FIRST_NAME in dispatch.confirmation
        receiver = number = ""
        if self._filled:
            receiver = f"{agent.profile} {agent.surname}"
            receiver += f" {agent.first_name}, ore {dispatch.values['ora']}" if in_full else ""
            number = dispatch.values.get("numero_ricevente", "")
        transmitter = " ".join(map(self._wording, self._layout.closing))
        asked = f"profilo e cognome{', nome e ora' * in_full} / firma"
        boxes = (
            ("Agente trasmittente", "profilo e cognome", transmitter),
            ("Agente ricevente", asked, _by_hand(_plain(receiver))),
            ("Numero del ricevente", "progressivo / saltuario", _by_hand(_plain(number))),
        )
        row = [
            [Paragraph(f"{_bold(who.upper())}<br/>({what})", _SMALL), Spacer(0, 2.5 * mm),
             Paragraph(f"{written}&nbsp;", _TEXT)]
            for who, what, written in boxes
        ]  # fmt: skip
        return _grid([row], (2, 1.4, 1), ("VALIGN", (0, 0), (-1, -1), "TOP"), pad=3)
