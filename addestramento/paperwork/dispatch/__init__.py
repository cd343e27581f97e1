"""A dispatch: the filled form as it is written and dictated."""

from addestramento.paperwork.dispatch.build import blank_dispatch, draw, draw_one
from addestramento.paperwork.dispatch.model import Dispatch, Part, Piece
from addestramento.paperwork.dispatch.phrases import Phrase, confirmation, dictate, read_back

__all__ = [
    "Dispatch",
    "Part",
    "Phrase",
    "Piece",
    "blank_dispatch",
    "confirmation",
    "dictate",
    "draw",
    "draw_one",
    "read_back",
]
