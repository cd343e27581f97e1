"""Downloads that resume, and that appear under their name only once they are whole."""

import errno
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from filelock import FileLock, Timeout

from addestramento.errors import UserError
from addestramento.files.writing import publish
from addestramento.speech.downloads.hub import hub_url

__all__ = ["exclusively", "fetch", "hub_url", "publish"]


def fetch(
    url: str, target: Path, *, label: str, sha256: str | None = None, span: range | None = None
) -> Path:
    """Download `url` to `target` unless it is there. `span` asks for those bytes alone.

    A bar on standard error shows how far it is, unless the caller is `progress.watching`.
    """
    if target.is_file():
        return target
    # Imported late: httpx is slow to load, and most runs download nothing.
    from addestramento.speech.downloads.transfer import Transfer

    with exclusively(target, label=label):
        if not target.is_file():
            partial = target.with_name(target.name + ".part")
            Transfer(url, partial, label, sha256, span).run()
            publish(partial, target)
    return target


@contextmanager
def exclusively(target: Path, *, label: str) -> Iterator[None]:
    """Keep other processes away while `target` is made, and explain a disk that refuses it."""
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        lock = FileLock(target.with_name(target.name + ".lock"))
        try:
            lock.acquire(timeout=1)
        except Timeout:
            print(f"{label}: attendo che un altro processo finisca…", file=sys.stderr)
            lock.acquire()
        try:
            yield
        finally:
            lock.release()
    except OSError as error:
        cause = (
            f"il disco che contiene {target.parent} è pieno. Libera spazio"
            if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
            else f"non riesco a scrivere in {target.parent}. Controlla i permessi"
        )
        raise UserError(
            f"{label}: {cause}, oppure indica un'altra cartella con ADDESTRAMENTO_CACHE."
        ) from error
