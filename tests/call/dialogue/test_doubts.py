"""What the other agent asks when the audio leaves a doubt, and what the trainee is told."""

from dataclasses import replace

import pytest

from addestramento.call.dialogue import CallOptions, Stage, open_call, right_answer
from addestramento.judge.transcript import Impairment, Rival, SecondHearing, typed
from addestramento.paperwork.dispatch.phrases import words_of
from addestramento.paperwork.scenario import Role
from tests.examples import dispatch_of, lexicon, protezione
from tests.judge.test_second_hearing import blind

FIRST, SECOND = "Fermate il convoglio al dosso grande prima della galleria", "Poi attendete ordini"
SCENARIO = f"modulo: libero\ntesto: {FIRST}. {SECOND}."


def say(call, words, gain=0, **audio):
    """`gain` is that of "fosso" over "dosso"."""
    transcript = blind(words)
    claim = call.claimed_words(transcript)
    rivals = tuple(
        Rival(w.at_s, w.at_s, "dosso", "fosso", 0, gain) for w in claim if w.text == "dosso"
    )
    hearing = SecondHearing(claim, rivals if gain else ())
    return call.hear(replace(transcript, second_hearing=hearing, **audio)).reply


def in_doubt(role=Role.RECEIVER, **audio):
    call = open_call(dispatch_of(SCENARIO), lexicon(), CallOptions(role=role))
    say(call, f"{FIRST} {SECOND} passo", gain=8, **audio)
    return call


@pytest.mark.parametrize("role", Role)
def test_a_doubt_asks_for_a_few_words_and_never_says_the_one_in_doubt(role):
    text = in_doubt(role).reply.text
    assert "da «convoglio» a «grande»" in text
    assert "dosso" not in text


@pytest.mark.parametrize("words", ["convoglio al dosso grande", "al dozzo", FIRST])
def test_those_words_settle_it_even_if_the_search_mishears_them_again(words):
    call = in_doubt()
    assert say(call, words).done
    assert call.result().outcome == "corretto"


def test_a_request_to_wait_is_still_no_answer():
    call = in_doubt()
    say(call, "un attimo")
    assert call.turns[-1].verdict is None


def test_a_doubt_in_an_earlier_turn_of_the_read_back_is_not_lost():
    call = open_call(dispatch_of(SCENARIO), lexicon(), CallOptions())
    say(call, "Fermate il convoglio")
    say(call, "al dosso grande prima della galleria", gain=8)
    assert "da «convoglio» a «grande»" in say(call, f"{SECOND} passo").text


def test_a_stored_call_goes_on_from_its_doubt():
    again = open_call(dispatch_of(SCENARIO), lexicon(), CallOptions())
    assert again.replay(in_doubt().turns[0])
    assert say(again, "al dosso").done


@pytest.mark.parametrize(
    ("audio", "cause"),
    [
        ({}, "del riconoscitore"),
        ({"impairment": Impairment.FAINT}, "dal microfono: la voce arriva debole"),
        ({"impairment": Impairment.CLIPPED}, "dal microfono: la voce satura"),
        ({"impairment": Impairment.NOISY}, "dalla stanza"),
        ({"degraded": True}, "non è arrivata"),
    ],
)
def test_the_trainee_is_told_whose_doubt_it_is(audio, cause):
    assert cause in in_doubt(**audio).reply.hint


def test_an_answer_can_be_reheard_whatever_mistake_the_receiver_made():
    dispatch = protezione()
    dispatch = replace(dispatch, difficulty=replace(dispatch.difficulty, receiver_errors=1))
    kinds = set()
    for seed in range(30):
        options = CallOptions(seed, role=Role.TRANSMITTER, identification=False)
        call = open_call(dispatch, lexicon(), options)
        if call.slip.mistake.kind in kinds:
            continue
        kinds.add(call.slip.mistake.kind)
        while call.awaited.stage is not Stage.CHECK:
            call.hear(typed(words_of(right_answer(call))))
        claim = call.claimed_words(blind("errore ripeto"))
        assert bool(claim) == (call.slip.mistake.kind != "senza_numero")
    assert "senza_numero" in kinds
