"""What a front end gives the runner: the trainee's end of the line, as input and display."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Protocol

from addestramento.call.dialogue import Call, Reply
from addestramento.call.speaker import SpokenPhrase
from addestramento.judge import Outcome
from addestramento.judge.transcript import Transcript
from addestramento.speech.audio import Samples
from addestramento.speech.recognition import Recogniser


@dataclass(frozen=True, slots=True)
class Prompt:
    """The offer of a turn to the trainee."""

    call: Call
    number: int
    hint: str  # empty where no help is given
    timeout_s: float | None  # for the turn to begin; None waits for ever


@dataclass(frozen=True, slots=True)
class TraineeInput:
    """What the trainee said or typed, before the dialogue has seen it."""

    transcript: Transcript
    samples: Samples | None = None  # None when typed
    recogniser: Recogniser | None = None  # None when typed
    no_speech: bool = False  # hands-free listening gave up with nobody speaking
    # How much of the reply had been played when the trainee cut in. None if they heard it out.
    interrupted_s: float | None = None


@dataclass(frozen=True, slots=True)
class Feedback:
    """What the trainee may be shown of a turn."""

    text: str
    outcome: Outcome | None  # None for a turn that was not scored, such as a request


class Station(Protocol):
    """A trainee who has a thread to themselves, as at a terminal."""

    def say(self, reply: Reply) -> Sequence[SpokenPhrase]:
        """Play the reply, and return the phrases played: none if it was only shown as text.

        If the trainee cuts in, it stops, and the input that `hear` gives next says when.
        """

    def hear(self, prompt: Prompt) -> TraineeInput | None:
        """Take one turn. None if the prompt's timeout passed before it began."""

    def acknowledge(self, feedback: Feedback | None) -> None:
        """The turn has been judged and stored. There is no feedback where no help is given."""


class AsyncStation(Protocol):
    """A `Station` that shares an event loop with other calls, and so must never block."""

    async def say(self, reply: Reply) -> Sequence[SpokenPhrase]: ...

    async def hear(self, prompt: Prompt) -> TraineeInput | None: ...

    async def acknowledge(self, feedback: Feedback | None) -> None: ...
