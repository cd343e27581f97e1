"""The trainee cuts in, and the other agent resumes."""

from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from addestramento.call.dialogue import CallOptions, Stage, open_call
from addestramento.call.dialogue.limits import MAX_WAITS
from addestramento.call.dialogue.simulated import SimulatedTrainee
from addestramento.judge.transcript import Transcript, typed
from addestramento.paperwork.dispatch import dictate
from addestramento.paperwork.dispatch.phrases import words_of
from addestramento.paperwork.scenario import Difficulty, Role
from tests.examples import READ_BACK, changed, lexicon, protezione

TRACK = "prescrizioni.3.binario"


def listening(stage=Stage.READ_BACK, dispatch=None, **options):
    call = open_call(dispatch or protezione(), lexicon(), CallOptions(**options))
    while call.reply.stage is not stage:
        answer(call)
    return call


def answer(call):
    return call.hear(typed(words_of(SimulatedTrainee(call).answer())))


def place_of(call, field):
    return next(at for at, phrase in enumerate(call.reply.phrases) if phrase.field == field)


def cut_in(call, field, text):
    return call.hear(typed(text), place_of(call, field))


def dictated(phrases):
    return [phrase.words.lower().strip(".,;:") for phrase in phrases if phrase.part]


def parts(reply):
    return list(dict.fromkeys(phrase.part for phrase in reply.phrases if phrase.part))


def test_after_time_to_write_the_dictation_resumes_from_that_phrase():
    call = listening()
    rest = call.reply.phrases[place_of(call, TRACK) :]
    assert cut_in(call, TRACK, "un attimo").reply.stage is Stage.WAITING
    resumed = call.hear(typed("ci sono")).reply
    assert dictated(resumed.phrases) == dictated(rest)
    assert resumed.text.endswith("Collazionate. Passo.")
    call.hear(typed(READ_BACK))
    assert (call.result().outcome, call.result().requests) == ("corretto", 0)


def test_a_part_that_is_asked_for_comes_first_and_then_the_rest():
    call = listening()
    rest = call.reply.phrases[place_of(call, TRACK) :]
    (train,) = call.dispatch.parts_of("treno")
    reply = cut_in(call, TRACK, "ripetete il numero del treno").reply
    assert dictated(reply.phrases) == dictated([*dictate(call.dispatch, lexicon(), [train]), *rest])
    assert reply.text.count("Passo") == 1


@pytest.mark.parametrize("words", ["ripetete", "come?", "più lentamente"])
def test_a_bare_request_is_about_the_part_that_was_being_said(words):
    call = listening()
    every = parts(call.reply)
    remaining = [call.dispatch.part(part) for part in every[every.index("prescrizioni.3") :]]
    reply = cut_in(call, TRACK, words).reply
    assert dictated(reply.phrases) == dictated(dictate(call.dispatch, lexicon(), remaining))
    assert (reply.pace < 1) is ("lentamente" in words)


@pytest.mark.parametrize("words", ["ripetete tutto", "ricominci da capo"])
def test_the_whole_dictation_can_be_asked_for(words):
    call = listening()
    whole = dictated(call.reply.phrases)
    assert dictated(cut_in(call, TRACK, words).reply.phrases) == whole


@pytest.mark.parametrize("words", ["ricevuto", "passo", "binario di destra, passo", ""])
def test_nobody_is_scored_before_the_dictation_is_over(words):
    call = listening()
    rest = call.reply.phrases[place_of(call, TRACK) :]
    turn = call.hear(Transcript(words, spoken=not words), place_of(call, TRACK))
    assert turn.verdict is None
    assert dictated(turn.reply.phrases) == dictated(rest)
    call.hear(typed(READ_BACK))
    assert call.result().outcome == "corretto"


def test_someone_who_knows_the_rest_may_read_it_all_back_and_is_judged():
    assert cut_in(listening(), TRACK, changed("sinistra", "destra")).verdict.outcome == "errato"


def test_a_correction_may_be_cut_short_by_its_read_back():
    call = listening()
    call.hear(typed(changed("sinistra", "destra")))
    assert cut_in(call, TRACK, "binario di sinistra, passo").reply.done


def test_a_repetition_is_not_resumed_once_the_read_back_has_begun():
    call = listening()
    call.hear(typed("ripetete tutto"))
    assert cut_in(call, TRACK, READ_BACK.partition("Si ordina")[0]).reply.text == "Proseguite."


def test_the_last_prescription_can_be_asked_for():
    reply = listening().hear(typed("ripetete l'ultima prescrizione")).reply
    assert parts(reply) == ["prescrizioni.15"]


def test_past_the_limit_on_repetitions_the_dictation_only_resumes():
    call = listening(max_requests=0)
    rest = call.reply.phrases[place_of(call, TRACK) :]
    assert dictated(cut_in(call, TRACK, "ripetete il treno").reply.phrases) == dictated(rest)


def test_a_slow_writer_may_stop_every_phrase_but_not_one_phrase_for_ever():
    call = listening()
    for _ in range(MAX_WAITS + 2):
        second = [at for at, phrase in enumerate(call.reply.phrases) if phrase.part][1]
        assert call.hear(typed("attendete"), second).reply.stage is Stage.WAITING
        call.hear(typed("pronto"))
    for _ in range(20):
        if not call.done:
            call.hear(typed("ehm"), 0)
    assert call.done


def checking(seed):
    dispatch = replace(protezione(), difficulty=Difficulty(receiver_errors=1))
    return listening(Stage.CHECK, dispatch, role=Role.TRANSMITTER, seed=seed)


def test_a_transmitter_stops_a_wrong_read_back_and_then_hears_the_rest():
    calls = map(checking, range(20))
    call = next(c for c in calls if c.slip.mistake.part in parts(c.reply)[:-2])
    every, wrong = parts(call.reply), call.slip.mistake.part
    at = max(at for at, phrase in enumerate(call.reply.phrases) if phrase.part == wrong)
    correction = words_of(SimulatedTrainee(call).answer())
    assert call.hear(typed("errore"), at).reply.text.startswith("Ripetete la parte errata")
    assert parts(call.hear(typed(correction)).reply) == every[every.index(wrong) :]
    assert answer(call).reply.done
    assert call.result().outcome == "corretto"


def test_a_transmitter_cannot_confirm_what_was_not_yet_read_back():
    call = checking(0)
    whole = dictated(call.reply.phrases)
    reply = call.hear(typed("corretto"), 1).reply
    assert (reply.done, dictated(reply.phrases)) == (False, whole)


@settings(max_examples=6, deadline=None, derandomize=True)
@given(
    st.lists(
        st.tuples(
            st.floats(0, 0.99),
            st.sampled_from(["attendete", "come?", "ripetete la data", "ok", "ehm", "pronto?"]),
        ),
        max_size=6,
    ),
    st.booleans(),
)
def test_interruptions_lose_no_phrase_change_no_score_and_replay(cuts, errs):
    call = listening()
    whole, heard = set(dictated(call.reply.phrases)), set()
    for share, words in cuts:
        places = [at for at, phrase in enumerate(call.reply.phrases) if phrase.part]
        at = places[int(share * len(places))]
        heard |= set(dictated(call.reply.phrases[:at]))
        if call.hear(typed(words), at).reply.stage is Stage.WAITING:
            call.hear(typed("pronto"))
    assert heard | set(dictated(call.reply.phrases)) == whole
    call.hear(typed(changed("sinistra", "destra") if errs else READ_BACK))
    assert call.result().outcome == ("errato" if errs else "corretto")
    again = open_call(protezione(), lexicon())
    assert all(again.replay(turn) for turn in call.turns)
