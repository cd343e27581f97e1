"""Who changed the centre's settings and keys, or copied or checked its archive, and when."""

from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum

import sqlalchemy as sa

from addestramento.school.records import people, schema
from addestramento.school.records.database import Database, now
from addestramento.school.records.people import Person
from addestramento.school.records.schema import centre_events


class Action(StrEnum):
    """What was done. The values are stored."""

    NAME = "Nome del centro"
    LOGO = "Logo"
    KEY_MADE = "Chiave di firma creata"
    KEY_IMPORTED = "Chiave di firma importata"
    KEY_EXPORTED = "Chiave pubblica esportata"
    TRUSTED = "Chiave fidata aggiunta"
    DISTRUSTED = "Chiave fidata tolta"
    RETENTION = "Conservazione delle registrazioni"
    SAMPLE = "Campione della revisione"
    CHECK = "Verifica dell'archivio"
    BACKUP = "Copia di sicurezza"
    BACKUP_FAILED = "Copia automatica non riuscita"
    DAILY_BACKUPS = "Copie automatiche"


class Origin(StrEnum):
    """Where it was done from. The values are stored."""

    STATION = "aula"
    TERMINAL = "terminale"
    AUTOMATIC = "in automatico"


@dataclass(frozen=True, slots=True)
class Actor:
    """Who acts. Only the station knows the person."""

    origin: Origin
    person_id: int | None = None


TERMINAL, AUTOMATIC = Actor(Origin.TERMINAL), Actor(Origin.AUTOMATIC)


@dataclass(frozen=True, slots=True)
class Entry:
    """One line of the centre's log."""

    at: datetime
    action: str
    detail: str
    origin: str
    person: Person | None  # None too once they have been erased


def append(conn: sa.Connection, actor: Actor, action: Action, detail: str = "") -> None:
    """As `note`, inside the transaction that makes the change."""
    who = {"origin": actor.origin, "person_id": actor.person_id}
    conn.execute(centre_events.insert().values(at=now(), action=action, detail=detail, **who))


def note(db: Database, actor: Actor, action: Action, detail: str = "") -> None:
    """Log what has just been done."""
    with db.write() as conn:
        append(conn, actor, action, detail)


def entries(db: Database, *actions: Action, limit: int | None = None, skip: int = 0) -> list[Entry]:
    """Newest first: all of them, or those of some actions."""
    query = centre_events.select().order_by(centre_events.c.id.desc()).limit(limit).offset(skip)
    if actions:
        query = query.where(centre_events.c.action.in_(actions))
    with db.read() as conn:
        rows = conn.execute(query).all()
        authors = people.listed(conn, schema.people.c.id.in_({row.person_id for row in rows}))
    by_id = {person.id: person for person in authors}
    return [Entry(r.at, r.action, r.detail, r.origin, by_id.get(r.person_id)) for r in rows]


def latest(db: Database, *actions: Action) -> Entry | None:
    """The newest entry of any of these actions."""
    return next(iter(entries(db, *actions, limit=1)), None)
