"""The certificate's type, colours and tables."""

from collections.abc import Sequence
from functools import cache
from importlib.resources import files
from typing import Any
from xml.sax.saxutils import escape

from reportlab.lib.colors import HexColor
from reportlab.lib.enums import TA_CENTER, TA_RIGHT
from reportlab.lib.pagesizes import A4
from reportlab.lib.styles import ParagraphStyle
from reportlab.lib.units import mm
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.platypus import Paragraph, Table

MARGIN = 20 * mm
WIDTH = A4[0] - 2 * MARGIN
INK, GREY, RULE, PAPER = "#1c2430", "#566170", "#c3c9d1", "#f3f5f7"
BLUE, GREEN, RED = "#173f73", "#17663a", "#a51d1d"
REGULAR, BOLD = "SourceSansPro-Regular", "SourceSansPro-Semibold"


def _style(size: float, colour: str = INK, font: str = REGULAR, **more: Any) -> ParagraphStyle:
    leading = size * (1.15 if size > 14 else 1.3)
    return ParagraphStyle(
        "", fontName=font, fontSize=size, leading=leading, textColor=HexColor(colour), **more
    )


BODY = _style(10)
CELL = _style(9.5)
FIGURE = _style(9.5, alignment=TA_RIGHT)
SMALL = _style(8.5, GREY)
SMALL_FIGURE = _style(8.5, GREY, alignment=TA_RIGHT)
CENTRED = _style(11, GREY, alignment=TA_CENTER, spaceBefore=4, spaceAfter=4)
TITLE = _style(24, BLUE, BOLD, alignment=TA_CENTER, spaceBefore=6, spaceAfter=10)
NAME = _style(19, font=BOLD, alignment=TA_CENTER)
SUBTITLE = _style(13.5, font=BOLD, alignment=TA_CENTER, spaceAfter=10)
HEADING = _style(11.5, BLUE, BOLD, spaceBefore=11, spaceAfter=3, keepWithNext=True)


@cache
def register_fonts() -> frozenset[int]:
    """Returns the characters that the type has."""
    folder = files("font_source_sans_pro") / "files"
    fonts = [TTFont(name, str(folder / f"{name}.ttf")) for name in (REGULAR, BOLD)]
    for font in fonts:
        pdfmetrics.registerFont(font)
    pdfmetrics.registerFontFamily(REGULAR, REGULAR, BOLD, REGULAR, BOLD)
    pdfmetrics.registerFontFamily(BOLD, BOLD, BOLD, BOLD, BOLD)
    return frozenset(fonts[0].face.charToGlyph)


def text(plain: object) -> str:
    """Anything as markup that shows it as it is. A character with no glyph shows as its code."""
    known = register_fonts()
    return escape("".join(c if ord(c) in known else f"[U+{ord(c):04X}]" for c in str(plain)))


def coloured(markup: str, colour: str) -> str:
    return f'<font color="{colour}">{markup}</font>'


def table(
    rows: Sequence[Sequence[Any]], shares: Sequence[float], *rules: Any, header: bool = False
) -> Table:
    """Ruled rows across the page. A cell that is a string is markup."""
    cells = [[Paragraph(c, CELL) if isinstance(c, str) else c for c in row] for row in rows]
    style: list[Any] = [
        ("FONTNAME", (0, 0), (-1, -1), REGULAR),
        ("VALIGN", (0, 0), (-1, -1), "TOP"),
        ("TOPPADDING", (0, 0), (-1, -1), 2),
        ("BOTTOMPADDING", (0, 0), (-1, -1), 3.5),
        ("LINEBELOW", (0, 0), (-1, -1), 0.4, HexColor(RULE)),
        *rules,
    ]
    widths = [WIDTH * share / sum(shares) for share in shares]
    return Table(cells, widths, style=style, repeatRows=int(header), splitInRow=1)


def shaded(first: tuple[int, int], last: tuple[int, int]) -> tuple[Any, ...]:
    return ("BACKGROUND", first, last, HexColor(PAPER))


def boxed(colour: str, weight: float = 0.8) -> tuple[Any, ...]:
    return ("BOX", (0, 0), (-1, -1), weight, HexColor(colour))
