"""One spoken turn, recognised as it arrives, and the silence that ends it hands-free."""

from dataclasses import replace

from addestramento.call.dialogue import Call, Stage
from addestramento.call.station import TraineeInput
from addestramento.judge.transcript import Transcript
from addestramento.speech.audio import Samples, join
from addestramento.speech.headset.check import impairment_of
from addestramento.speech.recognition import Recogniser

# Hands-free: the silence that ends a turn. A trainee may take this long to find their place.
PAUSE_IN_READ_BACK_S = 10.0
PAUSE_AT_END_S = 1.5
PAUSE_WHILE_WAITING_S = 3.0


class SpokenTurn:
    """Takes a turn's audio block by block, from a microphone or from a socket."""

    def __init__(self, call: Call, recogniser: Recogniser) -> None:
        self._call = call
        self._recogniser = recogniser
        self._listener = recogniser.listen(call.dispatch.rules.english_digits)
        self._blocks: list[Samples] = []
        self._reheard_text = ""
        # It is asked for at every block, and working it out means collating the words so far.
        self._timeout_by_text: dict[str, float] = {}

    def feed(self, block: Samples) -> None:
        """Recognise the next block, which is at the recogniser's sample rate."""
        if len(block):
            self._blocks.append(block)
            self._listener.feed(block)
            self._rehear_early()

    def silence_timeout_s(self) -> float:
        """How long a silence must be to end the turn, given the words so far."""
        so_far = self._listener.so_far()
        if so_far.text not in self._timeout_by_text:
            self._timeout_by_text[so_far.text] = self._timeout_after(so_far)
        return self._timeout_by_text[so_far.text]

    def finish(self, *, lost_audio: bool = False, no_speech: bool = False) -> TraineeInput:
        """The whole turn. One with a gap in its audio is never held against the trainee."""
        transcript = self._reheard(self._listener.finish())
        audio = join(self._blocks)
        transcript = replace(transcript, degraded=lost_audio, impairment=impairment_of(audio))
        return TraineeInput(transcript, audio, self._recogniser, no_speech)

    def _rehear_early(self) -> None:
        """While the trainee goes on, so that only their last words are left for the end."""
        so_far = self._listener.so_far()
        if so_far.text != self._reheard_text:
            self._reheard_text = self._reheard(so_far).text

    def _reheard(self, blind: Transcript) -> Transcript:
        return self._listener.rehear(blind, self._call.claimed_words(blind))

    def _timeout_after(self, so_far: Transcript) -> float:
        if self._call.expects_more(so_far):
            return PAUSE_IN_READ_BACK_S
        if self._call.reply.stage is Stage.WAITING:
            return PAUSE_WHILE_WAITING_S
        return PAUSE_AT_END_S
