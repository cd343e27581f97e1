"""A filled form as rows of print and ink, for the transmitter's desk and for verdicts."""

from dataclasses import dataclass
from itertools import groupby

from addestramento.paperwork.dispatch import Dispatch, Part, Piece


@dataclass(frozen=True, slots=True)
class Run:
    text: str
    field: str  # of a blank; empty for print
    present: bool


@dataclass(frozen=True, slots=True)
class FilledRow:
    part: Part
    runs: tuple[Run, ...]
    printed: bool  # a prescription with its box

    @property
    def area(self) -> str:
        return self.part.area

    @property
    def group(self) -> str:
        return self.part.group


def filled_rows(dispatch: Dispatch) -> list[FilledRow]:
    boxes = any(not part.dictated and part.number for part in dispatch.parts)
    return [
        FilledRow(part, _runs(part), boxes and part.id.startswith("prescrizioni."))
        for part in dispatch.parts
    ]


def _runs(part: Part) -> tuple[Run, ...]:
    def source(piece: Piece) -> tuple[str, bool]:
        return piece.field if piece.blank else "", piece.present

    return tuple(
        Run("".join(piece.text for piece in pieces), field, present)
        for (field, present), pieces in groupby(part.pieces, source)
    )
