"""How long a class report and a certificate take in an archive of 1,000 trainees.

    python -m benchmarks.records_speed [--postgres] [--pages FOLDER]

The 100,000 attempts are copies of 60 typed calls, dealt to the trainees over a year. Only the rows
that reports read are copied: turns and audio are stored for the real calls and exams alone.
"""

import argparse
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterable
from contextlib import ExitStack
from datetime import timedelta
from pathlib import Path
from random import Random

import sqlalchemy as sa

from addestramento.call.dialogue import CallOptions
from addestramento.call.dialogue.simulated import SimulatedTrainee
from addestramento.judge.transcript import typed
from addestramento.paperwork.dispatch import draw
from addestramento.paperwork.dispatch.phrases import words_of
from addestramento.school import certificates, exams
from addestramento.school.courses import load_courses
from addestramento.school.records import (
    classes,
    documents,
    log,
    log_mirror,
    people,
    schema,
    settings,
)
from addestramento.school.records.database import URL_VARIABLE, Database, now
from addestramento.school.records.live import LiveCall, start_call
from addestramento.school.records.opening import open_database
from addestramento.school.records.proposal import propose
from addestramento.school.records.statistics import progress
from addestramento.school.reports.progress import progress_page

TRAINEES, CLASS_SIZE, ATTEMPTS, REAL_CALLS, LOG_ENTRIES, RUNS = 1000, 25, 100_000, 60, 50_000, 3


def play(live: LiveCall, mistakes: int, seed: int) -> None:
    trainee = SimulatedTrainee(live.call, mistakes, seed)
    while not live.done:
        live.hear(typed(words_of(trainee.answer())))


def enrol(db: Database) -> None:
    with db.write() as conn:
        for number in range(TRAINEES):
            if number % CLASS_SIZE == 0:
                group = classes.insert(conn, f"Classe {number // CLASS_SIZE + 1}")
            person = people.insert(
                conn, f"Allievo {number}", "Niccolò", None, [people.Duty.TRAINEE]
            )
            conn.execute(schema.members.insert().values(class_id=group.id, person_id=person.id))


def drill(db: Database, rng: Random) -> None:
    names = load_courses()["agente-di-condotta"].scenarios[:12]
    for seed in range(REAL_CALLS):
        name = names[seed % len(names)]
        dispatch = draw(documents.load_scenario(db, name), seed)[0]
        live = start_call(db, 1, dispatch, CallOptions(seed=seed), scenario=name, seed=seed)
        play(live, rng.choice((0, 0, 1, 2)), seed)


def multiply(db: Database, rng: Random, trainees: int = TRAINEES, attempts: int = ATTEMPTS) -> None:
    calls, start = schema.calls, now() - timedelta(days=365)
    with db.write() as conn:
        real = [row._asdict() for row in conn.execute(calls.select().order_by("id"))]
        copies = []
        for number in range(REAL_CALLS, attempts):
            at, source = start + timedelta(days=365 * number / attempts), rng.choice(real)
            copy = source | {"person_id": rng.randint(1, trainees), "started_at": at}
            copy |= {"updated_at": at, "dispatch_index": copy.pop("id")}
            copies.append(copy)
        conn.execute(calls.insert(), copies)
        if not db.is_sqlite:
            # Or each foreign key may be checked by a plan that was made for a table of 60 rows.
            conn.exec_driver_sql("ANALYZE calls")
        for table in (schema.tallies, schema.mistakes):
            # Each copy carries its original's id in `dispatch_index`.
            rows = sa.select(calls.c.id, *list(table.c)[1:]).where(
                table.c.call_id == calls.c.dispatch_index, calls.c.id > REAL_CALLS
            )
            conn.execute(table.insert().from_select(list(table.c), rows.order_by(calls.c.id)))


def lengthen_log(db: Database) -> None:
    """As long as 2,000 earlier exams would have left it."""
    rows, digest, at = [], "", now()
    for seq in range(1, LOG_ENTRIES + 1):
        digest = log.link(digest, seq, at, log.Event.TURN, None, "{}")
        rows.append(
            {"seq": seq, "at": at, "event": log.Event.TURN, "seals": "{}", "digest": digest}
        )
    with db.write() as conn:
        conn.execute(schema.log.insert(), rows)
        notes = log_mirror.file_of(db.home, settings.value_of(conn, settings.Setting.ARCHIVE_ID))
        if not db.is_sqlite:
            conn.exec_driver_sql("ANALYZE")
    notes.write_text("".join(f"\n{row['seq']} {row['digest']}" for row in rows))


def sit(db: Database, person_id: int) -> int:
    sitting = exams.begin_sitting(
        db, person_id, exams.load_exam(db, "primo-livello"), seed=person_id
    )
    while live := exams.next_call(db, sitting.id):
        play(live, 1, person_id)
    return sitting.id


def measure(name: str, runs: Iterable[Callable[[], object]]) -> None:
    walls, cpus = [], []
    for run in runs:
        wall, cpu = time.perf_counter(), sum(os.times()[:4])
        run()
        walls.append(time.perf_counter() - wall)
        cpus.append(sum(os.times()[:4]) - cpu)
    figures = (statistics.median(walls), max(walls), statistics.median(cpus))
    print(f"| {name} | " + " | ".join(f"{value:.2f}" for value in figures) + " |", flush=True)


def command(*arguments: object) -> Callable[[], object]:
    line = [sys.executable, "-m", "addestramento", *map(str, arguments)]
    return lambda: subprocess.run(line, check=True, capture_output=True)


def report(db: Database, folder: Path) -> None:
    examiner = people.add(db, "Verdi", duties=[people.Duty.EXAMINER])
    waiting = [sit(db, person_id) for person_id in range(1, 2 * RUNS + 2)]
    pages = {
        "classe": lambda: progress_page(progress(db, class_id=1)),
        "allievo": lambda: progress_page(progress(db, 2), propose(db, 2)),
        "centro": lambda: progress_page(progress(db)),
    }
    print("| What | Median s | Worst s | CPU s |\n|---|---|---|---|")
    measure(f"Report of a class of {CLASS_SIZE}", [pages["classe"]] * RUNS)
    measure("Report of one trainee, with the next drill", [pages["allievo"]] * RUNS)
    measure(f"Report of all {TRAINEES:,} trainees", [pages["centro"]] * RUNS)
    measure(
        "Certificate of three dispatches",
        [lambda: certificates.issue(db, waiting.pop(), examiner.id)] * RUNS,
    )
    # An installed program has its bytecode: these two runs leave it for the timed ones.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    os.environ["PYTHONPYCACHEPREFIX"] = str(db.home / "bytecode")
    command("attestato", "emetti", waiting.pop(), "--esaminatore", "Verdi", "-o", folder)()
    command("progressi", "--classe", "Classe 3")()
    page = command("progressi", "--classe", "Classe 2", "-o", folder / "comando.html")
    measure("`progressi --classe`, the whole command", [page] * RUNS)
    signing = (
        command("attestato", "emetti", n, "--esaminatore", "Verdi", "-o", folder) for n in waiting
    )
    measure("`attestato emetti`, the whole command", signing)
    for name, render in pages.items():
        (folder / f"{name}.html").write_text(render(), "utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--postgres", action="store_true", help="on a throw-away PostgreSQL")
    parser.add_argument("--pages", type=Path, metavar="FOLDER", help="keep the reports and PDFs")
    args, rng, started = parser.parse_args(), Random(0), time.perf_counter()
    with ExitStack() as stack:
        scratch = stack.enter_context(tempfile.TemporaryDirectory())
        os.environ |= {"ADDESTRAMENTO_DATI": scratch, URL_VARIABLE: ""}
        if args.postgres:
            from tests.postgres import fresh_database_url

            os.environ[URL_VARIABLE] = stack.enter_context(fresh_database_url())
        db = stack.enter_context(open_database())
        enrol(db)
        drill(db, rng)
        multiply(db, rng)
        lengthen_log(db)
        print(f"{ATTEMPTS:,} attempts set up in {time.perf_counter() - started:.0f} s.\n")
        report(db, args.pages or Path(scratch))


if __name__ == "__main__":
    main()
