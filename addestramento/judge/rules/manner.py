"""Rules for a right value that was said the wrong way. A railway's rule set gives their weight."""

from collections.abc import Iterator

from addestramento.judge import messages
from addestramento.judge.alignment import Alignment, Operation, Step
from addestramento.judge.reference import Element, Zone
from addestramento.judge.rules.fault import Fault, fault_at
from addestramento.judge.verdict import ErrorKind
from addestramento.paperwork.forms.rules import Severity


def said_whole(alignment: Alignment) -> Iterator[tuple[Fault, Severity]]:
    """A number that must be said digit by digit never was."""
    rules = alignment.reference.dispatch.rules
    for element, steps in _right_values(alignment):
        severity = rules.digit_by_digit.get(element.rule)
        if severity and all(step.reading and step.reading.whole for step in steps):
            message = "Andrebbe detto cifra per cifra."
            if severity is Severity.ERROR:
                message = (
                    f"Il valore {messages.quote(element.value)} è giusto, ma va detto cifra per "
                    "cifra: al telefono i numeri interi si confondono."
                )
            yield fault_at(element, ErrorKind.NOT_DIGIT_BY_DIGIT, message, steps), severity


def not_spelled(alignment: Alignment) -> Iterator[tuple[Fault, Severity]]:
    """Letters that must be said with the alphabet never were. In wording that is only a remark."""
    severity = alignment.reference.dispatch.rules.alphabet
    for element, steps in _right_values(alignment):
        if not severity or not all(step.reading and step.reading.unspelled for step in steps):
            continue
        if severity is Severity.REMARK or element.rule == "lettera":
            message = "Le lettere andrebbero dette con l'alfabeto fonetico."
            yield fault_at(element, ErrorKind.ALPHABET, message, steps), Severity.REMARK
        else:
            message = (
                f"Il valore {messages.quote(element.value)} è giusto, ma le lettere vanno dette "
                "con l'alfabeto fonetico: al telefono i loro nomi si confondono."
            )
            yield fault_at(element, ErrorKind.ALPHABET, message, steps), severity


def _right_values(alignment: Alignment) -> Iterator[tuple[Element, list[Step]]]:
    """A value that is said twice needs to be said the right way once."""
    sayings: dict[int, list[Step]] = {}
    for step in alignment.steps:
        if step.operation is Operation.MATCH and step.reading:
            sayings.setdefault(step.element, []).append(step)
    for steps in sayings.values():
        element = alignment.element(steps[0])
        if element.zone is Zone.DICTATED:
            yield element, steps
