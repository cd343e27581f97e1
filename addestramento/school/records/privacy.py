"""A voice is personal data: how long it is kept, and erasing it or the whole person."""

import sqlite3
from collections import defaultdict
from contextlib import suppress
from datetime import timedelta

import sqlalchemy as sa

from addestramento.errors import UserError
from addestramento.school.records import log, people, schema, settings
from addestramento.school.records.database import Database, lock_archive, now
from addestramento.school.records.schema import audio, calls, certificates, sittings
from addestramento.school.records.sealing import Subject
from addestramento.school.records.settings import Setting

# Long enough to hear an appeal against an exam, short enough not to hoard voices.
DEFAULT_RETENTION_DAYS = 365
MAX_RETENTION_DAYS = 36_500


def retention_days(db: Database) -> int:
    """How long this centre keeps audio."""
    return int(settings.get(db, Setting.RETENTION_DAYS) or DEFAULT_RETENTION_DAYS)


def set_retention(db: Database, days: int) -> None:
    """Change how long audio is kept. Nothing is erased until `apply_retention` runs."""
    if not 1 <= days <= MAX_RETENTION_DAYS:
        raise UserError(f"la conservazione va da 1 a {MAX_RETENTION_DAYS} giorni.")
    settings.put(db, Setting.RETENTION_DAYS, str(days))


def apply_retention(db: Database) -> int:
    """Erase audio past its time, except what an examiner has yet to sign. Returns how many."""
    expired = audio.c.at < now() - timedelta(days=retention_days(db))
    signed = calls.c.sitting_id.in_(sa.select(certificates.c.sitting_id))
    return _erase_audio(db, expired, calls.c.sitting_id.is_(None) | signed)


def erase_audio(db: Database, person_id: int) -> int:
    """Transcripts, verdicts and certificates stay. Returns how many recordings went."""
    return _erase_audio(db, calls.c.person_id == people.get(db, person_id).id)


def erase_person(db: Database, person_id: int) -> None:
    """Everything of theirs. The log keeps only that a sitting was erased, and when."""
    with db.write() as conn:
        lock_archive(conn)
        people.fetch(conn, person_id)
        for sitting_id in conn.scalars(
            sa.select(sittings.c.id).filter_by(person_id=person_id)
        ).all():
            log.append(conn, log.Event.ERASED, sitting_id)
        conn.execute(schema.people.delete().filter_by(id=person_id))
    _truncate_wal(db)


def _erase_audio(db: Database, *conditions: sa.ColumnElement[bool]) -> int:
    found = (
        sa.select(calls.c.sitting_id, audio.c.call_id, audio.c.number, audio.c.side)
        .select_from(audio.join(calls))
        .where(audio.c.erased_at.is_(None), *conditions)
    )
    erased: dict[int, list[Subject]] = defaultdict(list)
    with db.write() as conn:
        lock_archive(conn)
        rows = conn.execute(found).all()
        for sitting_id, call_id, number, side in rows:
            clip = audio.update().filter_by(call_id=call_id, number=number, side=side)
            conn.execute(clip.values(flac=None, erased_at=now()))
            if sitting_id is not None:
                erased[sitting_id].append(("audio", call_id, number, side))
        for sitting_id, subjects in erased.items():
            log.append(conn, log.Event.AUDIO_ERASED, sitting_id, subjects)
    if rows:
        _truncate_wal(db)
    return len(rows)


def _truncate_wal(db: Database) -> None:
    """SQLite zeroes what is deleted, but its write-ahead file still holds the old pages."""
    if db.is_sqlite:
        # If this fails, the next checkpoint does the same.
        with suppress(sqlite3.Error, sa.exc.DBAPIError), db.engine.connect() as conn:
            conn.exec_driver_sql("PRAGMA wal_checkpoint(TRUNCATE)")
