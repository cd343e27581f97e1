"""Both sides' audio, kept in the database as FLAC."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum
from typing import TYPE_CHECKING, Protocol

import sqlalchemy as sa

from addestramento.school.records.database import Database, now
from addestramento.school.records.schema import audio
from addestramento.school.records.sealing import sha256
from addestramento.school.records.stored import dump, restore

if TYPE_CHECKING:
    from addestramento.speech.audio import Samples

# Heard round a field, because word times are rough and a bare digit is hard to judge.
MARGIN_S = 0.4


class Side(StrEnum):
    """Whose voice a recording holds. The values are stored."""

    TRAINEE = "allievo"
    SIMULATOR = "simulatore"


class TimeRange(Protocol):
    """Anything that begins and ends within a recording."""

    @property
    def start_s(self) -> float: ...
    @property
    def end_s(self) -> float: ...


class MarkLike(TimeRange, Protocol):
    """What the speaker reports of a phrase, before it is stored as an `AudioMark`."""

    @property
    def part(self) -> str | None: ...
    @property
    def field(self) -> str | None: ...


@dataclass(frozen=True, slots=True)
class AudioMark:
    """Where a part or a field lies in the simulator's audio, so that it can be replayed."""

    part: str | None
    field: str | None
    start_s: float
    end_s: float


@dataclass(frozen=True, slots=True)
class Clip:
    """A stored recording's description, without its audio."""

    number: int  # the turn; for the simulator, the turn that it answers, and 0 for the opening
    side: Side
    marks: tuple[AudioMark, ...]
    erased: bool


def row_of(
    call_id: int, number: int, side: Side, samples: "Samples", marks: Iterable[MarkLike] = ()
) -> dict[str, object]:
    """Encoded before the transaction opens, so that other writers do not wait for it."""
    from addestramento.speech.audio import encode

    data = encode(samples, "flac")
    plain = tuple(AudioMark(mark.part, mark.field, mark.start_s, mark.end_s) for mark in marks)
    key = {"call_id": call_id, "number": number, "side": side, "at": now()}
    return {
        **key,
        "sha256": sha256(data),
        "marks": dump(tuple[AudioMark, ...], plain),
        "flac": data,
    }


def flac(db: Database, call_id: int, number: int, side: Side) -> bytes | None:
    """None for a typed turn, and for audio that has been erased."""
    if not 0 <= number < 2**31:
        return None
    query = sa.select(audio.c.flac).filter_by(call_id=call_id, number=number, side=side)
    with db.read() as conn:
        data: bytes | None = conn.scalar(query)
    return data


def clips(db: Database, call_id: int) -> list[Clip]:
    """In the order in which they were heard."""
    query = sa.select(audio.c.number, audio.c.side, audio.c.marks, audio.c.erased_at)
    with db.read() as conn:
        rows = conn.execute(query.filter_by(call_id=call_id).order_by("number", "side")).all()
    return [
        Clip(number, Side(side), restore(tuple[AudioMark, ...], marks), erased_at is not None)
        for number, side, marks, erased_at in rows
    ]


def said(db: Database, call_id: int, turn: int, span: TimeRange | None = None) -> "Samples | None":
    """What the trainee said in a turn: all of it, or round one field."""
    return _cut(flac(db, call_id, turn, Side.TRAINEE), span)


def dictated(db: Database, call_id: int, field: str) -> "Samples | None":
    """The first time that the simulator said a field, or the part that has this id."""
    for clip in clips(db, call_id):
        if marks := [mark for mark in clip.marks if field in (mark.field, mark.part)]:
            same = [mark for mark in marks if mark.part == marks[0].part]
            whole = AudioMark(None, field, same[0].start_s, same[-1].end_s)
            return _cut(flac(db, call_id, clip.number, clip.side), whole)
    return None


def _cut(data: bytes | None, span: TimeRange | None) -> "Samples | None":
    from addestramento.speech.audio import SAMPLE_RATE, decode

    if data is None:
        return None
    samples = decode(data)
    if span is None:
        return samples
    start = max(0, int((span.start_s - MARGIN_S) * SAMPLE_RATE))
    return samples[start : int((span.end_s + MARGIN_S) * SAMPLE_RATE)]
