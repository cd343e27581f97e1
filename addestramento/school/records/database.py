"""Connecting to the database, and transactions that are durable or leave nothing."""

import sqlite3
import time
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from pathlib import Path
from typing import Any, Self

import sqlalchemy as sa
from sqlalchemy import exc
from sqlalchemy.dialects import sqlite

from addestramento import paths
from addestramento.errors import UserError
from addestramento.files.text import os_error
from addestramento.school.records import log_mirror
from addestramento.school.records.errors import Conflict, Damaged, StorageError

URL_VARIABLE = "ADDESTRAMENTO_DATABASE"
FILE_NAME = "archivio.sqlite"
# A writer waits this long for the others. A turn takes milliseconds, a restore far longer.
BUSY_TIMEOUT_S = 30
CONNECT_TIMEOUT_S = 10
# Any number will do, as long as every process uses the same.
_ADVISORY_LOCK = 0x0229_0002

_DAMAGED = "il file è danneggiato o non è un archivio: usa «addestramento archivio ripristina»"
_CAUSES = (
    (
        ("disk is full", "no space left", "free disk space"),
        "il disco è pieno: libera spazio e riprova",
    ),
    (("disk i/o error",), "il disco non risponde o è pieno: controllalo e riprova"),
    (("is locked", "deadlock"), "è occupato da un altro programma: riprova tra poco"),
    (("not a database", "malformed", "could not decode", "no such table", "no such col"), _DAMAGED),
    (("readonly", "read-only", "permission denied"), "manca il permesso di scrittura"),
    (("unable to open",), "non si apre: controlla il percorso e i permessi"),
    (("authentication", "password"), f"accesso rifiutato: controlla {URL_VARIABLE}"),
    (("connect", "resolve"), f"il server non risponde: controlla che sia acceso e {URL_VARIABLE}"),
)


def now() -> datetime:
    """The time in UTC, as every record is stamped."""
    return datetime.now(UTC)


class Database:
    """One archive. Safe to share between threads; other processes may hold the same one."""

    def __init__(self, engine: sa.Engine, name: str, home: Path) -> None:
        self.engine = engine
        self.name = name  # for messages: it holds no password
        self.home = home  # where this machine keeps its mirror of the log

    @property
    def is_sqlite(self) -> bool:
        return self.engine.dialect.name == "sqlite"

    @property
    def label(self) -> str:
        """What tells it from other databases with the same `home`, even if that is moved."""
        return Path(self.name).name if self.is_sqlite else self.name

    @contextmanager
    def read(self) -> Iterator[sa.Connection]:
        """A consistent snapshot."""
        with self._as_user_errors(), self.engine.connect() as conn:
            if self.is_sqlite:
                conn.exec_driver_sql("BEGIN")
            else:
                conn.execution_options(isolation_level="REPEATABLE READ")
            yield conn

    @contextmanager
    def write(self) -> Iterator[sa.Connection]:
        """A transaction that is on disk when the block ends."""
        with self._as_user_errors(), self.engine.connect() as conn:
            conn.info.pop(log_mirror.PENDING, None)
            if self.is_sqlite:
                # A reader that later starts to write would fail at once instead of waiting.
                conn.exec_driver_sql("BEGIN IMMEDIATE")
            yield conn
            conn.commit()
            for entry in conn.info.pop(log_mirror.PENDING, ()):
                log_mirror.append(self.home, self.label, *entry)

    def upsert(self, table: sa.Table) -> Any:
        """An insert that has `on_conflict_do_nothing` and `on_conflict_do_update`."""
        if self.is_sqlite:
            return sqlite.insert(table)
        from sqlalchemy.dialects import postgresql

        return postgresql.insert(table)

    def close(self) -> None:
        self.engine.dispose()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    @contextmanager
    def _as_user_errors(self) -> Iterator[None]:
        try:
            yield
        except exc.IntegrityError as error:
            cause = "qualcun altro ha appena cambiato questi dati: ricarica e riprova."
            raise Conflict(cause) from error
        except (exc.DBAPIError, exc.TimeoutError) as error:
            said = str(getattr(error, "orig", error)).strip()
            known = (c for signs, c in _CAUSES if any(sign in said.lower() for sign in signs))
            cause = next(known, f"errore del database ({said.partition(chr(10))[0]})")
            kind = Damaged if cause == _DAMAGED else StorageError
            raise kind(f"archivio {self.name}: {cause}.") from error


def lock_archive(conn: sa.Connection) -> None:
    """Wait for every other writer that calls this, and hold them off until the transaction ends."""
    # On SQLite writers are serialised already.
    if conn.dialect.name == "postgresql":
        conn.execute(sa.select(sa.func.pg_advisory_xact_lock(_ADVISORY_LOCK)))


def revision(conn: sa.Connection) -> str | None:
    """The migration that the archive has reached, or None if it is new."""
    if not sa.inspect(conn).has_table("alembic_version"):
        return None
    return conn.exec_driver_sql("SELECT version_num FROM alembic_version").scalar()


def connect(where: str | Path) -> Database:
    """The database as it is, with no look at its tables."""
    if isinstance(where, Path) or "://" not in where:
        return _sqlite(Path(where).expanduser())
    try:
        url = sa.make_url(where)
    except (exc.ArgumentError, ValueError):
        url = sa.URL.create("unknown")
    if url.get_backend_name() == "sqlite" and url.database:
        return _sqlite(Path(url.database))
    if url.get_backend_name() in ("postgresql", "postgres"):
        return _postgres(url)
    raise UserError(
        f"{URL_VARIABLE} vuole il percorso di un file, oppure un indirizzo come "
        "postgresql://utente:password@server/database."
    )


def _sqlite(path: Path) -> Database:
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        if not path.exists():
            path.touch(mode=0o600)  # it holds voices and password hashes
    except OSError as error:
        raise os_error(error) from error
    engine = sa.create_engine(
        sa.URL.create("sqlite", database=str(path)),
        connect_args={"timeout": BUSY_TIMEOUT_S, "isolation_level": None},
        max_overflow=-1,
    )
    sa.event.listen(engine, "connect", _prepare_sqlite)
    return Database(engine, str(path), path.parent)


def _prepare_sqlite(connection: sqlite3.Connection, _: object) -> None:
    deadline = time.monotonic() + BUSY_TIMEOUT_S
    while True:
        try:
            connection.execute("PRAGMA journal_mode=WAL")
            break
        except sqlite3.OperationalError as error:
            # This one statement does not wait by itself when two processes create the file.
            if "locked" not in str(error) or time.monotonic() > deadline:
                raise
            time.sleep(0.05)
    for pragma in ("synchronous=FULL", "fullfsync=ON", "foreign_keys=ON", "secure_delete=ON"):
        connection.execute(f"PRAGMA {pragma}")


def _postgres(url: sa.URL) -> Database:
    try:
        engine = sa.create_engine(
            url.set(drivername="postgresql+psycopg"),
            connect_args={"connect_timeout": CONNECT_TIMEOUT_S, "client_encoding": "utf8"},
            pool_pre_ping=True,
        )
    except ImportError as error:
        cause = "per PostgreSQL manca un componente: installa «addestramento[postgres]»."
        raise UserError(cause) from error
    return Database(engine, f"PostgreSQL «{url.database or ''}»", paths.data_dir())
