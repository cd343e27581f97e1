"""Trainees, instructors and examiners."""

from collections.abc import Collection
from dataclasses import dataclass, replace
from enum import StrEnum
from typing import Any, TypedDict, Unpack

import sqlalchemy as sa

from addestramento.errors import UserError, quoted, suggestion
from addestramento.school.records import log, names, settings
from addestramento.school.records.database import Database, lock_archive, now
from addestramento.school.records.errors import Conflict, NotFound
from addestramento.school.records.schema import logins, people, sittings
from addestramento.school.records.settings import Setting

LOCAL_NAME = "Allievo locale"


class Duty(StrEnum):
    """What a person may do at the centre. One person may have several."""

    TRAINEE = "allievo"
    INSTRUCTOR = "istruttore"
    EXAMINER = "esaminatore"


_COLUMNS = {
    Duty.TRAINEE: "is_trainee",
    Duty.INSTRUCTOR: "is_instructor",
    Duty.EXAMINER: "is_examiner",
}


@dataclass(frozen=True, slots=True)
class Person:
    """Someone in the archive, with their account if they have one."""

    id: int
    surname: str
    first_name: str
    code: str | None  # the staff number
    duties: frozenset[Duty]
    username: str | None = None
    must_change_password: bool = False
    disabled: bool = False

    @property
    def name(self) -> str:
        return f"{self.first_name} {self.surname}".strip()


def person_of(row: sa.Row[Any]) -> Person:
    """A row of the `people` table, without the password's hash."""
    duties = frozenset(duty for duty, column in _COLUMNS.items() if getattr(row, column))
    return Person(
        row.id, row.surname, row.first_name, row.code, duties, row.username,
        row.must_change_password, row.disabled,
    )  # fmt: skip


def fetch(conn: sa.Connection, person_id: int) -> Person:
    """One person, inside the caller's transaction. Raises NotFound."""
    row = conn.execute(people.select().where(people.c.id == person_id)).first()
    if row is None:
        raise NotFound("questa persona non è nell'archivio.")
    return person_of(row)


def listed(conn: sa.Connection, *conditions: sa.ColumnElement[bool]) -> list[Person]:
    """In the order of a register, which the two databases' collations would not agree on."""
    found = map(person_of, conn.execute(people.select().where(*conditions)))
    return sorted(found, key=lambda p: (names.key(p.surname), names.key(p.first_name), p.id))


def insert(
    conn: sa.Connection, surname: str, first_name: str, code: str | None, duties: Collection[Duty]
) -> Person:
    """As `add`, inside the caller's transaction."""
    values = _checked(conn, None, surname, first_name, code, duties)
    added = people.insert().values(created_at=now(), **values).returning(people)
    return person_of(conn.execute(added).one())


def add(
    db: Database,
    surname: str,
    first_name: str = "",
    *,
    code: str | None = None,
    duties: Collection[Duty] = (Duty.TRAINEE,),
) -> Person:
    """A new person, with no account. Raises Conflict if the staff number is taken."""
    with db.write() as conn:
        return insert(conn, surname, first_name, code, duties)


def get(db: Database, person_id: int) -> Person:
    """One person by their id. Raises NotFound."""
    with db.read() as conn:
        return fetch(conn, person_id)


def everyone(db: Database, duty: Duty | None = None) -> list[Person]:
    """All the people, or those with one duty, in the order of a register."""
    with db.read() as conn:
        return listed(conn, people.c[_COLUMNS[duty]]) if duty else listed(conn)


def find(db: Database, text: str) -> Person:
    """By staff number, `#id`, user name, whole name in either order, or enough of the name."""
    known = everyone(db)
    found = _best_matches(known, text)
    if len(found) == 1:
        return found[0]
    if found:
        choices = ", ".join(f"{p.name} ({p.code or f'#{p.id}'})" for p in found[:8])
        cause = f"{quoted(text)} può essere: {choices}. Indica ciò che è tra parentesi."
        raise UserError(cause)
    hint = suggestion(text, (name for p in known for name in (p.name, p.surname)))
    hint = hint or " Si aggiunge con «addestramento allievi aggiungi COGNOME NOME»."
    raise NotFound(f"{quoted(text)} non è nell'archivio.{hint}")


def _best_matches(known: list[Person], text: str) -> list[Person]:
    exact, wanted = text.strip().casefold(), sorted(names.words(text))

    def by_number(person: Person) -> bool:
        code = person.code and person.code.casefold()
        return exact in (f"#{person.id}", code) or names.staff_number(exact) == code

    def by_whole_name(person: Person) -> bool:
        return wanted == sorted(names.words(person.name)) or exact == person.username

    def by_part_of_name(person: Person) -> bool:
        return bool(wanted) and set(wanted) <= set(names.words(person.name))

    for matches in (by_number, by_whole_name, by_part_of_name):
        if found := list(filter(matches, known)):
            return found
    return []


def local_trainee(db: Database) -> Person:
    """Whoever drills at this archive without giving a name."""
    with db.write() as conn:
        lock_archive(conn)
        known = int(settings.value_of(conn, Setting.LOCAL_TRAINEE) or 0)
        for person in listed(conn, people.c.id == known):
            return person
        person = insert(conn, LOCAL_NAME, "", None, (Duty.TRAINEE,))
        settings.store(conn, Setting.LOCAL_TRAINEE, str(person.id))
        return person


class Changes(TypedDict, total=False):
    """What is absent or None stays as it is."""

    surname: str | None
    first_name: str | None
    code: str | None
    duties: Collection[Duty] | None


def update(conn: sa.Connection, person_id: int, **changes: Unpack[Changes]) -> Person:
    """A candidate's new name is noted in the log of their exams."""
    lock_archive(conn)
    old = fetch(conn, person_id)
    given: dict[str, Any] = {key: value for key, value in changes.items() if value is not None}
    wanted = replace(old, **given)
    values = _checked(conn, old.id, wanted.surname, wanted.first_name, wanted.code, wanted.duties)
    conn.execute(people.update().where(people.c.id == person_id).values(values))
    new = fetch(conn, person_id)
    if (new.surname, new.first_name, new.code) != (old.surname, old.first_name, old.code):
        theirs = sa.select(sittings.c.id).where(sittings.c.person_id == person_id)
        for sitting_id in conn.scalars(theirs).all():
            log.append(conn, log.Event.RENAMED, sitting_id, [("candidato",)])
    return new


def change(db: Database, person_id: int, **changes: Unpack[Changes]) -> Person:
    """Correct someone's name, staff number or duties."""
    with db.write() as conn:
        return update(conn, person_id, **changes)


def set_account(
    db: Database,
    person_id: int,
    username: str | None,
    password_hash: str | None,
    *,
    must_change_password: bool = False,
    disabled: bool = False,
) -> Person:
    """Give, change or take away a login. Whoever is logged in with the old one is logged out."""
    if username is not None:
        username = names.clean(username, "il nome utente").casefold()
    with db.write() as conn:
        if username and listed(conn, people.c.username == username, people.c.id != person_id):
            raise Conflict(f"il nome utente {quoted(username)} è già in uso: scegline un altro.")
        account = people.update().values(
            username=username,
            password_hash=password_hash,
            must_change_password=must_change_password,
            disabled=disabled,
        )
        conn.execute(account.where(people.c.id == person_id))
        conn.execute(logins.delete().where(logins.c.person_id == person_id))
        return fetch(conn, person_id)


def credentials(db: Database, username: str) -> tuple[Person, str] | None:
    """The person and their password's hash, if this name may log in."""
    query = people.select().where(people.c.username == username.strip().casefold())
    with db.read() as conn:
        row = conn.execute(query.where(~people.c.disabled)).first()
    return (person_of(row), row.password_hash) if row and row.password_hash else None


def _checked(
    conn: sa.Connection,
    person_id: int | None,
    surname: str,
    first_name: str,
    code: str | None,
    duties: Collection[Duty],
) -> dict[str, object]:
    code = names.clean(code or "", "la matricola", required=False).upper() or None
    for other in listed(conn, people.c.code == code) if code else ():
        if other.id != person_id:
            raise Conflict(f"la matricola {quoted(code or '')} è già di {other.name}.")
    if not duties:
        raise UserError("serve almeno un ruolo: allievo, istruttore o esaminatore.")
    return {
        "surname": names.clean(surname, "il cognome"),
        "first_name": names.clean(first_name, "il nome", required=False),
        "code": code,
        **{column: duty in duties for duty, column in _COLUMNS.items()},
    }
