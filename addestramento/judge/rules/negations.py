"""Rules for a "non" more or less, which turns an order round."""

from collections.abc import Iterator

from addestramento.judge import messages
from addestramento.judge.alignment import Alignment, Operation
from addestramento.judge.rules.fault import Fault, fault_at
from addestramento.judge.rules.mismatches import Mismatch
from addestramento.judge.verdict import ErrorKind

# When more than this is missing round a "non", the phrase is missing, not its negation.
MAX_MISSING_WORDS = 2
_WHY = "una negazione in più o in meno rovescia l'ordine."


def dropped_negation(mismatch: Mismatch, alignment: Alignment) -> Iterator[Fault]:
    """A phrase was said without its negation."""
    negations = alignment.reference.lexicon.negations
    missing = mismatch.of(Operation.DELETION)
    inserted = mismatch.of(Operation.INSERTION)
    if len(missing) > MAX_MISSING_WORDS or any(step.word in negations for step in inserted):
        return
    if len(missing) == len(mismatch.steps) and not (mismatch.before or mismatch.after):
        return  # nothing at all was said
    for step in missing:
        element = alignment.element(step)
        if element.word in negations:
            message = f"Manca {messages.quote(element.written)}: {_WHY}"
            yield fault_at(element, ErrorKind.NEGATION, message, [*missing, *inserted])
            return


def added_negation(mismatch: Mismatch, alignment: Alignment) -> Iterator[Fault]:
    """A negation that was not dictated was said."""
    negations = alignment.reference.lexicon.negations
    inserted, missing = mismatch.of(Operation.INSERTION), mismatch.of(Operation.DELETION)
    added = [step for step in inserted if step.word in negations]
    if not added or any(alignment.element(step).word in negations for step in missing):
        return
    element = alignment.element(added[0])
    message = f"È stato aggiunto {messages.quote(alignment.text(inserted))}: {_WHY}"
    replaces = len(missing) <= MAX_MISSING_WORDS and added[0].element in {
        s.element for s in missing
    }
    field = element.field if element.free or replaces else element.part.field
    steps = [*inserted, *missing] if replaces else inserted
    yield Fault(field, element.part.id, ErrorKind.NEGATION, message, steps)
