"""The wheels in a pack of models, so that a checkout installs with no network."""

import shutil
import tempfile
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from installer import InstallError, tell
from installer.causes import failure
from installer.interpreter import probe
from installer.pip import pip

FOLDER = "librerie"
# Names the Python and the system that the wheels are for.
SYSTEM = "sistema.txt"
# What pip needs to install the checkout itself.
BUILD_TOOLS = ("hatchling", "editables")
MAX_BYTES = 2_000_000_000


def pack_named(arguments: "list[str]", action: str) -> "Path | None":
    """The file of a `pacchetto ACTION FILE` command line; None for any other."""
    words = [word for word in arguments if word != "--sovrascrivi"]
    if len(words) != 3 or words[:2] != ["pacchetto", action] or words[2].startswith("-"):
        return None
    return Path(words[2]).expanduser()


def add_to(pack: Path, python: Path) -> None:
    """Add the wheels for `python`. The models are of use without them, so failing only warns."""
    system = str(probe(python))
    tell(f"Aggiungo le librerie, per {system}…")
    with tempfile.TemporaryDirectory() as folder:
        try:
            pip(python, "wheel", "--no-deps", "--wheel-dir", folder, "-r", "requirements.lock")
            pip(python, "wheel", "--wheel-dir", folder, *BUILD_TOOLS)
        except InstallError as error:
            tell(f"{error}\navviso: il pacchetto ha solo i modelli, senza le librerie.")
            return
        try:
            with zipfile.ZipFile(pack, "a", strict_timestamps=False) as zipped:
                for wheel in sorted(Path(folder).glob("*.whl")):
                    zipped.write(wheel, f"{FOLDER}/{wheel.name}")
                zipped.writestr(f"{FOLDER}/{SYSTEM}", system)
        except OSError as error:
            pack.unlink(missing_ok=True)
            raise failure(str(error), "Il pacchetto non è stato scritto") from error


@contextmanager
def source(pack: "Path | None", python: Path) -> "Iterator[list[str]]":
    """pip's options to install from the pack; none if it has no wheels for `python`."""
    if pack is None:
        yield []
        return
    with tempfile.TemporaryDirectory() as folder:
        _copy_out(pack, Path(folder))
        stated, system = Path(folder, SYSTEM), str(probe(python))
        packed_for = stated.read_text("ascii", "replace") if stated.exists() else ""
        if packed_for == system:
            yield ["--no-index", "--find-links", folder]
            return
    held = f"le ha per {packed_for[:60]}" if packed_for else "non le ha"
    tell(f"Servono le librerie per {system}, e il pacchetto {held}: le cerco in rete.")
    yield []


def _copy_out(pack: Path, folder: Path) -> None:
    """From the ZIP file, or from the folder that it was unpacked into."""
    if pack.is_dir():
        for path in [*pack.glob(f"{FOLDER}/*.*"), *pack.glob(f"*/{FOLDER}/*.*")]:
            shutil.copy(path, folder)
        return
    if not pack.exists():
        raise InstallError(f"{pack}: il file o la cartella non esiste.")
    try:
        with zipfile.ZipFile(pack) as zipped:
            members = [each for each in zipped.infolist() if _is_library(each.filename)]
            if sum(member.file_size for member in members) > MAX_BYTES:
                raise InstallError(f"{pack}: le librerie superano {MAX_BYTES // 10**9} GB.")
            for member in members:
                member.filename = Path(member.filename).name
                zipped.extract(member, folder)
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError) as error:
        cause = "il pacchetto è danneggiato o incompleto: copialo di nuovo."
        raise InstallError(f"{pack}: {cause}") from error


def _is_library(name: str) -> bool:
    return Path(name).parent.name == FOLDER
