"""Clean clips become segments as the recogniser meets them: other throats, rooms and lines."""

import numpy as np
import parselmouth
import soxr
from numpy.random import Generator
from scipy import fft, signal

from addestramento.speech.audio import SAMPLE_RATE, Samples, silence
from addestramento.speech.recognition.acoustic.model import STRIDE
from training import noises
from training.clips import Clip

NON_SPEECH_SHARE = 0.04
# A voice this far under the trainee's is someone else's, and must be left unwritten.
BACKGROUND_DB = (10, 24)
# Lengths are multiples of this, as each new shape costs the matrix kernels a new plan.
GRAIN = 16 * STRIDE


def example(own: list[Clip], others: list[Clip], rng: Generator) -> Clip:
    """A segment in the voice of `own`, with `others` talking in the room."""
    if rng.random() < NON_SPEECH_SHARE:
        return Clip("", _line(_non_speech(others, rng), rng))
    clip = _spliced(own, rng)
    speech = _uneven(_another_throat(clip.samples, rng), rng)
    before, after = (rng.uniform((0.03, 0.02), (0.6, 0.35)) * SAMPLE_RATE).astype(int)
    speech = np.pad(speech, (before, after + -(before + len(speech) + after) % GRAIN))
    if rng.random() < 0.28:
        speech = _room(speech, rng)
    speech = speech / np.sqrt(np.mean(speech[np.abs(speech) > 0.02 * np.abs(speech).max()] ** 2))
    if rng.random() < 0.2:
        talkers = rng.choice([1, 1, 1, 1, 4])
        speech += _babble(len(speech), others, talkers, rng) * _down(*BACKGROUND_DB, rng)
    return Clip(clip.sounds, _line(speech, rng))


def _down(least_db: float, most_db: float, rng: Generator) -> float:
    return 10 ** (-rng.uniform(least_db, most_db) / 20)


def _spliced(clips: list[Clip], rng: Generator) -> Clip:
    wanted = rng.choice([0, 2, 3, 4, 5, 7]) * SAMPLE_RATE
    sounds, pieces = "", []
    while not pieces or sum(map(len, pieces)) < wanted:
        clip = clips[rng.integers(len(clips))]
        if pieces:
            pieces.append(silence(rng.choice([0.15, 0.4, 0.8]) * rng.random()))
        if rng.random() < 0.08:
            pieces += [noises.event(rng) * 0.15 * _down(0, 25, rng), silence(0.1)]
        pieces.append(clip.samples * _down(0, 5, rng))
        sounds += clip.sounds
    return Clip(sounds, np.concatenate(pieces))


def _another_throat(speech: Samples, rng: Generator) -> Samples:
    """Praat moves pitch and tempo apart; resampling then moves the formants with both."""
    speed = np.exp(rng.uniform(-0.15, 0.17))
    if rng.random() < 0.5 and len(speech) > SAMPLE_RATE // 4:
        sound = parselmouth.Sound(speech.astype(np.float64), SAMPLE_RATE)
        pitch = sound.to_pitch(0.02, 75, 450)
        voiced = pitch.selected_array["frequency"]
        if voiced.any():
            median = np.clip(
                np.median(voiced[voiced > 0]) * np.exp(rng.uniform(-0.5, 0.5)), 85, 260
            )
            span, duration = rng.uniform(0.5, 1.4), speed * np.exp(rng.uniform(-0.3, 0.25))
            parselmouth.praat.run(
                f"random_initializeWithSeedUnsafelyButPredictably ({rng.integers(1 << 30)})"
            )
            changed = parselmouth.praat.call(
                [sound, pitch], "Change gender", 1.0, median / speed, span, duration
            )
            speech = changed.values[0].astype(np.float32)
    return soxr.resample(speech, SAMPLE_RATE * speed, SAMPLE_RATE)


def _uneven(speech: Samples, rng: Generator) -> Samples:
    """Studio and synthetic voices hold their level. People swallow their weak syllables."""
    if rng.random() < 0.35:
        return speech
    span = np.hanning(rng.integers(SAMPLE_RATE // 12, SAMPLE_RATE // 4))
    power = np.maximum(signal.fftconvolve(speech**2, span, "same"), 1e-12)
    under_db = 10 * np.log10(power / np.percentile(power, 90))
    weakened_db = under_db.clip(-16, 0) * rng.uniform(0, 0.6)
    knots = np.arange(0, len(speech) + SAMPLE_RATE, SAMPLE_RATE * rng.uniform(0.15, 0.5))
    levels_db = np.interp(np.arange(len(speech)), knots, rng.normal(0, 2, len(knots)))
    return speech * (10 ** ((levels_db + weakened_db) / 20)).astype(np.float32)


def _room(sound: Samples, rng: Generator) -> Samples:
    decay_s = rng.uniform(0.1, 0.8)
    time = np.arange(int(decay_s * SAMPLE_RATE)) / SAMPLE_RATE
    response = noises.coloured(len(time), rng.uniform(0, 0.4), rng) * 10 ** (-3 * time / decay_s)
    response[: rng.integers(20, 200)] = 0
    response *= _down(-4, 14, rng) / np.linalg.norm(response)
    response[0] = 1
    return signal.fftconvolve(sound, response.astype(np.float32))[: len(sound)]


def _babble(length: int, clips: list[Clip], talkers: int, rng: Generator) -> Samples:
    def talker() -> Samples:
        said = [clips[index].samples for index in rng.integers(len(clips), size=6)]
        return np.resize(np.roll(np.concatenate(said), rng.integers(SAMPLE_RATE)), length)

    voices = sum(talker() for _ in range(talkers))
    return noises.unit(_room(voices, rng) if rng.random() < 0.5 else voices)


def _non_speech(others: list[Clip], rng: Generator) -> Samples:
    sound = np.zeros(rng.integers(2, 14) * GRAIN, np.float32)
    if rng.random() < 0.1:
        return _babble(len(sound), others, 10, rng)
    for _ in range(rng.integers(4)):
        start = rng.integers(len(sound))
        event = noises.event(rng)[: len(sound) - start]
        sound[start : start + len(event)] += event
    return sound


def _line(sound: Samples, rng: Generator) -> Samples:
    """Microphone, line and noise, for a sound of unit power."""
    if rng.random() < 0.12:
        limit = np.abs(sound).max() * _down(4, 22, rng)
        sound = noises.unit(np.clip(sound, -limit, limit))
    telephone = rng.random() < 0.52
    size = fft.next_fast_len(len(sound) + 400, real=True)
    hertz = np.maximum(fft.rfftfreq(size, 1 / SAMPLE_RATE), 1)
    low, high = (
        (rng.uniform(200, 400), rng.uniform(3000, 3800))
        if telephone
        else (rng.uniform(20, 180), rng.uniform(5000, 14000))
    )
    band = ((1 + (low / hertz) ** 8) * (1 + (hertz / high) ** rng.choice([8, 16, 60]))) ** -0.5

    def filtered(x: Samples, response: np.ndarray) -> Samples:
        return fft.irfft(fft.rfft(x, size) * response.astype(np.float32), size)[: len(x)]

    sound = noises.unit(filtered(sound, band * noises.ripple(hertz, rng.uniform(0, 5), rng)))
    if rng.random() < 0.1:
        return sound
    noise = noises.steady(len(sound), rng)
    if rng.random() < (0.8 if telephone else 0.5):
        noise = noises.unit(filtered(noise, band))
    loud = rng.random() < (0.85 if telephone else 0.3)
    return sound + noise * (_down(3, 15, rng) if loud else _down(15, 45, rng))
