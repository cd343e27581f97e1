"""One file that holds the whole archive, whichever database it lives in.

It is a zip of a SQLite copy and of the centre's own scenarios, forms and trusted keys. Private
keys stay out, so that a lost backup cannot sign.
"""

import shutil
import tempfile
import uuid
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path, PurePosixPath

import sqlalchemy as sa

from addestramento import paths
from addestramento.errors import Place, UserError
from addestramento.files.text import os_error
from addestramento.files.writing import write_file
from addestramento.school.records import audit, log, schema, settings
from addestramento.school.records.database import (
    FILE_NAME,
    Database,
    connect,
    lock_archive,
    now,
)
from addestramento.school.records.errors import StorageError
from addestramento.school.records.opening import configured, open_database
from addestramento.school.records.settings import Setting

TRUSTED_KEYS = "chiavi/fidate"
_FOLDERS = ("scenari", "grammars", TRUSTED_KEYS)
_MAX_OWN_FILES_BYTES = 200_000_000
_TRANSIENT = (schema.logins, schema.login_failures)
# Rows copied at a time: a row of audio may be megabytes.
_BATCH, _AUDIO_BATCH = 2000, 20
_NOT_A_BACKUP = "non è una copia fatta con «addestramento archivio salva», oppure è danneggiata."


def back_up(db: Database, target: Path) -> None:
    """A consistent copy, taken while others go on working. It appears whole or not at all."""
    if target.exists():
        raise UserError("il file esiste già: scegli un altro nome.", Place(str(target)))
    with _workspace(target.parent) as folder:
        with open_database(folder / FILE_NAME) as copy, db.read() as source, copy.write() as into:
            _replace_rows(source, into)
        with zipfile.ZipFile(
            folder / "copia", "w", zipfile.ZIP_DEFLATED, compresslevel=1, strict_timestamps=False
        ) as bundle:
            bundle.write(folder / FILE_NAME, FILE_NAME)
            for name in _FOLDERS:
                for path in sorted((paths.data_dir() / name).rglob("*")):
                    if path.is_file():
                        bundle.write(path, path.relative_to(paths.data_dir()).as_posix())
        (folder / "copia").chmod(0o600)
        (folder / "copia").replace(target)


def is_empty(db: Database) -> bool:
    """Whether a restore would overwrite nothing of value."""
    tables = (schema.people, schema.classes, schema.documents, schema.log)
    with db.read() as conn:
        return not any(conn.execute(table.select().limit(1)).first() for table in tables)


@contextmanager
def unpacked(source: Path) -> Iterator[tuple[Database, dict[Path, bytes]]]:
    """A backup's archive, brought up to date, and its other files by where they belong."""
    with _workspace(paths.data_dir()) as folder:
        try:
            with zipfile.ZipFile(source) as bundle:
                size = bundle.getinfo(FILE_NAME).file_size
                if size > shutil.disk_usage(folder).free:
                    cause = f"per aprire la copia servono {size // 10**6} MB liberi sul disco."
                    raise UserError(cause, Place(str(source)))
                bundle.extract(FILE_NAME, folder)
                files = _own_files(bundle)
            if not size:
                raise zipfile.BadZipFile
            copy = open_database(folder / FILE_NAME)
        except (zipfile.BadZipFile, KeyError, EOFError, RuntimeError, zlib.error) as error:
            raise UserError(_NOT_A_BACKUP, Place(str(source))) from error
        except StorageError as error:
            raise UserError(error.cause.partition(": ")[2], Place(str(source))) from error
        with copy:
            yield copy, files


def open_for_restore(confirm: Callable[[str], None]) -> tuple[Database, Path | None]:
    """The archive to restore into, and where a file too damaged to read was set aside."""
    db = connect(configured())
    try:
        with db, db.read() as conn:
            intact = not db.is_sqlite or not any(audit.file_problems(conn))
    except StorageError as error:
        if not (db.is_sqlite and "danneggiato" in error.cause):
            raise
        intact = False
    if intact:
        return open_database(), None
    confirm("L'archivio è danneggiato: sarà messo da parte e sostituito dalla copia.")
    aside = Path(f"{db.name}.danneggiato-{now():%Y%m%d-%H%M%S}")
    for suffix in ("", "-wal", "-shm"):
        with suppress(FileNotFoundError):
            Path(f"{db.name}{suffix}").replace(f"{aside}{suffix}")
    return open_database(), aside


def restore(db: Database, copy: Database, files: dict[Path, bytes]) -> None:
    """Replace everything in `db`, in one transaction."""
    with copy.read() as source, db.write() as into:
        lock_archive(into)
        _replace_rows(source, into)
        # The mirrors of the replaced log would take this one for a forgery.
        settings.store(into, Setting.ARCHIVE_ID, uuid.uuid4().hex)
        log.append(into, log.Event.RESTORED, None)
    for path, content in files.items():
        write_file(path, content)


def _own_files(bundle: zipfile.ZipFile) -> dict[Path, bytes]:
    entries = [e for e in bundle.infolist() if e.filename != FILE_NAME and not e.is_dir()]
    if sum(entry.file_size for entry in entries) > _MAX_OWN_FILES_BYTES:
        raise zipfile.BadZipFile
    files, home = {}, paths.data_dir().resolve()
    for entry in entries:
        path = home.joinpath(*PurePosixPath(entry.filename).parts).resolve()
        if not any(path.is_relative_to((home / name).resolve()) for name in _FOLDERS):
            raise zipfile.BadZipFile
        files[path] = bundle.read(entry)
    return files


@contextmanager
def _workspace(parent: Path) -> Iterator[Path]:
    try:
        parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=parent, prefix=".copia-") as folder:
            yield Path(folder)
    except OSError as error:
        raise os_error(error) from error


def _replace_rows(source: sa.Connection, into: sa.Connection) -> None:
    tables = schema.metadata.sorted_tables
    with _log_triggers_off(into):
        for table in reversed(tables):
            into.execute(table.delete())
    for table in tables:
        if table not in _TRANSIENT:
            batch = _AUDIO_BATCH if table in (schema.audio, schema.certificates) else _BATCH
            rows = source.execute(table.select().execution_options(yield_per=batch))
            for some in rows.partitions():
                into.execute(table.insert(), [row._asdict() for row in some])
    _continue_numbering(into)


@contextmanager
def _log_triggers_off(conn: sa.Connection) -> Iterator[None]:
    """Both databases undo this with the transaction, should it fail."""
    if conn.dialect.name == "postgresql":
        conn.exec_driver_sql("ALTER TABLE log DISABLE TRIGGER USER")
        yield
        conn.exec_driver_sql("ALTER TABLE log ENABLE TRIGGER USER")
        return
    query = "SELECT name, sql FROM sqlite_master WHERE type = 'trigger' AND tbl_name = 'log'"
    triggers = conn.exec_driver_sql(query).all()
    for name, _ in triggers:
        conn.exec_driver_sql(f"DROP TRIGGER {conn.dialect.identifier_preparer.quote(name)}")
    yield
    for _, definition in triggers:
        conn.exec_driver_sql(definition)


def _continue_numbering(conn: sa.Connection) -> None:
    """New rows take ids past the copied ones, and past erased sittings that the log names."""
    for table in schema.metadata.sorted_tables:
        if "id" not in table.c:
            continue
        used = [table.c.id, *([schema.log.c.sitting_id] if table is schema.sittings else [])]
        last = max(conn.scalar(sa.select(sa.func.max(column))) or 0 for column in used)
        values = {"name": table.name, "last": last}
        if conn.dialect.name == "postgresql":
            # A sequence is not rolled back with a failed restore, so it only ever goes forward.
            sequence = "pg_get_serial_sequence(:name, 'id')"
            forward = f"SELECT setval({sequence}, GREATEST(:last, nextval({sequence})))"
            conn.execute(sa.text(forward), values)
        else:
            conn.execute(sa.text("DELETE FROM sqlite_sequence WHERE name = :name"), values)
            conn.execute(sa.text("INSERT INTO sqlite_sequence VALUES (:name, :last)"), values)
