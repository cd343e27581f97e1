"""The certificate's styles, colours and tables."""

from collections.abc import Sequence
from typing import Any

from reportlab.lib.colors import HexColor
from reportlab.lib.enums import TA_CENTER, TA_RIGHT
from reportlab.lib.pagesizes import A4
from reportlab.lib.styles import ParagraphStyle
from reportlab.lib.units import mm
from reportlab.platypus import Paragraph, Table

from addestramento.school.reports.pdf_type import REGULAR, SEMIBOLD, column_widths, style

MARGIN = 20 * mm
WIDTH = A4[0] - 2 * MARGIN
INK, GREY, RULE, TINT = "#1c2430", "#566170", "#c3c9d1", "#f3f5f7"
BLUE, GREEN, RED = "#173f73", "#17663a", "#a51d1d"


def _style(size: float, colour: str = INK, font: str = REGULAR, **more: Any) -> ParagraphStyle:
    line_spacing = 1.15 if size > 14 else 1.3
    return style(size, line_spacing, font, textColor=HexColor(colour), **more)


BODY = _style(10)
CELL = _style(9.5)
FIGURE = _style(9.5, alignment=TA_RIGHT)
SMALL = _style(8.5, GREY)
SMALL_FIGURE = _style(8.5, GREY, alignment=TA_RIGHT)
CENTRED = _style(11, GREY, alignment=TA_CENTER, spaceBefore=4, spaceAfter=4)
TITLE = _style(24, BLUE, SEMIBOLD, alignment=TA_CENTER, spaceBefore=6, spaceAfter=10)
NAME = _style(19, font=SEMIBOLD, alignment=TA_CENTER)
SUBTITLE = _style(13.5, font=SEMIBOLD, alignment=TA_CENTER, spaceAfter=10)
HEADING = _style(11.5, BLUE, SEMIBOLD, spaceBefore=11, spaceAfter=3, keepWithNext=True)


def coloured(markup: str, colour: str) -> str:
    """The markup in another colour."""
    return f'<font color="{colour}">{markup}</font>'


def table(
    rows: Sequence[Sequence[Any]], shares: Sequence[float], *rules: Any, header: bool = False
) -> Table:
    """Ruled rows across the page. A cell that is a string is markup."""
    cells = [[Paragraph(c, CELL) if isinstance(c, str) else c for c in row] for row in rows]
    commands: list[Any] = [
        ("FONTNAME", (0, 0), (-1, -1), REGULAR),
        ("VALIGN", (0, 0), (-1, -1), "TOP"),
        ("TOPPADDING", (0, 0), (-1, -1), 2),
        ("BOTTOMPADDING", (0, 0), (-1, -1), 3.5),
        ("LINEBELOW", (0, 0), (-1, -1), 0.4, HexColor(RULE)),
        *rules,
    ]
    widths = column_widths(WIDTH, shares)
    return Table(cells, widths, style=commands, repeatRows=int(header), splitInRow=1)


def shaded(first: tuple[int, int], last: tuple[int, int]) -> tuple[Any, ...]:
    """A rule for `table` that tints the cells between two (column, row) corners."""
    return ("BACKGROUND", first, last, HexColor(TINT))


def boxed(colour: str, weight: float = 0.8) -> tuple[Any, ...]:
    """A rule for `table` that draws a frame round it."""
    return ("BOX", (0, 0), (-1, -1), weight, HexColor(colour))
