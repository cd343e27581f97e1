"""The few settings that all processes share."""

import base64
from enum import StrEnum

import sqlalchemy as sa

from addestramento.school.records.database import Database
from addestramento.school.records.schema import settings


class Setting(StrEnum):
    """The keys of the `settings` table."""

    ARCHIVE_ID = "archive_id"
    CENTRE = "centre"
    RETENTION_DAYS = "retention_days"
    LOCAL_TRAINEE = "local_trainee"
    LOGO = "logo"  # a PNG, in base 64
    SAMPLE_SIZE = "sample_size"
    DAILY_BACKUPS = "daily_backups"


def value_of(conn: sa.Connection, key: Setting) -> str:
    """As `get`, inside the caller's transaction."""
    return conn.scalar(sa.select(settings.c.value).where(settings.c.key == key)) or ""


def store(conn: sa.Connection, key: Setting, value: str) -> None:
    """As `put`, inside the caller's transaction."""
    conn.execute(settings.delete().where(settings.c.key == key))
    conn.execute(settings.insert().values(key=key, value=value))


def get(db: Database, key: Setting) -> str:
    """A setting's value, empty if it was never set."""
    with db.read() as conn:
        return value_of(conn, key)


def logo(db: Database) -> bytes:
    """The centre's logo as a PNG, empty if it has none."""
    return base64.b64decode(get(db, Setting.LOGO))


def put(db: Database, key: Setting, value: str) -> None:
    """Set a value for every process that uses this archive."""
    with db.write() as conn:
        store(conn, key, value)
