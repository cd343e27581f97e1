"""A turn that was acknowledged is never lost, and one that was not is whole or absent."""

import os
import subprocess
import sys
from pathlib import Path

import pytest
import sqlalchemy as sa

from addestramento.school import exams
from addestramento.school.records import audit, people, schema
from addestramento.school.records.errors import StorageError
from addestramento.school.records.live import resume_call
from addestramento.school.records.opening import open_database
from tests import postgres
from tests.archive import SCENARIO, answer, drill, exam_of, noise, play

MEGABYTE = 2**20


def candidate(surname, seconds=1, **options):
    return subprocess.Popen(
        [sys.executable, "-m", "tests.school.records.candidate", surname, str(seconds)],
        cwd=Path(__file__).parents[3],
        env={**os.environ, "PYTHONUTF8": "1"},
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        encoding="utf-8",
        **options,
    )


def acknowledged(output):
    return {tuple(map(int, line.split())) for line in output.splitlines()}


def stored(db):
    with db.read() as conn:
        turns, clips = (
            set(map(tuple, conn.execute(sa.select(table.c.call_id, table.c.number))))
            for table in (schema.turns, schema.audio)
        )
    assert turns == clips
    return turns


def finishes_cleanly(db):
    while live := exams.next_call(db, 1):
        play(live)
    assert exams.assess(db, 1).score.passed
    assert audit.verify(db).problems == ()


def file_size_limit(size):
    resource = pytest.importorskip("resource")
    return lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))


def test_killing_the_process_in_mid_exam_loses_no_finished_turn(db):
    exam_of(db, tasks=["ingresso"] * 8)
    child = candidate("Rossi", seconds=20)
    early = "".join(child.stdout.readline() for _ in range(3))
    child.kill()
    said = acknowledged(early + child.stdout.read())
    child.communicate()
    assert len(said) >= 3
    assert said <= stored(db)
    assert exams.get_sitting(db, 1).state is exams.State.OPEN
    finishes_cleanly(db)


def test_a_full_disk_is_reported_and_the_exam_goes_on_once_there_is_room(db):
    exam_of(db, tasks=["ingresso"] * 8)
    if db.is_sqlite:
        child = candidate("Rossi", seconds=20, preexec_fn=file_size_limit(3 * MEGABYTE))
        output, complaint = child.communicate()
    else:
        server = postgres.server()
        server.crash()
        # Just above a segment of its write-ahead log, so that it is the audio that cannot grow.
        server.start(before=file_size_limit(17 * MEGABYTE))
        try:
            output, complaint = candidate("Rossi", seconds=100).communicate()
        finally:
            server.crash()
            server.start()
    assert "pieno" in complaint
    assert "Traceback" not in complaint
    assert acknowledged(output) == stored(db) != set()
    finishes_cleanly(db)


def test_sqlite_out_of_pages_says_that_the_disk_is_full(tmp_path):
    with open_database(tmp_path / "a.sqlite") as db:
        live = drill(db, people.add(db, "Rossi"), turns=1)
        with db.read() as conn:
            conn.exec_driver_sql("PRAGMA max_page_count = 1")
        with pytest.raises(StorageError, match="il disco è pieno"):
            live.hear(answer(live), noise(5))
        assert len(resume_call(db, live.id).call.turns) == 1


def test_several_processes_create_one_archive_and_write_one_log(where, data_folder):
    (data_folder / "scenari/esami").mkdir(parents=True)
    (data_folder / "scenari/ingresso.yaml").write_text(SCENARIO)
    (data_folder / "scenari/esami/finale.yaml").write_text(f"esame: F\nprove: {['ingresso'] * 5}")
    children = [candidate(surname) for surname in ("Rossi", "Verdi", "Neri")]
    outputs = [child.communicate() for child in children]
    assert [complaint for _, complaint in outputs] == [""] * 3
    with open_database(where) as db:
        assert stored(db) == acknowledged("".join(output for output, _ in outputs))
        assert [exams.assess(db, n).score.passed for n in (1, 2, 3)] == [True] * 3
        assert audit.verify(db).problems == ()
