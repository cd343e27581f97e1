"""Whether fitting the head to one speaker, on a minute of known text, gives them better verdicts.

The output layer gets a correction, fitted to the alignments of the speaker's other sentences on the
same line. Each sentence is then judged by the whole recogniser, with the correction and without.
"""

import argparse
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import onnx

from addestramento.italian.phonemes import phonemes
from addestramento.judge import Outcome
from addestramento.judge.transcript.sounds import labels_of
from addestramento.paperwork.library import load_catalog
from addestramento.paths import cache_dir, shipped
from addestramento.speech.recognition.acoustic.model import HEAD_FILE, in_whole_rows
from addestramento.speech.recognition.acoustic.runtime import Network
from addestramento.speech.verification import VerifyingRecogniser
from benchmarks.judge import readers
from benchmarks.judge.lines import HEADSET, TELEPHONE
from benchmarks.judge.sets import Sets
from benchmarks.judge.studio import Studio
from benchmarks.judge.trial import Half, Recording, Trial

LINES = (HEADSET, TELEPHONE)
# Four fifths of a speaker's sentences are fitted to and the others are judged, in turn.
FOLDS, MIN_SENTENCES = 5, 10
# The weight of the correction's size against the fit: between the two that the tuning half tried.
PENALTY = 30.0
STEPS = 40
_TINY = 1e-30


@dataclass(frozen=True, slots=True)
class Sentence:
    """One recording as the head sees it, a row every 20 ms."""

    text: str
    log_probs: np.ndarray
    hidden: np.ndarray  # what the output layer reads, and a 1


class AdaptableHead(Network):
    """The shipped head, with a correction to its output layer. It keeps its last hidden rows."""

    def __init__(self) -> None:
        head = onnx.load(shipped("audio") / HEAD_FILE)
        *_, last = (node for node in head.graph.node if node.op_type == "LayerNormalization")
        hidden = onnx.helper.make_tensor_value_info(last.output[0], onnx.TensorProto.FLOAT, None)
        head.graph.output.append(hidden)
        super().__init__(head.SerializeToString())
        self.correction: np.ndarray | None = None
        self.hidden = np.zeros(0)

    def run(self, **inputs: np.ndarray) -> list[np.ndarray]:
        (log_probs,), (hidden,) = super().run(**inputs)
        self.hidden = np.column_stack([hidden, np.ones(len(hidden))])
        if self.correction is not None:
            log_probs = _normalised(log_probs + self.hidden @ self.correction).astype(np.float32)
        return [log_probs[None]]


class Experiment:
    """The product's recogniser, around a head that can be corrected."""

    def __init__(self) -> None:
        self._head, self._studio = AdaptableHead(), Studio(cache_dir() / "benchmark", {})
        self._recogniser = VerifyingRecogniser(load_catalog(), threads=1)
        self._recogniser.model = replace(self._recogniser.model, _head=self._head)

    def passes(self, trials: Sequence[Trial]) -> Iterator[tuple[str, bool]]:
        """For each of one speaker's trials that passes: its set, and whether it was adapted to."""
        recordings = list(dict.fromkeys(trial.recording for trial in trials))
        self._head.correction = None
        sentences = list(map(self._sentence, recordings))
        yield from ((group, False) for group in self._passed(trials, recordings))
        for fold in range(FOLDS):
            known = [each for at, each in enumerate(sentences) if at % FOLDS != fold]
            self._head.correction = _correction(known)
            yield from ((group, True) for group in self._passed(trials, recordings[fold::FOLDS]))

    def _sentence(self, recording: Recording) -> Sentence:
        encoding = self._recogniser.model.encode(in_whole_rows(self._studio.samples(recording)))
        return Sentence(recording.words, encoding.log_probs, self._head.hidden)

    def _passed(self, trials: Sequence[Trial], recordings: Sequence[Recording]) -> Iterator[str]:
        lexicon = self._recogniser.lexicon
        for recording in recordings:
            listener = self._recogniser.listen()
            blind = listener.transcribe(self._studio.samples(recording))
            for trial in (trial for trial in trials if trial.recording == recording):
                transcript = listener.rehear(blind, trial.claimed_words(blind, lexicon))
                if trial.verdict(transcript, lexicon).outcome is Outcome.CORRECT:
                    yield trial.group


def main() -> None:
    """Print what passes on each line, before and after."""
    parser = argparse.ArgumentParser(prog="python -m training.adaptation", description=__doc__)
    parser.add_argument("voci", type=Path, help="folder with labels.tsv: file, speaker and text")
    parser.add_argument("--meta", type=Half, default=Half.TUNING, help="taratura or misura")
    args = parser.parse_args()
    trials = Sets(args.meta, args.voci).trials([readers.RIGHT, readers.NEAR])
    experiment = Experiment()
    for line in LINES:
        speakers = list(_by_speaker([trial for trial in trials if trial.recording.line == line]))
        totals = Counter(trial.group for own in speakers for trial in own)
        passed = Counter(each for own in speakers for each in experiment.passes(own))
        for group, total in totals.items():
            before, after = passed[group, False], passed[group, True]
            print(f"{line}\t{group}\t{before}, then {after} of {total}", flush=True)


def _by_speaker(trials: Sequence[Trial]) -> Iterator[list[Trial]]:
    for speaker in dict.fromkeys(trial.recording.speaker for trial in trials):
        own = [trial for trial in trials if trial.recording.speaker == speaker]
        if len({trial.recording for trial in own}) >= MIN_SENTENCES:
            yield own


def _correction(sentences: list[Sentence]) -> np.ndarray:
    """Ridge logistic regression, by Newton steps on a bound of the curvature."""
    targets = np.concatenate([_occupancy(each) for each in sentences])
    log_probs = np.concatenate([each.log_probs for each in sentences])
    hidden = np.concatenate([each.hidden for each in sentences])
    inverse = np.linalg.inv(hidden.T @ hidden / 4 + PENALTY * np.eye(hidden.shape[1]))
    correction = np.zeros((hidden.shape[1], log_probs.shape[1]))
    for _ in range(STEPS):
        errors = np.exp(_normalised(log_probs + hidden @ correction)) - targets
        correction -= inverse @ (hidden.T @ errors + PENALTY * correction)
    return correction


def _occupancy(sentence: Sentence) -> np.ndarray:
    """CTC's posterior of each symbol on each row, given the text."""
    sounds = phonemes(sentence.text)
    labels = np.zeros(2 * len(sounds) + 1, dtype=int)
    labels[1::2] = labels_of([sounds])[0, :-1]
    emitted = np.exp(sentence.log_probs.astype(float))[:, labels] + _TINY
    states = _forward(emitted) * _forward(emitted[::-1, ::-1])[::-1, ::-1] / emitted
    states /= states.sum(axis=1, keepdims=True)
    return states @ np.eye(sentence.log_probs.shape[1])[labels]


def _forward(emitted: np.ndarray) -> np.ndarray:
    table, is_phoneme = np.zeros_like(emitted), np.arange(emitted.shape[1]) % 2
    reached = (np.arange(emitted.shape[1]) < 2).astype(float)
    for row, own in zip(table, emitted, strict=True):
        row[:] = reached * own / (reached @ own)
        reached = row.copy()
        reached[1:] += row[:-1]
        reached[2:] += row[:-2] * is_phoneme[2:]
    return table


def _normalised(scores: np.ndarray) -> np.ndarray:
    return scores - np.logaddexp.reduce(scores, axis=1, keepdims=True)


if __name__ == "__main__":
    main()
