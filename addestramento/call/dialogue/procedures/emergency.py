"""The emergency call: three maydays, a short message, and no need of a read-back."""

from dataclasses import replace

from addestramento.call.dialogue.asides import Aside
from addestramento.call.dialogue.dictating import DictatingCall
from addestramento.call.dialogue.model import Intent, Reply
from addestramento.call.dialogue.procedures.answers import is_denied, spans_of
from addestramento.call.dialogue.receiving import ReceivingCall
from addestramento.call.dialogue.scorecard import step
from addestramento.call.dialogue.turn_reader import Reading
from addestramento.call.dialogue.utterance import Utterance
from addestramento.call.dialogue.wording import introduced
from addestramento.italian.lexicon import Lexicon
from addestramento.judge import ErrorKind, Outcome, Verdict
from addestramento.judge.coverage import coverage
from addestramento.judge.evidence import THRESHOLDS
from addestramento.judge.transcript import Transcript
from addestramento.paperwork.dispatch import Part, Phrase

MAYDAYS = 3
ALARM, ACKNOWLEDGEMENT = "mayday", "ricevuto_emergenza"


class RaisingEmergency(DictatingCall):
    """The trainee raises the alarm. The message is judged as any dictation is."""

    def _prepare(self) -> None:
        super()._prepare()
        self._question_draw = 1.0  # nobody stops an emergency to have a name spelled
        self._maydays = 0

    @property
    def example(self) -> list[Phrase]:
        """The maydays, until they have been given."""
        return [] if ALARM in self._procedure else self._line("mayday")

    def _begin(self, lead: list[Phrase]) -> Reply:
        answer = self._line("linea_di_emergenza", agente=introduced(self.dispatch.receiver))
        hint = f"Di' «{self.lexicon.lines['mayday']}» e subito dopo il messaggio."
        return replace(super()._begin(lead), phrases=self._voiced(answer), hint=hint)

    def _reading_of(self, said: Utterance) -> Reading:
        maydays = spans_of(ALARM, said, self.lexicon)
        places = {at for span in maydays for at in span}
        message = Utterance(said.without(places), self.dispatch, self.lexicon)
        if maydays and not message.content and not said.silent:
            reading = Reading(aside=Aside(Intent.PRESENCE, said))
        else:
            reading = super()._reading_of(message)
        if ALARM not in self._procedure and not said.silent:
            self._maydays += sum(self._opens(said, span, places) for span in maydays)
            if reading.stretch or self._maydays >= MAYDAYS:
                self._record_alarm(said)
        return reading

    def _opens(self, said: Utterance, mayday: range, maydays: set[int]) -> bool:
        """Whether it comes before the message."""
        before = said.without(maydays | set(range(mayday.start, len(said.tokens))))
        return not coverage(self.dispatch, before, self.lexicon, self._own_scope).said

    def _record_alarm(self, said: Utterance) -> None:
        outcome = Outcome.CORRECT
        if self._maydays < MAYDAYS:
            # One word said three times in a breath is easily miscounted.
            miscounted = said.transcript.spoken and self._maydays > 0
            unheard = any(turn.was_not_understood for turn in self.turns)
            is_in_doubt = said.is_doubtful or miscounted or unheard
            outcome = Outcome.UNSURE if is_in_doubt else Outcome.WRONG
        why = (
            "Un'emergenza si apre con «mayday» detto tre volte: dà la precedenza su ogni chiamata."
        )
        self._step(ALARM, "Mayday", outcome, why, heard=said.transcript.text)

    def _read_back(self) -> Reply:
        return self._close("emergenza_ricevuta")


class ReceivingEmergency(ReceivingCall):
    """A "ricevuto" is enough, but whatever is repeated of the message must be right."""

    def _in_batches(self) -> list[list[Part]]:
        return [self._parts]

    def _begin(self, lead: list[Phrase]) -> Reply:
        reply = super()._begin(lead + self._line("mayday"))
        message = reply.phrases[: -len(self._line("collazionate"))]
        hint = "Esegui, e di' «ricevuto». Se ripeti il messaggio, ripetilo giusto."
        return replace(reply, phrases=(*message, *self._voiced(self._line("passo"))), hint=hint)

    def _prompt(self) -> list[Phrase]:
        return super()._prompt() if self._limits.hearings else self._line("date_ricevuto")

    def _reading_of(self, said: Utterance) -> Reading:
        if not self.attempt and self._acknowledges(said):
            return Reading(said.transcript)
        return super()._reading_of(said)

    def _collate(self, transcript: Transcript) -> Verdict:
        said = Utterance(transcript, self.dispatch, self.lexicon)
        verdict = super()._collate(_without(said, self.lexicon, ALARM))
        if verdict.outcome is Outcome.CORRECT or not self._acknowledges(said):
            return verdict
        repeated = super()._collate(_without(said, self.lexicon, ALARM, "eseguo_subito"))
        kept = [each for each in repeated.fields if each.error is not ErrorKind.OMISSION]
        # It stands in for the fields: a call with none is never correct.
        received = step(ACKNOWLEDGEMENT, "Ricevuto", Outcome.CORRECT, "", heard=transcript.text)
        outcome = Outcome.worst(each.outcome for each in kept)
        return replace(repeated, outcome=outcome, fields=(*kept, received))

    def _acknowledges(self, said: Utterance) -> bool:
        """Whether it says "ricevuto", and no word but the message's own and "mi fermo"."""
        if said.silent or said.is_question or self._fields.open:
            return False
        places = said.places("ricevuto")
        if not said.are_sure(THRESHOLDS.sure, places) or is_denied(places, said, self.lexicon):
            return False
        rest = _without(said, self.lexicon, ALARM, "eseguo_subito")
        carried = coverage(self.dispatch, rest, self.lexicon, self._own_scope)
        negates = any(token.text in self.lexicon.negations for token in said.tokens)
        return not (carried.other or carried.differs or negates)

    def _confirm(self) -> Reply:
        return self._close("fine")


def _without(said: Utterance, lexicon: Lexicon, *words: str) -> Transcript:
    spans = (span for word in words for span in spans_of(word, said, lexicon))
    return said.without({at for span in spans for at in span})
