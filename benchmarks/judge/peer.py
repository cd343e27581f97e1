"""Stock faster-whisper on a sample of each set: its accuracy, and its time beside ours."""

import os
import statistics
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from addestramento.errors import UserError
from addestramento.judge.transcript import Transcript, typed
from addestramento.paperwork.library import load_catalog
from addestramento.speech.audio import Samples, seconds, silence
from addestramento.speech.recognition import Recogniser
from benchmarks.judge import forms, readers, whisper
from benchmarks.judge.store import Store
from benchmarks.judge.studio import Studio
from benchmarks.judge.tables import markdown
from benchmarks.judge.trial import Recording, Trial, dice

NAME = "faster-whisper"
FORM_SETS = {forms.NAME: "synthetic", readers.FORMS: "human"}


def sample(trials: Sequence[Trial], size: int, seed: int) -> list[Trial]:
    """The trials of `size` recordings of each set, spread evenly over the lines."""
    chosen: list[Trial] = []
    for group in dict.fromkeys(trial.group for trial in trials):
        own = [trial for trial in trials if trial.group == group]
        recordings = list(dict.fromkeys(trial.recording for trial in own))
        dice(seed, NAME, group).shuffle(recordings)
        lines = [recording.line for recording in recordings]
        ranks = {each: lines[:at].count(each.line) for at, each in enumerate(recordings)}
        taken = set(sorted(recordings, key=ranks.__getitem__)[:size])
        chosen += (trial for trial in own if trial.recording in taken)
    return chosen


@dataclass(frozen=True, slots=True)
class Lap:
    voices: str
    audio_s: float
    ours_s: float
    peer_s: float


class Transcriber:
    """Stock faster-whisper, with no prompt."""

    def __init__(self, cache: Path, threads: int | None = None) -> None:
        try:
            import faster_whisper
        except ImportError as error:
            raise UserError(
                'per --confronto installa l\'extra: pip install ".[benchmark]"'
            ) from error
        self.version = f"{NAME} {faster_whisper.__version__}, small, int8, greedy"
        self._model = faster_whisper.WhisperModel(
            str(whisper.converted(cache)), device="cpu", compute_type="int8",
            cpu_threads=threads or os.cpu_count(),
        )  # fmt: skip

    def transcribe(self, samples: Samples) -> str:
        # One temperature: the fallback to others would be random, and would slow the peer.
        segments, _ = self._model.transcribe(samples, language="it", beam_size=1, temperature=0)
        return "".join(segment.text for segment in segments)


class Peer(Transcriber):
    """Hears the benchmark's trials, and keeps its transcripts."""

    def __init__(self, studio: Studio, cache: Path, threads: int | None = None) -> None:
        super().__init__(cache, threads)
        self._studio, self._store = studio, Store(cache / "whisper")
        self._timed: dict[Recording, str] = {}

    def hear(self, trial: Trial) -> Transcript:
        recording = trial.recording

        def text() -> bytes:
            timed = self._timed.get(recording)
            return (timed or self.transcribe(self._studio.samples(recording))).encode()

        key = f"{self.version}|{self._studio.fingerprint(recording)}"
        return typed(self._store.get(key, text).decode())

    def race(self, trials: Sequence[Trial], ours: Recogniser) -> list[Lap]:
        """Each whole form judged by us and then transcribed by the peer, with nothing cached."""
        lexicon, laps = load_catalog().lexicon, []
        for trial in (trial for trial in trials if trial.group in FORM_SETS):
            samples = self._studio.samples(trial.recording)
            if not laps:  # the first run of each allocates its buffers
                opening = samples[: len(silence(2))]
                ours.transcribe(opening)
                self.transcribe(opening)
            start = time.perf_counter()
            listener = ours.listen(trial.recording.english_digits)
            blind = listener.transcribe(samples)
            trial.verdict(listener.rehear(blind, trial.claimed_words(blind, lexicon)), lexicon)
            middle = time.perf_counter()
            self._timed[trial.recording] = self.transcribe(samples)
            ours_s, peer_s = middle - start, time.perf_counter() - middle
            laps.append(Lap(FORM_SETS[trial.group], seconds(samples), ours_s, peer_s))
        return laps


def timing(laps: Sequence[Lap]) -> str:
    heading = ["Whole forms", "Audio", "We judge them in", f"{NAME} transcribes in", "Times faster"]
    kinds = dict.fromkeys(lap.voices for lap in laps)
    rows = (_timing_row([lap for lap in laps if lap.voices == kind]) for kind in kinds)
    return markdown([heading, *rows])


def _timing_row(laps: Sequence[Lap]) -> list[str]:
    ours, peer = sum(lap.ours_s for lap in laps), sum(lap.peer_s for lap in laps)
    ratios = [lap.peer_s / lap.ours_s for lap in laps]
    spread = f"median {statistics.median(ratios):.1f}, {min(ratios):.1f} to {max(ratios):.1f}"
    return [
        f"{len(laps)} {laps[0].voices}", f"{sum(lap.audio_s for lap in laps):.0f} s",
        f"{ours:.1f} s", f"{peer:.1f} s", f"{peer / ours:.1f} ({spread})",
    ]  # fmt: skip
