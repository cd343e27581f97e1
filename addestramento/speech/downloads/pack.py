"""The cache's models and voices as one ZIP file, for a computer with no network.

A pack holds every finished file of the cache's model folders, so a new model needs no entry here.
"""

import hashlib
import os
import shutil
import time
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.resources.abc import Traversable
from pathlib import Path
from typing import IO, Literal

from pydantic import BaseModel, Field, ValidationError

from addestramento import __version__
from addestramento.errors import Place, UserError, quoted
from addestramento.files.scratch import scratch_path
from addestramento.files.text import os_error
from addestramento.files.writing import make_folder, publish
from addestramento.paths import cache_dir
from addestramento.speech.downloads.download import exclusively
from addestramento.speech.downloads.unzip import ZIP_DAMAGE, leaves_folder

MANIFEST = "pacchetto.json"
FOLDERS = ("models", "voci")
# The recogniser and every voice are some 30 files and under 1 GB.
MAX_FILES = 1000
MAX_BYTES = 4_000_000_000
_MAX_MANIFEST_BYTES = 1_000_000
# How the names of files and folders end while they are being made.
_UNFINISHED = (".lock", ".part", ".download", "/part", "/in-arrivo")
_CHUNK_BYTES = 2**20
_DAMAGED = "il pacchetto è danneggiato o incompleto: copialo di nuovo."


class PackedFile(BaseModel):
    """A file by its path in the cache, which is also its path in the pack."""

    path: str
    size: int = Field(ge=0)
    sha256: str


class Manifest(BaseModel):
    """What a pack holds, the oldest file first, and the release that made it."""

    format: Literal[1]
    release: str
    files: list[PackedFile]


def write_pack(target: Path) -> Manifest:
    """Pack the cache into `target`, which appears whole or not at all."""
    try:
        make_folder(target.parent)
        with scratch_path(target.parent, "parziale") as partial:
            # Not compressed: 8-bit weights hardly shrink.
            with zipfile.ZipFile(partial, "w") as pack:
                files = [_add(pack, name) for name in _finished_files()]
                manifest = Manifest(format=1, release=__version__, files=files)
                pack.writestr(MANIFEST, manifest.model_dump_json(indent=1))
            publish(partial, target)
    except OSError as error:
        raise os_error(error, target) from error
    return manifest


def install_pack(source: Path) -> Manifest:
    """Put a pack's files in the cache, once all of them are found whole.

    `source` is the ZIP file, or the folder that a browser or a user has unpacked it into.
    """
    staging = cache_dir() / "pacchetto.part"
    with _opened(source) as top, exclusively(staging, label="Pacchetto"):
        shutil.rmtree(staging, ignore_errors=True)
        try:
            folder = _folder_of_manifest(top)
            manifest = _read_manifest(folder / MANIFEST)
            for file in manifest.files:
                _extract(file, folder, staging)
            _move_in(manifest, staging)
        finally:
            shutil.rmtree(staging, ignore_errors=True)
    return manifest


def _finished_files() -> list[str]:
    """In the order that they were written: a model's last file is what says that it is whole."""
    cache = cache_dir()
    found = [path for folder in FOLDERS for path in (cache / folder).rglob("*") if path.is_file()]
    names = {path.relative_to(cache).as_posix(): path for path in found}
    finished = [name for name in names if not _is_unfinished(name)]
    return sorted(finished, key=lambda name: (names[name].stat().st_mtime_ns, name))


def _is_unfinished(name: str) -> bool:
    return any(f"{ending}/" in f"{name}/" for ending in _UNFINISHED)


def _add(pack: zipfile.ZipFile, name: str) -> PackedFile:
    path = cache_dir() / name
    entry = zipfile.ZipInfo.from_file(path, name, strict_timestamps=False)
    with path.open("rb") as source, pack.open(entry, "w") as copy:
        sha256 = _copy(source, copy, MAX_BYTES)
    return PackedFile(path=name, size=entry.file_size, sha256=sha256)


def _copy(source: IO[bytes], copy: IO[bytes], limit: int) -> str:
    """Copy at most `limit` bytes, and return their digest."""
    digest = hashlib.sha256()
    while chunk := source.read(min(_CHUNK_BYTES, limit)):
        limit -= copy.write(chunk)
        digest.update(chunk)
    return digest.hexdigest()


@contextmanager
def _opened(source: Path) -> Iterator[Traversable]:
    """The pack's top folder. Errors inside the block are given the pack as their place."""
    try:
        if source.is_dir():
            yield source
        else:
            with zipfile.ZipFile(source) as pack:
                yield zipfile.Path(pack)
    except ZIP_DAMAGE as error:
        raise UserError(f"non è un file ZIP intero; {_DAMAGED}", Place(str(source))) from error
    except OSError as error:
        raise os_error(error, source) from error
    except UserError as error:
        raise UserError(error.cause, Place(str(source))) from error


def _folder_of_manifest(top: Traversable) -> Traversable:
    """Unpacking a ZIP, or zipping its folder again, adds a level."""
    for folder in (top, *top.iterdir()):
        if folder.is_dir() and (folder / MANIFEST).is_file():
            return folder
    raise UserError(
        f"non è un pacchetto di modelli: manca {MANIFEST}. Fanne uno con «pacchetto crea»."
    )


def _read_manifest(file: Traversable) -> Manifest:
    with file.open("rb") as opened:
        content = opened.read(_MAX_MANIFEST_BYTES)
    try:
        manifest = Manifest.model_validate_json(content)
    except ValidationError as error:
        first = error.errors()[0]
        if first["loc"] == ("format",) and first["type"] == "literal_error":
            raise UserError("viene da una versione più recente: aggiorna il programma.") from error
        raise UserError(f"{MANIFEST} non si legge; {_DAMAGED}") from error
    if len(manifest.files) > MAX_FILES or sum(each.size for each in manifest.files) > MAX_BYTES:
        raise UserError(f"è troppo grande (al più {MAX_FILES} file e {MAX_BYTES // 10**9} GB).")
    for packed in manifest.files:
        if not _belongs_in_cache(packed.path):
            raise UserError(f"è stato rifiutato, perché {quoted(packed.path)} non è un modello.")
    return manifest


def _belongs_in_cache(name: str) -> bool:
    in_a_model_folder = name.startswith(tuple(f"{folder}/" for folder in FOLDERS))
    return in_a_model_folder and name.isprintable() and not leaves_folder(name)


def _extract(file: PackedFile, folder: Traversable, staging: Path) -> None:
    packed, staged = folder / file.path, staging / file.path
    if not packed.is_file():
        raise UserError(f"manca {quoted(file.path)}; {_DAMAGED}")
    staged.parent.mkdir(parents=True, exist_ok=True)
    with packed.open("rb") as source, staged.open("wb") as copy:
        # One byte more than is declared, so that a longer file has another digest.
        sha256 = _copy(source, copy, file.size + 1)
    if sha256 != file.sha256:
        raise UserError(f"{quoted(file.path)} non è com'era; {_DAMAGED}")


def _move_in(manifest: Manifest, staging: Path) -> None:
    names = list(dict.fromkeys(file.path for file in manifest.files))
    now = time.time()
    for age, name in zip(range(len(names), 0, -1), names, strict=True):
        staged, target = staging / name, cache_dir() / name
        # The latest voice is the default, so the files keep their order in time.
        os.utime(staged, (now, now - age / 1000))
        target.parent.mkdir(parents=True, exist_ok=True)
        publish(staged, target)
