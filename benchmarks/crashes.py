"""Kills the program at random moments of exams, signing, backups and restores.

Run as `python -m benchmarks.crashes [--kills 300] [--postgres]`, on Linux or macOS. After each kill
the archive is opened as the next command would open it. The run fails if an acknowledged turn,
certificate or edit is gone, if the archive or a backup does not verify, or if a stray file remains.

Each victim is forked from this process, which has imported the program already. A CPU timer whose
signal has no handler kills it: that is as abrupt as SIGKILL, also in the middle of SQLite, and
spreads the kills evenly however busy the machine is.
"""

import argparse
import os
import re
import signal
import sys
import tempfile
import time
import traceback
import uuid
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from functools import partial
from pathlib import Path
from random import Random

import sqlalchemy as sa

from addestramento import paths
from addestramento.files.writing import write_file
from addestramento.judge import Outcome
from addestramento.school import certificates, exams
from addestramento.school.certificates import keys
from addestramento.school.records import audit, backup, people, schema
from addestramento.school.records.database import URL_VARIABLE, Database
from addestramento.school.records.opening import open_database
from addestramento.school.records.restoring import restore_backup
from tests import archive
from tests.postgres import fresh_database_url

# Each archive takes this many kills in a row, so that one kill meets what the others left.
KILLS_PER_ARCHIVE = 20
EXPECTED_FILES = re.compile(
    r"copie(/\w+\.zip)?|dati|dati/(archivio\.sqlite(-wal|-shm)?|registro-\w+\.sigilli"
    r"|scenari(/mio\.yaml)?|prima-del-ripristino-[\d-]+(\.zip|/scenari(/mio\.yaml)?)?"
    r"|chiavi(/\.lock|/firma[\d-]*\.pem|/fidate(/\w+\.pem)?)?)"
)

# Tells the parent of something that the program has said is stored.
Acknowledge = Callable[[str], None]
# Prepares undisturbed, and returns the work that is to be killed.
Activity = Callable[[Database, Path, Acknowledge], Callable[[], object]]


def exam(db: Database, _: Path, acknowledge: Acknowledge) -> Callable[[], object]:
    """Takes up the sitting that the last kill cut short, if there is one."""

    def sit() -> int:
        under_way = exams.sittings(db, state=exams.State.OPEN)
        person = under_way[0].person_id if under_way else people.add(db, "Rossi").id
        sitting = exams.begin_sitting(db, person, exams.load_exam(db, "finale"))
        while live := exams.next_call(db, sitting.id):
            while not live.done:
                live.keep_reply(archive.noise(1))
                turn = live.hear(archive.answer(live), archive.noise(1), archive.Engine())
                acknowledge(f"turn {live.id} {turn.number}")
        return sitting.id

    return sit


def signing(db: Database, copies: Path, acknowledge: Acknowledge) -> Callable[[], object]:
    if not exams.sittings(db, state=exams.State.TO_REVIEW):
        exam(db, copies, acknowledge)()
    sitting = exams.sittings(db, state=exams.State.TO_REVIEW)[0].id
    examiner = people.find(db, "Verdi").id

    def sign() -> None:
        keys.adopt(keys.generate("Centro"))
        for item in exams.assess(db, sitting).items[:2]:
            exams.decide(db, sitting, item.call_id, item.field, Outcome.WRONG, examiner, "prova")
        acknowledge(f"certificate {certificates.issue(db, sitting, examiner).serial}")

    return sign


def saving(db: Database, copies: Path, _: Acknowledge) -> Callable[[], object]:
    return partial(backup.back_up, db, copies / f"{uuid.uuid4().hex}.zip")


def restoring(db: Database, copies: Path, acknowledge: Acknowledge) -> Callable[[], object]:
    """Since the backup, a scenario has been edited and an exam sat."""
    source, edit = copies / f"{uuid.uuid4().hex}.zip", f"edit {uuid.uuid4().hex}"
    backup.back_up(db, source)
    write_file(paths.data_dir() / "scenari/mio.yaml", edit)
    acknowledge(edit)
    exam(db, copies, acknowledge)()
    db.close()
    return partial(restore_backup, source, lambda _: None, lambda _: None)


ACTIVITIES: dict[str, Activity] = {
    "Exam": exam,
    "Signing": signing,
    "Backup": saving,
    "Restore": restoring,
}


def run(activity: Activity, copies: Path, kill_after_s: float) -> tuple[set[str], float | None]:
    """What the victim acknowledged, and its CPU time if it got to the end."""
    reading, writing = os.pipe()
    if (child := os.fork()) == 0:
        _be_the_victim(activity, copies, kill_after_s, writing)
    os.close(writing)
    with os.fdopen(reading) as pipe:
        lines = pipe.read().splitlines()
    code = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    if code not in (0, -signal.SIGPROF):
        raise RuntimeError(f"the program failed by itself, with {code}")
    cpu_s = float(lines.pop()) if code == 0 else None
    return set(lines), cpu_s


def _be_the_victim(activity: Activity, copies: Path, kill_after_s: float, pipe: int) -> None:
    def acknowledge(fact: str) -> None:
        os.write(pipe, f"{fact}\n".encode())

    try:
        with open_database() as db:
            work = activity(db, copies, acknowledge)
            start = time.process_time()
            signal.setitimer(signal.ITIMER_PROF, kill_after_s)
            work()
            signal.setitimer(signal.ITIMER_PROF, 0)
            acknowledge(str(time.process_time() - start))
    except BaseException:
        traceback.print_exc()
        os._exit(1)
    os._exit(0)


class Inspector:
    """Holds one archive to all that was acknowledged in it."""

    def __init__(self, root: Path) -> None:
        self._root = root
        self._promised: set[str] = set()
        self._seen: set[Path] = set()
        self._restores = 0

    def stray_files(self) -> list[str]:
        names = (path.relative_to(self._root).as_posix() for path in self._root.rglob("*"))
        return [name for name in names if not EXPECTED_FILES.fullmatch(name)]

    def faults(self, acknowledged: set[str]) -> list[str]:
        """Opens the archive, as the next command would."""
        with open_database() as db:
            faults = [f"left behind: {name}" for name in self.stray_files()]
            found, present = audit.verify(db), _facts(db)
        faults += found.problems
        present |= {path.read_text() for path in self._root.glob("dati/scenari/mio.yaml")}
        missing = (self._promised | acknowledged) - present
        # An edit is lost only if a restore took it: the next edit may replace it.
        missing -= {fact for fact in self._promised if fact.startswith("edit")}
        missing -= {path.read_text() for path in self._root.glob("dati/prima-*/scenari/mio.yaml")}
        for path in set(self._root.glob("*/*.zip")) - self._seen:
            self._seen.add(path)
            with backup.unpacked(path) as (copy, _):
                faults += (f"{path.name}: {problem}" for problem in audit.verify(copy).problems)
                if path.name.startswith("prima-") and found.restores > self._restores:
                    missing -= _facts(copy)
        self._promised = (self._promised | acknowledged) & present
        self._restores = found.restores
        return [*faults, *(f"lost: {fact}" for fact in sorted(missing))]


def _facts(db: Database) -> set[str]:
    """The turns that have their audio, and the certificates that verify."""
    audio = schema.audio.c
    spoken = sa.select(audio.call_id, audio.number).filter_by(side="allievo")
    turns = sa.select(schema.turns.c.call_id, schema.turns.c.number)
    with db.read() as conn:
        whole = conn.execute(turns.intersect(spoken)).all()
        signed = conn.execute(schema.certificates.select()).all()
    return {f"turn {call} {number}" for call, number in whole} | {
        f"certificate {row.serial}" for row in signed if certificates.verify(row.pdf).valid
    }


@contextmanager
def new_archive(*, postgres: bool) -> Iterator[Path]:
    """A folder that holds the data folder, and beside it one for the backups."""
    with ExitStack() as stack:
        root = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        os.environ["ADDESTRAMENTO_DATI"] = str(root / "dati")
        os.environ[URL_VARIABLE] = stack.enter_context(fresh_database_url()) if postgres else ""
        write_file(root / "dati/scenari/mio.yaml", "the first text")
        with open_database() as db:
            archive.certified(db, sound=True)
            archive.exam_of(db, tasks="[ingresso, ingresso]")
        yield root


def main() -> int:
    parser = argparse.ArgumentParser(description="Kill the program, and check what it left.")
    parser.add_argument("--kills", type=int, default=300)
    parser.add_argument("--postgres", action="store_true", help="on a temporary server")
    parser.add_argument("--seed", type=int, default=0)
    args = parser.parse_args()
    rng, names = Random(args.seed), list(ACTIVITIES)
    kills, untidy, facts, failed = Counter[str](), Counter[str](), Counter[str](), Counter[str]()
    # The longest that each activity has taken. Its first run is not killed, and is not counted.
    length_s = dict.fromkeys(names, 0.0)
    while kills.total() < args.kills:
        with new_archive(postgres=args.postgres) as root:
            inspector, goal = Inspector(root), min(kills.total() + KILLS_PER_ARCHIVE, args.kills)
            while kills.total() < goal:
                name = names[kills.total() % len(names)]
                delay_s = rng.uniform(0, length_s[name])
                acknowledged, cpu_s = run(ACTIVITIES[name], root / "copie", delay_s)
                length_s[name] = max(cpu_s or 0, length_s[name])
                kills[name] += cpu_s is None
                untidy[name] += bool(inspector.stray_files())
                facts[name] += len(acknowledged) if cpu_s is None else 0
                for fault in inspector.faults(acknowledged):
                    failed[name] += 1
                    print(f"{name}, kill {kills.total()}: {fault}", file=sys.stderr)
    print("| Killed during | Kills | Left files for the next start | Acknowledged | Faults |")
    print("|---|---|---|---|---|")
    for name in names:
        print(f"| {name} | {kills[name]} | {untidy[name]} | {facts[name]} | {failed[name]} |")
    return int(failed.total() > 0)


if __name__ == "__main__":
    sys.exit(main())
