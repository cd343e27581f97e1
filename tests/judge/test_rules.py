"""Each rule names its field, its error and its reason. Each explanation has its limit."""

import pytest

from addestramento.judge import Scope, collate
from addestramento.judge.transcript import typed
from tests.examples import (
    changed,
    dispatch_of,
    errors,
    judge,
    judge_body,
    lexicon,
    order_of,
    prescriptions,
    protezione,
)

TRACK = "3: {binario: sinistra}"
BLOCK = "9: {da: Saronno, a: Rovello Porro}"
CROSSING = "15: {km: 12+450}"
BLOCK_SAID = (
    "Blocco elettrico conta assi non funziona da Saronno a Rovello Porro. Su tale tratta, che è "
    "libera da treni, rispettate ugualmente tutti i segnali."
)
CROSSING_SAID = "Marcia a vista specifica in corrispondenza PL progressiva km 12+450."


def block(old, new):
    assert old in BLOCK_SAID
    return judge_body(prescriptions(BLOCK), BLOCK_SAID.replace(old, new))


def assert_fault(verdict, field, error, message):
    assert errors(verdict) == {field: error}
    assert verdict.outcome == "errato"
    assert verdict.field(field).message.startswith(message)


def test_a_stretch_said_backwards_is_an_inversion_of_both_its_ends():
    verdict = block("Saronno a Rovello Porro", "Rovello Porro a Saronno")
    assert errors(verdict) == {"prescrizioni.9.da": "inversione", "prescrizioni.9.a": "inversione"}
    assert verdict.field("prescrizioni.9.da").message.startswith(
        "Inversione: «Rovello Porro» al posto di «Saronno». Il luogo dice"
    )


def test_the_right_digits_in_another_order_are_an_inversion():
    verdict = judge_body(prescriptions(CROSSING), CROSSING_SAID.replace("450", "540"))
    message = "Inversione: «12+540» al posto di «12+450». A un'altra progressiva"
    assert_fault(verdict, "prescrizioni.15.km", "inversione", message)


def test_another_value_is_a_substitution():
    verdict = judge_body(prescriptions(TRACK), "Dovete istradarvi sul binario di destra.")
    message = "Detto «destra» al posto di «sinistra». Con quella parola l'ordine è un altro."
    assert_fault(verdict, "prescrizioni.3.binario", "sostituzione", message)


def test_a_printed_prescription_that_was_not_ticked_is_an_addition():
    said = (
        "Dovete istradarvi sul binario di sinistra. Marcia a vista non superando la velocità di "
        "trenta chilometri orari sull'itinerario interessato."
    )
    verdict = judge_body(prescriptions(TRACK), said)
    assert_fault(verdict, "prescrizioni.5", "aggiunta", "È stato aggiunto «Marcia a vista")


def test_da_for_a_before_a_place_turns_the_stretch_round():
    message = "Inversione: «da Rovello Porro» al posto di «a Rovello Porro»."
    assert_fault(block("a Rovello", "da Rovello"), "prescrizioni.9.a", "inversione", message)


def test_another_preposition_is_a_substitution():
    verdict = judge_body(order_of("Fermate al ponte."), "Fermate sul ponte.")
    assert_fault(verdict, "testo", "sostituzione", "Detto «sul» al posto di «al».")


def test_a_dropped_non_turns_the_order_round():
    message = "Manca «non»: una negazione in più o in meno rovescia l'ordine."
    assert_fault(block("non funziona", "funziona"), "prescrizioni.9", "negazione", message)


def test_an_added_non_turns_the_order_round():
    message = "È stato aggiunto «non»: una negazione in più o in meno rovescia l'ordine."
    assert_fault(block("rispettate", "non rispettate"), "prescrizioni.9", "negazione", message)


def test_another_word_is_a_substitution():
    message = "Detto «ignorate» al posto di «rispettate»."
    assert_fault(block("rispettate", "ignorate"), "prescrizioni.9", "sostituzione", message)


def test_a_word_left_out_is_an_omission():
    assert_fault(block("tutti ", ""), "prescrizioni.9", "omissione", "Manca «tutti».")


def test_one_more_word_after_a_place_makes_it_another_place():
    message = "Detto «Saronno Sud» al posto di «Saronno»."
    assert_fault(block("Saronno", "Saronno Sud"), "prescrizioni.9.da", "sostituzione", message)


def test_any_other_word_is_an_addition():
    message = "È stato aggiunto «Facoltativo»: vale solo ciò che è stato dettato."
    assert_fault(block("segnali.", "segnali. Facoltativo."), "prescrizioni.9", "aggiunta", message)


def test_words_that_may_be_only_talk_are_asked_about():
    verdict = block("Su tale", "Scrivo col gessetto. Su tale")
    assert verdict.outcome == "incerto"
    assert verdict.field("prescrizioni.9").message.startswith("Non è chiaro se «")


def test_an_orders_words_in_another_order_are_an_inversion():
    dispatch = order_of("Sganciate la locomotiva. Chiudete il deviatoio.")
    verdict = judge_body(dispatch, "Chiudete il deviatoio. Sganciate la locomotiva.")
    assert_fault(verdict, "testo", "inversione", "Le parole sono in un altro ordine.")


def test_errore_with_no_correction_leaves_the_order_withdrawn():
    verdict = judge_body(order_of("Fermate al ponte."), "Fermate al ponte, errore.")
    assert_fault(verdict, "testo", "aggiunta", "Dopo «errore» manca la correzione")


def test_a_train_said_as_a_whole_number_is_right_in_the_wrong_way():
    scope = Scope(fields=frozenset({"treno"}), confirmation=False)
    verdict = collate(order_of("Fermate."), typed("treno cinquecentododici"), lexicon(), scope)
    message = "Il valore «512» è giusto, ma va detto cifra per cifra"
    assert_fault(verdict, "treno", "non_cifra_per_cifra", message)


def test_letters_said_by_their_names_are_right_in_the_wrong_way():
    verdict = judge(dispatch_of("modulo: libero\ntesto: BT 4"), "bi ti quattro")
    message = "Il valore «BT 4» è giusto, ma le lettere vanno dette con l'alfabeto fonetico"
    assert_fault(verdict, "testo", "alfabeto", message)


@pytest.mark.parametrize(
    ("old", "harmless", "wrong"),
    [
        pytest.param("Blocco", "Il blocco", "Mezzo blocco", id="an article"),
        pytest.param("Su tale", "E su tale", "Oppure su tale", id="a neutral link"),
        pytest.param("Su tale", "Su, su tale", "Su, da tale", id="a stutter"),
        pytest.param(
            "Saronno", "Saronno, Sierra Alfa Romeo,", "Saronno, Tango Echo,", id="a name spelled"
        ),
        pytest.param(
            "da Saronno", "dalla stazione di Saronno", "dal bivio di Saronno", id="a caption"
        ),
        pytest.param("a Rovello", "fino a Rovello", "fino oltre Rovello", id="the end's caption"),
        pytest.param(
            "tutti i segnali.", "tutti i segnali passo", "tutti i segnali bene", id="a courtesy"
        ),
    ],
)
def test_an_added_word_passes_only_for_a_reason(old, harmless, wrong):
    assert errors(block(old, harmless)) == {}
    assert block(old, wrong).outcome == "errato"


def test_a_preposition_of_place_may_be_added_but_not_one_of_direction():
    dispatch = order_of("Fermate binario tronco.")
    assert errors(judge_body(dispatch, "Fermate sul binario tronco.")) == {}
    assert judge_body(dispatch, "Fermate dal binario tronco.").outcome == "errato"


def test_di_may_be_added_to_printed_wording_but_not_da():
    dispatch = prescriptions(CROSSING)
    assert errors(judge_body(dispatch, CROSSING_SAID.replace("PL", "del PL"))) == {}
    assert judge_body(dispatch, CROSSING_SAID.replace("PL", "dal PL")).outcome == "errato"


def test_o_may_join_two_names_of_one_track_but_not_two_tracks():
    dispatch, said = prescriptions(TRACK), "Dovete istradarvi sul binario di sinistra o {}."
    assert errors(judge_body(dispatch, said.format("legale"))) == {}
    assert judge_body(dispatch, said.format("illegale")).outcome == "errato"


@pytest.mark.parametrize(
    ("said", "outcome"),
    [
        ("Prescrizione 3: dovete istradarvi sul binario tre di sinistra.", "errato"),
        ("Prescrizione 3: dovete istradarvi three sul binario di sinistra.", "errato"),
        ("Dovete istradarvi sul binario 3, ripeto, di sinistra.", "errato"),
        ("Dovete istradarvi sul binario di sinistra, tre.", "errato"),
        ("Prescrizione 3: dovete istradarvi prescrizione sul binario di sinistra.", "errato"),
        ("Prescrizione 3: nulla. Dovete istradarvi sul binario di sinistra.", "errato"),
        ("Tre: dovete istradarvi sul binario di sinistra.", "corretto"),
        ("Prescrizione 3, tre: dovete istradarvi sul binario di sinistra.", "corretto"),
        ("Tre: dovete istradarvi... tre: dovete istradarvi sul binario di sinistra.", "corretto"),
        ("Dovete istradarvi, prescrizione tre, sul binario di sinistra.", "corretto"),
        ("Dovete istradarvi sul binario di destra. Errore, tre: sinistra.", "corretto"),
    ],
)
def test_a_label_stands_only_at_its_orders_start_and_hides_no_other_word(said, outcome):
    assert judge_body(prescriptions(TRACK), said).outcome == outcome


@pytest.mark.parametrize(
    ("ending", "passes"),
    [
        (" cinque.", False),
        (". Cinque.", False),
        (" alle ore cinque.", False),
        (". Ore cinque e dieci.", True),
        (", ricevuto alle cinque e dieci.", True),
    ],
)
def test_a_number_after_the_last_order_is_no_time_of_reception_unless_called_so(ending, passes):
    dispatch = dispatch_of("modulo: M100b\ntesto: Il segnale di avviso è spento.")
    verdict = judge_body(dispatch, f"Il segnale di avviso è spento{ending}")
    assert (verdict.outcome == "corretto") is passes


@pytest.mark.parametrize(
    ("old", "new", "passes"),
    [
        ("a Rovello", "alla località di servizio Rovello", True),
        ("a Rovello", "servizio a Rovello", False),
        ("rispettate", "devo rispettare", True),
        ("rispettate", "devo rispettate", False),
    ],
)
def test_a_caption_is_one_only_whole_and_with_the_words_that_it_goes_with(old, new, passes):
    assert (block(old, new).outcome == "corretto") is passes


@pytest.mark.parametrize(
    ("ending", "passes"), [(", DCO.", True), (" DCO.", False), (" macchinista.", False)]
)
def test_a_profile_may_follow_an_order_but_not_run_on_from_it(ending, passes):
    assert (block("segnali.", f"segnali{ending}").outcome == "corretto") is passes


@pytest.mark.parametrize("word", ["nulla.", "nulla", "considerare", "caselli"])
def test_a_word_of_the_headers_optional_wording_may_not_open_an_order(word):
    assert (
        judge(protezione(), changed("uno: superate", f"uno: {word} superate")).outcome == "errato"
    )
