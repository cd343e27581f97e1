"""Writing a file whole or not at all, so that it also survives a power cut."""

import errno
import os
import sys
from contextlib import suppress
from pathlib import Path

from addestramento.errors import Place, UserError
from addestramento.files.scratch import scratch_path
from addestramento.files.text import os_error

# What a network share answers when it has no way to sync.
_UNSUPPORTED = (errno.EINVAL, errno.ENOSYS, errno.ENOTSUP)


def write_file(
    path: Path, content: str | bytes, *, overwrite: bool = True, private: bool = False
) -> None:
    """Text goes out as UTF-8. A failure leaves any earlier file as it was.

    A `private` file is readable by its owner alone, from its first byte.
    """
    if not overwrite and path.exists():
        cause = "il file esiste già: scegli un altro nome, oppure usa --sovrascrivi."
        raise UserError(cause, Place(str(path)))
    data = content.encode() if isinstance(content, str) else content
    try:
        if path.exists() and not path.is_file():  # a pipe or a device must not be replaced
            path.write_bytes(data)
            return
        make_folder(path.parent)
        with scratch_path(path.parent, "parziale") as partial:
            partial.touch(mode=0o600 if private else 0o666)
            partial.write_bytes(data)
            publish(partial, path)
    except OSError as error:
        raise os_error(error, path) from error


def publish(finished: Path, target: Path) -> None:
    """Give a finished file its name, on the same disk: first its content is synced, then that."""
    with finished.open("rb+") as file:  # Windows syncs only a file that is open for writing
        _sync(file.fileno())
    finished.replace(target)
    _sync_folder(target.parent)


def make_folder(folder: Path) -> None:
    """Create a folder and those above it, each synced into its parent."""
    missing = [each for each in (folder, *folder.parents) if not each.exists()]
    folder.mkdir(parents=True, exist_ok=True)
    for each in missing:
        _sync_folder(each.parent)


def _sync_folder(folder: Path) -> None:
    # Windows cannot open a folder, and nobody can open a drop box that they may not list.
    with suppress(PermissionError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            _sync(descriptor)
        finally:
            os.close(descriptor)


def _sync(descriptor: int) -> None:
    try:
        os.fsync(descriptor)
    except OSError as error:
        if error.errno not in _UNSUPPORTED:
            raise
    if sys.platform == "darwin":
        import fcntl

        # There, fsync leaves the data in the drive's own cache.
        with suppress(OSError):
            fcntl.fcntl(descriptor, fcntl.F_FULLFSYNC)
