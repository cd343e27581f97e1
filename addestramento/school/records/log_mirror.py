"""This machine's own note of the log's entries, kept outside the database.

Whoever can write to the database could cut the log short, or rewrite it with fresh digests.
Either shows against these notes.
"""

from contextlib import suppress
from pathlib import Path

# Where a transaction leaves the entries that it wrote, to be noted once it has committed.
PENDING = "log_head"
_DIGEST_LENGTH = 64


def file_of(home: Path, archive_id: str) -> Path:
    return home / f"registro-{archive_id}.sigilli"


def note(home: Path, archive_id: str, seq: int, digest: str) -> None:
    # The entry is safe in the database already: a full disk here must not undo the turn.
    with suppress(OSError):
        home.mkdir(parents=True, exist_ok=True)
        with file_of(home, archive_id).open("ab") as file:
            # The line starts with its break, so that one cut short does not spoil the next.
            file.write(f"\n{seq} {digest}".encode())


def noted(home: Path, archive_id: str) -> list[tuple[int, str]]:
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
