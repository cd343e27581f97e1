import numpy as np
import pytest

from addestramento.italian.everyday import everyday_words
from addestramento.judge.transcript.sounds import NO_FIT, SYMBOLS, Hypothesis, misfits
from addestramento.speech.verification.word_search import word_tree, words_between

FRAMES = 7
EVERYDAY = word_tree(everyday_words())


@pytest.mark.parametrize("seed", range(3))
def test_the_tree_finds_what_trying_every_word_finds(seed):
    costs = np.random.default_rng(seed).uniform(0, 12, (FRAMES, SYMBOLS)).astype(np.float32)
    rows = [row for row in everyday_words() if 0 < len(row) <= FRAMES]
    every = misfits(costs, [Hypothesis(row, 0, FRAMES) for row in rows])
    most = float(np.sort(every)[20:22].mean())
    # Nothing is said before the word or after it.
    before = np.cumsum([0, *costs[:, 0]], dtype=np.float32)
    found = dict(words_between(EVERYDAY, costs, before, before[-1] - before, most))
    wanted = {row: cost for row, cost in zip(rows, every.tolist(), strict=True) if cost <= most}
    assert found == pytest.approx(wanted, abs=1e-3)


def test_no_word_fits_where_the_text_cannot_be_said():
    nowhere = np.full(FRAMES + 1, NO_FIT, dtype=np.float32)
    costs = np.zeros((FRAMES, SYMBOLS), np.float32)
    assert not list(words_between(EVERYDAY, costs, nowhere, nowhere, 50))
