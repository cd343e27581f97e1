from itertools import groupby, product

import numpy as np
import pytest

from addestramento.italian.phonemes import PHONEMES
from addestramento.judge.transcript.sounds import NO_FIT, SYMBOLS
from addestramento.speech.verification.likelihood import TEMPERATURE, log_likelihoods

FRAMES = 6
COLUMNS = {"": 0} | {sound: PHONEMES.index(sound) + 1 for sound in "ato"}


def over_every_path(costs, rows):
    """CTC by its definition: the sum over the paths that collapse to one of the rows."""
    totals = [
        -sum(costs[frame, COLUMNS[sound]] for frame, sound in enumerate(path)) / TEMPERATURE
        for path in product(COLUMNS, repeat=FRAMES)
        if "".join(sound for sound, _ in groupby(path)) in rows
    ]
    return TEMPERATURE * np.logaddexp.reduce(totals)


@pytest.mark.parametrize("seed", range(3))
def test_a_text_has_the_sum_of_its_paths(seed):
    costs = np.random.default_rng(seed).uniform(0, 8, (FRAMES, SYMBOLS))
    texts = [[], ["a"], ["ta", "", "to"], ["ato"]]
    wanted = [over_every_path(costs, {"".join(text)}) for text in texts]
    assert log_likelihoods(costs, texts) == pytest.approx(wanted)


def test_a_phoneme_that_two_words_share_sounds_once_or_twice():
    costs = np.random.default_rng(0).uniform(0, 8, (FRAMES, SYMBOLS))
    wanted = over_every_path(costs, {"tato", "taato"})
    assert log_likelihoods(costs, [["ta", "ato"]]) == pytest.approx([wanted], abs=0.05)


def test_a_long_bad_fit_stays_finite_and_an_impossible_one_has_no_fit():
    costs = np.full((600, SYMBOLS), 25.5, np.float32)
    costs[:, 0] = 0
    long, impossible = log_likelihoods(costs, [["at" * 20], ["at" * 400]])
    assert -40 * 25.5 < long < -500
    assert impossible == -NO_FIT
