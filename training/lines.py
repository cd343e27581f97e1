"""What lies between a mouth and the recogniser: a headset, a classroom or a telephone."""

from dataclasses import dataclass

import numpy as np
import soxr
from numpy.random import Generator
from scipy import fft, signal

from addestramento.speech.audio import SAMPLE_RATE, Samples
from addestramento.speech.channel import effects
from training import noises
from training.clips import Clip
from training.noises import down

HEADSET_SHARE, CLASSROOM_SHARE = 0.3, 0.28
# How far each sound lies under the trainee's voice, in dB.
HEADSET_NOISE_DB = (22, 55)
CLASSROOM_NOISE_DB = (14, 35)
# Any louder, and a voice could not be told from the trainee's.
CLASSROOM_VOICES_DB = (10, 22)
TELEPHONE_NOISE_DB = (6, 20)
RECORDED_NOISE_SHARE = 0.4


@dataclass(frozen=True, slots=True)
class Surroundings:
    """The sounds that must be left unwritten: other people by source, and recorded noise."""

    talkers: list[list[Clip]]
    recordings: list[Samples]

    def babble(self, length: int, voices: int, rng: Generator) -> Samples:
        """People talking at once, at unit power."""
        talk = sum(self._talker(length, rng) * down(0, 6, rng) for _ in range(voices))
        return noises.unit(_room(talk, rng) if rng.random() < 0.6 else talk)

    def noise(self, length: int, rng: Generator) -> Samples:
        """At unit power. The recordings are short, so each is heard at many speeds and colours."""
        if rng.random() >= RECORDED_NOISE_SHARE:
            return noises.steady(length, rng)
        recording = self.recordings[rng.integers(len(self.recordings))]
        speed = np.exp(rng.uniform(-0.25, 0.25))
        piece = np.resize(np.roll(recording, rng.integers(len(recording))), 2 * length)
        piece = soxr.resample(piece, SAMPLE_RATE * speed, SAMPLE_RATE, "LQ")[:length]
        return _filtered(piece, noises.ripple(_hertz(length), 4, rng))

    def _talker(self, length: int, rng: Generator) -> Samples:
        source = self.talkers[rng.integers(len(self.talkers))]
        said = np.concatenate([source[at].samples for at in rng.integers(len(source), size=3)])
        return np.resize(np.roll(noises.unit(said), rng.integers(len(said))), length)


def carried(sound: Samples, around: Surroundings, rng: Generator) -> Samples:
    """A sound of unit power, on a line drawn at random."""
    if rng.random() < 0.18:
        sound = _room(sound, rng)
    if rng.random() < 0.07:
        limit = np.abs(sound).max() * down(4, 20, rng)
        sound = noises.unit(np.clip(sound, -limit, limit))
    draw = rng.random()
    if draw < HEADSET_SHARE:
        return _headset(sound, around, rng)
    if draw < HEADSET_SHARE + CLASSROOM_SHARE:
        return classroom(sound, around, rng)
    return _telephone(sound, around, rng)


def _headset(sound: Samples, around: Surroundings, rng: Generator) -> Samples:
    sound = _microphone(sound, rng)
    if rng.random() < 0.3:
        return sound
    return sound + around.noise(len(sound), rng) * down(*HEADSET_NOISE_DB, rng)


def classroom(sound: Samples, around: Surroundings, rng: Generator) -> Samples:
    """A sound of unit power, with people talking behind it."""
    voices = around.babble(len(sound), rng.choice([1, 1, 2, 3, 4, 6]), rng)
    sound = sound + voices * down(*CLASSROOM_VOICES_DB, rng)
    return _microphone(sound + around.noise(len(sound), rng) * down(*CLASSROOM_NOISE_DB, rng), rng)


def _telephone(sound: Samples, around: Surroundings, rng: Generator) -> Samples:
    hertz = _hertz(len(sound))
    band = _band(hertz, rng.uniform(200, 400), rng.uniform(3000, 3800), rng)
    sound = _filtered(sound, band * noises.ripple(hertz, rng.uniform(0, 4), rng))
    if rng.random() < 0.1:
        voices = around.babble(len(sound), rng.choice([1, 4]), rng)
        sound = sound + _filtered(voices, band) * down(14, 24, rng)
    noise = around.noise(len(sound), rng)
    if rng.random() < 0.8:
        noise = _filtered(noise, band)
    sound = sound + noise * down(*TELEPHONE_NOISE_DB, rng)
    if rng.random() < 0.5:
        return effects.telephone(sound / np.abs(sound).max() * down(0, 15, rng))
    return sound


def _microphone(sound: Samples, rng: Generator) -> Samples:
    hertz = _hertz(len(sound))
    band = _band(hertz, rng.uniform(20, 180), rng.uniform(5000, 14000), rng)
    return _filtered(sound, band * noises.ripple(hertz, rng.uniform(0, 4), rng))


def _room(sound: Samples, rng: Generator) -> Samples:
    decay_s = rng.uniform(0.1, 0.7)
    time = np.arange(int(decay_s * SAMPLE_RATE)) / SAMPLE_RATE
    response = noises.coloured(len(time), rng.uniform(0, 0.4), rng) * 10 ** (-3 * time / decay_s)
    response[: rng.integers(20, 200)] = 0
    response *= down(0, 14, rng) / np.linalg.norm(response)
    response[0] = 1
    response /= np.linalg.norm(response)
    return signal.fftconvolve(sound, response.astype(np.float32))[: len(sound)]


def _band(hertz: np.ndarray, low: float, high: float, rng: Generator) -> np.ndarray:
    steepness = rng.choice([8, 16, 60])
    return ((1 + (low / hertz) ** 8) * (1 + (hertz / high) ** steepness)) ** -0.5


def _padded_size(length: int) -> int:
    """With room for a filter's ringing, which would otherwise wrap round to the start."""
    return fft.next_fast_len(length + 400, real=True)


def _hertz(length: int) -> np.ndarray:
    return np.maximum(fft.rfftfreq(_padded_size(length), 1 / SAMPLE_RATE), 1)


def _filtered(sound: Samples, response: np.ndarray) -> Samples:
    """At unit power."""
    size = _padded_size(len(sound))
    spectrum = fft.rfft(sound, size) * response.astype(np.float32)
    return noises.unit(fft.irfft(spectrum, size)[: len(sound)])
