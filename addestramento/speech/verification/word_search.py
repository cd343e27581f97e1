"""The words of a list that fit the sounds between a text's beginning and its end.

The words are a prefix tree, searched a level at a time: all the active prefixes of one length
advance over all the frames in a few array operations.
"""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from addestramento.judge.transcript.sounds import NO_FIT, Costs, labels_of

_Indices = NDArray[np.intp]
_Scores = NDArray[np.float32]
# Beam size: only noise that fits anything leaves more prefixes active. The best are kept.
_MAX_PREFIXES = 500


class _Level(NamedTuple):
    """The distinct prefixes of one length."""

    parents: _Indices
    labels: _Indices
    words: _Indices  # the word that the prefix is, or -1


class WordTree(NamedTuple):
    """The phonemes of some words, sorted, and their prefixes by length."""

    rows: list[str]
    levels: list[_Level]


def words_between(
    tree: WordTree, costs: Costs, before: _Scores, after: _Scores, most: float
) -> Iterator[tuple[str, float]]:
    """The sounds of each word with which the whole text costs `most` or less, and that cost.

    `before[t]` is the cost of the first t frames saying what precedes the word, and `after[t]`
    that of the other frames saying what follows it.
    """
    ahead = np.minimum.accumulate(after[::-1])[::-1]
    possible = np.flatnonzero(np.minimum.accumulate(before) + ahead <= most)
    if len(possible) < 2:
        return
    first, end = possible[0], possible[-1]
    scores, after, ahead = (row[first : end + 1] for row in (before, after, ahead))
    scores, entering = scores[None], costs[first:end].T
    # Once a phoneme has begun, each frame is that phoneme again or a blank.
    staying = np.cumsum(np.minimum(entering, entering[0]), axis=1)
    rows, levels = tree
    alive, size = np.zeros(1, dtype=np.intp), 1
    for level in levels:
        row_of = np.full(size, -1)
        row_of[alive] = np.arange(len(alive))
        alive, size = np.flatnonzero(row_of[level.parents] >= 0), len(level.parents)
        labels = level.labels[alive]
        begun = scores[row_of[level.parents[alive]], :-1] + (entering - staying)[labels]
        scores = np.full((len(alive), len(after)), NO_FIT, dtype=np.float32)
        scores[:, 1:] = np.minimum.accumulate(begun, axis=1) + staying[labels]
        words, totals = level.words[alive], (scores + after).min(axis=1)
        for at in np.flatnonzero((words >= 0) & (totals <= most)):
            yield rows[words[at]], float(totals[at])
        least = (scores + ahead).min(axis=1)
        kept = np.argsort(least, kind="stable")[: min((least <= most).sum(), _MAX_PREFIXES)]
        if not len(kept):
            return
        alive, scores = alive[kept], scores[kept]


def word_tree(words: Iterable[str]) -> WordTree:
    """`words` are rows of phonemes."""
    rows = sorted(words)
    labels = labels_of(rows)
    # The first word, in sorted order, of each prefix.
    differs, firsts, levels = np.arange(len(rows)) == 0, np.zeros(1, dtype=np.intp), []
    for depth in range(labels.shape[1] - 1):
        column = labels[:, depth]
        differs[1:] |= column[1:] != column[:-1]
        above, firsts = firsts, np.flatnonzero(differs & (column > 0))
        parents = np.searchsorted(above, firsts, side="right") - 1
        whole = np.where(labels[firsts, depth + 1] == 0, firsts, -1)
        levels.append(_Level(parents, column[firsts], whole))
    return WordTree(rows, levels)
