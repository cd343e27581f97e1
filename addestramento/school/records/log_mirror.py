"""This machine's own copy of the log's digests, kept outside the database.

Whoever can write to the database could cut the log short, or rewrite it with fresh digests.
Either shows against this copy. A mirror is named after the archive's id, which is in the database
too, so it also says which database it was written for.
"""

from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

# Where a transaction leaves the entries that it wrote, to be mirrored once it has committed.
PENDING = "log_head"
_DIGEST_LENGTH = 64
_PREFIX, _SUFFIX = "registro-", ".sigilli"
_OWNER = "archivio"


@dataclass(frozen=True, slots=True)
class Mirror:
    """What this machine noted of the log of one archive."""

    path: Path
    archive_id: str
    database: str  # whose it is; empty if it does not say, or that database was made anew
    entries: tuple[tuple[int, str], ...]  # each one's number and digest


def file_of(home: Path, archive_id: str) -> Path:
    """Where the mirror of one archive's log is kept."""
    return home / f"{_PREFIX}{archive_id}{_SUFFIX}"


def append(home: Path, database: str, archive_id: str, seq: int, digest: str) -> None:
    """Add an entry whose transaction has committed."""
    # The entry is safe in the database already: a full disk here must not undo the turn.
    with suppress(OSError, ValueError):
        home.mkdir(parents=True, exist_ok=True)
        with file_of(home, archive_id).open("ab") as file:
            owner = "" if file.tell() else f"\n{_OWNER} {database}"
            # The line starts with its break, so that one cut short does not spoil the next.
            file.write(f"{owner}\n{seq} {digest}".encode())


def disown(home: Path, database: str, archive_id: str) -> None:
    """Note that a database was made anew, so the mirrors of earlier ids are no longer its own."""
    for mirror in read_all(home):
        if mirror.database == database and mirror.archive_id != archive_id:
            with suppress(OSError), mirror.path.open("ab") as file:
                file.write(f"\n{_OWNER} ".encode())


def read_all(home: Path) -> list[Mirror]:
    """Every mirror in the folder, whichever archive it is of."""
    return [_read(path) for path in sorted(home.glob(f"{_PREFIX}*{_SUFFIX}"))]


def _read(path: Path) -> Mirror:
    """A line that was cut short is skipped."""
    database, entries = "", []
    for line in path.read_text("utf-8", errors="replace").split("\n"):
        key, _, value = line.partition(" ")
        if key == _OWNER:
            database = value
        elif key.isdecimal() and len(value) == _DIGEST_LENGTH:
            entries.append((int(key), value))
    return Mirror(path, path.stem.removeprefix(_PREFIX), database, tuple(entries))
