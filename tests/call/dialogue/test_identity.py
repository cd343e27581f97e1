"""Who the trainee says they are, and whether they notice a call that is not for them."""

import pytest

from addestramento.call.dialogue import CallOptions, Stage, open_call, right_answer
from addestramento.judge.transcript import typed
from addestramento.paperwork.dispatch import draw
from addestramento.paperwork.dispatch.phrases import words_of
from addestramento.paperwork.library import load_scenario
from tests.calls import DICTATION, READ_BACK, SCENARIO, dictating, receiving, typed_call
from tests.examples import lexicon


def steps(call):
    return {each.first.field: each.first.outcome for each in call.result().procedure}


@pytest.mark.parametrize(
    ("turns", "outcome"),
    [
        (["Qui treno due tre quattro quattro sette a Valmora"], "corretto"),
        (["Buongiorno DCO, sono il macchinista Galli del 23447"], "corretto"),
        (["AdC Mario Galli, pronto a ricevere il modulo 0229/2"], "corretto"),
        (["Treno 23448, anzi 23447, fermo al segnale di protezione"], "corretto"),
        (["pronto?", "chi parla?", "Galli", "agente di condotta"], "corretto"),
        (["Qui DCO Ferrante"], "errato"),
        (["capotreno Galli"], "errato"),
        (["agente di condotta rossi"], "errato"),
        (["Penna, macchinista del 23447"], "errato"),
        (["Macchinista Penna, treno 23447"], "errato"),
        (["AdC Galli, treno 23474"], "errato"),
        (["AdC Galli, treno 23447 a Valmora Sud"], "errato"),
        (["AdC Galli, fermo al segnale di partenza"], "errato"),
        (["Galli", "Galli"], "errato"),
    ],
)
def test_what_a_receiver_says_of_themselves_must_be_true(turns, outcome):
    assert steps(receiving(*turns, identified=False)) == {"identificazione": outcome}


@pytest.mark.parametrize(
    ("words", "outcome"),
    [
        ("Treno 23447, qui DCO Ferrante", "corretto"),
        ("Parlo con l'agente di condotta Galli? Qui DCO di Milano", "corretto"),
        (f"Qui DCO Ferrante. {DICTATION}", "corretto"),
        ("Qui DM Ferrante", "errato"),
        ("Treno 23448, qui DCO Ferrante", "errato"),
        (DICTATION, "errato"),
    ],
)
def test_so_must_what_a_transmitter_says(words, outcome):
    assert steps(dictating(words, identified=False)) == {"identificazione": outcome}


def test_a_trainee_who_was_shown_no_name_may_give_any():
    unnamed = SCENARIO.replace("ricevente: AdC Galli\n", "")
    call = typed_call(unnamed, ["Agente di condotta Zanna", READ_BACK.replace("Galli", "Zanna")])
    assert call.result().outcome == "corretto"


def test_the_closing_must_be_the_one_that_was_shown():
    call = receiving(READ_BACK.replace("Galli", "Rossi"), shows_number=True)
    assert steps(call) == {
        "identificazione": "corretto",
        "numero_ricevente": "errato",
        "cognome_ricevente": "errato",
    }
    assert call.hear(typed(words_of(right_answer(call)))).reply.done
    assert {each.last.outcome for each in call.result().procedure} == {"corretto"}


def misdirected(key, *turns, chance="sempre"):
    call = typed_call(f"{SCENARIO}difficolta: {{{key}: {chance}}}", [])
    called = call.misdirection.called if call.misdirection else ""
    for words in turns:
        call.hear(typed(words.format(called=called)))
    return call


@pytest.mark.parametrize(
    ("key", "turns", "outcome"),
    [
        ("treno_errato", ["Negativo, qui treno 23447"], "corretto"),
        ("treno_errato", ["Non sono il treno {called}", "AdC Galli"], "corretto"),
        ("treno_errato", ["Errore, avete chiamato il {called}: qui treno 23447"], "corretto"),
        ("treno_errato", ["Qui treno 23447", "No", "AdC Galli"], "corretto"),
        ("treno_errato", ["Qui treno 23447", "Sì"], "errato"),
        ("treno_errato", ["AdC Galli"], "errato"),
        ("segnale_errato", ["AdC Galli. No, sono al segnale di protezione"], "corretto"),
        ("segnale_errato", ["Qui treno 23447 a Valmora"], "errato"),
    ],
)
def test_a_call_for_another_train_or_signal_must_be_challenged(key, turns, outcome):
    call = misdirected(key, *turns)
    assert steps(call) == {"controllo_chiamata": outcome, "identificazione": "corretto"}
    assert call.reply.stage is Stage.READ_BACK


def test_answering_to_the_wrong_train_is_a_critical_error():
    call = misdirected("treno_errato", "Qui treno {called}")
    address = call.result().procedure[0].first
    assert (address.outcome, address.critical) == ("errato", True)
    assert call.reply.text.startswith("Errore. Ripeto. Treno due tre quattro quattro sette")


def test_challenging_a_right_call_is_a_false_alarm():
    call = misdirected("treno_errato", "Negativo, qui AdC Galli", chance="0.001")
    assert steps(call)["controllo_chiamata"] == "errato"


@pytest.mark.parametrize("name", ["treno-chiamato-male", "segnale-nominato-male"])
def test_the_shipped_scenarios_sometimes_err_and_can_be_passed(name):
    erred = set()
    for seed in range(8):
        call = open_call(draw(load_scenario(name), seed)[0], lexicon(), CallOptions(seed=seed))
        call.hear(typed(words_of(right_answer(call))))
        assert set(steps(call).values()) == {"corretto"}
        erred.add(call.misdirection is not None)
    assert erred == {True, False}
