"""Rendered phrases on disk. A cache that cannot be read or written only costs time."""

import hashlib
import itertools
import os
import uuid
import zlib
from contextlib import suppress
from pathlib import Path

# Nearly two hours of speech.
MAX_BYTES = 200_000_000
# Measuring the folder costs more than an eSpeak phrase, so it is not done at each write.
PRUNE_EVERY = 50


class PhraseCache:
    """Bytes by key, shared by threads and processes; the least recently used go first."""

    def __init__(self, folder: Path, max_bytes: int = MAX_BYTES) -> None:
        self._folder = folder
        self._max_bytes = max_bytes
        self._writes = itertools.count()

    def get(self, key: str) -> bytes | None:
        """The stored bytes, or None if they are missing or damaged."""
        path = self._path(key)
        try:
            stored = path.read_bytes()
        except OSError:
            return None
        if len(stored) <= 4 or stored[:4] != _checksum(stored[4:]):
            return None
        with suppress(OSError):
            os.utime(path)
        return stored[4:]

    def put(self, key: str, data: bytes) -> None:
        partial = self._folder / f"{uuid.uuid4().hex}.part"
        with suppress(OSError):
            self._folder.mkdir(parents=True, exist_ok=True)
            try:
                partial.write_bytes(_checksum(data) + data)
                partial.replace(self._path(key))
            finally:
                partial.unlink(missing_ok=True)
            if next(self._writes) % PRUNE_EVERY == 0:
                self._prune()

    def _prune(self) -> None:
        entries = []
        for entry in os.scandir(self._folder):
            with suppress(OSError):
                entries.append((entry.stat().st_mtime_ns, entry.stat().st_size, entry.path))
        kept = 0
        for _, size, path in sorted(entries, reverse=True):
            kept += size
            if kept > self._max_bytes:
                with suppress(OSError):
                    Path(path).unlink()

    def _path(self, key: str) -> Path:
        return self._folder / hashlib.sha256(key.encode()).hexdigest()[:32]


def _checksum(data: bytes) -> bytes:
    return zlib.crc32(data).to_bytes(4)
