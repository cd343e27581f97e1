"""What both ends of a call have in common: each turn is read, then answered or judged."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from dataclasses import replace
from random import Random

from addestramento.call.dialogue.asides import Aside, read_aside
from addestramento.call.dialogue.attempt import Attempt
from addestramento.call.dialogue.doubts import request_for
from addestramento.call.dialogue.identity.misdirection import Misdirection
from addestramento.call.dialogue.identity.opening import Opening, Progress
from addestramento.call.dialogue.interruption import Interruption
from addestramento.call.dialogue.limits import MAX_SILENCES, Limits
from addestramento.call.dialogue.model import (
    CallOptions,
    CallResult,
    Intent,
    Reply,
    Stage,
    Supervision,
    Turn,
)
from addestramento.call.dialogue.replay import goes_on_alike, progress_then, released_reading
from addestramento.call.dialogue.scorecard import FieldResults, step
from addestramento.call.dialogue.stretches import AttemptSoFar
from addestramento.call.dialogue.turn_reader import Reading, TurnReader
from addestramento.call.dialogue.utterance import Utterance
from addestramento.call.dialogue.wording import GO_ON_HINT, HINTS, punctuated
from addestramento.italian.lexicon import Lexicon
from addestramento.judge import (
    ErrorKind,
    FieldVerdict,
    Outcome,
    Scope,
    Verdict,
    claimed_words,
    collate,
    scope_of_repeat,
)
from addestramento.judge.coverage import coverage
from addestramento.judge.transcript import ClaimedWord, Transcript
from addestramento.paperwork.dispatch import Dispatch, Part, Phrase
from addestramento.paperwork.dispatch.phrases import line
from addestramento.paperwork.scenario import Role

SLOWER, SLOWEST = 0.85, 0.6
LOUDER_DB, LOUDEST_DB = 4.0, 8.0
# What is said first in answer to an aside that asks for nothing, by its line in the lexicon.
_ACKNOWLEDGEMENTS = {
    Intent.PRESENCE: "in_ascolto",
    Intent.GREETING: "saluto",
    Intent.UNCLEAR: "non_capito",
    Intent.RESTART: "da_capo",
    Intent.EARLY: "non_ho_finito",
}


class Call(ABC):
    """One dispatch's conversation. `reply` is what the simulator says now; `hear` moves it on."""

    role: Role

    def __init__(self, dispatch: Dispatch, lexicon: Lexicon, options: CallOptions) -> None:
        self.dispatch, self.options = dispatch, options
        self.lexicon = lexicon.with_pronunciations(dict(dispatch.pronunciations))
        self.turns: list[Turn] = []
        self.attempt = Attempt()
        self._rng = Random(options.seed)
        self._limits = Limits(options)
        self._fields, self._procedure = FieldResults(), FieldResults()
        self._pace, self._gain_db = dispatch.difficulty.pace, 0.0
        self._parts = [p for p in dispatch.dictated if not options.parts or p.id in options.parts]
        self._parts = self._parts or list(dispatch.dictated)
        self._whole = len(self._parts) == len(dispatch.dictated)
        self._scope = Scope()
        self._verdict: Verdict | None = None  # of the turn being heard
        self._said_in: dict[str, int] = {}
        self._steps: list[FieldVerdict] = []
        self._opening = Opening(dispatch, self.lexicon, self.role, options)
        self._replayed: Turn | None = None
        self._interruption: Interruption | None = None
        self._prepare()
        formal = options.identification and self._whole and bool(dispatch.confirmation)
        self.opening = self.reply = self._greet() if formal else self._begin([])
        # The last reply that asked for something. Asides leave it as it is.
        self.awaited = self.reply

    @property
    def done(self) -> bool:
        """Whether the simulator has closed the call."""
        return self.reply.done

    @property
    def misdirection(self) -> Misdirection | None:
        """What the transmitter gets wrong in calling the train, if anything."""
        return self._opening.misdirection

    @property
    def has_dropout(self) -> bool:
        """Whether some of the dictation was lost on the line, and has yet to be asked for."""
        return False

    def parts_left(self) -> list[str] | None:
        """The awaited parts that the attempt has yet to say. None if it must be started again."""
        if not self.attempt:
            return list(self.awaited.parts)
        faults = [v for v in self._collate(self.attempt.transcript).fields if v.error]
        left = [part for part in self.awaited.parts if any(part in v.parts for v in faults)]
        is_the_end = tuple(left) == self.awaited.parts[len(self.awaited.parts) - len(left) :]
        return left if is_the_end and all(v.error is ErrorKind.OMISSION for v in faults) else None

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

    def claimed_words(self, blind: Transcript) -> tuple[ClaimedWord, ...]:
        """What a second hearing should test in the turn that is awaited."""
        if not self._wants_dispatch:
            return ()
        return claimed_words(self.dispatch, blind, self.lexicon, self._own_scope)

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

    # What each role does in its own way.

    @abstractmethod
    def _prepare(self) -> None: ...

    @abstractmethod
    def _greet(self) -> Reply: ...

    @abstractmethod
    def _begin(self, lead: list[Phrase]) -> Reply: ...

    @abstractmethod
    def _on_turn(self, said: Utterance) -> Reply: ...

    @abstractmethod
    def _grant(self, request: Aside) -> list[Phrase]:
        """The repetition, the spelling or the answer."""

    @abstractmethod
    def _prompt(self) -> list[Phrase]:
        """A few words that ask again for what is awaited."""

    @property
    @abstractmethod
    def _wants_dispatch(self) -> bool:
        """Whether what is awaited is some of the dispatch, or the lines that close it."""

    @abstractmethod
    def _aside_in_answer(self, said: Utterance) -> Aside | None:
        """Where something else is awaited: the turn as an aside, or None if it is an answer."""

    def _after_own_opening(self, said: Utterance) -> Utterance:
        """The rest of a turn that both identifies and goes on to the dispatch."""
        return said

    def _after_opening(self, progress: Progress) -> list[Phrase]:
        """What is said first in answer to an identification."""
        return []

    def _closing_due(self) -> list[str]:
        return []

    def _on_stretch(self, stretch: Transcript) -> None:  # noqa: B027
        """Some of the dispatch was said, and will be judged with the rest."""

    def _objects(self, said: Utterance) -> bool:
        """Whether the turn disputes what the simulator is reading back."""
        return False

    def _keeps_rest_for_later(self, reading: Reading) -> bool:
        """Whether the reply leaves unsaid what an interruption cut off."""
        return self.reply.stage is Stage.WAITING

    def _supervision(self) -> Supervision | None:
        return None

    # Reading a turn.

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

    # Answering an aside.

    def _on_aside(self, aside: Aside, reading: Reading) -> Reply:
        if reading.stretch:
            self._on_stretch(reading.stretch)
        self._limits.note_unscored_turn(reading.progress, is_silent=aside.intent is Intent.SILENCE)
        reply = self._answer_to(aside, after_stretch=reading.stretch is not None)
        if self._limits.has_stalled:
            return self._give_up()
        if self._limits.is_stalling:
            warning = self._voiced(self._line("ultimo_avviso"))
            return replace(reply, phrases=(*warning, *reply.phrases))
        return reply

    def _answer_to(self, aside: Aside, *, after_stretch: bool) -> Reply:
        if aside.intent.is_repetition:
            return self._on_request(aside)
        if aside.intent is Intent.WAIT:
            if after_stretch or self._limits.grant_wait():
                return self._say(self._line("attendo"), Stage.WAITING)
            return self._awaited_again(self._line("basta_attese") + self._go_on())
        if aside.intent is Intent.SILENCE:
            return self._awaited_again(self._line("silenzio"))
        name = _ACKNOWLEDGEMENTS.get(aside.intent)
        return self._awaited_again((self._line(name) if name else []) + self._go_on())

    def _go_on(self) -> list[Phrase]:
        if self._interruption:
            return self._interruption.resumed()
        return self._line("proseguite") if self.attempt else self._prompt()

    def _on_request(self, request: Aside) -> Reply:
        if not self._limits.grant_request():
            if self._interruption:
                return self._awaited_again(self._line("senza_ripetizioni") + self._go_on())
            return self._awaited_again(self._line("basta_richieste"))
        lead = []
        if request.intent is Intent.SLOWER:
            self._pace = max(self._pace * SLOWER, min(SLOWEST, self._pace))
        if request.intent is Intent.LOUDER:
            self._gain_db = min(self._gain_db + LOUDER_DB, LOUDEST_DB)
            lead = self._line("piu_forte")
        if self.awaited.stage is Stage.IDENTIFICATION:
            return self._awaited_again(lead + list(self.opening.phrases))
        granted = self._grant(request)
        if self._interruption:
            is_spelling = request.intent is Intent.SPELL
            granted = self._interruption.after(granted, says_parts_whole=not is_spelling)
        return self._awaited_again(lead + granted)

    # Judging.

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

    @property
    def _turn(self) -> int:
        return len(self.turns) + 1

    @property
    def _own_scope(self) -> Scope:
        return replace(self._scope, by_receiver=self.role is Role.RECEIVER)

    def _whole_scope(self) -> Scope:
        parts = None if self._whole else frozenset(part.id for part in self._parts)
        return Scope(parts, confirmation=self._whole and self.role is Role.RECEIVER)

    # Speaking.

    def _line(self, name: str, **words: str) -> list[Phrase]:
        text = self.lexicon.lines[name]
        for key, value in words.items():
            text = text.replace(f"{{{key}}}", value)
        return line(text, self.lexicon)

    def _voiced(self, phrases: Iterable[Phrase]) -> tuple[Phrase, ...]:
        return tuple(replace(phrase, gain_db=self._gain_db) for phrase in punctuated(phrases))

    def _say(self, phrases: Iterable[Phrase], stage: Stage, parts: Iterable[Part] = ()) -> Reply:
        ids = tuple(part.id for part in parts)
        return Reply(self._voiced(phrases), self._pace, stage, HINTS[stage], ids)

    def _awaited_again(self, phrases: list[Phrase]) -> Reply:
        hint = GO_ON_HINT if self.attempt else self.awaited.hint
        return replace(self.awaited, phrases=self._voiced(phrases), pace=self._pace, hint=hint)

    def _close(self, name: str) -> Reply:
        return Reply(self._voiced(self._line(name)), self._pace, Stage.CLOSED, done=True)
