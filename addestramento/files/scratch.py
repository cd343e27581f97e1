"""Temporary files and folders that do not outlive a killed process.

Each is noted in the data folder, beside a lock that the operating system releases when its owner
dies. `remove_abandoned` deletes those whose lock is free, on whichever disk they lie.
"""

import os
import shutil
import uuid
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from addestramento import paths

_NOTE_PREFIX = ".in-corso-"
_ANY_TOKEN = "[0-9a-f]" * 32


@contextmanager
def scratch_path(parent: Path, kind: str) -> Iterator[Path]:
    """A free, hidden name in `parent`. Whatever has that name when the block ends is deleted."""
    from filelock import FileLock

    token = uuid.uuid4().hex
    path, note = parent / f".{kind}-{token}", _note_of(token)
    with ExitStack() as cleanup:
        # The work itself does not need the data folder, so it goes on if there is none to write in.
        with suppress(OSError):
            if note.parent.is_dir():
                cleanup.callback(_remove, _lock_of(note))
                cleanup.enter_context(FileLock(_lock_of(note)))
                note.write_bytes(os.fsencode(path.absolute()))
        cleanup.callback(_discard, path, note)
        yield path


@contextmanager
def scratch_folder(parent: Path, kind: str) -> Iterator[Path]:
    """An empty folder in `parent` that only this user can read, deleted when the block ends."""
    parent.mkdir(parents=True, exist_ok=True)
    with scratch_path(parent, kind) as folder:
        folder.mkdir(mode=0o700)
        yield folder


def remove_abandoned() -> None:
    """Delete what killed processes left behind. Work that is still going on is not touched."""
    found = paths.data_dir().glob(f"{_NOTE_PREFIX}{_ANY_TOKEN}*")
    for token in {path.stem.removeprefix(_NOTE_PREFIX) for path in found}:
        with suppress(OSError):  # a lock that is held raises TimeoutError, which is one
            _remove_if_abandoned(token)


def _remove_if_abandoned(token: str) -> None:
    from filelock import FileLock

    note = _note_of(token)
    with FileLock(_lock_of(note), timeout=0):
        noted = os.fsdecode(note.read_bytes()) if note.exists() else ""
        # A note that was cut short names some folder above the scratch, which must not go.
        if noted.endswith(token):
            _discard(Path(noted), note)
        else:
            _remove(note)
    _remove(_lock_of(note))


def _discard(path: Path, note: Path) -> None:
    """The note stays until the scratch is seen to be gone: its disk may be unplugged just now."""
    _remove(path)
    with suppress(OSError):
        if path.parent.is_dir() and not path.exists():
            _remove(note)


def _note_of(token: str) -> Path:
    return paths.data_dir() / f"{_NOTE_PREFIX}{token}"


def _lock_of(note: Path) -> Path:
    return note.with_name(f"{note.name}.lock")


def _remove(path: Path) -> None:
    with suppress(OSError):
        if path.is_dir():
            shutil.rmtree(path)
        else:
            path.unlink()
