"""Key presses from a terminal, or lines from a pipe, each awaited for a bounded time."""

import os
import queue
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Protocol

# Time enough for a thread to read a line that is in the pipe already.
_READ_AHEAD_S = 0.2


class Keys(Protocol):
    """A source of key presses for push-to-talk."""

    @property
    def can_be_held(self) -> bool:
        """Whether a key that is held down repeats."""

    def pressed(self, timeout_s: float) -> bool:
        """Whether a key came in time. Raises EOFError when none can come any more."""

    def discard_pending(self) -> None:
        """Drops the keys that were struck out of turn."""

    def has_script(self) -> bool:
        """Whether keys are waiting that were sent ahead, for the turns to come."""


class PipedLines:
    """A line counts as a key. Lines sent early are a script, and are kept."""

    can_be_held = False

    def __init__(self, descriptor: int) -> None:
        self._descriptor = descriptor
        self._lines: queue.SimpleQueue[bool] = queue.SimpleQueue()
        self._line_read = threading.Event()
        self._reading = False

    def pressed(self, timeout_s: float) -> bool:
        self._read_ahead()
        try:
            whole = self._lines.get(timeout=timeout_s)
        except queue.Empty:
            return False
        self._reading = False
        if not whole:
            raise EOFError
        return True

    def discard_pending(self) -> None:
        return

    def has_script(self) -> bool:
        # A pipe that has ended counts too: it is for the turn to find that out.
        self._read_ahead()
        return self._line_read.wait(_READ_AHEAD_S)

    def _read_ahead(self) -> None:
        # A thread, because Windows cannot wait on a pipe with a time limit.
        if not self._reading:
            self._reading = True
            self._line_read.clear()
            threading.Thread(target=self._read_line, daemon=True).start()

    def _read_line(self) -> None:
        byte = b""
        with suppress(OSError):
            while (byte := os.read(self._descriptor, 1)) not in (b"", b"\n"):
                continue
        self._line_read.set()
        self._lines.put(byte == b"\n")


class TerminalKeys:
    """Any key of a terminal, without waiting for Enter."""

    can_be_held = True

    def __init__(self, descriptor: int) -> None:
        self._descriptor = descriptor

    def pressed(self, timeout_s: float) -> bool:
        # All that is waiting counts as one press: an arrow or a pedal sends several characters.
        if sys.platform == "win32":
            import msvcrt

            deadline = time.monotonic() + timeout_s
            while not msvcrt.kbhit() and time.monotonic() < deadline:
                time.sleep(0.01)
            pressed = bool(msvcrt.kbhit())
            while msvcrt.kbhit():
                msvcrt.getwch()
            return pressed
        else:
            import select

            if not select.select([self._descriptor], [], [], timeout_s)[0]:
                return False
            with suppress(OSError):
                if os.read(self._descriptor, 4096) not in (b"", b"\x04"):
                    return True
            raise EOFError

    def discard_pending(self) -> None:
        self.pressed(0)

    def has_script(self) -> bool:
        return False


def line_is_typed(descriptor: int = 0) -> bool:
    """Whether a terminal has a line to read, which is left there. On Windows, any key."""
    if sys.platform == "win32":
        import msvcrt

        return bool(msvcrt.kbhit())
    else:
        import select

        return bool(select.select([descriptor], [], [], 0)[0])


@contextmanager
def open_keys(descriptor: int) -> Iterator[Keys]:
    """A terminal gives each key at once and unechoed, and is put back as it was."""
    if not os.isatty(descriptor):
        yield PipedLines(descriptor)
    elif sys.platform == "win32":
        yield TerminalKeys(descriptor)
    else:
        import termios
        import tty

        before = termios.tcgetattr(descriptor)
        tty.setcbreak(descriptor)
        try:
            yield TerminalKeys(descriptor)
        finally:
            with suppress(termios.error):  # the terminal may have been closed
                termios.tcsetattr(descriptor, termios.TCSAFLUSH, before)
