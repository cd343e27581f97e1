"""The stretches where a turn and the dispatch part ways."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from itertools import groupby
from operator import attrgetter

from addestramento.italian.lexicon import squeezed
from addestramento.judge.alignment import Operation, Step
from addestramento.judge.corrections import CorrectedAlignment
from addestramento.judge.reference import Zone
from addestramento.judge.rules.explanations import unexplained
from addestramento.judge.rules.gap import Gap
from addestramento.judge.rules.links import changed_link_in


@dataclass(frozen=True, slots=True)
class Mismatch:
    """The steps between two things said rightly, of which some matter."""

    steps: tuple[Step, ...]
    before: Step | None
    after: Step | None
    unexplained: tuple[Step, ...]  # those that matter, and that no rule has answered for
    changed_link: tuple[Step, Step] | None = None  # a preposition or conjunction: said, and lost

    @property
    def core(self) -> tuple[Step, ...]:
        """The steps from the first that matters to the last."""
        places = [at for at, step in enumerate(self.steps) if step in self.unexplained]
        return self.steps[places[0] : places[-1] + 1]

    @property
    def neighbours(self) -> list[Step]:
        """`before` and `after`, less one that is an end of the turn."""
        return list(filter(None, (self.before, self.after)))

    def of(self, operation: Operation) -> list[Step]:
        """The unexplained steps of one kind."""
        return [step for step in self.unexplained if step.operation is operation]

    def without(self, steps: Collection[Step]) -> "Mismatch":
        gone = set(steps)
        return replace(self, unexplained=tuple(s for s in self.unexplained if s not in gone))


def mismatches(alignment: CorrectedAlignment) -> Iterator[Mismatch]:
    """In the order in which they were said."""
    steps, at = alignment.steps, 0
    missing = _missing(alignment)
    for is_right, found in groupby(steps, key=lambda step: _is_right(step, alignment)):
        stretch = tuple(found)
        before = steps[at - 1] if at else None
        at += len(stretch)
        if is_right:
            continue
        after = steps[at] if at < len(steps) else None
        insertions, link = _unexplained_insertions(alignment, stretch, before, after)
        matter = {*insertions, *(link or ())}
        for step in stretch:
            if step in missing or alignment.is_wrong(step):
                matter.add(step)
        if matter:
            yield Mismatch(stretch, before, after, tuple(s for s in stretch if s in matter), link)


def _is_right(step: Step, alignment: CorrectedAlignment) -> bool:
    """The receiver's own lines are judged apart, and so count as right here."""
    if not alignment.is_anchor(step) or alignment.is_undictated(step):
        return False
    return step.operation is Operation.MATCH or alignment.element(step).zone is Zone.CONFIRMATION


def _unexplained_insertions(
    alignment: CorrectedAlignment,
    stretch: tuple[Step, ...],
    before: Step | None,
    after: Step | None,
) -> tuple[list[Step], tuple[Step, Step] | None]:
    """A wrong value has its captions and prepositions as a right one does, so it bounds a gap."""
    insertions: list[Step] = []
    link = None
    steps: list[Step] = []
    for step in (*stretch, None):
        if step and not alignment.is_anchor(step):
            steps.append(step)
            continue
        gap = Gap(alignment, steps, before, step or after)
        link = link or changed_link_in(gap)
        insertions += unexplained(gap)
        before, steps = step, []
    return insertions, link


def _missing(alignment: CorrectedAlignment) -> set[Step]:
    """The deletions that matter."""
    said = {step.element for step in alignment.steps if step.says}
    companions = _companions(said, alignment)
    missing = set()
    for step in filter(attrgetter("is_deletion"), alignment.steps):
        element = alignment.element(step)
        is_needed = element.demanded or element.word in companions
        is_unsaid = is_needed and step.element not in said
        if is_unsaid or _is_dropped_negation(step, alignment):
            missing.add(step)
    return missing


def _companions(said: set[int], alignment: CorrectedAlignment) -> set[str]:
    """The optional words that must be said, since one that goes with them was."""
    words = {alignment.reference.elements[index].word for index in said}
    companions: set[str] = set()
    for group in alignment.reference.lexicon.harmless.companions:
        if not words.isdisjoint(map(squeezed, group)):
            companions.update(map(squeezed, group))
    return companions


def _is_dropped_negation(deletion: Step, alignment: CorrectedAlignment) -> bool:
    """One that is deleted where its word begins was dropped from a phrase that was said."""
    if alignment.element(deletion).word not in alignment.reference.lexicon.negations:
        return False
    word = alignment.reference.content_after(deletion.element)
    said = filter(attrgetter("says"), alignment.steps)
    return any((step.element, step.first) == (word, deletion.first) for step in said)
