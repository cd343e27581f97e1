"""Speaker and microphone together, used in turn as on a radio."""

import threading
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass
from typing import Self

from addestramento.errors import UserError
from addestramento.speech.audio import Resampler, Samples, join
from addestramento.speech.headset import devices
from addestramento.speech.headset.earpiece import Earpiece
from addestramento.speech.headset.endpointer import Ending
from addestramento.speech.headset.microphone import Microphone
from addestramento.speech.headset.triggers import Trigger


@dataclass(frozen=True, slots=True)
class RecordedTurn:
    """One turn of the trainee. With `lost_audio` it has gaps, and must not be held against them."""

    samples: Samples
    lost_audio: bool
    ending: Ending = Ending.KEY


class Headset:
    """Opens its devices for the length of a `with`. With `microphone=False` it only plays."""

    def __init__(
        self,
        input_device: str | int | None = None,
        output_device: str | int | None = None,
        *,
        microphone: bool = True,
    ) -> None:
        self._input = input_device
        self._output = output_device
        self._wants_microphone = microphone
        self._microphone: Microphone | None = None
        self._speaker: Earpiece | None = None

    def __enter__(self) -> Self:
        self._open()
        return self

    def __exit__(self, *_: object) -> None:
        self._close()

    def play(
        self, chunks: Iterable[Samples], cuts_in: Callable[[], bool] = lambda: False
    ) -> float | None:
        """Returns when all has been heard. None of it reaches a recording, or the pre-roll.

        If `cuts_in` holds first, it stops and returns the seconds heard. The trainee is speaking
        already, so their turn is recorded from then on, however late `listen` is called.
        """
        speaker = self._ready()
        try:
            with self._microphone.muted() if self._microphone else nullcontext():
                heard_s = speaker.play(chunks, cuts_in)
        except UserError:
            self._close()  # so that trying again looks for the headset afresh
            raise
        if heard_s is not None and self._microphone:
            self._microphone.start()
        return heard_s

    def listen(
        self,
        trigger: Trigger,
        on_audio: Callable[[Samples], None] = lambda _block: None,
        on_level: Callable[[float], None] = lambda _db: None,
    ) -> RecordedTurn:
        """One turn. `on_audio` runs in this thread, and the slower it is the longer its blocks.

        The trigger sees a block only after `on_audio` has, so its silence timeout is current.
        `on_level` gets dB below full scale, from another thread.
        """
        self._ready()
        microphone = self._microphone
        if microphone is None:
            raise RuntimeError("this headset was opened without its microphone")
        resampler = Resampler(microphone.rate)
        blocks: list[Samples] = []

        def deliver(block: Samples) -> Samples:
            if len(block):
                blocks.append(block)
                on_audio(block)
            return block

        ending = None
        try:
            with trigger.turn(microphone) as ends, _metering(microphone, on_level):
                while ending is None:
                    time.sleep(devices.POLL_S)
                    ending = ends(deliver(resampler.feed(microphone.drain())))
                    if ending is None and microphone.watchdog.stalled():
                        ending = Ending.DEVICE_LOST
        finally:
            microphone.stop()
            rest = microphone.drain()
        deliver(join([resampler.feed(rest), resampler.flush()]))
        if ending is Ending.DEVICE_LOST:
            self._close()
        lost_audio = microphone.overflowed or ending is Ending.DEVICE_LOST
        return RecordedTurn(join(blocks), lost_audio, ending)

    def _ready(self) -> Earpiece:
        """After a headset was lost, the next use looks for it again."""
        if self._speaker is None:
            devices.rescan()
            return self._open()
        return self._speaker

    def _open(self) -> Earpiece:
        present = devices.list_devices()
        try:
            if self._wants_microphone:
                self._microphone = Microphone(devices.choose(present, self._input, microphone=True))
            self._speaker = Earpiece(devices.choose(present, self._output, microphone=False))
        except BaseException:
            self._close()
            raise
        return self._speaker

    def _close(self) -> None:
        for end in (self._microphone, self._speaker):
            if end:
                end.close()
        self._microphone = self._speaker = None


@contextmanager
def _metering(microphone: Microphone, on_level: Callable[[float], None]) -> Iterator[None]:
    over = threading.Event()

    def report() -> None:
        while not over.wait(devices.POLL_S):
            if microphone.recording:
                on_level(microphone.level_db())

    thread = threading.Thread(target=report, name="meter", daemon=True)
    thread.start()
    try:
        yield
    finally:
        over.set()
        thread.join()
