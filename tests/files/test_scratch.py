import subprocess
import sys
from pathlib import Path

import pytest

from addestramento.files.scratch import remove_abandoned, scratch_folder

WORKER = """
import sys, pathlib
from addestramento.files.scratch import scratch_folder
with scratch_folder(pathlib.Path(sys.argv[1]), "copia") as folder:
    (folder / "archivio").write_text("voci e nomi")
    print(flush=True)
    input()
"""


@pytest.fixture
def worker(tmp_path):
    """A process that is half-way through a copy to another disk."""
    command = [sys.executable, "-c", WORKER, tmp_path / "chiavetta"]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen(command, cwd=Path(__file__).parents[2], **pipes) as process:
        assert process.stdout.readline()
        yield process
        process.kill()


def test_scratch_is_removed_once_its_process_is_dead_and_not_before(worker, tmp_path, data_folder):
    remove_abandoned()
    assert list(tmp_path.glob("chiavetta/*/archivio"))
    worker.kill()
    worker.wait()
    remove_abandoned()
    assert [*tmp_path.glob("chiavetta/*"), *data_folder.iterdir()] == []


def test_scratch_on_an_unplugged_disk_is_removed_when_the_disk_is_back(worker, tmp_path):
    worker.kill()
    worker.wait()
    unplugged = (tmp_path / "chiavetta").rename(tmp_path / "in tasca")
    remove_abandoned()
    unplugged.rename(tmp_path / "chiavetta")
    remove_abandoned()
    assert list(tmp_path.glob("chiavetta/*")) == []


def test_a_note_that_was_cut_short_deletes_nothing(tmp_path, data_folder):
    (tmp_path / "tesi.txt").touch()
    (data_folder / f".in-corso-{'0' * 32}").write_text(str(tmp_path))
    remove_abandoned()
    assert (tmp_path / "tesi.txt").exists()
    assert list(data_folder.iterdir()) == []


def test_a_process_keeps_its_own_scratch_until_the_block_ends(tmp_path, data_folder):
    with scratch_folder(tmp_path, "copia") as folder:
        remove_abandoned()
        assert folder.is_dir()
    assert [*tmp_path.iterdir(), *data_folder.iterdir()] == []
