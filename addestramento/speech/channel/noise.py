"""Synthesized noise, so that no recording has to be shipped or licensed."""

from typing import Literal

import numpy as np
from numpy.typing import NDArray

from addestramento.speech.audio import SAMPLE_RATE, Samples

NoiseKind = Literal["bianco", "rosa", "cabina"]

# The whine of traction motors and gears: (Hz, height over the rolling noise).
CAB_WHINES = ((310, 4.0), (620, 5.0), (1240, 4.0), (1860, 2.5))
# Two axles of a bogie over a rail joint, and the time to the next joint.
AXLE_GAP_S = 0.13
JOINT_GAP_S = 1.4


def noise(length: int, kind: NoiseKind, rng: np.random.Generator) -> Samples:
    """`length` samples, whose power is about 1."""
    size = fast_length(max(length, SAMPLE_RATE))
    hertz = np.fft.rfftfreq(size, 1 / SAMPLE_RATE)
    shaped = np.fft.irfft(np.fft.rfft(rng.standard_normal(size)) * _spectrum(kind, hertz), size)
    if kind == "cabina":
        shaped *= _rail_joints(size, rng)
    return np.asarray(shaped[:length] / shaped.std(), np.float32)


def fast_length(length: int) -> int:
    """The next power of two: a transform of an awkward length is many times slower."""
    return 1 << length.bit_length()


def _spectrum(kind: NoiseKind, hertz: NDArray[np.floating]) -> NDArray[np.floating]:
    if kind == "bianco":
        return np.ones_like(hertz)
    audible = np.minimum(1, hertz / 50) ** 2
    if kind == "rosa":
        return np.asarray(audible / np.sqrt(np.maximum(hertz, 50)))
    whine = sum(height / (1 + ((hertz - at) / 6) ** 2) for at, height in CAB_WHINES)
    return np.asarray(audible * (1 + whine) / np.hypot(1, hertz / 250))


def _rail_joints(size: int, rng: np.random.Generator) -> NDArray[np.float64]:
    time = np.arange(size) / SAMPLE_RATE + rng.uniform(0, JOINT_GAP_S)
    knocks = sum(np.exp(-((time - delay) % JOINT_GAP_S) / 0.03) for delay in (0, AXLE_GAP_S))
    return np.asarray(1 + 1.2 * knocks)
