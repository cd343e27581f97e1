"""One file that holds the whole archive, whichever database it lives in.

It is a zip of a SQLite copy and of the centre's own scenarios, forms and trusted keys. Private
keys stay out, so that a lost backup cannot sign.
"""

import os
import shutil
import uuid
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import sqlalchemy as sa

from addestramento import paths
from addestramento.errors import Place, UserError
from addestramento.files.scratch import scratch_folder
from addestramento.files.text import os_error
from addestramento.files.writing import make_folder, publish, write_file
from addestramento.school.records import log, schema, settings
from addestramento.school.records.database import FILE_NAME, Database, lock_archive
from addestramento.school.records.errors import StorageError, unreadable
from addestramento.school.records.opening import open_database
from addestramento.school.records.settings import Setting

TRUSTED_KEYS = "chiavi/fidate"
_FOLDERS = ("scenari", "grammars", TRUSTED_KEYS)
_MAX_OWN_FILES_BYTES = 200_000_000
_TRANSIENT = (schema.logins, schema.login_failures)
# Rows copied at a time: a row of audio may be megabytes.
_BATCH, _AUDIO_BATCH = 2000, 20
_NOT_A_BACKUP = "non è una copia fatta con «addestramento archivio salva», oppure è danneggiata."
# The first release named its workspaces so, and kept no note of them.
_UNNOTED_WORKSPACES = ".copia-" + "[a-z0-9_]" * 8


def back_up(db: Database, target: Path) -> None:
    """A consistent copy, taken while others go on working. It appears whole or not at all.

    It is on the disk when this returns.
    """
    if target.exists():
        raise UserError("il file esiste già: scegli un altro nome.", Place(str(target)))
    with _workspace(target.parent) as folder:
        own_files = _files_to_keep()
        with open_database(folder / FILE_NAME) as copy, db.read() as source, copy.write() as into:
            _replace_rows(source, into)
        with zipfile.ZipFile(
            folder / "copia", "w", zipfile.ZIP_DEFLATED, compresslevel=1, strict_timestamps=False
        ) as bundle:
            bundle.write(folder / FILE_NAME, FILE_NAME)
            for path in own_files:
                bundle.write(path, path.relative_to(paths.data_dir()).as_posix())
        (folder / "copia").chmod(0o600)
        publish(folder / "copia", target)


def is_empty(db: Database) -> bool:
    """Whether the archive has no records, so that a restore need not ask."""
    tables = (schema.people, schema.classes, schema.documents, schema.log)
    with db.read() as conn:
        return not any(_has_rows(conn, table) for table in tables)


def holds_anything(db: Database) -> bool:
    """Whether a restore would replace anything that a new archive lacks, even one setting."""
    tables = set(schema.metadata.sorted_tables) - {schema.settings, *_TRANSIENT}
    with db.read() as conn:
        keys = set(conn.scalars(sa.select(schema.settings.c.key))) - {Setting.ARCHIVE_ID}
        return bool(keys) or any(_has_rows(conn, table) for table in tables)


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


def restore(db: Database, copy: Database, files: dict[Path, bytes]) -> None:
    """Replace everything in `db`, in one transaction. `restoring.py` first sets it aside."""
    with copy.read() as source, db.write() as into:
        lock_archive(into)
        _replace_rows(source, into)
        # The mirrors of the replaced log would take this one for a forgery.
        settings.store(into, Setting.ARCHIVE_ID, uuid.uuid4().hex)
        log.append(into, log.Event.RESTORED, None)
        # Before the commit, so that the records never lack the keys that signed them.
        for path, content in files.items():
            if not path.exists() or path.read_bytes() != content:
                write_file(path, content)


def _has_rows(conn: sa.Connection, table: sa.Table) -> bool:
    return conn.scalar(sa.select(sa.literal(1)).select_from(table).limit(1)) is not None


def _files_to_keep() -> list[Path]:
    """The centre's own files, refused if they are more than a restore would accept."""
    found = (path for name in _FOLDERS for path in (paths.data_dir() / name).rglob("*"))
    files = sorted(p for p in found if p.is_file() and not p.name.startswith(".parziale-"))
    if sum(path.stat().st_size for path in files) > _MAX_OWN_FILES_BYTES:
        largest = max(files, key=lambda path: path.stat().st_size)
        cause = f"scenari e moduli superano i {_MAX_OWN_FILES_BYTES // 10**6} MB di una copia"
        raise UserError(f"{cause}: sposta altrove i file grandi come questo.", Place(str(largest)))
    return files


def _own_files(bundle: zipfile.ZipFile) -> dict[Path, bytes]:
    entries = [e for e in bundle.infolist() if e.filename != FILE_NAME and not e.is_dir()]
    if sum(entry.file_size for entry in entries) > _MAX_OWN_FILES_BYTES:
        raise zipfile.BadZipFile
    files, home = {}, paths.data_dir()
    for entry in entries:
        relative = Path(os.path.normpath(entry.filename))
        if not any(Path(name) in relative.parents for name in _FOLDERS):
            raise zipfile.BadZipFile
        path = home / relative
        files[path] = bundle.read(entry)
    return files


@contextmanager
def _workspace(parent: Path) -> Iterator[Path]:
    try:
        make_folder(paths.data_dir())
        make_folder(parent)
        for home in (parent, paths.data_dir()):
            for abandoned in home.glob(f"{_UNNOTED_WORKSPACES}/{FILE_NAME}"):
                shutil.rmtree(abandoned.parent, ignore_errors=True)
        with scratch_folder(parent, "copia") as folder:
            yield folder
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
                try:
                    into.execute(table.insert(), [row._asdict() for row in some])
                except sa.exc.StatementError as error:
                    if isinstance(error, sa.exc.OperationalError):  # the disk, not the rows
                        raise
                    raise unreadable() from error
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
