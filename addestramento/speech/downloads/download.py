"""Downloads that resume, and that appear under their name only once they are whole."""

import errno
import hashlib
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from filelock import FileLock, Timeout

from addestramento.errors import UserError

if TYPE_CHECKING:
    import httpx
    from rich.progress import Progress

DEFAULT_HUB = "https://huggingface.co"
# With no network the user should hear of it soon; a mirror that is still fetching the file
# itself can be silent for much longer.
CONNECT_TIMEOUT_S = 10.0
READ_TIMEOUT_S = 120.0
# A dropped connection is picked up again this many times before the user is told.
ATTEMPTS = 3


def hub_url(repo: str, file: str) -> str:
    """Where a file of a Hugging Face repository is; `HF_ENDPOINT` names a mirror."""
    hub = os.environ.get("HF_ENDPOINT") or DEFAULT_HUB
    return f"{hub.rstrip('/')}/{repo}/resolve/main/{file}"


def fetch(
    url: str, target: Path, *, label: str, sha256: str | None = None, span: range | None = None
) -> Path:
    """Download `url` to `target` unless it is there. `span` asks for those bytes alone."""
    if target.is_file():
        return target
    with exclusively(target, label=label):
        if not target.is_file():
            partial = target.with_name(target.name + ".part")
            _download(url, partial, label, span)
            _verify(partial, sha256, label)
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


def publish(partial: Path, target: Path) -> None:
    """Rename a finished file, once a power cut can no longer leave it half written."""
    with partial.open("r+b") as file:
        os.fsync(file.fileno())
    partial.replace(target)


def _download(url: str, partial: Path, label: str, span: range | None) -> None:
    import httpx

    timeout = httpx.Timeout(READ_TIMEOUT_S, connect=CONNECT_TIMEOUT_S)
    failure: Exception | None = None
    for _ in range(ATTEMPTS):
        try:
            with httpx.Client(follow_redirects=True, timeout=timeout) as client:
                if _resume(client, url, partial, label, span):
                    return
        except (
            httpx.ConnectError, httpx.ConnectTimeout, httpx.ProxyError,
            httpx.UnsupportedProtocol, httpx.InvalidURL,
        ) as error:  # fmt: skip
            raise UserError(
                f"{label}: non riesco a raggiungere {url}. Serve Internet solo per questo primo "
                "scaricamento: controlla la connessione, il proxy (HTTPS_PROXY) o il mirror "
                "(HF_ENDPOINT) e riprova."
            ) from error
        except httpx.RequestError as error:
            failure = error
    raise UserError(
        f"{label}: lo scaricamento si è interrotto. Controlla la connessione e ripeti il "
        "comando: riprenderà da dove si è fermato."
    ) from failure


def _resume(
    client: "httpx.Client", url: str, partial: Path, label: str, span: range | None
) -> bool:
    """Add what `partial` lacks, and say whether it is now whole."""
    received = partial.stat().st_size if partial.exists() else 0
    if span and received >= len(span):
        return True
    first = received + (span.start if span else 0)
    headers = {"Accept-Encoding": "identity"}
    if first or span:
        headers["Range"] = f"bytes={first}-{span.stop - 1 if span else ''}"
    with client.stream("GET", url, headers=headers) as response:
        if response.status_code == 416 and received:  # what we hold is not the start of this file
            partial.unlink()
            return False
        _require_a_file(response, url, label)
        # A server that ignores Range starts from byte 0.
        offset = first if response.status_code == 206 else 0
        if not span and not offset:
            received = first = 0
        size = len(span) if span else _final_size(response, received)
        with partial.open("ab" if received else "wb") as file, _progress() as progress:
            task = progress.add_task(label, total=size, completed=received)
            for chunk in response.iter_bytes():
                wanted = chunk[max(first - offset, 0) : span.stop - offset if span else None]
                offset += len(chunk)
                received += file.write(wanted)
                progress.update(task, completed=received)
                if span and offset >= span.stop:
                    break
    return size is None or received >= size


def _final_size(response: "httpx.Response", received: int) -> int | None:
    length = response.headers.get("Content-Length", "")
    return received + int(length) if length.isdigit() else None


def _require_a_file(response: "httpx.Response", url: str, label: str) -> None:
    if response.status_code not in (200, 206):
        raise UserError(
            f"{label}: il server ha risposto {response.status_code} per {url}. Riprova più "
            "tardi, oppure indica un mirror con HF_ENDPOINT."
        )
    if response.headers.get("Content-Type", "").startswith("text/html"):
        raise UserError(
            f"{label}: al posto del file è arrivata una pagina web. Se la rete chiede di "
            "accedere, fallo dal browser e riprova."
        )


def _verify(partial: Path, sha256: str | None, label: str) -> None:
    if sha256 is None:
        return
    with partial.open("rb") as file:
        found = hashlib.file_digest(file, "sha256").hexdigest()
    if found != sha256.lower():
        partial.unlink()
        raise UserError(
            f"{label}: il file scaricato è danneggiato o non è quello atteso, ed è stato "
            "scartato. Ripeti il comando; se succede ancora, controlla il proxy o HF_ENDPOINT."
        )


def _progress() -> "Progress":
    from rich import progress
    from rich.console import Console

    return progress.Progress(
        progress.TextColumn("{task.description}", markup=False),
        progress.BarColumn(),
        progress.DownloadColumn(),
        progress.TimeRemainingColumn(),
        console=Console(stderr=True),
        redirect_stdout=False,
    )
