"""Whether fitting the head to one speaker, on a minute of known text, makes it hear them better.

The output layer gets a correction, fitted to the alignments of the speaker's other sentences.
"""

import argparse
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from pathlib import Path
from random import Random

import numpy as np
import onnx
from rapidfuzz.distance import Levenshtein

from addestramento.italian.phonemes import PHONEMES, merged, phonemes
from addestramento.judge.transcript.sounds import Hypothesis, labels_of, misfits
from addestramento.paperwork.library import load_catalog
from addestramento.paths import shipped
from addestramento.speech.audio import Samples, read_audio
from addestramento.speech.recognition.acoustic import encoder
from addestramento.speech.recognition.acoustic.mel import log_mel, loudness
from addestramento.speech.recognition.acoustic.model import HEAD_FILE, in_whole_rows, row_levels
from addestramento.speech.recognition.acoustic.runtime import Network
from addestramento.speech.recognition.foreground import Foreground
from benchmarks.judge.near_words import one_sound_off
from benchmarks.judge.trial import Half
from benchmarks.judge.voices import Take, read_takes
from training.measure import on_line

LINES = ("headset", "telephone, 15 dB")
# Of a speaker's twelve sentences, nine are fitted to and three are measured, in turn.
FOLDS, MIN_SENTENCES = 4, 12
# The weight of the correction's size against the fit. None leaves the head as it is.
PENALTIES = (None, 300.0, 100.0, 30.0)
STEPS = 40
_TINY = 1e-30


@dataclass(frozen=True, slots=True)
class Sentence:
    """One recording as the head sees it, a row every 20 ms."""

    text: str
    log_probs: np.ndarray
    hidden: np.ndarray  # what the output layer reads, and a 1
    levels: np.ndarray


def main() -> None:
    """Print a row for each line and penalty."""
    parser = argparse.ArgumentParser(prog="python -m training.adaptation", description=__doc__)
    parser.add_argument("voci", type=Path, help="folder with labels.tsv: file, speaker and text")
    speakers = list(_readers(read_takes(parser.parse_args().voci, Half.TUNING)))
    networks = encoder.load(threads=1), _head_with_hidden_output()
    for line in LINES:
        heard = [list(_sentences(takes, line, *networks)) for takes in speakers]
        for penalty in PENALTIES:
            held_out = [each for own in heard for each in _held_out(own, penalty)]
            print(line, f"penalty {penalty}", *_measures(held_out), sep="\t", flush=True)


def _readers(takes: Sequence[Take]) -> Iterator[list[Take]]:
    sentences = sorted((t for t in takes if t.number is None), key=lambda take: take.speaker)
    for _, found in groupby(sentences, key=lambda take: take.speaker):
        if len(own := list(found)) >= MIN_SENTENCES:
            yield own


def _head_with_hidden_output() -> Network:
    head = onnx.load(shipped("audio") / HEAD_FILE)
    *_, last = (node for node in head.graph.node if node.op_type == "LayerNormalization")
    hidden = onnx.helper.make_tensor_value_info(last.output[0], onnx.TensorProto.FLOAT, None)
    head.graph.output.append(hidden)
    return Network(head.SerializeToString())


def _sentences(takes: list[Take], line: str, whisper: Network, head: Network) -> Iterator[Sentence]:
    voices: list[tuple[str, Samples]] = [(take.speaker, read_audio(take.path)) for take in takes]
    for take, samples in zip(takes, map(in_whole_rows, on_line(line, voices)), strict=True):
        mel = log_mel(samples)
        features, _ = whisper.run(mel=mel[None])
        (log_probs,), (hidden,) = head.run(features=features, loudness=loudness(mel)[None])
        with_ones = np.column_stack([hidden, np.ones(len(hidden))])
        yield Sentence(take.text, log_probs, with_ones, row_levels(samples))


def _held_out(sentences: list[Sentence], penalty: float | None) -> Iterator[Sentence]:
    """Each sentence, heard by a head that was fitted to others."""
    if penalty is None:
        yield from sentences
        return
    for fold in range(FOLDS):
        known = [each for at, each in enumerate(sentences) if at % FOLDS != fold]
        correction = _correction(known, penalty)
        for each in sentences[fold::FOLDS]:
            yield replace(each, log_probs=_normalised(each.log_probs + each.hidden @ correction))


def _correction(sentences: list[Sentence], penalty: float) -> np.ndarray:
    """Ridge logistic regression, by Newton steps on a bound of the curvature."""
    targets = np.concatenate([_occupancy(each) for each in sentences])
    log_probs = np.concatenate([each.log_probs for each in sentences])
    hidden = np.concatenate([each.hidden for each in sentences])
    inverse = np.linalg.inv(hidden.T @ hidden / 4 + penalty * np.eye(hidden.shape[1]))
    correction = np.zeros((hidden.shape[1], log_probs.shape[1]))
    for _ in range(STEPS):
        errors = np.exp(_normalised(log_probs + hidden @ correction)) - targets
        correction -= inverse @ (hidden.T @ errors + penalty * correction)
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


def _measures(sentences: list[Sentence]) -> tuple[str, str]:
    errors = sum(Levenshtein.distance(_likeliest(s), phonemes(s.text)) for s in sentences)
    said = sum(len(phonemes(each.text)) for each in sentences)
    leads = np.concatenate([_leads_over_near_texts(each) for each in sentences])
    return (
        f"phoneme errors {errors}/{said} = {errors / said:.1%}",
        f"a text one sound off fits better {(leads < 0).sum()}/{len(leads)}",
    )


def _likeliest(sentence: Sentence) -> str:
    return merged("".join(PHONEMES[best - 1] for best in sentence.log_probs.argmax(axis=1) if best))


def _leads_over_near_texts(sentence: Sentence) -> np.ndarray:
    near = one_sound_off(sentence.text, Random(1), load_catalog().lexicon)
    costs, _ = Foreground().costs(sentence.log_probs.astype(np.float32), sentence.levels)
    texts = [sentence.text, *(text for _, text in near)]
    found = misfits(costs, [Hypothesis(phonemes(text), 0, len(costs)) for text in texts])
    return found[1:] - found[0]


if __name__ == "__main__":
    main()
