"""`avvia.py` and the launchers, in a checkout whose simulator only prints its arguments."""

import os
import shutil
import subprocess
import sys
from pathlib import Path
from zipfile import ZipFile

import pytest

from installer import ROOT, InstallError, libraries
from tests.installer import wheels

LAUNCHER = "aula.bat" if os.name == "nt" else "aula.command"
PROJECT = '[build-system]\nrequires = []\nbuild-backend = "wheels"\nbackend-path = ["."]\n'


@pytest.fixture
def checkout(tmp_path, monkeypatch):
    monkeypatch.setenv("PIP_NO_INDEX", "1")
    monkeypatch.setenv("PYTHONIOENCODING", "utf-8")
    monkeypatch.delenv("PYTHONPATH", raising=False)
    monkeypatch.chdir(tmp_path)
    folder = tmp_path / "Niccolò Rossi"
    shutil.copytree(ROOT / "installer", folder / "installer")
    for file in (ROOT / "avvia.py", ROOT / LAUNCHER, wheels.__file__):
        shutil.copy(file, folder)
    (folder / "pyproject.toml").write_text(PROJECT)
    (folder / "requirements.lock").write_text("prova==1\n")
    (folder / "addestramento.py").write_text("import prova, sys; print(*sys.argv[1:])")
    return folder


def pack(folder, system):
    with ZipFile(folder / "modelli.zip", "w") as zipped:
        wheel = wheels.write_wheel(folder, "prova")
        zipped.write(wheel, f"librerie/{wheel.name}")
        zipped.writestr("librerie/sistema.txt", str(system))
    return folder / "modelli.zip"


def start(*command):
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    return subprocess.Popen(command, encoding="utf-8", errors="replace", **pipes)


def finish(process):
    out, err = process.communicate("\n")
    return process.returncode, out.strip(), err


def test_a_checkout_installs_once_from_a_pack_and_notices_when_it_is_moved(checkout, tmp_path):
    pack(tmp_path, libraries.probe(sys.executable))
    command = (sys.executable, checkout / "avvia.py", "pacchetto", "installa", "modelli.zip")
    clicked_twice = [finish(process) for process in [start(*command), start(*command)]]
    assert [run[:2] for run in clicked_twice] == [(0, "pacchetto installa modelli.zip")] * 2
    assert sum("Preparo l'ambiente" in run[2] for run in clicked_twice) == 1

    assert finish(start(checkout / LAUNCHER, "--porta", "0")) == (0, "aula --porta 0", "")

    # The environment is made anew, and now no pack is named: the window stays open on the cause.
    moved = checkout.rename(tmp_path / "altrove")
    code, _, err = finish(start(moved / LAUNCHER))
    assert code == 2
    assert "prova==1 non esiste" in err
    assert "Traceback" not in err


@pytest.mark.parametrize("form", ["modelli.zip", "estratto"])
def test_the_wheels_are_taken_from_the_zip_or_from_its_folder(tmp_path, form):
    shutil.unpack_archive(pack(tmp_path, libraries.probe(sys.executable)), tmp_path / "estratto")
    with libraries.source(tmp_path / form, sys.executable) as options:
        assert Path(options[-1], "prova-1-py3-none-any.whl").exists()


def test_wheels_for_another_system_are_named_and_passed_over(tmp_path, capsys):
    with libraries.source(pack(tmp_path, "Python 3.12 per altro"), sys.executable) as options:
        assert options == []
    assert "le ha per Python 3.12 per altro" in capsys.readouterr().err


def test_a_pack_that_was_cut_short_is_named(tmp_path):
    file = pack(tmp_path, "")
    file.write_bytes(file.read_bytes()[:100])
    with pytest.raises(InstallError, match="copialo"), libraries.source(file, sys.executable):
        pass


def test_the_locks_wheels_are_added_to_a_pack(tmp_path, monkeypatch):
    monkeypatch.setenv("PIP_NO_INDEX", "1")
    monkeypatch.setenv("PIP_FIND_LINKS", tmp_path.as_uri())
    monkeypatch.setattr("installer.ROOT", tmp_path)
    (tmp_path / "requirements.lock").write_text("prova==1\n")
    names = ("prova", *libraries.BUILD_TOOLS)
    made = {f"librerie/{wheels.write_wheel(tmp_path, name).name}" for name in names}
    with ZipFile(tmp_path / "modelli.zip", "w") as zipped:
        zipped.writestr("pacchetto.json", "")
    libraries.add_to(tmp_path / "modelli.zip", sys.executable)
    with ZipFile(tmp_path / "modelli.zip") as zipped:
        assert set(zipped.namelist()) == {"pacchetto.json", "librerie/sistema.txt", *made}
