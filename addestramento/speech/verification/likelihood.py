"""How likely each of many texts is on the phoneme costs of a window: CTC's forward algorithm."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from addestramento.italian.phonemes import merged
from addestramento.judge.transcript.sounds import NO_FIT, Costs, labels_of

# Above 1, more of the paths that are nearly the best count towards a text.
TEMPERATURE = 1.5


def log_likelihoods(costs: Costs, texts: Sequence[Sequence[str]]) -> NDArray[np.float64]:
    """In nats, up to one constant. A text is its words' phonemes.

    A phoneme sounds once, or a text that lacks a consonant would take both vowels around it for
    one. Only a phoneme that ends a word and begins the next may sound again after a pause.
    """
    rows = [merged("".join(words)) for words in texts]
    labels = labels_of(rows)
    may_repeat = np.zeros(labels.shape)
    for own, words in zip(may_repeat, texts, strict=True):
        own[list(_shared_phonemes(words))] = 1

    # said[:, i] is in phoneme i; paused[:, i] is in the blank before it. The column after a
    # text's last phoneme has only its blank.
    is_phoneme = labels > 0
    said, paused = np.zeros((2, *labels.shape))
    paused[:, 0] = 1
    log_scale = np.zeros(len(rows))
    for frame in np.exp(-costs.astype(np.float64) / TEMPERATURE):
        entering = said + paused
        entering[:, 1:] += said[:, :-1]
        entering[:, :-1] += paused[:, 1:] * may_repeat[:, :-1]
        paused[:, 1:] += said[:, :-1]
        paused *= frame[0]
        said = entering * frame[labels] * is_phoneme
        # Rescaled, so that a long window neither underflows nor overflows.
        total = (said + paused).sum(axis=1, keepdims=True)
        said /= total
        paused /= total
        log_scale += np.log(total[:, 0])
    each, sizes = np.arange(len(rows)), is_phoneme.sum(axis=1)
    with np.errstate(divide="ignore"):
        last = np.log(paused[each, sizes] + said[each, sizes - 1])
    return np.asarray(np.maximum(TEMPERATURE * (log_scale + last), -NO_FIT))


def _shared_phonemes(words: Sequence[str]) -> Iterator[int]:
    """The places, in the merged row, of those that end a word and begin the next."""
    size = 0
    for word, following in pairwise(merged(each) for each in words if each):
        size += len(word)
        if word[-1] == following[0]:
            size -= 1
            yield size
