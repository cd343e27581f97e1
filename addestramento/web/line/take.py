"""One spoken turn, recognised as it arrives. Its methods run on the engine's threads, in order."""

from dataclasses import replace
from typing import TYPE_CHECKING

from addestramento.call.dialogue import Call
from addestramento.call.station import patience
from addestramento.judge.transcript import Transcript
from addestramento.speech.audio import Resampler, Samples, from_pcm, join
from addestramento.speech.headset.endpointer import MAX_TURN_S, Ending, Endpointer
from addestramento.web.line.wire import Start

if TYPE_CHECKING:
    from addestramento.speech.recognition import Recogniser

# Audio goes to the engine in pieces of this length: shorter ones cost more in hand-overs than
# they save in waiting.
PIECE_S = 0.25
# Hands-free, a take with nobody speaking is thrown away and begun again after this long.
NOBODY_S = 120.0


class IncomingTurn:
    def __init__(self, start: Start, call: Call, recogniser: "Recogniser") -> None:
        self._rate = start.rate
        self._resampler = Resampler(start.rate)
        self._listener = recogniser.listen(english_digits=call.dispatch.rules.english_digits)
        silence = patience(call, self._listener)
        self._endpointer = Endpointer(silence, NOBODY_S) if start.hands_free else None
        self._pending = bytearray()
        self._heard: list[Samples] = []
        self.received = 0  # samples, at the browser's rate
        self.ending: Ending | None = None

    def add(self, pcm: bytes) -> bool:
        """Whether there is now enough to be worth `recognise`."""
        self.received += len(pcm) // 2
        if self.ending is not Ending.TOO_LONG:
            self._pending += pcm
        return len(self._pending) >= 2 * PIECE_S * self._rate

    def recognise(self) -> None:
        block = self._resampler.feed(from_pcm(bytes(self._pending)))
        self._pending.clear()
        self._hear(block)
        if self.received > MAX_TURN_S * self._rate:
            self.ending = Ending.TOO_LONG
        elif self._endpointer and not self.ending:
            self.ending = self._endpointer.feed(block)

    def finish(self, lost: bool) -> tuple[Transcript, Samples]:
        self.recognise()
        self._hear(self._resampler.flush())
        transcript = self._listener.finish()
        if lost or self.ending is Ending.TOO_LONG:
            transcript = replace(transcript, degraded=True)
        return transcript, join(self._heard)

    def _hear(self, block: Samples) -> None:
        if len(block):
            self._heard.append(block)
            self._listener.feed(block)
