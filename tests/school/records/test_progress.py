from datetime import timedelta

import pytest

from addestramento.judge import ErrorKind, FieldVerdict, Outcome
from addestramento.school import certificates, exams
from addestramento.school.courses import load_courses
from addestramento.school.records import calls, classes, people, schema
from addestramento.school.records.competences import Competence, confusions
from addestramento.school.records.proposal import propose
from addestramento.school.records.statistics import Rate, progress
from tests.archive import WRONG_DATE, WRONG_TRAIN, drill, examiner_of, sit


def test_progress_counts_a_classs_errors_by_field_kind_and_digit(db):
    anna, ugo, outsider = (people.add(db, name) for name in ("Rossi", "Verdi", "Neri"))
    group = classes.create(db, "3A")
    for person in (anna, ugo):
        classes.enrol(db, group.id, person.id)
        drill(db, person, WRONG_TRAIN)
    drill(db, anna)
    drill(db, outsider, WRONG_DATE)
    found = progress(db, class_id=group.id)
    assert [trainee.calls for trainee in found.trainees] == [Rate(1, 1), Rate(0, 1)]
    assert dict(found.competences)[Competence.TRAINS] == Rate(1, 2)
    assert (found.errors, found.confusions) == ((("sostituzione", 2),), (("2", "7", 2),))
    assert ([times for _, times in found.fields], found.critical) == ([2], 2)
    assert [period.fields.wrong for period in progress(db, anna.id).timeline] == [1, 0]
    assert progress(db).call_rate == Rate(1, 3)


def test_an_exam_counts_only_once_signed_and_as_the_examiner_left_it(db):
    sitting, examiner = sit(db, WRONG_TRAIN, WRONG_DATE), examiner_of(db)
    assert progress(db).field_rate.total == 0
    exams.decide(db, sitting, 1, "treno", Outcome.CORRECT, examiner.id, "Ha detto due.")
    certificates.issue(db, sitting, examiner.id)
    found = progress(db)
    assert (found.confusions, found.trainees[0].exams_passed) == ((("4", "5", 1),), 1)


def test_the_next_drill_is_the_courses_first_until_a_weakness_shows(db):
    anna = people.add(db, "Rossi")
    drill(db, anna, WRONG_TRAIN)
    assert propose(db, anna.id).scenario == load_courses()["agente-di-condotta"].scenarios[0]
    drill(db, anna, WRONG_TRAIN)
    proposal = propose(db, anna.id)
    assert proposal.scenario == "basi/numeri-di-treno"
    assert "2 errori su 2 in «Numeri di treno»" in proposal.reason


@pytest.mark.parametrize(
    ("kind", "expected", "heard", "pairs"),
    [
        ("treno", "23447", "23446", ["76"]),
        ("treno", "23447", "2347", []),
        ("treno", "23447", "98156", []),
        ("sigla", "BD 12", "PD 12", ["BP"]),
        ("testo", "Segnale XB 831", "segnale x-ray papa otto tre sette", ["BP", "17"]),
        ("testo", "Segnale XB 831", "segnale x-ray otto tre uno", []),
        ("cognome", "Rossi", "Russi", []),
    ],
)
def test_only_a_near_miss_of_a_digit_or_spelled_letter_is_a_confusion(kind, expected, heard, pairs):
    error = ErrorKind.SUBSTITUTION
    assert (
        confusions(FieldVerdict("x", "", expected, heard, Outcome.WRONG, error, kind=kind)) == pairs
    )


def test_a_long_history_is_plotted_by_week_and_loses_no_call(db):
    live = drill(db, people.add(db, "Rossi"), WRONG_TRAIN)
    with db.write() as conn:
        row = conn.execute(schema.calls.select()).one()._asdict()
        del row["id"]
        earlier = [row | {"started_at": row["started_at"] - timedelta(n)} for n in range(1, 70)]
        conn.execute(schema.calls.insert(), earlier)
    timeline = progress(db, calls.get(db, live.id).person_id).timeline
    assert {period.day.weekday() for period in timeline} == {0}
    assert sum(period.calls.wrong for period in timeline) == 70
