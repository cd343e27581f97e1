"""A folder's path as a C library can open it."""

import atexit
import ctypes
import os
import shutil
import sys
import tempfile
from pathlib import Path

from addestramento.errors import Place, UserError


def native_path(folder: Path, max_bytes: int = 1000) -> str:
    """The folder, or a stand-in that lasts as long as this process, in at most `max_bytes`.

    On Windows it is ASCII too: a library may open files in one code page and list them in another,
    and then no encoding of a user's name such as Niccolò serves.
    """
    if name := _usable_name(folder, max_bytes):
        return name
    # The user's own temporary folder has the user's name in it; Windows's public one has not.
    for root in filter(None, (tempfile.gettempdir(), os.environ.get("PUBLIC"))):
        if name := _usable_name(Path(root), max_bytes - len("/tmp12345678/dati")):
            return _stand_in(folder, name)
    cause = "il percorso è troppo lungo, o ha lettere accentate: sposta la cartella."
    raise UserError(cause, Place(str(folder)))


def _usable_name(folder: Path, max_bytes: int) -> str | None:
    for name in (str(folder), _short_name(folder)):
        is_readable = name.isascii() or sys.platform != "win32"
        if is_readable and len(os.fsencode(name)) <= max_bytes:
            return name
    return None


def _short_name(folder: Path) -> str:
    """Windows's 8.3 name, on the disks that keep them."""
    name = ctypes.create_unicode_buffer(str(folder), 32768)
    if sys.platform == "win32":
        ctypes.windll.kernel32.GetShortPathNameW(str(folder), name, len(name))
    return name.value


def _stand_in(folder: Path, root: str) -> str:
    parent = Path(tempfile.mkdtemp(dir=root))
    atexit.register(shutil.rmtree, parent, ignore_errors=True)
    if sys.platform == "win32":  # where a link needs an administrator
        shutil.copytree(folder, parent / "dati")
    else:
        (parent / "dati").symlink_to(folder.absolute())
    return str(parent / "dati")
