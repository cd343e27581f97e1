"""Clean labelled speech, stored in shards so that an interrupted run resumes."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from random import Random

import numpy as np

from addestramento.italian.phonemes import phonemes
from addestramento.speech.audio import Samples
from training import synthesis, texts

CLIPS_PER_SHARD = 150


@dataclass(frozen=True, slots=True)
class Clip:
    sounds: str
    samples: Samples


def label(text: str) -> str:
    """A phoneme repeated across a comma is heard twice."""
    return "".join(phonemes(part) for part in text.split(","))


def synthesised(voice: str, seed: str) -> list[Clip]:
    rng = Random(seed)
    said = [texts.utterance(rng) for _ in range(CLIPS_PER_SHARD)]
    spoken = zip(said, synthesis.speak(voice, said, rng), strict=True)
    return [Clip(label(text), sound) for text, sound in spoken if sound is not None]


def save(path: Path, clips: Iterable[Clip]) -> None:
    kept = [Clip(clip.sounds, _trimmed(clip.samples)) for clip in clips]
    write_arrays(
        path,
        sounds=np.array([clip.sounds for clip in kept]),
        lengths=np.array([len(clip.samples) for clip in kept]),
        samples=np.concatenate([clip.samples for clip in kept]).astype(np.float16),
    )


def load(folder: Path, voice: str) -> list[Clip]:
    clips: list[Clip] = []
    for path in sorted(folder.glob(f"{voice}-*.npz")):
        with np.load(path) as shard:
            pieces = np.split(shard["samples"].astype(np.float32), np.cumsum(shard["lengths"])[:-1])
            clips += map(Clip, shard["sounds"].tolist(), pieces)
    return clips


def write_arrays(path: Path, **arrays: np.ndarray) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_suffix(".part")
    with partial.open("wb") as file:
        np.savez(file, **arrays)
    partial.replace(path)


def _trimmed(samples: Samples) -> Samples:
    """At full scale and without the silence around it, so that pauses can be drawn freely."""
    samples = samples / max(np.abs(samples).max(), 1e-6)
    loud = np.flatnonzero(np.abs(samples) > 0.015)
    return samples[max(loud[0] - 480, 0) : loud[-1] + 480]
