"""How much better the sounds fit a text once one run of its words may be anything at all.

A word that was really changed, added or dropped gains much from that one edit. A right sentence
in an accent or in noise has small extra costs throughout, and gains little from any one.
"""

from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from rapidfuzz.distance import Levenshtein

from addestramento.italian.phonemes import PHONEMES, merged
from addestramento.judge.transcript.sounds import NO_FIT, Costs
from addestramento.judge.transcript.word_search import words_between

# Deletion penalty: without it a long right stretch would gain as much as a short wrong word.
EACH_PHONEME_LOST = 1.5
# Edit penalty: a dissimilar word gains on each phoneme if it was said, and otherwise by chance.
EACH_PHONEME_CHANGED = 1.0
# What accents and telephones confuse never costs more than this over the phoneme that was heard.
NEAR_PHONEME = 4.0
_NEAR = "pb td kg fv ei ou ae ao mn nN rl sz CG sS CS Li lL Ni pt tk bv dv db sf dl dr zC vu nl rv"
_PAIRS = [tuple(PHONEMES.index(phoneme) + 1 for phoneme in pair) for pair in _NEAR.split()]


def edit_gain(costs: Costs, words: Sequence[str]) -> float:
    """In nats, less a penalty for each phoneme that the edit deletes.

    `words` are phoneme sequences. The first and the last are context, and stay.
    """
    row, costs = merged("".join(words)), _forgiving(costs)
    cuts = np.array([len(merged(start)) for start in accumulate(words[:-1])])
    before, after = _forward(costs, row), _backward(costs, row)
    # A phoneme that two words share belongs to whichever of them stays.
    shared = [
        bool(word) and row[cut - 1 : cut] == word[0]
        for cut, word in zip(cuts, words[1:], strict=True)
    ]
    lost = cuts * EACH_PHONEME_LOST
    opened = np.minimum.accumulate(np.minimum.accumulate(before[:, cuts] - lost, axis=0), axis=1)
    closing = np.minimum(after[:, cuts], after[:, cuts - np.array(shared)])
    return float(before[-1, -1] - (opened + lost + closing).min())


class WordEdit(NamedTuple):
    """A word inserted, deleted or substituted, and how much better the sounds then fit."""

    at: int  # the word that is replaced, or before which one is added
    lost: str  # phonemes; either may be empty
    said: str
    gain: float


def word_edits(costs: Costs, words: Sequence[str], least: float) -> Iterator[WordEdit]:
    """Each everyday word added or put for another, and each word dropped, that gains `least`.

    A misheard word seldom fits another real word much better, though some phoneme sequence does.
    So confusable phonemes get no discount here, which would let "mulo" pass for "muro".
    """
    row = merged("".join(words))
    before, after = _forward(costs, row), _backward(costs, row)
    whole = float(before[-1, -1])
    for at in range(1, len(words)):
        opening = before[:, len(merged("".join(words[:at])))]
        for lost in dict.fromkeys(("", *words[at:-1][:1])):
            closing = after[:, len(row) - len(merged("".join(words[at + bool(lost) :])))]
            found = list(words_between(costs, opening, closing, whole - least))
            found += [("", float((opening + closing).min()))] * bool(lost)
            for said, cost in found:
                gain = whole - cost - EACH_PHONEME_CHANGED * Levenshtein.distance(said, lost)
                if said != lost and gain >= least:
                    yield WordEdit(at, lost, said, gain)


def _forgiving(costs: Costs) -> Costs:
    eased = costs.copy()
    for one, other in _PAIRS:
        np.minimum(eased[:, one], costs[:, other] + NEAR_PHONEME, out=eased[:, one])
        np.minimum(eased[:, other], costs[:, one] + NEAR_PHONEME, out=eased[:, other])
    return eased


def _forward(costs: Costs, row: str) -> NDArray[np.float32]:
    """The least cost of the first t frames saying the first i phonemes, by t and i."""
    emitted = costs[:, [PHONEMES.index(phoneme) + 1 for phoneme in row]]
    table = np.full((len(costs) + 1, len(row) + 1), NO_FIT, dtype=np.float32)
    table[0, 0] = 0
    for frame, (blank, each) in enumerate(zip(costs[:, 0], emitted, strict=True)):
        here = table[frame]
        table[frame + 1] = here + blank
        sounded = np.minimum(here[1:], here[:-1]) + each
        np.minimum(table[frame + 1, 1:], sounded, out=table[frame + 1, 1:])
    return table


def _backward(costs: Costs, row: str) -> NDArray[np.float32]:
    """The least cost of the frames from t on saying the phonemes from i on, by t and i."""
    return _forward(costs[::-1], row[::-1])[::-1, ::-1]
