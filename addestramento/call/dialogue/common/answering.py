"""The answer to a turn that is not scored: a request, a wait, a greeting, a silence."""

from abc import abstractmethod
from dataclasses import replace

from addestramento.call.dialogue.asides import Aside
from addestramento.call.dialogue.common.judging import Judging
from addestramento.call.dialogue.model import (
    Intent,
    Reply,
    Stage,
)
from addestramento.call.dialogue.turn_reader import Reading
from addestramento.judge.transcript import Transcript
from addestramento.paperwork.dispatch import Phrase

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


class Answering(Judging):
    """Answers an aside within the call's limits, and then awaits what it did before."""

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

    # What each role does in its own way.

    @abstractmethod
    def _grant(self, request: Aside) -> list[Phrase]:
        """The repetition, the spelling or the answer."""

    @abstractmethod
    def _prompt(self) -> list[Phrase]:
        """A few words that ask again for what is awaited."""

    def _on_stretch(self, stretch: Transcript) -> None:
        """Some of the dispatch was said, and will be judged with the rest."""
