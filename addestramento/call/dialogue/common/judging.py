"""The verdicts on a call's attempts and steps, and the result that they add up to."""

from collections.abc import Sequence

from addestramento.call.dialogue.attempt import Attempt
from addestramento.call.dialogue.common.speaking import Speaking
from addestramento.call.dialogue.doubts import request_for
from addestramento.call.dialogue.limits import MAX_SILENCES
from addestramento.call.dialogue.model import (
    CallResult,
    Reply,
    Supervision,
)
from addestramento.call.dialogue.scorecard import FieldResults, step
from addestramento.judge import (
    ErrorKind,
    FieldVerdict,
    Outcome,
    Verdict,
    claimed_words,
    collate,
    scope_of_repeat,
)
from addestramento.judge.transcript import ClaimedWord, Transcript
from addestramento.paperwork.dispatch import Part


class Judging(Speaking):
    """Keeps the score, and closes a call that cannot be finished."""

    def result(self) -> CallResult:
        """The result so far. A call that has not reached its end is never correct."""
        fields, procedure = self._with_unjudged_errors().results, self._procedure.results
        outcome = Outcome.worst(result.first.outcome for result in fields + procedure)
        if outcome is Outcome.CORRECT and not (self.done and fields):
            outcome = Outcome.UNSURE
        requests = self._limits.requests
        return CallResult(
            self.role, outcome, self.done, fields, procedure, requests, self._supervision()
        )

    def parts_left(self) -> list[str] | None:
        """The awaited parts that the attempt has yet to say. None if it must be started again."""
        if not self.attempt:
            return list(self.awaited.parts)
        faults = [v for v in self._collate(self.attempt.transcript).fields if v.error]
        left = [part for part in self.awaited.parts if any(part in v.parts for v in faults)]
        is_the_end = tuple(left) == self.awaited.parts[len(self.awaited.parts) - len(left) :]
        return left if is_the_end and all(v.error is ErrorKind.OMISSION for v in faults) else None

    def claimed_words(self, blind: Transcript) -> tuple[ClaimedWord, ...]:
        """What a second hearing should test in the turn that is awaited."""
        if not self._wants_dispatch:
            return ()
        return claimed_words(self.dispatch, blind, self.lexicon, self._own_scope)

    def _collate(self, transcript: Transcript) -> Verdict:
        return collate(self.dispatch, transcript, self.lexicon, self._own_scope)

    def _judge(self) -> Verdict:
        """Collate the attempt against what is asked, and record each field's verdict."""
        attempt, self.attempt = self.attempt, Attempt()
        transcript = attempt.transcript
        if self._replayed and self._replayed.verdict:
            verdict, self._said_in = self._replayed.verdict, self._replayed.said_in
        else:
            verdict, said_in = attempt.locate(self._collate(transcript))
            self._said_in = {field: turn for field, turn in said_in.items() if turn != self._turn}
        self._verdict = verdict
        judged = {each.field for each in verdict.fields}
        heard = bool(transcript.text) and not transcript.degraded
        for earlier in self._fields.open if heard else ():
            if earlier.field not in judged and earlier.field in (self._scope.fields or ()):
                self._fields.withdraw(earlier.field)
        self._fields.record(verdict.fields, self._turn, self._said_in)
        self._limits.hearings += 1
        self._limits.attempts += any(each.outcome is Outcome.WRONG for each in verdict.fields)
        return verdict

    def _with_unjudged_errors(self) -> FieldResults:
        """What was said before a pause stands, even if the call is broken off there."""
        if not self.attempt:
            return self._fields
        verdict, said_in = self.attempt.locate(self._collate(self.attempt.transcript))
        wrong = (each for each in verdict.fields if each.error not in (None, ErrorKind.OMISSION))
        fields = self._fields.copy()
        fields.record(wrong, self.attempt.turns[-1], said_in)
        return fields

    def _give_up(self) -> Reply:
        """Close, with whatever was never said on record as left out."""
        if self.attempt:
            self._judge()
        nothing = Transcript("", spoken=self._was_not_understood)
        verdict = collate(self.dispatch, nothing, self.lexicon, self._whole_scope())
        self._fields.record((v for v in verdict.fields if v.field not in self._fields), None)
        self._procedure.record(
            (v for v in verdict.procedure if v.field not in self._procedure), None
        )
        return self._close("chiusura_aperta")

    @property
    def _was_not_understood(self) -> bool:
        """Whether several turns of speech meant nothing: the fault may be the line's."""
        return sum(turn.was_not_understood for turn in self.turns) >= MAX_SILENCES

    def _reopen(self, verdicts: Sequence[FieldVerdict], *, confirmation: bool) -> list[Part]:
        """Ask for these fields alone, and return the dictated parts that hold them."""
        self._scope = scope_of_repeat(
            verdicts, self.dispatch, self.lexicon, confirmation=confirmation
        )
        return list(filter(self._scope.holds, self.dispatch.dictated))

    def _asked_again(self, parts: Sequence[Part]) -> str:
        """How some of the parts just reopened are asked for."""
        return request_for(parts, self._scope.passages, self.dispatch, self.lexicon)

    def _step(
        self, field: str, label: str, outcome: Outcome, message: str, *,
        heard: str | None = None, critical: bool = False,
    ) -> None:  # fmt: skip
        self._record_step(step(field, label, outcome, message, heard=heard, critical=critical))

    def _record_step(self, verdict: FieldVerdict) -> None:
        stored = self._replayed.steps if self._replayed else ()
        verdict = next((each for each in stored if each.field == verdict.field), verdict)
        self._steps.append(verdict)
        self._procedure.record([verdict], self._turn)

    # What each role does in its own way.

    def _supervision(self) -> Supervision | None:
        return None
