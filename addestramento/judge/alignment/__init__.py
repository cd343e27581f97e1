"""Stage 2: which of the turn's words stand for which of the reference.

A beam search (`search`) picks the cheapest path through the ways to read each token (`words`,
`values`). Its costs only decide which field is blamed: `placement` then takes from the path every
match that has no right to be where it is, and `gaps` settles the words between two matches.
"""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from addestramento.judge.alignment.gaps import settle_gaps
from addestramento.judge.alignment.placement import without_misplaced
from addestramento.judge.alignment.search import cheapest_path
from addestramento.judge.alignment.steps import Alignment, Operation, Step
from addestramento.judge.normalisation import TokenisedTurn
from addestramento.judge.reference import Reference
from addestramento.judge.reference.captions import Captions

__all__ = ["Alignment", "Operation", "Step", "align", "alignments"]


def align(reference: Reference, turn: TokenisedTurn) -> Alignment:
    """Lay the turn over the reference."""
    return next(alignments(reference, turn))


def alignments(reference: Reference, turn: TokenisedTurn) -> Iterator[Alignment]:
    """The likeliest by the words; and then, if it goes back in a part, one that reads on."""
    captions = Captions(reference)
    for straight in (False, True):
        steps = cheapest_path(reference, turn, captions, straight=straight)
        yield settle_gaps(without_misplaced(Alignment(reference, turn, captions, steps)))
        if not _goes_back(steps, reference):
            return


def _goes_back(steps: Sequence[Step], reference: Reference) -> bool:
    said = (step.element for step in steps if step.says)
    return any(
        following <= last and following in reference.part_of(last)
        for last, following in pairwise(said)
    )
