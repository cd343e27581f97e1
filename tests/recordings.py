"""Real speech for tests: the bundled voice, heard by the real recogniser."""

from functools import cache

from addestramento.dispatch.phrases import line
from addestramento.recogniser import open_recogniser
from addestramento.scenario import Difficulty
from addestramento.session import Speaker
from tests.examples import lexicon


@cache
def recogniser():
    return open_recogniser()


def spoken(what, channel="pulita"):
    phrases = line(what, lexicon()) if isinstance(what, str) else what
    return Speaker(Difficulty(), "espeak", channel).render(phrases, 1.0).samples


@cache
def heard(text):
    return recogniser().transcribe(spoken(text))
