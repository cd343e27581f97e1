"""How long an instructor waits for the grid of a class of 200 trainees with 20,000 calls.

    python -m benchmarks.class_grid [--postgres] [--page FILE.html]

A real `aula` process answers over HTTPS. The calls are copies of 60 typed ones, as in
`records_speed`. The class has a course, four scenarios and two exams set, and has done lessons.
"""

import argparse
import os
import statistics
import tempfile
import time
from contextlib import ExitStack
from datetime import timedelta
from pathlib import Path
from random import Random

import psutil

from addestramento.school.courses import load_courses
from addestramento.school.lessons import Step, load_lessons
from addestramento.school.records import assignments, classes, lesson_progress, people, schema
from addestramento.school.records.assignments import Work
from addestramento.school.records.database import Database, now
from benchmarks.records_speed import drill, multiply, sit
from tests.postgres import fresh_database_url
from tests.web.station import CLASSROOM, Server

TRAINEES, CALLS, SITTINGS, RUNS = 200, 20_000, 3, 5
COURSE = "agente-di-condotta"


def fill(db: Database, rng: Random) -> int:
    """Returns the class's id."""
    with db.write() as conn:
        group = classes.insert(conn, "Macchinisti")
        for number in range(TRAINEES):
            surname, code = f"Allievo {number % 190}", str(48_000 + number)
            person = people.insert(conn, surname, "Niccolò", code, [people.Duty.TRAINEE])
            conn.execute(schema.members.insert().values(class_id=group.id, person_id=person.id))
            steps = [(lesson, step) for lesson in load_lessons() for step in Step]
            for lesson, step in steps[: rng.randint(0, len(steps))]:
                conn.execute(lesson_progress.passing(db, person.id, lesson, step))
    drill(db, rng)
    multiply(db, rng, TRAINEES, CALLS)
    with db.write() as conn:
        conn.execute(schema.calls.update().values(typed=False))
    for person_id in range(1, SITTINGS + 1):
        sit(db, person_id)
    work = [(Work.SCENARIO, name) for name in load_courses()[COURSE].scenarios[3:7]]
    work += [(Work.COURSE, COURSE), (Work.EXAM, "primo-livello"), (Work.EXAM, COURSE)]
    for weeks, (kind, name) in enumerate(work, -2):
        assignments.assign(db, kind, name, class_id=group.id, due_at=now() + timedelta(weeks=weeks))
    return group.id


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--postgres", action="store_true", help="on a throw-away PostgreSQL")
    parser.add_argument("--page", type=Path, metavar="FILE.html", help="keep the page")
    args = parser.parse_args()
    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        os.environ["ADDESTRAMENTO_DATI"] = str(folder)
        url = stack.enter_context(fresh_database_url()) if args.postgres else None
        server = stack.enter_context(Server(folder, *CLASSROOM, database=url))
        server.ready()
        class_id = fill(server.db, Random(0))
        client, process = server.person("istruttore"), psutil.Process(server.process.pid)
        walls, cpus = [], []
        for _ in range(RUNS + 1):
            wall, cpu = time.perf_counter(), sum(process.cpu_times()[:2])
            page = client.get(f"/classi/{class_id}/quadro").raise_for_status()
            walls.append(time.perf_counter() - wall)
            cpus.append(sum(process.cpu_times()[:2]) - cpu)
    print(f"{page.text.count('<td'):,} cells in {len(page.content) // 1000} kB.")
    print("| Opening | Wall s | Server's CPU s |\n|---|---|---|")
    print(f"| First since the server started | {walls[0]:.2f} | {cpus[0]:.2f} |")
    later = (statistics.median(figures[1:]) for figures in (walls, cpus))
    print(f"| Later, median of {RUNS} | " + " | ".join(f"{each:.2f}" for each in later) + " |")
    if args.page:
        args.page.write_bytes(page.content)


if __name__ == "__main__":
    main()
