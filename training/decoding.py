"""Audio files as mono samples at the recogniser's rate."""

import io
import subprocess
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path

import soundfile
import soxr

from addestramento.speech.audio import SAMPLE_RATE, Samples

# Starting ffmpeg takes far longer than decoding a word.
FILES_A_RUN = 50


def load(source: Path | io.BytesIO) -> Samples:
    """For the formats of libsndfile."""
    samples, rate = soundfile.read(source, dtype="float32", always_2d=True)
    return soxr.resample(samples.mean(axis=1), rate, SAMPLE_RATE)


def by_ffmpeg(paths: Sequence[Path]) -> Iterator[Samples]:
    """For any format."""
    for first in range(0, len(paths), FILES_A_RUN):
        with tempfile.TemporaryDirectory() as folder:
            inputs, outputs, waves = [], [], []
            for index, path in enumerate(paths[first : first + FILES_A_RUN]):
                waves.append(Path(folder) / f"{index}.wav")
                inputs += ["-i", path]
                outputs += ["-map", f"{index}:a", "-c:a", "pcm_f32le", waves[-1]]
            subprocess.run(["ffmpeg", "-nostdin", "-v", "error", *inputs, *outputs], check=True)
            yield from map(load, waves)
