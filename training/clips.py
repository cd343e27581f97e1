"""Clean labelled speech, and how it is kept in the work folder."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from addestramento.italian.phonemes import phonemes
from addestramento.speech.audio import SAMPLE_RATE, Samples
from addestramento.speech.recognition.acoustic.model import STRIDE

# Speech is what lasts three frames this far over the noise, within these bounds under the peak.
LASTING_FRAMES = 3
OVER_NOISE_DB = 8
UNDER_PEAK_DB = (38, 22)
# A weak consonant at either end lies under that level.
MARGIN = SAMPLE_RATE // 10


@dataclass(frozen=True, slots=True)
class Clip:
    """`sounds` is in `PHONEMES` for Italian speech, and in eSpeak's IPA for any other."""

    sounds: str
    samples: Samples
    speaker: str = ""


def label(text: str) -> str:
    """The phonemes of Italian text. One that is repeated across a comma is heard twice."""
    return "".join(phonemes(part) for part in text.split(","))


def trimmed(clip: Clip) -> Clip:
    """At full scale and without the silence around it, so that pauses can be drawn freely."""
    samples = np.pad(clip.samples, (0, -len(clip.samples) % STRIDE))
    levels = 10 * np.log10(samples.reshape(-1, STRIDE).var(axis=1) + 1e-12)
    lasting = np.lib.stride_tricks.sliding_window_view(levels, LASTING_FRAMES).min(axis=1)
    lowest, highest = lasting.max() - np.array(UNDER_PEAK_DB)
    threshold = np.clip(np.percentile(levels, 10) + OVER_NOISE_DB, lowest, highest)
    speech = np.flatnonzero(lasting > threshold)
    start, stop = speech[0] * STRIDE, (speech[-1] + LASTING_FRAMES) * STRIDE
    samples = samples[max(start - MARGIN, 0) : stop + MARGIN]
    return replace(clip, samples=samples / max(np.abs(samples).max(), 1e-6))


def save(path: Path, clips: Sequence[Clip]) -> None:
    """Write the file whole or not at all."""
    write_arrays(
        path,
        sounds=np.array([clip.sounds for clip in clips]),
        speakers=np.array([clip.speaker for clip in clips]),
        lengths=np.array([len(clip.samples) for clip in clips]),
        samples=np.concatenate([clip.samples for clip in clips]).astype(np.float16),
    )


def load(path: Path) -> list[Clip]:
    """What `save` wrote."""
    with np.load(path) as stored:
        pieces = np.split(stored["samples"].astype(np.float32), np.cumsum(stored["lengths"])[:-1])
        return list(map(Clip, stored["sounds"].tolist(), pieces, stored["speakers"].tolist()))


def write_arrays(path: Path, **arrays: np.ndarray) -> None:
    """An npz file that appears only once it is whole, so that a stopped run can trust it."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_suffix(".part")
    with partial.open("wb") as file:
        np.savez(file, **arrays)
    partial.replace(path)
