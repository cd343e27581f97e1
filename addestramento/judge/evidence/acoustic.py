"""Whether the audio settles a mismatch: truly said, only misheard, or neither.

The words are recognised blind. Only then is the dictated text laid on the same audio, to see
whether the difference is the trainee's or the recogniser's. The second hearing can acquit a name or
an ordinary word. Numbers, letters and negations are left to the phonemes.
"""

import math
from collections.abc import Iterator, Mapping, Sequence

from addestramento.italian.lexicon import Lexicon
from addestramento.italian.phonemes import phonemes
from addestramento.italian.tokens import Token
from addestramento.judge.alignment import Operation, Step
from addestramento.judge.corrections import CorrectedAlignment
from addestramento.judge.evidence import excuses
from addestramento.judge.evidence.claim import Claimer
from addestramento.judge.evidence.confidence import Evidence
from addestramento.judge.evidence.fitting import Fit, Fitter, tokens_of
from addestramento.judge.evidence.priors import has_foreign_word
from addestramento.judge.evidence.rivals import Rivals
from addestramento.judge.evidence.stretches import Stretch, interval_around, stretches
from addestramento.judge.evidence.thresholds import Thresholds
from addestramento.judge.reference import Element
from addestramento.judge.rules import Mismatch
from addestramento.judge.transcript import ClaimedWord, Sounds
from addestramento.judge.transcript.sounds import NO_FIT
from addestramento.judge.verdict import Outcome

# In phonemes. A "non" can be found in any garbled speech, and "nessuno" cannot.
_MIN_AUDIBLE_NEGATION = 5


class SoundEvidence(Evidence):
    """For a recogniser that gives the phoneme costs of each instant."""

    def __init__(
        self, alignment: CorrectedAlignment, thresholds: Thresholds, sounds: Sounds
    ) -> None:
        super().__init__(alignment, thresholds)
        transcript = alignment.turn.transcript
        self._words, self._fitter = transcript.words, Fitter(alignment, sounds)
        self._claimer = Claimer(alignment, self._fitter)
        self._noise = thresholds.widening * max(transcript.entropy - thresholds.clean_entropy, 0)
        self._is_unintelligible = transcript.entropy > thresholds.unintelligible
        self._stretches = stretches(alignment, self._fitter)
        self._distinct = list(dict.fromkeys(self._stretches.values()))
        self._rivals = None
        if transcript.second_hearing:
            self._rivals = Rivals(transcript.second_hearing, self._reference.lexicon, thresholds)

    @property
    def deficit(self) -> float:
        return sum(min(stretch.fit.deficit, NO_FIT) for stretch in self._distinct)

    def claim(self) -> tuple[ClaimedWord, ...]:
        claim: list[ClaimedWord] = []
        replaced: set[int] = set()
        for stretch in self._distinct:
            if stretch.may_be_misheard:
                claim += self._claimer.as_dictated(stretch.fit)
                replaced.update(stretch.fit.words)
        for at in sorted(set(range(len(self._words))) - replaced):
            claim += self._claimer.as_heard(at)
        return tuple(sorted(claim, key=lambda word: word.at_s))

    def settle(self, mismatch: Mismatch) -> Outcome:
        stretch, limits = self._stretches[mismatch], self._limits
        fit, score = stretch.fit, self._best_rival(stretch)
        if score is not None:
            if score < limits.doubt and (fit.alike or self._may_be_acquitted(stretch)):
                return Outcome.CORRECT
            is_wrong = self._both_hearings_object(stretch, score)
        elif fit.alike or self._is_allowed_name(stretch):
            return Outcome.CORRECT
        elif self._is_another_value(mismatch):
            # A hesitation beside a number can sound like one more digit.
            is_wrong = self._fitter.least_deficit(fit) >= limits.wrong_value + self._noise
        else:
            gain = fit.deficit - limits.each_phoneme * fit.distance
            # One slip of the tongue can be worth any number of nats.
            is_wrong = fit.distance > 1 and gain >= limits.wrong_words + self._noise
        return Outcome.WRONG if is_wrong and not self._is_excused(mismatch) else Outcome.UNSURE

    def unclear_steps(self, mismatches: Sequence[Mismatch]) -> Iterator[Step]:
        yield from super().unclear_steps(mismatches)
        if self._rivals is None:
            return
        settled = [stretch.interval for stretch in self._distinct]
        for step in self._alignment.steps:
            if step.operation is Operation.MATCH:
                times = (self._words[at].middle_s for at in self._turn.words(step.first, step.end))
                scores = (self._best(self._rivals.at(t, settled), [step]) for t in times)
                if any(score >= self._limits.doubt for score in scores):
                    yield step

    def is_misheard(self, token: int) -> bool:
        words = self._turn.words(token, token + 1)
        for mismatch, stretch in self._stretches.items():
            if words.start in stretch.fit.words and self.settle(mismatch) is Outcome.CORRECT:
                set_aside = set(stretch.fit.words) - self._fitter.standing
                return set_aside <= self._claimer.overlaid(stretch.fit)
        return False

    def _best_rival(self, stretch: Stretch) -> float | None:
        """The score of the best rival of the dictated words; None if they were not reheard."""
        if self._rivals is None or not stretch.may_be_misheard:
            return None
        if not self._rivals.were_tried(self._claimer.as_dictated(stretch.fit), stretch.interval):
            return None
        return self._best(self._rivals.within(stretch.interval), stretch.mismatch.core)

    def _best(self, scores: Mapping[str, float], steps: Sequence[Step]) -> float:
        """Words that are said again are judged on all their hearings, but by this one's rivals."""
        best = max(scores.values(), default=-math.inf)
        earlier = self._earlier_doubt(steps)
        if earlier is None or best >= self._limits.wrong:
            return best
        return max(earlier.with_hearing(scores).values(), default=-math.inf)

    def _rival_scores(self, steps: Sequence[Step]) -> dict[str, float]:
        if self._rivals is None or not steps:
            return {}
        words = self._turn.words(min(s.first for s in steps), max(s.end for s in steps))
        scores = self._rivals.within(interval_around(words, self._words))
        # A misheard word may lie anywhere in its stretch.
        for stretch in self._distinct:
            if not set(stretch.mismatch.steps).isdisjoint(steps):
                scores |= self._rivals.within(stretch.interval)
        return {name: round(score, 1) for name, score in scores.items()}

    def _may_be_acquitted(self, stretch: Stretch) -> bool:
        """Whether it is enough that no rival of the dictated words has won."""
        fit, limits = stretch.fit, self._limits
        if self._is_unintelligible or fit.deficit > self._most_deficit(fit):
            return False
        if not fit.reading:
            # With no word claimed, rivals may not have been sought: the sounds must be mere noise.
            is_noise = fit.deficit < limits.wrong_value
            if not is_noise or self._is_by_a_number(stretch):
                return False
        return self._phonemes_allow(stretch)

    def _most_deficit(self, fit: Fit) -> float:
        limits, lexicon = self._limits, self._reference.lexicon
        foreign = sum(has_foreign_word(saying.text, lexicon) for saying in fit.reading)
        allowed = limits.most_deficit_each * fit.size + limits.most_deficit_foreign * foreign
        return limits.most_deficit + allowed

    def _is_by_a_number(self, stretch: Stretch) -> bool:
        first, end = tokens_of(stretch.mismatch.steps)
        return any(token.numeric for token in self._turn.tokens[max(first - 1, 0) : end + 1])

    def _is_allowed_name(self, stretch: Stretch) -> bool:
        fit, allowance = stretch.fit, self._limits.name_allowance
        is_name = all(saying.element and saying.element.is_name for saying in fit.reading)
        if not (allowance and fit.reading and is_name):
            return False
        return fit.deficit <= allowance * fit.size and self._phonemes_allow(stretch)

    def _phonemes_allow(self, stretch: Stretch) -> bool:
        """Whether the phonemes alone rule out another negation, digit, letter or term."""
        core, fit = stretch.mismatch.core, stretch.fit
        lost = (self._elements[step.element] for step in core if step.is_deletion)
        if any(self._is_missed_negation(element, fit) for element in lost):
            return False
        # Where nothing was dictated, a sound is no "non" if the word heard for it fits better.
        is_plain_word = not fit.reading and not self._suspects(stretch.mismatch)
        best = max(fit.deficit, 0.0) if is_plain_word else 0.0
        has_number = any(self._elements[step.element].is_number_word for step in core)
        lead = self._limits.wrong_value if has_number else self._limits.lead
        return self._danger(stretch) <= best - lead

    def _is_missed_negation(self, element: Element, fit: Fit) -> bool:
        """Whether it is a short one that the search was not sure of, where the fit has it."""
        is_negation = element.word in self._reference.lexicon.negations
        if not is_negation or len(phonemes(element.word)) >= _MIN_AUDIBLE_NEGATION:
            return False
        under = self._claimer.under(element, fit)
        return not any(self._words[at].text == element.word and self._is_sure(at) for at in under)

    def _both_hearings_object(self, stretch: Stretch, score: float) -> bool:
        """A rival wins clearly; or less so, where the phonemes plainly say a "non" or a term."""
        limits = self._limits
        if score < limits.doubt or stretch.fit.deficit < limits.wrong_value:
            return False
        wins_clearly = score >= limits.wrong + self._noise
        return wins_clearly or self._danger(stretch) >= limits.wrong_term + self._noise

    def _suspects(self, mismatch: Mismatch) -> list[str]:
        """The digits, letters and negations that were heard and not dictated."""
        unmatched = (step for step in mismatch.core if step.operation is not Operation.MATCH)
        extra = (token for step in unmatched for token in self._turn.tokens[step.first : step.end])
        return [each.text for each in extra if _is_left_to_phonemes(each, self._reference.lexicon)]

    def _danger(self, stretch: Stretch) -> float:
        suspects = self._suspects(stretch.mismatch)
        return self._fitter.danger(stretch.fit, suspects, by_a_number=self._is_by_a_number(stretch))

    def _is_another_value(self, mismatch: Mismatch) -> bool:
        """One value, heard once, with no word added or lost beside it that could be part of it."""
        step, *others = mismatch.core
        if others or step.reading is None:
            return False
        sayings = [s for s in self._alignment.steps if s.element == step.element and s.reading]
        lost = (self._elements[s.element].word for s in mismatch.steps if s.is_deletion)
        extra = (self._turn.tokens[s.first].text for s in mismatch.steps if s.is_insertion)
        return (
            len(sayings) == 1
            and all(map(self._reference.lexicon.is_function_word, extra))
            and all(len(word) < excuses.MIN_ANCHOR_LETTERS for word in lost)
        )

    def _is_excused(self, mismatch: Mismatch) -> bool:
        garbles = (
            excuses.may_be_taken_back, excuses.has_garbled_correction, excuses.is_garbled_value
        )  # fmt: skip
        if self._is_unintelligible or any(excuse(mismatch, self._alignment) for excuse in garbles):
            return True
        if excuses.softer_db(mismatch, self._alignment) >= self._limits.background_db:
            return True
        wider = excuses.widened(mismatch, self._alignment)
        return bool(wider) and self._fitter.fit(wider).deficit < self._limits.wrong_value


def _is_left_to_phonemes(token: Token, lexicon: Lexicon) -> bool:
    return token.numeric or token.text in lexicon.negations or token.text in lexicon.letter_of_word
