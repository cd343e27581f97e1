"""What the log vouches for: each record of an exam, reduced to a digest.

The lists of columns are part of the stored format. A column added to one would make every
earlier entry look altered, so a new column belongs in a new subject.
"""

import hashlib
import json
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import datetime
from typing import Any, TypeAlias

import sqlalchemy as sa

from addestramento.school.records import schema as t

# A kind of record, then its key within the sitting: ("turno", call id, number).
Subject: TypeAlias = tuple[str | int, ...]


@dataclass(frozen=True, slots=True)
class _Kind:
    source: sa.FromClause
    sitting: sa.ColumnElement[Any]
    keys: tuple[sa.ColumnElement[Any], ...]
    columns: tuple[sa.ColumnElement[Any], ...]
    # Rows of other tables that are written with a call's record, and sealed with it.
    details: tuple[tuple[sa.Table, str], ...] = ()


def _of(table: sa.Table, names: str) -> tuple[sa.ColumnElement[Any], ...]:
    return tuple(table.c[name] for name in names.split())


def _of_sitting(table: sa.Table, keys: str, columns: str) -> _Kind:
    sitting = table.c.id if table is t.sittings else table.c.sitting_id
    return _Kind(table, sitting, _of(table, keys), _of(table, columns))


def _of_call(table: sa.Table, keys: str, columns: str) -> _Kind:
    return _Kind(table.join(t.calls), t.calls.c.sitting_id, _of(table, keys), _of(table, columns))


_KINDS = {
    "seduta": _of_sitting(
        t.sittings, "", "person_id exam_name attempt rules plan total seed demo started_at"
    ),
    "stato": _of_sitting(t.sittings, "", "state finished_at"),
    # The secret seed salts the name: once both are erased, no list of names finds it again.
    "candidato": _Kind(
        t.sittings.join(t.people),
        t.sittings.c.id,
        (),
        (t.sittings.c.seed, *_of(t.people, "surname first_name code")),
    ),
    "chiamata": _of_sitting(
        t.calls,
        "id",
        "person_id position scenario dispatch_index title form_id role seed started_at deadline",
    ),
    "andamento": _of_sitting(t.calls, "id", "status turns updated_at"),
    "modo": _of_sitting(t.calls, "id", "typed helped"),
    "conteggi": replace(
        _of_sitting(t.calls, "id", "outcome n_right n_wrong n_unsure"),
        details=(
            (t.tallies, "competence n_right n_wrong"),
            (t.mistakes, "number label kind error critical confusions"),
        ),
    ),
    "dispaccio": _of_call(t.call_contents, "call_id", "program dispatch options opening"),
    "esito": _of_call(t.call_contents, "call_id", "result"),
    "scritto": _of_call(t.call_contents, "call_id", "written written_verdicts"),
    "turno": _of_call(t.turns, "call_id number", "at turn recogniser thresholds"),
    "audio": _of_call(t.audio, "call_id number side", "at sha256 marks erased_at"),
    "decisione": _of_sitting(
        t.decisions, "id", "call_id field machine outcome reason examiner_id examiner at"
    ),
    "attestato": _of_sitting(
        t.certificates, "", "serial passed percent examiner_id examiner issued_at pdf"
    ),
}


def sha256(data: bytes) -> str:
    """The digest of a recording or a PDF, in hexadecimal."""
    return hashlib.sha256(data).hexdigest()


def digest_of(*values: object) -> str:
    """One digest of several column values, the same on every database."""
    return sha256(json.dumps(values, default=_jsonable, separators=(",", ":")).encode())


def seals(conn: sa.Connection, sitting_id: int, subject: Subject) -> Iterator[tuple[str, str]]:
    """The name and digest of each record that starts with this subject, as it is now."""
    kind = _KINDS[str(subject[0])]
    wanted = (column == key for column, key in zip(kind.keys, subject[1:], strict=False))
    query = sa.select(*kind.keys, *kind.columns).select_from(kind.source)
    for row in conn.execute(query.where(kind.sitting == sitting_id, *wanted)).all():
        details = (_detail_digests(conn, table, names, row[0]) for table, names in kind.details)
        yield "/".join(map(str, (subject[0], *row[: len(kind.keys)]))), digest_of(*row, *details)


def all_seals(conn: sa.Connection, sitting_id: int) -> dict[str, str]:
    """The digest of every record of a sitting as it is now, by name."""
    return {name: seal for kind in _KINDS for name, seal in seals(conn, sitting_id, (kind,))}


def _detail_digests(conn: sa.Connection, table: sa.Table, names: str, call_id: int) -> list[str]:
    """Sorted here, because the two databases do not order text alike."""
    rows = conn.execute(sa.select(*_of(table, names)).where(table.c.call_id == call_id))
    return sorted(digest_of(*row) for row in rows)


def _jsonable(value: object) -> str:
    if isinstance(value, datetime):
        return value.isoformat(timespec="microseconds")
    if isinstance(value, bytes):
        return sha256(value)
    raise TypeError(type(value))
