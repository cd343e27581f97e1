"""Clean clips become windows as the recogniser meets them: other throats, rooms and lines."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np
import parselmouth
import soxr
from numpy.random import Generator
from scipy import signal

from addestramento.speech.audio import SAMPLE_RATE, Samples, silence
from addestramento.speech.recognition.acoustic.model import STRIDE
from training import lines, noises
from training.clips import Clip
from training.lines import Surroundings
from training.noises import down

NON_SPEECH_SHARE = 0.05


@dataclass(frozen=True, slots=True)
class Augmentation:
    """How the clips of one source are joined and changed."""

    # Sources with few voices, and tidy ones, are given other pitches and weak syllables.
    repitched_share: float = 0.0
    uneven_share: float = 0.0
    # A window takes clips until it has one of these lengths.
    wanted_s: tuple[float, ...] = (0, 2, 3, 4, 5, 7)
    # The longest silence before the speech, and after it.
    margins_s: tuple[float, float] = (0.5, 0.45)
    line: Callable[[Samples, Surroundings, Generator], Samples] = lines.carried


MANY_VOICES = Augmentation(repitched_share=0.15)
SOME_VOICES = Augmentation(repitched_share=0.6, uneven_share=0.3)
FEW_VOICES = Augmentation(repitched_share=0.5, uneven_share=0.65)
# The detector opens on the class too, so a short answer comes with much talk on each side.
SHORT_ANSWERS = Augmentation(wanted_s=(0, 0, 1.5), margins_s=(1.4, 1.4), line=lines.classroom)


def windows(
    clips: list[Clip], around: Surroundings, how: Augmentation, rng: Generator
) -> Iterator[Clip]:
    """Each clip once, and a few windows with no speech."""
    for group in _groups(clips, how.wanted_s, rng):
        speech = _another_throat(_spliced(group, rng), how.repitched_share, rng)
        if how.uneven_share and rng.random() < how.uneven_share:
            speech = _uneven(speech, rng)
        sounds = "".join(clip.sounds for clip in group)
        yield Clip(sounds, how.line(_padded(speech, how.margins_s, rng), around, rng))
        if rng.random() < NON_SPEECH_SHARE:
            yield Clip("", lines.carried(_non_speech(around, rng), around, rng))


def _groups(clips: list[Clip], wanted_s: tuple[float, ...], rng: Generator) -> Iterator[list[Clip]]:
    """Runs of one speaker's clips, in a random order."""
    waiting = [clips[index] for index in rng.permutation(len(clips))]
    waiting.sort(key=lambda clip: clip.speaker)
    while waiting:
        group = [waiting.pop()]
        room = rng.choice(wanted_s) * SAMPLE_RATE - len(group[0].samples)
        while room > 0 and waiting and waiting[-1].speaker == group[0].speaker:
            group.append(waiting.pop())
            room -= len(group[-1].samples)
        yield group


def _spliced(clips: list[Clip], rng: Generator) -> Samples:
    pieces = []
    for clip in clips:
        if pieces:
            pieces.append(silence(rng.choice([0, 0.05, 0.2, 0.6]) * rng.random()))
        if rng.random() < 0.06:
            pieces += [noises.event(rng) * 0.15 * down(0, 25, rng), silence(0.1)]
        pieces.append(clip.samples * down(0, 5, rng))
    return np.concatenate(pieces, dtype=np.float32)


def _padded(speech: Samples, margins_s: tuple[float, float], rng: Generator) -> Samples:
    """With silence on both sides, to whole rows, and at unit power while it lasts."""
    before, after = (rng.uniform(0, margins_s) * SAMPLE_RATE).astype(int)
    speech = np.pad(speech, (before, after + -(before + len(speech) + after) % STRIDE))
    return speech / np.sqrt(np.mean(speech[np.abs(speech) > 0.02 * np.abs(speech).max()] ** 2))


def _another_throat(speech: Samples, repitched_share: float, rng: Generator) -> Samples:
    """Praat moves pitch and tempo apart; resampling then moves the formants with both."""
    speed = np.exp(rng.uniform(-0.14, 0.14))
    if rng.random() < repitched_share and len(speech) > SAMPLE_RATE // 4:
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
    span = np.hanning(rng.integers(SAMPLE_RATE // 12, SAMPLE_RATE // 4))
    power = np.maximum(signal.fftconvolve(speech**2, span, "same"), 1e-12)
    under_db = 10 * np.log10(power / np.percentile(power, 90))
    weakened_db = under_db.clip(-16, 0) * rng.uniform(0, 0.6)
    knots = np.arange(0, len(speech) + SAMPLE_RATE, SAMPLE_RATE * rng.uniform(0.15, 0.5))
    levels_db = np.interp(np.arange(len(speech)), knots, rng.normal(0, 2, len(knots)))
    return speech * (10 ** ((levels_db + weakened_db) / 20)).astype(np.float32)


def _non_speech(around: Surroundings, rng: Generator) -> Samples:
    length = rng.integers(30, 200) * STRIDE
    draw = rng.random()
    if draw < 0.1:
        return around.babble(length, 10, rng)
    if draw < 0.4:
        return around.noise(length, rng)
    sound = np.zeros(length, np.float32)
    for _ in range(rng.integers(1, 4)):
        start = rng.integers(length)
        event = noises.event(rng)[: length - start]
        sound[start : start + len(event)] += event
    return sound
