"""A quick sample of the properties that `python -m benchmarks.typed` runs in full."""

from functools import cache
from random import Random

import pytest

from addestramento.paperwork.forms.types import CHOICE, FREE_TEXT, TYPE_NAMES
from benchmarks import properties
from benchmarks.dispatches import every_dispatch
from benchmarks.free_texts import SENTENCES, free_texts, surnames
from tests.examples import READ_BACK, judge, protezione

SAMPLE = 40


@cache
def dispatches():
    return list(every_dispatch(0))


@cache
def orders():
    return properties.orders_of(dispatches())


def some(items, count=SAMPLE):
    return Random(0).sample(list(items), count)


def failures(trials):
    found = [trial.failure() for trial in trials]
    assert found
    return list(filter(None, found))


def test_an_order_echoed_alone_passes():
    assert failures(properties.echoed_orders(some(orders()))) == []


def test_no_content_word_may_be_added_to_an_order():
    words = some(properties.content_words(), 2 * SAMPLE)
    assert failures(properties.added_words(orders(), words, 0)) == []


def test_an_orders_own_number_may_not_be_added_inside_it():
    assert failures(some(properties.added_labels(orders()))) == []


def test_no_required_word_of_an_order_may_be_dropped():
    assert failures(some(properties.dropped_words(some(orders())))) == []


def test_no_required_word_of_an_order_may_be_swapped_for_another():
    assert failures(some(properties.swapped_words(some(orders()), Random(0)))) == []


def test_the_echo_of_every_field_type_passes():
    by_type = {
        piece.kind.name: dispatch
        for dispatch in dispatches()
        for part in dispatch.dictated
        for piece in part.pieces
        if piece.present and piece.kind
    }
    assert set(by_type) == {*TYPE_NAMES, CHOICE} - {FREE_TEXT}
    assert failures(properties.echoes(by_type.values())) == []


def test_the_echo_of_free_text_passes():
    assert failures(properties.echoes(free_texts(3 * len(SENTENCES), Random(0)))) == []


def test_any_word_may_be_a_surname():
    words = ["bene", "passo", "ricevuto", "sei", "destra", *some(properties.content_words(), 15)]
    assert failures(properties.echoes(surnames(words))) == []


@pytest.mark.parametrize("seed", range(12))
def test_any_jumble_of_a_forms_own_words_gets_a_verdict_and_never_passes(seed):
    rng = Random(seed)
    words = [*READ_BACK.split(), *["errore,", "anzi", "ripeto", "no", "ehm...", "scusi"] * 3]
    runs = [words[at : at + rng.randint(1, 6)] for at in rng.choices(range(len(words)), k=15)]
    said = " ".join(word for run in runs for word in run)
    assert judge(protezione(), said).outcome == "errato"
