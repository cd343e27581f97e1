"""What a turn is, given what the call awaits: some of an attempt, an answer or an aside."""

from abc import abstractmethod

from addestramento.call.dialogue.asides import Aside, read_aside
from addestramento.call.dialogue.common.state import CallState
from addestramento.call.dialogue.model import (
    Intent,
    Stage,
)
from addestramento.call.dialogue.replay import released_reading
from addestramento.call.dialogue.stretches import AttemptSoFar
from addestramento.call.dialogue.turn_reader import Reading, TurnReader
from addestramento.call.dialogue.utterance import Utterance
from addestramento.judge.coverage import coverage
from addestramento.judge.transcript import Transcript


class Listening(CallState):
    """Reads a turn. It neither scores nor answers it."""

    def expects_more(self, so_far: Transcript) -> bool:
        """Whether a pause here is more likely a breath than the end of the turn."""
        said = Utterance(so_far, self.dispatch, self.lexicon)
        if said.ends_with("passo", "chiudo"):
            return False
        if said.silent or said.ends_with("errore", "ripeto", "scusa"):
            return True
        if not self._wants_dispatch:
            return self.awaited.stage is Stage.CHECK and said.says("errore")
        aside = self._reader().read(said).aside
        return aside is not None and aside.intent in (Intent.PARTIAL, Intent.HESITATION)

    def _reading_of(self, said: Utterance) -> Reading:
        if self._replayed and self._replayed.intent is None:
            return released_reading(self._replayed, said, self.reply)
        if self._replayed and self._replayed.intent is Intent.ATTEMPT and not self.attempt:
            return Reading(said.transcript if self._replayed.verdict else None)
        if said.silent:
            return self._reading_of_silence(said)
        if self._wants_dispatch:
            return self._reader().read(said)
        if self.awaited.stage is Stage.IDENTIFICATION:
            return Reading(aside=None if self._opening.is_answer(said) else read_aside(said))
        return Reading(aside=self._aside_in_answer(said))

    def _as_interruption(self, said: Utterance, usual: Reading) -> Reading:
        if self._interruption is None:
            return usual
        carried = coverage(self.dispatch, said.transcript, self.lexicon, self._own_scope)
        reading = self._interruption.reading(said, usual, carried, objects=self._objects(said))
        if reading.stretch:
            self._interruption = None  # they have heard enough to read it back
        return reading

    def _reading_of_silence(self, said: Utterance) -> Reading:
        """Audio with a gap is a hearing that settles nothing. One with no words is an aside."""
        transcript = said.transcript
        if self.reply.stage is Stage.WAITING and not said.tokens:
            return Reading(aside=Aside(Intent.WAIT, said))
        if transcript.degraded and not self.attempt:
            return Reading(transcript if self._wants_dispatch else None)
        if transcript.spoken or transcript.degraded:
            return Reading(aside=Aside(Intent.SILENCE, said))
        return Reading(aside=read_aside(said))

    def _reader(self) -> TurnReader:
        last = self.turns[-1].intent if self.turns else None
        is_fresh = last is None or not (last is Intent.WAIT or last.is_repetition)
        so_far = AttemptSoFar(
            self.dispatch, self.lexicon, self._own_scope, tuple(self.attempt.stretches),
            self._closing_due(),
        )  # fmt: skip
        return TurnReader(so_far, is_fresh)

    # What each role does in its own way.

    @abstractmethod
    def _aside_in_answer(self, said: Utterance) -> Aside | None:
        """Where something else is awaited: the turn as an aside, or None if it is an answer."""

    def _closing_due(self) -> list[str]:
        return []

    def _objects(self, said: Utterance) -> bool:
        """Whether the turn disputes what the simulator is reading back."""
        return False
