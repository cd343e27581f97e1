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
from addestramento.judge.reference.receiver import (
    OWN_NAME,
    OWN_NUMBER,
    OWN_PROFILE,
    OWN_TIME,
    UNASKED_TIME,
)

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


def _of_field(segments: list[Segment], field: str) -> list[Segment]:
    return [segment for segment in segments if segment.opening.field == field]


class _OwnLines:
    def __init__(self, path: Alignment) -> None:
        self._path, self._turn, self._lexicon = path, path.turn, path.reference.lexicon
        self._first_said = {s.element: s.first for s in reversed(path.steps) if s.says}
        first_sayings: dict[int, Step] = {}
        self._order_tokens: set[int] = set()
        for step in path.steps:
            if step.says and path.element(step).is_order:
                self._order_tokens.update(range(step.first, step.end))
            if step.says and path.element(step).demanded:
                first_sayings.setdefault(step.element, step)
        steps = list(first_sayings.values())
        orders = [step.first for step in steps if path.element(step).is_order]
        self._orders_start = orders[0] if orders else len(self._turn.tokens)
        self._read_back_end = steps[-1].end if steps else 0

    def stands(self, segment: Segment, group: list[Segment], previous: Segment | None) -> bool:
        """`group` is the run of the receiver's lines that holds it, after `previous`."""
        step, field = segment.steps[0], segment.opening.field
        if field == UNASKED_TIME:
            return self._is_last(step)  # inside the read-back it would be a second time
        if self._is_inside_read_back(step) and not self._is_whole(group):
            return False
        if self._is_expected(segment):
            return True
        follows_signature = previous is not None and previous.opening.part.area == CLOSING
        if field == OWN_NUMBER:
            return self._is_own_number(step, group, follows_signature)
        if field == OWN_NAME:
            return self._is_own_name(step, group, follows_signature)
        if len(group) > 1:
            return True
        if previous is None or not previous.opening.is_order:
            return self._is_last(step)
        if field == OWN_TIME:
            return self._is_last(step) and self._is_set_off_as_time(step, previous)
        return self._is_last(step) and not self._runs_on(step, previous)

    def _runs_on(self, step: Step, order: Segment) -> bool:
        """Whether it was typed in the order's last clause. Speech may run on with no pause."""
        between = range(order.steps[-1].end, step.first + 1)
        return not self._turn.transcript.spoken and not any(map(self._turn.follows_pause, between))

    def _is_set_off_as_time(self, step: Step, order: Segment) -> bool:
        """Straight after an order, "cinque" and "alle cinque" would be a part of it."""
        between = range(order.steps[-1].end, step.first)
        words = {word for at in between for word, _ in self._turn.words_at(at)}
        if not listed(self._lexicon, "ora_di_ricezione").isdisjoint(words):
            return True
        if listed(self._lexicon, "ora").isdisjoint(words):
            return False
        return any(map(self._turn.follows_pause, between))

    def _is_last(self, step: Step) -> bool:
        return step.first >= self._read_back_end

    def _is_inside_read_back(self, step: Step) -> bool:
        return self._orders_start <= step.first < self._read_back_end

    def _is_expected(self, segment: Segment) -> bool:
        """It corrects one of the receiver's own lines, or they are all that the turn is asked."""
        step = segment.steps[0]
        if segment.cued and step.first > self._first_said[step.element]:
            return True
        return self._path.reference.scope.parts == frozenset()

    def _is_whole(self, group: list[Segment]) -> bool:
        """A confirmation that is given before the signature, or between two orders."""
        numbers = [segment.steps[0] for segment in _of_field(group, OWN_NUMBER)]
        return any(self._is_plain_number(step) and self._is_mine(step, group) for step in numbers)

    def _is_own_number(self, step: Step, group: list[Segment], follows_signature: bool) -> bool:
        if step.operation is Operation.SUBSTITUTION and not self._path.reference.scope.confirmation:
            return False
        if self._is_mine(step, group):
            return True
        return self._is_last(step) and (follows_signature or self._is_plain_number(step))

    def _is_mine(self, step: Step, group: list[Segment]) -> bool:
        return bool(_of_field(group, OWN_NAME)) or "mio" in self._words_before(step)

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
        """Since the last word of an order: the "sono" of "sono ravvicinati" introduces nobody."""
        start = max(step.first - _INTRODUCTION_WORDS, 0)
        for at in range(start, step.first):
            if at in self._order_tokens:
                start = at + 1
        return self._turn.texts[start : step.first]

    def _is_known(self, step: Step) -> bool:
        name = squeezed(self._path.text([step]))
        own = squeezed(self._path.reference.dispatch.receiver.surname)
        return name == own or name in self._lexicon.known_names

    def other_names(self, kept: list[Segment]) -> Iterator[Step]:
        """One person has one name: the one beside their profile, or else the last."""
        segments = _of_field(kept, OWN_NAME)
        if not segments or any(segment.cued for segment in segments[1:]):
            return
        edges: set[int] = set()
        for profile in _of_field(kept, OWN_PROFILE):
            edges |= {profile.steps[0].first, profile.steps[0].end}

        def rank(name: Step) -> tuple[bool, bool, int]:
            return not edges.isdisjoint((name.first, name.end)), self._is_known(name), name.first

        names = [segment.steps[0] for segment in segments]
        own_words = {*self._words(max(names, key=rank)), *map(squeezed, self._lexicon.first_names)}
        for name in names:
            is_beside_profile, is_known, _ = rank(name)
            is_introduced = is_beside_profile and is_known
            if not is_introduced and own_words.isdisjoint(self._words(name)):
                yield name

    def _words(self, step: Step) -> list[str]:
        return self._turn.texts[step.first : step.end]
