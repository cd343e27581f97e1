"""A trainee who knows the job, for demonstrations, tests and benchmarks."""

from dataclasses import replace
from random import Random

from addestramento.call.dialogue.call import Call
from addestramento.call.dialogue.identity.misdirection import address
from addestramento.call.dialogue.model import Stage
from addestramento.call.dialogue.transmitting import TransmittingCall
from addestramento.call.dialogue.wording import introduced
from addestramento.paperwork.dispatch import Dispatch, Phrase, confirmation, dictate
from addestramento.paperwork.dispatch.mistakes import Mistake, MistakeKind, pick_slip
from addestramento.paperwork.dispatch.phrases import line

_PAUSE_S = 0.3
_DEMONSTRATIVE = (MistakeKind.VALUE, MistakeKind.TERM, MistakeKind.DROPPED_NEGATION)


class SimulatedTrainee:
    """Answers whatever its call asks for next, in either role."""

    def __init__(self, call: Call, mistakes: int = 0, seed: int = 0) -> None:
        """It makes so many mistakes the first time that it says those parts, and no others."""
        self._call, self._lexicon = call, call.lexicon
        self._right = replace(
            call.dispatch, difficulty=replace(call.dispatch.difficulty, spelling=False)
        )
        self._first, rng = self._right, Random(seed)
        self.mistakes: list[Mistake] = []
        for _ in range(mistakes):
            spoiled = {mistake.part for mistake in self.mistakes}
            intact = tuple(part for part in self._right.dictated if part.id not in spoiled)
            if slip := pick_slip(
                replace(self._right, parts=intact), self._lexicon, rng, *_DEMONSTRATIVE
            ):
                wrong = slip.said.part(slip.mistake.part)
                parts = tuple(wrong if part.id == wrong.id else part for part in self._first.parts)
                self._first = replace(self._first, parts=parts, values=slip.said.values)
                self.mistakes.append(slip.mistake)
        self._said: set[str] = set()

    def answer(self) -> list[Phrase]:
        """The next turn, for the call as it now stands."""
        phrases = self._call.example + self._answer() + line("Passo.", self._lexicon)
        return [replace(phrase, pause_s=min(phrase.pause_s, _PAUSE_S)) for phrase in phrases]

    def _answer(self) -> list[Phrase]:
        call, dispatch, lexicon = self._call, self._right, self._lexicon
        transmits = isinstance(call, TransmittingCall)
        if call.has_dropout:
            return line("Ripetete.", lexicon)
        match call.awaited.stage:
            case Stage.IDENTIFICATION:
                agent = dispatch.transmitter if transmits else dispatch.receiver
                own = line(f"Pronto, qui {introduced(agent)}.", lexicon)
                if call.misdirection:
                    return line("Negativo.", lexicon) + address(dispatch, lexicon) + own
                return own
            case Stage.PROCEDURE:
                return []
            case Stage.CONFIRMATION:
                return confirmation(dispatch, lexicon)
            case Stage.CHECK if isinstance(call, TransmittingCall):
                return self._check(call)
            case Stage.DICTATION if isinstance(call, TransmittingCall) and call.to_spell:
                return line(", ".join(lexicon.spell(call.to_spell.value).split()) + ".", lexicon)
            case Stage.READ_BACK | Stage.DICTATION:
                whole = len(call.awaited.parts) == len(dispatch.dictated) and not transmits
                return self._parts() + (confirmation(dispatch, lexicon) if whole else [])
        return line("Ricevuto.", lexicon)

    def _parts(self) -> list[Phrase]:
        phrases: list[Phrase] = []
        left = self._call.parts_left()
        if left is None:
            phrases += line("Errore, ripeto tutto.", self._lexicon)
        for part_id in self._call.awaited.parts if left is None else left:
            source: Dispatch = self._right if part_id in self._said else self._first
            phrases += dictate(source, self._lexicon, [source.part(part_id)])
            self._said.add(part_id)
        return phrases

    def _check(self, call: TransmittingCall) -> list[Phrase]:
        supervision = call.result().supervision
        if call.slip is None or (supervision and supervision.caught):
            return line("Collazionamento corretto.", self._lexicon)
        if call.slip.mistake.kind is MistakeKind.NO_OWN_NUMBER:
            return line("Manca il vostro numero.", self._lexicon)
        right = dictate(self._right, self._lexicon, [self._right.part(call.slip.mistake.part)])
        return line("Errore. Ripeto.", self._lexicon) + right
