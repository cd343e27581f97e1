"""The phoneme evidence of a turn, and how well a phoneme sequence fits a stretch of it."""

import base64
import zlib
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from addestramento.italian.phonemes import PHONEMES, merged

Costs = NDArray[np.float32]  # frames by symbols, blank first: nats below the frame's best symbol

SYMBOLS = len(PHONEMES) + 1
STEP_NATS = 0.1
MAX_COST_NATS = 25.5
NO_FIT = 1e4

_CODES = np.zeros(128, dtype=np.intp)
_CODES[[ord(phoneme) for phoneme in PHONEMES]] = np.arange(1, SYMBOLS)
_PADDING = np.array([[0.0] + [NO_FIT] * len(PHONEMES)], dtype=np.float32)


class Hypothesis(NamedTuple):
    """A phoneme sequence to be scored against a range of frames."""

    phonemes: str
    first: int  # frames, from first up to end
    end: int


@dataclass(frozen=True, slots=True)
class Sounds:
    """Frame times and costs, packed as text so that a stored turn is judged as the live one."""

    packed: str

    @classmethod
    def of(cls, times_s: NDArray[np.float64], costs: Costs) -> "Sounds":
        """Quantise and compress a recogniser's frame times and costs."""
        centiseconds = np.diff(np.round(times_s * 100), prepend=0).astype("<i4")
        steps = np.round(np.minimum(costs, MAX_COST_NATS) / STEP_NATS).astype(np.uint8)
        raw = zlib.compress(centiseconds.tobytes() + steps.tobytes(), 1)
        return cls(base64.b64encode(raw).decode("ascii"))

    def unpack(self) -> tuple[NDArray[np.float64], Costs]:
        """The frame times in seconds and the costs in nats, as they were quantised."""
        raw = zlib.decompress(base64.b64decode(self.packed))
        frames = len(raw) // (4 + SYMBOLS)
        times_s = np.cumsum(np.frombuffer(raw, "<i4", frames)) / 100
        steps = np.frombuffer(raw, np.uint8, offset=4 * frames).reshape(frames, SYMBOLS)
        return times_s, steps.astype(np.float32) * np.float32(STEP_NATS)


def labels_of(rows: Sequence[str]) -> NDArray[np.intp]:
    """Each sequence's columns in the costs, padded with the blank's to one past the longest."""
    width = max(map(len, rows)) + 1
    text = "".join(row.ljust(width, "\0") for row in rows).encode("ascii")
    return _CODES[np.frombuffer(text, np.uint8)].reshape(len(rows), width)


def misfits(costs: Costs, trials: Sequence[Hypothesis]) -> NDArray[np.float32]:
    """The nats by which each hypothesis's best CTC path falls short of the free phoneme path.

    A phoneme may sound again after a blank, since doubled sounds are one in this inventory.
    """
    rows = [merged(trial.phonemes) for trial in trials]
    sizes = np.array([len(row) for row in rows])
    labels = labels_of(rows)
    first, end = np.array([trial[1:] for trial in trials]).T
    low, high = int(first.min()), int(end.max())
    table = np.concatenate([costs[low:high], _PADDING]).ravel()

    # said[:, i] is in phoneme i; paused[:, i] is in the blank before it.
    said = np.full(labels.shape, NO_FIT, dtype=np.float32)
    paused = said.copy()
    paused[:, 0] = 0
    for step in range(int((end - first).max())):
        frames = np.where(first + step < end, first + step - low, high - low)[:, None] * SYMBOLS
        entering = np.minimum(said, paused)
        np.minimum(entering[:, 1:], said[:, :-1], out=entering[:, 1:])
        np.minimum(entering[:, :-1], paused[:, 1:], out=entering[:, :-1])
        np.minimum(paused[:, 1:], said[:, :-1], out=paused[:, 1:])
        paused += table[frames]
        said = entering + table[frames + labels]
    each = np.arange(len(rows))
    last = np.where(sizes > 0, said[each, sizes - 1], NO_FIT)
    best: NDArray[np.float32] = np.minimum(np.minimum(paused[each, sizes], last), NO_FIT)
    return best


class Lattice:
    """The costs of all the ways to lay some words on the frames, by word boundary and by frame."""

    def __init__(self, costs: Costs, words: Sequence[str]) -> None:
        """`words` are rows of phonemes."""
        row = merged("".join(words))
        forward, backward = _forward(costs, row), _forward(costs[::-1], row[::-1])[::-1]
        boundaries = range(len(words) + 1)
        # A phoneme that two words share belongs to whichever of them is asked about.
        said = [len(merged("".join(words[:at]))) for at in boundaries]
        left = [len(merged("".join(words[at:]))) for at in boundaries]
        # At [k, t]: the first t frames say the first k words; the other frames say the rest.
        self.before: Costs = forward[:, said].T
        self.after: Costs = backward[:, left].T
        self.misfit = float(forward[-1, -1])
        self._through = self.before + backward[:, [len(row) - size for size in said]].T

    def frames(self) -> list[range]:
        """Where each word lies on the best path."""
        gaps = [np.flatnonzero(costs <= costs.min() + STEP_NATS / 2) for costs in self._through]
        return [range(min(gap[-1], end[0] - 1), end[0]) for gap, end in pairwise(gaps)]


def _forward(costs: Costs, row: str) -> Costs:
    """The least cost of the first t frames saying the first i phonemes, by t and i."""
    emitted = costs[:, labels_of([row])[0, :-1]]
    table = np.full((len(costs) + 1, len(row) + 1), NO_FIT, dtype=np.float32)
    table[0, 0] = 0
    for frame, (blank, each) in enumerate(zip(costs[:, 0], emitted, strict=True)):
        here = table[frame]
        table[frame + 1] = here + blank
        sounded = np.minimum(here[1:], here[:-1]) + each
        np.minimum(table[frame + 1, 1:], sounded, out=table[frame + 1, 1:])
    return table
