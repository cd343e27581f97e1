"""The tones that open a call, hand over the turn and close."""

import numpy as np

from addestramento.speech.audio import SAMPLE_RATE, Samples, join
from addestramento.speech.channel.presets import presets

# A little below the voice: a pure tone in a headset sounds louder than speech at the same level.
TONE_PEAK = 0.1
# A tone that starts or stops at once clicks.
FADE_S = 0.008


def tone(name: str) -> Samples:
    """`chiamata`, `turno` or `fine`."""
    return join(_beep(hertz, length_s) for hertz, length_s in presets("toni")[name])


def _beep(hertz: float, length_s: float) -> Samples:
    time = np.arange(round(length_s * SAMPLE_RATE)) / SAMPLE_RATE
    envelope = np.minimum(1, np.minimum(time, time[::-1]) / FADE_S)
    return np.asarray(TONE_PEAK * envelope * np.sin(2 * np.pi * hertz * time), np.float32)
