"""The trainee receives: the simulator dictates, hears the read-back and corrects it."""

from dataclasses import replace

from addestramento.call.dialogue.asides import Aside, accepts, read_aside
from addestramento.call.dialogue.call import Call
from addestramento.call.dialogue.doubts import with_cause
from addestramento.call.dialogue.hard_dictation import hard_dictation
from addestramento.call.dialogue.identity.closing import with_own_lines_checked
from addestramento.call.dialogue.identity.misdirection import address
from addestramento.call.dialogue.identity.opening import ADDRESS, Progress
from addestramento.call.dialogue.identity.party import party_of
from addestramento.call.dialogue.model import Intent, Reply, Stage
from addestramento.call.dialogue.repetition import Repetition
from addestramento.call.dialogue.utterance import Utterance
from addestramento.call.dialogue.wording import ADDRESS_HINT, introduced, listed
from addestramento.judge import ErrorKind, FieldVerdict, Outcome, Scope, Verdict
from addestramento.judge.confirmation import STEPS
from addestramento.judge.coverage import coverage
from addestramento.judge.transcript import Transcript
from addestramento.paperwork.dispatch import Part, Phrase, dictate
from addestramento.paperwork.forms.model import Confirmation
from addestramento.paperwork.scenario import Role

_ASKED_AS = {field: asked for field, _, asked in STEPS.values()}


class ReceivingCall(Call):
    """The simulator is the transmitter, and corrects until the read-back is right."""

    role = Role.RECEIVER

    def _prepare(self) -> None:
        self._batches = self._in_batches() if self.options.beginner else [self._parts]
        self._current: list[Part] = []
        # The field that a dropout hid in each part, until that is asked for.
        self._lost: dict[str, str] = {}
        self._given: set[str] = set()

    @property
    def has_dropout(self) -> bool:
        return bool(self._lost)

    def _in_batches(self) -> list[list[Part]]:
        batches: list[list[Part]] = []
        for part in self._parts:
            if batches and part.area != "corpo":
                batches[-1].append(part)
            else:
                batches.append([part])
        return batches

    def _greet(self) -> Reply:
        what = f"un modulo {self.dispatch.form_id.replace('/BAN', ' BAN')}"
        agent = introduced(self.dispatch.transmitter)
        phrases = self._line("chiamata", agente=agent, oggetto=what)
        if not self._opening.address_is_open:
            return self._say(phrases, Stage.IDENTIFICATION)
        called = address(self.dispatch, self.lexicon, self.misdirection)
        reply = self._say(called + phrases, Stage.IDENTIFICATION)
        return replace(reply, hint=f"{ADDRESS_HINT} {reply.hint}")

    def _after_opening(self, progress: Progress) -> list[Phrase]:
        lead: list[Phrase] = []
        if self.misdirection and any(step.field == ADDRESS for step in progress.steps):
            lead = self._line("correzione") + address(self.dispatch, self.lexicon)
        elif progress.question == "confermate_chiamata":
            lead = address(self.dispatch, self.lexicon, self.misdirection)
        return lead if progress.question else lead + self._line("inizio")

    def _collate(self, transcript: Transcript) -> Verdict:
        own = party_of(self.dispatch, self.role, self.options)
        verdict = super()._collate(transcript)
        return with_own_lines_checked(verdict, transcript, own, self.dispatch, self.lexicon)

    def _begin(self, lead: list[Phrase]) -> Reply:
        self._current = self._batches.pop(0)
        self._limits.next_task()
        whole = len(self._current) == len(self.dispatch.dictated)
        parts = None if whole else frozenset(part.id for part in self._current)
        self._scope = Scope(parts, confirmation=self._confirms)
        phrases = list(hard_dictation(self.dispatch, self._current, self.lexicon, self._rng))
        self._lost = {phrase.part: phrase.field for phrase in phrases if phrase.garbled}
        phrases = lead + phrases + self._line("collazionate")
        reply = self._say(phrases, Stage.READ_BACK, self._current)
        if whole and self.dispatch.confirmation:
            wanted = listed(
                STEPS[step][2].replace("vostro", "tuo") for step in self.dispatch.confirmation
            )
            return replace(
                reply,
                hint=reply.hint.replace("ciò che ti è stato chiesto", f"tutto, poi da' {wanted}"),
            )
        return reply

    @property
    def _confirms(self) -> bool:
        return self._whole and not self._batches

    def _owes(self, step: str) -> bool:
        first = self._scope.parts is None
        return step not in self._given and (first or self.awaited.stage is Stage.CONFIRMATION)

    def _closing_due(self) -> list[str]:
        # A first name is heard together with the surname.
        steps = [step for step in self.dispatch.confirmation if step is not Confirmation.FIRST_NAME]
        fields = (STEPS[step][0] for step in steps if self._confirms)
        return [field for field in fields if self._owes(field)]

    @property
    def _wants_dispatch(self) -> bool:
        return self.awaited.stage in (Stage.READ_BACK, Stage.CONFIRMATION)

    def _aside_in_answer(self, said: Utterance) -> Aside | None:
        """Only "ricevuto" is awaited, but whatever is said of the dispatch must be right."""
        aside = read_aside(said)
        if aside.intent.is_repetition or aside.intent is Intent.WAIT:
            return aside
        agrees = said.says("ricevuto", "corretto", "chiudo") or accepts(said, casually=True)
        carried = coverage(self.dispatch, said.transcript, self.lexicon, self._own_scope).carried
        return None if agrees or carried else aside

    def _on_stretch(self, stretch: Transcript) -> None:
        if self._lost:
            given = coverage(self.dispatch, stretch, self.lexicon, self._own_scope)
            if any(
                part in given.parts and field in given.values for part, field in self._lost.items()
            ):
                self._note_guess()

    def _on_turn(self, said: Utterance) -> Reply:
        if not self.attempt:
            self.attempt.add(self._turn, said.transcript)
        verdict = self._judge()
        if said.silent:
            self._procedure.record(
                (v for v in verdict.procedure if self._owes(v.field)), self._turn
            )
            return (
                self._give_up()
                if self._limits.exhausted
                else with_cause(self._awaited_again(self._line("silenzio")), said.transcript)
            )
        steps = [v for v in verdict.procedure if v.field not in self._given]
        steps = [v for v in steps if v.outcome is Outcome.CORRECT or self._owes(v.field)]
        self._procedure.record(steps, self._turn, self._said_in)
        self._given |= {v.field for v in steps if v.outcome is Outcome.CORRECT}
        if any(each.heard and self._lost.keys() & set(each.parts) for each in verdict.fields):
            self._note_guess()
        self._lost = {}
        outcome = Outcome.worst(v.outcome for v in (*verdict.fields, *steps))
        self._verdict = replace(verdict, outcome=outcome, procedure=tuple(steps))
        still_open = [v for v in self._fields.open if v.field in {f.field for f in verdict.fields}]
        if still_open:
            return self._give_up() if self._limits.exhausted else self._correct(still_open, said)
        if self._batches:
            return self._begin(self._line("avanti"))
        return self._confirm()

    def _note_guess(self) -> None:
        self._step(
            "richiesta_ripetizione", "Richiesta di ripetizione", Outcome.WRONG,
            "Una parte non si era sentita: va chiesta con «ripetete», non indovinata.",
        )  # fmt: skip

    def _confirm(self) -> Reply:
        fields = [STEPS[step][0] for step in self.dispatch.confirmation if self._confirms]
        owed = [field for field in fields if field not in self._given]
        if not owed:
            return self._close("chiusura")
        if self.awaited.stage is not Stage.CONFIRMATION:
            self._limits.next_task()
        elif self._limits.hearings >= self.options.max_attempts:
            return self._give_up()
        self._scope = Scope(frozenset(), frozenset())
        whole = any(v.error is ErrorKind.NOT_DIGIT_BY_DIGIT for v in self._procedure.open)
        wanted = listed(_ASKED_AS[field] for field in owed) + ", cifra per cifra" * whole
        return self._say(self._line("conferma", dati=wanted), Stage.CONFIRMATION)

    def _correct(self, verdicts: list[FieldVerdict], said: Utterance) -> Reply:
        parts = self._reopen(verdicts, confirmation=self._confirms)
        wrong = [v for v in verdicts if v.outcome is Outcome.WRONG]
        wrong_ids = {part for verdict in wrong for part in verdict.parts}
        phrases: list[Phrase] = []
        for part in self.dispatch.parts:
            if part.id in wrong_ids and not part.dictated:
                phrases += self._line("aggiunta", parte=part.name.capitalize())
        if again := [part for part in parts if part.id in wrong_ids]:
            errors = {verdict.error for verdict in wrong}
            manner = {
                ErrorKind.NOT_DIGIT_BY_DIGIT: "modo_cifre",
                ErrorKind.ALPHABET: "modo_alfabeto",
            }
            lead = next((name for error, name in manner.items() if errors == {error}), "correzione")
            phrases += self._line(lead) + dictate(self.dispatch, self.lexicon, again)
        if unheard := [part for part in parts if part.id not in wrong_ids]:
            name = "incerto_anche" if again else "incerto"
            phrases += self._line(name, parte=self._asked_again(unheard))
        elif again:
            phrases += self._line("collazionate")
        elif wrong:
            return self._say(phrases + self._line("date_ricevuto"), Stage.ACKNOWLEDGEMENT)
        else:
            # Something that was not dictated may have been said.
            return self._say(self._line("solo_dettate"), Stage.ACKNOWLEDGEMENT)
        reply = self._say(phrases, Stage.READ_BACK, parts)
        return with_cause(reply, said.transcript) if unheard else reply

    def _grant(self, request: Aside) -> list[Phrase]:
        dictated = [p for p in self._parts if all(p not in batch for batch in self._batches)]
        repetition = Repetition(request, self.dispatch, dictated, self.lexicon)
        if letters := repetition.spelling():
            return letters + self._line("passo")
        pending = [part for part in dictated if part.id in self.awaited.parts]
        parts = dictated if repetition.wants_everything else repetition.meant() or pending
        if not parts:
            return list(self.awaited.phrases)
        if self._lost.keys() & {part.id for part in parts}:
            for part in parts:
                self._lost.pop(part.id, None)
            self._step("richiesta_ripetizione", "Richiesta di ripetizione", Outcome.CORRECT, "")
        again = self._line("ripeto") + dictate(self.dispatch, self.lexicon, parts)
        return repetition.short_answer() + again + self._line("passo")

    def _prompt(self) -> list[Phrase]:
        if self.awaited.stage is Stage.READ_BACK:
            return self._line("collazionate")
        if self.awaited.stage is Stage.IDENTIFICATION:
            return self._line("identificatevi")
        return list(self.awaited.phrases)
