"""Audio as the stages pass it on: mono float32 samples at one rate."""

from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

SAMPLE_RATE = 16_000

Samples = NDArray[np.float32]


def silence(seconds: float) -> Samples:
    """Zeros for that long; none for a negative length."""
    return np.zeros(max(0, round(seconds * SAMPLE_RATE)), np.float32)


def seconds(samples: Samples) -> float:
    """How long the samples last."""
    return len(samples) / SAMPLE_RATE


def join(chunks: Iterable[Samples]) -> Samples:
    """The chunks end to end; no chunks give no samples."""
    return np.concatenate([silence(0), *chunks], dtype=np.float32)


def to_pcm(samples: Samples) -> NDArray[np.int16]:
    """16-bit samples. What is past full scale is clipped, where a cast would wrap it round."""
    scaled = np.rint(np.nan_to_num(samples).clip(-1, 1) * 32768)
    pcm: NDArray[np.int16] = np.minimum(scaled, 32767).astype("<i2")
    return pcm


def from_pcm(data: bytes) -> Samples:
    """Little-endian 16-bit bytes as samples."""
    return np.frombuffer(data, "<i2").astype(np.float32) / np.float32(32768)
