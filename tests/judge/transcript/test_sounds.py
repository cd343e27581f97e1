from itertools import groupby, product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from addestramento.italian.phonemes import PHONEMES, merged
from addestramento.judge.transcript.sounds import NO_FIT, SYMBOLS, Hypothesis, Sounds, misfits


def by_every_path(costs, row):
    def spelled(path):
        return "".join(key for key, _ in groupby(PHONEMES[s - 1] for s in path if s))

    paths = (p for p in product(range(4), repeat=len(costs)) if spelled(p) == merged(row))
    return min((sum(costs[t, s] for t, s in enumerate(path)) for path in paths), default=NO_FIT)


@given(st.lists(st.tuples(st.text("aei", max_size=4), st.integers(0, 5)), min_size=1, max_size=4))
def test_a_batch_of_trials_finds_the_best_path_of_each(cases):
    costs = np.random.default_rng(0).uniform(0, 9, (6, SYMBOLS)).astype(np.float32)
    trials = [Hypothesis(row, 1, 1 + frames) for row, frames in cases]
    wanted = [by_every_path(costs[first:end], row) for row, first, end in trials]
    assert misfits(costs, trials).tolist() == pytest.approx(wanted, abs=1e-3)


def test_packed_sounds_keep_their_times_and_costs():
    costs = np.random.default_rng(0).uniform(0, 25, (3, SYMBOLS)).astype(np.float32)
    times, unpacked = Sounds.of(np.array([0.5, 0.52, 900.0]), costs).unpack()
    assert times.tolist() == [0.5, 0.52, 900.0]
    assert np.abs(unpacked - costs).max() <= 0.051
