"""The trainee dictates, and answers for the receiver's read-back."""

from dataclasses import replace
from functools import cache
from random import Random

import pytest

from addestramento.call.dialogue import CallOptions, Stage, open_call
from addestramento.call.dialogue.simulated import SimulatedTrainee
from addestramento.call.dialogue.spelling import spells
from addestramento.judge.transcript import typed
from addestramento.paperwork.dispatch.mistakes import MistakeKind, slips
from addestramento.paperwork.dispatch.phrases import words_of
from addestramento.paperwork.scenario import Difficulty, Role
from tests.examples import changed, dispatch_of, lexicon, protezione


def transmitting(seed=0, errors=1):
    dispatch = replace(protezione(), difficulty=Difficulty(receiver_errors=errors))
    return open_call(dispatch, lexicon(), CallOptions(seed=seed, role=Role.TRANSMITTER))


def play(call, until=Stage.CLOSED):
    trainee = SimulatedTrainee(call)
    while call.reply.stage is not until:
        call.hear(typed(words_of(trainee.answer())))
    return call


@cache
def mistake_of(seed):
    return transmitting(seed).slip.mistake


def planted(field, kind=None):
    mistakes = ((seed, mistake_of(seed)) for seed in range(500))
    seed = next(seed for seed, m in mistakes if m.field == field and kind in (None, m.kind))
    return play(transmitting(seed), Stage.CHECK)


def after(call, *turns):
    for words in turns:
        call.hear(typed(words))
    return call


def tally(call):
    supervision = call.result().supervision
    return supervision.caught, supervision.missed, supervision.false_alarms


def test_every_planted_error_can_be_caught_and_the_receiver_sometimes_asks_for_more():
    calls = [play(transmitting(seed)) for seed in range(30)]
    assert {(tally(call), call.result().outcome) for call in calls} == {((1, 0, 0), "corretto")}
    assert {MistakeKind.VALUE, MistakeKind.NO_OWN_NUMBER} < {
        call.slip.mistake.kind for call in calls
    }
    asked = {turn.reply.text.split()[0] for call in calls for turn in call.turns}
    assert {"Sillabate", "Ripetete"} < asked


def test_confirming_a_wrong_read_back_is_a_critical_error():
    call = planted("prescrizioni.3.binario")
    assert "destra" in call.reply.text
    call.hear(typed("Corretto"))
    step = call.result().procedure[-1].first
    assert (tally(call), step.outcome, step.critical) == ((0, 1, 0), "errato", True)


@pytest.mark.parametrize(
    "words",
    ["Errore, ripeto: binario di sinistra", "No, non destra ma sinistra", "Errore: sinistra"],
)
def test_the_right_value_alone_is_a_correction(words):
    call = planted("prescrizioni.3.binario")
    call.hear(typed(words))
    assert tally(call) == (1, 0, 0)
    assert "sinistra" in call.reply.text


@pytest.mark.parametrize("words", ["Errore", "Errore, ripeto: treno 23447", "Errore: di destra"])
def test_objecting_without_putting_it_right_is_no_catch(words):
    call = planted("prescrizioni.3.binario")
    call.hear(typed(words))
    call.hear(typed(words))
    assert (tally(call), call.done) == ((0, 1, 0), True)


@pytest.mark.parametrize(("words", "alarms"), [("Corretto, chiudo", 0), ("Non è corretto", 1)])
def test_a_right_read_back_is_to_be_confirmed(words, alarms):
    call = play(transmitting(errors=0), Stage.CHECK)
    call.hear(typed(words))
    assert tally(call) == (0, 0, alarms)
    assert call.result().outcome == ("errato" if alarms else "corretto")


def test_a_wrong_dictation_is_the_trainees_error():
    call = play(transmitting(), Stage.DICTATION)
    dictation = changed("due tre quattro quattro", "due tre quattro").partition("Mio numero")[0]
    assert call.hear(typed(dictation)).reply.text == "Ripetete il numero del treno. Passo."
    assert play(call).result().outcome == "errato"


@pytest.mark.parametrize(
    "words",
    [
        "Sinistra, non destra",
        "Non destra, sinistra",
        "Avete detto destra, è sinistra",
        "Invece di destra scrivete sinistra",
        "Avete capito male, il binario è quello di sinistra",
        "Tutto corretto tranne il binario: sinistra",
        "Corretto, ma il binario è di sinistra",
        "Il binario giusto è sinistra",
        "Errore, ripeto: binario di sinistra. Ripetete. Passo",
        "Ripetete, il binario è di sinistra",
    ],
)
def test_a_correction_may_quote_the_error_and_ask_for_a_new_read_back(words):
    assert tally(after(planted("prescrizioni.3.binario"), words)) == (1, 0, 0)


@pytest.mark.parametrize(
    "words",
    [
        "Destra, non sinistra",
        "Errore: non sinistra",
        "Errore, avete detto sinistra",
        "Destra, ma avete detto sinistra",
        "Destra invece di sinistra",
        "Errore: invece di sinistra",
        "Errore: sinistra o destra",
        "Errore: sinistra, anzi destra",
        "Sinistra, non destra, treno 23448",
    ],
)
def test_the_right_value_given_as_the_wrong_one_is_no_catch(words):
    assert tally(after(planted("prescrizioni.3.binario"), words, words)) == (0, 1, 0)


def test_a_dropped_non_may_be_quoted():
    call = planted("prescrizioni.9", MistakeKind.DROPPED_NEGATION)
    assert tally(after(call, "Avete detto funziona, invece non funziona")) == (1, 0, 0)


@pytest.mark.parametrize(
    ("words", "caught"),
    [
        ("Manca il vostro numero", 1),
        ("Non ho sentito il vostro numero", 1),
        ("Mi dà il progressivo e saltuario?", 1),
        ("Numero?", 1),
        ("Errore nel numero del treno", 0),
        ("Ripeto il numero del dispaccio", 0),
    ],
)
def test_only_asking_for_the_receivers_own_number_gets_it(words, caught):
    assert tally(after(planted("numero_ricevente"), words)) == (caught, 0, 0)


@pytest.mark.parametrize("words", ["Avete saltato la tre", "Non ho sentito la prescrizione 3"])
def test_a_missing_prescription_once_named_is_to_be_dictated_again(words):
    call = after(planted("prescrizioni.3", MistakeKind.MISSING_PRESCRIPTION), words)
    assert (call.reply.text, tally(call)) == ("Ripetete la prescrizione 3. Passo.", (0, 0, 0))
    assert tally(after(call, "Dovete istradarvi sul binario di sinistra")) == (1, 0, 0)


@pytest.mark.parametrize(
    "turns",
    [
        ["Nessun errore"],
        ["Non ci sono errori, corretto"],
        ["Corretto, non manca niente"],
        ["Corretto, vostro numero 12/34"],
        ["Corretto, ripeto, corretto"],
        ["Va bene", "Sì"],
        ["Errore, anzi no, corretto", "Sì"],
    ],
)
def test_a_yes_is_a_yes_whether_the_read_back_was_right_or_not(turns):
    right = after(play(transmitting(errors=0), Stage.CHECK), *turns)
    assert (tally(right), right.result().outcome) == ((0, 0, 0), "corretto")
    assert tally(after(planted("prescrizioni.3.binario"), *turns)) == (0, 1, 0)


@pytest.mark.parametrize(
    "words", ["Corretto, ma il binario è di destra", "Non va bene", protezione().text]
)
def test_correcting_a_right_read_back_in_any_words_is_a_false_alarm(words):
    assert tally(after(play(transmitting(errors=0), Stage.CHECK), words)) == (0, 0, 1)


def test_a_doubt_is_no_confirmation():
    call = after(play(transmitting(errors=0), Stage.CHECK), "Non credo che sia corretto")
    assert not call.done


def test_objecting_to_the_mended_read_back_is_a_false_alarm():
    call = after(planted("prescrizioni.3.binario"), "Errore: sinistra", "No, errore")
    assert (tally(call), call.result().outcome) == ((1, 0, 1), "errato")


def test_the_receiver_spells_and_gives_its_number_again_on_request():
    call = play(transmitting(errors=0), Stage.CHECK)
    assert "Bravo, India" in after(call, "Sillabate Bianchi").reply.text
    assert after(call, "Ripetete il vostro numero").reply.text.startswith("Ripeto. Mio numero")
    assert after(call, "Ripetete la data").reply.text == "Ripeto. Data 14/03/2026. Passo."


@pytest.mark.parametrize(
    ("before", "behind", "right"),
    [
        ("Vi trasmetto il modulo 0229/2.", "Collazionate, passo", True),
        ("Pronti a scrivere? Modulo zero due due nove barra due,", "Ripetete", True),
        ("Vi trasmetto il modulo 0229/3.", "", False),
    ],
)
def test_a_dictation_may_announce_its_form_and_ask_for_the_read_back(before, behind, right):
    call = play(transmitting(), Stage.DICTATION)
    turn = call.hear(typed(f"{before} {call.dispatch.text} {behind}"))
    assert (turn.verdict.outcome == "corretto") is right


@pytest.mark.parametrize(
    ("name", "words", "right"),
    [
        ("Anna", "Alfa doppia November Alfa", True),
        ("Anna", "A come Alfa, enne come November, November, Alfa, passo", True),
        ("Anna", "Alfa Mike, errore, ripeto: Alfa November November Alfa", True),
        ("Anna", "Alfa Mike, correggo, November November Alfa", True),
        ("Lago", "Lima Alfa Golf Oscar", True),
        ("Romeo", "Romeo: Romeo Oscar Mike Echo Oscar", True),
        ("Anna", "Alfa November Torino November Alfa", False),
        ("Anna", "Alfa November Alfa", False),
        ("Anna", "Alfa November November Alfa, errore", False),
        ("Anna", "Alfa November November Alfa, anzi Echo", False),
    ],
)
def test_a_spelling_is_judged_as_it_stands_after_its_corrections(name, words, right):
    assert spells(typed(words), name, protezione(), lexicon()) is right


@pytest.mark.parametrize(
    ("right", "words"),
    [
        ("«1a»", None),
        ("«conta assi»", "Non automatico, conta assi"),
        ("«2»", "Non {wrong}, 2"),
    ],
)
def test_a_slip_is_mended_by_its_whole_part_or_by_its_two_words(right, words):
    dispatch = dispatch_of(
        "modulo: 0229/2\ntreno: 512\nsegnale: di partenza\nlocalita: Saronno\n"
        "prescrizioni: {2: {binario: 2}, 9: {da: Saronno, a: Cadorago}, 14: }"
    )
    call = open_call(dispatch, lexicon(), CallOptions(role=Role.TRANSMITTER))
    found = slips(dispatch, lexicon(), Random(0))
    call.slip = slip = next(s for s in found if s.mistake.description.endswith(right))
    wrong = slip.said.values["prescrizioni.2.binario"]
    words = words or f"Errore, ripeto. {dispatch.part(slip.mistake.part).text}"
    assert tally(after(play(call, Stage.CHECK), words.format(wrong=wrong))) == (1, 0, 0)


def test_denying_the_right_value_does_not_borrow_the_wordings_own_non():
    assert tally(after(planted("prescrizioni.9.a"), "Errore, non Rovello Porro")) == (0, 0, 0)
