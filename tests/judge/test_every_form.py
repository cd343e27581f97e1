"""Properties of the judge over every form, prescription and formula, with drawn values."""

from functools import cache
from random import Random

from hypothesis import given, settings
from hypothesis import strategies as st

from addestramento.paperwork.dispatch import read_back
from addestramento.paperwork.dispatch.mistakes import MistakeKind, slips
from addestramento.paperwork.dispatch.phrases import confirmation, words_of
from benchmarks.dispatches import every_dispatch
from tests.examples import errors, judge, lexicon


@cache
def dispatches(seed):
    return list(every_dispatch(seed))


def test_the_model_read_back_of_every_dispatch_is_right():
    found = {d.title: errors(judge(d, read_back(d, lexicon()))) for d in dispatches(0)}
    assert {title: wrong for title, wrong in found.items() if wrong} == {}


@settings(max_examples=100)
@given(st.integers(1, 4), st.integers(0, 10_000))
def test_a_dispatch_is_right_in_words_and_as_it_is_written(seed, pick):
    dispatch = Random(pick).choice(dispatches(seed))
    assert errors(judge(dispatch, read_back(dispatch, lexicon()))) == {}
    written = judge(dispatch, f"{dispatch.text} {words_of(confirmation(dispatch, lexicon()))}")
    assert set(errors(written).values()) <= {"alfabeto", "non_cifra_per_cifra"}


@settings(max_examples=25)
@given(st.integers(1, 4), st.integers(0, 10_000))
def test_changing_any_one_value_or_word_makes_that_field_wrong(seed, pick):
    rng = Random(pick)
    dispatch = rng.choice(dispatches(seed))
    for slip in slips(dispatch, lexicon(), rng):
        verdict = judge(dispatch, read_back(slip.said, lexicon()))
        assert slip.mistake.field in errors(verdict), slip.mistake
        if slip.mistake.kind is MistakeKind.VALUE:
            assert list(errors(verdict)) == [slip.mistake.field], slip.mistake
