"""Which of the dispatch's words must be said again to settle a doubt about some steps."""

from collections.abc import Sequence

from addestramento.judge.alignment import Alignment, Step
from addestramento.judge.reference import Element, Reference, Zone


def elements_in_doubt(steps: Sequence[Step], part: str, alignment: Alignment) -> range | None:
    """None when no words of that part can be named."""
    reference = alignment.reference
    own = [step for step in steps if _is_of_part(step, part, alignment)]
    if not own:
        return None
    dictated = [step.element for step in own if not step.is_insertion]
    required = [index for index in dictated if reference.elements[index].required]
    if any(_is_content(reference.elements[index]) for index in required):
        return range(min(required), max(required) + 1)
    # To hear a small word, or that nothing was added, the words on both sides must be said.
    indices = [step.element for step in own]
    first = _nearest_content(min(indices), -1, reference)
    return range(first, _nearest_content(max(indices), 1, reference) + 1)


def _is_content(element: Element) -> bool:
    return element.required and not element.function


def _is_of_part(step: Step, part: str, alignment: Alignment) -> bool:
    element = alignment.element(step)
    return element.part.id == part and element.zone is Zone.DICTATED and element.rule != "modulo"


def _nearest_content(start: int, direction: int, reference: Reference) -> int:
    """Past `start`; or the last of the part in that direction."""
    part, index = reference.part_of(start), start
    while index + direction in part:
        index += direction
        if _is_content(reference.elements[index]):
            break
    return index
