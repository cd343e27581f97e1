"""The frozen encoder's output for each augmented window, computed once and kept on disk."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from addestramento.speech.recognition.acoustic.mel import log_mel, loudness
from addestramento.speech.recognition.acoustic.runtime import Network
from training import augment
from training.clips import Clip, write_arrays
from training.lines import Surroundings
from training.sources import Shard

BYTE_LIMIT = 127


@dataclass(frozen=True, slots=True)
class Example:
    """One window: the head's two inputs, a row every 20 ms, and what was said."""

    # In bytes, which are to be multiplied by each channel's step.
    features: np.ndarray
    steps: np.ndarray
    loudness: np.ndarray
    sounds: str
    shard: Shard


def is_encoded(folder: Path, shard: Shard) -> bool:
    """The labels are written last, so they vouch for the features."""
    return (folder / f"{shard.name}.npz").exists()


def encode(
    folder: Path, shard: Shard, clips: list[Clip], around: Surroundings, encoder: Network
) -> None:
    """The shard's name is its only seed, so no shard depends on those made before it."""
    rng = np.random.default_rng(list(shard.name.encode()))
    sounds, rows, levels = [], [], []
    for window in augment.windows(clips, around, shard.augmentation, rng):
        mel = log_mel(window.samples)
        features, _ = encoder.run(mel=mel[None])
        sounds.append(window.sounds)
        rows.append(features[0])
        levels.append(loudness(mel))
    folder.mkdir(parents=True, exist_ok=True)
    steps = np.max([np.abs(each).max(axis=0) for each in rows], axis=0) / BYTE_LIMIT
    in_bytes = [np.rint(each / steps).astype(np.int8) for each in rows]
    np.save(folder / f"{shard.name}.npy", np.concatenate(in_bytes))
    write_arrays(
        folder / f"{shard.name}.npz",
        sounds=np.array(sounds),
        lengths=np.array(list(map(len, rows))),
        loudness=np.concatenate(levels),
        steps=steps,
    )


def load(folder: Path, shard: Shard) -> list[Example]:
    """The windows of an encoded shard."""
    features = np.load(folder / f"{shard.name}.npy")
    with np.load(folder / f"{shard.name}.npz") as stored:
        cuts = np.cumsum(stored["lengths"])[:-1]
        parts = (
            np.split(features, cuts),
            [stored["steps"]] * len(stored["lengths"]),
            np.split(stored["loudness"], cuts),
            stored["sounds"].tolist(),
        )
    return [Example(*window, shard) for window in zip(*parts, strict=True)]
