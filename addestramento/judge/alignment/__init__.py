"""Stage 2: which of the turn's words stand for which of the reference.

A beam search (`search`) picks the cheapest path through the ways to read each token (`words`,
`values`). Its costs only decide which field is blamed: `placement` then takes from the path every
match that has no right to be where it is, and `gaps` settles the words between two matches.
"""

from addestramento.judge.alignment.gaps import settle_gaps
from addestramento.judge.alignment.placement import without_misplaced
from addestramento.judge.alignment.search import cheapest_path
from addestramento.judge.alignment.steps import Alignment, Operation, Step
from addestramento.judge.normalisation import TokenisedTurn
from addestramento.judge.reference import Reference
from addestramento.judge.reference.captions import Captions

__all__ = ["Alignment", "Operation", "Step", "align"]


def align(reference: Reference, turn: TokenisedTurn, *, straight: bool = False) -> Alignment:
    """Lay the turn over the reference; if `straight`, as if nothing were said again unannounced."""
    captions = Captions(reference)
    steps = cheapest_path(reference, turn, captions, straight=straight)
    return settle_gaps(without_misplaced(Alignment(reference, turn, captions, steps)))
