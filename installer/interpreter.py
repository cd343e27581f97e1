"""A Python that the locked libraries have wheels for: this one, another one here, or a new one."""

import json
import os
import platform
import shutil
import sys
from collections.abc import Iterator
from typing import NamedTuple

from installer import ROOT, InstallError, capture, python_in, tell
from installer.causes import failure
from installer.pip import create_environment, pip

# ONNX Runtime sets the upper limits. `.ci/wheels.py` checks them against the locks.
OLDEST = (3, 11)
NEWEST = (3, 14)
NEWEST_ON_INTEL_MAC = (3, 13)
# What is fetched when no Python here will do: it suits every platform.
FETCHED = "3.13"
FETCHED_FOLDER = ROOT / ".venv-python"
UV = "uv>=0.13,<0.14"

_BY_HAND = f"Installa Python {FETCHED} a 64 bit da python.org, accanto a questo, e riprova."
_PROBE = """
import json, platform, sys, sysconfig
is_free_threaded = sysconfig.get_config_var("Py_GIL_DISABLED")
is_standard = sys.implementation.name == "cpython" and not is_free_threaded
machine = sysconfig.get_platform() if sys.platform == "win32" else platform.machine()
print(json.dumps([sys.version_info[:2], sys.platform, machine, sys.maxsize > 2**32, is_standard]))
"""


class Interpreter(NamedTuple):
    """What decides which wheels a Python can load."""

    version: "tuple[int, ...]"
    system: str
    machine: str
    is_64_bit: bool = True
    is_standard: bool = True

    def __str__(self) -> str:
        return f"Python {_dotted(self.version)} per {self.system} {self.machine}"

    @property
    def objection(self) -> str:
        """Why the libraries cannot be installed on it; empty if they can."""
        is_intel_mac = (self.system, self.machine) == ("darwin", "x86_64")
        newest = NEWEST_ON_INTEL_MAC if is_intel_mac else NEWEST
        if self.version < OLDEST:
            return f"Serve Python {_dotted(OLDEST)} o successivo."
        if self.version > newest:
            return f"Il riconoscitore usa ONNX Runtime, che arriva a Python {_dotted(newest)}."
        if not self.is_64_bit or self.machine == "win-arm64":
            return (
                "Serve un Python a 64 bit; su Windows quello per x64, anche con un processore Arm."
            )
        if not self.is_standard:
            return "Serve il Python normale, non PyPy né quello free-threaded."
        return ""


def probe(*command: object) -> "Interpreter | None":
    """The Python that `command` starts, or None if it starts none."""
    done = capture(*command, "-c", _PROBE)
    try:
        version, *rest = json.loads(done.stdout.splitlines()[-1])
    except (IndexError, TypeError, ValueError):
        return None
    return Interpreter(tuple(version), *rest)


def suitable_python() -> "list[str]":
    """The command that starts it. Raises InstallError if there is none, and none can be had."""
    own = probe(sys.executable)
    if own is None or not own.objection:
        return [sys.executable]
    tell(f"Questo è {own}. {own.objection}")
    command = _installed()
    if command is None:
        _fetch()
        command = _installed()
    if command is None:
        raise InstallError(f"Non trovo un Python adatto. {_BY_HAND}")
    tell(f"Uso {probe(*command)}.")
    return command


def _installed() -> "list[str] | None":
    return next(filter(_is_suitable, _candidates()), None)


def _is_suitable(command: "list[str]") -> bool:
    found = probe(*command)
    if found is None or found.objection:
        return False
    # Debian's Python comes without the means to make an environment.
    return capture(*command, "-c", "import ensurepip").returncode == 0


def _candidates() -> "Iterator[list[str]]":
    for minor in range(NEWEST[1], OLDEST[1] - 1, -1):
        if os.name == "nt":
            yield ["py", f"-3.{minor}"]
        for folder in os.get_exec_path():
            if path := shutil.which(f"python3.{minor}", path=folder):
                yield [path]
    for pattern in ("cpython-*/bin/python3", "cpython-*/python.exe"):
        for fetched in sorted(FETCHED_FOLDER.glob(pattern)):
            yield [str(fetched)]


def _fetch() -> None:
    """With uv, into the checkout: nothing is added to the PATH or to the registry."""
    tell(f"Non ne trovo un altro: scarico Python {FETCHED} in {FETCHED_FOLDER.name}, con uv.")
    tools = FETCHED_FOLDER / "uv"
    is_windows = platform.system() == "Windows"
    wanted = f"cpython-{FETCHED}-windows-x86_64-none" if is_windows else FETCHED
    try:
        create_environment([sys.executable], tools)
        pip(python_in(tools), "install", "--only-binary", ":all:", UV)
        options = ("--install-dir", FETCHED_FOLDER, "--no-bin", "--no-registry", "--system-certs")
        done = capture(python_in(tools), "-m", "uv", "python", "install", *options, wanted)
        if done.returncode:
            raise failure(done.stdout, "Lo scaricamento non è riuscito")
    except InstallError as error:
        raise InstallError(f"{error}\n{_BY_HAND}") from error
    finally:
        shutil.rmtree(tools, ignore_errors=True)


def _dotted(version: "tuple[int, ...]") -> str:
    return ".".join(map(str, version))
