"""How does a checkout get an environment to run in? For `avvia.py`, on the standard library alone.

Start at `environment.py`. `interpreter.py` finds it a Python, `pip.py` fills it, `causes.py` says
why that failed, and `libraries.py` carries the wheels to a computer with no network.

This code runs on Python 3.8 too, since finding a newer one is part of its job.
"""

import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


class InstallError(Exception):
    """The message names the cause and what to do, in Italian."""


def tell(text: str) -> None:
    """Print on standard error, since standard output holds only the command's result."""
    print(text, file=sys.stderr, flush=True)


def python_in(environment: Path) -> Path:
    """A virtual environment's interpreter."""
    return environment / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def capture(*command: object, **variables: str) -> "subprocess.CompletedProcess[str]":
    """Run a program in the checkout, with both of its streams in `stdout`."""
    words = [str(word) for word in command]
    try:
        return subprocess.run(
            words,
            cwd=ROOT,
            env={**os.environ, "PYTHONIOENCODING": "utf-8", **variables},
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            errors="replace",
        )
    except OSError as error:
        return subprocess.CompletedProcess(words, 1, f"{words[0]}: {error}")
