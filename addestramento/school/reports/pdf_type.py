"""The type that every PDF is set in, and users' text as ReportLab's markup."""

import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cache
from importlib.resources import files
from typing import Any
from xml.sax.saxutils import escape

from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont

REGULAR, SEMIBOLD = "SourceSansPro-Regular", "SourceSansPro-Semibold"
BOLD, BOLD_ITALIC = "SourceSansPro-Bold", "SourceSansPro-BoldIt"

# ReportLab's fonts keep the subset of the document being set.
_ONE_AT_A_TIME = threading.Lock()


@contextmanager
def typesetting() -> Iterator[None]:
    """Build a PDF inside this: the fonts are ready, and no other thread is using them."""
    with _ONE_AT_A_TIME:
        _fonts()
        yield


def style(
    size: float, line_spacing: float = 1.3, font: str = REGULAR, **more: Any
) -> ParagraphStyle:
    """A paragraph's style. `size` is in points, and `line_spacing` a multiple of it."""
    return ParagraphStyle("", fontName=font, fontSize=size, leading=size * line_spacing, **more)


def escaped(plain: object, font: str = REGULAR) -> str:
    """Anything as markup that shows it as it is. A character with no glyph shows as its code."""
    glyphs = _fonts()[font].face.charToGlyph
    return escape("".join(c if ord(c) in glyphs else f"[U+{ord(c):04X}]" for c in str(plain)))


def column_widths(width: float, shares: Sequence[float]) -> list[float]:
    """A table's width divided among its columns in proportion to `shares`."""
    return [width * share / sum(shares) for share in shares]


@cache
def _fonts() -> dict[str, TTFont]:
    folder = files("font_source_sans_pro") / "files"
    names = (REGULAR, SEMIBOLD, BOLD, BOLD_ITALIC)
    fonts = {name: TTFont(name, str(folder / f"{name}.ttf")) for name in names}
    for font in fonts.values():
        pdfmetrics.registerFont(font)
    # What <b> turns each face into.
    pdfmetrics.registerFontFamily(REGULAR, REGULAR, SEMIBOLD, REGULAR, SEMIBOLD)
    pdfmetrics.registerFontFamily(SEMIBOLD, SEMIBOLD, SEMIBOLD, SEMIBOLD, SEMIBOLD)
    return fonts
