"""An input stream that stays open, and keeps what comes between `start` and `stop`."""

import threading
import time
from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np

from addestramento.speech.audio import Samples, join
from addestramento.speech.audio.levels import FLOOR_DB, level_db
from addestramento.speech.headset.devices import BLOCK_S, Device, Watchdog, open_stream

# People start to speak as they press the key, or just before.
PRE_ROLL_S = 0.5
# After playing, the microphone stays muted while the room's echo dies and its own buffer empties.
# Any longer would cut into a prompt answer.
ECHO_TAIL_S = 0.25


class Microphone:
    """The sound card's thread only appends, so a slow consumer delays audio and never loses it."""

    def __init__(self, device: Device) -> None:
        self.rate = device.rate
        self.watchdog = Watchdog()
        self.recording = False
        self.overflowed = False
        self._lock = threading.Lock()
        self._muted = False
        self._pre_roll: deque[Samples] = deque(maxlen=round(PRE_ROLL_S / BLOCK_S))
        self._kept: list[Samples] = []
        self._stream = open_stream(device, self._capture, microphone=True)

    def close(self) -> None:
        self._stream.close()

    @contextmanager
    def muted(self) -> Iterator[None]:
        """Discard the input while the earpiece plays, and until its echo has died."""
        with self._lock:
            self._muted = True
            self._pre_roll.clear()
        try:
            yield
            time.sleep(ECHO_TAIL_S)
        finally:
            self._muted = False

    def start(self) -> None:
        """Begin to record, from `PRE_ROLL_S` ago, unless it has begun."""
        with self._lock:
            if self.recording:
                return
            self._kept = list(self._pre_roll)
            self.recording, self.overflowed = True, False

    def stop(self) -> None:
        with self._lock:
            if self.recording:
                self._pre_roll.clear()
            self.recording = False

    def drain(self) -> Samples:
        """What has been kept since the last call, at the device's rate."""
        with self._lock:
            kept, self._kept = self._kept, []
        return join(kept)

    def level_db(self) -> float:
        """The level of the last few blocks, for a meter."""
        with self._lock:
            latest = list(self._pre_roll)[-3:]
        return max(map(level_db, latest), default=FLOOR_DB)

    def _capture(self, data: Samples, _frames: int, _time: Any, status: Any) -> None:
        self.watchdog.reset()
        block = np.nan_to_num(data.mean(axis=1))
        with self._lock:
            if self._muted:
                return
            self._pre_roll.append(block)
            if self.recording:
                self._kept.append(block)
                self.overflowed |= bool(status.input_overflow)
