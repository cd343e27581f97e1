"""A turn that opens with the form's name."""

from functools import cache

import pytest

from addestramento.judge import Scope, collate
from addestramento.judge.transcript import Transcript, Word, typed
from addestramento.paperwork.dispatch import read_back
from addestramento.paperwork.library import load_catalog
from tests.examples import dispatch_of, errors, judge, lexicon

SIGNAL = "treno: 512\nsegnale: di partenza\nlocalita: Poppi\nprescrizioni: "
BODIES = {
    "0229/2": SIGNAL + "[7]",
    "0229/3": SIGNAL + "[15]",
    "M40 TELEC": SIGNAL + "[6]",
    "M40 DL/BAN": "treno: 512\nprescrizioni: {1: {localita: Poppi}}",
}


@cache
def on(form):
    return dispatch_of(f"modulo: {form}\n" + BODIES.get(form, "testo: Fermate a Poppi."))


def opening(form, words):
    return f"{words} {read_back(on(form), lexicon())}"


def spoken(form, said):
    """A word that ends in "?" was heard with little confidence."""
    words = tuple(
        Word(word.strip("?,.:"), at, at + 0.5, 0.5 if word.endswith("?") else 1)
        for at, word in enumerate(opening(form, said).lower().split())
    )
    transcript = Transcript(" ".join(word.text for word in words), words, spoken=True)
    return collate(on(form), transcript, lexicon()).outcome


@pytest.mark.parametrize("form", [f.id for f in load_catalog().forms.values() if f.header])
def test_every_form_may_be_named_and_no_other(form):
    assert errors(judge(on(form), opening(form, f"Mod. {form}."))) == {}
    other = "M40" if form.startswith("M40") and form != "M40" else "M40 TELEC"
    assert judge(on(form), opening(form, f"Mod. {other}.")).outcome == "errato"


@pytest.mark.parametrize(
    ("form", "words"),
    [
        ("0229/2", "modulo zero due due nove barra due"),
        ("0229/2", "modulo zero duecentoventinove barra due"),
        ("0229/2", "ricevuto modulo numero due due nove due"),
        ("0229/2", "collaziono lo zero due due nove barra due"),
        ("0229/2", "qui macchinista Rossi collaziono il modulo zero due due nove barra due"),
        ("0229/2", "modulo 0229/3, errore, modulo 0229/2"),
        ("0229/3", "modulo zero due due nove barra tre"),
        ("0181", "registro zero uno otto uno"),
        ("M40", "modulo Mike quattro zero"),
        ("M40-T", "emme quaranta ti"),
        ("M40 TELEC", "Collaziono il modulo emme quaranta ehm telec"),
        ("M40 TELEC", "M40 TELEC, prescrizioni su linee telecomandate con blocco conta assi"),
        ("M40 DL/BAN", "modulo emme quaranta di elle barra ban"),
        ("M100b", "modulo emme cento bi"),
        ("SKTM3M40", "modulo esse cappa ti emme tre emme quaranta"),
    ],
)
def test_the_name_may_be_said_in_any_usual_way(form, words):
    assert errors(judge(on(form), opening(form, words))) == {}
    assert spoken(form, words) == "corretto"


@pytest.mark.parametrize(
    ("form", "words"),
    [
        ("0229/2", "modulo 0229/3"),
        ("0229/2", "modulo 0229"),
        ("0229/2", "modulo 0229/3, modulo 0229/2"),
        ("0229/2", "modulo 0229/2, errore, modulo 0229/3"),
        ("0229/2", "modulo 0229/2 due"),
        ("0229/2", "non è il modulo 0229/2"),
        ("0229", "modulo 0229/2"),
        ("0229", "modulo 0229/7"),
        ("0229", "modulo zero due due nove due"),
        ("M40", "modulo emme quaranta a"),
        ("M40", "emme quaranta ti"),
        ("M40", "modulo emme quaranta di riepilogo"),
        ("M40", "modulo emme quarantuno"),
    ],
)
def test_naming_another_form_is_wrong(form, words):
    assert judge(on(form), opening(form, words)).outcome == "errato"


@pytest.mark.parametrize(
    ("form", "words", "outcome"),
    [
        ("0229/2", "modulo zero due due nove barra tre", "errato"),
        ("0229/2", "modulo zero due due nove barra tre?", "incerto"),
        ("0229/2", "modulo zero due due nove barra due?", "incerto"),
        ("M40 TELEC", "modulo emme quaranta incomprensibile", "incerto"),
        ("M40", "modulo emme quaranta incomprensibile", "incerto"),
    ],
)
def test_a_name_that_was_not_heard_clearly_is_asked_again(form, words, outcome):
    assert spoken(form, words) == outcome


def test_a_dispatch_numbered_like_its_register_keeps_its_number():
    dispatch = dispatch_of("modulo: '0181'\nnumero: '0181'\ntesto: Fermate a Poppi.")
    said = read_back(dispatch, lexicon()).removeprefix("Dispaccio numero")
    assert errors(judge(dispatch, said)) == {}


def test_a_date_that_follows_the_name_is_no_part_of_it():
    dispatch = dispatch_of("modulo: '0229'\ndata: 02/03/2026\ntesto: Fermate a Poppi.")
    said = read_back(dispatch, lexicon()).replace("Data", "Modulo zero due due nove")
    assert errors(judge(dispatch, said)) == {}


def test_an_order_that_begins_with_the_forms_name_keeps_it():
    dispatch = dispatch_of("modulo: '0229'\ntesto: Modulo 0229 annullato.")
    scope = Scope(frozenset(["testo"]), confirmation=False)
    assert collate(dispatch, typed("Modulo 0229 annullato"), lexicon(), scope).outcome == "corretto"
    assert errors(judge(dispatch, f"Modulo 0229. {read_back(dispatch, lexicon())}")) == {}
