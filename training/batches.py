"""An endless supply of augmented segments, packed to a fixed number of frames."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np
from numpy.random import Generator

from addestramento.speech.recognition.acoustic.mel import BANDS, log_mel
from training import augment
from training.clips import Clip

FRAMES = 1024
# Segments to choose from, so that little of a batch is padding.
POOL = 10
MASKED_SHARE, MASKED_BANDS = 0.3, 8


@dataclass(frozen=True, slots=True)
class Example:
    sounds: str
    mel: np.ndarray

    @property
    def frames(self) -> int:
        return self.mel.shape[1] // 2


def batches(
    bank: Mapping[str, list[Clip]], shares: Mapping[str, float], rng: Generator
) -> Iterator[list[Example]]:
    """The voices are drawn in proportion to `shares`."""
    weights = np.array(list(shares.values()))
    talkers = [voice for voice in shares if len(bank[voice]) > 100]
    pool: list[Example] = []
    while True:
        while len(pool) < POOL:
            voice = rng.choice(list(shares), p=weights / weights.sum())
            other = rng.choice([talker for talker in talkers if talker != voice])
            clip = augment.example(bank[voice], bank[other], rng)
            example = Example(clip.sounds, _masked(log_mel(clip.samples), rng))
            pool += [example] * (example.frames <= FRAMES)
        batch, waiting, room = [], [], FRAMES
        for example in pool:
            fits = example.frames <= room
            (batch if fits else waiting).append(example)
            room -= example.frames * fits
        pool = waiting
        yield batch


def _masked(mel: np.ndarray, rng: Generator) -> np.ndarray:
    """Only bands are hidden, never moments: that would teach the model to guess."""
    if rng.random() < MASKED_SHARE:
        first = rng.integers(BANDS)
        mel[first : first + rng.integers(1, MASKED_BANDS + 1)] = mel.mean()
    return mel
