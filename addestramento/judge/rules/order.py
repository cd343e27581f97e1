"""Rules about the turn as a whole: the order of its words, and what it took back."""

from collections import Counter
from collections.abc import Iterator, Sequence, Set
from itertools import pairwise

from addestramento.judge import messages
from addestramento.judge.alignment import Step
from addestramento.judge.corrections import CorrectedAlignment
from addestramento.judge.reference import Zone
from addestramento.judge.rules.fault import Fault, fault_at
from addestramento.judge.verdict import ErrorKind


def changed_order(
    alignment: CorrectedAlignment, misheard: Set[Step] = frozenset()
) -> Iterator[Fault]:
    """An order's words were all said, but not one after the other. Whole orders may be."""
    corrected = {step for correction in alignment.corrections for step in correction}
    movable = _movable(alignment)
    standing = set(alignment.steps) - movable - misheard
    for steps in ([s for s in alignment.steps if s not in corrected], *alignment.corrections):
        for said in _by_order([step for step in steps if step in standing], alignment):
            firsts = list(dict.fromkeys(said))
            lasts = list(dict.fromkeys(reversed(said)))[::-1]
            if firsts != sorted(firsts) and lasts != sorted(lasts):
                moved = next(a for a, b in zip(firsts, sorted(firsts), strict=True) if a != b)
                element = alignment.reference.elements[moved]
                why = messages.why(alignment.reference.kind_of(element.field))
                yield fault_at(
                    element, ErrorKind.INVERSION, f"Le parole sono in un altro ordine. {why}", ()
                )


def _by_order(steps: Sequence[Step], alignment: CorrectedAlignment) -> list[list[int]]:
    """The sentences of a free text are one order."""
    orders: dict[str, list[int]] = {}
    for step in steps:
        element = alignment.element(step)
        counts = element.required and element.is_order and element.zone is Zone.DICTATED
        if counts and alignment.is_anchor(step):
            orders.setdefault(element.part.field, []).append(step.element)
    return list(orders.values())


def _movable(alignment: CorrectedAlignment) -> set[Step]:
    """A blank says the same anywhere in its order, if the word that tells it apart goes with it."""
    reference, movable = alignment.reference, set[Step]()
    said = [step for step in alignment.steps if step.says]
    for caption, value in pairwise(said):
        element = alignment.element(value)
        is_blank = element.type and element.piece.blank and not element.free
        if not is_blank or caption.element != value.element - 1:
            continue
        part = reference.part_of(value.element)
        captions = Counter(
            reference.elements[at - 1].word for at in part if reference.elements[at].type
        )
        word = alignment.element(caption).word
        if word and word not in ("di", "numero") and captions[word] == 1:
            movable |= {caption, value}
    return movable


def dangling_correction(alignment: CorrectedAlignment) -> Iterator[Fault]:
    """ "Errore" took something back, and nothing was given in its place."""
    for step in alignment.retracted:
        element = alignment.element(step)
        if element.zone is Zone.DICTATED:
            yield fault_at(element, ErrorKind.ADDITION, messages.NO_CORRECTION, (step,))
