"""What it costs to go from one place in the reference to another.

People skip, start again, go back to correct themselves and take parts out of order.
"""

from itertools import accumulate

from addestramento.judge.reference import Element, Reference, Zone
from addestramento.judge.reference.element import CLOSING, HEADER

NEVER = 100_000

SKIP_OPTIONAL_WORD, SKIP_OPTIONAL_VALUE, SKIP_WORD, SKIP_VALUE = 5, 25, 120, 200
SKIP_NOT_ASKED = 15
# Around a few words that are asked for again.
SKIP_SETTLED = 1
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
    """A position is the index of the element that is expected next.

    A `straight` speaker never goes back within a part, unless they say so.
    """

    def __init__(self, reference: Reference, *, straight: bool = False) -> None:
        self._reference, self._elements, self._straight = reference, reference.elements, straight
        self._parts = [reference.part_of(at) for at in range(len(self._elements))]
        # For each position, the part that was being read.
        self._last_parts = self._parts[:1] + self._parts
        skips = list(map(_skip_cost, self._elements))
        for at, element in enumerate(self._elements):
            if reference.is_settled(at) and reference.scope.holds(element.part):
                skips[at] = min(skips[at], SKIP_SETTLED)
        if self._opens_out_of_scope():
            skips[0] = OUT_OF_SCOPE
        self._within = list(accumulate(skips, initial=0))
        for at, element in enumerate(self._elements):
            if element.zone is Zone.NOT_DICTATED and at == self._parts[at].start:
                skips[at - 1] += NEVER
        self._skipped = list(accumulate(skips, initial=0))
        positions = range(len(self._elements) + 1)
        self._entries = list(map(self._entry_cost, positions[:-1]))
        self._rest = list(map(self._rest_cost, positions))
        self._awaits = list(map(self._awaits_value, positions))
        self._reorderable = self._reorderable_parts()

    def cost(self, position: int, furthest: int, target: int, *, cued: bool, right: bool) -> int:
        """The cheapest way from `position` to an element. Only a `right` one reorders cheaply."""
        if self._straight and not cued and self._goes_back(position, target):
            return NEVER
        if self._elements[target].zone is Zone.NOT_DICTATED:
            cost = self._into_unticked(position, target, cued=cued)
        else:
            cost = self._move(position, furthest, target, cued=cued)
            if right:
                cost = min(cost, self._reordering(position, target))
        if not cued and self._is_others_value(position, target, right=right):
            cost += OTHERS_VALUE
        return cost

    def _goes_back(self, position: int, target: int) -> bool:
        """Whether the element was already passed, in the part that is being read."""
        return target < position and target in self._last_parts[position]

    def _is_others_value(self, position: int, target: int, *, right: bool) -> bool:
        """Whether the target is an earlier value, which the speaker is unlikely to be back at."""
        element = self._elements[target]
        if element.type is None or target >= position:
            return False
        if self._awaits[position]:
            return True
        if element.label and target < position - 1:
            return True
        return not right and target < self._parts[position - 1].start

    def _into_unticked(self, position: int, target: int, *, cued: bool) -> int:
        """Nothing flows into a prescription that was not dictated: it must be entered."""
        cost = self._leaving(position, cued=cued) + self._entries[target]
        if target in self._last_parts[position]:
            return min(cost, self._along(position, target, cued=cued))
        return cost

    def _along(self, position: int, target: int, *, cued: bool) -> int:
        """Skipping ahead, or going back."""
        if target >= position:
            return self._skipped[target] - self._skipped[position]
        if cued:
            return CORRECT + CORRECT_EACH * (position - target)
        return RESTART + RESTART_EACH * (position - target)

    def _move(self, position: int, furthest: int, target: int, *, cued: bool) -> int:
        entering = self._leaving(position, cued=cued) + self._entries[target]
        anywhere = ANYWHERE_AFTER_CUE if cued else ANYWHERE
        cost = min(entering, anywhere, self._along(position, target, cued=cued))
        if target in self._last_parts[position] and target != position - 1:
            cost = min(cost, WITHIN_PART)
        if position != furthest <= target:
            cost = min(cost, RESUME + self._skipped[target] - self._skipped[furthest])
        return cost

    def _reordering(self, position: int, target: int) -> int:
        """Among the header's lines, the names of a signature, or the receiver's own lines."""
        last, part = self._last_parts[position], self._parts[target]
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
        end = self._last_parts[position].stop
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
        following = self._reference.content_after(position - 1)
        if following is None:
            return False
        return self._elements[following].type is not None and self._elements[following].required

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
        asked, with_places = set(), []
        for element, part in zip(self._elements, self._parts, strict=True):
            if element.part.area != HEADER:
                continue
            if self._reference.scope.holds(element.part):
                asked.add(part.start)
            if element.rule == "localita":
                with_places.append(part.start)
        if len(with_places) > 1:
            asked.difference_update(with_places)
        return asked


def _skip_cost(element: Element) -> int:
    if element.function or element.rule == "modulo":
        return 0
    if not element.required:
        return SKIP_OPTIONAL_VALUE if element.type else SKIP_OPTIONAL_WORD
    if element.zone is not Zone.NOT_DICTATED and not element.demanded:
        return SKIP_NOT_ASKED
    return SKIP_VALUE if element.type else SKIP_WORD
