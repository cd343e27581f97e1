"""The trainee has dictated the form, and answers for a read-back that may be wrong."""

from dataclasses import replace

from addestramento.call.dialogue.answers import Answer, Stance
from addestramento.call.dialogue.asides import Aside, read_aside
from addestramento.call.dialogue.correction import CorrectionJudge
from addestramento.call.dialogue.cues import word_list
from addestramento.call.dialogue.dictating import DictatingCall
from addestramento.call.dialogue.model import Intent, Reply, Stage, Supervision
from addestramento.call.dialogue.parts_meant import parts_meant
from addestramento.call.dialogue.repetition import Repetition
from addestramento.call.dialogue.turn_reader import Reading
from addestramento.call.dialogue.utterance import Utterance
from addestramento.judge import ErrorKind, Outcome
from addestramento.judge.transcript import ClaimedWord, Transcript
from addestramento.paperwork.dispatch import Dispatch, Part, Phrase, confirmation, dictate
from addestramento.paperwork.dispatch.mistakes import MistakeKind, PlantedMistake, pick_slip

_PLANTED_KINDS = (
    MistakeKind.VALUE, MistakeKind.TERM, MistakeKind.DROPPED_NEGATION,
    MistakeKind.REVERSED_STRETCH, MistakeKind.MISSING_PRESCRIPTION, MistakeKind.NO_OWN_NUMBER,
)  # fmt: skip
_CHECK, _CHECK_LABEL = "verifica_collazionamento", "Verifica del collazionamento"
# The receiver is not writing while reading back.
_READING_PAUSE_S = 0.3


class TransmittingCall(DictatingCall):
    """The simulator is the receiver, and may plant a mistake in its read-back."""

    def _prepare(self) -> None:
        # The receiver reads what is on the form, and spells nothing.
        difficulty = replace(self.dispatch.difficulty, spelling=False)
        self._heard = replace(self.dispatch, parts=tuple(self._parts), difficulty=difficulty)
        if not self._whole:
            self._heard = replace(self._heard, confirmation=())
        errs = self._rng.random() < difficulty.receiver_errors
        self.slip: PlantedMistake | None = (
            pick_slip(self._heard, self.lexicon, self._rng, *_PLANTED_KINDS) if errs else None
        )
        super()._prepare()
        self._supervision_so_far = Supervision(self.slip.mistake if self.slip else None)
        self._last_read_back = self._heard
        self._checked = False
        self._questioned = False  # the receiver has just asked whether the read-back is right
        self._objected = self._named_the_gap = False

    def _supervision(self) -> Supervision | None:
        return self._supervision_so_far

    def claimed_words(self, blind: Transcript) -> tuple[ClaimedWord, ...]:
        is_of_a_part = self.slip and self.slip.mistake.kind is not MistakeKind.NO_OWN_NUMBER
        if self.awaited.stage is Stage.CHECK and self.slip and is_of_a_part:
            return CorrectionJudge(self.slip, self.dispatch, self.lexicon).claimed_words(blind)
        return super().claimed_words(blind)

    def _aside_in_answer(self, said: Utterance) -> Aside | None:
        if self.awaited.stage is not Stage.CHECK:
            return super()._aside_in_answer(said)
        aside = read_aside(said)
        answer = self._answer(said)
        if aside.intent is not Intent.WAIT and self._asks_what_was_left_out(said, answer):
            return None
        if self._checked and aside.intent in (Intent.GREETING, Intent.HESITATION):
            return None
        return None if answer.takes_a_stand(aside) else aside

    def _asks_what_was_left_out(self, said: Utterance, answer: Answer) -> bool:
        """ "Ripetete" is also how a transmitter asks for what the read-back lacked."""
        asks = read_aside(said).intent.is_repetition
        return self._asks_lacking_number(answer) or (asks and bool(self._gap_named(said)))

    def _prompt(self) -> list[Phrase]:
        if self.awaited.stage is not Stage.CHECK:
            return super()._prompt()
        if self._objected and not self._checked:
            return self._line("quale_errore")
        self._questioned = True
        return self._line("confermate")

    def _objects(self, said: Utterance) -> bool:
        return self.awaited.stage is Stage.CHECK and self._answer(said).stance is Stance.OBJECTS

    def _keeps_rest_for_later(self, reading: Reading) -> bool:
        """The read-back goes on only once an objection to it has been settled."""
        is_disputed = reading.aside is None and self._objected and not self._checked
        return is_disputed or super()._keeps_rest_for_later(reading)

    def _is_pending(self, kind: MistakeKind) -> bool:
        return self.slip is not None and self.slip.mistake.kind is kind and not self._checked

    def _asks_lacking_number(self, answer: Answer) -> bool:
        return self._is_pending(MistakeKind.NO_OWN_NUMBER) and answer.wants_number

    def _gap_named(self, said: Utterance) -> Part | None:
        """The prescription that the read-back left out, the first time that a turn names it."""
        if self._named_the_gap or not self._is_pending(MistakeKind.MISSING_PRESCRIPTION):
            return None
        assert self.slip is not None
        gap = self.dispatch.part(self.slip.mistake.part)
        return gap if parts_meant(said.content, self._parts, self.lexicon) == [gap] else None

    def _on_turn(self, said: Utterance) -> Reply:
        if self.awaited.stage is Stage.CHECK:
            return self._on_check(said)
        return super()._on_turn(said)

    def _read_back(self) -> Reply:
        self._last_read_back = self.slip.said if self.slip else self._heard
        return self._say(
            self._line("collaziono") + self._reading(self._last_read_back), Stage.CHECK
        )

    def _reading(self, dispatch: Dispatch) -> list[Phrase]:
        phrases = dictate(dispatch, self.lexicon) + confirmation(dispatch, self.lexicon)
        return [replace(p, pause_s=min(p.pause_s, _READING_PAUSE_S)) for p in phrases] + self._line(
            "passo"
        )

    def _on_check(self, said: Utterance) -> Reply:
        self._limits.hearings += 1
        answer = self._answer(said)
        stance = Stance.UNCLEAR if said.silent else answer.stance
        if stance is Stance.LEANS_TO_AGREE and self._questioned:
            stance = Stance.AGREES
        self._questioned = False
        if self._checked:
            if stance is Stance.OBJECTS and answer.complains and not said.is_doubtful:
                return self._false_alarm(said, "Dopo la rettifica il collazionamento era giusto")
            return self._close("fine")
        if self.slip is None:
            return self._on_right_read_back(said, stance)
        if stance is Stance.AGREES:
            return self._missed(self.slip, said)
        gap = None if said.silent else self._gap_named(said)
        correcting = self._objected and not said.silent and bool(said.content)
        if not (
            stance is Stance.OBJECTS
            or correcting
            or (gap and read_aside(said).intent.is_repetition)
        ):
            return self._question()
        self._objected = True
        return self._on_objection(self.slip, said, answer, gap)

    def _on_objection(
        self, slip: PlantedMistake, said: Utterance, answer: Answer, gap: Part | None
    ) -> Reply:
        hint = ""
        if self._asks_lacking_number(answer):
            outcome = Outcome.CORRECT
        elif self._replayed:
            outcome = self._outcome_then(self._replayed.reply, slip)
        elif slip.mistake.kind is MistakeKind.NO_OWN_NUMBER:
            outcome = Outcome.UNSURE if said.is_doubtful else Outcome.WRONG
        else:
            verdict = CorrectionJudge(slip, self.dispatch, self.lexicon).judge(answer)
            outcome = verdict.outcome
            if any(each.error is ErrorKind.NOT_DIGIT_BY_DIGIT for each in verdict.fields):
                hint = "Anche in una rettifica il numero va detto cifra per cifra."
        if outcome is Outcome.CORRECT:
            return self._caught(slip, said)
        if gap:
            # Naming the gap is not enough: the receiver may never have written that part down.
            self._named_the_gap = True
            reply = self._say(self._line("chiedi_ripetizione", parte=gap.name), Stage.CHECK)
            return replace(reply, hint="Detta di nuovo quella parte, per intero.")
        self._limits.attempts += outcome is Outcome.WRONG
        if self._limits.attempts >= min(self.options.max_attempts, 2):
            return self._missed(slip, said)
        reply = self._again("quale_errore")
        return replace(reply, hint=hint) if hint and not reply.done else reply

    def _outcome_then(self, reply: Reply, slip: PlantedMistake) -> Outcome:
        """How a stored correction was judged. No verdict of it is kept, but its reply shows it."""
        if reply.phrases[:1] == tuple(self._line("ripeto")):
            return Outcome.CORRECT
        # One more wrong correction would have closed the call.
        return (
            Outcome.UNSURE
            if self._limits.attempts or not self._is_wrong_now(slip)
            else Outcome.WRONG
        )

    def _is_wrong_now(self, slip: PlantedMistake) -> bool:
        assert self._replayed is not None
        said = Utterance(self._replayed.transcript, self.dispatch, self.lexicon)
        if slip.mistake.kind is MistakeKind.NO_OWN_NUMBER:
            return not said.is_doubtful
        judge = CorrectionJudge(slip, self.dispatch, self.lexicon)
        return judge.judge(self._answer(said)).outcome is not Outcome.UNSURE

    def _question(self) -> Reply:
        self._questioned = True
        return self._again("confermate")

    def _again(self, line: str) -> Reply:
        if not self._limits.exhausted:
            return self._say(self._line(line), Stage.CHECK)
        self._step(
            _CHECK, _CHECK_LABEL, Outcome.UNSURE, "La risposta al collazionamento non si è capita."
        )
        return self._close("chiusura_aperta")

    def _on_right_read_back(self, said: Utterance, stance: Stance) -> Reply:
        if stance is Stance.AGREES:
            self._step(_CHECK, _CHECK_LABEL, Outcome.CORRECT, "", heard=said.transcript.text)
            return self._close("fine")
        if stance is not Stance.OBJECTS or (said.is_doubtful and self._limits.hearings < 2):
            return self._question()
        return self._false_alarm(said, "Il collazionamento era giusto")

    def _false_alarm(self, said: Utterance, why: str) -> Reply:
        self._supervision_so_far = replace(self._supervision_so_far, false_alarms=1)
        message = f"{why}: andava confermato."
        self._step(_CHECK, _CHECK_LABEL, Outcome.WRONG, message, heard=said.transcript.text)
        return self._close("fine")

    def _caught(self, slip: PlantedMistake, said: Utterance) -> Reply:
        self._supervision_so_far, self._checked = replace(self._supervision_so_far, caught=1), True
        self._step(_CHECK, _CHECK_LABEL, Outcome.CORRECT, "", heard=said.transcript.text)
        parts = tuple(part for part in self._parts if part.id == slip.mistake.part)
        self._last_read_back = replace(
            self._heard, parts=parts, confirmation=() if parts else self._heard.confirmation
        )
        mended = self._line("ripeto") + self._reading(self._last_read_back)
        if self._interruption:
            mended = self._interruption.after(mended)
        return self._say(mended, Stage.CHECK)

    def _missed(self, slip: PlantedMistake, said: Utterance) -> Reply:
        self._supervision_so_far = replace(self._supervision_so_far, missed=1)
        message = (
            f"Il collazionamento era sbagliato ({slip.mistake.description}) e non è stato "
            "rettificato: ne risponde chi trasmette."
        )
        self._step(
            _CHECK, _CHECK_LABEL, Outcome.WRONG, message, heard=said.transcript.text, critical=True
        )
        return self._close("fine")

    def _give_up(self) -> Reply:
        if not self._checked and self.awaited.stage is Stage.CHECK:
            if self.slip:
                self._supervision_so_far = replace(self._supervision_so_far, missed=1)
            message = "Il collazionamento non è stato né confermato né rettificato."
            outcome = Outcome.UNSURE if self._was_not_understood else Outcome.WRONG
            self._step(_CHECK, _CHECK_LABEL, outcome, message, critical=self.slip is not None)
        return super()._give_up()

    def _grant(self, request: Aside) -> list[Phrase]:
        if self.awaited.stage is not Stage.CHECK:
            return super()._grant(request)
        read_back = self._last_read_back
        repetition = Repetition(request, read_back, read_back.dictated, self.lexicon)
        if letters := repetition.spelling():
            return letters + self._line("passo")
        if {token.text for token in request.about} & word_list("del_ricevente", self.lexicon):
            whole = self.slip.said if self.slip and not self._checked else self._heard
            read_back = replace(whole, parts=()) if whole.confirmation else read_back
        elif meant := repetition.meant():
            read_back = replace(read_back, parts=tuple(meant), confirmation=())
        return self._line("ripeto") + self._reading(read_back)
