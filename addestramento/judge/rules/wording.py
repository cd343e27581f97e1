"""Rules for dictated words that were changed or left out."""

from collections.abc import Iterator, Sequence

from addestramento.judge import messages
from addestramento.judge.alignment import Alignment, Operation, Step
from addestramento.judge.rules.fault import Fault, fault_at
from addestramento.judge.rules.mismatches import Mismatch
from addestramento.judge.verdict import ErrorKind


def changed_link(mismatch: Mismatch, alignment: Alignment) -> Iterator[Fault]:
    """Another preposition or conjunction. Before a place it turns a stretch round."""
    if mismatch.changed_link is None:
        return
    insertion, deletion = mismatch.changed_link
    said, lost = alignment.text([insertion]), alignment.element(deletion)
    following = alignment.reference.elements[deletion.element + 1]
    if lost.word in ("da", "a") and following.type and not following.free:
        heard, expected = f"{said} {following.value}", f"{lost.written} {following.value}"
        message = messages.inverted(heard, expected, following.rule)
        yield fault_at(following, ErrorKind.INVERSION, message, mismatch.changed_link, heard)
    else:
        message = messages.replaced(said, lost.written, messages.OTHER_WORDING)
        yield fault_at(lost, ErrorKind.SUBSTITUTION, message, mismatch.changed_link)


def changed_words(mismatch: Mismatch, alignment: Alignment) -> Iterator[Fault]:
    """Other words stand where dictated ones are missing, in a part that was read."""
    inserted = mismatch.of(Operation.INSERTION)
    if not inserted:
        return
    for missing in _by_field(mismatch, alignment):
        element = alignment.element(missing[0])
        if _was_read(missing[0], mismatch, alignment):
            heard, kind = alignment.text(inserted), alignment.reference.kind_of(element.field)
            message = messages.replaced(heard, _dictated(missing, alignment), kind)
            yield fault_at(element, ErrorKind.SUBSTITUTION, message, [*missing, *inserted], heard)


def omitted_words(mismatch: Mismatch, alignment: Alignment) -> Iterator[Fault]:
    """Dictated words or values were not said."""
    for missing in _by_field(mismatch, alignment):
        element = alignment.element(missing[0])
        kind = alignment.reference.kind_of(element.field)
        message = messages.omitted(_dictated(missing, alignment), kind)
        # Where nothing of the dispatch was said, other words are no addition to it.
        others = () if mismatch.neighbours else mismatch.of(Operation.INSERTION)
        yield fault_at(element, ErrorKind.OMISSION, message, [*missing, *others])


def _by_field(mismatch: Mismatch, alignment: Alignment) -> list[list[Step]]:
    fields: dict[tuple[str, str], list[Step]] = {}
    for step in mismatch.of(Operation.DELETION):
        element = alignment.element(step)
        fields.setdefault((element.field, element.part.id), []).append(step)
    return list(fields.values())


def _was_read(missing: Step, mismatch: Mismatch, alignment: Alignment) -> bool:
    part = alignment.reference.part_of(missing.element)
    beside = (mismatch.before, *mismatch.steps, mismatch.after)
    is_alone = len(alignment.reference.dispatch.dictated) == 1
    return is_alone or any(step and step.says and step.element in part for step in beside)


def _dictated(missing: Sequence[Step], alignment: Alignment) -> str:
    places = sorted(step.element for step in missing)
    elements = alignment.reference.elements[places[0] : places[-1] + 1]
    field = elements[0].field
    return " ".join(filter(None, (e.written or e.value for e in elements if e.field == field)))
