"""What starts and ends the trainee's turn."""

import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import AbstractContextManager, ExitStack, contextmanager, suppress
from dataclasses import dataclass
from typing import Protocol, Self

from addestramento.speech.audio import Samples, seconds
from addestramento.speech.headset.devices import POLL_S
from addestramento.speech.headset.endpointer import MAX_TURN_S, NO_SPEECH_S, Ending, Endpointer
from addestramento.speech.headset.keys import Keys, open_keys

# The last syllable is still in the air, or in the sound card, when the key is struck.
POST_ROLL_S = 0.3
# A terminal reports no release. A held key shows as repeats, which begin within a second, and
# its release as a gap in them.
FIRST_REPEAT_S = 1.2
REPEAT_GAP_S = 0.25

# Given each block of the turn, and an empty one while none comes.
EndingTest = Callable[[Samples], Ending | None]


class Recorder(Protocol):
    """The part of a microphone that a trigger controls."""

    def start(self) -> None: ...

    def stop(self) -> None: ...


class Trigger(Protocol):
    """A rule for when a turn begins and ends."""

    def turn(self, recorder: Recorder) -> AbstractContextManager[EndingTest]:
        """Starts the recorder when the turn begins, and tells when the turn is over."""


@dataclass(frozen=True, slots=True)
class HandsFree:
    """The turn starts at once, and ends after `silence_timeout_s()` seconds of silence."""

    silence_timeout_s: Callable[[], float]
    no_speech_s: float = NO_SPEECH_S
    max_s: float = MAX_TURN_S

    @contextmanager
    def turn(self, recorder: Recorder) -> Iterator[EndingTest]:
        recorder.start()
        yield Endpointer(self.silence_timeout_s, self.no_speech_s, self.max_s).feed


@dataclass(frozen=True, slots=True)
class Timed:
    """The turn starts at once and lasts a fixed time."""

    length_s: float

    @contextmanager
    def turn(self, recorder: Recorder) -> Iterator[EndingTest]:
        lengths: list[float] = []

        def ending(block: Samples) -> Ending | None:
            lengths.append(seconds(block))
            return Ending.TOO_LONG if sum(lengths) >= self.length_s else None

        recorder.start()
        yield ending


class PushToTalk:
    """A key starts the turn and a key ends it; or one key is held down throughout.

    The end of input ends a turn that has begun, and raises EOFError from one that has not.
    """

    _keys: Keys

    def __init__(self, max_s: float = MAX_TURN_S, descriptor: int = 0) -> None:
        self._max_s = max_s
        self._descriptor = descriptor
        self._exits = ExitStack()
        self._cut_in = self._offered = False

    def __enter__(self) -> Self:
        self._keys = self._exits.enter_context(open_keys(self._descriptor))
        return self

    def __exit__(self, *_: object) -> None:
        self._exits.close()

    def watch_for_interruption(self) -> Callable[[], bool]:
        """A test of whether the key has been pressed from now on. That press starts the turn."""
        self._cut_in = False
        self._keys.discard_pending()
        if self._keys.has_script():
            return lambda: False

        def cuts_in() -> bool:
            with suppress(EOFError):  # the turn will meet it again
                self._cut_in = self._cut_in or self._keys.pressed(0)
            return self._cut_in

        return cuts_in

    def offer_turn(self) -> None:
        """Drop the keys struck out of turn. Call it before any prompt, and no answer is lost."""
        if not (self._cut_in or self._offered):
            self._keys.discard_pending()
        self._offered = True

    @contextmanager
    def turn(self, recorder: Recorder) -> Iterator[EndingTest]:
        # Keys have their own thread, so that a busy recogniser does not move the turn's ends.
        self.offer_turn()
        begun, self._cut_in, self._offered = self._cut_in, False, False
        over = threading.Event()
        with ThreadPoolExecutor(1, thread_name_prefix="keys") as thread:
            watch = thread.submit(self._watch, recorder, over, begun)
            try:
                yield lambda _block: watch.result() if watch.done() else None
            finally:
                over.set()

    def _watch(self, recorder: Recorder, over: threading.Event, begun: bool) -> Ending:
        if not begun and not self._await_key(over, float("inf")):
            return Ending.NO_SPEECH
        recorder.start()
        started, ending = time.monotonic(), Ending.KEY
        with suppress(EOFError):
            pressed = self._await_key(over, started + self._max_s)
            came_soon = time.monotonic() - started < FIRST_REPEAT_S
            is_auto_repeat = pressed and self._keys.can_be_held and came_soon
            if is_auto_repeat:
                pressed = self._await_release(over, started + self._max_s)
            ending = Ending.KEY if pressed else Ending.TOO_LONG
        over.wait(POST_ROLL_S)
        recorder.stop()
        return ending

    def _await_key(self, over: threading.Event, deadline: float) -> bool:
        while not over.is_set() and time.monotonic() < deadline:
            if self._keys.pressed(POLL_S):
                return True
        return False

    def _await_release(self, over: threading.Event, deadline: float) -> bool:
        while not over.is_set() and time.monotonic() < deadline:
            if not self._keys.pressed(REPEAT_GAP_S):
                return True
        return False
