"""How long a trainee waits, and how much memory it takes. Exits 1 if a figure misses its limit.

Each figure is taken in a process of its own, so that none inherits another's imports or memory.
"""

import argparse
import json
import os
import platform
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from addestramento.paths import cache_dir

SCENARIO = "protezione"
TIMES_LONGER = 10
_ROOT = Path(__file__).resolve().parent.parent


@dataclass(frozen=True, slots=True)
class Figure:
    title: str
    value: float
    unit: str
    limit: float | None = None
    note: str = ""

    @property
    def falls_short(self) -> bool:
        return self.limit is not None and self.value > self.limit

    def __str__(self) -> str:
        value = f"{self.value:.{2 if self.unit in 's×' else 0}f} {self.unit}"
        limit = "" if self.limit is None else f"{self.limit:g} {self.unit}"
        return f"| {self.title} | {value}{' ✗' * self.falls_short} | {limit} | {self.note} |"


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.latency", description=__doc__)
    parser.add_argument("--secondi", type=float, default=90, help="the read-back's least length")
    parser.add_argument("--prove", type=int, default=3, help="runs of each start-up")
    parser.add_argument("--voce", default="espeak", help="the voice that dictates and reads back")
    args = parser.parse_args()
    print(f"{platform.platform()}, {os.cpu_count()} cores, Python {platform.python_version()}\n")
    print("| Measure | Result | Limit | Note |\n|---|---|---|---|")
    short = False
    with tempfile.TemporaryDirectory() as folder:
        for figure in figures(Path(folder), args.secondi, max(args.prove, 1), args.voce):
            print(figure, flush=True)
            short |= figure.falls_short
    return int(short)


def figures(folder: Path, length_s: float, runs: int, voice: str) -> Iterator[Figure]:
    probe("start_up")  # downloads the model, if need be
    median = f"median of {runs}"
    for command in ("detta", "esercizio"):
        starts = [_first_word(folder, command, voice) for _ in range(runs)]
        device = "on the sound card" if starts[0]["device"] else "no sound card to open"
        waited = statistics.median(start["since_start_s"] for start in starts)
        yield Figure(
            f"Start of `{command}` to its first word", waited, "s", 2, f"{median}; {device}"
        )
    ready = statistics.median(probe("start_up")["since_start_s"] for _ in range(runs))
    yield Figure("Start to recogniser ready, model cached", ready, "s", 3, median)
    typed = probe("typed", SCENARIO)
    note = f"{typed['words']} words; the first time {typed['first_s'] * 1000:.0f} ms"
    yield Figure("Typed read-back judged", typed["median_s"] * 1000, "ms", 100, note)

    audio = folder / "read-back.wav"
    probe("record", SCENARIO, audio, length_s, voice)
    live = probe("spoken", SCENARIO, audio, 1, "live")
    title = f"End of a {live['audio_s']:.0f} s read-back to its verdict, live"
    yield Figure(title, live["wait_s"], "s", 0.5, f"one run, judged `{live['outcome']}`")
    usual, long = (probe("spoken", SCENARIO, audio, times, "") for times in (1, TIMES_LONGER))
    for run in (usual, long):
        size = f"{run['audio_s']:.0f} s of audio"
        note = f"{run['collation_s']:.2f} s of it collation"
        yield Figure(f"Judging {size} from a file", run["total_s"], "s", note=note)
        yield Figure(f"Peak memory, {size}", run["peak_mb"], "MB", 800)
    ratio = long["total_s"] / usual["total_s"]
    yield Figure(f"Time at {TIMES_LONGER} times the length", ratio, "×")


def _first_word(folder: Path, command: str, voice: str) -> dict:
    """With the model in the cache, and no phrase rendered yet."""
    cache = folder / "cache"
    shutil.rmtree(cache / "frasi", ignore_errors=True)
    if not (cache / "models").exists():
        shutil.copytree(cache_dir() / "models", cache / "models")
    places = {"ADDESTRAMENTO_CACHE": str(cache), "ADDESTRAMENTO_DATI": str(folder / "dati")}
    return probe("first_word", command, SCENARIO, "--voce", voice, **places)


def probe(name: str, *arguments: object, **variables: str) -> dict:
    command = [sys.executable, "-m", "benchmarks.probes", name, *map(str, arguments)]
    started = time.time()
    done = subprocess.run(
        command, cwd=_ROOT, env=os.environ | variables, input="", capture_output=True,
        encoding="utf-8", errors="replace", check=False,
    )  # fmt: skip
    if done.returncode:
        raise SystemExit(f"{name} failed:\n{done.stderr}")
    found = json.loads(done.stdout.splitlines()[-1])
    return found | {"since_start_s": found["at"] - started}


if __name__ == "__main__":
    sys.exit(main())
