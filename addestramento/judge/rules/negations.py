"""Rules for a "non" more or less, which turns an order round."""

from collections.abc import Iterator, Sequence

from addestramento.judge import messages
from addestramento.judge.alignment import Alignment, Operation, Step
from addestramento.judge.rules.fault import Fault, fault_at
from addestramento.judge.rules.mismatches import Mismatch
from addestramento.judge.verdict import ErrorKind

# When more than this is missing round a "non", the phrase is missing, not its negation.
MAX_MISSING_WORDS = 2
_WHY = "una negazione in più o in meno rovescia l'ordine."


def dropped_negation(mismatch: Mismatch, alignment: Alignment) -> Iterator[Fault]:
    """A phrase was said without its negation."""
    inserted, missing = mismatch.of(Operation.INSERTION), mismatch.of(Operation.DELETION)
    if len(missing) > MAX_MISSING_WORDS or _negations(inserted, alignment):
        return
    if len(missing) == len(mismatch.steps) and not mismatch.neighbours:
        return  # nothing at all was said
    if dropped := _negations(missing, alignment):
        element = alignment.element(dropped[0])
        message = f"Manca {messages.quote(element.written)}: {_WHY}"
        yield fault_at(element, ErrorKind.NEGATION, message, [*missing, *inserted])


def added_negation(mismatch: Mismatch, alignment: Alignment) -> Iterator[Fault]:
    """A negation that was not dictated was said."""
    inserted, missing = mismatch.of(Operation.INSERTION), mismatch.of(Operation.DELETION)
    added = _negations(inserted, alignment)
    if not added or _negations(missing, alignment):
        return
    element = alignment.element(added[0])
    message = f"È stato aggiunto {messages.quote(alignment.text(inserted))}: {_WHY}"
    if _replaces(added[0], missing):
        yield fault_at(element, ErrorKind.NEGATION, message, [*inserted, *missing])
    else:
        yield Fault(
            element.field_of_additions, element.part.id, ErrorKind.NEGATION, message, inserted
        )


def _replaces(negation: Step, missing: Sequence[Step]) -> bool:
    if len(missing) > MAX_MISSING_WORDS:
        return False
    return any(step.element == negation.element for step in missing)


def _negations(steps: Sequence[Step], alignment: Alignment) -> list[Step]:
    negations = alignment.reference.lexicon.negations
    return [step for step in steps if alignment.word(step) in negations]
