import numpy as np
import pytest

from addestramento.italian.phonemes import PHONEMES
from addestramento.judge.transcript.edits import edit_gain, word_edits
from addestramento.judge.transcript.sounds import SYMBOLS


def plainly(sounds):
    """Each phoneme for one frame, then a blank, with everything else 10 nats worse."""
    costs = np.full((2 * len(sounds), SYMBOLS), 10, dtype=np.float32)
    costs[1::2, 0] = 0
    costs[np.arange(0, len(costs), 2), [PHONEMES.index(p) + 1 for p in sounds]] = 0
    return costs


def test_the_text_that_was_said_gains_nothing_even_where_two_words_share_a_sound():
    assert edit_gain(plainly("kuatrotosei"), ["kuatro", "oto", "sei"]) == pytest.approx(0)


def test_a_word_added_dropped_or_changed_gains_far_more_than_an_accent():
    text = ["il", "treno", "parte", "ora"]
    accent = edit_gain(plainly("ildrenobarteora"), text)
    for said in ("iltrenononparteora", "iltrenora", "iltrenosiuseora"):
        assert edit_gain(plainly(said), text) > accent + 15


@pytest.mark.parametrize(
    ("said", "edit"),
    [
        ("iltrenosostaora", (2, "parte", "sosta")),
        ("iltrenomerCiparteora", (2, "", "merCi")),
        ("ilparteora", (1, "treno", "")),
    ],
)
def test_the_word_that_was_changed_added_or_dropped_is_found(said, edit):
    found = word_edits(plainly(said), ["il", "treno", "parte", "ora"], 10)
    assert max(found, key=lambda each: each.gain)[:3] == edit


def test_sounds_that_make_no_word_gain_a_free_edit_and_no_real_one():
    costs, text = plainly("ilkonvoLoNparte"), ["il", "konvoLo", "parte"]
    assert edit_gain(costs, text) > 3
    assert not list(word_edits(costs, text, 3))
