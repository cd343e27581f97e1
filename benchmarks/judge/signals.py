"""A change of tempo that keeps the pitch, and sounds that are not speech."""

import numpy as np

from addestramento.speech.audio import SAMPLE_RATE, Samples, silence
from addestramento.speech.audio.levels import level_db
from addestramento.speech.channel import effects
from addestramento.speech.channel.noise import NoiseKind, noise

DINS = ("silence", "room tone", "white noise", "cab noise", "cough")
_NOISES: dict[str, tuple[NoiseKind, float]] = {
    "room tone": ("rosa", -60),
    "white noise": ("bianco", -30),
    "cab noise": ("cabina", -25),
}
_HOP = SAMPLE_RATE * 15 // 1000
# Half the pitch period of a deep voice, and a little more.
_SEARCH = SAMPLE_RATE * 8 // 1000


def at_tempo(samples: Samples, tempo: float) -> Samples:
    """Overlap and add, taking each grain from where it best continues the last (WSOLA)."""
    if tempo == 1:
        return samples
    size, grains = 2 * _HOP, int(len(samples) / tempo / _HOP)
    source = np.pad(samples, (_SEARCH, 2 * size + _SEARCH))
    window = np.hanning(size + 1)[:-1].astype(np.float32)
    result = np.zeros((grains + 1) * _HOP, np.float32)
    follows = _SEARCH
    for grain in range(grains):
        earliest = round(grain * _HOP * tempo)
        around = source[earliest : earliest + size + 2 * _SEARCH]
        start = earliest + int(np.correlate(around, source[follows : follows + size]).argmax())
        result[grain * _HOP : grain * _HOP + size] += source[start : start + size] * window
        follows = start + _HOP
    return result


def din(kind: str, length_s: float, rng: np.random.Generator) -> Samples:
    quiet = silence(length_s)
    if kind == "silence":
        return quiet
    if kind == "cough":
        for start in rng.integers(len(quiet) - SAMPLE_RATE // 2, size=rng.integers(1, 5)):
            burst = _cough(rng)
            quiet[start : start + len(burst)] += burst
        return quiet
    colour, db = _NOISES[kind]
    sound = noise(len(quiet), colour, rng)
    return effects.gain(sound, db - level_db(sound))


def _cough(rng: np.random.Generator) -> Samples:
    """A burst of breath that ends in a little voicing, through a throat's resonances."""
    time = np.arange(round(rng.uniform(0.25, 0.45) * SAMPLE_RATE)) / SAMPLE_RATE
    pulses = (time * rng.uniform(110, 260)) % 1 - 0.5
    source = rng.standard_normal(len(time)) + 4 * pulses * time / time[-1]
    hertz = np.fft.rfftfreq(len(time), 1 / SAMPLE_RATE)
    formants = rng.uniform((400, 1100, 2300), (800, 1800, 3200))
    throat = (1 / (1 + ((hertz[:, None] - formants) / 200) ** 2)) @ (1, 0.6, 0.3)
    burst = np.fft.irfft(np.fft.rfft(source) * throat, len(time))
    burst *= np.minimum(time / 0.01, 1) * np.exp(-4 * time / time[-1])
    return np.asarray(0.5 * burst / np.abs(burst).max(), np.float32)
