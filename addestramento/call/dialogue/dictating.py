"""The trainee dictates, and the simulated receiver asks again for what it did not get."""

from abc import abstractmethod
from dataclasses import replace

from addestramento.call.dialogue.answers import Answer
from addestramento.call.dialogue.asides import Aside, read_aside
from addestramento.call.dialogue.call import Call
from addestramento.call.dialogue.doubts import with_cause
from addestramento.call.dialogue.model import Reply, Stage
from addestramento.call.dialogue.spelling import spells, tries_to_spell
from addestramento.call.dialogue.utterance import Utterance
from addestramento.call.dialogue.wording import introduced
from addestramento.italian.lexicon import squeezed
from addestramento.judge import Outcome, Scope, Verdict
from addestramento.judge.transcript import Transcript
from addestramento.paperwork.dispatch import Phrase, Piece
from addestramento.paperwork.dispatch.phrases import is_name
from addestramento.paperwork.scenario import Role

# How often the simulated receiver asks for a part again, or for a name to be spelled.
ASKS_AGAIN, ASKS_SPELLING = 0.2, 0.2
_MAX_SPELLED_LETTERS = 12


class DictatingCall(Call):
    """A transmitter's call up to the read-back."""

    role = Role.TRANSMITTER

    def _prepare(self) -> None:
        self.to_spell: Piece | None = None
        self._question_draw = self._rng.random()

    @abstractmethod
    def _read_back(self) -> Reply:
        """The receiver has the whole dispatch."""

    def _greet(self) -> Reply:
        agent = introduced(self.dispatch.receiver)
        return self._say(self._line("risposta", agente=agent), Stage.IDENTIFICATION)

    def _begin(self, lead: list[Phrase]) -> Reply:
        self._scope = self._whole_scope()
        return self._say(lead + self._line("dettate"), Stage.DICTATION, self._parts)

    def _after_own_opening(self, said: Utterance) -> Utterance:
        is_from_release = self._replayed is not None and self._replayed.intent is None
        if is_from_release or said.silent or not self._opening.starts_dispatch(said):
            return said
        start = self._opening.dispatch_start(said)
        self.awaited = self._on_identification(said.excerpt(0, start), is_last=True)
        return said.excerpt(start, len(said.tokens))

    def _answer(self, said: Utterance) -> Answer:
        return Answer(said, self.dispatch, self.lexicon)

    @property
    def _wants_dispatch(self) -> bool:
        return self.awaited.stage is Stage.DICTATION and not self.to_spell

    def _collate(self, transcript: Transcript) -> Verdict:
        said = Utterance(transcript, self.dispatch, self.lexicon)
        return super()._collate(self._answer(said).dictation())

    def _aside_in_answer(self, said: Utterance) -> Aside | None:
        assert self.to_spell is not None
        aside, tries = read_aside(said), tries_to_spell(said, self.to_spell.value, self.lexicon)
        return None if tries and not aside.intent.is_repetition else aside

    def _prompt(self) -> list[Phrase]:
        if self.awaited.stage is Stage.IDENTIFICATION:
            return self._line("identificatevi")
        return list(self.awaited.phrases)

    def _grant(self, request: Aside) -> list[Phrase]:
        return self._go_on()

    def _on_turn(self, said: Utterance) -> Reply:
        if self.to_spell:
            return self._on_spelling(said, self.to_spell)
        verdict = self._judge()
        judged = {each.field for each in verdict.fields}
        still_open = [each for each in self._fields.open if each.field in judged]
        if still_open and self._limits.exhausted:
            return self._give_up()
        if said.silent:
            return with_cause(self._awaited_again(self._line("silenzio")), said.transcript)
        if parts := self._reopen(still_open, confirmation=False):
            reply = self._say(
                self._line("chiedi_ripetizione", parte=self._asked_again(parts)),
                Stage.DICTATION,
                parts,
            )
            if any(each.outcome is Outcome.WRONG for each in still_open):
                return replace(reply, hint="Non era come sul modulo: rileggi quella parte.")
            return with_cause(reply, said.transcript)
        return self._ask_or_read_back()

    def _ask_or_read_back(self) -> Reply:
        draw, self._question_draw = self._question_draw, 1.0
        self._limits.next_task()
        pieces = [piece for part in self._parts for piece in part.pieces]
        names = [p for p in pieces if is_name(p) and 1 < len(p.value) <= _MAX_SPELLED_LETTERS]
        names = [piece for piece in names if squeezed(piece.value).isalpha()]
        if draw < ASKS_SPELLING and names:
            self.to_spell = self._rng.choice(names)
            reply = self._say(
                self._line("chiedi_sillabazione", nome=self.to_spell.value), Stage.DICTATION
            )
            return replace(reply, hint="Di' le lettere del nome con l'alfabeto fonetico.")
        valued = [
            p
            for p in self._parts
            if any(x.blank and x.present and not x.optional for x in p.pieces)
        ]
        if draw < ASKS_SPELLING + ASKS_AGAIN and valued:
            part = self._rng.choice(valued)
            self._scope = Scope(frozenset([part.id]), confirmation=False)
            return self._say(
                self._line("chiedi_ripetizione", parte=part.name), Stage.DICTATION, [part]
            )
        return self._read_back()

    def _on_spelling(self, said: Utterance, name: Piece) -> Reply:
        self._limits.hearings += 1
        right = spells(said.transcript, name.value, self.dispatch, self.lexicon)
        doubtful = said.is_doubtful
        if not right and doubtful and not self._limits.exhausted:
            return self._awaited_again(self._line("chiedi_sillabazione", nome=name.value))
        outcome = Outcome.CORRECT if right else Outcome.UNSURE if doubtful else Outcome.WRONG
        message = f"«{name.value}» si sillaba: {self.lexicon.spell(name.value)}."
        self._step("sillabazione", "Sillabazione", outcome, message, heard=said.transcript.text)
        self.to_spell = None
        return self._ask_or_read_back()
