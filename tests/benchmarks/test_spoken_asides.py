"""The benchmark of spoken asides tells a right answer from a wrong one, and notices scoring."""

from benchmarks.spoken_asides import Aside, read_set, trial
from tests.recordings import recogniser, spoken


def outcome(kind, words):
    dispatch, _ = read_set()
    done = trial(dispatch, Aside(kind, words), spoken(words), recogniser(), "clean")
    return done.right, done.scored


def test_only_the_answer_that_was_asked_for_is_right():
    assert outcome("wait", "Attendete. Passo.") == (True, False)
    assert outcome("repeat", "Attendete. Passo.") == (False, False)
    assert outcome("wait", "Ricevuto. Passo.") == (False, True)
