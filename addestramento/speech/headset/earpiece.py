"""An output stream that stays open, and plays silence between utterances."""

import threading
import time
from collections.abc import Callable, Iterable
from typing import Any

from addestramento.speech.audio import SAMPLE_RATE, Resampler, Samples, join, silence
from addestramento.speech.headset.devices import POLL_S, Device, Watchdog, open_stream, unplugged

# The next chunk is asked for when this much is left: soon enough to leave no gap, and late enough
# that what the caller shows for it keeps step with the sound.
LEAD_S = 0.3


class Earpiece:
    """Plays chunks of speech on one device, with no gap between them."""

    def __init__(self, device: Device) -> None:
        self._rate = device.rate
        self._watchdog = Watchdog()
        self._lock = threading.Lock()
        self._waiting = silence(0)
        self._supplied = 0  # samples given to the device since `play` began
        self._stream = open_stream(device, self._supply, microphone=False)

    def close(self) -> None:
        self._stream.close()

    def play(self, chunks: Iterable[Samples], cuts_in: Callable[[], bool]) -> float | None:
        """Play to the last sample, or until `cuts_in` holds: then, return the seconds heard.

        An exception silences it at once, too.
        """
        self._supplied = 0
        try:
            played_out = self._play_out(chunks, cuts_in)
        finally:
            with self._lock:
                self._waiting = silence(0)
        time.sleep(self._stream.latency)
        return None if played_out else self._supplied / self._rate

    def _play_out(self, chunks: Iterable[Samples], cuts_in: Callable[[], bool]) -> bool:
        resampler = Resampler(SAMPLE_RATE, self._rate)
        for chunk in chunks:
            if not self._queue(resampler.feed(chunk), LEAD_S, cuts_in):
                return False
        return self._queue(resampler.flush(), 0, cuts_in)

    def _queue(self, samples: Samples, leaving_s: float, cuts_in: Callable[[], bool]) -> bool:
        """Whether the queue ran down to `leaving_s` with nobody cutting in."""
        with self._lock:
            self._waiting = join([self._waiting, samples.clip(-1, 1)])
        while len(self._waiting) > leaving_s * self._rate:
            time.sleep(POLL_S)
            if self._watchdog.stalled():
                raise unplugged()
            if cuts_in():
                return False
        return True

    def _supply(self, data: Samples, frames: int, _time: Any, _status: Any) -> None:
        self._watchdog.reset()
        with self._lock:
            block, self._waiting = self._waiting[:frames], self._waiting[frames:]
            self._supplied += len(block)
        data[: len(block)] = block[:, None]
        data[len(block) :] = 0
