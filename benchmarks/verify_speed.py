"""How long `addestramento verifica` takes on 1,000 scenario files, start-up included.

Run from the checkout: python benchmarks/verify_speed.py
"""

import argparse
import os
import platform
import statistics
import subprocess
import sys
import tempfile
import time
from itertools import cycle, islice
from pathlib import Path

from addestramento import paths
from addestramento.paperwork.library import COURSES, EXAMS, yaml_files

LIMIT_S = 5.0


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--files", type=int, default=1000)
    parser.add_argument("--runs", type=int, default=3)
    args = parser.parse_args()
    shipped = paths.shipped("scenari")
    sets = {
        "the library in rotation": [
            path for path in yaml_files(shipped) if path.parent.name not in (COURSES, EXAMS)
        ],
        "fixed values": [shipped / "protezione.yaml"],
    }
    print(f"{platform.platform()}, {os.cpu_count()} cores, median of {args.runs} runs")
    slowest = 0.0
    for name, sources in sets.items():
        wall, cpu = measure(sources, args.files, args.runs)
        print(f"{args.files} scenarios, {name}: {wall:.2f} s, CPU {cpu:.2f} s")
        slowest = max(slowest, wall)
    return int(slowest > LIMIT_S * args.files / 1000)


def measure(sources: list[Path], count: int, runs: int) -> tuple[float, float]:
    """The median wall-clock and CPU seconds. Windows reports no CPU time for a child."""
    walls, cpus = [], []
    with tempfile.TemporaryDirectory() as folder:
        for number, source in enumerate(islice(cycle(sources), count)):
            Path(folder, f"{number}.yaml").write_bytes(source.read_bytes())
        for _ in range(runs):
            started, before = time.perf_counter(), sum(os.times()[2:4])
            command = [sys.executable, "-m", "addestramento", "verifica", folder]
            result = subprocess.run(command, check=True, capture_output=True, encoding="utf-8")
            walls.append(time.perf_counter() - started)
            cpus.append(sum(os.times()[2:4]) - before)
            assert f"File controllati: {count}." in result.stdout
    return statistics.median(walls), statistics.median(cpus)


if __name__ == "__main__":
    sys.exit(main())
