"""An output stream that stays open, and plays silence between utterances."""

import threading
import time
from collections.abc import Iterable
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
        self._stream = open_stream(device, self._supply, microphone=False)

    def close(self) -> None:
        self._stream.close()

    def play(self, chunks: Iterable[Samples]) -> None:
        """Returns when the last sample has been heard. An interruption silences it at once."""
        resampler = Resampler(SAMPLE_RATE, self._rate)
        try:
            for chunk in chunks:
                self._queue(resampler.feed(chunk), leaving_s=LEAD_S)
            self._queue(resampler.flush(), leaving_s=0)
            time.sleep(self._stream.latency)
        finally:
            with self._lock:
                self._waiting = silence(0)

    def _queue(self, samples: Samples, leaving_s: float) -> None:
        with self._lock:
            self._waiting = join([self._waiting, samples.clip(-1, 1)])
        while len(self._waiting) > leaving_s * self._rate:
            time.sleep(POLL_S)
            if self._watchdog.stalled():
                raise unplugged()

    def _supply(self, data: Samples, frames: int, _time: Any, _status: Any) -> None:
        self._watchdog.reset()
        with self._lock:
            block, self._waiting = self._waiting[:frames], self._waiting[frames:]
        data[: len(block)] = block[:, None]
        data[len(block) :] = 0
