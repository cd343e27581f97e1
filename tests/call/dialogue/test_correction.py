from random import Random

import pytest

from addestramento.call.dialogue.answers import Answer
from addestramento.call.dialogue.correction import CorrectionJudge
from addestramento.call.dialogue.utterance import Utterance
from addestramento.judge.transcript import typed
from addestramento.paperwork.dispatch.mistakes import MistakeKind, pick_slip
from tests.examples import dispatch_of, lexicon


@pytest.mark.parametrize(
    ("said", "outcome"),
    [
        ("Errore, prima categoria", "corretto"),
        ("Errore, 1a categoria", "corretto"),
        ("Errore, seconda categoria", "errato"),
    ],
)
def test_a_slip_in_an_ordinal_written_in_figures_can_be_put_right(said, outcome):
    dispatch = dispatch_of("modulo: '0229'\ntesto: Segnale di 1a categoria.")
    slip = pick_slip(dispatch, lexicon(), Random(0), MistakeKind.TERM)
    answer = Answer(Utterance(typed(said), dispatch, lexicon()), dispatch, lexicon())
    assert CorrectionJudge(slip, dispatch, lexicon()).judge(answer).outcome == outcome
