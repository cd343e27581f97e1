"""The pack's files. `tests/test_offline.py` runs a drill from a pack of the real models."""

import json
import os
import shutil
from zipfile import ZipFile

import pytest

from addestramento.cli import main
from addestramento.errors import UserError
from addestramento.speech.downloads import pack
from addestramento.speech.synthesis import neural

FINISHED = {
    "models/encoder.onnx": b"encoder" * 1000,
    "models/decoder/tables.npz": b"tables",
    "voci/im_nicola.bin": b"nicola",
    "voci/if_sara.bin": b"sara",
}
LEFT_OUT = [
    "models/encoder.onnx.lock",
    "models/other.part",
    "models/other.download/piece",
    "models/decoder/part",
    "voci/in-arrivo/kokoro.onnx",
    "frasi/0047a64d",
]


@pytest.fixture
def packed(tmp_path, monkeypatch):
    """A pack made on one computer. The test goes on at another, with an empty cache."""
    for written, (name, content) in enumerate((FINISHED | dict.fromkeys(LEFT_OUT, b"")).items()):
        path = tmp_path / "ufficio" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
        os.utime(path, (written, written))
    monkeypatch.setenv("ADDESTRAMENTO_CACHE", str(tmp_path / "ufficio"))
    pack.write_pack(tmp_path / "chiavetta è" / "modelli.zip")
    monkeypatch.setenv("ADDESTRAMENTO_CACHE", str(tmp_path / "aula"))
    return tmp_path / "chiavetta è" / "modelli.zip"


def cached():
    cache = pack.cache_dir()
    files = [path for path in cache.rglob("*") if path.is_file() and path.suffix != ".lock"]
    return {path.relative_to(cache).as_posix(): path.read_bytes() for path in files}


def rewrite(packed, changes):
    with ZipFile(packed) as zipped:
        files = {name: zipped.read(name) for name in zipped.namelist()} | changes
    with ZipFile(packed, "w") as zipped:
        for name, content in files.items():
            if content is not None:
                zipped.writestr(name, content)


def manifest(path="models/a", size=0, version=1):
    files = [{"path": path, "size": size, "sha256": ""}]
    return {pack.MANIFEST: json.dumps({"format": version, "release": "9", "files": files})}


def test_every_finished_model_and_voice_travels_and_nothing_else(packed):
    for _ in range(2):
        pack.install_pack(packed)
        assert cached() == FINISHED


def test_the_default_voice_stays_the_default(packed):
    pack.install_pack(packed)
    assert list(neural.installed()) == ["if_sara", "im_nicola"]


@pytest.mark.parametrize("form", ["estratto/modelli", "estratto", "ricompresso.zip"])
def test_a_pack_that_was_unpacked_or_zipped_again_installs_the_same(packed, tmp_path, form):
    shutil.unpack_archive(packed, tmp_path / "estratto" / "modelli")
    shutil.make_archive(tmp_path / "ricompresso", "zip", tmp_path / "estratto")
    pack.install_pack(tmp_path / form)
    assert cached() == FINISHED


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"voci/if_sara.bin": b"Sara"}, "if_sara.bin» non è com'era"),
        ({"voci/if_sara.bin": b"sara e altro"}, "non è com'era"),
        ({"voci/if_sara.bin": None}, "manca «voci/if_sara.bin»"),
        ({pack.MANIFEST: None}, "non è un pacchetto"),
        ({pack.MANIFEST: "[" * 100_000}, "non si legge"),
        (manifest(version=2), "più recente"),
        (manifest(size=10**10), "troppo grande"),
        (manifest("models/../../fuori"), "rifiutato"),
        (manifest("models/..\\..\\fuori"), "rifiutato"),
        (manifest("frasi/a"), "rifiutato"),
    ],
    ids=range(10),
)
def test_a_bad_pack_is_refused_and_installs_nothing(packed, changes, cause):
    rewrite(packed, changes)
    with pytest.raises(UserError, match=cause) as raised:
        pack.install_pack(packed)
    assert raised.value.place.file == str(packed)
    assert cached() == {}


@pytest.mark.parametrize(
    "damage",
    [lambda data: data[:5000], lambda data: data.replace(b"encoderenc", b"encoderENC", 1)],
    ids=["cut short", "flipped bits"],
)
def test_a_bad_copy_is_refused_and_installs_nothing(packed, damage):
    packed.write_bytes(damage(packed.read_bytes()))
    with pytest.raises(UserError, match="copialo di nuovo"):
        pack.install_pack(packed)
    assert cached() == {}


def test_a_pack_of_another_release_is_named_and_nothing_is_downloaded(
    packed, server, monkeypatch, capsys
):
    monkeypatch.setenv("HF_ENDPOINT", server.root)
    assert main(["pacchetto", "installa", str(packed)]) == 2
    assert "Rifallo con la stessa versione" in capsys.readouterr().err
    assert server.requests == []


def test_an_existing_file_is_not_replaced_unasked(packed, capsys):
    before = packed.read_bytes()
    assert main(["pacchetto", "crea", str(packed)]) == 2
    assert "--sovrascrivi" in capsys.readouterr().err
    assert packed.read_bytes() == before
