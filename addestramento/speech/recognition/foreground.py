"""Adjusts the cost of the CTC blank to the loudness of the trainee's own voice.

A far softer voice in the pauses is someone else's. And where the trainee is plainly speaking,
the blank is penalised: in noise the model leans towards it.
"""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from addestramento.judge.transcript.sounds import MAX_COST_NATS, Costs

# The weight of the sounds against the words' costs. Every margin in nats is on this scale.
ACOUSTIC_SCALE = 1.2
# In dB under the trainee's strong syllables. Less would lose the soft end of a sentence; more
# lets the room's talk into the read-back.
BACKGROUND_DB, NATS_PER_DB = 10.0, 3.0
SPEAKING_DB, BLANK_PENALTY = 18.0, 2.5
PAUSE_DB = 20.0
_WORD_FRAMES = 12  # on each side
_STRONG_PERCENTILE = 90
_MEMORY_FRAMES = 500


class Foreground:
    """Tracks the trainee's level through one turn."""

    def __init__(self) -> None:
        self._levels: NDArray[np.float32] = np.zeros(0, dtype=np.float32)

    def costs(
        self, log_probs: NDArray[np.float32], levels: NDArray[np.float32]
    ) -> tuple[Costs, NDArray[np.bool_]]:
        """The costs to search, and which frames are a pause."""
        costs = ACOUSTIC_SCALE * (log_probs.max(axis=1, keepdims=True) - log_probs)
        self._levels = np.concatenate([self._levels, levels[costs[:, 0] > 0]])[-_MEMORY_FRAMES:]
        strong = np.percentile(self._levels if len(self._levels) else levels, _STRONG_PERCENTILE)
        padded = np.pad(levels, _WORD_FRAMES, mode="edge")
        peaks = sliding_window_view(padded, 2 * _WORD_FRAMES + 1).max(axis=1)
        adjusted = costs.copy()
        # What is soft may be ignored at no cost, but is not ruled out: it may be the trainee's.
        blank_discount = np.maximum(strong - peaks - BACKGROUND_DB, 0) * NATS_PER_DB
        adjusted[:, 0] = np.maximum(costs[:, 0] - blank_discount, 0)
        adjusted[:, 0] += (levels > strong - SPEAKING_DB) * BLANK_PENALTY
        adjusted -= adjusted.min(axis=1, keepdims=True)
        return np.minimum(adjusted, MAX_COST_NATS), levels < strong - PAUSE_DB
