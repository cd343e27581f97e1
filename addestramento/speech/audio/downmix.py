"""Many channels into one, without losing the voice."""

import numpy as np

from addestramento.speech.audio.samples import Samples

# A channel this much weaker than the strongest (20 dB) is an unused input, and would only halve
# the level and add hiss.
DEAD_CHANNEL_POWER = 0.01
# Floating-point files may overshoot a little. Far past that, they are on the scale of integers.
MAX_OVERSHOOT = 4.0


class Downmix:
    """Channel weights taken from the whole recording, so that one set serves from start to end."""

    def __init__(self, channels: int) -> None:
        self.frames = 0
        self._covariance = np.zeros((channels, channels))

    def accumulate(self, block: Samples) -> None:
        """Add a block of frames by channels to the statistics."""
        centred = block - block.mean(axis=0, dtype=np.float64)
        self._covariance += centred.T @ centred
        self.frames += len(block)

    def weights(self) -> Samples:
        """The mean of the live channels, each turned to agree in phase with the strongest."""
        power = self._covariance.diagonal()
        strongest = int(power.argmax())
        live = power >= power[strongest] * DEAD_CHANNEL_POWER
        signs = np.where(self._covariance[strongest] < 0, -1, 1)
        overshoots = power[strongest] > self.frames * MAX_OVERSHOOT**2
        full_scale = 32768 if overshoots else 1
        return np.asarray(signs * live / live.sum() / full_scale, np.float32)
