"""Sounds that are not speech. Each is drawn anew, at unit power."""

import numpy as np
from numpy.random import Generator
from scipy import fft, signal

from addestramento.speech.audio import SAMPLE_RATE, Samples


def steady(length: int, rng: Generator) -> Samples:
    """Hiss, rumble or hum, sometimes swelling and fading."""
    time = np.arange(length) / SAMPLE_RATE
    sound = coloured(length, rng.choice([0, 0, 0.5, 0.5, rng.uniform(-0.3, 1.1)]), rng)
    if rng.random() < 0.2:
        pitch = rng.choice([50, 100, rng.uniform(30, 400)])
        for harmonic in range(1, 8):
            sound = sound + rng.random() ** 2 * 2 * np.sin(2 * np.pi * pitch * harmonic * time)
    if rng.random() < 0.25:
        sound = sound * (1 + rng.uniform(0.2, 0.8) * np.sin(time * rng.uniform(1, 30)))
    return unit(sound)


def event(rng: Generator) -> Samples:
    """One cough, breath, knock, click or beep."""
    return unit(rng.choice([_cough, _cough, _breath, _breath, _click, _click, _beep])(rng))


def coloured(length: int, slope: float, rng: Generator) -> Samples:
    size = fft.next_fast_len(length, real=True)
    hertz = np.maximum(fft.rfftfreq(size, 1 / SAMPLE_RATE), 60)
    spectrum = fft.rfft(rng.standard_normal(size, np.float32)) * hertz**-slope
    return unit(fft.irfft(spectrum * ripple(hertz, 3, rng), size)[:length])


def ripple(hertz: np.ndarray, depth_db: float, rng: Generator) -> np.ndarray:
    """A smooth random frequency response."""
    knots = [0, 150, 300, 600, 1000, 1600, 2400, 3400, 4600, 6000, 8000]
    return 10 ** (np.interp(hertz, knots, rng.normal(0, depth_db, len(knots))) / 20)


def down(least_db: float, most_db: float, rng: Generator) -> float:
    """A gain that lowers a sound by a random number of decibels."""
    return 10 ** (-rng.uniform(least_db, most_db) / 20)


def unit(sound: np.ndarray) -> Samples:
    return (sound / max(np.sqrt(np.mean(sound**2)), 1e-9)).astype(np.float32)


def _time(shortest_s: float, longest_s: float, rng: Generator) -> np.ndarray:
    return np.arange(int(rng.uniform(shortest_s, longest_s) * SAMPLE_RATE)) / SAMPLE_RATE


def _throat(source: np.ndarray, rng: Generator) -> np.ndarray:
    bands = ((300, 900), (1100, 2000), (2200, 4000))
    peaks = (signal.iirpeak(rng.uniform(*band), rng.uniform(2, 7), SAMPLE_RATE) for band in bands)
    return sum(rng.random() * signal.lfilter(*peak, source) for peak in peaks)


def _cough(rng: Generator) -> np.ndarray:
    time = _time(0.2, 0.45, rng)
    pitch = rng.uniform(120, 350) * (1 - time) * (1 + 0.3 * rng.standard_normal(len(time)))
    voicing = rng.uniform(0, 1.2) * signal.sawtooth(2 * np.pi * np.cumsum(pitch) / SAMPLE_RATE)
    burst = _throat(rng.standard_normal(len(time)) + voicing, rng)
    burst *= np.minimum(time / 0.01, 1) * np.exp(-time / rng.uniform(0.04, 0.14))
    return np.tile(burst, rng.integers(1, 4))


def _breath(rng: Generator) -> np.ndarray:
    length = len(_time(0.2, 0.8, rng))
    return _throat(rng.standard_normal(length), rng) * np.hanning(length)


def _click(rng: Generator) -> np.ndarray:
    time = _time(0.05, 0.25, rng)
    return coloured(len(time), rng.uniform(0, 1.5), rng) * np.exp(-time / rng.uniform(0.001, 0.04))


def _beep(rng: Generator) -> np.ndarray:
    time = _time(0.08, 0.8, rng)
    return sum(np.sin(2 * np.pi * rng.uniform(300, 2500) * time) for _ in range(rng.integers(1, 3)))
