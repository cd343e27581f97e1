from datetime import timedelta

import pytest

from addestramento.call.dialogue import Stage
from addestramento.errors import UserError
from addestramento.judge.transcript import typed
from addestramento.paperwork.scenario import Role
from addestramento.school import exams
from addestramento.school.records import calls, documents, people
from addestramento.school.records import live as live_calls
from addestramento.school.records.database import now
from addestramento.school.records.errors import Conflict
from tests.archive import SCENARIO, WRONG_TRAIN, answer, exam_of, play, sit


def begun(db, rules="", **tasks):
    return exams.begin_sitting(db, people.add(db, "Rossi").id, exam_of(db, rules, **tasks))


def test_quitting_erases_no_error_and_the_dispatch_comes_back_with_fresh_values(db):
    sitting = begun(db)
    first = play(exams.next_call(db, sitting.id), WRONG_TRAIN, turns=2)
    assert exams.begin_sitting(db, sitting.person_id, exam_of(db)) == sitting
    second = play(exams.next_call(db, sitting.id))
    assert second.dispatch.values != first.dispatch.values
    with pytest.raises(Conflict):
        first.hear(answer(first))
    assert exams.next_call(db, sitting.id) is None
    score = exams.assess(db, sitting.id).score
    assert (score.passed, score.wrong, score.right) == (False, 1, calls.get(db, second.id).right)


def test_an_interruption_with_no_error_costs_nothing_until_there_are_too_many(db):
    sitting = begun(db, "interruzioni: 1", tasks="[ingresso, ingresso]")
    play(exams.next_call(db, sitting.id), turns=1)
    play(exams.next_call(db, sitting.id))
    assert exams.next_call(db, sitting.id) is not None
    assert exams.next_call(db, sitting.id) is None
    score = exams.assess(db, sitting.id).score
    assert (score.percent, score.passed) == (100, False)
    assert "1 su 2, per troppe interruzioni" in " ".join(score.explanation)


def test_attempts_run_out_and_a_withdrawal_spends_one(db):
    sitting = begun(db, "tentativi: 1")
    exams.end_sitting(db, sitting.id)
    assert exams.assess(db, sitting.id).score.passed is False
    with pytest.raises(UserError, match="esaurito i tentativi"):
        exams.begin_sitting(db, sitting.person_id, exam_of(db, "tentativi: 1"))


@pytest.mark.parametrize(("minutes", "passed"), [(11, True), (13, False)])
def test_a_last_read_back_may_run_a_little_over_time_and_no_more(db, monkeypatch, minutes, passed):
    sitting = begun(db, "durata: 10")
    live = play(exams.next_call(db, sitting.id), turns=1)
    monkeypatch.setattr(live_calls, "now", lambda: now() + timedelta(minutes=minutes))
    play(live)
    assert exams.next_call(db, sitting.id) is None
    score = exams.assess(db, sitting.id).score
    assert score.passed is passed
    assert ("scaduto il tempo" in " ".join(score.explanation)) is not passed


def test_only_the_allowed_repetitions_are_granted(db):
    live = play(exams.next_call(db, begun(db, "ripetizioni: 1").id), turns=1)
    granted, refused = (live.hear(typed("Ripetete.")).reply.text for _ in range(2))
    assert ("Saronno" in granted, "Saronno" in refused) == (True, False)


def test_saying_nothing_useful_until_the_call_closes_does_not_pass(db):
    sitting = begun(db, "superamento: {punteggio: 50, errori_critici: contano}")
    live = play(exams.next_call(db, sitting.id), turns=1)
    while not live.done:
        live.hear(typed("Ripetete."))
    assert exams.next_call(db, sitting.id) is None
    assert exams.assess(db, sitting.id).score.passed is False


def test_editing_the_scenario_or_the_exam_changes_no_sitting_that_has_begun(db):
    sitting = begun(db, tasks="[ingresso, ingresso]")
    play(exams.next_call(db, sitting.id))
    exam_of(db, "superamento: {punteggio: 100}")
    documents.save_scenario(db, "ingresso", SCENARIO.replace("Saronno\n", "Cadorago\n"))
    assert play(exams.next_call(db, sitting.id)).dispatch.values["localita"] == "Saronno"
    assert exams.get_sitting(db, sitting.id).rules.pass_mark == 90


def test_pools_roles_and_stories_are_drawn_as_the_exam_says(db):
    tasks = (
        "[{tra: [ingresso, protezione], quante: 2, ruolo: trasmittente}, storie/guasto-al-blocco]"
    )
    assessment = exams.assess(db, sit(db, exam=exam_of(db, tasks=tasks)))
    dictated, story = assessment.calls[:2], assessment.calls[2:]
    assert {record.call.scenario for record in dictated} == {"ingresso", "protezione"}
    assert {record.call.role for record in dictated} == {Role.TRANSMITTER}
    assert Stage.DICTATION in {stored.turn.stage for stored in dictated[0].turns}
    assert [record.call.index for record in story] == list(range(assessment.sitting.total - 2))
    assert len({record.call.seed for record in story}) == 1 < len(story)
    assert assessment.score.passed


def test_what_was_written_is_final_once_the_sitting_ends(db):
    sitting = begun(db)
    live = play(exams.next_call(db, sitting.id))
    calls.save_written(db, live.id, {"treno": "23001"})
    exams.next_call(db, sitting.id)
    with pytest.raises(Conflict):
        calls.save_written(db, live.id, {"treno": "23002"})
    assert calls.load(db, live.id).written == {"treno": "23001"}
