import numpy as np
import pytest

from addestramento.judge import Outcome, TimeSpan
from addestramento.school.records import audio, calls, people
from addestramento.school.records.calls import Status
from addestramento.school.records.errors import Conflict
from addestramento.school.records.live import resume_call
from tests.archive import WRONG_TRAIN, answer, drill, noise, play, tamper


def test_a_drill_is_kept_whole_with_its_audio_and_the_recogniser_that_heard_it(db):
    anna = people.add(db, "Rossi")
    live = drill(db, anna, WRONG_TRAIN, sound=True)
    record = calls.load(db, live.id)
    assert (record.dispatch, record.result) == (live.dispatch, live.call.result())
    assert [stored.turn for stored in record.turns] == live.call.turns
    assert {(t.recogniser, t.thresholds["certezza"]) for t in record.turns} == {
        ("fonemi-di-prova", 0.9)
    }
    assert (record.call.status, record.call.outcome, record.call.wrong) == (
        Status.DONE,
        Outcome.WRONG,
        1,
    )
    np.testing.assert_allclose(audio.said(db, live.id, 2), noise(seed=1), atol=1e-4)
    assert calls.latest_calls(db) == [(anna, record.call)]
    drill(db, anna)
    assert calls.best_outcomes(db, anna.id) == {"ingresso": Outcome.CORRECT}


def test_a_field_is_replayed_with_a_margin_from_either_side(db):
    live = drill(db, people.add(db, "Rossi"), turns=0)
    live.keep_reply(noise(5), [audio.AudioMark("intestazione.4", "treno", 2.0, 3.0)])
    live.hear(answer(live), noise(5))
    margins = 2 * audio.MARGIN_S
    assert len(audio.dictated(db, live.id, "treno")) / 16000 == pytest.approx(1 + margins, abs=0.01)
    said = audio.said(db, live.id, 1, TimeSpan(1, 3))
    assert len(said) / 16000 == pytest.approx(2 + margins, abs=0.01)


def test_a_call_resumes_elsewhere_and_only_one_station_may_go_on_with_it(db):
    here = drill(db, people.add(db, "Rossi"), WRONG_TRAIN, turns=2)
    there = resume_call(db, here.id)
    assert there.call.reply == here.call.reply
    play(there)
    with pytest.raises(Conflict):
        here.hear(answer(here))
    assert calls.load(db, here.id).result == there.call.result()


def test_a_call_that_would_now_be_judged_otherwise_resumes_with_its_stored_verdicts(db):
    live = drill(db, people.add(db, "Rossi"), WRONG_TRAIN, turns=2)
    tamper(db, "UPDATE turns SET turn = replace(turn, 'sostituzione', 'inversione')")
    assert resume_call(db, live.id).call.turns[-1].verdict.field("treno").error == "inversione"


def test_a_call_that_would_now_go_on_otherwise_is_closed(db):
    live = drill(db, people.add(db, "Rossi"), WRONG_TRAIN, turns=2)
    asked_again = live.call.reply.parts[0]
    tamper(db, f"UPDATE turns SET turn = replace(turn, '{asked_again}', 'intestazione.1')")
    with pytest.raises(Conflict, match="cambiato"):
        resume_call(db, live.id)
    assert (calls.get(db, live.id).status, calls.get(db, live.id).wrong) == (Status.INTERRUPTED, 1)
