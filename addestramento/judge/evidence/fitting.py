"""Lays the dictated text on the phoneme costs of a stretch."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice, product

import numpy as np
from rapidfuzz.distance import Levenshtein

from addestramento.italian.phonemes import merged
from addestramento.judge.alignment import Operation, Step
from addestramento.judge.corrections import CorrectedAlignment
from addestramento.judge.evidence.neighbours import Saying, dangerous_neighbours
from addestramento.judge.evidence.priors import common_asides
from addestramento.judge.reference import Element, Zone
from addestramento.judge.transcript import Sounds
from addestramento.judge.transcript.sounds import NO_FIT, Hypothesis, Lattice, misfits

_MAX_SAYINGS = 48
# A word's last phoneme may go on sounding this long after its end.
_TAIL_S = 0.06
_ASIDE_MISFIT_EACH = 2.0
# In nats: how much better the heard words may fit than the dictated ones with an aside.
_ASIDE_DEFICIT = 4.0
# Where nothing was dictated, it is enough that the aside explains this share of the added sounds.
# Not so right after the last order, where a word is most often added to it.
_ASIDE_SHARE = 0.5
# Past this no slip of the recogniser explains a mismatch, and trying would take long.
_MAX_PHONEMES = 200
# In nats. A dictated article or link is more often said, and too faint to be heard, than left out.
_SMALL_WORD_PRIOR = 4.0


# Whisper's decoder writes no word for these.
_HESITATIONS = (Saying(None, "", "em"), Saying(None, "", "eme"))


@dataclass(frozen=True, slots=True)
class Fit:
    """The best way of saying the dictated text, between the words heard on either side."""

    words: range  # of the transcript: those between the two
    left: str
    heard: str  # the sounds that were heard in the reading's place
    right: str
    frames: tuple[int, int]
    reading: tuple[Saying, ...] = ()
    deficit: float = math.inf  # nats by which the heard words fit better
    misfit: float = NO_FIT  # nats by which the free phoneme path does

    def row(self, reading: Sequence[Saying]) -> str:
        """The phonemes of a reading, with the words on either side."""
        return merged(self.left + "".join(saying.sounds for saying in reading) + self.right)

    @property
    def size(self) -> int:
        """Of the reading, in phonemes."""
        return sum(len(saying.sounds) for saying in self.reading)

    @property
    def distance(self) -> int:
        """In phonemes, from the heard words to the dictated ones."""
        heard = merged(self.left + self.heard + self.right)
        return Levenshtein.distance(heard, self.row(self.reading))

    @property
    def alike(self) -> bool:
        """Whether the heard words sound exactly as the dictated ones."""
        return self.misfit < NO_FIT and not self.distance


def tokens_of(steps: Sequence[Step]) -> tuple[int, int]:
    """The tokens that the steps cover: from the first up to the end."""
    said = [step for step in steps if step.end > step.first] or steps[:1]
    return said[0].first, said[-1].end


def _with_prior(option: tuple[float, Sequence[Saying]]) -> float:
    misfit, reading = option
    small = sum(bool(saying.element and saying.element.function) for saying in reading)
    return misfit - _SMALL_WORD_PRIOR * small


def _hesitations_in_values(alignment: CorrectedAlignment) -> Iterator[int]:
    """The tokens that a wrong value was read across: "uno, dunque, sei" as 16."""
    fillers = alignment.reference.lexicon.fillers
    for step in alignment.steps:
        if step.operation is Operation.SUBSTITUTION and not alignment.element(step).is_name:
            inner = range(step.first + 1, step.end - 1)
            yield from (at for at in inner if alignment.turn.texts[at] in fillers)


class Fitter:
    """Scores the dictated text, and its dangerous neighbours, on the phoneme costs of one turn."""

    def __init__(self, alignment: CorrectedAlignment, sounds: Sounds) -> None:
        self._reference, self._turn = alignment.reference, alignment.turn
        self._lexicon, self._words = alignment.reference.lexicon, alignment.turn.transcript.words
        self._times, self._costs = sounds.unpack()
        steps = alignment.steps
        self.said_right = {step.element for step in steps if step.operation is Operation.MATCH}
        said = [alignment.element(step) for step in steps if step.says]
        self._ends_in_an_order = not said or said[-1].is_order
        # Hesitations and what was taken back may count as silence, or as the text misheard.
        tokens = {*alignment.asides, *_hesitations_in_values(alignment)}
        asides = {at for token in tokens for at in self._turn.words(token, token + 1)}
        placed = {at for step in steps for at in self._turn.words(step.first, step.end)}
        self.standing = placed - asides
        for at, word in enumerate(self._words):
            if at in self.standing:
                continue
            frames = self._frames(word.start_s, word.end_s + _TAIL_S)
            most = _ASIDE_MISFIT_EACH * len(word.sounds)
            # A real word can pass for a courtesy that it only half resembles.
            if at not in asides or self._misfits([word.sounds], frames)[0] <= most:
                self._costs[slice(*frames), 0] = 0

    def fit(self, steps: Sequence[Step]) -> Fit:
        """The dictated text of the steps, on the sounds where they were or should have been."""
        own, count = self._turn.words(*tokens_of(steps)), len(self._words)
        before = next((at for at in range(own.start - 1, -1, -1) if at in self.standing), -1)
        after = next((at for at in range(own.stop, count) if at in self.standing), count)
        # At either end of the turn, all that there is.
        left, start_s, right, end_s = "", -math.inf, "", math.inf
        if before >= 0:
            left, start_s = self._words[before].sounds, self._words[before].start_s
        if after < count:
            right, end_s = self._words[after].sounds, self._words[after].end_s
        heard = "".join(self._words[at].sounds for at in own if at in self.standing)
        unfitted = Fit(range(before + 1, after), left, heard, right, self._frames(start_s, end_s))
        if len(heard) > 2 * _MAX_PHONEMES:
            return unfitted
        return self._best(unfitted, list(self._readings(steps)))

    def with_aside(self, fit: Fit) -> Fit:
        """The same with an aside before the text or after it, if that explains the sounds.

        Any added word fits an aside better than silence, so fitting better is not enough. The
        aside is then claimed like a dictated word, and must stand against its rivals.
        """
        if fit.misfit >= NO_FIT or not fit.heard or fit.alike:
            return fit
        best, most = self._best_with_aside(fit), _ASIDE_DEFICIT
        if not fit.reading and (fit.right or self.is_after_the_closing(fit)):
            most = max(most, (1 - _ASIDE_SHARE) * fit.deficit)
        return best if best.deficit <= most else fit

    def least_deficit(self, fit: Fit) -> float:
        """With the aside that helps most, even if it leaves some of the sounds unexplained."""
        return self._best_with_aside(fit).deficit if fit.misfit < NO_FIT else fit.deficit

    def _best_with_aside(self, fit: Fit) -> Fit:
        readings = [fit.reading, *((each, *fit.reading) for each in self._asides(at_end=False))]
        readings += [(*fit.reading, each) for each in self._asides(at_end=not fit.right)]
        return self._best(fit, readings)

    def is_after_the_closing(self, fit: Fit) -> bool:
        """Whether the stretch ends the turn, where an added word can belong to no order."""
        return not fit.right and not self._ends_in_an_order

    def _asides(self, *, at_end: bool) -> list[Saying]:
        words = common_asides(self._lexicon, at_end=at_end)
        return [*_HESITATIONS, *(Saying(None, word, self._lexicon.sounds(word)) for word in words)]

    def _best(self, fit: Fit, readings: Sequence[tuple[Saying, ...]]) -> Fit:
        options: dict[str, tuple[Saying, ...]] = {}
        for reading in readings:
            if len(row := fit.row(reading)) <= _MAX_PHONEMES:
                options.setdefault(row, reading)
        if not options:
            return fit
        as_heard, *found = self._misfits([fit.left + fit.heard + fit.right, *options], fit.frames)
        misfit, reading = min(zip(found, options.values(), strict=True), key=_with_prior)
        return replace(fit, deficit=misfit - as_heard, misfit=misfit, reading=reading)

    def times(self, fit: Fit) -> list[list[float]]:
        """The instants on which each saying of the fit's reading lies."""
        rows = [fit.left, *(saying.sounds for saying in fit.reading), fit.right]
        spans = Lattice(self._costs[slice(*fit.frames)], rows).frames()[1:-1]
        times = self._times[slice(*fit.frames)]
        return [times[np.maximum(span, 0)].tolist() for span in spans]

    def danger(self, fit: Fit, suspects: Sequence[str], *, by_a_number: bool) -> float:
        """The gain of the reading's best dangerous neighbour."""
        near = dangerous_neighbours(fit.reading, suspects, self._reference, by_a_number=by_a_number)
        rows = {merged(fit.left + each + fit.right) for each in near} - {fit.row(fit.reading)}
        return fit.misfit - min(self._misfits(list(rows), fit.frames))

    def _readings(self, steps: Sequence[Step]) -> Iterator[tuple[Saying, ...]]:
        """The dictated text of a stretch in its usual ways, with and without its light words."""
        elements = self._reference.elements
        # A value that was heard in pieces has a step for each.
        once = {step.element: step for step in steps if not step.is_insertion}
        # What seems a second, wrong saying of a value may be no saying of it at all. Where other
        # words are missing it stands for those, and the value must not complete their sounds.
        wrong = {step.element for step in steps if step.operation is Operation.SUBSTITUTION}
        again = wrong & self.said_right
        if any(step.is_deletion and elements[step.element].demanded for step in steps):
            once = {index: step for index, step in once.items() if index not in again}
        own = [once[index] for index in sorted(once)]
        as_heard = [s for s in own if elements[s.element].demanded or s.says]
        choices = [own, as_heard, [s for s in as_heard if elements[s.element].required]]
        if asked := [s for s in own if self._reference.is_in_passage(s.element) or s in as_heard]:
            between = [s for s in asked if s in as_heard or elements[s.element].function]
            choices += [asked, between]
        if again:
            choices.append([s for s in as_heard if s.element not in again])
        for choice in dict.fromkeys(map(tuple, choices)):
            ways = filter(None, (self._sayings(elements[step.element]) for step in choice))
            yield from islice(product(*ways), _MAX_SAYINGS)

    def _sayings(self, element: Element) -> list[Saying]:
        by_sounds: dict[str, str] = {}
        for text in self._reference.sayings(element) if element.zone is Zone.DICTATED else ():
            by_sounds.setdefault(self._lexicon.sounds(text), text)
        return [Saying(element, text, sounds) for sounds, text in by_sounds.items() if sounds]

    def _frames(self, start_s: float, end_s: float) -> tuple[int, int]:
        first, end = np.searchsorted(self._times, [start_s - 0.005, end_s - 0.005])
        return int(first), int(end)

    def _misfits(self, rows: list[str], frames: tuple[int, int]) -> list[float]:
        return list(map(float, misfits(self._costs, [Hypothesis(row, *frames) for row in rows])))
