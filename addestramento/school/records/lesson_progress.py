"""How far each trainee is with the lessons, and what they have mastered at the headset."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass

import sqlalchemy as sa

from addestramento.judge import Outcome
from addestramento.school.lessons import Step
from addestramento.school.records.calls import Status
from addestramento.school.records.database import Database, now
from addestramento.school.records.schema import calls, headset_checks, lesson_steps

# A drill done whole and right, by voice and with no help.
MASTERED = sa.and_(
    calls.c.status == Status.DONE, calls.c.outcome == Outcome.CORRECT, calls.c.sitting_id.is_(None),
    ~calls.c.partial, ~calls.c.typed, ~calls.c.helped,
)  # fmt: skip


@dataclass(frozen=True, slots=True)
class LessonProgress:
    """The steps that one trainee has passed, as pairs of a lesson's id and a step."""

    passed: frozenset[tuple[str, str]] = frozenset()

    def has_passed(self, lesson_id: str, step: Step) -> bool:
        """Whether this very step was passed."""
        return (lesson_id, step) in self.passed

    def has_mastered(self, lesson_id: str) -> bool:
        """Whether the lesson's call was right by voice, with no help."""
        return self.has_passed(lesson_id, Step.UNAIDED)

    def next_step(self, lesson_id: str) -> Step | None:
        """The step after the furthest that was passed. None once the lesson is mastered."""
        following = None
        for step in reversed(Step):
            if self.has_passed(lesson_id, step):
                break
            following = step
        return following

    def count_mastered(self, lesson_ids: Iterable[str]) -> int:
        """How many of these lessons are mastered."""
        return sum(map(self.has_mastered, lesson_ids))


def of_people(db: Database, person_ids: Collection[int]) -> dict[int, LessonProgress]:
    """The progress of each of these people, in one query."""
    passed: dict[int, set[tuple[str, str]]] = {person_id: set() for person_id in person_ids}
    with db.read() as conn:
        for row in conn.execute(lesson_steps.select().where(lesson_steps.c.person_id.in_(passed))):
            passed[row.person_id].add((row.lesson, row.step))
    return {person_id: LessonProgress(frozenset(steps)) for person_id, steps in passed.items()}


def of_person(db: Database, person_id: int) -> LessonProgress:
    """One person's progress."""
    return of_people(db, [person_id])[person_id]


def passing(db: Database, person_id: int, lesson_id: str, step: Step) -> sa.Executable:
    """The statement that records a step as passed. A second pass changes nothing."""
    row = {"person_id": person_id, "lesson": lesson_id, "step": step, "at": now()}
    statement: sa.Executable = db.upsert(lesson_steps).on_conflict_do_nothing().values(row)
    return statement


def mark_listened(db: Database, person_id: int, lesson_id: str) -> None:
    """Record the first step, which no call passes."""
    with db.write() as conn:
        conn.execute(passing(db, person_id, lesson_id, Step.LISTEN))


def mark_helped(db: Database, call_id: int) -> None:
    """Record that an open drill was helped."""
    still_open = calls.update().filter_by(id=call_id, status=Status.OPEN, sitting_id=None)
    with db.write() as conn:
        conn.execute(still_open.values(helped=True))


def mastered_scenarios(db: Database, person_id: int) -> set[str]:
    """The scenarios that they have done whole and right, by voice and with no help."""
    query = sa.select(calls.c.scenario).filter_by(person_id=person_id).where(MASTERED)
    with db.read() as conn:
        return set(conn.scalars(query.distinct()))


def mark_headset_checked(db: Database, person_id: int) -> None:
    """Record that the microphone check went well."""
    insert = db.upsert(headset_checks).on_conflict_do_nothing()
    with db.write() as conn:
        conn.execute(insert.values(person_id=person_id, at=now()))


def has_checked_headset(db: Database, person_id: int) -> bool:
    """Whether the microphone check has ever gone well."""
    with db.read() as conn:
        return bool(conn.execute(headset_checks.select().filter_by(person_id=person_id)).first())
