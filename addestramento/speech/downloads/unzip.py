"""Unpacks a model's ZIP archive, which may be damaged or hostile."""

import shutil
import stat
import zlib
from collections.abc import Callable
from pathlib import Path, PureWindowsPath
from zipfile import BadZipFile, ZipFile, ZipInfo

from addestramento.errors import UserError, quoted

# A small Vosk model is some 15 files and 90 MB.
MAX_FILES = 1000
MAX_BYTES = 1_000_000_000
# What reading a damaged ZIP raises. RuntimeError is an encrypted file, or an unknown compression.
ZIP_DAMAGE = (BadZipFile, zlib.error, EOFError, RuntimeError, UnicodeDecodeError)


def unpack(archive: Path, target: Path, find: Callable[[Path], Path], *, label: str) -> None:
    """`find` picks, from all that was unpacked, the folder that becomes `target`, or raises."""
    partial = target.with_name(target.name + ".part")
    shutil.rmtree(partial, ignore_errors=True)
    try:
        with ZipFile(archive) as zipped:
            _check(zipped.infolist(), label)
            zipped.extractall(partial)
        find(partial).replace(target)
    except ZIP_DAMAGE as error:
        cause = "l'archivio ZIP è danneggiato o incompleto. Scaricalo di nuovo."
        raise UserError(f"{label}: {cause}") from error
    finally:
        shutil.rmtree(partial, ignore_errors=True)


def leaves_folder(name: str) -> bool:
    """Whether a name in an archive points outside the folder that it is unpacked into."""
    # Read the Windows way, a name is split at both kinds of slash.
    path = PureWindowsPath(name)
    return bool(path.anchor) or ".." in path.parts or ":" in name


def _check(members: list[ZipInfo], label: str) -> None:
    # zipfile writes no more of a file than the size that it declares.
    if len(members) > MAX_FILES or sum(member.file_size for member in members) > MAX_BYTES:
        limits = f"{MAX_FILES} file e {MAX_BYTES // 10**6} MB"
        raise UserError(f"{label}: l'archivio è troppo grande (al più {limits}).")
    for member in members:
        is_link = stat.S_ISLNK(member.external_attr >> 16)
        if leaves_folder(member.filename) or is_link:
            raise UserError(
                f"{label}: l'archivio è stato rifiutato, perché {quoted(member.filename)} "
                "porta fuori dalla sua cartella."
            )
