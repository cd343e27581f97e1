"""One window of speech, kept so that it can be heard again."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from addestramento.judge.transcript import ClaimedWord, Latitude, Word
from addestramento.speech.recognition.acoustic import FRAME_S, AcousticSegment

# Across a shorter pause a word may lie in two windows, so the two are reheard as one.
MIN_CUT_PAUSE_S, MAX_JOINED_S = 0.2, 20.0


@dataclass(frozen=True, slots=True)
class EncodedWindow:
    """A stretch of the turn, and its encoder's states. What is outside `own_s` is context."""

    states: NDArray[np.float16]
    hidden: float
    span_s: tuple[float, float]
    own_s: tuple[float, float]

    @classmethod
    def of(cls, segment: AcousticSegment) -> "EncodedWindow":
        start_s = segment.start_s - segment.context_rows * FRAME_S
        span_s = (start_s, start_s + len(segment.states) * FRAME_S)
        own_s = (segment.start_s, segment.start_s + len(segment.log_probs) * FRAME_S)
        return cls(segment.states.astype(np.float16), segment.hidden, span_s, own_s)

    def runs_into(self, following: "EncodedWindow", heard: Sequence[Word]) -> bool:
        """Whether they were cut apart with no context, and yet in the middle of speech."""
        cut_s = self.span_s[1]
        if abs(following.span_s[0] - cut_s) > FRAME_S / 2:
            return False
        if following.span_s[1] - self.span_s[0] > MAX_JOINED_S:
            return False
        last_s = max((word.end_s for word in heard if word.start_s < cut_s), default=-math.inf)
        next_s = min((word.start_s for word in heard if word.end_s > cut_s), default=math.inf)
        return next_s - last_s < MIN_CUT_PAUSE_S

    def joined(self, following: "EncodedWindow") -> "EncodedWindow":
        """Both as one window."""
        states = np.concatenate([self.states, following.states])
        span_s, own_s = (self.span_s[0], following.span_s[1]), (self.own_s[0], following.own_s[1])
        return EncodedWindow(states, max(self.hidden, following.hidden), span_s, own_s)

    def in_whole_words(self, heard: Sequence[Word]) -> tuple[float, float]:
        """The span, with each word that lies across an end of it wholly in or wholly out."""
        start_s, end_s = self.span_s
        for word in heard:
            is_in = self.holds(word.middle_s)
            if word.start_s < self.span_s[0] < word.end_s:
                start_s = word.start_s if is_in else word.end_s
            if word.start_s < self.span_s[1] < word.end_s:
                end_s = word.end_s if is_in else word.start_s
        return start_s - FRAME_S / 2, end_s - FRAME_S / 2

    def holds(self, at_s: float) -> bool:
        return self.span_s[0] <= at_s < self.span_s[1]

    def claimed(self, claim: Sequence[ClaimedWord]) -> tuple[ClaimedWord, ...]:
        """The claim's words in the window. Those of the context are tried in their own window."""
        start_s, end_s = self.own_s
        return tuple(
            word if start_s <= word.at_s < end_s else replace(word, latitude=Latitude.UNTRIED)
            for word in claim
            if self.holds(word.at_s)
        )
