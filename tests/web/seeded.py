"""The command line, with the station's secret draws made repeatable.

The product has no such switch: a candidate who knew the seed would know the exam.
"""

import threading
from random import Random

from addestramento import paths

# In the data folder. It holds a name, and a dot for each draw since the name was written.
DRAWS = "draws.txt"


class Draws:
    """Stands in for the `secrets` module."""

    def __init__(self, file):
        self._file, self._lock = file, threading.Lock()

    def randbelow(self, limit):
        with self._lock:
            state = self._file.read_text("utf-8")
            self._file.write_text(f"{state}.", "utf-8")
        return Random(state).randrange(limit)

    def randbits(self, bits):
        return self.randbelow(2**bits)


if __name__ == "__main__":
    from addestramento.cli import main
    from addestramento.school.exams import sitting
    from addestramento.web import drills

    drills.secrets = sitting.secrets = Draws(paths.data_dir() / DRAWS)
    raise SystemExit(main())
