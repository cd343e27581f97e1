import pytest

from addestramento.italian.expand import expand
from tests.examples import lexicon


@pytest.mark.parametrize(
    ("written", "read"),
    [
        ("450 m", "quattrocentocinquanta metri"),
        ("450mt", "quattrocentocinquanta metri"),
        ("5 min", "cinque minuti"),
        ("3 km", "tre chilometri"),
        ("30 km/h", "trenta chilometri orari"),
        ("80 t", "ottanta tonnellate"),
        ("50%", "cinquanta per cento"),
        ("12‰", "dodici per mille"),
        ("-5 °C", "meno cinque gradi"),
        ("40°", "quaranta gradi"),
    ],
)
def test_a_unit_after_a_quantity_is_read_in_full(written, read):
    assert expand(written, lexicon()) == read


def test_a_caption_before_a_number_is_no_unit():
    assert expand("km 12", lexicon()) == "chilometro dodici"


@pytest.mark.parametrize(
    ("written", "read"),
    [
        ("> 20", "superiore a venti"),
        ("<20", "inferiore a venti"),
        (">= 20", "uguale o superiore a venti"),
        ("≤ 20", "uguale o inferiore a venti"),
        ("Bologna C.le", "Bologna Centrale"),
        ("Livorno M.ma", "Livorno Marittima"),
        ("Firenze S.M.N.", "Firenze Santa Maria Novella"),
        ("P.M. Rovezzano", "posto di movimento Rovezzano"),
        ("bin. di dx", "binario di destra"),
    ],
)
def test_signs_and_abbreviations_are_read_in_full(written, read):
    assert expand(written, lexicon()) == read


@pytest.mark.parametrize("text", ["Arezzo-Stia", "trasbordo", "massimo", "velo"])
def test_shorthand_is_not_found_inside_a_word(text):
    assert expand(text, lexicon()) == text
