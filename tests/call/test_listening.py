"""A spoken turn through the real recogniser, and the silence that would end it."""

import numpy as np
import pytest

from addestramento.call import listening
from addestramento.call.dialogue import open_call
from addestramento.judge.transcript import typed
from addestramento.speech.audio import join, silence
from addestramento.speech.channel import effects
from tests.examples import dispatch_of, lexicon
from tests.recordings import recogniser, spoken


def turn_saying(words, after=()):
    call = open_call(dispatch_of("modulo: libero\ntesto: Treno 831 fermo a Saronno"), lexicon())
    for earlier in after:
        call.hear(typed(earlier))
    turn = listening.SpokenTurn(call, recogniser())
    turn.feed(join([spoken(words), silence(1.5)]))
    return turn


@pytest.mark.parametrize(
    ("words", "after", "timeout_s"),
    [
        ("Treno otto tre uno.", [], listening.PAUSE_IN_READ_BACK_S),
        ("Treno otto tre uno. Passo.", [], listening.PAUSE_AT_END_S),
        ("Sono pronto.", ["attendete"], listening.PAUSE_WHILE_WAITING_S),
    ],
)
def test_the_silence_that_ends_a_turn_depends_on_the_words_so_far(words, after, timeout_s):
    assert turn_saying(words, after).silence_timeout_s() == timeout_s


@pytest.mark.parametrize("lost", [False, True])
def test_a_turn_is_degraded_if_audio_was_lost(lost):
    heard = turn_saying("Treno otto tre uno.").finish(lost_audio=lost)
    assert heard.transcript.degraded is lost
    assert "otto tre uno" in heard.transcript.text


def test_a_turn_carries_its_second_hearing():
    hearing = turn_saying("Treno otto tre uno fermo a Saronno.").finish().transcript.second_hearing
    assert {"Treno", "fermo", "Saronno"} <= {word.text for word in hearing.claim}


@pytest.mark.parametrize(
    ("spoil", "impairment"),
    [
        (lambda audio: audio, None),
        (lambda audio: effects.gain(audio, -30), "basso"),
        (lambda audio: effects.clip(audio, 15), "saturo"),
        (lambda audio: effects.add_noise(audio, 10, np.random.default_rng(0)), "rumoroso"),
    ],
)
def test_a_turn_says_what_was_wrong_with_its_audio(spoil, impairment):
    call = open_call(dispatch_of("modulo: libero\ntesto: Treno 831"), lexicon())
    turn = listening.SpokenTurn(call, recogniser())
    turn.feed(spoil(join([spoken("Treno otto tre uno."), silence(0.5)])))
    assert turn.finish().transcript.impairment == impairment
