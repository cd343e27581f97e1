"""Recognisers as the benchmark uses them: a recording in, a transcript out."""

import io
from collections.abc import Callable
from functools import cached_property
from pathlib import Path

import numpy as np

from addestramento.judge.transcript import Transcript, typed
from addestramento.speech.recognition import Recogniser
from addestramento.speech.recognition.acoustic import (
    AcousticModel,
    AcousticSegment,
    detector,
    mel,
    model,
    segmenter,
)
from addestramento.speech.recognition.phonemic import PhonemeRecogniser
from benchmarks.judge.store import Store, source_digest
from benchmarks.judge.studio import Studio
from benchmarks.judge.trial import Recording

Ear = Callable[[Recording], Transcript]


def perfect_ear(recording: Recording) -> Transcript:
    """The words that were really said. What it misses is the fault of collation, or of a label."""
    return typed(recording.words) if recording.words else Transcript("", spoken=True)


class Encoded:
    """The acoustic model's output, kept so that a change to the search needs no encoding."""

    def __init__(self, studio: Studio, cache: Path, threads: int | None = None) -> None:
        self._studio, self._store, self._threads = studio, Store(cache / "fonemi"), threads

    @cached_property
    def _model(self) -> AcousticModel:
        return AcousticModel.load(self._threads)

    @cached_property
    def _code(self) -> str:
        return source_digest(detector, mel, model, segmenter)

    def segments(self, recording: Recording) -> list[AcousticSegment]:
        key = f"{self._model.version}|{self._code}|{self._studio.fingerprint(recording)}"
        stored = np.load(io.BytesIO(self._store.get(key, lambda: self._encode(recording))))
        return [
            AcousticSegment(start_s, stored[f"log_probs{at}"], stored[f"levels{at}"])
            for at, start_s in enumerate(stored["starts"].tolist())
        ]

    def _encode(self, recording: Recording) -> bytes:
        stream = self._model.stream()
        segments = stream.feed(self._studio.samples(recording)) + stream.finish()
        arrays = {"starts": np.array([segment.start_s for segment in segments])}
        for at, segment in enumerate(segments):
            arrays |= {f"log_probs{at}": segment.log_probs, f"levels{at}": segment.levels}
        file = io.BytesIO()
        np.savez(file, allow_pickle=False, **arrays)
        return file.getvalue()


def ear_of(recogniser: Recogniser, studio: Studio, encoded: Encoded) -> Ear:
    def hear(recording: Recording) -> Transcript:
        if isinstance(recogniser, PhonemeRecogniser):
            return recogniser.decode(encoded.segments(recording), recording.english_digits)
        return recogniser.transcribe(studio.samples(recording), recording.english_digits)

    return hear
