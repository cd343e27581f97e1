"""What the forms lead the search to expect, and what they must not."""

from functools import cache
from random import Random

import pytest

from addestramento.italian.numbers import DIGITS, MONTHS
from addestramento.italian.phonemes import phonemes
from addestramento.paperwork.library import load_catalog
from addestramento.speech.recognition.grammar import WordClass
from addestramento.speech.recognition.prefix_tree import PrefixTree
from addestramento.speech.recognition.vocabulary import Vocabulary


@cache
def vocabulary():
    return Vocabulary(load_catalog())


@cache
def tree():
    return PrefixTree(vocabulary())


def step(context, word):
    """The cheapest reading of a word's sounds: its cost, and what it leaves expected."""
    ways = tree().ending_at(phonemes(word), context, english=False)
    return min(((cost, after) for _, cost, after in ways), key=lambda way: way[0])


def after(words):
    context = tree().start
    for word in words.split():
        _, context = step(context, word)
    return context


def cost(words, word):
    return step(after(words), word)[0]


def test_two_words_tell_what_one_cannot():
    order = "si ordina al macchinista ed al capotreno del"
    assert cost(order, "treno") < cost(order, "tre")
    assert cost("treno due tre del", "treno") > cost("treno due tre del", "tre")


def test_the_next_prescription_is_expected_only_where_one_ends():
    assert cost("disposto a via impedita", "prescrizione") < cost("disposto a", "prescrizione")


def test_a_hesitation_keeps_what_was_expected_and_a_correction_starts_again():
    assert after("superate il allora") is after("superate il")
    assert after("superate il anzi") is tree().start


@pytest.mark.parametrize(
    "peers",
    [
        DIGITS,
        MONTHS,
        ("sinistra", "destra"),
        ("interno", "esterno"),
        ("sessanta", "settanta"),
        ("Bibbiena", "Rassina", "Saronno"),
    ],
)
def test_no_context_favours_one_value_over_its_peers(peers):
    for history in Random(0).sample(sorted(vocabulary().grammar.follows), 400):
        context = tree().context(history)
        costs = {
            cost
            for word in peers
            for entry, cost, _ in tree().ending_at(phonemes(word), context, english=False)
            if entry.text == word and entry.symbol and entry.word_class is not WordClass.PERSON
        }
        assert len(costs) == 1, history


def test_non_costs_the_same_where_a_form_has_it_and_where_none_does():
    assert cost("blocco elettrico automatico", "non") == cost("superate il", "non")


def test_after_non_the_wording_is_as_likely_as_before_and_a_digit_less():
    assert cost("superate il non", "segnale") == cost("superate il", "segnale")
    assert cost("treno due non", "nove") > cost("treno due", "nove")
