"""Whether the audio settles a departure: truly said, only misheard, or neither.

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
from addestramento.judge.alignment import Move, Step
from addestramento.judge.blanks import is_name
from addestramento.judge.evidence import Evidence, Thresholds
from addestramento.judge.faults import Departure
from addestramento.judge.fitting import Fit, Fitter, tokens_of
from addestramento.judge.hearing import Hearing
from addestramento.judge.script import Element, Script, Zone
from addestramento.judge.transcript import Sounds
from addestramento.judge.verdict import Outcome
from addestramento.paperwork.forms.types.names import Choice

_WIDER_TOKENS, _WIDEST_ELEMENTS = 2, 24
_MIN_ANCHOR_LETTERS = 4
_HESITATION_PAUSE_S = 0.3
# "Da", "a", "e" and "o" melt into their neighbours, and are often misheard by this much.
_SMALL_WORD_NATS = 8.0


class SoundEvidence(Evidence):
    def __init__(
        self,
        script: Script,
        hearing: Hearing,
        thresholds: Thresholds,
        steps: Sequence[Step],
        sounds: Sounds,
    ) -> None:
        super().__init__(script, hearing, thresholds)
        self._steps, self._sounds = steps, sounds
        blur = hearing.transcript.blur
        self._caution = 1 + max(blur - thresholds.clear_blur, 0) * thresholds.widening
        past_clean = max(blur - thresholds.clean_blur, 0)
        self._value_margin = thresholds.wrong_value + past_clean * thresholds.value_widening
        self._restarts = list(self._unclear_restarts())
        self._anchors = [
            step
            for step in steps
            if step.right
            and self._elements[step.element].zone is Zone.DICTATED
            and len(self._elements[step.element].word) >= _MIN_ANCHOR_LETTERS
        ]

    @cached_property
    def _fitter(self) -> Fitter:
        return Fitter(self._script, self._hearing, self._steps, self._sounds)

    def settle(self, departure: Departure) -> Outcome:
        fits = map(self._fitter.fit, dict.fromkeys((departure.core, departure.steps)))
        fit = min(fits, key=lambda each: each.deficit)
        if fit.alike:
            return Outcome.CORRECT
        limits, edit = self._limits, self._fitter.edit_gain(fit)
        another = self._is_another_value(departure) and fit.deficit >= self._value_margin
        rival, hesitant = -math.inf, self._hesitant(departure, fit)
        if self._is_open(departure.core):
            another, rival = False, self._rival_gain(departure, fit)
            misheard = rival <= -limits.lead and self._is_misheard(fit, edit)
            if misheard or (hesitant and self._is_hesitation(departure, fit, hesitant, rival)):
                return Outcome.UNSURE if self._turns_on_negation(departure) else Outcome.CORRECT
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
            any(tokens_of(departure.core)[0] in run for run in self._restarts)
            or self._may_be_background(departure)
            or (hesitant and self._may_be_hesitation(departure, hesitant))
            or self._fits_more_widely(departure, needed)
        )
        return Outcome.UNSURE if doubtful else Outcome.WRONG

    def _is_misheard(self, fit: Fit, edit: float) -> bool:
        limits = self._limits
        hidden = limits.blur_share * max(self._hearing.transcript.blur - limits.hiding_blur, 0)
        if any(is_name(element.type) for element, _ in fit.reading):
            # The name that was said may be in no list of words.
            size = sum(len(sounds) for _, sounds in fit.reading)
            close = fit.deficit <= limits.same_heard + limits.same_heard_each * size
            if not close or edit + hidden > limits.same_name:
                return False
        if edit + hidden > limits.same_edit or hidden >= limits.same_word:
            return False
        return not self._fitter.another_word_gains(fit, limits.same_word - hidden)

    def _may_be_background(self, departure: Departure) -> bool:
        """Nothing is missing or changed, and what is extra is mostly far softer than the rest."""
        if any(step.move is not Move.STRAY for step in departure.core):
            return False
        extra = self._hearing.words(*tokens_of(departure.core))
        softer = [self._hearing.transcript.words[at].softer_db for at in extra]
        return bool(softer) and median(softer) >= self._limits.background_db

    def _hesitant(self, departure: Departure, fit: Fit) -> Fit | None:
        """The fit with an "ehm" or a "dunque", for something extra that a pause sets off."""
        words = self._hearing.transcript.words
        extra = self._hearing.words(*tokens_of(departure.core))
        around = words[max(extra.start - 1, 0) : extra.stop + 1]
        paused = any(b.start_s - a.end_s >= _HESITATION_PAUSE_S for a, b in pairwise(around))
        return self._fitter.with_hesitation(fit) if extra and paused else None

    def _is_hesitation(self, departure: Departure, fit: Fit, hesitant: Fit, rival: float) -> bool:
        """It explains the sounds as well as the heard words do, and better than a "non"."""
        tokens = self._hearing.tokens[slice(*tokens_of(departure.core))]
        if any(t.numeric or t.text in self._script.lexicon.letter_of_word for t in tokens):
            return False
        if hesitant.deficit > self._limits.same_hesitation:
            return False
        leads = fit.misfit - hesitant.misfit - rival >= self._limits.lead
        return leads and self._is_misheard(hesitant, self._fitter.edit_gain(hesitant))

    def _may_be_hesitation(self, departure: Departure, hesitant: Fit) -> bool:
        if self._is_another_value(departure):
            return hesitant.deficit < self._value_margin
        return self._fitter.edit_gain(hesitant) < self._limits.hesitation * self._caution

    def _is_another_value(self, departure: Departure) -> bool:
        """One value, heard once, with nothing astray beside it that could be a part of it."""
        (step, *others) = departure.core
        if others or step.reading is None:
            return False
        twice = sum(s.element == step.element and s.reading is not None for s in self._steps) > 1
        lost = (self._elements[s.element] for s in departure.steps if s.move is Move.SKIP)
        strays = (self._hearing.tokens[s.first] for s in departure.steps if s.move is Move.STRAY)
        astray = not all(self._script.lexicon.is_light(token.text) for token in strays)
        return not (twice or astray or any(len(e.word) >= _MIN_ANCHOR_LETTERS for e in lost))

    def _unclear_restarts(self) -> Iterator[range]:
        """Tokens that were said again after a word that may have been a misheard "errore"."""
        first_said: dict[int, int] = {}
        stray_at = -_WIDER_TOKENS - 2
        for step in self._steps:
            if step.move is Move.STRAY:
                if not self._hearing.tokens[step.first].numeric:
                    stray_at = step.first
            elif step.move is Move.MATCH:
                began = first_said.setdefault(step.element, step.first)
                if began <= stray_at and 0 < step.first - stray_at <= _WIDER_TOKENS:
                    yield range(began, step.first)
                if not step.right and is_name(self._elements[step.element].type):
                    stray_at = step.end - 1  # a name slot takes any word

    def _rival_gain(self, departure: Departure, fit: Fit) -> float:
        first, end = tokens_of(departure.steps)
        around = self._hearing.tokens[max(first - 1, 0) : end + 1]
        gain = self._fitter.rival_gain(fit, by_a_number=any(token.numeric for token in around))
        others = (s.reading.value for s in departure.core if s.reading and not s.right)
        known = any(squeezed(name) in self._script.lexicon.known_names for name in others)
        if departure.turned:
            gain = max(gain, fit.deficit - _SMALL_WORD_NATS)
        return max(gain, fit.deficit) if known else gain

    def _fits_more_widely(self, departure: Departure, needed: float) -> bool:
        """One misheard word can put its neighbours in the wrong fields: try a wider stretch."""
        first, end = tokens_of(departure.steps)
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
            after.first if after else len(self._hearing.tokens),
        )
        steps = [Step(Move.STRAY, 0, first, end), *(Step(Move.SKIP, i, end, end) for i in between)]
        fit = self._fitter.fit(steps)
        if not needed:
            return fit.deficit < self._limits.wrong_value * self._caution
        slight = fit.deficit < self._limits.wrong * self._caution
        return slight or self._fitter.edit_gain(fit) < needed

    def _is_to_be_said(self, element: Element) -> bool:
        dictated = element.zone is Zone.DICTATED and not element.is_end
        return dictated and self._script.in_scope(element.part)

    def _is_open(self, steps: Sequence[Step]) -> bool:
        """Only names and words are missing or different, or a choice of which none was heard."""
        for step in steps:
            element = self._elements[step.element]
            if step.move is Move.STRAY or step.right or not (element.required or step.reading):
                continue
            unheard_choice = isinstance(element.type, Choice) and step.move is Move.SKIP
            if element.type and not (is_name(element.type) or unheard_choice):
                return False
        return True

    def _turns_on_negation(self, departure: Departure) -> bool:
        """One is missing or extra. Even in a word's place: it may have swallowed that word."""
        lost = [self._elements[s.element].word for s in departure.core if s.move is Move.SKIP]
        extra = [self._hearing.tokens[s.first].text for s in departure.core if s.move is Move.STRAY]
        return any(word in self._script.lexicon.negations for word in (*lost, *extra))
