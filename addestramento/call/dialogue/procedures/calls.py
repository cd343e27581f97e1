"""A call on a form, with the steps that its scenario's procedures put in its way."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from addestramento.call.dialogue.asides import Aside, accepts, asks_something, read_aside
from addestramento.call.dialogue.call import Call
from addestramento.call.dialogue.cues import Cue
from addestramento.call.dialogue.model import Intent, Reply, Stage, Supervision
from addestramento.call.dialogue.procedures.answers import Match
from addestramento.call.dialogue.procedures.steps import VERDICTS, Step, Steps
from addestramento.call.dialogue.receiving import ReceivingCall
from addestramento.call.dialogue.transmitting import TransmittingCall
from addestramento.call.dialogue.utterance import Utterance
from addestramento.judge import Outcome, Scope
from addestramento.judge.coverage import coverage
from addestramento.paperwork.dispatch import Phrase
from addestramento.paperwork.scenario import Procedure, Role

# A turn with this many of the dispatch's words has gone on without the step.
MIN_WORDS_GOING_ON = 4

# Goes on with the call, saying these phrases first.
_Sequel = Callable[[list[Phrase]], Reply]


class CallWithSteps(Call):
    """While a step is pending it takes the turns, and the role's own call stands still."""

    def _prepare(self) -> None:
        super()._prepare()  # type: ignore[safe-super]
        self._script = Steps(self.dispatch, self.lexicon, self.role, self.options)
        self._pending: list[Step] = []
        self._sequel: _Sequel = self._begin
        self._incomplete: list[Utterance] = []
        self._identified_by: Utterance | None = None
        self._has_begun = False

    @property
    def example(self) -> list[Phrase]:
        """A right answer to the pending step. Empty if there is none."""
        return self._pending[0].example if self._pending else []

    def _on_identification(self, said: Utterance, *, is_last: bool = False) -> Reply:
        self._identified_by = said
        return super()._on_identification(said, is_last=is_last)

    def _before_dictation(self, lead: list[Phrase], sequel: _Sequel) -> Reply:
        self._has_begun = True
        steps, said = self._script.before_dictation(), self._identified_by
        # "Qui DCO Rossi, preparate il modulo…" is two steps in one turn.
        prepares = bool(steps) and steps[0].field == "preparazione"
        if prepares and said and steps[0].demand.match([said]) is Match.RIGHT:
            self._record(steps[0], Outcome.CORRECT, said)
            return self._run(steps[1:], lead + steps[0].then, sequel)
        return self._run(steps, lead + self._script.line("preso_atto") * bool(steps), sequel)

    def _run(self, steps: Sequence[Step], lead: list[Phrase], sequel: _Sequel) -> Reply:
        """Ask for the first of these steps or, with none left, go on with the call."""
        self._pending, self._sequel, self._incomplete = list(steps), sequel, []
        self._limits.next_task()
        if not steps:
            return sequel(lead)
        return self._ask([*lead, *steps[0].prelude, *steps[0].cue])

    def _ask(self, phrases: list[Phrase]) -> Reply:
        hint = f"Di': «{_text(self.example)}»"
        return replace(self._say(phrases, Stage.PROCEDURE), hint=hint)

    @property
    def _wants_dispatch(self) -> bool:
        return not self._pending and super()._wants_dispatch  # type: ignore[safe-super]

    def _aside_in_answer(self, said: Utterance) -> Aside | None:
        if not self._pending:
            return super()._aside_in_answer(said)  # type: ignore[safe-super]
        return None if self._answers(self._pending[0], said) else read_aside(said)

    def _answers(self, step: Step, said: Utterance) -> bool:
        """Whether the turn does the step, gets it wrong, or goes on without it."""
        match = self._match(said)
        if self._starts_dispatch(said):
            return True
        if asks_something(said) or read_aside(said).intent is Intent.WAIT:
            # "Qui treno 512, ripetete" identifies. "Un attimo, lo annullo" has not done so yet.
            return match is Match.RIGHT and not step.demand.names_form
        if match is Match.INCOMPLETE and self.reply.stage is Stage.WAITING:
            return False  # that "pronto" only ends the wait
        is_an_order = step.field == "annullamento" and self.role is Role.RECEIVER
        if is_an_order and accepts(said, casually=True):
            return True
        goes_on = said.says("corretto", "chiudo") or said.ends_in(Cue.INVITATION)
        return goes_on or match is not Match.ABSENT

    def _starts_dispatch(self, said: Utterance) -> bool:
        carried = coverage(self.dispatch, said.transcript, self.lexicon, Scope())
        return len(carried.said) >= MIN_WORDS_GOING_ON and len(carried.parts) > 2

    def _match(self, said: Utterance) -> Match:
        if said.silent:
            return Match.UNSURE
        if self._opening.starts_dispatch(said):
            said = said.excerpt(0, self._opening.dispatch_start(said))
        return self._pending[0].demand.match([*self._incomplete, said])

    def _on_turn(self, said: Utterance) -> Reply:
        if not self._pending:
            return super()._on_turn(said)  # type: ignore[safe-super]
        step, match = self._pending[0], self._match(said)
        if match is Match.INCOMPLETE and not self._incomplete:
            self._incomplete = [said]
            return self._ask(self._line(step.demand.follow_up))
        outcome = self._record(step, _outcome(match, said), said)
        self._limits.hearings += 1
        self._limits.attempts += outcome is Outcome.WRONG
        if outcome is Outcome.CORRECT:
            return self._run(self._pending[1:], step.then, self._sequel)
        if self._limits.exhausted:
            return self._give_up()
        if outcome is Outcome.WRONG:
            self._incomplete = []
            return self._ask(step.remedy)
        return self._ask(self._line("non_capito") + step.cue)

    def _record(self, step: Step, outcome: Outcome, said: Utterance | None) -> Outcome:
        """Returns the outcome on record, which in a replay is the stored one."""
        label, why = VERDICTS[step.field]
        self._step(
            step.field, label, outcome, f"Andava detto: «{_text(step.example)}» {why}",
            heard=said.transcript.text if said else None, critical=step.field == "annullamento",
        )  # fmt: skip
        return self._steps[-1].outcome

    def _grant(self, request: Aside) -> list[Phrase]:
        if self._pending:
            return list(self._pending[0].cue)
        return super()._grant(request)  # type: ignore[safe-super]

    def _prompt(self) -> list[Phrase]:
        if self._pending:
            return list(self._pending[0].cue)
        return super()._prompt()  # type: ignore[safe-super]

    def _give_up(self) -> Reply:
        if self._pending and self._pending[0].field not in self._procedure:
            outcome = Outcome.UNSURE if self._was_not_understood else Outcome.WRONG
            self._record(self._pending[0], outcome, None)
        self._pending = []
        return super()._give_up()

    def _cancelled(self, lead: list[Phrase]) -> Reply:
        return Reply(self._voiced(lead), self._pace, Stage.CLOSED, done=True)


class ReceivingWithSteps(CallWithSteps, ReceivingCall):
    """All but a cancellation come before the dictation that counts."""

    def _begin(self, lead: list[Phrase]) -> Reply:
        if self._has_begun or not self._script.before_dictation():
            return super()._begin(lead)
        announcement = self._line("inizio")
        return self._before_dictation([p for p in lead if p not in announcement], self._dictate)

    def _dictate(self, lead: list[Phrase]) -> Reply:
        """`lead` is the last step's "Ricevuto", which these lines have too."""
        begun = {Procedure.TRANSMISSION_ERROR, Procedure.BREAK} & set(self.dispatch.procedures)
        corrections = [phrase for phrase in lead if phrase not in self._line("preso_atto")]
        return super()._begin(corrections + self._line("dall_inizio" if begun else "inizio"))

    def _close(self, name: str) -> Reply:
        if name == "chiusura" and Procedure.CANCELLATION in self.dispatch.procedures:
            return self._run([self._script.cancellation()], [], self._cancelled)
        return super()._close(name)


class TransmittingWithSteps(CallWithSteps, TransmittingCall):
    """An error, a break and a cancellation come between the dictation and the read-back."""

    def _prepare(self) -> None:
        super()._prepare()
        self._owes_new_form = Procedure.TRANSMISSION_ERROR in self.dispatch.procedures

    def _begin(self, lead: list[Phrase]) -> Reply:
        return self._before_dictation(lead, self._invite_dictation)

    def _invite_dictation(self, lead: list[Phrase]) -> Reply:
        reply = super()._begin(lead)
        if lead[-1:] == self._script.line("preparato")[-1:]:
            return replace(reply, phrases=self._voiced(lead + self._line("passo")))
        return reply

    def _ask_or_read_back(self) -> Reply:
        if self._owes_new_form:
            self._owes_new_form = False
            return self._run([self._script.transmission_error()], [], self._invite_dictation)
        return super()._ask_or_read_back()

    def _read_back(self) -> Reply:
        procedures, steps = self.dispatch.procedures, []
        if Procedure.BREAK in procedures:
            steps.append(self._script.break_before_read_back())
        if Procedure.CANCELLATION in procedures:
            return self._run([*steps, self._script.cancellation()], [], self._cancelled)
        return self._run(steps, [], self._read_back_after)

    def _read_back_after(self, lead: list[Phrase]) -> Reply:
        reply = super()._read_back()
        return replace(reply, phrases=(*self._voiced(lead), *reply.phrases))

    def _supervision(self) -> Supervision | None:
        """A cancelled dispatch is never read back."""
        if Procedure.CANCELLATION in self.dispatch.procedures:
            return None
        return super()._supervision()


def _outcome(match: Match, said: Utterance) -> Outcome:
    if match is Match.RIGHT:
        return Outcome.CORRECT
    if match is Match.WRONG:
        return Outcome.WRONG
    # Words that are missing from a doubtful turn may have been said.
    return Outcome.UNSURE if match is Match.UNSURE or said.is_doubtful else Outcome.WRONG


def _text(phrases: Sequence[Phrase]) -> str:
    return " ".join(phrase.text for phrase in phrases)
