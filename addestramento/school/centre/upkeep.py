"""Backups, on request and once a day, and the archive's check."""

from collections.abc import Iterable
from contextlib import suppress
from datetime import date
from pathlib import Path

from filelock import FileLock, Timeout

from addestramento import paths
from addestramento.errors import UserError
from addestramento.files.text import os_error
from addestramento.school.centre import options
from addestramento.school.records import audit, backup, centre_log
from addestramento.school.records.centre_log import AUTOMATIC, Action, Actor
from addestramento.school.records.database import Database
from addestramento.school.records.log import Head

# A week to notice a loss in. Each is a whole archive, and keeps the voices erased since.
DAILY_BACKUPS_KEPT = 7
_DAILY_NAMES = "automatica-????-??-??.zip"


def check(db: Database, actor: Actor, anchors: Iterable[Head] = ()) -> audit.Audit:
    """Check every exam against the log, and note what was found."""
    found = audit.verify(db, anchors)
    result = f"alterato, problemi: {len(found.problems)}" if found.problems else "integro"
    # An archive that is damaged or read-only must still get its report.
    with suppress(UserError):
        centre_log.note(db, actor, Action.CHECK, result)
    return found


def back_up(db: Database, actor: Actor, target: Path) -> None:
    """Write a backup, and note it."""
    backup.back_up(db, target)
    # A full disk under the archive is a reason for a backup, not for failing one.
    with suppress(UserError):
        centre_log.note(db, actor, Action.BACKUP, target.name)


def daily_folder() -> Path:
    """Where this machine keeps its daily backups."""
    return paths.data_dir() / "copie"


def daily_files() -> list[Path]:
    """This machine's daily backups, newest first."""
    return sorted(daily_folder().glob(_DAILY_NAMES), reverse=True)


def back_up_if_due(db: Database, today: date) -> None:
    """Make today's backup unless it is there, or another process is making it."""
    target = daily_folder() / f"automatica-{today.isoformat()}.zip"
    if target.exists() or not options.daily_backups(db) or backup.is_empty(db):
        return
    try:
        _make_daily(db, target)
    except UserError as error:
        centre_log.note(db, AUTOMATIC, Action.BACKUP_FAILED, error.cause)
        raise


def _make_daily(db: Database, target: Path) -> None:
    try:
        target.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
        with suppress(Timeout), FileLock(target.parent / ".lock", timeout=0):
            if not target.exists():
                back_up(db, AUTOMATIC, target)
            # Today's stays even if a wrong clock has left later dates behind.
            others = [path for path in daily_files() if path != target]
            for old in others[DAILY_BACKUPS_KEPT - 1 :]:
                old.unlink()
    except OSError as error:
        raise os_error(error) from error
