"""What each member of a class has done, summed by the database in a few queries."""

from collections import defaultdict
from dataclasses import dataclass, field
from datetime import datetime

import sqlalchemy as sa

from addestramento.judge import Outcome
from addestramento.school.lessons import Step
from addestramento.school.records import classes, lesson_progress
from addestramento.school.records.calls import Status
from addestramento.school.records.database import Database
from addestramento.school.records.lesson_progress import LessonProgress
from addestramento.school.records.schema import calls, sittings


@dataclass(frozen=True, slots=True)
class Tally:
    """A trainee's calls on one scenario or lesson."""

    calls: int = 0
    wrong: int = 0  # an `incerto` is not among them
    right: int = 0  # whole and to the end, however it was done
    mastered: int = 0


@dataclass(slots=True)
class TraineeWork:
    """One trainee's drills, lessons and exams, each by name."""

    progress: LessonProgress
    scenarios: dict[str, Tally] = field(default_factory=dict)
    lessons: dict[str, Tally] = field(default_factory=dict)
    sittings: dict[str, list[str]] = field(default_factory=lambda: defaultdict(list))  # states
    last_call: datetime | None = None


def of_class(db: Database, class_id: int) -> dict[int, TraineeWork]:
    """By each member's id."""
    members = classes.member_ids(class_id)
    with db.read() as conn:
        member_ids = conn.scalars(members).all()
        tallies = conn.execute(_tallies().where(calls.c.person_id.in_(members))).all()
        latest = sa.select(calls.c.person_id, sa.func.max(calls.c.updated_at))
        last_calls = conn.execute(
            latest.where(calls.c.person_id.in_(members)).group_by(calls.c.person_id)
        ).all()
        sat = sa.select(sittings.c.person_id, sittings.c.exam_name, sittings.c.state)
        attempts = conn.execute(sat.where(sittings.c.person_id.in_(members))).all()
    # Someone may have been enrolled since the caller listed the class, or withdrawn.
    work = defaultdict(lambda: TraineeWork(LessonProgress()))
    for person_id, progress in lesson_progress.of_people(db, member_ids).items():
        work[person_id] = TraineeWork(progress)
    for person_id, name, step, *counts in tallies:
        if step is None:
            work[person_id].scenarios[name] = Tally(*counts)
        else:
            _add_step(work[person_id], name, Step(step), Tally(*counts))
    for person_id, at in last_calls:
        work[person_id].last_call = at
    for person_id, exam_name, state in attempts:
        work[person_id].sittings[exam_name].append(state)
    return work


def _add_step(work: TraineeWork, lesson: str, step: Step, tally: Tally) -> None:
    """Errors at a step that has since been passed hold nobody up."""
    wrong = 0 if work.progress.has_passed(lesson, step) else tally.wrong
    so_far = work.lessons.get(lesson, Tally())
    work.lessons[lesson] = Tally(so_far.calls + tally.calls, so_far.wrong + wrong)


def _tallies() -> sa.Select[int, str, str | None, int, int, int, int]:
    def how_many(condition: sa.ColumnElement[bool]) -> sa.ColumnElement[int]:
        return sa.func.count(sa.case((condition, 1)))

    exercise = (sa.func.coalesce(calls.c.lesson, calls.c.scenario), calls.c.lesson_step)
    whole, finished = ~calls.c.partial, calls.c.status == Status.DONE
    return (
        sa.select(
            calls.c.person_id,
            *exercise,
            sa.func.count(),
            how_many(whole & (calls.c.outcome == Outcome.WRONG)),
            how_many(whole & finished & (calls.c.outcome == Outcome.CORRECT)),
            how_many(lesson_progress.MASTERED),
        )
        .where(calls.c.sitting_id.is_(None), calls.c.turns > 0)
        .group_by(calls.c.person_id, *exercise)
    )
