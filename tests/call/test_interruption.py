"""From the moment of an interruption to its phrase, and through the runner."""

import pytest

from addestramento.call.dialogue import Reply, Stage
from addestramento.call.interruption import interrupted_phrase
from addestramento.call.runner import CallRunner
from addestramento.call.speaker import SpokenPhrase
from addestramento.call.station import TraineeInput
from addestramento.judge.transcript import Transcript
from addestramento.paperwork.dispatch import Phrase
from addestramento.speech.audio import silence
from tests.call.test_runner import BROWSER, RIGHT, Script, new_call


@pytest.mark.parametrize(
    ("heard_s", "sent", "place"),
    [(0, 0, 0), (0.5, 4, 0), (2.5, 4, 2), (3.5, 4, 2), (4.5, 4, 3), (5.5, 4, None), (99, 2, 2)],
)
def test_a_pause_belongs_to_its_phrase_and_the_last_one_interrupts_nothing(heard_s, sent, place):
    texts = [("Trasmetto", ""), ("", "a"), ("treno", "a"), ("512", "a"), ("Passo", "")]
    reply = Reply(tuple(Phrase(t, t, t, part) for t, part in texts), 1.0, Stage.READ_BACK)
    played = [SpokenPhrase(phrase, silence(2), 1.0) for phrase in reply.phrases if phrase.said]
    assert interrupted_phrase(reply, played[:sent], heard_s) == place


def test_cutting_in_and_saying_nothing_resumes_the_dictation_even_in_a_browser():
    nobody = TraineeInput(Transcript("", spoken=True), silence(1), no_speech=True, interrupted_s=0)
    call = new_call()
    CallRunner(call, BROWSER).run(Script(nobody, RIGHT))
    assert call.turns[0].reply.text.startswith("Riprendo. 831")
    assert call.result().outcome == "corretto"
