import pytest
from rapidfuzz.distance import Levenshtein

from addestramento.italian.near_spellings import near_spellings
from addestramento.italian.phonemes import phonemes
from tests.examples import lexicon


def test_each_spelling_of_a_known_name_is_one_sound_from_it():
    for name in sorted(lexicon().name_words)[::20]:
        for sounds, text in near_spellings(name).items():
            assert phonemes(text) == sounds
            assert Levenshtein.distance(sounds, phonemes(name)) == 1


@pytest.mark.parametrize(
    ("name", "near"),
    [("Serravezza", "terravezza"), ("Forlì", "farli"), ("Rocca", "rotta"), ("Magione", "marone")],
)
def test_the_rest_of_the_name_is_spelt_as_it_was(name, near):
    assert near in near_spellings(name).values()


def test_what_no_italian_could_say_is_left_out():
    assert "rcma" not in near_spellings("Roma").values()


@pytest.mark.parametrize("name", ["", "H", "Sant'Ellero-Pontassieve", "Москва"])
def test_any_text_has_only_spellings_that_sound(name):
    assert all(near_spellings(name))
