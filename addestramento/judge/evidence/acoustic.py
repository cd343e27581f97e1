"""Whether the audio settles a mismatch: truly said, only misheard, or neither.

The words are recognised blind. Only then is the dictated text laid on the same sounds, to see
whether the difference is the trainee's or the recogniser's. This can acquit a name or an ordinary
word. It never turns one number, letter, choice or negation into another that sounds different.
"""

import math
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import pairwise
from statistics import median

from addestramento.italian.lexicon import squeezed
from addestramento.judge.alignment import Operation, Step
from addestramento.judge.corrections import CorrectedAlignment
from addestramento.judge.evidence.confidence import Evidence
from addestramento.judge.evidence.fitting import Fit, Fitter, tokens_of
from addestramento.judge.evidence.thresholds import Thresholds
from addestramento.judge.reference import Element, Zone
from addestramento.judge.rules import Mismatch
from addestramento.judge.transcript import Sounds
from addestramento.judge.verdict import Outcome
from addestramento.paperwork.forms.types.names import Choice

_WIDER_TOKENS, _WIDEST_ELEMENTS = 2, 24
_MIN_ANCHOR_LETTERS = 4
_HESITATION_PAUSE_S = 0.3
# "Da", "a", "e" and "o" melt into their neighbours, and are often misheard by this much.
_SMALL_WORD_NATS = 8.0


class SoundEvidence(Evidence):
    """For a recogniser that gives the phoneme costs of each instant."""

    def __init__(
        self, alignment: CorrectedAlignment, thresholds: Thresholds, sounds: Sounds
    ) -> None:
        super().__init__(alignment, thresholds)
        steps = self._steps = alignment.steps
        self._sounds = sounds
        entropy = alignment.turn.transcript.entropy
        self._caution = 1 + max(entropy - thresholds.clear_blur, 0) * thresholds.widening
        past_clean = max(entropy - thresholds.clean_blur, 0)
        self._value_margin = thresholds.wrong_value + past_clean * thresholds.value_widening
        self._restarts = list(self._unclear_restarts())
        self._anchors = [
            step
            for step in steps
            if step.operation is Operation.MATCH
            and self._elements[step.element].zone is Zone.DICTATED
            and len(self._elements[step.element].word) >= _MIN_ANCHOR_LETTERS
        ]

    @cached_property
    def _fitter(self) -> Fitter:
        return Fitter(self._alignment, self._sounds)

    def settle(self, mismatch: Mismatch) -> Outcome:
        fits = map(self._fitter.fit, dict.fromkeys((mismatch.core, mismatch.steps)))
        fit = min(fits, key=lambda each: each.deficit)
        if fit.alike:
            return Outcome.CORRECT
        limits, edit = self._limits, self._fitter.edit_gain(fit)
        another = self._is_another_value(mismatch) and fit.deficit >= self._value_margin
        rival, hesitant = -math.inf, self._hesitant(mismatch, fit)
        if self._is_open(mismatch.core):
            another, rival = False, self._rival_gain(mismatch, fit)
            misheard = rival <= -limits.lead and self._is_misheard(fit, edit)
            if misheard or (hesitant and self._is_hesitation(mismatch, fit, hesitant, rival)):
                return Outcome.UNSURE if self._turns_on_negation(mismatch) else Outcome.CORRECT
        # The gain of one free edit that is left to show, once the kind of error is known.
        if another:
            needed = 0.0
        elif rival >= limits.wrong * self._caution:
            needed = limits.rival_edit
        elif edit >= limits.wrong_edit * self._caution and fit.deficit >= limits.wrong:
            needed = limits.wrong_edit * self._caution
        else:
            return Outcome.UNSURE
        doubtful = (
            any(tokens_of(mismatch.core)[0] in run for run in self._restarts)
            or self._may_be_background(mismatch)
            or (hesitant and self._may_be_hesitation(mismatch, hesitant))
            or self._fits_more_widely(mismatch, needed)
        )
        return Outcome.UNSURE if doubtful else Outcome.WRONG

    def _is_misheard(self, fit: Fit, edit: float) -> bool:
        limits = self._limits
        hidden = limits.blur_share * max(self._turn.transcript.entropy - limits.hiding_blur, 0)
        if any(element.is_name for element, _ in fit.reading):
            # The name that was said may be in no list of words.
            size = sum(len(sounds) for _, sounds in fit.reading)
            close = fit.deficit <= limits.same_heard + limits.same_heard_each * size
            if not close or edit + hidden > limits.same_name:
                return False
        if edit + hidden > limits.same_edit or hidden >= limits.same_word:
            return False
        return not self._fitter.another_word_gains(fit, limits.same_word - hidden)

    def _may_be_background(self, mismatch: Mismatch) -> bool:
        """Nothing is missing or changed, and what is extra is mostly far softer than the rest."""
        if any(not step.is_insertion for step in mismatch.core):
            return False
        extra = self._turn.words(*tokens_of(mismatch.core))
        softer = [self._turn.transcript.words[at].softer_db for at in extra]
        return bool(softer) and median(softer) >= self._limits.background_db

    def _hesitant(self, mismatch: Mismatch, fit: Fit) -> Fit | None:
        """The fit with an "ehm" or a "dunque", for something extra that a pause sets off."""
        words = self._turn.transcript.words
        extra = self._turn.words(*tokens_of(mismatch.core))
        around = words[max(extra.start - 1, 0) : extra.stop + 1]
        paused = any(b.start_s - a.end_s >= _HESITATION_PAUSE_S for a, b in pairwise(around))
        return self._fitter.with_hesitation(fit) if extra and paused else None

    def _is_hesitation(self, mismatch: Mismatch, fit: Fit, hesitant: Fit, rival: float) -> bool:
        """It explains the sounds as well as the heard words do, and better than a "non"."""
        tokens = self._turn.tokens[slice(*tokens_of(mismatch.core))]
        if any(t.numeric or t.text in self._reference.lexicon.letter_of_word for t in tokens):
            return False
        if hesitant.deficit > self._limits.same_hesitation:
            return False
        leads = fit.misfit - hesitant.misfit - rival >= self._limits.lead
        return leads and self._is_misheard(hesitant, self._fitter.edit_gain(hesitant))

    def _may_be_hesitation(self, mismatch: Mismatch, hesitant: Fit) -> bool:
        if self._is_another_value(mismatch):
            return hesitant.deficit < self._value_margin
        return self._fitter.edit_gain(hesitant) < self._limits.hesitation * self._caution

    def _is_another_value(self, mismatch: Mismatch) -> bool:
        """One value, heard once, with no insertion beside it that could be a part of it."""
        (step, *others) = mismatch.core
        if others or step.reading is None:
            return False
        twice = sum(s.element == step.element and s.reading is not None for s in self._steps) > 1
        lost = (self._elements[s.element] for s in mismatch.steps if s.is_deletion)
        inserted = (self._turn.tokens[s.first] for s in mismatch.steps if s.is_insertion)
        has_insertion = not all(
            self._reference.lexicon.is_function_word(token.text) for token in inserted
        )
        return not (twice or has_insertion or any(len(e.word) >= _MIN_ANCHOR_LETTERS for e in lost))

    def _unclear_restarts(self) -> Iterator[range]:
        """Tokens that were said again after a word that may have been a misheard "errore"."""
        first_said: dict[int, int] = {}
        inserted_at = -_WIDER_TOKENS - 2
        for step in self._steps:
            if step.is_insertion:
                if not self._turn.tokens[step.first].numeric:
                    inserted_at = step.first
            elif step.says:
                began = first_said.setdefault(step.element, step.first)
                if began <= inserted_at and 0 < step.first - inserted_at <= _WIDER_TOKENS:
                    yield range(began, step.first)
                if (
                    step.operation is Operation.SUBSTITUTION
                    and self._elements[step.element].is_name
                ):
                    inserted_at = step.end - 1  # a name slot takes any word

    def _rival_gain(self, mismatch: Mismatch, fit: Fit) -> float:
        first, end = tokens_of(mismatch.steps)
        around = self._turn.tokens[max(first - 1, 0) : end + 1]
        gain = self._fitter.rival_gain(fit, by_a_number=any(token.numeric for token in around))
        wrong = (s.reading for s in mismatch.core if s.operation is Operation.SUBSTITUTION)
        others = (reading.value for reading in wrong if reading)
        known = any(squeezed(name) in self._reference.lexicon.known_names for name in others)
        if mismatch.changed_link:
            gain = max(gain, fit.deficit - _SMALL_WORD_NATS)
        return max(gain, fit.deficit) if known else gain

    def _fits_more_widely(self, mismatch: Mismatch, needed: float) -> bool:
        """One misheard word can put its neighbours in the wrong fields: try a wider stretch."""
        first, end = tokens_of(mismatch.steps)
        before = next((s for s in reversed(self._anchors) if s.end <= first - _WIDER_TOKENS), None)
        after = next((s for s in self._anchors if s.first >= end + _WIDER_TOKENS), None)
        between = [
            index
            for index in range(
                before.element + 1 if before else 0, after.element if after else len(self._elements)
            )
            if self._is_to_be_said(self._elements[index])
        ]
        if not 0 < len(between) <= _WIDEST_ELEMENTS:
            return False
        first, end = (
            before.end if before else 0,
            after.first if after else len(self._turn.tokens),
        )
        steps = [
            Step(Operation.INSERTION, 0, first, end),
            *(Step(Operation.DELETION, i, end, end) for i in between),
        ]
        fit = self._fitter.fit(steps)
        if not needed:
            return fit.deficit < self._limits.wrong_value * self._caution
        slight = fit.deficit < self._limits.wrong * self._caution
        return slight or self._fitter.edit_gain(fit) < needed

    def _is_to_be_said(self, element: Element) -> bool:
        dictated = element.zone is Zone.DICTATED and element.rule != "modulo"
        return dictated and self._reference.scope.holds(element.part)

    def _is_open(self, steps: Sequence[Step]) -> bool:
        """Only names and words are missing or different, or a choice of which none was heard."""
        for step in steps:
            element = self._elements[step.element]
            if (
                step.is_insertion
                or step.operation is Operation.MATCH
                or not (element.required or step.reading)
            ):
                continue
            unheard_choice = isinstance(element.type, Choice) and step.is_deletion
            if element.type and not (element.is_name or unheard_choice):
                return False
        return True

    def _turns_on_negation(self, mismatch: Mismatch) -> bool:
        """One is missing or extra. Even in a word's place: it may have swallowed that word."""
        lost = [self._elements[s.element].word for s in mismatch.core if s.is_deletion]
        extra = [self._turn.tokens[s.first].text for s in mismatch.core if s.is_insertion]
        return any(word in self._reference.lexicon.negations for word in (*lost, *extra))
