"""The smallest marks and words change an order: a minus, a point, a preposition."""

import pytest

from tests.examples import changed, errors, judge, judge_body, order_of, protezione


@pytest.mark.parametrize(
    ("dictated", "right", "wrong"),
    [
        ("5 °C", "cinque gradi", "-5 °C"),
        ("-5 °C", "meno cinque gradi", "meno di cinque gradi"),
        ("l'art. 35.2.3", "l'articolo tre cinque due tre", "l'articolo 35.23"),
        ("l'art. 35.2.3", "l'articolo trentacinque due tre", "l'articolo 3523"),
        ("l'art. 35.2.3", "l'articolo 35.2.3", "l'articolo tre cinque due punto tre"),
    ],
)
def test_a_sign_or_a_point_is_part_of_the_value(dictated, right, wrong):
    order = order_of(f"Segnalate {dictated}.")
    assert errors(judge_body(order, f"Segnalate {right}.")) == {}
    assert judge_body(order, f"Segnalate {wrong}.").outcome == "errato"


@pytest.mark.parametrize(
    ("old", "new"),
    [("protezione di Saronno", "protezione per Saronno"), ("e di ritenere", "o di ritenere")],
)
def test_a_link_of_the_header_may_not_change_its_sense(old, new):
    assert judge(protezione(), changed(old, new)).outcome == "errato"


def test_an_unticked_prescription_is_blamed_on_its_own_box():
    added = "Prescrizione sette: esiste via libera di blocco elettrico. Prescrizione nove"
    verdict = judge(protezione(), changed("Prescrizione nove", added))
    assert errors(verdict) == {"prescrizioni.7": "aggiunta"}
