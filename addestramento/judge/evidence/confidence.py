"""How far the words of a transcript can be believed, from their confidence alone."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise

from rapidfuzz.distance import Levenshtein

from addestramento.italian.lexicon import spaced
from addestramento.italian.numbers import DIGITS
from addestramento.italian.phonemes import phonemes
from addestramento.judge.alignment import Operation, Step
from addestramento.judge.corrections import CorrectedAlignment
from addestramento.judge.doubts import Doubt
from addestramento.judge.evidence.fitting import tokens_of
from addestramento.judge.evidence.locating import elements_in_doubt
from addestramento.judge.evidence.thresholds import Thresholds
from addestramento.judge.reference import Element, Zone
from addestramento.judge.rules import Mismatch
from addestramento.judge.transcript import UNKNOWN_WORD, ClaimedWord
from addestramento.judge.verdict import Outcome

_DIGITS = tuple(map(phonemes, DIGITS))


class Evidence:
    """For typed text, and for a recogniser that gives no sounds."""

    def __init__(self, alignment: CorrectedAlignment, thresholds: Thresholds) -> None:
        self._alignment, self._limits = alignment, thresholds
        self._reference, self._turn = alignment.reference, alignment.turn
        self._elements = alignment.reference.elements

    @property
    def deficit(self) -> float:
        """By how many nats the heard words fit the sounds better than the dictated ones."""
        return 0.0

    def claim(self) -> tuple[ClaimedWord, ...]:
        """The words that the turn holds if it is right, where a second hearing could tell."""
        return ()

    def settle(self, mismatch: Mismatch) -> Outcome:
        """Wrong if it was really said, right if it was only misheard, and otherwise unsure."""
        if not self._turn.transcript.spoken:
            return Outcome.WRONG
        first, end = tokens_of(mismatch.core)
        dictated = (self._elements[step.element] for step in mismatch.core if not step.is_insertion)
        if UNKNOWN_WORD in self._turn.texts[first:end] or not all(
            map(self._can_be_heard, dictated)
        ):
            return Outcome.UNSURE
        if any(map(self._may_be_digit, mismatch.unexplained)):
            return Outcome.UNSURE
        words = self._words_with_asides(first, end)
        nearby = range(max(words.start - 1, 0), words.stop + 1)
        return Outcome.WRONG if self._are_sure(nearby) else Outcome.UNSURE

    def is_misheard(self, token: int) -> bool:
        """Whether dictated words were said where this token was heard."""
        return False

    def is_clear(self, step: Step) -> bool:
        """Whether its words, and the hesitations beside them, can be no others."""
        if not self._turn.transcript.words:
            return True
        earlier = self._reference.doubt_at(step.element) if step.says else None
        names = self._word_names(step)
        return all(
            self._is_sure(at) or (earlier is not None and names.get(at) in earlier.sure)
            for at in self._words_with_asides(step.first, step.end)
        )

    def doubt(self, field: str, part: str, steps: Sequence[Step]) -> Doubt | None:
        """What to ask again about these steps, with all that its hearings have shown so far."""
        elements = elements_in_doubt(steps, part, self._alignment)
        if elements is None or not self._turn.transcript.spoken:
            return None
        own = [step for step in self._alignment.steps if step.element in elements]
        matched = (step for step in own if step.operation is Operation.MATCH)
        names = {at: name for step in matched for at, name in self._word_names(step).items()}
        sure = [name for at, name in names.items() if self._is_sure(at)]
        rivals, hearings = Counter(self._rival_scores([*own, *steps])), 1
        if earlier := self._earlier_doubt(own):
            rivals.update(dict(earlier.rivals))
            sure = [*earlier.sure, *sure]
            hearings += earlier.hearings if earlier.rivals else 0
        first = self._reference.place(elements.start)
        return Doubt(
            field, part, first, first + len(elements),
            hearings, tuple(rivals.items()), tuple(dict.fromkeys(sure)),
        )  # fmt: skip

    def _rival_scores(self, steps: Sequence[Step]) -> dict[str, float]:
        return {}

    def _earlier_doubt(self, steps: Sequence[Step]) -> Doubt | None:
        return next(filter(None, (self._reference.doubt_at(s.element) for s in steps)), None)

    def _word_names(self, step: Step) -> dict[int, str]:
        """For each of its words, a name that it has again only if the same words are heard."""
        words = self._turn.words(step.first, step.end)
        said = f"{self._reference.place(step.element)} {self._turn.text(step.first, step.end)}"
        return {at: f"{said} {at - words.start}" for at in words}

    def _is_sure(self, word: int) -> bool:
        return self._are_sure(range(word, word + 1))

    def unclear_steps(self, mismatches: Sequence[Mismatch]) -> Iterator[Step]:
        """The steps outside any mismatch that matter, and that may have been misheard."""
        if not self._turn.transcript.spoken:
            return
        settled = {step for mismatch in mismatches for step in mismatch.core}
        said = [step for step in self._alignment.steps if step.first < step.end]
        for step in said:
            if step not in settled and self._matters(step) and not self.is_clear(step):
                yield step
        # A harmless word does not count, unless it may be one more digit of the number beside it.
        for before, after in pairwise(said):
            if (
                before not in settled
                and self._may_be_digit(before)
                and self._is_number(after, after.first)
            ):
                yield after
            if (
                after not in settled
                and self._may_be_digit(after)
                and self._is_number(before, before.end - 1)
            ):
                yield before

    def _matters(self, step: Step) -> bool:
        element = self._elements[step.element]
        if step.says and element.type:
            return element.demanded or element.rule == "modulo"
        is_asked = element.demanded or self._reference.scope.asks(element.part, element.field)
        return (
            element.is_order
            and element.zone is Zone.DICTATED
            and is_asked
            and self._is_inside(step)
        )

    def _is_inside(self, step: Step) -> bool:
        """A harmless word after an order's last is no part of it."""
        part = self._reference.part_of(step.element)
        return step.says or step.element < part.stop - 1

    def _is_number(self, step: Step, edge: int) -> bool:
        demanded = self._elements[step.element].demanded
        return bool(step.reading) and demanded and self._turn.tokens[edge].numeric

    def _may_be_digit(self, step: Step) -> bool:
        """Whether an inserted word is one sound away from a digit: "una"."""
        if not step.is_insertion:
            return False
        token = self._turn.tokens[step.first]
        if token.numeric or token.text in self._reference.lexicon.negations:
            return False
        return any(Levenshtein.distance(phonemes(token.raw), digit) <= 1 for digit in _DIGITS)

    def _words_with_asides(self, first: int, end: int) -> range:
        asides = self._alignment.asides
        while first - 1 in asides:
            first -= 1
        while end in asides:
            end += 1
        return self._turn.words(first, end)

    def _are_sure(self, words: range) -> bool:
        said = self._turn.transcript.words[words.start : words.stop]
        return all(word.confidence >= self._limits.sure for word in said)

    def _can_be_heard(self, element: Element) -> bool:
        known = self._turn.transcript.vocabulary
        is_numeric = (
            element.type and not element.is_name and element.rule not in ("scelta", "segnale")
        )
        if known is None or is_numeric:
            return True
        return any(
            known.issuperset(spaced(way).split()) for way in self._reference.sayings(element)
        )
