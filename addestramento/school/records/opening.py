"""Finding the archive, and bringing its schema up to date as it is opened."""

import os
from pathlib import Path

from addestramento import paths
from addestramento.files.scratch import remove_abandoned
from addestramento.school.records import log_mirror, schema, settings
from addestramento.school.records.database import (
    FILE_NAME,
    URL_VARIABLE,
    Database,
    connect,
    revision,
)


def configured() -> str | Path:
    """Where the archive is: the environment's choice, or a file in the data folder."""
    return os.environ.get(URL_VARIABLE, "").strip() or paths.data_dir() / FILE_NAME


def open_database(where: str | Path | None = None) -> Database:
    """The archive at a URL or in a file, created or brought up to date if need be."""
    remove_abandoned()
    db = connect(where or configured())
    try:
        with db.read() as conn:
            current = revision(conn)
        if current != schema.REVISION:
            # Alembic is slow to import, and most openings need no migration.
            from addestramento.school.records.migrations import upgrade

            upgrade(db)
        if current is None:
            log_mirror.disown(db.home, db.label, settings.get(db, settings.Setting.ARCHIVE_ID))
    except BaseException:
        db.close()
        raise
    return db


def open_if_present() -> Database | None:
    """For a command that only consults the archive, and should not leave an empty one behind."""
    where = configured()
    return None if isinstance(where, Path) and not where.exists() else open_database(where)
