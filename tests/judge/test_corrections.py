"""A self-correction replaces what it corrects, and nothing else is taken back."""

import pytest

from tests.examples import READ_BACK, changed, errors, judge, judge_body, order_of, protezione

ORDER = "Il treno 4127 parte dal binario di sinistra e non supera 30 km/h fino a Poppi."
SAID = (
    "Il treno quattro uno due sette parte dal binario di sinistra e non supera trenta chilometri "
    "orari fino a Poppi."
)


def verdict_on(old, new):
    assert old in SAID
    return judge_body(order_of(ORDER), SAID.replace(old, new))


@pytest.mark.parametrize("cue", ["errore", "anzi", "no", "correggo", "scusi", "volevo dire"])
def test_the_value_after_a_cue_is_the_one_that_stands(cue):
    assert errors(verdict_on("sinistra", f"destra, {cue}, sinistra")) == {}
    assert verdict_on("sinistra", f"sinistra, {cue}, destra").outcome == "errato"


@pytest.mark.parametrize(
    ("old", "right", "wrong"),
    [
        pytest.param("sette", "sei, anzi sette,", "sette, anzi sei,", id="one digit"),
        pytest.param(
            "due sette", "tre sette, errore, quattro uno due sette",
            "due sette, errore, quattro uno tre sette", id="a whole number",
        ),
        pytest.param(
            "non supera", "supera, anzi non supera", "non supera, anzi supera", id="a negation"
        ),
        pytest.param(
            "Poppi.", "Stia. Errore, fino a Poppi.", "Poppi. Errore, fino a Stia.", id="a place"
        ),
    ],
)  # fmt: skip
def test_a_correction_may_mend_or_spoil(old, right, wrong):
    assert errors(verdict_on(old, right)) == {}
    assert verdict_on(old, wrong).outcome == "errato"


def test_a_value_may_be_corrected_at_the_end_of_the_turn():
    said = SAID.replace("sinistra", "destra") + " Correggo: dal binario di sinistra."
    assert errors(judge_body(order_of(ORDER), said)) == {}


def test_a_correction_mends_only_what_it_says_again():
    said = SAID.replace("sinistra", "destra").replace("Poppi", "Stia, errore, Poppi")
    assert judge_body(order_of(ORDER), said).outcome == "errato"


@pytest.mark.parametrize("between", [",", ", ripeto tutto,", ", dico", ", ehm,"])
def test_two_values_with_no_correction_between_them_are_wrong(between):
    assert verdict_on("sinistra", f"destra{between} sinistra").outcome == "errato"


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("Il treno", "Il treno... il treno"),
        ("parte dal", "parte dal, parte dal"),
        ("non supera", "non, non supera"),
        ("quattro uno", "quattro uno... treno quattro uno"),
    ],
)
def test_a_false_start_is_harmless(old, new):
    assert errors(verdict_on(old, new)) == {}


@pytest.mark.parametrize(
    ("old", "new"),
    [("sinistra", "sini... sinistra"), ("binario", "bina- binario"), ("Poppi", "Pop... a Poppi")],
)
def test_a_word_may_be_broken_off_and_said_again(old, new):
    assert errors(verdict_on(old, new)) == {}


@pytest.mark.parametrize(("old", "new"), [("sinistra", "sini..."), ("sinistra", "sini... destra")])
def test_a_broken_word_does_not_stand_for_the_whole(old, new):
    assert verdict_on(old, new).outcome == "errato"


def test_the_first_word_of_a_known_place_is_no_broken_word():
    assert errors(verdict_on("Poppi", "Foiano, anzi Poppi")) == {}
    assert verdict_on("Poppi", "Foiano, Poppi").outcome == "errato"


def test_a_turn_may_end_on_a_correction_of_its_first_words():
    order = order_of("Fermate a Poppi e attendete il capotreno.")
    said = "Fermate a Stia e attendete il capotreno. Correggo: fermate a Poppi."
    assert errors(judge_body(order, said)) == {}


def test_the_receivers_name_may_not_be_taken_back_and_left_so():
    verdict = judge(protezione(), f"{READ_BACK} Errore.")
    assert errors(verdict) == {"cognome_ricevente": "omissione"}


@pytest.mark.parametrize(
    ("new", "outcome"),
    [
        ("a Torre... a Torre Alfina", "corretto"),
        ("a To, a Torre Alfina", "corretto"),
        ("a Torre Alfina... a Torre", "errato"),
    ],
)
def test_a_phrase_may_be_broken_off_inside_a_name(new, outcome):
    assert judge_body(order_of("Fermate a Torre Alfina."), f"Fermate {new}.").outcome == outcome


def test_an_apology_takes_back_the_wrong_opening_of_an_order_and_no_sentence_before_it():
    order = order_of("Fermate a Stia. Retrocedete fino a Poppi.")
    said = "Fermate a Stia. Procedete, pardon{} retrocedete fino a Poppi."
    assert errors(judge_body(order, said.format(","))) == {}
    assert judge_body(order, said.format(".")).outcome == "errato"


def test_cioe_corrects_an_unknown_name():
    assert errors(judge(protezione(), changed("di Saronno", "di Calarossa, cioè, Saronno"))) == {}


def test_an_apology_between_two_sentences_takes_nothing_back():
    order = order_of("Rispettate i segnali. Fermate a Stia.")
    said = "Rispettate i segnali tranne l'ultimo. Scusi, fermate a Stia."
    assert judge_body(order, said).outcome == "errato"
