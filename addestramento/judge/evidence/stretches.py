"""Each mismatch of a turn with the dictated text laid on its sounds."""

import math
from collections.abc import Sequence, Set
from dataclasses import dataclass

from addestramento.judge.alignment import Operation, Step
from addestramento.judge.corrections import CorrectedAlignment
from addestramento.judge.evidence.fitting import Fit, Fitter
from addestramento.judge.evidence.rivals import Interval
from addestramento.judge.rules import Mismatch, mismatches
from addestramento.judge.transcript import Word

# In nats. Dictated words that fit so much worse than the heard ones are not worth a second hearing.
_HOPELESS = 120.0
# Two mismatches so few steps apart are one, if together they fit so many nats better.
_JOINING_STEPS, _JOINING_GAIN = 2, 8.0


@dataclass(frozen=True, slots=True)
class Stretch:
    """A mismatch, or several that are settled as one."""

    mismatch: Mismatch
    fit: Fit
    interval: Interval
    # Only names and words are missing or different, so the second hearing may acquit them.
    may_be_misheard: bool


def stretches(alignment: CorrectedAlignment, fitter: Fitter) -> dict[Mismatch, Stretch]:
    """The stretch of each mismatch.

    In garbled speech a word can match by chance, and so part the dictated words from their sounds.
    """
    found: dict[Mismatch, Stretch] = {}
    run: list[Mismatch] = []
    for mismatch in mismatches(alignment):
        own = _stretch(mismatch, alignment, fitter)
        joint = _joined(found[run[-1]], own, alignment, fitter) if run else None
        run = [*run, mismatch] if joint else [mismatch]
        found |= dict.fromkeys(run, joint or own)
    return found


def interval_around(inner: range, words: Sequence[Word]) -> Interval:
    """From the middle of the word before these to the middle of the one after."""
    start_s = words[inner.start - 1].middle_s if inner.start > 0 else -math.inf
    end_s = words[inner.stop].middle_s if inner.stop < len(words) else math.inf
    return start_s, end_s


def _joined(
    one: Stretch, other: Stretch, alignment: CorrectedAlignment, fitter: Fitter
) -> Stretch | None:
    left, right, steps = one.mismatch, other.mismatch, alignment.steps
    between = steps[steps.index(left.after) : steps.index(right.before) + 1]
    apart = one.fit.deficit + other.fit.deficit
    if len(between) > _JOINING_STEPS or apart < _JOINING_GAIN:
        return None
    whole = (*left.steps, *between, *right.steps)
    both = Mismatch(whole, left.before, right.after, left.unexplained + right.unexplained)
    joint = _stretch(both, alignment, fitter)
    return joint if joint.may_be_misheard and joint.fit.deficit < apart - _JOINING_GAIN else None


def _stretch(mismatch: Mismatch, alignment: CorrectedAlignment, fitter: Fitter) -> Stretch:
    # Words that may be left out may have been said too, and misheard with the rest.
    with_optional = tuple(s for s in mismatch.steps if s.is_deletion or s in mismatch.core)
    fits = map(fitter.fit, dict.fromkeys((mismatch.core, with_optional, mismatch.steps)))
    fit = min(map(fitter.with_aside, fits), key=lambda each: each.deficit)
    interval = interval_around(fit.words, alignment.turn.transcript.words)
    has_value = any(
        _is_value_at_fault(step, alignment, fitter.said_right) for step in mismatch.core
    )
    return Stretch(mismatch, fit, interval, not has_value and fit.deficit < _HOPELESS)


def _is_value_at_fault(step: Step, alignment: CorrectedAlignment, said_right: Set[int]) -> bool:
    """A name is no value here, and nor is a choice or a number word, if none at all was heard."""
    if step.is_insertion or step.operation is Operation.MATCH:
        return False
    element = alignment.element(step)
    if element.type is None or element.is_name or not (element.required or step.reading):
        return False
    if step.element in said_right:  # what seems a second, wrong saying may be other words
        return False
    return not (element.is_worded and step.is_deletion)
