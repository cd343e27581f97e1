"""One candidate's attempt at an exam, from the draw to the examiner's queue."""

import secrets
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from enum import StrEnum
from random import Random
from typing import Any

import sqlalchemy as sa

from addestramento.call.dialogue import CallOptions
from addestramento.errors import UserError, quoted
from addestramento.paperwork.dispatch import draw
from addestramento.paperwork.scenario import Role
from addestramento.school.exams.definition import Exam
from addestramento.school.records import calls, documents, log, people, schema
from addestramento.school.records.calls import Status, StoredCall
from addestramento.school.records.database import Database, lock_archive, now
from addestramento.school.records.errors import NotFound
from addestramento.school.records.live import LiveCall, dialogue_of, insert_call
from addestramento.school.records.sealing import digest_of
from addestramento.school.records.stored import dump, restore

_table = schema.sittings
# As many as `--seme` takes, so that a dispatch can be drawn again from the command line.
_SEEDS = 2**31


class State(StrEnum):
    """How far a sitting has got. The values are stored."""

    OPEN = "in corso"
    TO_REVIEW = "da rivedere"
    PASSED = "superato"
    FAILED = "non superato"


@dataclass(frozen=True, slots=True)
class DrawnScenario:
    """A scenario that was drawn for a sitting. Its text is kept, so later edits do not reach it."""

    scenario: str
    text: str
    dispatches: int
    role: Role | None


@dataclass(frozen=True, slots=True)
class Sitting:
    """One attempt, with the exam's rules as they were when it began."""

    id: int
    person_id: int
    exam_name: str
    rules: Exam
    attempt: int
    state: State
    started_at: datetime
    finished_at: datetime | None
    total: int  # dispatches
    demo: bool


def _sitting(row: sa.Row[Any]) -> Sitting:
    return Sitting(
        row.id, row.person_id, row.exam_name, restore(Exam, row.rules), row.attempt,
        State(row.state), row.started_at, row.finished_at, row.total, row.demo,
    )  # fmt: skip


def listed(conn: sa.Connection, *conditions: sa.ColumnElement[bool]) -> list[Sitting]:
    """The sittings that meet the conditions, oldest first, without reading their plans."""
    columns = (column for column in _table.c if column.name != "plan")
    rows = conn.execute(sa.select(*columns).where(*conditions).order_by(_table.c.id))
    return [_sitting(row) for row in rows]


def fetch(conn: sa.Connection, sitting_id: int) -> Sitting:
    """One sitting, inside the caller's transaction. Raises NotFound."""
    for sitting in listed(conn, _table.c.id == sitting_id):
        return sitting
    raise NotFound(f"la seduta {sitting_id} non è nell'archivio.")


def calls_of(conn: sa.Connection, sitting_id: int) -> list[StoredCall]:
    """The sitting's calls, oldest first, the interrupted ones included."""
    return calls.listed(conn, schema.calls.c.sitting_id == sitting_id)


def steps_of(conn: sa.Connection, sitting_id: int) -> list[tuple[DrawnScenario, int]]:
    """For each position in the sitting: its scenario, and which dispatch of that."""
    plan = conn.execute(sa.select(_table.c.plan).filter_by(id=sitting_id)).scalar_one()
    return [
        (step, n) for step in restore(list[DrawnScenario], plan) for n in range(step.dispatches)
    ]


def time_used(made: list[StoredCall]) -> timedelta:
    """The clock runs only in a call: a pause gains nothing, since the values are drawn again."""
    return sum((call.updated_at - call.started_at for call in made), timedelta())


def get_sitting(db: Database, sitting_id: int) -> Sitting:
    """One sitting by its number. Raises NotFound."""
    with db.read() as conn:
        return fetch(conn, sitting_id)


def sittings(
    db: Database, person_id: int | None = None, state: State | None = None
) -> list[Sitting]:
    """Everyone's or one person's, in any state or in one; oldest first."""
    wanted = ((_table.c.person_id, person_id), (_table.c.state, state))
    with db.read() as conn:
        return listed(conn, *(column == value for column, value in wanted if value is not None))


def open_call_id(db: Database, sitting_id: int) -> int | None:
    """The sitting's call that is still under way, if there is one."""
    with db.read() as conn:
        return next((c.id for c in calls_of(conn, sitting_id) if c.status is Status.OPEN), None)


def begin_sitting(
    db: Database, person_id: int, exam: Exam, *, demo: bool = False, seed: int | None = None
) -> Sitting:
    """The candidate's unfinished sitting of this exam, or a new one if an attempt is left."""
    seed = secrets.randbits(63) if seed is None else seed
    plan = draw_plan(exam, Random(seed))
    with db.write() as conn:
        lock_archive(conn)
        person = people.fetch(conn, person_id)
        earlier = listed(conn, _table.c.person_id == person_id, _table.c.exam_name == exam.name)
        if earlier and earlier[-1].state is State.OPEN:
            return earlier[-1]
        if len(earlier) >= exam.attempts:
            raise UserError(
                f"{person.name} ha esaurito i tentativi per l'esame {quoted(exam.title)} "
                f"({exam.attempts}). L'istruttore può aumentare «tentativi»."
            )
        added = _table.insert().values(
            person_id=person_id,
            exam_name=exam.name,
            attempt=len(earlier) + 1,
            rules=dump(Exam, replace(exam, sources=())),
            plan=dump(list[DrawnScenario], plan),
            total=sum(step.dispatches for step in plan),
            seed=seed,
            demo=demo,
            state=State.OPEN,
            started_at=now(),
        )
        sitting = _sitting(conn.execute(added.returning(_table)).one())
        log.append(conn, log.Event.BEGUN, sitting.id, [("seduta",), ("stato",), ("candidato",)])
        return sitting


def next_call(db: Database, sitting_id: int, *, shows_number: bool = False) -> LiveCall | None:
    """The next dispatch, or None when the sitting is over.

    A call that was left open is closed with its turns, and its dispatch is drawn afresh. A receiver
    is always shown their name; `shows_number` if the number of their form is shown too.
    """
    with db.write() as conn:
        lock_archive(conn)
        sitting = fetch(conn, sitting_id)
        if sitting.state is not State.OPEN:
            return None
        made = _interrupt_open_calls(conn, sitting_id)
        statuses = [call.status for call in made]
        left = timedelta(minutes=sitting.rules.minutes) - time_used(made)
        complete = statuses.count(Status.DONE) == sitting.total
        too_many_interruptions = statuses.count(Status.INTERRUPTED) > sitting.rules.interruptions
        out_of_time = Status.EXPIRED in statuses or left <= timedelta()
        if complete or too_many_interruptions or out_of_time:
            _finish(conn, sitting_id)
            return None
        return _open_next(db, conn, sitting, made, now() + left, shows_number)


def end_sitting(db: Database, sitting_id: int) -> None:
    """Withdraw. The attempt is spent, and goes to the examiner as it stands."""
    with db.write() as conn:
        lock_archive(conn)
        if fetch(conn, sitting_id).state is State.OPEN:
            _interrupt_open_calls(conn, sitting_id)
            _finish(conn, sitting_id)


def draw_plan(exam: Exam, rng: Random) -> list[DrawnScenario]:
    """The scenarios of one sitting, drawn from the exam's pools."""
    texts, plan = {source.name: source.text for source in exam.sources}, list[DrawnScenario]()
    for task in exam.tasks:
        # Where two pools overlap, a scenario comes up twice only if it must.
        shuffled = rng.sample(task.pool, len(task.pool))
        shuffled.sort(key=lambda name: any(step.scenario == name for step in plan))
        for name in shuffled[: task.count]:
            dispatches = draw(documents.scenario_of(name, texts[name]))
            plan.append(DrawnScenario(name, texts[name], len(dispatches), task.role))
    return plan


def _interrupt_open_calls(conn: sa.Connection, sitting_id: int) -> list[StoredCall]:
    for call in calls_of(conn, sitting_id):
        calls.close_early(conn, call, Status.INTERRUPTED)
    return calls_of(conn, sitting_id)


def _finish(conn: sa.Connection, sitting_id: int) -> None:
    finished = _table.update().values(state=State.TO_REVIEW, finished_at=now())
    conn.execute(finished.filter_by(id=sitting_id))
    log.append(conn, log.Event.FINISHED, sitting_id, [("stato",)])


def _open_next(
    db: Database,
    conn: sa.Connection,
    sitting: Sitting,
    made: list[StoredCall],
    deadline: datetime,
    shows_number: bool,
) -> LiveCall:
    position = sum(call.status is Status.DONE for call in made)
    step, index = steps_of(conn, sitting.id)[position]
    secret = conn.scalar(sa.select(_table.c.seed).filter_by(id=sitting.id))
    fresh = int(digest_of(secret, len(made)), 16) % _SEEDS
    # A story keeps its train and stations from one dispatch to the next, unless it was broken off.
    continues_story = index > 0 and made[-1].status is Status.DONE
    seed = made[-1].seed if continues_story else fresh
    dispatch = draw(documents.scenario_of(step.scenario, step.text), seed)[index]
    dispatch = replace(dispatch, role=step.role or dispatch.role)
    options = CallOptions(
        seed=fresh,
        max_requests=sitting.rules.repetitions,
        shows_name=True,
        shows_number=shows_number,
    )
    call = dialogue_of(dispatch, options)
    stored = insert_call(
        conn, dispatch, options, call.opening,
        person_id=sitting.person_id, sitting_id=sitting.id, position=position,
        scenario=step.scenario, seed=str(seed), dispatch_index=index, deadline=deadline,
    )  # fmt: skip
    return LiveCall(db, stored, call, dispatch, options)
