"""Where the receiver's own number and name may stand.

Any word could pass for a surname, and any digits for a number. They are one only where a
confirmation belongs.
"""

from collections.abc import Iterator
from itertools import groupby

from addestramento.italian.lexicon import squeezed
from addestramento.judge.alignment.segments import Segment
from addestramento.judge.alignment.steps import Alignment, Operation, Step
from addestramento.judge.reference import Zone
from addestramento.judge.reference.captions import listed
from addestramento.judge.reference.element import CLOSING
from addestramento.judge.reference.receiver import OWN_NAME, OWN_NUMBER, OWN_PROFILE, UNASKED_TIME

# "Mio numero progressivo", "mi chiamo".
_INTRODUCTION_WORDS = 3


def misplaced_own_lines(path: Alignment, segments: list[Segment]) -> Iterator[Step]:
    """The steps that were taken for the receiver's own, and are not."""
    own = _OwnLines(path)
    kept: list[Segment] = []
    previous: Segment | None = None
    for is_own, found in groupby(segments, key=lambda s: s.opening.zone is Zone.CONFIRMATION):
        group = list(found)
        for segment in group if is_own else ():
            if own.stands(segment, group, previous):
                kept.append(segment)
            else:
                yield from segment.steps
        previous = group[-1]
    yield from own.other_names(kept)


class _OwnLines:
    def __init__(self, path: Alignment) -> None:
        self._path, self._turn, self._lexicon = path, path.turn, path.reference.lexicon
        self._first_said = {s.element: s.first for s in reversed(path.steps) if s.says}
        first_sayings: dict[int, Step] = {}
        for step in path.steps:
            if step.says and path.element(step).demanded:
                first_sayings.setdefault(step.element, step)
        steps = list(first_sayings.values())
        orders = [step.first for step in steps if path.element(step).is_order]
        self._orders_start = orders[0] if orders else len(self._turn.tokens)
        self._read_back_end = steps[-1].end if steps else 0

    def stands(self, segment: Segment, group: list[Segment], previous: Segment | None) -> bool:
        """`group` is the run of the receiver's lines that holds it, after `previous`."""
        step, field = segment.steps[0], segment.opening.field
        is_last = step.first >= self._read_back_end
        follows_signature = previous is not None and previous.opening.part.area == CLOSING
        if field == UNASKED_TIME:
            return is_last  # inside the read-back it would be a second time
        if not (is_last or step.first < self._orders_start or self._is_whole(group)):
            return False
        corrects_own = segment.cued and step.first > self._first_said[step.element]
        if corrects_own or self._path.reference.scope.parts == frozenset():
            return True
        if field == OWN_NUMBER:
            return self._is_own_number(step, group, is_last and follows_signature, is_last)
        if field == OWN_NAME:
            return self._is_own_name(step, group, follows_signature)
        return is_last or len(group) > 1

    def _is_whole(self, group: list[Segment]) -> bool:
        """A confirmation that is given before the signature, or between two orders."""
        numbers = [s.steps[0] for s in group if s.opening.field == OWN_NUMBER]
        return any(self._is_plain_number(step) and self._is_mine(step, group) for step in numbers)

    def _is_own_number(self, step: Step, group: list[Segment], signed: bool, is_last: bool) -> bool:
        if step.operation is Operation.SUBSTITUTION and not self._path.reference.scope.confirmation:
            return False
        return signed or self._is_mine(step, group) or (is_last and self._is_plain_number(step))

    def _is_mine(self, step: Step, group: list[Segment]) -> bool:
        has_name = any(segment.opening.field == OWN_NAME for segment in group)
        return has_name or "mio" in self._words_before(step)

    @staticmethod
    def _is_plain_number(step: Step) -> bool:
        return step.operation is Operation.MATCH and not (step.reading and step.reading.loose)

    def _is_own_name(self, step: Step, group: list[Segment], follows_signature: bool) -> bool:
        if any(segment.opening.field != OWN_NAME for segment in group):
            return True
        if not listed(self._lexicon, "presentazione").isdisjoint(self._words_before(step)):
            return True
        return follows_signature and self._is_known(step)

    def _words_before(self, step: Step) -> list[str]:
        return self._turn.texts[max(step.first - _INTRODUCTION_WORDS, 0) : step.first]

    def _is_known(self, step: Step) -> bool:
        name = squeezed(self._path.text([step]))
        own = squeezed(self._path.reference.dispatch.receiver.surname)
        return name == own or name in self._lexicon.known_names

    def other_names(self, kept: list[Segment]) -> Iterator[Step]:
        """One person has one name: the one beside their profile, or else the last."""
        names = [segment for segment in kept if segment.opening.field == OWN_NAME]
        if not names or any(segment.cued for segment in names[1:]):
            return
        profiles = [s.steps[0] for s in kept if s.opening.field == OWN_PROFILE]
        edges = {step.end for step in profiles} | {step.first for step in profiles}

        def rank(segment: Segment) -> tuple[bool, bool, int]:
            step = segment.steps[0]
            return not edges.isdisjoint((step.first, step.end)), self._is_known(step), step.first

        own = max(names, key=rank).steps[0]
        own_words = set(self._turn.texts[own.first : own.end])
        first_names = set(map(squeezed, self._lexicon.first_names))
        for segment in names:
            step = segment.steps[0]
            is_introduced = rank(segment)[0] and self._is_known(step)
            if not is_introduced and (own_words | first_names).isdisjoint(
                self._turn.texts[step.first : step.end]
            ):
                yield step
