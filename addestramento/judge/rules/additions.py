"""Rules for words that were not dictated, and that replace none."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from addestramento.italian.verbs import is_imperative
from addestramento.judge import messages
from addestramento.judge.alignment import Alignment, Operation, Step
from addestramento.judge.reference import Zone
from addestramento.judge.rules.fault import Fault, fault_at
from addestramento.judge.rules.mismatches import Mismatch
from addestramento.judge.verdict import ErrorKind


def undictated_prescription(mismatch: Mismatch, alignment: Alignment) -> Iterator[Fault]:
    """Some of a printed prescription that was not ticked was read."""
    said = filter(alignment.is_undictated, mismatch.unexplained)
    for part, found in groupby(said, key=lambda step: alignment.element(step).part):
        steps = list(found)
        yield Fault(
            part.field, part.id, ErrorKind.ADDITION, messages.added(alignment.text(steps)), steps
        )


def longer_value(mismatch: Mismatch, alignment: Alignment) -> Iterator[Fault]:
    """More digits beside a number, or more words after a name, make it another."""
    inserted = mismatch.of(Operation.INSERTION)
    if not inserted:
        return
    for value in mismatch.neighbours:
        if not _lengthens(inserted, value, mismatch, alignment):
            continue
        element, said = alignment.element(value), alignment.text(inserted)
        heard = f"{said} {element.value}"
        if value is mismatch.before:
            heard = f"{element.value} {said}"
        kind = ErrorKind.ADDITION if element.free else ErrorKind.SUBSTITUTION
        message = messages.replaced(heard, element.value, element.rule)
        yield fault_at(element, kind, message, inserted, heard)
        return


def _lengthens(
    inserted: Sequence[Step], value: Step, mismatch: Mismatch, alignment: Alignment
) -> bool:
    element, turn = alignment.element(value), alignment.turn
    if element.type is None or not element.demanded:
        return False
    if not element.is_name:
        return all(turn.tokens[step.first].numeric for step in inserted)
    runs_on = value is mismatch.before and not turn.follows_pause(value.end)
    return runs_on and element.rule == "localita"


def added_words(mismatch: Mismatch, alignment: Alignment) -> Iterator[Fault]:
    """Any other word. It is an error unless it may be only talk, and then it is asked about."""
    inserted = mismatch.of(Operation.INSERTION)
    if not inserted:
        return
    element = alignment.element(inserted[0])
    field = element.field_of_additions
    said = alignment.text(step for step in mismatch.core if step.is_insertion)
    certain = not _may_be_talk(inserted, mismatch, alignment)
    message = messages.added(said) if certain else messages.unclear(said)
    yield Fault(field, element.part.id, ErrorKind.ADDITION, message, inserted, certain=certain)


def _may_be_talk(inserted: Sequence[Step], mismatch: Mismatch, alignment: Alignment) -> bool:
    """Words with nothing of an order in them: outside the dispatch, or among talk."""
    if any(_is_of_an_order(step, alignment) for step in inserted):
        return False
    if _is_outside_dispatch(mismatch, alignment):
        return True
    clause = alignment.turn.clause(inserted[0].first, inserted[-1].end)
    if len(clause) == 1 or _holds_a_neighbour(clause, mismatch):
        return False
    words = alignment.turn.texts[clause.start : clause.stop]
    return any(map(alignment.reference.lexicon.harmless.is_talk_keyword, words))


def _is_outside_dispatch(mismatch: Mismatch, alignment: Alignment) -> bool:
    """Before its header, or among the receiver's own lines."""
    sides = list(map(alignment.element, mismatch.neighbours))
    if mismatch.before is None:
        return not any(side.is_order for side in sides)
    return all(side.zone is Zone.CONFIRMATION for side in sides)


def _holds_a_neighbour(clause: range, mismatch: Mismatch) -> bool:
    return any(side.end > clause.start and side.first < clause.stop for side in mismatch.neighbours)


def _is_of_an_order(step: Step, alignment: Alignment) -> bool:
    reference = alignment.reference
    if reference.lexicon.is_function_word(step.word):
        return False
    is_significant = reference.is_significant(alignment.turn.tokens[step.first])
    return is_significant or step.word in reference.words or is_imperative(step.word)
