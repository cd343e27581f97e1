from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from num2words import num2words

from addestramento.italian.groups import groups
from addestramento.italian.numbers import MAX_WHOLE, morphemes, ordinal, whole
from addestramento.italian.tokens import tokenise
from tests.examples import errors, judge_body, lexicon, order_of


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


def test_numbers_are_read_as_another_library_writes_them():
    numbers = [*range(200), *Random(0).sample(range(MAX_WHOLE), 300)]
    # num2words misspells 18 inside a longer number.
    words = {n: num2words(n, lang="it").replace("dicotto", "diciotto") for n in numbers}
    read = {number: numbers_in(word) for number, word in words.items()}
    assert read == {number: [str(number)] for number in numbers}


def test_ordinals_are_written_as_another_library_writes_them():
    numbers = range(1, 31)
    assert [ordinal(n) for n in numbers] == [num2words(n, lang="it", to="ordinal") for n in numbers]


@pytest.mark.parametrize(
    ("said", "number"),
    [
        ("quattrocento e cinquanta", 450),
        ("quattrocentoecinquanta", 450),
        ("centoun", 101),
        ("ventun", 21),
        ("millottocento", 1800),
        ("2 mila", 2000),
    ],
)
def test_a_quantity_may_be_said_in_everyday_ways(said, number):
    assert errors(judge_body(order_of(f"Avanzate {number} metri."), f"Avanzate {said} metri")) == {}
    assert errors(judge_body(order_of(f"Avanzate {number + 1} metri."), f"Avanzate {said} metri"))


def test_doppio_repeats_a_digit():
    dispatch = order_of("Attendete il treno 4001.")
    assert errors(judge_body(dispatch, "Attendete il treno quattro doppio zero uno")) == {}
    assert errors(judge_body(dispatch, "Attendete il treno quattro triplo zero uno"))
