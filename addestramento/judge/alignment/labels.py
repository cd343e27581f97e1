"""Where a prescription's number, or the word "prescrizione", may stand without the other.

It labels the start of its order. Anywhere else it is a word of the order: in prescription 3,
"binario tre di sinistra" is another track.
"""

from collections.abc import Iterator

from addestramento.judge.alignment.segments import Segment
from addestramento.judge.alignment.steps import Alignment, Step


def misplaced_labels(path: Alignment, segments: list[Segment]) -> Iterator[Step]:
    """The steps that were taken for a prescription's label, and are not."""
    for at, segment in enumerate(segments[1:], 1):
        if not segment.opening.label or segment.cued or not segments[at - 1].opening.is_order:
            continue
        if _is_wedged(path, segments[at - 1], segment) or _labels_nothing(path, segments, at):
            yield segment.steps[0]


def _is_wedged(path: Alignment, before: Segment, segment: Segment) -> bool:
    """Said again, after the order's first article or preposition: "tre: il tre segnale"."""
    number, turn = segment.steps[0], path.turn
    if segment.opening.type is None or before.last != number.element:
        return False
    if turn.follows_pause(number.first) or turn.follows_pause(number.end):
        return False
    return turn.lexicon.is_function_word(turn.texts[number.first - 1])


def _labels_nothing(path: Alignment, segments: list[Segment], at: int) -> bool:
    """After some of an order, it ends the turn, or that order goes on without starting again."""
    before, segment = segments[at - 1], segments[at]
    if len(segment.steps) > 1 or path.element(before.steps[-1]).label:
        return False
    if at + 1 == len(segments):
        return True
    following = segments[at + 1]
    if not (before.opening.part is segment.opening.part is following.opening.part):
        return False
    return path.reference.demanded_between(segment.last + 1, following.first) > 0
