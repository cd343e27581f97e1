"""Real speech for tests: the bundled voice, heard by the real recogniser."""

from functools import cache

from addestramento.call.speaker import Speaker
from addestramento.paperwork.dispatch.phrases import line
from addestramento.paperwork.scenario import Difficulty
from addestramento.speech.recognition import open_recogniser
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
