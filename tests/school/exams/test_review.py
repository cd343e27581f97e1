import csv

import pytest
from hypothesis import given
from hypothesis import strategies as st

from addestramento.errors import UserError
from addestramento.judge import ErrorKind, FieldVerdict, Outcome, collate
from addestramento.paperwork.dispatch import draw
from addestramento.paperwork.library import load_catalog, load_scenario
from addestramento.school import certificates, exams
from addestramento.school.exams import Exam, Item
from addestramento.school.exams.manifest import export_turns
from addestramento.school.exams.scoring import score
from addestramento.school.records import calls, people
from addestramento.school.records.people import Duty
from benchmarks.judge.manifest import manifest_trials
from tests.archive import WRONG_DATE, WRONG_TRAIN, exam_of, examiner_of, sit


def item(outcome, critical=False, error=ErrorKind.SUBSTITUTION):
    return Item(1, FieldVerdict("x", "X", "1", "2", outcome, error, critical=critical), 1)


@given(st.integers(0, 300), st.integers(0, 40), st.integers(1, 100), st.booleans())
def test_a_pass_needs_the_mark_and_no_critical_error(right, wrong, mark, critical):
    items = [item(Outcome.CORRECT, True)] * right + [item(Outcome.WRONG, critical)] * wrong
    found = score(Exam("e", "E", (), pass_mark=mark), items)
    assert found.passed == (found.percent >= mark and not (critical and wrong))
    assert sum(c.right + c.wrong for c in found.competences) == right + wrong
    assert score(Exam("e", "E", ()), [*items, item(Outcome.UNSURE)]).passed is None


def test_a_right_train_number_said_whole_costs_a_point_and_is_not_critical():
    said_whole = item(Outcome.WRONG, True, ErrorKind.NOT_DIGIT_BY_DIGIT)
    found = score(Exam("e", "E", ()), [*[item(Outcome.CORRECT)] * 19, said_whole])
    assert (found.percent, found.passed) == (95, True)


def test_a_wrong_train_fails_whatever_the_score_though_it_was_put_right_when_prompted(db):
    found = exams.assess(db, sit(db, WRONG_TRAIN)).score
    assert (found.percent > 90, found.passed) == (True, False)
    assert "qualunque sia il punteggio" in found.explanation[1]
    assert exams.assess(db, sit(db, WRONG_DATE)).score.passed
    lenient = exam_of(db, "superamento: {errori_critici: contano}")
    assert exams.assess(db, sit(db, WRONG_TRAIN, exam=lenient)).score.passed


def test_a_train_that_the_candidate_corrects_unprompted_is_no_error(db):
    mended = ("treno due tre", "treno sette tre, errore, treno due tre")
    assert exams.assess(db, sit(db, mended)).score.wrong == 0


def test_overruling_takes_a_reason_and_the_machines_verdict_stays_beside_it(db):
    sitting, examiner = sit(db, WRONG_TRAIN), examiner_of(db)
    with pytest.raises(UserError, match="serve il motivo"):
        exams.decide(db, sitting, 1, "treno", Outcome.CORRECT, examiner.id, "  ")
    exams.decide(db, sitting, 1, "treno", Outcome.CORRECT, examiner.id, "Si sente «due».")
    assert exams.assess(db, sitting).score.passed
    exams.decide(db, sitting, 1, "treno", Outcome.WRONG, examiner.id, "Riascoltato: no.")
    (train,) = exams.assess(db, sitting).score.critical
    assert train.machine.outcome is Outcome.WRONG
    assert [d.outcome for d in train.decisions] == [Outcome.CORRECT, Outcome.WRONG]


def test_a_prescription_that_the_examiner_finds_wrong_is_critical_though_the_machine_passed_it(db):
    sitting = sit(db)
    exams.decide(
        db, sitting, 1, "prescrizioni.5", Outcome.WRONG, examiner_of(db).id, "Manca «non»."
    )
    assert exams.assess(db, sitting).score.passed is False


def test_no_certificate_until_every_incerto_is_settled_and_no_change_after(db):
    sitting, examiner = sit(db, unclear=True), examiner_of(db)
    *others, last = exams.assess(db, sitting).unsettled
    for each in others:
        exams.decide(db, sitting, each.call_id, each.field, Outcome.CORRECT, examiner.id)
    with pytest.raises(UserError, match=r"campi incerti \(1\)"):
        certificates.issue(db, sitting, examiner.id)
    exams.decide(db, sitting, last.call_id, last.field, Outcome.CORRECT, examiner.id)
    assert certificates.issue(db, sitting, examiner.id).passed
    with pytest.raises(UserError, match="già firmata"):
        exams.decide(db, sitting, 1, "treno", Outcome.WRONG, examiner.id, "Ci ho ripensato.")
    with pytest.raises(UserError, match="già firmata"):
        certificates.issue(db, sitting, examiner.id)


def test_only_an_examiner_who_is_not_the_candidate_signs_and_only_a_finished_exam(db):
    both = people.add(db, "Neri", duties=[Duty.TRAINEE, Duty.EXAMINER])
    teacher = people.add(db, "Blu", duties=[Duty.INSTRUCTOR])
    sitting = sit(db, person=both)
    unfinished = exams.begin_sitting(db, teacher.id, exam_of(db)).id
    for which, who, refusal in (
        (sitting, both, "sé stesso"),
        (sitting, teacher, "non ha il ruolo"),
        (unfinished, both, "ancora in corso"),
    ):
        with pytest.raises(UserError, match=refusal):
            certificates.issue(db, which, who.id)


def test_signed_turns_export_as_a_manifest_with_the_examiners_labels(db, tmp_path):
    exam = exam_of(db, tasks="[ingresso, {scenario: ingresso, ruolo: trasmittente}]")
    sitting, examiner = sit(db, WRONG_TRAIN, WRONG_DATE, exam=exam, sound=True), examiner_of(db)
    exams.decide(db, sitting, 1, "treno", Outcome.CORRECT, examiner.id, "Ha detto due.")
    assert export_turns(db, tmp_path / "prima") == 0
    certificates.issue(db, sitting, examiner.id)
    count = export_turns(db, tmp_path / "dopo")
    trials = list(manifest_trials(tmp_path / "dopo/turni.csv"))
    assert len(trials) == count >= 3
    assert [trial.fields for trial in trials if trial.fields] == [{"data"}]
    for trial in trials:
        call, number = map(int, trial.name.removeprefix("audio/").removesuffix(".flac").split("-"))
        turn = calls.load(db, call).turns[number - 1].turn
        again = collate(trial.dispatch, turn.transcript, load_catalog().lexicon, trial.scope)
        assert again.fields == turn.verdict.fields
    (row,) = csv.DictReader((tmp_path / "dopo/lotto.csv").read_text("utf-8-sig").splitlines())
    drawn = draw(load_scenario(tmp_path / "dopo" / row["scenario"]), int(row["seme"]))
    assert drawn[0].values == calls.load(db, 1).dispatch.values
