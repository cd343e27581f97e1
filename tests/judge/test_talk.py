"""Talk about the call is harmless. Words that only look like it are not."""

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

ORDER = "Fermate al segnale di protezione. Rispettate tutti i segnali da Poppi a Stia."


def verdict_on(old, new):
    assert old in ORDER
    return judge_body(order_of(ORDER), ORDER.replace(old, new))


@pytest.mark.parametrize("filler", ["ehm", "eeehm", "dunque", "diciamo", "per favore"])
def test_a_hesitation_may_come_anywhere(filler):
    assert errors(verdict_on("tutti i", f"tutti {filler} i")) == {}


@pytest.mark.parametrize(
    "aside",
    ["Aspetti che non leggo bene.", "Ci sei?", "Mi sente?", "Un attimo.", "Mi è caduta la penna."],
)
def test_an_aside_may_come_between_two_sentences(aside):
    assert errors(verdict_on("Rispettate", f"{aside} Rispettate")) == {}


@pytest.mark.parametrize(
    "aside",
    ["Se riesco.", "Non lo faccio.", "Solo se lo vedo.", "Aspetti che parto.", "Tranne l'ultimo."],
)
def test_an_aside_that_bears_on_the_order_does_not_pass(aside):
    assert verdict_on("Stia.", f"Stia. {aside}").outcome != "corretto"


def test_a_call_to_the_listener_needs_no_pause_before_it():
    assert errors(verdict_on("segnali", "segnali aspetti un secondo,")) == {}


def test_a_word_of_talk_inside_an_order_is_a_word_of_the_order():
    assert errors(verdict_on("Fermate", "Fermate, un attimo,")) == {}
    assert verdict_on("Fermate", "Fermate un attimo").outcome != "corretto"


@pytest.mark.parametrize(
    "again", ["Ripeto: da Poppi a Stia.", "Rispettate tutti i segnali da Poppi a Stia.", ORDER]
)
def test_an_order_may_be_said_again(again):
    assert errors(verdict_on("Stia.", f"Stia. {again}")) == {}


@pytest.mark.parametrize(
    "again",
    [
        "I segnali di protezione.",
        "Cioè il segnale di protezione.",
        "Rispettate i segnali a Poppi.",
        "Ripeto: solo a Stia.",
        "Fermate a Stia.",
    ],
)
def test_dictated_words_said_again_may_not_narrow_the_order_or_make_another(again):
    assert verdict_on("Stia.", f"Stia. {again}").outcome != "corretto"


def test_a_railway_may_add_a_harmless_phrase_of_its_own(data_folder):
    assert verdict_on("Stia.", "Stia. Buona strada.").outcome != "corretto"
    folder = data_folder / "grammars" / "lessico"
    folder.mkdir(parents=True)
    (folder / "nostro.yaml").write_text("incisi: [buona strada]", encoding="utf-8")
    assert errors(verdict_on("Stia.", "Stia. Buona strada.")) == {}
    assert errors(verdict_on("Stia.", "Stia. Un attimo.")) == {}
    assert verdict_on("Stia.", "Stia. Altra strada.").outcome != "corretto"


@pytest.mark.parametrize(
    "tail",
    [
        ", poi proseguo",
        " e poi vado avanti",
        ", vado",
        ", su vostra conferma",
        ", che riesco a leggere",
        ". Scusi ma non lo faccio",
        ". Provo ma non posso",
        ". Ho capito che non serve",
        " e attendo conferma",
    ],
)
def test_words_of_talk_may_not_go_on_with_the_order(tail):
    assert verdict_on("Stia.", f"Stia{tail}.").outcome != "corretto"


@pytest.mark.parametrize(
    "aside", ["Proseguo.", "Bene, vado avanti.", "Scusi, che non leggo bene.", "Scusi se ripeto."]
)
def test_a_reader_may_say_how_the_reading_goes(aside):
    assert errors(verdict_on("Rispettate", f"{aside} Rispettate")) == {}


def test_what_would_continue_an_order_may_follow_the_receivers_name():
    said = changed("condotta Rossi.", "condotta Rossi, attendo la vostra conferma.")
    assert errors(judge(protezione(), said)) == {}


@pytest.mark.parametrize(("receiver", "transmitter"), [("Lo", "Gli"), ("Bene", "Ca")])
def test_a_surname_may_be_an_article_or_look_like_an_abbreviation(receiver, transmitter):
    dispatch = dispatch_of(
        f"modulo: '0229'\ntesto: Fermate.\nricevente: {{cognome: {receiver}}}\n"
        f"trasmittente: {{cognome: {transmitter}}}"
    )
    assert judge(dispatch, read_back(dispatch, lexicon())).outcome == "corretto"
