"""Damage to the archive as a database: a broken file, or a cell that its column cannot hold.

Every table is checked, a drill's rows like an exam's.
"""

import re
from collections import Counter
from collections.abc import Iterator
from datetime import datetime
from typing import Any

import sqlalchemy as sa

from addestramento.school.records import schema

_TIME = re.compile(r"\d{4}-\d\d-\d\d \d\d:\d\d:\d\d(\.\d{6})?")


def file_problems(conn: sa.Connection) -> Iterator[str]:
    """Damage that SQLite finds in its own file. PostgreSQL is not checked."""
    if conn.dialect.name != "sqlite":
        return
    verdict = conn.exec_driver_sql("PRAGMA quick_check(1)").scalar()
    if verdict != "ok":
        yield f"il file dell'archivio è danneggiato ({verdict})."
        return
    orphans = conn.exec_driver_sql("PRAGMA foreign_key_check")
    for table, parent in sorted({(row[0], row[2]) for row in orphans}):
        yield f"la tabella «{table}» è danneggiata: rimanda a righe di «{parent}» che non ci sono."


def cell_problems(conn: sa.Connection) -> Iterator[str]:
    """Each column that holds a malformed date, or a value of another type than its own."""
    malformed_cells = _malformed_in_sqlite if conn.dialect.name == "sqlite" else _impossible_times
    for table in schema.metadata.sorted_tables:
        try:
            counts = Counter(malformed_cells(conn, table))
        except sa.exc.OperationalError as error:
            if "could not decode" not in str(error.orig).lower():
                raise
            yield f"la tabella «{table.name}» è danneggiata: ha testi che non si leggono."
            continue
        for name, count in counts.items():
            what = "date" if kind_of(table.c[name]) is datetime else "valori"
            yield (
                f"la colonna «{table.name}.{name}» è danneggiata: "
                f"ha {what} che non si leggono ({count})."
            )


def _malformed_in_sqlite(conn: sa.Connection, table: sa.Table) -> Iterator[str]:
    """The column of each bad cell. SQLite stores any value in any column, and a time as text."""
    columns = [(column.name, kind_of(column)) for column in table.c]
    for row in conn.execute(sa.select(*map(_as_stored, table.c))):
        for (name, kind), value in zip(columns, row, strict=True):
            if value is not None and not _is_a(kind, value):
                yield name


def _impossible_times(conn: sa.Connection, table: sa.Table) -> Iterator[str]:
    """PostgreSQL keeps to a column's type, but has times that Python has not, like infinity."""
    for column in table.c:
        if kind_of(column) is datetime:
            possible = _as_stored(column).between(datetime.min, datetime.max)
            yield from conn.scalars(sa.select(sa.literal(column.name)).where(~possible))


def kind_of(column: sa.Column[Any]) -> type:
    """The Python type of a column's values."""
    kind = column.type
    return (kind.impl_instance if isinstance(kind, sa.TypeDecorator) else kind).python_type


def _as_stored(column: sa.Column[Any]) -> sa.ColumnElement[Any]:
    """The column with no conversion. Of a recording, only whether it is binary data is read."""
    if kind_of(column) is bytes:
        return sa.case((sa.func.typeof(column).not_in(("blob", "null")), 0))
    return sa.type_coerce(column, sa.types.NullType())


def _is_a(kind: type, stored: object) -> bool:
    if kind is bool:
        return stored in (0, 1)
    if kind is datetime:
        return isinstance(stored, str) and _is_time(stored)
    return isinstance(stored, kind)


def _is_time(stored: str) -> bool:
    try:
        datetime.fromisoformat(stored)
    except ValueError:
        return False
    return bool(_TIME.fullmatch(stored))
