"""The trainee receives: the simulator dictates, hears the read-back and corrects it."""

from dataclasses import replace

from addestramento.call.dialogue.call import Call, introduced, listed
from addestramento.call.dialogue.hard_dictation import hard_dictation
from addestramento.call.dialogue.intents import SPELL, Request, Utterance, parts_meant
from addestramento.call.dialogue.model import Reply, Stage
from addestramento.judge import ErrorKind, FieldVerdict, Outcome, Scope
from addestramento.judge.confirmation import STEPS
from addestramento.paperwork.dispatch import Part, Phrase, dictate
from addestramento.paperwork.scenario import Role

_ASKED_AS = {field: asked for field, _, asked in STEPS.values()}


class ReceivingCall(Call):
    """The simulator is the transmitter, and corrects until the read-back is right."""

    role = Role.RECEIVER

    def _prepare(self) -> None:
        self._batches = self._in_batches() if self.options.beginner else [self._parts]
        self._current: list[Part] = []
        self._lost: set[str] = set()  # parts that a dropout hid, and that were not asked for yet
        self._given: set[str] = set()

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
        return self._say(self._line("chiamata", agente=agent, oggetto=what), Stage.IDENTIFICATION)

    def _begin(self, lead: list[Phrase]) -> Reply:
        self._current = self._batches.pop(0)
        self._attempts = self._hearings = 0
        whole = len(self._current) == len(self.dispatch.dictated)
        parts = None if whole else frozenset(part.id for part in self._current)
        self._scope = Scope(parts, confirmation=self._confirms)
        phrases = list(hard_dictation(self.dispatch, self._current, self.lexicon, self._rng))
        self._lost = {phrase.part for phrase in phrases if phrase.garbled}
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
        return step not in self._given and (first or self.reply.stage is Stage.CONFIRMATION)

    def _on_turn(self, said: Utterance) -> Reply:
        verdict = self._judge(said.transcript)
        if said.silent:
            self._procedure.record(
                (v for v in verdict.procedure if self._owes(v.field)), self._turn
            )
            return (
                self._give_up()
                if self._exhausted()
                else self._awaited_again(self._line("silenzio"))
            )
        steps = [v for v in verdict.procedure if v.field not in self._given]
        steps = [v for v in steps if v.outcome is Outcome.CORRECT or self._owes(v.field)]
        self._procedure.record(steps, self._turn)
        self._given |= {v.field for v in steps if v.outcome is Outcome.CORRECT}
        self._note_guesses()
        outcome = Outcome.worst(v.outcome for v in (*verdict.fields, *steps))
        self._verdict = replace(verdict, outcome=outcome, procedure=tuple(steps))
        still_open = [v for v in self._fields.open if v.field in {f.field for f in verdict.fields}]
        if still_open:
            return self._give_up() if self._exhausted() else self._correct(still_open)
        if self._batches:
            return self._begin(self._line("avanti"))
        return self._confirm()

    def _note_guesses(self) -> None:
        guessed = (
            [v for v in self._verdict.fields if v.heard and self._lost & set(v.parts)]
            if self._verdict
            else []
        )
        if guessed:
            self._step(
                "richiesta_ripetizione", "Richiesta di ripetizione", Outcome.WRONG,
                "Una parte non si era sentita: va chiesta con «ripetete», non indovinata.",
            )  # fmt: skip
        self._lost = set()

    def _confirm(self) -> Reply:
        fields = [STEPS[step][0] for step in self.dispatch.confirmation if self._confirms]
        owed = [field for field in fields if field not in self._given]
        if not owed:
            return self._close("chiusura")
        if self._awaited.stage is not Stage.CONFIRMATION:
            self._attempts = self._hearings = 0
        elif self._hearings >= self.options.max_attempts:
            return self._give_up()
        self._scope = Scope(frozenset(), frozenset())
        whole = any(v.error is ErrorKind.NOT_DIGIT_BY_DIGIT for v in self._procedure.open)
        wanted = listed(_ASKED_AS[field] for field in owed) + ", cifra per cifra" * whole
        return self._say(self._line("conferma", dati=wanted), Stage.CONFIRMATION)

    def _correct(self, verdicts: list[FieldVerdict]) -> Reply:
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
            phrases += self._line(name, parte=self._named(unheard))
        elif again:
            phrases += self._line("collazionate")
        elif wrong:
            return self._say(phrases + self._line("date_ricevuto"), Stage.ACKNOWLEDGEMENT)
        else:
            # Something that was not dictated may have been said.
            return self._say(self._line("solo_dettate"), Stage.ACKNOWLEDGEMENT)
        return self._say(phrases, Stage.READ_BACK, parts)

    def _grant(self, request: Request) -> list[Phrase]:
        dictated = [p for p in self._parts if all(p not in batch for batch in self._batches)]
        pending = [part for part in dictated if part.id in self._awaited.parts]
        meant = parts_meant(request.about, dictated, self.lexicon)
        if request.kind == SPELL and (letters := self._spelling(request, meant or dictated)):
            return letters + self._line("passo")
        parts = meant or pending
        if not parts and not any(token.text == "tutto" for token in request.about):
            return list(self._awaited.phrases)
        parts = dictated if any(token.text == "tutto" for token in request.about) else parts
        if self._lost & {part.id for part in parts}:
            self._lost -= {part.id for part in parts}
            self._step("richiesta_ripetizione", "Richiesta di ripetizione", Outcome.CORRECT, "")
        return (
            self._line("ripeto") + dictate(self.dispatch, self.lexicon, parts) + self._line("passo")
        )
