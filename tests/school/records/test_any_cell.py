"""Edit any one cell of an exam's records: the check reports it, or the docs say why it need not."""

import re
import sqlite3
from contextlib import closing, contextmanager
from datetime import datetime, timedelta
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from addestramento.judge import Outcome
from addestramento.school import certificates, exams
from addestramento.school.records import audit, calls, damage, people, privacy, schema
from addestramento.school.records.database import FILE_NAME
from addestramento.school.records.opening import open_database
from tests.archive import WRONG_DATE, WRONG_TRAIN, exam_of, examiner_of, play, sit, tamper
from tests.released.product import unzip

DOCS = (Path(__file__).parents[3] / "docs/records.md").read_text("utf-8")
STATED = DOCS.partition("### Cells that are not sealed")[2].partition("\n#")[0]
UNSEALED = set(re.findall(r"`(\w+\.\w+)`", STATED))


def rows_of_exams(table):
    """The SQL condition for a table's rows that belong to an exam, if it has any."""
    if table in (schema.sittings, schema.log):
        return "TRUE"
    if table is schema.people:
        return "id IN (SELECT person_id FROM sittings)"
    if "sitting_id" in table.c:
        return "sitting_id IS NOT NULL"
    if "call_id" in table.c:
        return "call_id IN (SELECT id FROM calls WHERE sitting_id IS NOT NULL)"
    return None


COLUMNS = [
    column
    for table in schema.metadata.sorted_tables
    if rows_of_exams(table)
    for column in table.c
    if str(column) not in UNSEALED
]


def hold_exams(db):
    """One signed over an overruled error, with its audio erased; one to review; one under way."""
    examiner, signed = examiner_of(db), sit(db, WRONG_TRAIN, WRONG_DATE, sound=True)
    exams.decide(db, signed, 1, "treno", Outcome.CORRECT, examiner.id, "l'ho riascoltato")
    certificates.issue(db, signed, examiner.id)
    privacy.erase_audio(db, exams.get_sitting(db, signed).person_id)
    sit(db, WRONG_TRAIN, person=people.add(db, "Neri", code="7"), sound=True)
    under_way = exams.begin_sitting(db, people.add(db, "Galli").id, exam_of(db))
    live = play(exams.next_call(db, under_way.id), turns=1)
    calls.save_written(db, live.id, {"treno": "23447"})


@pytest.fixture(scope="module", params=["today", "5d49b8d"])
def archive(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp("esami")
    if request.param == "5d49b8d":
        unzip("dati.zip", folder)
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("ADDESTRAMENTO_DATI", str(folder))
        db = open_database(folder / FILE_NAME)
        if request.param == "today":
            hold_exams(db)
    with db, closing(sqlite3.connect(db.name, isolation_level=None)) as raw:
        tamper(db)
        raw.execute("PRAGMA synchronous=OFF")
        assert audit.verify(db).problems == ()
        yield db, raw
        assert audit.verify(db).problems == ()


def cells(raw, column):
    """Each of the column's cells in an exam's rows: the row's key, and the value."""
    keys = [key.name for key in column.table.primary_key]
    query = f'SELECT "{column.name}", {", ".join(keys)} FROM {column.table}'
    rows = raw.execute(f"{query} WHERE {rows_of_exams(column.table)}")
    return [(dict(zip(keys, key, strict=True)), value) for value, *key in rows]


def plausible(column, old):
    """Another value that the program might have written, so that only a seal can tell."""
    kind = damage.kind_of(column)
    if kind is datetime:
        moment = datetime.fromisoformat(old or "2026-03-14") + timedelta(seconds=1)
        return moment.isoformat(" ", "microseconds")
    if kind is bool:
        return int(not old)
    return (old or kind()) + {int: 100, float: 0.5, str: " ", bytes: b"\0"}[kind]


@contextmanager
def edited(raw, column, key, old, new):
    """Gives whether the database took the edit, and holds another value for it."""

    def put(value, row):
        where = " AND ".join(f"{name} = ?" for name in row)
        update = f'UPDATE {column.table} SET "{column.name}" = ? WHERE {where}'
        return raw.execute(f'{update} RETURNING "{column.name}"', (value, *row.values())).fetchall()

    try:
        [(stored,)] = put(new, key)
    except sqlite3.IntegrityError:
        yield False
        return
    try:
        yield stored != old
    finally:
        assert put(old, {name: stored if name == column.name else v for name, v in key.items()})


def test_the_stated_columns_exist():
    assert {
        str(column) for table in schema.metadata.sorted_tables for column in table.c
    } >= UNSEALED


def test_a_plausible_edit_shows_in_every_column(archive, request):
    db, raw = archive
    missed, untried = [], []
    for column in COLUMNS:
        if not (found := cells(raw, column)):
            untried.append(str(column))
            continue
        key, old = found[0]
        with edited(raw, column, key, old, plausible(column, old)) as changed:
            assert changed, column
            if not audit.verify(db).problems:
                missed.append(str(column))
    assert missed == []
    # A table that is new since the release has no rows in its archive.
    assert untried == [] or "5d49b8d" in request.node.name


ANY_VALUE = st.one_of(
    st.none(),
    st.integers(-2, 5),
    st.floats(allow_nan=False),
    st.text(st.characters(codec="ascii"), max_size=5),
    st.binary(max_size=3),
    st.sampled_from(["corretto", "{}", "[]", "ieri", "2026-02-30 10:00:00.000000"]),
)


@settings(max_examples=50)
@given(data=st.data())
def test_any_edit_of_any_cell_shows(archive, data):
    db, raw = archive
    column = data.draw(st.sampled_from([column for column in COLUMNS if cells(raw, column)]))
    found = cells(raw, column)
    key, old = found[data.draw(st.integers(0, 999)) % len(found)]
    another_rows = st.integers(0, 999).map(lambda n: found[n % len(found)][1])
    new = data.draw(st.just(plausible(column, old)) | another_rows | ANY_VALUE)
    with edited(raw, column, key, old, new) as changed:
        assert bool(audit.verify(db).problems) == changed
