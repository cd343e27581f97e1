"""When a hands-free turn is over. Pure: time is counted in the samples that it is fed."""

from collections import deque
from collections.abc import Callable
from enum import Enum

import numpy as np
from numpy.typing import NDArray

from addestramento.speech.audio import Samples, join, silence
from addestramento.speech.audio.levels import FRAME, FRAME_S, decibels, voice_band_spectra

# A trainee may write for this long before they begin to speak.
NO_SPEECH_S = 120.0
# The longest form, read slowly, takes about three minutes.
MAX_TURN_S = 300.0
# The background is the quiet end of the last seconds. A shorter memory would take steady speech for
# background; a longer one would take a fan that has just started for speech.
BACKGROUND_FRAMES = round(4 / FRAME_S)
BACKGROUND_SHARE = 0.2
# Higher would miss a soft voice in a noisy room; lower would let noise hold the turn open.
SPEECH_MARGIN_DB = 8.0
QUIETEST_SPEECH_DB = -62.0
# A fainter sound is speech if one frequency stands this far out, as a vowel's harmonics do. Noise
# that swells or knocks raises all frequencies together, and by chance reaches about 10 dB.
FAINT_MARGIN_DB = 2.0
HARMONIC_DB = 12.0
# Until then the background is known too roughly to compare frequency by frequency.
SETTLING_FRAMES = round(1 / FRAME_S)
# A click or a knock fills two or three frames in a row; the shortest word fills more.
WINDOW_FRAMES = 10
SPEECH_FRAMES = 5


class Ending(Enum):
    """Why the recording of a turn stopped."""

    KEY = "key"
    PAUSE = "pause"
    NO_SPEECH = "no_speech"
    TOO_LONG = "too_long"
    DEVICE_LOST = "device_lost"


class Endpointer:
    """Follows one turn. `silence_timeout_s` says how many seconds of silence would end it now."""

    def __init__(
        self,
        silence_timeout_s: Callable[[], float],
        no_speech_s: float = NO_SPEECH_S,
        max_s: float = MAX_TURN_S,
    ) -> None:
        self._silence_timeout_s = silence_timeout_s
        self._no_speech_s = no_speech_s
        self._max_s = max_s
        self._rest = silence(0)
        self._spectra: deque[NDArray[np.float64]] = deque(maxlen=BACKGROUND_FRAMES)
        self._loud: deque[bool] = deque([False], maxlen=WINDOW_FRAMES)
        self._elapsed_s = 0.0
        self._last_speech_s: float | None = None

    def feed(self, block: Samples) -> Ending | None:
        """Why the turn is over at the end of this block, if it is."""
        samples = join([self._rest, block])
        self._rest = samples[len(samples) // FRAME * FRAME :]
        for spectrum in voice_band_spectra(samples):
            self._add_frame(spectrum)
        return self._ending()

    def _add_frame(self, spectrum: NDArray[np.float64]) -> None:
        self._elapsed_s += FRAME_S
        self._spectra.append(spectrum)
        loud = _is_above_background(spectrum, np.array(self._spectra))
        self._loud.append(loud)
        if loud and sum(self._loud) >= SPEECH_FRAMES:
            self._last_speech_s = self._elapsed_s

    def _ending(self) -> Ending | None:
        if self._elapsed_s >= self._max_s:
            return Ending.TOO_LONG
        if self._loud[-1]:
            return None  # perhaps the start of a word
        if self._last_speech_s is None:
            return Ending.NO_SPEECH if self._elapsed_s >= self._no_speech_s else None
        silent_s = self._elapsed_s - self._last_speech_s
        return Ending.PAUSE if silent_s >= self._silence_timeout_s() else None


def _is_above_background(spectrum: NDArray[np.float64], recent: NDArray[np.float64]) -> bool:
    level = decibels(spectrum.sum())
    if level <= QUIETEST_SPEECH_DB:
        return False
    quietest = recent.sum(axis=1).argsort()[: 1 + int(len(recent) * BACKGROUND_SHARE)]
    background = recent[quietest].mean(axis=0)
    margin = level - decibels(background.sum())
    if margin > SPEECH_MARGIN_DB:
        return True
    if len(recent) < SETTLING_FRAMES:
        return False
    rise = decibels(spectrum / (background + 1e-15))
    has_harmonic = rise.max() - np.median(rise) > HARMONIC_DB
    return bool(margin > FAINT_MARGIN_DB and has_harmonic)
