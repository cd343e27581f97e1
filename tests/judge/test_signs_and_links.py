"""The smallest marks and words change an order: a minus, a point, a preposition."""

import pytest

from addestramento.paperwork.dispatch import read_back
from tests.examples import (
    changed,
    dispatch_of,
    errors,
    judge,
    judge_body,
    lexicon,
    order_of,
    protezione,
)


@pytest.mark.parametrize(
    ("dictated", "right", "wrong"),
    [
        ("il Mod. 0229/2", "il modulo 229/2", "il modulo doppio zero due due nove barra due"),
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


def test_an_infinitive_may_lose_its_last_vowel():
    order = order_of("Partite dopo aver avvisato.")
    assert errors(judge_body(order, "Partite dopo avere avvisato.")) == {}


def test_an_ordinal_alone_is_a_label_only_where_it_opens_an_order():
    order = dispatch_of("modulo: 0229\nprescrizioni: {1: Superate il segnale., 2: Fischiate.}")
    assert errors(judge_body(order, "Primo: superate il segnale. Secondo: fischiate.")) == {}
    assert judge_body(order, "Superate il segnale, il secondo. Fischiate.").outcome == "errato"


def test_half_of_the_trains_of_an_optional_phrase_are_not_all():
    notice = dispatch_of("modulo: SKTM3M40\ntesto: Fischiate.")
    said = read_back(notice, lexicon()).replace("ordinari e straordinari", "ordinari")
    assert judge(notice, said).outcome == "errato"


def test_the_sono_of_an_order_introduces_no_surname():
    order = order_of("I rallentamenti sono ravvicinati.")
    assert judge_body(order, "I rallentamenti sono ravvicinati facoltativi.").outcome == "errato"
