"""Asides, pauses and identifications as the real recogniser hears them."""

import pytest

from addestramento.call.dialogue import CallOptions, Intent, open_call
from addestramento.judge.transcript import Transcript, typed
from tests.examples import dispatch_of, lexicon
from tests.recordings import heard_in

TEXT = "modulo: libero\ntesto: Treno 831 fermo al segnale di protezione. Binario di sinistra."
FIRST = "Treno otto tre uno fermo al segnale di protezione."
SECOND = "Binario di sinistra. Passo."


def after(*turns, scenario=TEXT):
    call = open_call(dispatch_of(scenario), lexicon(), CallOptions())
    for turn in turns:
        call.hear(heard_in(call, turn) if isinstance(turn, str) else turn)
    return call


@pytest.mark.parametrize(
    ("words", "intent"),
    [
        ("Come?", Intent.REPEAT),
        ("Sinistra o destra?", Intent.QUESTION),
        ("Parli più forte.", Intent.LOUDER),
        ("Un attimo.", Intent.WAIT),
        ("Mi sente?", Intent.PRESENCE),
    ],
)
def test_a_spoken_aside_is_answered_and_not_scored(words, intent):
    turn = after(words).turns[0]
    assert (turn.intent, turn.verdict) == (intent, None)


def test_a_read_back_in_two_turns_is_judged_as_one_and_each_field_keeps_its_own_audio():
    call = after(f"{FIRST} Un attimo.", "Ci sono.", SECOND)
    assert (call.result().outcome, call.turns[-1].attempt) == ("corretto", (1, 3))
    (text,) = call.result().fields
    assert text.first.span.end_s <= call.turns[text.turn - 1].transcript.words[-1].end_s


def test_a_wrong_digit_before_the_pause_stands():
    call = after(f"{FIRST.replace('tre', 'nove')} Un attimo.", SECOND)
    assert call.result().outcome == "errato"


def test_one_turn_may_be_typed_and_the_next_spoken():
    assert after(typed(FIRST), SECOND).result().outcome == "corretto"


def test_a_dead_microphone_closes_the_call_and_accuses_nobody():
    call = after(*[Transcript("", spoken=True)] * 5)
    assert (call.done, call.result().outcome) == (True, "incerto")


@pytest.mark.parametrize(
    ("surname", "words", "outcome"),
    [
        ("Galli", "Agente di condotta Galli. Passo.", "corretto"),
        ("Pedrazzoli", "Agente di condotta Pedrazzoli. Passo.", "corretto"),
        ("Galli", "Agente di condotta Rossi. Passo.", "errato"),
        ("Galli", "Qui treno nove nove uno. Passo.", "errato"),
    ],
)
def test_a_spoken_identification_is_judged(surname, words, outcome):
    scenario = f"modulo: 0229\ntreno: 512\ntesto: Partite\nricevente: AdC {surname}"
    (step,) = after(words, scenario=scenario).result().procedure
    assert step.first.outcome == outcome
