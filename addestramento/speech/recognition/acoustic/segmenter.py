"""Cuts a stream into windows of speech, at its pauses. Lengths are in the detector's frames."""

from collections import deque
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from addestramento.speech.audio import SAMPLE_RATE, Samples
from addestramento.speech.recognition.acoustic.detector import FRAME

# Far under Silero's usual 0.5: a lost digit fails a trainee, while noise let through costs only
# time, since the head has learnt to leave it blank.
SPEECH_PROBABILITY = 0.2
# Only sure speech sets the trainee's level, or a passing train would.
SURE_PROBABILITY = 0.6


def _frames(seconds: float) -> int:
    return round(seconds * SAMPLE_RATE / FRAME)


# Kept on each side of speech, as the detector is late on soft beginnings. A pause twice as long
# closes the window.
PADDING = _frames(0.45)
# Longer than the closure of a double consonant, so never inside a word.
SHORT_PAUSE = _frames(0.3)
# Longer windows give the encoder more to go by; shorter ones leave less to do at the end.
WANTED_LENGTH = _frames(4)
MAX_LENGTH = _frames(10)
# Speech with no pause is cut where it is quietest, and each side hears this much of the other.
CONTEXT = _frames(0.6)
QUIET_SPAN = _frames(0.16)

# A window whose peak is this far under the trainee's strong syllables is someone else in the room.
# It comes to a voice about 12 dB softer; any less, and the trainee's own soft words would go.
BACKGROUND_DB = 8.0
STRONG_PERCENTILE = 85
# A cough is too short to set the trainee's level, and a level that is not kept up is forgotten.
LEVEL_EVIDENCE = _frames(1)
LEVEL_MEMORY = _frames(30)


@dataclass(frozen=True, slots=True)
class Window:
    """Audio to encode. Positions are samples of the stream; what is outside `own` is context."""

    start: int
    samples: Samples
    own: range


@dataclass(frozen=True, slots=True)
class _Frame:
    samples: Samples
    level_db: float
    surely_speech: bool


def decibels(frames: Samples) -> NDArray[np.float32]:
    """The level of each frame in dBFS, without any steady offset; silence is -120."""
    return np.asarray(10 * np.log10(frames.var(axis=-1) + 1e-12), np.float32)


class Segmenter:
    """Gathers one stream's frames into windows, and drops those of softer voices nearby."""

    def __init__(self) -> None:
        self._held: list[_Frame] = []
        self._position = 0  # of the first frame held
        self._context = 0  # held frames that belong to the window before
        self._pause: int | None = None  # frames since speech; None while no window is open
        self._voice: deque[tuple[int, float]] = deque()  # position and level of kept speech

    def push(self, samples: Samples, probability: float) -> list[Window]:
        """Take one frame, and give the window that it completes, if any."""
        speech = probability >= SPEECH_PROBABILITY
        self._held.append(
            _Frame(samples, float(decibels(samples)), probability >= SURE_PROBABILITY)
        )
        held, pause = len(self._held), self._pause
        if pause is None and not speech:
            self._drop(max(held - PADDING, 0))
            return []
        self._pause = 0 if speech or pause is None else pause + 1
        if self._pause >= 2 * PADDING:
            return self.close()
        if not speech:
            return []
        pause = pause or 0
        long_enough = held - pause >= WANTED_LENGTH
        if pause >= SHORT_PAUSE and long_enough:
            return self._cut(self._quietest(held - pause, held - QUIET_SPAN // 2), context=0)
        if held >= MAX_LENGTH:
            return self._cut(self._quietest(WANTED_LENGTH, held - CONTEXT), context=CONTEXT)
        return []

    def close(self) -> list[Window]:
        """End the open window, if there is one."""
        if self._pause is None:
            return []
        end = len(self._held) - max(self._pause - PADDING, 0)
        self._pause = None
        return self._cut(end, context=0)

    def _quietest(self, first: int, stop: int) -> int:
        powers = 10 ** (np.array([frame.level_db for frame in self._held[first:stop]]) / 10)
        smoothed = np.convolve(powers, np.ones(QUIET_SPAN), "valid")
        return first + int(smoothed.argmin()) + QUIET_SPAN // 2

    def _cut(self, end: int, context: int) -> list[Window]:
        start = self._position * FRAME
        window = Window(
            start,
            np.concatenate([frame.samples for frame in self._held[: end + context]]),
            range(start + self._context * FRAME, start + end * FRAME),
        )
        kept = self._is_the_trainee(self._held[self._context : end])
        self._drop(end - context)
        self._context = context
        return [window] if kept else []

    def _drop(self, frames: int) -> None:
        del self._held[:frames]
        self._position += frames

    def _is_the_trainee(self, frames: list[_Frame]) -> bool:
        while self._voice and self._voice[0][0] < self._position - LEVEL_MEMORY:
            self._voice.popleft()
        if len(self._voice) >= LEVEL_EVIDENCE:
            strong = np.percentile([level for _, level in self._voice], STRONG_PERCENTILE)
            if max(frame.level_db for frame in frames) < strong - BACKGROUND_DB:
                return False
        self._voice.extend(
            (self._position, frame.level_db) for frame in frames if frame.surely_speech
        )
        return True
