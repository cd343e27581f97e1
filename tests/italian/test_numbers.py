import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from addestramento.italian.groups import groups
from addestramento.italian.numbers import MAX_WHOLE, morphemes, whole
from addestramento.italian.tokens import tokenise
from tests.examples import lexicon


def numbers_in(text):
    return [group.digits for group in groups(tokenise(text, lexicon()))]


@pytest.mark.parametrize(
    ("number", "word"),
    [
        (21, "ventuno"),
        (33, "trentatré"),
        (108, "centootto"),
        (180, "centottanta"),
        (1001, "milleuno"),
        (23447, "ventitremilaquattrocentoquarantasette"),
    ],
)
def test_numbers_are_written_as_italians_write_them(number, word):
    assert whole(number) == word


@settings(max_examples=400)
@given(st.integers(0, MAX_WHOLE))
def test_every_number_reads_back_as_itself(number):
    assert numbers_in(whole(number)) == [str(number)]


@pytest.mark.parametrize(
    ("text", "numbers"),
    [
        ("due mila venti sei", ["2026"]),
        ("centotto", ["108"]),
        ("zero nove quarantadue", ["0", "9", "42"]),
        ("uno cento", ["1", "100"]),
        ("eight three one", ["8", "3", "1"]),
    ],
)
def test_speech_is_cut_into_the_longest_numbers(text, numbers):
    assert numbers_in(text) == numbers


@pytest.mark.parametrize("word", ["treno", "novembre", "centrale", "settembre", "seino"])
def test_a_word_that_only_begins_like_a_number_is_none(word):
    assert morphemes(word) == ()
