"""Recognisers as the benchmark uses them: a trial in, a transcript out."""

import io
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import lru_cache
from pathlib import Path

import numpy as np
from pydantic import TypeAdapter

from addestramento.italian import accents, near_spellings
from addestramento.judge.evidence import THRESHOLDS, priors
from addestramento.judge.evidence import rivals as scores
from addestramento.judge.transcript import ClaimedWord, SecondHearing, Transcript, sounds, typed
from addestramento.paperwork.library import load_catalog
from addestramento.speech.recognition import Listener, Recogniser
from addestramento.speech.recognition.acoustic import (
    AcousticSegment,
    detector,
    mel,
    model,
    segmenter,
)
from addestramento.speech.recognition.phonemic import PhonemeRecogniser
from addestramento.speech.verification import (
    decoder,
    hearing,
    likelihood,
    recogniser,
    rescoring,
    rivals,
    tokeniser,
    window,
    word_search,
)
from benchmarks.judge.store import Store, digest, source_digest
from benchmarks.judge.studio import Studio
from benchmarks.judge.trial import Recording, Trial

Ear = Callable[[Trial], Transcript]

_FIRST_CODE = (detector, mel, model, segmenter)
_SECOND_CODE = (
    accents, decoder, hearing, likelihood, near_spellings, priors, recogniser, rescoring, rivals,
    scores, sounds, tokeniser, window, word_search,
)  # fmt: skip
_SCORE_WEIGHTS = (
    "phoneme_weight", "distrust", "each_sound", "each_word", "each_lost_sound", "frequency_weight",
    "rare_word", "accent", "lost_small_word", "unknown_word", "foreign_word", "aside",
    "unknown_name", "listed_name", "hidden", "misfit", "most_misfit",
)  # fmt: skip
_SECOND_HEARING: TypeAdapter[SecondHearing | None] = TypeAdapter(SecondHearing | None)


def perfect_ear(trial: Trial) -> Transcript:
    """The words that were really said. What it misses is the fault of collation, or of a label."""
    words = trial.recording.words
    return typed(words) if words else Transcript("", spoken=True)


class CachedEar:
    """Keeps what the encoder and the decoder gave, so that a new threshold costs no inference."""

    def __init__(self, engine: Recogniser, studio: Studio, cache: Path) -> None:
        self._engine, self._studio = engine, studio
        self._encoded, self._reheard = Store(cache / "fonemi"), Store(cache / "rivali")
        self._first_code = source_digest(*_FIRST_CODE, CachedEar)
        # Rivals that score under 0 are dropped, so what is kept depends on how they are scored.
        weights = [getattr(THRESHOLDS, name) for name in _SCORE_WEIGHTS]
        self._second_code = f"{source_digest(*_SECOND_CODE)}|{weights}"
        # The trials of one recording come together.
        self._first_hearing = lru_cache(1)(self._transcribe)

    def __call__(self, trial: Trial) -> Transcript:
        listener, blind = self._first_hearing(trial.recording)
        claim = trial.claimed_words(blind, load_catalog().lexicon)
        return replace(blind, second_hearing=self._rehear(listener, blind, claim))

    def _transcribe(self, recording: Recording) -> tuple[Listener, Transcript]:
        if not isinstance(self._engine, PhonemeRecogniser):
            other = self._engine.listen(recording.english_digits)
            return other, other.transcribe(self._studio.samples(recording))
        listener = self._engine.listen(recording.english_digits)
        listener.take(self._segments(self._engine, recording))
        return listener, listener.so_far()

    def _rehear(
        self, listener: Listener, blind: Transcript, claim: Sequence[ClaimedWord]
    ) -> SecondHearing | None:
        def rehear() -> bytes:
            return _SECOND_HEARING.dump_json(listener.rehear(blind, claim).second_hearing)

        heard = digest(f"{blind.text}|{blind.sounds}")
        key = f"{self._engine.version}|{self._second_code}|{heard}|{claim}"
        return _SECOND_HEARING.validate_json(self._reheard.get(key, rehear))

    def _segments(self, engine: PhonemeRecogniser, recording: Recording) -> list[AcousticSegment]:
        def encode() -> bytes:
            stream = engine.model.stream()
            return _packed(stream.feed(self._studio.samples(recording)) + stream.finish())

        key = f"{engine.model.version}|{self._first_code}|{self._studio.fingerprint(recording)}"
        return _unpacked(self._encoded.get(key, encode))


def _packed(segments: Sequence[AcousticSegment]) -> bytes:
    arrays = {
        "starts": np.array([segment.start_s for segment in segments]),
        "hidden": np.array([segment.hidden for segment in segments]),
        "contexts": np.array([segment.context_rows for segment in segments]),
    }
    for at, segment in enumerate(segments):
        arrays |= {f"log_probs{at}": segment.log_probs, f"levels{at}": segment.levels}
        # The second hearing keeps them at this precision too.
        arrays[f"states{at}"] = np.asarray(segment.states, np.float16)
    file = io.BytesIO()
    np.savez(file, allow_pickle=False, **arrays)
    return file.getvalue()


def _unpacked(data: bytes) -> list[AcousticSegment]:
    arrays, segments = np.load(io.BytesIO(data)), []
    places = zip(*(arrays[name].tolist() for name in ("starts", "hidden", "contexts")), strict=True)
    for at, (start_s, hidden, context) in enumerate(places):
        log_probs, levels, states = (arrays[f"{n}{at}"] for n in ("log_probs", "levels", "states"))
        segments.append(AcousticSegment(start_s, log_probs, levels, states, hidden, context))
    return segments
