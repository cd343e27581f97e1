"""What it costs to go from one place in the reference to another.

People skip, start again, go back to correct themselves and take parts out of order.
"""

from itertools import accumulate

from addestramento.judge.reference import Element, Reference, Zone
from addestramento.judge.reference.element import CLOSING, HEADER

NEVER = 100_000

SKIP_OPTIONAL_WORD, SKIP_OPTIONAL_VALUE, SKIP_WORD, SKIP_VALUE = 5, 25, 120, 200
SKIP_NOT_ASKED = 15
# Going back, and each element gone back over. After "errore" it is what one expects.
RESTART, RESTART_EACH = 100, 10
CORRECT, CORRECT_EACH = 20, 3
WITHIN_PART, ANYWHERE, ANYWHERE_AFTER_CUE = 70, 300, 150
# Returning to the furthest place reached.
RESUME = 30
LEAVE_PART = 150
ENTER_PART = {Zone.DICTATED: 100, Zone.CONFIRMATION: 90, Zone.NOT_DICTATED: 250}
OUT_OF_SCOPE = 100
# In "cippo 27, velocità 27" the second number is a wrong speed, and not the cippo said again.
# Nor is a lone number likely to be that of an earlier prescription, or a wrong value of one.
OTHERS_VALUE = 150
# The papers order date, number and time in several ways, and a first name may precede a surname.
# Four of these cost less than reading two values as each other.
REORDER = 20


class Transitions:
    """A position is the index of the element that is expected next."""

    def __init__(self, reference: Reference) -> None:
        self._reference, self._elements = reference, reference.elements
        self._parts = [reference.part_of(at) for at in range(len(self._elements))]
        skips = list(map(_skip_cost, self._elements))
        if self._opens_out_of_scope():
            skips[0] = OUT_OF_SCOPE
        self._within = list(accumulate(skips, initial=0))
        # Nothing flows into a prescription that was not dictated.
        for at, element in enumerate(self._elements):
            if element.zone is Zone.NOT_DICTATED and at == self._parts[at].start:
                skips[at - 1] += NEVER
        self._skipped = list(accumulate(skips, initial=0))
        self._entries = [self._entry_cost(at) for at in range(len(self._elements))]
        self._rest = [self._rest_cost(at) for at in range(len(self._elements) + 1)]
        self._awaits = [self._awaits_value(at) for at in range(len(self._elements) + 1)]
        self._reorderable = self._reorderable_parts()

    def cost(self, position: int, furthest: int, target: int, *, cued: bool, right: bool) -> int:
        """The cheapest way from `position` to an element. Only a `right` one reorders cheaply."""
        cost = self._move(position, furthest, target, cued=cued)
        if right and not self._is_undictated(target):
            cost = min(cost, self._reordering(position, target))
        element = self._elements[target]
        if element.type is None or target >= position:
            return cost
        is_far = target < self._parts[position - 1].start and not right
        is_unlikely = is_far or self._awaits[position] or (element.label and target < position - 1)
        return cost + OTHERS_VALUE if is_unlikely and not cued else cost

    def _is_undictated(self, index: int) -> bool:
        return self._elements[index].zone is Zone.NOT_DICTATED

    def _move(self, position: int, furthest: int, target: int, *, cued: bool) -> int:
        same_part = target in self._parts[max(position - 1, 0)]
        cost = self._leaving(position, cued=cued) + self._entries[target]
        if self._is_undictated(target) and not same_part:
            return cost
        if target >= position:
            cost = min(cost, self._skipped[target] - self._skipped[position])
        else:
            base, each = (CORRECT, CORRECT_EACH) if cued else (RESTART, RESTART_EACH)
            cost = min(cost, base + each * (position - target))
        if self._is_undictated(target):
            return cost
        if same_part and target != position - 1:
            cost = min(cost, WITHIN_PART)
        if position != furthest <= target:
            cost = min(cost, RESUME + self._skipped[target] - self._skipped[furthest])
        return min(cost, ANYWHERE_AFTER_CUE if cued else ANYWHERE)

    def _reordering(self, position: int, target: int) -> int:
        """Among the header's lines, the names of a signature, or the receiver's own lines."""
        last, part = self._parts[max(position - 1, 0)], self._parts[target]
        said, wanted = self._elements[last.start], self._elements[target]
        if target == position - 1:
            return NEVER
        if wanted.part.area == CLOSING and position <= part.stop:
            return REORDER + max(self._skipped[part.start] - self._skipped[position], 0)
        if wanted.zone is Zone.CONFIRMATION and said.zone is Zone.CONFIRMATION:
            return REORDER
        if said.part.area == HEADER and part.start in self._reorderable and part != last:
            within = self._within[target] - self._within[part.start]
            return self._rest[position] + REORDER + within
        return NEVER

    def _leaving(self, position: int, *, cued: bool) -> int:
        if cued or position == 0:
            return 0
        return self._rest[position]

    def stop(self, position: int, furthest: int) -> int:
        """The cost of ending the turn here. Who went back to correct need not read on again."""
        if position < furthest:
            return min(self._rest[position], RESUME + self._rest[furthest])
        return self._rest[position]

    def _rest_cost(self, position: int) -> int:
        end = self._parts[max(position - 1, 0)].stop
        return min(self._within[end] - self._within[position], LEAVE_PART)

    def _opens_out_of_scope(self) -> bool:
        """Whether the form's name, which any turn may say, leads into a part that was not asked."""
        if len(self._elements) < 2 or self._elements[0].rule != "modulo":
            return False
        return not self._reference.scope.holds(self._elements[1].part)

    def _awaits_value(self, position: int) -> bool:
        """Whether a value's own caption has just been said."""
        if position == 0 or self._elements[position - 1].type is not None:
            return False
        rest = (self._elements[at] for at in range(position, self._parts[position - 1].stop))
        following = next((element for element in rest if not element.function), None)
        return following is not None and following.type is not None and following.required

    def _entry_cost(self, target: int) -> int:
        element = self._elements[target]
        # "Prescrizione sei" opens its box, ticked or not.
        is_named = element.label and element.type is None
        cost = ENTER_PART[Zone.DICTATED if is_named else element.zone]
        if element.zone is Zone.DICTATED and not self._reference.scope.holds(element.part):
            cost += OUT_OF_SCOPE
        return cost + self._within[target] - self._within[self._parts[target].start]

    def _reorderable_parts(self) -> set[int]:
        """The header's lines, but for those whose values could be given each other's place."""
        header = [(at, e) for at, e in enumerate(self._elements) if e.part.area == HEADER]
        places = [at for at, element in header if element.rule == "localita"]
        asked = (at for at, element in header if self._reference.scope.holds(element.part))
        fixed = {self._parts[at].start for at in places} if len(places) > 1 else set()
        return {self._parts[at].start for at in asked} - fixed


def _skip_cost(element: Element) -> int:
    if element.function or element.rule == "modulo":
        return 0
    if not element.required:
        return SKIP_OPTIONAL_VALUE if element.type else SKIP_OPTIONAL_WORD
    if element.zone is not Zone.NOT_DICTATED and not element.demanded:
        return SKIP_NOT_ASKED
    return SKIP_VALUE if element.type else SKIP_WORD
