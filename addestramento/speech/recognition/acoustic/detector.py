"""Silero's speech detector, behind a gain control and backed by a plain measure of loudness."""

from collections import deque

import numpy as np
from numpy.typing import NDArray

from addestramento.speech.audio import SAMPLE_RATE, Samples
from addestramento.speech.recognition.acoustic.runtime import Network

# Silero's own framing: it judges 32 ms at a time, with the end of the frame before.
FRAME = 512
OVERLAP = 64
STATE_SHAPE = (1, 1, 128)
# Silero misses quiet speech, so the loudest recent frame is brought to this level (RMS).
TARGET_LEVEL = 0.1
# More gain would only raise the rounding noise of 16-bit audio.
MAX_GAIN = 300.0
# About 5 dB a second: slow against a pause, quick against a knock on the microphone.
RELEASE_PER_FRAME = 0.98

# On a noisy line Silero can miss a lone digit altogether. So a sound that rises this far over the
# noise of the last two seconds, and is not far under their strong sounds, may be speech too.
OVER_NOISE_DB = 3.0
UNDER_STRONG_DB = 15.0
NOISE_FRAMES = 64
NOISE_PERCENTILE = 25
# Not the peak: one shouted syllable or a pop would hide the rest of the sentence.
STRONG_PERCENTILE = 85
RISE_FRAMES = 3
MAYBE_SPEECH = 0.3
# Vowels are loudest here, and a cab's rumble and a line's hiss are mostly elsewhere.
VOWEL_BAND_HZ = (300, 2500)


class SpeechDetector:
    """The detector's memory of one stream."""

    def __init__(self, network: Network) -> None:
        self._network = network
        self._hidden = self._cell = np.zeros(STATE_SHAPE, np.float32)
        self._tail = np.zeros(OVERLAP, np.float32)
        self._level = 0.0
        self._powers: deque[float] = deque(maxlen=NOISE_FRAMES)

    def probabilities(self, samples: Samples) -> NDArray[np.float32]:
        """The chance of speech in each of the next frames; `samples` holds whole ones."""
        joined = np.concatenate([self._tail, samples])
        self._tail = joined[-OVERLAP:]
        frames = np.lib.stride_tricks.sliding_window_view(joined, OVERLAP + FRAME)[::FRAME]
        frames = frames - frames.mean(axis=1, keepdims=True)
        released = self._level * RELEASE_PER_FRAME ** len(frames)
        self._level = max(released, float(frames.std(axis=1).max()), TARGET_LEVEL / MAX_GAIN)
        speech, self._hidden, self._cell = self._network.run(
            input=frames * (TARGET_LEVEL / self._level), h=self._hidden, c=self._cell
        )
        return np.where(self._above_noise(frames), np.maximum(speech, MAYBE_SPEECH), speech)

    def _above_noise(self, frames: Samples) -> NDArray[np.bool_]:
        length = frames.shape[1]
        low, high = (hertz * length // SAMPLE_RATE for hertz in VOWEL_BAND_HZ)
        spectra = np.fft.rfft(frames * np.hanning(length))[:, low:high]
        self._powers.extend((np.abs(spectra) ** 2).sum(axis=1))
        powers = np.array(self._powers)
        noise, strong = np.percentile(powers, (NOISE_PERCENTILE, STRONG_PERCENTILE))
        threshold = max(noise * 10 ** (OVER_NOISE_DB / 10), strong / 10 ** (UNDER_STRONG_DB / 10))
        lasting = (
            np.convolve(powers > threshold, np.ones(RISE_FRAMES))[: len(powers)] == RISE_FRAMES
        )
        return np.asarray(lasting[-len(frames) :])
