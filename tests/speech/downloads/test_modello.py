"""The `modello` command. Vosk's archive comes from a server on this machine."""

import io
import stat
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

import pytest

from addestramento.cli import main
from addestramento.speech.downloads import unzip

MODEL = {"piccolo/am/final.mdl": "am", "piccolo/graph/HCLr.fst": "graph"}
LINK = ZipInfo("piccolo/collegamento")
LINK.external_attr = (stat.S_IFLNK | 0o777) << 16


def zipped(files):
    file = io.BytesIO()
    with ZipFile(file, "w", ZIP_DEFLATED) as zip_file:
        for name, content in files.items():
            zip_file.writestr(name, content)
    return file.getvalue()


@pytest.fixture
def install(server, tmp_path, capsys):
    def run(body, source=server.url):
        server.body = body
        code = main(["modello", "vosk", "--da", source, "--cartella", str(tmp_path / "a" / "b")])
        return code, *capsys.readouterr()

    return run


def files_in(folder):
    return sorted(p.name for p in folder.rglob("*") if p.is_file() and p.suffix != ".lock")


def test_the_model_is_downloaded_once_and_its_folder_printed(install, server, tmp_path):
    code, out, _ = install(zipped(MODEL))
    assert code == 0
    assert (Path(out.strip()) / "am" / "final.mdl").read_text() == "am"
    assert files_in(tmp_path) == ["HCLr.fst", "final.mdl"]
    sent = server.sent
    assert install(zipped(MODEL))[:2] == (0, out)
    assert server.sent == sent


def test_an_archive_brought_by_hand_is_unpacked_and_kept(install, tmp_path):
    (tmp_path / "modello.zip").write_bytes(zipped(MODEL))
    assert install(b"", str(tmp_path / "modello.zip"))[0] == 0
    assert files_in(tmp_path) == ["HCLr.fst", "final.mdl", "modello.zip"]


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        (zipped(MODEL)[:-30], "danneggiato"),
        (zipped({"leggimi.txt": "ciao"}), "non contiene un modello"),
        (zipped(MODEL | {"../fuori": "x"}), "rifiutato"),
        (zipped(MODEL | {"piccolo\\..\\..\\fuori": "x"}), "rifiutato"),
        (zipped(MODEL | {"/fuori": "x"}), "rifiutato"),
        (zipped(MODEL | {LINK: ".."}), "rifiutato"),
        (zipped(MODEL | {"piccolo/zeri": "0" * 2000}), "troppo grande"),
    ],
    ids=["cut short", "no model", "parent", "backslash", "absolute", "link", "large"],
)
def test_a_bad_archive_leaves_nothing_and_a_good_one_then_works(
    install, tmp_path, monkeypatch, body, cause
):
    monkeypatch.setattr(unzip, "MAX_BYTES", 1000)
    code, out, err = install(body)
    assert (code, out, files_in(tmp_path)) == (2, "", [])
    assert cause in err
    assert install(zipped(MODEL))[0] == 0


def test_a_failed_download_names_the_other_way(install, server):
    server.status = 404
    code, _, err = install(b"")
    assert code == 2
    assert "--da FILE.zip" in err


def test_the_default_model_is_made_ready(capsys):
    assert main(["modello"]) == 0
    assert list(Path(capsys.readouterr().out.strip()).glob("*.onnx"))
