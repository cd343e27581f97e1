"""Who is late, stuck or ready."""

from dataclasses import replace
from datetime import timedelta

from addestramento.school import certificates
from addestramento.school.lessons import Step, load_lessons
from addestramento.school.records import assignments, classes, lesson_progress, people, schema
from addestramento.school.records.assignments import Work
from addestramento.school.records.database import now
from addestramento.school.records.namesakes import suffixes
from addestramento.school.reports.class_grid import STUCK_AFTER, Cell, Mark, class_grid
from addestramento.web.listings import titles
from tests.archive import WRONG_TRAIN, drill, exam_of, examiner_of, sit


def by_voice(db, person):
    call_id = drill(db, person).id
    with db.write() as conn:
        conn.execute(schema.calls.update().filter_by(id=call_id).values(typed=False))


def test_the_grid_says_who_is_late_stuck_or_ready(db):
    group, exam = classes.create(db, "Marzo"), exam_of(db, "tentativi: 1")
    names = (
        "absent",
        "excused",
        "stuck",
        "unheard",
        "typist",
        "ready",
        "waiting",
        "failed",
        "done",
    )
    who = {name: people.add(db, name) for name in names}
    for person in who.values():
        classes.enrol(db, group.id, person.id)
    day = timedelta(days=1)
    assignments.assign(db, Work.SCENARIO, "ingresso", class_id=group.id, due_at=now() - day)
    assignments.assign(db, Work.EXAM, "finale", class_id=group.id)
    assignments.assign(db, Work.SCENARIO, "sparito", class_id=group.id)
    assignments.assign(
        db, Work.SCENARIO, "ingresso", person_id=who["excused"].id, due_at=now() + day
    )
    assignments.assign(db, Work.COURSE, "regolatore", person_id=who["excused"].id)
    for _ in range(STUCK_AFTER):
        drill(db, who["stuck"], WRONG_TRAIN)
        drill(db, who["unheard"], unclear=True)
    drill(db, who["typist"])
    for name in ("ready", "waiting", "failed", "done"):
        by_voice(db, who[name])
    sit(db, person=who["waiting"], exam=exam)
    examiner = examiner_of(db)
    certificates.issue(db, sit(db, WRONG_TRAIN, person=who["failed"], exam=exam), examiner.id)
    certificates.issue(db, sit(db, person=who["done"], exam=exam), examiner.id)
    first, second, *_ = load_lessons()
    with db.write() as conn:
        conn.execute(lesson_progress.passing(db, who["ready"].id, first, Step.UNAIDED))
    lesson_progress.mark_listened(db, who["ready"].id, second)

    grid = class_grid(db, group.id, titles(db))
    assert [c.name for c in grid.columns] == [*load_lessons(), "ingresso", "regolatore", "finale"]
    rows = {row.person.surname: row for row in grid.rows}
    flags = ("late", "stuck", "ready", "passed")
    assert {name: [f for f in flags if getattr(row, f)] for name, row in rows.items()} == {
        "absent": ["late"],
        "excused": [],
        "stuck": ["late", "stuck"],
        "unheard": ["late"],
        "typist": [],
        "ready": ["ready"],
        "waiting": [],
        "failed": ["stuck"],
        "done": ["passed"],
    }
    assert [cell.mark for cell in rows["ready"].cells[:3]] == [Mark.DONE, Mark.BEGUN, Mark.TO_DO]
    assert rows["typist"].cells[-3].mark is Mark.HELPED
    assert grid.done_by(Work.SCENARIO, "ingresso") == 5
    assert rows["absent"].cells[-2] == Cell(Mark.UNSET)
    assert replace(rows["excused"].cells[-2], total=0) == Cell(Mark.TO_DO)
    assert rows["waiting"].cells[-1] == Cell(Mark.HANDED_IN, 1, 1, has_calls=True)

    assignments.revoke(db, assignments.for_class(db, group.id)[0].id)
    unset = class_grid(db, group.id, titles(db)).rows
    struggling = [(row.person, column.name) for row in unset for column in row.stuck_elsewhere]
    assert struggling == [(who["stuck"], "ingresso")]


def test_only_people_who_share_a_name_get_their_staff_number(db):
    one = people.add(db, "D'Amico", "Niccolò", code="7")
    other = people.add(db, "D AMICO", "NICCOLO'")
    people.add(db, "D'Amico", "Anna", code="8")
    with db.read() as conn:
        assert suffixes(conn) == {one.id: " (matr. 7)", other.id: f" (n. {other.id})"}
