"""What a rule finds."""

from collections.abc import Sequence
from dataclasses import dataclass

from addestramento.judge.alignment import Step
from addestramento.judge.reference import Element
from addestramento.judge.verdict import ErrorKind


@dataclass(frozen=True, slots=True)
class Fault:
    """One thing that is wrong, if the words were heard rightly."""

    field: str
    part: str
    kind: ErrorKind
    message: str  # what is wrong, and why it matters
    steps: Sequence[Step] = ()  # that it answers for
    heard: str = ""  # in place of a value, where the steps' own readings do not say it all
    certain: bool = True  # False when the words may be no part of the order


def fault_at(
    element: Element, kind: ErrorKind, message: str, steps: Sequence[Step], heard: str = ""
) -> Fault:
    """A fault of the field that holds the element."""
    return Fault(element.field, element.part.id, kind, message, steps, heard)
