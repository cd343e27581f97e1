"""A path cut where it leaves the order of the reference."""

from dataclasses import dataclass, field

from addestramento.judge.alignment.steps import Alignment, Step
from addestramento.judge.reference import Element


@dataclass(eq=False)
class Segment:
    """Matches that follow one another in one part, with nothing that matters left out."""

    opening: Element
    flows_in: bool  # from the segment before it, or from the start of the turn
    cued: bool  # "errore" or "ripeto" came just before it
    steps: list[Step] = field(default_factory=list)

    @property
    def first(self) -> int:
        return self.steps[0].element

    @property
    def last(self) -> int:
        return self.steps[-1].element


def segments_of(path: Alignment) -> list[Segment]:
    """In the order in which they were said."""
    segments: list[Segment] = []
    cued = False
    for step in path.steps:
        cued = cued or step.cue is not None
        if not step.says:
            continue
        element = path.element(step)
        flows = not segments or _flows(path, segments[-1].last, step.element)
        if cued or not (segments and flows and element.part is segments[-1].opening.part):
            segments.append(Segment(element, flows, cued))
        segments[-1].steps.append(step)
        cued = False
    return segments


def _flows(path: Alignment, last: int, following: int) -> bool:
    """A negation that is passed over breaks nothing: its rule must see the phrase without it."""
    negations = path.reference.lexicon.negations
    between = (path.reference.elements[at] for at in range(last + 1, following))
    matters = (e.demanded and not e.function and e.word not in negations for e in between)
    return last < following and not any(matters)
