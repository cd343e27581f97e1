"""One file's bytes, brought whole over a network that cuts connections and turns requests away."""

import hashlib
import random
import sys
from dataclasses import dataclass
from math import ceil
from pathlib import Path
from time import sleep

import httpx

from addestramento.errors import UserError
from addestramento.speech.downloads import failures, hub
from addestramento.speech.downloads.failures import Absent, Failure, Transient, Unreachable
from addestramento.speech.downloads.network import Route
from addestramento.speech.downloads.progress import Progress, Watcher, reporter

# The pauses after failures in a row; one more ends the download. New bytes start the count again.
BACK_OFF_S = (1, 2, 4, 8)
# The hub counts requests over five minutes. A longer wait is left to the user.
LONGEST_WAIT_S = 300


@dataclass(slots=True)
class Transfer:
    """Fills `partial`, from where an earlier attempt or run left it."""

    url: str
    partial: Path
    label: str
    sha256: str | None
    span: range | None

    def run(self) -> None:
        """Return once `partial` is whole and has its digest, or raise UserError."""
        with reporter() as report:
            report(Progress(self.label, self._received(), len(self.span) if self.span else None))
            try:
                self._download_and_verify(report)
            except (Failure, UserError) as failure:
                raise UserError(f"{self.label}: {failure}") from failure

    def _download_and_verify(self, report: Watcher) -> None:
        # What an earlier run left may be of another file: then the server gets a clean try.
        for _ in range(2 if self._received() else 1):
            try:
                self._download(report)
            except Absent:
                if hub.unpinned(self.url) == self.url:
                    raise
                self.url = hub.unpinned(self.url)
                self._download(report)
            if self._has_its_digest():
                return
            self.partial.unlink()
        raise Failure(failures.CHANGED)

    def _download(self, report: Watcher) -> None:
        furthest, pauses, was_reached = self._received(), list(BACK_OFF_S), False
        while True:
            try:
                return self._attempt(report)
            except Transient as failure:
                # A network that was never there is not waited for; one that drops out is.
                if isinstance(failure, Unreachable) and not was_reached:
                    raise
                was_reached = True
                if self._received() > furthest:
                    furthest, pauses = self._received(), list(BACK_OFF_S)
                elif pauses:
                    self._pause(failure, pauses.pop(0))
                else:
                    raise

    def _pause(self, failure: Transient, back_off_s: float) -> None:
        if failure.wait_s > LONGEST_WAIT_S:
            minutes = ceil(min(failure.wait_s, 1e9) / 60)
            raise Failure(f"{failure} Il server chiede di attendere {minutes} minuti.")
        # With jitter, so that a classroom's computers do not all come back at once.
        wait_s = max(failure.wait_s, back_off_s) + random.uniform(0, back_off_s / 4)
        print(f"{self.label}: il file non arriva, riprovo tra {wait_s:.0f} s…", file=sys.stderr)
        sleep(wait_s)

    def _attempt(self, report: Watcher) -> None:
        if self.span and self._received() >= len(self.span):
            return
        route = Route()
        try:
            with route.client() as client, client.stream(
                "GET", self.url, headers=self._headers()
            ) as response:  # fmt: skip
                self._check_range(response)
                if failure := failures.of_response(response, route):
                    raise failure
                self._receive(response, report)
        except failures.NETWORK_ERRORS as error:
            raise failures.of_error(error, route) from error

    def _headers(self) -> dict[str, str]:
        headers = {"Accept-Encoding": "identity", **hub.credentials(self.url)}
        if self.span:
            headers["Range"] = f"bytes={self._next_byte()}-{self.span.stop - 1}"
        elif self._received():
            headers["Range"] = f"bytes={self._next_byte()}-"
        return headers

    def _check_range(self, response: httpx.Response) -> None:
        """416 says that the file ends before the byte that was asked for."""
        if response.status_code != 416:
            return
        self.partial.unlink(missing_ok=True)
        if self.span:
            raise Failure(failures.CHANGED)
        raise Transient(failures.INTERRUPTED)

    def _receive(self, response: httpx.Response, report: Watcher) -> None:
        # A server that ignores Range starts from byte 0.
        position = self._next_byte() if response.status_code == 206 else 0
        if not self.span and not position:
            self.partial.write_bytes(b"")
        received, first = self._received(), self._next_byte()
        total = len(self.span) if self.span else _final_size(response, received)
        with self.partial.open("ab") as file:
            for chunk in response.iter_bytes():
                wanted = chunk[max(first - position, 0) :]
                position += len(chunk)
                received += file.write(wanted[: total - received] if total else wanted)
                report(Progress(self.label, received, total))
                if received == total:
                    return
        if not total:
            return
        is_whole_file = response.status_code == 200 and _final_size(response, 0) == position
        if is_whole_file:  # and yet it ends before the span does
            self.partial.unlink()
            raise Failure(failures.CHANGED)
        raise Transient(failures.INTERRUPTED)

    def _has_its_digest(self) -> bool:
        if self.sha256 is None:
            return True
        with self.partial.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest() == self.sha256.lower()

    def _received(self) -> int:
        return self.partial.stat().st_size if self.partial.exists() else 0

    def _next_byte(self) -> int:
        return self._received() + (self.span.start if self.span else 0)


def _final_size(response: httpx.Response, received: int) -> int | None:
    length = response.headers.get("Content-Length", "")
    return received + int(length) if length.isdecimal() else None
