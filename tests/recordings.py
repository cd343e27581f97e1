"""Real speech for tests: the bundled voice, heard by the real recogniser."""

from functools import cache

from addestramento.call.speaker import Speaker
from addestramento.judge import claimed_words, collate
from addestramento.judge.collation import WHOLE
from addestramento.paperwork.dispatch.phrases import line
from addestramento.paperwork.scenario import Difficulty
from addestramento.speech.engines import open_recogniser
from tests.examples import lexicon


@cache
def recogniser():
    return open_recogniser()


def spoken(what, channel="pulita"):
    phrases = line(what, lexicon()) if isinstance(what, str) else what
    return Speaker(Difficulty(), "espeak", channel).render(phrases, 1.0).samples


def listened_to(audio):
    """A turn's listener, and its blind transcript."""
    listener = recogniser().listen()
    return listener, listener.transcribe(audio)


@cache
def heard(text):
    return listened_to(spoken(text))


def reheard(dispatch, turn, scope=WHOLE):
    listener, blind = turn
    return listener.rehear(blind, claimed_words(dispatch, blind, lexicon(), scope))


def judged(dispatch, turn, scope=WHOLE):
    return collate(dispatch, reheard(dispatch, turn, scope), lexicon(), scope)


def heard_in(call, text):
    listener, blind = heard(text)
    return listener.rehear(blind, call.claimed_words(blind))
