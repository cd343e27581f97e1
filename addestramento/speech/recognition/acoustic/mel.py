"""Whisper's log-mel spectrogram: 80 bands, a hundred frames a second."""

from functools import cache

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from addestramento.speech.audio import SAMPLE_RATE, Samples

BANDS = 80
WINDOW = 400
HOP = 160
# Whisper keeps 80 dB under the loudest cell.
RANGE_BELS = 8.0
# Every segment is brought to this level, so that the microphone's gain does not matter. The
# level is that of the loudest frames but a few, which a click cannot set.
LEVEL_FRAMES = 12
LEVEL_POWER = 6.0
# From 300 to 2,500 Hz, where vowels are loudest and which every line carries.
VOWEL_BANDS = slice(8, 50)
# In rows of 20 ms: the row alone, its syllable and its word.
LOUDNESS_SPANS = (1, 11, 31)
LOUDNESS_FLOOR_BELS = -4.0
# A band is wholly heard when its peaks stand so far above its floor. The Speech Intelligibility
# Index asks for 3 bels, which would not tell a class from a quiet room. These percentiles of the
# band's frames are the two.
AUDIBLE_BELS, FLOOR_AND_PEAK = 4.0, (10, 98)


def log_mel(samples: Samples) -> NDArray[np.float32]:
    """Shape (bands, frames), the same at any gain."""
    padded = np.pad(samples - samples.mean(), WINDOW // 2)
    frames = sliding_window_view(padded, WINDOW)[::HOP][:-1]
    spectrum = np.fft.rfft(frames * np.hanning(WINDOW + 1)[:-1].astype(np.float32))
    # einsum keeps off the BLAS threads, which would spin against the encoder's.
    power = np.einsum("bf,tf->bt", _filters(), spectrum.real**2 + spectrum.imag**2)
    level = float(np.sort(power.sum(axis=0))[-LEVEL_FRAMES:][0])
    bels = np.log10(np.maximum(power * (LEVEL_POWER / max(level, 1e-12)), 1e-10))
    scaled: NDArray[np.float32] = (np.maximum(bels, bels.max() - RANGE_BELS) + 4) / 4
    return scaled.astype(np.float32)


def loudness(mel: NDArray[np.float32]) -> NDArray[np.float32]:
    """Shape (rows, spans): the peak level around each pair of frames, in bels over the strong ones.

    Whisper is built to hear a soft voice as well as a loud one. The head needs the difference,
    to tell the trainee from the class behind.
    """
    bels = np.log10((10 ** (4 * mel[VOWEL_BANDS] - 4)).sum(axis=0))
    bels = np.maximum(bels - np.sort(bels)[-LEVEL_FRAMES:][0], LOUDNESS_FLOOR_BELS)
    rows = np.maximum.reduceat(bels, np.arange(0, len(bels), 2))
    peaks = [
        sliding_window_view(np.pad(rows, span // 2, "edge"), span).max(axis=1)
        for span in LOUDNESS_SPANS
    ]
    return np.stack(peaks, axis=1, dtype=np.float32)


def hidden_share(mel: NDArray[np.float32]) -> float:
    """How much of the speech's spectrum is cut off or under noise: half on a noisy telephone."""
    floors, peaks = np.percentile(4 * mel, FLOOR_AND_PEAK, axis=1)
    return float(1 - np.minimum((peaks - floors) / AUDIBLE_BELS, 1).mean())


@cache
def _filters() -> NDArray[np.float32]:
    """Triangles of equal area on Slaney's scale: linear to 1 kHz, logarithmic above."""
    step = np.log(6.4) / 27
    mels = np.linspace(0, 15 + np.log(SAMPLE_RATE / 2 / 1000) / step, BANDS + 2)
    edges = np.where(mels < 15, mels * 200 / 3, 1000 * np.exp(step * (mels - 15)))[:, None]
    low, centre, high = edges[:-2], edges[1:-1], edges[2:]
    hertz = np.fft.rfftfreq(WINDOW, 1 / SAMPLE_RATE)
    triangles = np.minimum((hertz - low) / (centre - low), (high - hertz) / (high - centre))
    return np.asarray(np.maximum(triangles, 0) * 2 / (high - low), dtype=np.float32)
