"""Which matches may stand where they were said.

"Tutti i segnali di blocco" adds to an order, although "blocco" was dictated a line before. So words
that are said twice, or out of their place, are matches only in the ways that people repeat
themselves. All others become insertions.
"""

from collections import Counter
from collections.abc import Iterator

from addestramento.judge.alignment.labels import misplaced_labels
from addestramento.judge.alignment.own_lines import misplaced_own_lines
from addestramento.judge.alignment.segments import Segment, segments_of
from addestramento.judge.alignment.steps import Alignment, Operation, Step
from addestramento.judge.reference import Zone
from addestramento.judge.reference.element import CLOSING, HEADER

# So many words of a part that was not asked for are a reading of it, and no chance likeness.
MIN_UNASKED_WORDS = 3


def without_misplaced(path: Alignment) -> Alignment:
    """The path with each misplaced match as insertions of its words."""
    segments = segments_of(path)
    misplaced = {
        *_Placement(path, segments).misplaced(),
        *misplaced_labels(path, segments),
        *misplaced_own_lines(path, segments),
    }
    steps: list[Step] = []
    for step in path.steps:
        steps += _insertions(path, step) if step in misplaced else [step]
    return path.with_steps(steps)


def _insertions(path: Alignment, step: Step) -> Iterator[Step]:
    at = step.first
    while at < step.end:
        if asides := path.turn.asides.get(at):
            found = Step(Operation.ASIDE, 0, at, min(asides[0].end, step.end))
        else:
            word, end = next(each for each in path.turn.words_at(at) if each[1] <= step.end)
            found = Step(Operation.INSERTION, 0, at, end, word)
        yield found
        at = found.end


def _said_elsewhere(segments: list[Segment]) -> dict[Segment, set[int]]:
    """For each segment, its elements that were said earlier, or later with no cue between."""
    attempts: list[list[Segment]] = [[]]
    for segment in segments:
        attempts += [[]] if segment.cued else []
        attempts[-1].append(segment)
    times = Counter[int]()
    elsewhere = {}
    for attempt in attempts:
        times.update(step.element for segment in attempt for step in segment.steps)
        for segment in attempt:
            elsewhere[segment] = {step.element for step in segment.steps if times[step.element] > 1}
    return elsewhere


class _Placement:
    def __init__(self, path: Alignment, segments: list[Segment]) -> None:
        self._path, self._reference, self._segments = path, path.reference, segments
        self._said_elsewhere = _said_elsewhere(segments)
        self._in_orders = False

    def misplaced(self) -> Iterator[Step]:
        for at, segment in enumerate(self._segments):
            if segment.opening.zone is Zone.DICTATED and not self._stands(at):
                yield from segment.steps
                continue
            if self._ends_in_scrap(at):
                yield segment.steps[-1]
            if segment.opening.is_order or not self._is_repetition(segment):
                self._in_orders = segment.opening.is_order

    def _ends_in_scrap(self, at: int) -> bool:
        """Before an order, "prescrizione 3: nulla" is not the header's line with words left out."""
        segment, following = self._segments[at], self._segments[at + 1 : at + 2]
        if segment.opening.part.area != HEADER or len(segment.steps) < 2:
            return False
        if not (following and following[0].opening.is_order and self._is_repetition(segment)):
            return False
        before, *skipped, last = self._reference.elements[
            segment.steps[-2].element : segment.last + 1
        ]
        stands_alone = before.required or not all(element.function for element in skipped)
        return stands_alone and not last.required

    def _stands(self, at: int) -> bool:
        segment = self._segments[at]
        if any(step.operation is Operation.SUBSTITUTION for step in segment.steps):
            return True
        if self._is_announced(at) or self._restarts(at) or self._is_false_start(at):
            return True
        if not self._required(segment):
            return self._is_optional_in_place(at)
        if not self._is_repetition(segment):
            return True
        if segment.opening.is_order:
            return self._is_whole_order(segment) or self._is_echoed_value(at)
        return not self._in_orders or self._may_stand_among_orders(segment)

    def _required(self, segment: Segment) -> list[int]:
        elements = self._reference.elements
        said = (step.element for step in segment.steps)
        return [at for at in said if elements[at].required and not elements[at].function]

    def _is_repetition(self, segment: Segment) -> bool:
        """All that matters in it is said elsewhere too, or was in an earlier turn."""
        if segment.opening.zone is Zone.DICTATED and not self._reference.scope.holds(
            segment.opening.part
        ):
            return True
        elements = self._required(segment) or [step.element for step in segment.steps]
        return self._said_elsewhere[segment].issuperset(elements)

    def _is_announced(self, at: int) -> bool:
        """ "Errore, prescrizione tre: sinistra"."""
        segment = self._segments[at]
        if segment.cued:
            return True
        if at == 0:
            return False
        before = self._segments[at - 1]
        goes_on = before.opening.part is segment.opening.part and before.last < segment.first
        if not (goes_on and before.cued):
            return False
        # "Dalle ore 24" is no way to say "dalle ore 21 alle ore 24" again.
        skips_value = any(e.type for e in self._reference.elements[before.last + 1 : segment.first])
        is_apart = not self._required(before) or self._path.turn.follows_pause(
            segment.steps[0].first
        )
        return is_apart or not skips_value

    def _restarts(self, at: int) -> bool:
        """It goes back over the last words said, and on to where they stopped."""
        start = end = at
        while start > 0 and self._segments[start].flows_in:
            start -= 1
        while end + 1 < len(self._segments) and self._segments[end + 1].flows_in:
            end += 1
        if start == 0:
            return False
        before = self._segments[start - 1]
        if self._is_lone_word_of_another_part(self._segments[at], before):
            return False
        stopped_at = (self._required(before) or [before.first])[-1]
        return self._segments[at].first <= before.last and stopped_at <= self._segments[end].last

    def _is_lone_word_of_another_part(self, segment: Segment, before: Segment) -> bool:
        """ "Prescrizione 5: nulla" does not go back to "ritenere nulle le rimanenti"."""
        if len(segment.steps) > 1 or self._required(segment) or segment.opening.is_order:
            return False
        return before.opening.is_order

    def _is_false_start(self, at: int) -> bool:
        """It was on its way, and is said again at once."""
        segment = self._segments[at]
        if at + 1 == len(self._segments) or self._segments[at + 1].flows_in:
            return False
        part = self._reference.part_of(segment.first)
        opens_part = not self._reference.demanded_between(part.start, segment.first)
        return (segment.flows_in or opens_part) and self._restarts(at + 1)

    def _is_optional_in_place(self, at: int) -> bool:
        """Wording that may be left out, or a prescription's label."""
        segment = self._segments[at]
        if segment.opening.label:
            return self._labels_what_follows(at)
        if self._is_repetition(segment) and self._reference.scope.holds(segment.opening.part):
            return False
        if self._runs_on_from_order(at):
            return False
        if segment.flows_in or self._is_beside_its_part(at):
            return True
        return not self._in_orders and not segment.opening.is_order

    def _runs_on_from_order(self, at: int) -> bool:
        """A signature's profile with no name, in an order's own clause: "al segnale dirigente"."""
        segment, turn = self._segments[at], self._path.turn
        if segment.opening.part.area != CLOSING or not self._in_orders or not turn.punctuated:
            return False
        between = range(self._segments[at - 1].steps[-1].end, segment.steps[0].first + 1)
        return not any(map(turn.follows_pause, between)) and not self._is_beside_its_part(at)

    def _labels_what_follows(self, at: int) -> bool:
        if at + 1 == len(self._segments):
            return True
        following = self._segments[at + 1]
        return following.cued or following.opening.part is self._segments[at].opening.part

    def _is_beside_its_part(self, at: int) -> bool:
        neighbours = self._segments[max(at - 1, 0) : at] + self._segments[at + 1 : at + 2]
        return any(other.opening.part is self._segments[at].opening.part for other in neighbours)

    def _is_whole_order(self, segment: Segment) -> bool:
        said = len(self._required(segment))
        if not self._reference.scope.holds(segment.opening.part) and said >= MIN_UNASKED_WORDS:
            return True
        elements = (self._reference.elements[at] for at in self._reference.part_of(segment.first))
        return said == sum(element.required and not element.function for element in elements)

    def _is_echoed_value(self, at: int) -> bool:
        """ "… trenta chilometri orari sull'itinerario interessato, trenta"."""
        segment, elements = self._segments[at], self._reference.elements
        if at == 0 or self._segments[at - 1].opening.part is not segment.opening.part:
            return False
        only_values = all(elements[index].type for index in self._required(segment))
        return only_values and self._path.turn.follows_pause(segment.steps[0].first)

    def _may_stand_among_orders(self, segment: Segment) -> bool:
        """A place or a time from the header would narrow the order; a train or a name not."""
        if segment.opening.part.area == CLOSING:
            return len(segment.steps) > 1 or self._path.turn.follows_pause(segment.steps[0].first)
        elements = self._reference.elements
        return all(elements[index].rule == "treno" for index in self._required(segment))
