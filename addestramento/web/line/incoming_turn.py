"""The audio of one turn as a browser sends it. The methods run on the engine's threads, in turn."""

from addestramento.call.dialogue import Call
from addestramento.call.listening import SpokenTurn
from addestramento.call.station import TraineeInput
from addestramento.speech.audio import Resampler, from_pcm
from addestramento.speech.headset.endpointer import MAX_TURN_S, Ending, Endpointer
from addestramento.speech.recognition import Recogniser
from addestramento.web.line.wire import End, Start

# Audio goes to the engine in pieces of this length: shorter ones cost more in hand-overs than
# they save in waiting.
PIECE_S = 0.25
_BYTES_PER_SAMPLE = 2


class IncomingTurn:
    """Gathers and resamples the browser's blocks, and notices when the turn should end."""

    def __init__(self, start: Start, call: Call, recogniser: Recogniser) -> None:
        self._rate = start.rate
        self._resampler = Resampler(start.rate)
        self._turn = SpokenTurn(call, recogniser)
        self._endpointer = Endpointer(self._turn.silence_timeout_s) if start.hands_free else None
        self._pending = bytearray()
        self._received = 0  # samples, at the browser's rate
        self.ending: Ending | None = None

    def add(self, pcm: bytes) -> bool:
        """Queue a block, and tell whether there is now enough to be worth `recognise`."""
        self._received += len(pcm) // _BYTES_PER_SAMPLE
        self._pending += pcm
        return len(self._pending) >= _BYTES_PER_SAMPLE * PIECE_S * self._rate

    def recognise(self) -> None:
        """Recognise what is queued, and bring `ending` up to date."""
        block = self._resampler.feed(from_pcm(bytes(self._pending)))
        self._pending.clear()
        self._turn.feed(block)
        if self._received > MAX_TURN_S * self._rate:
            self.ending = Ending.TOO_LONG
        elif self._endpointer and not self.ending:
            self.ending = self._endpointer.feed(block)

    def finish(self, end: End | None) -> TraineeInput:
        """The whole turn. `end` is None when it was cut off before the browser ended it."""
        no_speech = end is not None and self.ending is Ending.NO_SPEECH
        self.recognise()
        self._turn.feed(self._resampler.flush())
        complete = end is not None and not end.lost and end.samples == self._received
        lost_audio = not complete or self.ending is Ending.TOO_LONG
        return self._turn.finish(lost_audio=lost_audio, no_speech=no_speech)
