"""Loudness, in dB below full scale (RMS)."""

import numpy as np
from numpy.typing import NDArray

from addestramento.speech.audio.samples import SAMPLE_RATE, Samples

FRAME = SAMPLE_RATE // 50
FRAME_S = FRAME / SAMPLE_RATE
# The level given to digital silence: about the smallest step of a 16-bit recording.
FLOOR_DB = -90.0
# The level of every synthetic voice. It leaves room for the peaks, and for noise on top.
VOICE_DB = -22.0
# Frames this far below the loudest are pauses. Any closer, and weak consonants would be too.
ACTIVE_RANGE_DB = 30.0
# Trimming is more careful still, since an initial "s" or "f" can be very faint.
TRIM_RANGE_DB = 45.0
TRIM_MARGIN = FRAME * 2


def amplitude(db: float) -> float:
    """The factor by which a gain of `db` multiplies the samples."""
    return float(10 ** (db / 20))


def level_db(samples: Samples) -> float:
    """The level of the whole, less any constant offset."""
    return float(decibels(samples.var(dtype=np.float64))) if len(samples) else FLOOR_DB


def frames(samples: Samples) -> Samples:
    """One row for each whole 20 ms."""
    return samples[: len(samples) // FRAME * FRAME].reshape(-1, FRAME)


def frame_levels_db(samples: Samples) -> NDArray[np.float64]:
    """The level of each 20 ms frame, over all frequencies."""
    return decibels(frames(samples).var(axis=1, dtype=np.float64))


def voice_band_spectra(samples: Samples) -> NDArray[np.float64]:
    """Each frame's power by frequency, from 200 to 4000 Hz: above mains hum and rumble."""
    window = np.hanning(FRAME)
    hertz = np.fft.rfftfreq(FRAME, 1 / SAMPLE_RATE)
    spectra = np.fft.rfft(frames(samples) * window)[:, (hertz >= 200) & (hertz <= 4000)]
    return np.asarray(2 * np.abs(spectra) ** 2 / (FRAME * (window**2).sum()), np.float64)


def voice_band_levels_db(samples: Samples) -> NDArray[np.float64]:
    """The level of each 20 ms frame, without hum and hiss."""
    return decibels(voice_band_spectra(samples).sum(axis=1))


def speech_level_db(samples: Samples) -> float:
    """The level while there is speech, so that pauses do not lower it."""
    levels = frame_levels_db(samples)
    if not len(levels):
        return level_db(samples)
    active = levels[levels >= levels.max() - ACTIVE_RANGE_DB]
    return float(decibels(np.mean(10 ** (active / 10))))


def trim(samples: Samples) -> Samples:
    """Without the silence before and after."""
    levels = frame_levels_db(samples)
    sounding = np.flatnonzero(levels > max(levels.max(initial=FLOOR_DB) - TRIM_RANGE_DB, FLOOR_DB))
    if not len(sounding):
        return samples[:0]
    start = max(0, sounding[0] * FRAME - TRIM_MARGIN)
    return samples[start : (sounding[-1] + 1) * FRAME + TRIM_MARGIN]


def decibels(power: NDArray[np.float64] | np.floating) -> NDArray[np.float64]:
    """Power as a level, never under `FLOOR_DB`."""
    return np.asarray(np.maximum(10 * np.log10(power + 1e-20), FLOOR_DB), np.float64)
