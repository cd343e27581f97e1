"""Stored calls: listing them, and reading one whole."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum
from typing import Any

import sqlalchemy as sa

from addestramento.call.dialogue import CallOptions, CallResult, Reply, Stage, Turn
from addestramento.judge import FieldVerdict, Outcome
from addestramento.paperwork.dispatch import Dispatch
from addestramento.paperwork.scenario import Role
from addestramento.school.records import classes, log, people, schema
from addestramento.school.records.database import Database, lock_archive
from addestramento.school.records.errors import Conflict, NotFound
from addestramento.school.records.people import Person
from addestramento.school.records.schema import call_contents, calls, sittings, turns
from addestramento.school.records.stored import dump, restore


class Status(StrEnum):
    """Whether a call is over, and how it ended. The values are stored."""

    OPEN = "in corso"
    DONE = "conclusa"
    INTERRUPTED = "interrotta"
    EXPIRED = "tempo scaduto"


@dataclass(frozen=True, slots=True)
class StoredCall:
    """A call's summary: enough to list it without reading its turns."""

    id: int
    person_id: int
    sitting_id: int | None
    position: int | None
    scenario: str
    index: int  # which of the scenario's dispatches
    title: str
    form_id: str
    role: Role
    seed: int
    partial: bool
    status: Status
    stage: Stage
    turns: int
    outcome: Outcome | None  # None until something has been judged
    right: int
    wrong: int
    unsure: int
    started_at: datetime
    updated_at: datetime
    deadline: datetime | None
    lesson: str | None  # with its step, for a call that practises a lesson
    lesson_step: str | None
    typed: bool  # a turn was typed
    helped: bool  # the trainee was shown what to say, or used a button in place of a request


@dataclass(frozen=True, slots=True)
class StoredTurn:
    """A turn, with the recogniser and the thresholds that judged it."""

    turn: Turn
    at: datetime
    recogniser: str | None
    thresholds: dict[str, float]


@dataclass(frozen=True, slots=True)
class CallRecord:
    """A call in full, but for its audio."""

    call: StoredCall
    dispatch: Dispatch
    options: CallOptions
    opening: Reply
    turns: tuple[StoredTurn, ...]
    result: CallResult | None  # the machine's; None before the first turn
    written: dict[str, str]
    written_verdicts: tuple[FieldVerdict, ...]
    program: str


def call_of(row: sa.Row[Any]) -> StoredCall:
    """A row of the `calls` table as a summary."""
    return StoredCall(
        row.id, row.person_id, row.sitting_id, row.position, row.scenario, row.dispatch_index,
        row.title, row.form_id, Role(row.role), int(row.seed), row.partial, Status(row.status),
        Stage(row.stage), row.turns, Outcome(row.outcome) if row.outcome else None,
        row.n_right, row.n_wrong, row.n_unsure, row.started_at, row.updated_at, row.deadline,
        row.lesson, row.lesson_step, row.typed, row.helped,
    )  # fmt: skip


def listed(conn: sa.Connection, *conditions: sa.ColumnElement[bool]) -> list[StoredCall]:
    """The calls that meet the conditions, oldest first."""
    return [call_of(row) for row in conn.execute(calls.select().where(*conditions).order_by("id"))]


def fetch(conn: sa.Connection, call_id: int) -> StoredCall:
    """One call's summary, inside the caller's transaction. Raises NotFound."""
    for call in listed(conn, calls.c.id == call_id):
        return call
    raise NotFound("questa chiamata non è nell'archivio.")


def record_of(conn: sa.Connection, call: StoredCall) -> CallRecord:
    """The whole of a call, inside the caller's transaction."""
    row = conn.execute(call_contents.select().filter_by(call_id=call.id)).one()
    said = conn.execute(turns.select().filter_by(call_id=call.id).order_by(turns.c.number))
    return CallRecord(
        call=call,
        dispatch=restore(Dispatch, row.dispatch),
        options=restore(CallOptions, row.options),
        opening=restore(Reply, row.opening),
        turns=tuple(
            StoredTurn(
                restore(Turn, t.turn), t.at, t.recogniser, restore(dict[str, float], t.thresholds)
            )
            for t in said
        ),
        result=restore(CallResult, row.result) if row.result else None,
        written=restore(dict[str, str], row.written or "{}"),
        written_verdicts=restore(tuple[FieldVerdict, ...], row.written_verdicts or "[]"),
        program=row.program,
    )


def close_early(conn: sa.Connection, call: StoredCall, status: Status) -> None:
    """Close a call that is still open. Its turns and its result so far stay."""
    if call.sitting_id is not None:
        lock_archive(conn)
    still_open = calls.update().filter_by(id=call.id, status=Status.OPEN)
    was_open = conn.execute(still_open.values(status=status)).rowcount > 0
    if was_open and call.sitting_id is not None:
        log.append(conn, log.Event.CALL_CUT, call.sitting_id, [("andamento", call.id)])


def get(db: Database, call_id: int) -> StoredCall:
    """One call's summary. Raises NotFound."""
    with db.read() as conn:
        return fetch(conn, call_id)


def load(db: Database, call_id: int) -> CallRecord:
    """The whole of one call. Raises NotFound."""
    with db.read() as conn:
        return record_of(conn, fetch(conn, call_id))


def interrupt(db: Database, call_id: int) -> None:
    """Hang up a call. One that is over already stays as it is."""
    with db.write() as conn:
        close_early(conn, fetch(conn, call_id), Status.INTERRUPTED)


def save_written(
    db: Database, call_id: int, entries: Mapping[str, str], verdicts: Iterable[FieldVerdict] = ()
) -> None:
    """What the trainee wrote on the form. In an exam it is final once the sitting ends."""
    values = {
        "written": dump(dict[str, str], dict(entries)),
        "written_verdicts": dump(tuple[FieldVerdict, ...], tuple(verdicts)),
    }
    with db.write() as conn:
        sitting_id = fetch(conn, call_id).sitting_id
        if sitting_id is not None:
            lock_archive(conn)
            if conn.scalar(sa.select(sittings.c.finished_at).filter_by(id=sitting_id)):
                raise Conflict("l'esame è concluso: il modulo non si può più cambiare.")
        conn.execute(call_contents.update().filter_by(call_id=call_id).values(values))
        if sitting_id is not None:
            log.append(conn, log.Event.WRITTEN, sitting_id, [("scritto", call_id)])


def of_person(db: Database, person_id: int, limit: int | None = 50) -> list[StoredCall]:
    """Their drills and exam calls, newest first."""
    query = calls.select().filter_by(person_id=person_id).order_by(calls.c.id.desc()).limit(limit)
    with db.read() as conn:
        return [call_of(row) for row in conn.execute(query)]


def open_drill(db: Database, person_id: int) -> StoredCall | None:
    """Their latest call, if it is a drill that can be taken up again."""
    latest = of_person(db, person_id, 1)
    return next((c for c in latest if c.status is Status.OPEN and c.sitting_id is None), None)


def latest_calls(
    db: Database, class_id: int | None = None
) -> list[tuple[Person, StoredCall | None]]:
    """Each trainee, of one class or of all, with their latest call."""
    everyone = schema.people
    present: sa.ColumnElement[bool] = everyone.c.is_trainee
    if class_id is not None:
        present = everyone.c.id.in_(classes.member_ids(class_id))
    own = calls.alias()
    newest = sa.select(sa.func.max(own.c.id)).where(own.c.person_id == everyone.c.id)
    newest_ids = sa.select(newest.scalar_subquery()).select_from(everyone).where(present)
    with db.read() as conn:
        latest = {call.person_id: call for call in listed(conn, calls.c.id.in_(newest_ids))}
        return [(person, latest.get(person.id)) for person in people.listed(conn, present)]


def best_outcomes(db: Database, person_id: int) -> dict[str, Outcome]:
    """The best that they have done in each scenario, over whole drills that reached the end."""
    query = (
        sa.select(calls.c.scenario, calls.c.outcome)
        .filter_by(person_id=person_id, status=Status.DONE, partial=False, sitting_id=None)
        .distinct()
    )
    with db.read() as conn:
        rows = conn.execute(query).all()
    worst_first = (Outcome.WRONG, Outcome.UNSURE, Outcome.CORRECT)
    return {name: outcome for outcome in worst_first for name, got in rows if got == outcome}
