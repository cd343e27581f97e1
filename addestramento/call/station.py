"""The trainee's end of a call, and the loop that runs a call to its end."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Protocol

from addestramento.call.dialogue import Call, Reply, Stage, Turn
from addestramento.call.dialogue.simulated import SimulatedTrainee
from addestramento.call.speaker import Recording, Speaker
from addestramento.judge.transcript import Transcript
from addestramento.speech.audio import Samples
from addestramento.speech.recognition import Listener, Recogniser

# Hands-free: the silence that ends a turn. A trainee may take this long to find their place.
PAUSE_IN_READ_BACK_S = 10.0
PAUSE_AT_END_S = 1.5
PAUSE_WHILE_WAITING_S = 3.0


@dataclass(frozen=True, slots=True)
class Exchange:
    turn: Turn
    heard: Samples | None  # None when typed


class Station(Protocol):
    @property
    def recogniser(self) -> Recogniser | None: ...

    def say(self, reply: Reply) -> Recording | None: ...

    def hear(self, call: Call) -> tuple[Transcript, Samples | None]: ...


def conduct(
    call: Call,
    station: Station,
    on_turn: Callable[[Exchange], None] = lambda _: None,
    on_reply: Callable[[Reply, Recording], None] = lambda _reply, _recording: None,
) -> None:
    """Each turn is handed over as soon as it is judged, so an interruption loses none."""
    while True:
        if recording := station.say(call.reply):
            on_reply(call.reply, recording)
        if call.done:
            return
        transcript, samples = station.hear(call)
        on_turn(Exchange(call.hear(transcript), samples))


def patience(call: Call, listener: Listener) -> Callable[[], float]:
    """For hands-free: how long a silence must be to end the turn, given the words so far."""
    known: dict[str, float] = {}

    def seconds() -> float:
        so_far = listener.so_far()
        if so_far.text not in known:
            more = call.expects_more(so_far)
            short = PAUSE_WHILE_WAITING_S if call.reply.stage is Stage.WAITING else PAUSE_AT_END_S
            known[so_far.text] = PAUSE_IN_READ_BACK_S if more else short
        return known[so_far.text]

    return seconds


class SimulatedStation:
    """A synthetic trainee, whose audio goes through the real recogniser."""

    def __init__(
        self,
        trainee: SimulatedTrainee,
        speaker: Speaker,
        recogniser: Recogniser,
        voice: str = "espeak+m3",
    ) -> None:
        self.recogniser: Recogniser = recogniser
        self._trainee, self._speaker, self._voice = trainee, speaker, voice

    def say(self, reply: Reply) -> Recording:
        return self._speaker.render(reply.phrases, reply.pace)

    def hear(self, call: Call) -> tuple[Transcript, Samples]:
        mouth = Speaker(call.dispatch.difficulty, self._voice, "pulita")
        samples = mouth.render(self._trainee.answer(), 1.0).samples
        return self.recogniser.transcribe(samples, call.dispatch.rules.english_digits), samples
