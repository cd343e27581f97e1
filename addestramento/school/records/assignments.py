"""Work that an instructor has set for a class or a trainee."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum
from typing import Any

import sqlalchemy as sa

from addestramento.errors import UserError
from addestramento.school.records import classes, names, people
from addestramento.school.records.database import Database, now
from addestramento.school.records.schema import assignments, members


class Work(StrEnum):
    """What can be assigned, or kept as a document. The values are stored."""

    SCENARIO = "scenario"
    COURSE = "corso"
    EXAM = "esame"


@dataclass(frozen=True, slots=True)
class Assignment:
    """A scenario, course or exam set for either a class or one person."""

    id: int
    kind: Work
    name: str
    class_id: int | None
    person_id: int | None
    assigned_by: int | None
    created_at: datetime
    due_at: datetime | None


def assign(
    db: Database,
    kind: Work,
    name: str,
    *,
    class_id: int | None = None,
    person_id: int | None = None,
    by: int | None = None,
    due_at: datetime | None = None,
) -> Assignment:
    """Setting the same work again replaces the earlier assignment."""
    if (class_id is None) == (person_id is None):
        raise UserError("un compito si assegna a una classe oppure a un allievo.")
    name = names.clean(name, "il nome del compito")
    work = {"kind": kind, "name": name, "class_id": class_id, "person_id": person_id}
    with db.write() as conn:
        if class_id is not None:
            classes.fetch(conn, class_id)
        if person_id is not None:
            people.fetch(conn, person_id)
        conn.execute(assignments.delete().filter_by(**work))
        added = assignments.insert().values(assigned_by=by, created_at=now(), due_at=due_at, **work)
        return _assignment(conn.execute(added.returning(assignments)).one())


def for_person(db: Database, person_id: int) -> list[Assignment]:
    """Their own, and those of their classes."""
    theirs = sa.select(members.c.class_id).where(members.c.person_id == person_id)
    return _listed(db, (assignments.c.person_id == person_id) | assignments.c.class_id.in_(theirs))


def for_class(db: Database, class_id: int) -> list[Assignment]:
    """What was set for the class as a whole, oldest first."""
    return _listed(db, assignments.c.class_id == class_id)


def for_members(db: Database, class_id: int) -> dict[int, list[Assignment]]:
    """As `for_person`, for each member of a class at once."""
    ids = classes.member_ids(class_id).correlate(None)
    with db.read() as conn:
        enrolments = conn.execute(members.select().where(members.c.person_id.in_(ids))).all()
    class_ids = {enrolment.class_id for enrolment in enrolments}
    work = _listed(db, assignments.c.person_id.in_(ids) | assignments.c.class_id.in_(class_ids))
    found: dict[int, list[Assignment]] = defaultdict(list)
    for assignment in work:
        if assignment.person_id is not None:
            found[assignment.person_id].append(assignment)
        else:
            for person_id in (e.person_id for e in enrolments if e.class_id == assignment.class_id):
                found[person_id].append(assignment)
    return found


def revoke(db: Database, assignment_id: int) -> None:
    """Withdraw an assignment. The calls made for it stay."""
    with db.write() as conn:
        conn.execute(assignments.delete().filter_by(id=assignment_id))


def _listed(db: Database, condition: sa.ColumnElement[bool]) -> list[Assignment]:
    with db.read() as conn:
        rows = conn.execute(assignments.select().where(condition).order_by(assignments.c.id))
        return [_assignment(row) for row in rows]


def _assignment(row: sa.Row[Any]) -> Assignment:
    return Assignment(**{**row._asdict(), "kind": Work(row.kind)})
