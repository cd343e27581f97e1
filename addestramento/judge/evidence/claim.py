"""The words that a turn holds if it is a right read-back: what the second hearing tests."""

import re
from collections.abc import Iterator, Sequence
from statistics import median_low

from addestramento.italian.verbs import is_imperative
from addestramento.judge.alignment import Operation
from addestramento.judge.corrections import CorrectedAlignment
from addestramento.judge.evidence.fitting import Fit, Fitter
from addestramento.judge.evidence.neighbours import Saying, is_letters
from addestramento.judge.reference import Element, Zone
from addestramento.judge.transcript import ClaimedWord, Latitude, Word


class Claimer:
    """Writes each stretch of the turn as the dispatch would have it, with its times."""

    def __init__(self, alignment: CorrectedAlignment, fitter: Fitter) -> None:
        self._reference, self._fitter = alignment.reference, fitter
        self._lexicon, self._words = alignment.reference.lexicon, alignment.turn.transcript.words
        # "Dell'agente" is one word of the transcript, and its last element carries the meaning.
        self._matched = {
            at: alignment.element(step)
            for step in alignment.steps
            if step.operation is Operation.MATCH
            for at in alignment.turn.words(step.first, step.end)
        }

    def as_heard(self, at: int) -> list[ClaimedWord]:
        """One word of the transcript. The dispatch's spelling is taken where it sounds the same."""
        word, element = self._words[at], self._matched.get(at)
        text = word.text
        if element and element.type is None:
            ways = (*self._reference.sayings(element), element.written)
            text = next((way for way in ways if self._lexicon.sounds(way) == word.sounds), text)
        return list(self._split(Saying(element, text, word.sounds), word.middle_s, disputed=False))

    def as_dictated(self, fit: Fit) -> list[ClaimedWord]:
        """The fit's reading, and the asides of its stretch that it does not lie over."""
        times = self._fitter.times(fit)
        claim: list[ClaimedWord] = []
        for saying, own in zip(fit.reading, times, strict=True):
            is_disputed = not self._is_after_the_closing(saying, fit)
            claim += self._split(saying, round(median_low(own), 3), disputed=is_disputed)
        for at in sorted(set(fit.words) - self._fitter.standing - self._under(fit, times)):
            claim += self.as_heard(at)
        return sorted(claim, key=lambda word: word.at_s)

    def overlaid(self, fit: Fit) -> set[int]:
        """The transcript's words whose sounds the fit's reading takes."""
        return self._under(fit, self._fitter.times(fit))

    def under(self, element: Element, fit: Fit) -> set[int]:
        """The transcript's words whose sounds one element of the fit's reading takes."""
        timed = zip(fit.reading, self._fitter.times(fit), strict=True)
        return self._under(fit, [times for saying, times in timed if saying.element is element])

    def _under(self, fit: Fit, times: Sequence[Sequence[float]]) -> set[int]:
        return {at for at in fit.words if any(_lies_over(own, self._words[at]) for own in times)}

    def _is_after_the_closing(self, saying: Saying, fit: Fit) -> bool:
        """There a word much like an aside needs no rivals."""
        is_last_aside = saying.element is None and saying is fit.reading[-1]
        return is_last_aside and self._fitter.is_after_the_closing(fit)

    def _split(self, saying: Saying, at_s: float, *, disputed: bool) -> Iterator[ClaimedWord]:
        element, text, sounds = saying
        # An aside that was not heard, but only supposed, must stand against real words too.
        latitude = Latitude.OPTIONAL if disputed else Latitude.UNTRIED
        if element:
            latitude = self._latitude(element, disputed)
        if element and element.written.isupper() and not disputed and self._is_spelled(text):
            latitude = Latitude.UNTRIED
        if element and re.search(rf"\b{re.escape(text)}['’]", element.piece.text):
            text += "'"  # elided
        words = re.findall(r"[^\s'’-]+['’]?", text)
        if len(words) < 2 or latitude is Latitude.UNTRIED:
            yield ClaimedWord(text, sounds, at_s, latitude)
            return
        for word in words:
            is_small = self._lexicon.is_function_word(word.lower().rstrip("'’"))
            own = Latitude.OPTIONAL if is_small else latitude
            yield ClaimedWord(word, self._lexicon.sounds(word), at_s, own)

    def _is_spelled(self, text: str) -> bool:
        """An acronym's letters are left to the phonemes, as all letters are."""
        return text.lower() in self._lexicon.abbreviation_of or is_letters(text, self._lexicon)

    def _latitude(self, element: Element, disputed: bool) -> Latitude:
        if element.zone is not Zone.DICTATED or not (
            disputed or self._reference.scope.holds(element.part)
        ):
            return Latitude.UNTRIED
        if element.type and not element.is_name:
            # One that the search missed altogether is tried as the words that it is.
            return Latitude.EXACT if disputed and element.is_worded else Latitude.UNTRIED
        if element.function and not element.required:
            return Latitude.OPTIONAL
        if not (element.required or element.is_order or disputed):
            return Latitude.UNTRIED
        is_exact = element.free or element.is_name or is_imperative(element.word)
        return Latitude.EXACT if is_exact and element.required else Latitude.INFLECTED


def _lies_over(times: Sequence[float], aside: Word) -> bool:
    """Whether a dictated word takes the aside's sounds, as "ciò" does those of "cioè"."""
    return times[0] <= aside.middle_s <= times[-1] or (
        aside.start_s <= median_low(times) <= aside.end_s
    )
