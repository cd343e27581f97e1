"""Rules for a value that was said, and is not the dictated one."""

import re
from collections.abc import Iterator

from addestramento.judge import messages
from addestramento.judge.alignment import Alignment, Operation, Step
from addestramento.judge.reference import Zone
from addestramento.judge.rules.fault import Fault, fault_at
from addestramento.judge.rules.mismatches import Mismatch
from addestramento.judge.verdict import ErrorKind


def exchanged_values(mismatch: Mismatch, alignment: Alignment) -> Iterator[Fault]:
    """Two values of one part were given each other's place: a stretch said backwards."""
    for step, heard in _substitutions(mismatch, alignment):
        if _is_exchanged(step, alignment):
            yield _inversion(step, heard, alignment)


def transposed_digits(mismatch: Mismatch, alignment: Alignment) -> Iterator[Fault]:
    """The right digits or letters, in another order."""
    for step, heard in _substitutions(mismatch, alignment):
        element = alignment.element(step)
        said, dictated = (re.sub("[^0-9A-Z]", "", text) for text in (heard, element.value))
        if not element.is_name and said != dictated and sorted(said) == sorted(dictated):
            yield _inversion(step, heard, alignment)


def wrong_value(mismatch: Mismatch, alignment: Alignment) -> Iterator[Fault]:
    """Another value, whether or not the right one was said as well."""
    for step, heard in _substitutions(mismatch, alignment):
        element = alignment.element(step)
        kind = alignment.reference.kind_of(element.field)
        expected = f"modulo {element.value}" if element.rule == "modulo" else element.value
        yield fault_at(
            element, ErrorKind.SUBSTITUTION, messages.replaced(heard, expected, kind), [step]
        )


def _substitutions(mismatch: Mismatch, alignment: Alignment) -> Iterator[tuple[Step, str]]:
    for step in mismatch.of(Operation.SUBSTITUTION):
        if step.reading and alignment.element(step).zone is Zone.DICTATED:
            yield step, step.reading.value


def _is_exchanged(step: Step, alignment: Alignment) -> bool:
    """Whether it says another value of its part, in whose place its own was said."""
    reference, element = alignment.reference, alignment.element(step)
    assert element.type is not None and step.reading is not None
    for index in reference.part_of(step.element):
        other = reference.elements[index]
        if other.type is not element.type or not element.type.agrees(step.reading, other.value):
            continue
        readings = alignment.readings.get(index, ())
        if any(element.type.agrees(reading, element.value) for reading in readings):
            return True
    return False


def _inversion(step: Step, heard: str, alignment: Alignment) -> Fault:
    element = alignment.element(step)
    message = messages.inverted(heard, element.value, alignment.reference.kind_of(element.field))
    return fault_at(element, ErrorKind.INVERSION, message, [step])
