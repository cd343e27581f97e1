"""A dispatch: the filled form as it is written and dictated.

Start at `model.py`. `build` makes a dispatch from a scenario, with `wording` and `labels`.
`phrases` turns it into what a voice says, and `mistakes` plants errors in a read-back of it.
"""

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
