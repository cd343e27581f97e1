"""Lays the dictated text on the sounds of a stretch, and measures what fits better than it."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice, product

import numpy as np
from rapidfuzz.distance import Levenshtein

from addestramento.italian.everyday import everyday_words
from addestramento.italian.lexicon import squeezed, stem
from addestramento.italian.numbers import DIGITS
from addestramento.italian.phonemes import merged, phonemes
from addestramento.judge.alignment import Operation, Step
from addestramento.judge.corrections import CorrectedAlignment
from addestramento.judge.reference import Element, Zone
from addestramento.judge.transcript import Sounds
from addestramento.judge.transcript.edits import WordEdit, edit_gain, word_edits
from addestramento.judge.transcript.sounds import NO_FIT, Hypothesis, misfits
from addestramento.paperwork.forms.types.names import Choice

_MAX_SAYINGS = 48
_HESITATIONS = tuple(map(phonemes, ("em", "emme", "dunque", "allora")))
# A word's last phoneme may go on sounding this long after its end.
_TAIL_S = 0.06
_ASIDE_MISFIT_EACH = 2.0
# Past this no slip of the recogniser explains a mismatch, and trying would take long.
_MAX_PHONEMES = 200
# A shorter word can be found in any noise.
_MIN_WORD_PHONEMES = 3

_Reading = tuple[tuple[Element, str], ...]  # each element with its phonemes


@dataclass(frozen=True, slots=True)
class Fit:
    """The best way of saying the dictated text, between the words heard on either side."""

    deficit: float = math.inf  # nats by which the heard words fit better
    misfit: float = NO_FIT  # nats by which the free phoneme path does
    left: str = ""
    reading: _Reading = ()
    right: str = ""
    frames: tuple[int, int] = (0, 0)
    alike: bool = False  # the heard words sound exactly as the dictated ones

    @property
    def words(self) -> list[str]:
        return [self.left, *(sounds for _, sounds in self.reading), self.right]


def tokens_of(steps: Sequence[Step]) -> tuple[int, int]:
    """The tokens that the steps cover: from the first up to the end."""
    said = [step for step in steps if step.end > step.first] or steps[:1]
    return said[0].first, said[-1].end


def _is_inflection(one: str, other: str) -> bool:
    """A last vowel is the first sound to be lost, and gender and number change no order."""
    same = one[:-1] == other[:-1] and len(one) > _MIN_WORD_PHONEMES
    return same and {one[-1], other[-1]} <= set("aeio")


class Fitter:
    """Scores the dictated text, and its neighbours, on the phoneme costs of one turn."""

    def __init__(self, alignment: CorrectedAlignment, sounds: Sounds) -> None:
        self._reference, self._turn = alignment.reference, alignment.turn
        self._lexicon, self._words = alignment.reference.lexicon, alignment.turn.transcript.words
        self._times, self._costs = sounds.unpack()
        steps = alignment.steps
        self._said_right = {step.element for step in steps if step.operation is Operation.MATCH}
        # Hesitations and what was taken back may count as silence, or as the text misheard.
        self._standing = {at for step in steps for at in self._turn.words(step.first, step.end)}
        asides = {at for token in alignment.asides for at in self._turn.words(token, token + 1)}
        for at, word in enumerate(self._words):
            if at in self._standing:
                continue
            frames = self._frames(word.start_s, word.end_s + _TAIL_S)
            most = _ASIDE_MISFIT_EACH * len(word.sounds)
            # A real word can pass for a courtesy that it only half resembles.
            if at not in asides or self._misfits([word.sounds], frames)[0] <= most:
                self._costs[slice(*frames), 0] = 0

    def fit(self, steps: Sequence[Step]) -> Fit:
        first, end = tokens_of(steps)
        own = self._turn.words(first, end)
        standing = self._standing.__contains__
        before = next(filter(standing, range(own.start - 1, -1, -1)), None)
        after = next(filter(standing, range(own.stop, len(self._words))), None)
        left, right = ("" if at is None else self._words[at].sounds for at in (before, after))
        inner = [self._words[at].sounds for at in own if at in self._standing]
        heard = merged(left + "".join(inner) + right)
        # The turn's last word may be a misheard "passo".
        over = map(self._lexicon.sounds, self._lexicon.procedure.get("passo", ())[:1])
        last = inner[-1] if after is None and inner else ""
        endings = [right, *(word for word in over if Levenshtein.distance(word, last) <= 1)]
        options = {
            merged(left + "".join(sounds for _, sounds in reading) + ending): (reading, ending)
            for reading in self._readings(steps)
            for ending in endings
        }
        options = {row: option for row, option in options.items() if len(row) <= _MAX_PHONEMES}
        if not options or len(heard) > 2 * _MAX_PHONEMES:
            return Fit()
        # At either end of the turn, all that there is.
        frames = self._frames(
            -1 if before is None else self._words[before].start_s,
            math.inf if after is None else self._words[after].end_s,
        )
        as_heard, *found = self._misfits([heard, *options], frames)
        misfit = min(found)
        reading, ending = list(options.values())[found.index(misfit)]
        return Fit(misfit - as_heard, misfit, left, reading, ending, frames, heard in options)

    def edit_gain(self, fit: Fit) -> float:
        if fit.misfit >= NO_FIT:
            return math.inf
        return edit_gain(self._costs[slice(*fit.frames)], fit.words)

    def another_word_gains(self, fit: Fit, margin: float) -> bool:
        """Whether a real word more, less or other, that changes the sense, gains this much."""
        edits = word_edits(self._costs[slice(*fit.frames)], fit.words, margin)
        return any(self._changes_sense(fit, edit) for edit in edits)

    def _changes_sense(self, fit: Fit, edit: WordEdit) -> bool:
        lexicon = self._lexicon
        element = fit.reading[edit.at - 1][0] if edit.lost else None
        if not edit.said:
            return element is not None and not lexicon.is_function_word(element.word)
        said = squeezed(everyday_words()[edit.said][0])
        if len(edit.said) < _MIN_WORD_PHONEMES or lexicon.is_function_word(said):
            return False
        if element is None or element.is_name:
            return True
        return not _is_inflection(edit.said, edit.lost)

    def with_hesitation(self, fit: Fit) -> Fit | None:
        """The same with a common hesitation before the text or after it, if that fits better."""
        if fit.misfit >= NO_FIT:
            return None
        said = "".join(sounds for _, sounds in fit.reading)
        ways = [(fit.left + each, fit.right) for each in _HESITATIONS]
        ways += [(fit.left, each + fit.right) for each in _HESITATIONS]
        found = self._misfits([left + said + right for left, right in ways], fit.frames)
        misfit, (left, right) = min(zip(found, ways, strict=True))
        if misfit >= fit.misfit:
            return None
        deficit = fit.deficit - fit.misfit + misfit
        return replace(fit, deficit=deficit, misfit=misfit, left=left, right=right)

    def rival_gain(self, fit: Fit, *, by_a_number: bool) -> float:
        """For the best of the text's dangerous neighbours: a "non" more or less, another term."""
        row, sounds_of = [sounds for _, sounds in fit.reading], self._lexicon.sounds
        rules = self._reference.dispatch.rules
        rivals = [[*row[:at], "non", *row[at:]] for at in range(len(row) + 1)]
        for at, (element, _) in enumerate(fit.reading):
            others = list(self._lexicon.rival_stems.get(stem(element.word), ()))
            others += [""] if element.word in self._lexicon.negations else []
            if isinstance(choice := element.type, Choice):
                others += (choice.say(o, rules) for o in choice.options if o != element.value)
            rivals += [[*row[:at], sounds_of(other), *row[at + 1 :]] for other in others]
        if by_a_number:
            digits = map(sounds_of, DIGITS)
            rivals += [edge for digit in digits for edge in ([digit, *row], [*row, digit])]
        rows = [fit.left + "".join(rival) + fit.right for rival in rivals]
        return fit.misfit - min(self._misfits(rows, fit.frames))

    def _readings(self, steps: Sequence[Step]) -> Iterator[_Reading]:
        """The dictated text of a stretch in its usual ways, with and without its light words."""
        elements = self._reference.elements
        own = sorted((s for s in steps if not s.is_insertion), key=lambda step: step.element)
        as_heard = [s for s in own if elements[s.element].demanded or s.says]
        choices = [own, as_heard, [s for s in as_heard if elements[s.element].required]]
        # What seems a second, wrong saying of a value may be no saying of it at all.
        if (
            again := {s.element for s in steps if s.operation is Operation.SUBSTITUTION}
            & self._said_right
        ):
            choices.append([s for s in as_heard if s.element not in again])
        for choice in choices:
            kept = (elements[s.element] for s in choice)
            ways = product(*([(e, sounds) for sounds in self._sounds(e)] for e in kept))
            yield from islice(ways, _MAX_SAYINGS)

    def _sounds(self, element: Element) -> list[str]:
        if element.zone is not Zone.DICTATED:
            return [""]
        return list(dict.fromkeys(map(self._lexicon.sounds, self._reference.sayings(element))))

    def _frames(self, start_s: float, end_s: float) -> tuple[int, int]:
        first, end = np.searchsorted(self._times, [start_s - 0.005, end_s - 0.005])
        return int(first), int(end)

    def _misfits(self, rows: list[str], frames: tuple[int, int]) -> list[float]:
        return list(map(float, misfits(self._costs, [Hypothesis(row, *frames) for row in rows])))
