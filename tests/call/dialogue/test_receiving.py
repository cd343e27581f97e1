"""The trainee takes a dispatch down and reads it back."""

from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from addestramento.call.dialogue import CallOptions, Stage, open_call
from addestramento.call.dialogue.simulated import SimulatedTrainee
from addestramento.judge.transcript import Transcript, typed
from addestramento.paperwork.dispatch.phrases import words_of
from addestramento.paperwork.scenario import Difficulty, Role
from tests.examples import READ_BACK, changed, lexicon, protezione


def dictated_call(dispatch=None, **options):
    call = open_call(dispatch or protezione(), lexicon(), CallOptions(**options))
    call.hear(typed("Pronto, agente di condotta Rossi"))
    return call


def say(call, text):
    return call.hear(typed(text)).reply


def results(call):
    result = call.result()
    return {
        each.first.field: (each.first.outcome, each.last.outcome)
        for each in result.fields + result.procedure
        if each.first.outcome != "corretto"
    }


def test_a_right_read_back_closes_the_call():
    call = dictated_call()
    assert "due tre quattro quattro sette" in call.reply.text
    assert say(call, READ_BACK).done
    assert call.result().outcome == "corretto"


def test_only_the_wrong_part_is_dictated_again_and_the_error_stays_on_record():
    call = dictated_call()
    reply = say(call, changed("di sinistra", "di destra"))
    assert reply.parts == ("prescrizioni.3",)
    assert "sinistra" in reply.text
    assert "Saronno" not in reply.text
    assert say(call, "binario di sinistra").done
    assert results(call) == {"prescrizioni.3.binario": ("errato", "corretto")}
    assert call.result().outcome == "errato"


def test_a_correction_read_back_with_a_new_error_is_corrected_again():
    call = dictated_call()
    say(call, changed("a Rovello Porro", "a Lomazzo"))
    assert not say(call, "conta assi funziona da Saronno a Rovello Porro").done
    assert results(call)["prescrizioni.9"] == ("errato", "errato")


def test_ricevuto_is_no_read_back_of_a_correction():
    call = dictated_call()
    say(call, changed("di sinistra", "di destra"))
    assert not say(call, "Ricevuto").done


def test_a_missing_own_number_is_asked_for():
    call = dictated_call()
    reply = say(call, changed("Mio numero uno due barra tre quattro,", ""))
    assert (reply.stage, reply.text) == (Stage.CONFIRMATION, "Datemi il vostro numero. Passo.")
    assert say(call, "uno due tre quattro").done
    assert results(call) == {"numero_ricevente": ("errato", "corretto")}


def test_an_order_that_was_not_dictated_is_cancelled():
    call = dictated_call()
    reply = say(call, changed("DCO Bianchi", "Esiste via libera di blocco elettrico. DCO Bianchi"))
    assert "prescrizione 7 non è stata trasmessa" in reply.text
    assert say(call, "Ricevuto").done
    assert results(call) == {"prescrizioni.7": ("errato", "corretto")}


@pytest.mark.parametrize(
    ("words", "repeated", "not_repeated"),
    [
        ("Ripetete la prescrizione nove", "Rovello Porro", "23447"),
        ("scusi, può ripetere il numero del treno?", "23447", "07/53"),
        ("ripetete l'ora", "09:42", "23447"),
        ("ripetete la progressiva", "12+450", "Rovello"),
        ("Ripetete", "07/53", "sillabo"),
        ("sillabate Rovello", "Romeo, Oscar, Victor, Echo", "Sierra"),
        ("sillabate il cognome", "Bravo, India, Alpha", "Sierra"),
    ],
)
def test_a_request_is_granted_and_costs_nothing(words, repeated, not_repeated):
    call = dictated_call()
    reply = say(call, words)
    assert repeated in reply.text
    assert not_repeated not in reply.text
    assert say(call, READ_BACK).done
    assert (call.result().outcome, call.result().requests) == ("corretto", 1)


def test_piu_lentamente_slows_the_rest_of_the_call():
    call = dictated_call()
    assert say(call, "più lentamente").pace < 1
    assert say(call, READ_BACK).pace < 1


def test_attendete_holds_the_call_where_it_was():
    call = dictated_call()
    assert say(call, "Attendete").stage is Stage.WAITING
    assert say(call, "Pronto").stage is Stage.READ_BACK
    assert say(call, READ_BACK).done
    assert call.result().outcome == "corretto"


def test_a_turn_that_was_not_heard_is_asked_again_and_not_counted():
    call = dictated_call()
    call.hear(Transcript("", spoken=True))
    call.hear(replace(typed(changed("sinistra", "destra")), degraded=True))
    assert say(call, READ_BACK).done
    assert call.result().outcome == "corretto"


def test_a_beginner_reads_back_one_prescription_at_a_time():
    call = dictated_call(beginner=True)
    trainee, asked = SimulatedTrainee(call), []
    while not call.done:
        asked.append([part for part in call.reply.parts if part.startswith("prescrizioni")])
        say(call, words_of(trainee.answer()))
    assert [parts for parts in asked if parts] == [[f"prescrizioni.{n}"] for n in (1, 3, 5, 9, 15)]
    assert call.result().outcome == "corretto"


def test_what_a_dropout_hid_must_be_asked_for_and_not_guessed():
    noisy = replace(protezione(), difficulty=Difficulty(dropouts=1))
    guessing, asking = dictated_call(noisy), dictated_call(noisy)
    assert "23447" not in guessing.reply.text
    say(guessing, READ_BACK)
    assert results(guessing) == {"richiesta_ripetizione": ("errato", "errato")}
    assert "23447" in say(asking, "ripetete").text
    say(asking, READ_BACK)
    assert asking.result().outcome == "corretto"


def test_a_transmitter_who_corrects_himself_ends_on_the_right_value():
    call = dictated_call(replace(protezione(), difficulty=Difficulty(self_corrections=1)))
    assert "errore, ripeto, due tre quattro quattro sette" in call.reply.text


def test_a_pause_is_a_breath_until_the_read_back_is_complete():
    call = dictated_call()
    assert call.expects_more(typed(READ_BACK.partition("Prescrizione nove")[0]))
    assert not call.expects_more(typed(READ_BACK))
    assert not call.expects_more(typed("Data quattordici marzo. Passo"))


def test_an_interrupted_call_is_never_correct():
    assert dictated_call().result().outcome == "incerto"


TURNS = ["", "ripetete", "attendete", "sillabate", "ricevuto", "errore", "treno uno", "pronto"]


@given(
    st.lists(st.sampled_from(TURNS), min_size=1, max_size=3), st.sampled_from(Role), st.booleans()
)
def test_a_call_always_ends_and_is_not_passed_without_the_dispatch(turns, role, beginner):
    call = open_call(protezione(), lexicon(), CallOptions(role=role, beginner=beginner))
    for count in range(40):
        if not call.done:
            say(call, turns[count % len(turns)])
    assert call.done
    assert call.result().outcome != "corretto"
