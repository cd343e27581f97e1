"""Classes and who is in them."""

from dataclasses import dataclass

import sqlalchemy as sa

from addestramento.errors import quoted, suggestion
from addestramento.school.records import names, people, schema
from addestramento.school.records.database import Database, now
from addestramento.school.records.errors import Conflict, NotFound
from addestramento.school.records.people import Person
from addestramento.school.records.schema import classes

_members = schema.members


@dataclass(frozen=True, slots=True)
class SchoolClass:
    """A group of trainees, and how many are enrolled in it."""

    id: int
    name: str
    size: int


def listed(conn: sa.Connection, *conditions: sa.ColumnElement[bool]) -> list[SchoolClass]:
    """The classes that meet the conditions, by name."""
    size = sa.select(sa.func.count()).where(_members.c.class_id == classes.c.id).scalar_subquery()
    rows = conn.execute(sa.select(classes.c.id, classes.c.name, size).where(*conditions))
    return sorted((SchoolClass(*row) for row in rows), key=lambda c: names.key(c.name))


def fetch(conn: sa.Connection, class_id: int) -> SchoolClass:
    """One class, inside the caller's transaction. Raises NotFound."""
    for found in listed(conn, classes.c.id == class_id):
        return found
    raise NotFound("questa classe non è nell'archivio.")


def insert(conn: sa.Connection, name: str) -> SchoolClass:
    """As `create`, inside the caller's transaction."""
    added = classes.insert().values(created_at=now(), **_checked(conn, name, None))
    return fetch(conn, conn.execute(added.returning(classes.c.id)).scalar_one())


def member_ids(class_id: int) -> sa.Select[int]:
    """A subquery for the ids of the people in a class."""
    return sa.select(_members.c.person_id).where(_members.c.class_id == class_id)


def create(db: Database, name: str) -> SchoolClass:
    """A new, empty class. Raises Conflict if the name is taken."""
    with db.write() as conn:
        return insert(conn, name)


def get(db: Database, class_id: int) -> SchoolClass:
    """One class by its id. Raises NotFound."""
    with db.read() as conn:
        return fetch(conn, class_id)


def every_class(db: Database) -> list[SchoolClass]:
    """All the classes, by name."""
    with db.read() as conn:
        return listed(conn)


def find(db: Database, name: str) -> SchoolClass:
    """By name as a user types it, whatever its case and accents."""
    known = every_class(db)
    for found in known:
        if names.key(found.name) == names.key(name):
            return found
    hint = suggestion(name, (c.name for c in known)) or " Le elenca «addestramento classi»."
    raise NotFound(f"la classe {quoted(name)} non esiste.{hint}")


def of_person(db: Database, person_id: int) -> list[SchoolClass]:
    """The classes in which someone is enrolled."""
    theirs = sa.select(_members.c.class_id).where(_members.c.person_id == person_id)
    with db.read() as conn:
        return listed(conn, classes.c.id.in_(theirs))


def members(db: Database, class_id: int) -> list[Person]:
    """The people in a class, in the order of a register."""
    with db.read() as conn:
        return people.listed(conn, schema.people.c.id.in_(member_ids(class_id)))


def home_of(db: Database, person_id: int) -> int | None:
    """The class an instructor chose, else the last that they set work for, else the newest."""
    set_by_them = sa.select(schema.assignments.c.class_id).filter_by(assigned_by=person_id)
    guesses = (
        sa.select(schema.home_classes.c.class_id).filter_by(person_id=person_id),
        set_by_them.filter_by(person_id=None).order_by(schema.assignments.c.id.desc()),
        sa.select(classes.c.id).order_by(classes.c.id.desc()),
    )
    with db.read() as conn:
        return next(filter(None, (conn.scalar(guess.limit(1)) for guess in guesses)), None)


def set_home(db: Database, person_id: int, class_id: int) -> None:
    """Choose the class that an instructor's first page shows."""
    with db.write() as conn:
        row = {"person_id": person_id, "class_id": fetch(conn, class_id).id}
        conn.execute(schema.home_classes.delete().filter_by(person_id=person_id))
        conn.execute(schema.home_classes.insert(), row)


def enrol(db: Database, class_id: int, person_id: int) -> None:
    """Add someone to a class. Doing so twice does no harm."""
    with db.write() as conn:
        row = {"class_id": fetch(conn, class_id).id, "person_id": people.fetch(conn, person_id).id}
        conn.execute(db.upsert(_members).on_conflict_do_nothing(), row)


def withdraw(db: Database, class_id: int, person_id: int) -> None:
    """Take someone out of a class. Their records stay."""
    with db.write() as conn:
        conn.execute(_members.delete().filter_by(class_id=class_id, person_id=person_id))


def rename(db: Database, class_id: int, name: str) -> SchoolClass:
    """Change a class's name. Raises Conflict if another has it."""
    with db.write() as conn:
        conn.execute(classes.update().filter_by(id=class_id).values(_checked(conn, name, class_id)))
        return fetch(conn, class_id)


def remove(db: Database, class_id: int) -> None:
    """The class and its assignments go; its trainees and their records stay."""
    with db.write() as conn:
        conn.execute(classes.delete().filter_by(id=class_id))


def _checked(conn: sa.Connection, name: str, class_id: int | None) -> dict[str, str]:
    name = names.clean(name, "il nome della classe")
    if any(other.id != class_id for other in listed(conn, classes.c.key == names.key(name))):
        raise Conflict(f"la classe {quoted(name)} esiste già.")
    return {"name": name, "key": names.key(name)}
