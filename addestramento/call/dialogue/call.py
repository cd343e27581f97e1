"""The course of a call: each turn is read, then answered or judged."""

from abc import abstractmethod

from addestramento.call.dialogue.attempt import Attempt
from addestramento.call.dialogue.common.answering import Answering
from addestramento.call.dialogue.common.listening import Listening
from addestramento.call.dialogue.identity.misdirection import Misdirection
from addestramento.call.dialogue.identity.opening import Progress
from addestramento.call.dialogue.interruption import Interruption
from addestramento.call.dialogue.model import (
    CallOptions,
    Intent,
    Reply,
    Stage,
    Turn,
)
from addestramento.call.dialogue.replay import goes_on_alike, progress_then
from addestramento.call.dialogue.turn_reader import Reading
from addestramento.call.dialogue.utterance import Utterance
from addestramento.italian.lexicon import Lexicon
from addestramento.judge.transcript import Transcript
from addestramento.paperwork.dispatch import Dispatch, Phrase


class Call(Listening, Answering):
    """One dispatch's conversation. `reply` is what the simulator says now; `hear` moves it on."""

    def __init__(self, dispatch: Dispatch, lexicon: Lexicon, options: CallOptions) -> None:
        super().__init__(dispatch, lexicon, options)
        self._prepare()
        formal = options.identification and self._whole and bool(dispatch.confirmation)
        self.opening = self.reply = self._greet() if formal else self._begin([])
        self.awaited = self.reply

    @property
    def misdirection(self) -> Misdirection | None:
        """What the transmitter gets wrong in calling the train, if anything."""
        return self._opening.misdirection

    @property
    def has_dropout(self) -> bool:
        """Whether some of the dictation was lost on the line, and has yet to be asked for."""
        return False

    @property
    def example(self) -> list[Phrase]:
        """The words that a procedure of the scenario wants next, if it wants any."""
        return []

    def hear(self, transcript: Transcript, interrupted_at: int | None = None) -> Turn:
        """Take the trainee's turn, judge it if it ends an attempt, and choose the reply.

        `interrupted_at` is the phrase of the last reply at which the trainee cut in.
        """
        if self.done:
            raise ValueError("the call is closed")
        said, stage = Utterance(transcript, self.dispatch, self.lexicon), self.awaited.stage
        self._verdict, self._said_in, self._steps = None, {}, []
        if stage is Stage.IDENTIFICATION:
            said = self._after_own_opening(said)
        if interrupted_at is not None:
            self._interruption = Interruption.of(
                self.opening, self.turns, interrupted_at, self.lexicon
            )
            self._limits.note_interruption(self._interruption.phrases_left)
        reading = self._as_interruption(said, self._reading_of(said))
        if reading.restarts:
            self.attempt = Attempt()
            self._limits.note_restart()
        if reading.stretch:
            self.attempt.add(self._turn, reading.stretch)
        attempt = tuple(self.attempt.turns)
        if reading.aside:
            self.reply = self._on_aside(reading.aside, reading)
        else:
            self._limits.note_scored_turn()
            identifies = self.awaited.stage is Stage.IDENTIFICATION
            self.reply = self._on_identification(said) if identifies else self._on_turn(said)
            self.awaited = self.reply
        if not self._keeps_rest_for_later(reading):
            self._interruption = None
        intent = reading.aside.intent if reading.aside else Intent.ATTEMPT
        request = intent.value if intent.is_repetition or intent is Intent.WAIT else None
        turn = Turn(
            self._turn, stage, transcript, self._verdict, request, self.reply,
            intent, attempt, self._said_in, tuple(self._steps), interrupted_at,
        )  # fmt: skip
        self.turns.append(turn)
        return turn

    def replay(self, turn: Turn) -> bool:
        """Take a stored turn with the verdict that it was given, which no later judge may change.

        False if the call does not go on from it as it did then.
        """
        self._replayed = turn
        try:
            again = self.hear(turn.transcript, turn.interrupted_at)
        finally:
            self._replayed = None
        if not goes_on_alike(again, turn):
            return False
        self.turns[-1], self.reply = turn, turn.reply
        return True

    def _on_identification(self, said: Utterance, *, is_last: bool = False) -> Reply:
        progress = self._opening.hear(said, is_last=is_last)
        if self._replayed:
            progress = progress_then(self._replayed, progress, said, self.lexicon)
        for verdict in progress.steps:
            self._record_step(verdict)
        lead = self._after_opening(progress)
        if progress.question:
            return self._say(lead + self._line(progress.question), Stage.IDENTIFICATION)
        return self._begin(lead)

    # What each role does in its own way.

    @abstractmethod
    def _prepare(self) -> None: ...

    @abstractmethod
    def _greet(self) -> Reply: ...

    @abstractmethod
    def _begin(self, lead: list[Phrase]) -> Reply: ...

    @abstractmethod
    def _on_turn(self, said: Utterance) -> Reply: ...

    def _after_own_opening(self, said: Utterance) -> Utterance:
        """The rest of a turn that both identifies and goes on to the dispatch."""
        return said

    def _after_opening(self, progress: Progress) -> list[Phrase]:
        """What is said first in answer to an identification."""
        return []

    def _keeps_rest_for_later(self, reading: Reading) -> bool:
        """Whether the reply leaves unsaid what an interruption cut off."""
        return self.reply.stage is Stage.WAITING
