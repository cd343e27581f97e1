import pytest
from hypothesis import given
from hypothesis import strategies as st

from addestramento.italian.expand import expand
from addestramento.italian.phonemes import PHONEMES, phonemes, spelling
from tests.examples import lexicon


@pytest.mark.parametrize(
    ("text", "sounds"),
    [
        ("cinque", "Cinkue"),
        ("segnale", "seNale"),
        ("passaggio", "pasaGo"),
        ("fischi", "fiski"),
        ("sciogliere", "SoLere"),
        ("c'è", "Ce"),
        ("quattro otto", "kuatroto"),
    ],
)
def test_spelling_gives_the_sounds(text, sounds):
    assert phonemes(text) == sounds


@pytest.mark.parametrize(
    "name", ["Bianchi", "Chiusi", "Sinalunga", "Ghiaccio", "Cogliate", "Bagno"]
)
def test_an_unknown_name_is_written_down_as_it_sounds(name):
    assert phonemes(spelling(phonemes(name))) == phonemes(name)


@given(st.text())
def test_any_text_has_only_known_phonemes(text):
    assert set(phonemes(expand(text, lexicon()))) <= set(PHONEMES)


@pytest.mark.parametrize(
    ("written", "said"),
    [
        ("il DCO al PL", "il di ci o al pi elle"),
        ("PBA n° 7", "pi bi a numero sette"),
        ("30 km/h", "trenta chilometri orari"),
        ("di 1a categoria", "di prima categoria"),
        ("N.O. partenza", "nulla osta partenza"),
        ("S. Giovanni", "San Giovanni"),
    ],
)
def test_abbreviations_are_said_in_full(written, said):
    assert expand(written, lexicon()) == said


def test_the_alphabet_and_a_given_pronunciation_serve_both_voice_and_ear():
    own = lexicon().with_pronunciations({"Châtillon Centre": "sciatiión sàntr"})
    assert own.pronounce("Yankee, X-ray a Chatillon centre") == "iènchi, ics rèi a sciatiión sàntr"
    assert own.sounds("Châtillon Centre") == "Sationsantr"
