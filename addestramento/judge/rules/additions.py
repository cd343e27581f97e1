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
    said = alignment.text(inserted)
    are_digits = all(alignment.turn.tokens[step.first].numeric for step in inserted)
    for value, goes_on in ((mismatch.before, True), (mismatch.after, False)):
        element = alignment.element(value) if value else None
        if not (value and element and element.type and element.demanded):
            continue
        if element.is_name:
            is_longer = (
                goes_on
                and not alignment.turn.follows_pause(value.end)
                and element.rule == "localita"
            )
        else:
            is_longer = are_digits
        if is_longer:
            heard = f"{element.value} {said}" if goes_on else f"{said} {element.value}"
            kind = ErrorKind.ADDITION if element.free else ErrorKind.SUBSTITUTION
            message = messages.replaced(heard, element.value, element.rule)
            yield fault_at(element, kind, message, inserted, heard)
            return


def added_words(mismatch: Mismatch, alignment: Alignment) -> Iterator[Fault]:
    """Any other word. It is an error unless it may be only talk, and then it is asked about."""
    inserted = mismatch.of(Operation.INSERTION)
    if not inserted:
        return
    element = alignment.element(inserted[0])
    field = element.field if element.free else element.part.field
    said = alignment.text(step for step in mismatch.core if step.is_insertion)
    certain = not _may_be_talk(inserted, mismatch, alignment)
    message = messages.added(said) if certain else messages.unclear(said)
    yield Fault(field, element.part.id, ErrorKind.ADDITION, message, inserted, certain=certain)


def _may_be_talk(inserted: Sequence[Step], mismatch: Mismatch, alignment: Alignment) -> bool:
    """Words with nothing of an order in them: outside the dispatch, or among talk."""
    if any(_is_of_an_order(step, alignment) for step in inserted):
        return False
    sides = [alignment.element(side) for side in (mismatch.before, mismatch.after) if side]
    opens_turn = mismatch.before is None and not any(side.is_order for side in sides)
    if opens_turn or all(side.zone is Zone.CONFIRMATION for side in sides):
        return True
    turn, harmless = alignment.turn, alignment.reference.lexicon.harmless
    first, end = inserted[0].first, inserted[-1].end
    while not turn.follows_pause(first):
        first -= 1
    while not turn.follows_pause(end):
        end += 1
    is_own_clause = all(
        not side or side.end <= first or side.first >= end
        for side in (mismatch.before, mismatch.after)
    )
    return (
        is_own_clause
        and end - first > 1
        and any(map(harmless.is_talk_keyword, turn.texts[first:end]))
    )


def _is_of_an_order(step: Step, alignment: Alignment) -> bool:
    reference = alignment.reference
    if reference.lexicon.is_function_word(step.word):
        return False
    is_significant = reference.is_significant(alignment.turn.tokens[step.first])
    return is_significant or step.word in reference.words or is_imperative(step.word)
