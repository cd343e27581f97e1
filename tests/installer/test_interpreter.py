import re
import sys

import pytest
from packaging.requirements import Requirement

from installer import ROOT, InstallError, interpreter
from installer.interpreter import Interpreter, probe, suitable_python

LOCKS = ["requirements.lock", "requirements-test.lock"]


@pytest.mark.parametrize(
    ("python", "objection"),
    [
        (Interpreter((3, 11), "win32", "win-amd64"), "^$"),
        (Interpreter((3, 14), "darwin", "arm64"), "^$"),
        (Interpreter((3, 9), "darwin", "arm64"), "3.11 o successivo"),
        (Interpreter((3, 14), "darwin", "x86_64"), "arriva a Python 3.13"),
        (Interpreter((3, 99), "linux", "x86_64"), "ONNX Runtime"),
        (Interpreter((3, 12), "win32", "win32", is_64_bit=False), "64 bit"),
        (Interpreter((3, 12), "win32", "win-arm64"), "x64"),
        (Interpreter((3, 14), "linux", "x86_64", is_standard=False), "free-threaded"),
    ],
)
def test_a_python_that_lacks_wheels_is_known_before_anything_is_installed(python, objection):
    assert re.search(objection, python.objection)


def test_a_python_is_asked_what_it_is(tmp_path):
    assert probe(sys.executable).version == sys.version_info[:2]
    assert probe(tmp_path / "assente") is None


@pytest.fixture
def too_new(monkeypatch):
    """This Python says that it is 3.99, unless it is started with an option."""

    def disguised(*command):
        found = probe(*command)
        return found._replace(version=(3, 99)) if command == (sys.executable,) else found

    monkeypatch.setattr(interpreter, "probe", disguised)


def test_another_python_on_the_computer_stands_in(too_new, monkeypatch, tmp_path, capsys):
    candidates = [[str(tmp_path / "assente")], [sys.executable], [sys.executable, "-s"]]
    monkeypatch.setattr(interpreter, "_candidates", lambda: iter(candidates))
    assert suitable_python() == [sys.executable, "-s"]
    assert "Python 3.99" in capsys.readouterr().err


def test_when_none_can_be_had_the_user_is_told_which_to_install(too_new, monkeypatch, tmp_path):
    (tmp_path / "file").touch()
    monkeypatch.setattr(interpreter, "_candidates", lambda: iter([]))
    monkeypatch.setattr(interpreter, "FETCHED_FOLDER", tmp_path / "file")
    monkeypatch.setenv("PIP_NO_INDEX", "1")
    with pytest.raises(InstallError, match=r"Installa Python 3\.13"):
        suitable_python()


@pytest.mark.parametrize("lock", LOCKS)
def test_every_pip_can_read_the_locks(lock):
    """pip 24.1 to 25.3 takes these two markers for version numbers, which on Linux they are not."""
    for line in (ROOT / lock).read_text().splitlines():
        assert not re.search("platform_(release|version)", str(Requirement(line).marker))
