"""What an instructor or an examiner tells a trainee about one call."""

from dataclasses import dataclass
from datetime import datetime

import sqlalchemy as sa

from addestramento.errors import UserError
from addestramento.files.text import tidy
from addestramento.plain_text import one_line
from addestramento.school.records import calls, people, schema
from addestramento.school.records.calls import StoredCall
from addestramento.school.records.database import Database, now
from addestramento.school.records.errors import NotFound
from addestramento.school.records.people import Person
from addestramento.school.records.schema import comments

MAX_CHARACTERS = 2000


@dataclass(frozen=True, slots=True)
class Comment:
    """A comment, with the call that it is about."""

    id: int
    call: StoredCall
    author: Person | None  # None once they have been erased
    text: str
    at: datetime
    read: bool


def add(db: Database, call_id: int, author_id: int, text: str) -> None:
    """Comment on a call. Line breaks are kept."""
    text = "\n".join(map(one_line, tidy(text).split("\n"))).strip()
    if not text:
        raise UserError("il commento è vuoto.")
    if len(text) > MAX_CHARACTERS:
        raise UserError(f"il commento supera i {MAX_CHARACTERS} caratteri.")
    with db.write() as conn:
        row = {"call_id": calls.fetch(conn, call_id).id, "author_id": author_id}
        conn.execute(comments.insert().values(text=text, at=now(), **row))


def remove(db: Database, call_id: int, comment_id: int, author_id: int) -> None:
    """Take back one's own comment."""
    own = comments.delete().filter_by(id=comment_id, call_id=call_id, author_id=author_id)
    with db.write() as conn:
        if not conn.execute(own).rowcount:
            raise NotFound("questo commento non c'è, o non è tuo.")


def on_call(db: Database, call_id: int) -> list[Comment]:
    """Oldest first."""
    return _listed(db, comments.c.call_id == call_id)


def for_trainee(db: Database, person_id: int) -> list[Comment]:
    """Those on any of a person's calls, oldest first."""
    return _listed(db, _on_calls_of(person_id))


def unread(db: Database, person_id: int) -> int:
    """How many comments a trainee has yet to see."""
    waiting = sa.select(sa.func.count()).where(
        _on_calls_of(person_id), comments.c.read_at.is_(None)
    )
    with db.read() as conn:
        return conn.execute(waiting).scalar_one()


def mark_read(db: Database, shown: list[Comment]) -> None:
    """Note that the trainee has been shown these."""
    if fresh := [comment.id for comment in shown if not comment.read]:
        with db.write() as conn:
            conn.execute(comments.update().where(comments.c.id.in_(fresh)).values(read_at=now()))


def _on_calls_of(person_id: int) -> sa.ColumnElement[bool]:
    return comments.c.call_id.in_(sa.select(schema.calls.c.id).filter_by(person_id=person_id))


def _listed(db: Database, condition: sa.ColumnElement[bool]) -> list[Comment]:
    with db.read() as conn:
        rows = conn.execute(comments.select().where(condition).order_by(comments.c.id)).all()
        about = calls.listed(conn, schema.calls.c.id.in_({row.call_id for row in rows}))
        authors = people.listed(conn, schema.people.c.id.in_({row.author_id for row in rows}))
    call_of, author_of = {call.id: call for call in about}, {each.id: each for each in authors}
    return [
        Comment(r.id, call_of[r.call_id], author_of.get(r.author_id), r.text, r.at, bool(r.read_at))
        for r in rows
    ]
