"""The checkout's `.venv`, kept equal to a lock file."""

import hashlib
import os
import re
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO

from installer import ROOT, capture, libraries, python_in, tell
from installer.causes import failure
from installer.interpreter import probe, suitable_python
from installer.pip import create_environment, pip

ENVIRONMENT = ROOT / ".venv"
PYTHON = python_in(ENVIRONMENT)
_PLACE = ENVIRONMENT / "place.txt"


def install(lock: str, pack: "Path | None" = None) -> None:
    """Bring the environment to the lock, from `pack` if it can. A run cut short is done again."""
    try:
        if _is_current(lock):
            return
        with _one_at_a_time():
            if not _is_current(lock):
                _install(lock, pack)
    except OSError as error:
        raise failure(str(error)) from error


def _install(lock: str, pack: "Path | None") -> None:
    tell("Preparo l'ambiente in .venv: solo la prima volta, qualche minuto.")
    if not _is_reusable():
        create_environment(suitable_python(), ENVIRONMENT)
    _PLACE.write_bytes(bytes(ROOT))
    with libraries.source(pack, PYTHON) as options:
        pip(PYTHON, "install", "--no-deps", *options, "-r", lock, "-e", ".")
    _stamp(lock).write_text(_digest(lock))


def _stamp(lock: str) -> Path:
    return ENVIRONMENT / f"{lock}.sha256"


def _digest(lock: str) -> str:
    """It changes with the libraries, with the checkout's place, and with the system's Python."""
    wanted = (ROOT / lock).read_bytes() + (ROOT / "pyproject.toml").read_bytes()
    return hashlib.sha256(wanted + bytes(ROOT) + bytes(PYTHON.resolve())).hexdigest()


def _is_current(lock: str) -> bool:
    is_stamped = _stamp(lock).exists() and _stamp(lock).read_text() == _digest(lock)
    return is_stamped and _has_its_python()


def _has_its_python() -> bool:
    """On Windows, an environment keeps its `python.exe` when the real one is uninstalled."""
    settings = ENVIRONMENT / "pyvenv.cfg"
    if not (PYTHON.exists() and settings.exists()):
        return False
    home = re.search(r"^home = (.+)", settings.read_text("utf-8", "replace"), re.MULTILINE)
    return home is None or Path(home[1], "python.exe" if os.name == "nt" else "").exists()


def _is_reusable() -> bool:
    """An environment's scripts hold its path, so one that was moved or copied is made anew."""
    was_moved = _PLACE.exists() and _PLACE.read_bytes() != bytes(ROOT)
    if was_moved or not any(ENVIRONMENT.glob("*.sha256")):
        return False
    python = probe(PYTHON)
    if python is None or python.objection:
        return False
    return capture(PYTHON, "-m", "pip", "--version").returncode == 0


@contextmanager
def _one_at_a_time() -> "Iterator[None]":
    """A launcher is often clicked again while it installs. The lock ends with its process."""
    with (ROOT / ".venv.lock").open("ab") as file:
        if not _try_lock(file):
            tell("Un'altra finestra sta preparando l'ambiente: attendo che finisca.")
            while not _try_lock(file):
                time.sleep(1)
        yield


def _try_lock(file: "IO[bytes]") -> bool:
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(file.fileno(), msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except (BlockingIOError, PermissionError):
        return False
    except OSError:
        pass  # a network drive with no locks
    return True
