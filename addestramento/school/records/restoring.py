"""Putting a backup in the archive's place, once all that it replaces has been set aside."""

from collections.abc import Callable
from contextlib import suppress
from datetime import datetime
from itertools import count
from pathlib import Path

from addestramento import paths
from addestramento.files.text import os_error
from addestramento.files.writing import publish, write_file
from addestramento.school.records import audit, backup, damage
from addestramento.school.records.database import Database, connect
from addestramento.school.records.errors import Damaged
from addestramento.school.records.opening import configured, open_database

_SET_ASIDE = "prima-del-ripristino"
_FILES_NAMED = 5


def restore_backup(
    source: Path, confirm: Callable[[str], None], tell: Callable[[str], None]
) -> None:
    """`confirm` raises to refuse a warning; nothing changes before the last is accepted.

    `tell` is given where each thing was set aside, before it is replaced.
    """
    with backup.unpacked(source) as (copy, files):
        if problems := audit.verify(copy).problems:
            confirm(f"La copia risulta alterata: {problems[0]}")
        edited = _differing(files)
        damaged = _damaged_file()
        if warnings := _warnings(damaged, edited):
            confirm(" ".join(warnings))
        aside = _free_name()
        if edited:
            for path, content in edited.items():
                write_file(aside / path.relative_to(paths.data_dir()), content)
            tell(f"I file sostituiti ({len(edited)}) sono in {aside}, com'erano prima.")
        if damaged:
            tell(f"L'archivio danneggiato è in {_move_aside(damaged)}.")
        with open_database() as db:
            if backup.holds_anything(db):
                backup.back_up(db, aside.with_suffix(".zip"))
                tell(f"L'archivio di prima è in {aside.with_suffix('.zip')}.")
            backup.restore(db, copy, files)


def _differing(files: dict[Path, bytes]) -> dict[Path, bytes]:
    """What is now in each of the centre's files that the backup would change."""
    try:
        present = {path: path.read_bytes() for path in files if path.exists()}
    except OSError as error:
        raise os_error(error) from error
    return {path: content for path, content in present.items() if content != files[path]}


def _warnings(damaged: Path | None, edited: dict[Path, bytes]) -> list[str]:
    warnings = []
    if damaged:
        warnings.append("L'archivio è danneggiato: sarà messo da parte e sostituito dalla copia.")
    else:
        with open_database() as db:
            if not backup.is_empty(db):
                warnings.append("L'archivio non è vuoto: tutto sarà sostituito dalla copia.")
    if edited:
        names = [path.relative_to(paths.data_dir()).as_posix() for path in edited]
        listed = ", ".join(names[:_FILES_NAMED])
        if len(names) > _FILES_NAMED:
            listed += f" e altri {len(names) - _FILES_NAMED}"
        warnings.append(f"Saranno messi da parte e sostituiti questi file: {listed}.")
    return warnings


def _damaged_file() -> Path | None:
    """The archive's SQLite file, if no faithful backup can be made of it."""
    with connect(configured()) as db:
        return Path(db.name) if db.is_sqlite and _is_damaged(db) else None


def _is_damaged(db: Database) -> bool:
    try:
        with db.read() as conn:
            if any(damage.file_problems(conn)):
                return True
        with open_database() as migrated, migrated.read() as conn:
            return any(damage.cell_problems(conn))
    except Damaged:
        return True


def _move_aside(file: Path) -> Path:
    aside = Path(f"{file}.danneggiato-{datetime.now():%Y%m%d-%H%M%S-%f}")
    # The file goes last: a new one beside the old write-ahead log would discard that log.
    for suffix in ("-wal", "-shm", ""):
        with suppress(FileNotFoundError):
            publish(Path(f"{file}{suffix}"), Path(f"{aside}{suffix}"))
    return aside


def _free_name() -> Path:
    """For the folder of replaced files and, with `.zip`, for the replaced archive."""
    stem = f"{_SET_ASIDE}-{datetime.now():%Y%m%d-%H%M%S}"
    path, copies = paths.data_dir() / stem, count(2)
    while path.exists() or path.with_suffix(".zip").exists():
        path = path.with_name(f"{stem}-{next(copies)}")
    return path
