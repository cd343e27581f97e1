"""This machine's own copy of the log's digests, kept outside the database.

Whoever can write to the database could cut the log short, or rewrite it with fresh digests.
Either shows against this copy.
"""

from contextlib import suppress
from pathlib import Path

# Where a transaction leaves the entries that it wrote, to be mirrored once it has committed.
PENDING = "log_head"
_DIGEST_LENGTH = 64


def file_of(home: Path, archive_id: str) -> Path:
    """Where the mirror of one archive's log is kept."""
    return home / f"registro-{archive_id}.sigilli"


def append(home: Path, archive_id: str, seq: int, digest: str) -> None:
    """Add an entry whose transaction has committed."""
    # The entry is safe in the database already: a full disk here must not undo the turn.
    with suppress(OSError):
        home.mkdir(parents=True, exist_ok=True)
        with file_of(home, archive_id).open("ab") as file:
            # The line starts with its break, so that one cut short does not spoil the next.
            file.write(f"\n{seq} {digest}".encode())


def read(home: Path, archive_id: str) -> list[tuple[int, str]]:
    """Each entry's number and digest. A line that was cut short is skipped."""
    try:
        lines = file_of(home, archive_id).read_text("ascii", errors="replace").split("\n")
    except FileNotFoundError:
        return []
    pairs = (line.partition(" ") for line in lines)
    return [
        (int(seq), digest)
        for seq, _, digest in pairs
        if len(digest) == _DIGEST_LENGTH and seq.isdecimal()
    ]
