"""Stage 3: what stands of a turn once its self-corrections are applied."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from addestramento.judge.alignment import Alignment, Operation, Step
from addestramento.judge.corrections.self_correction import SelfCorrection
from addestramento.judge.reference import Zone


@dataclass(frozen=True)
class CorrectedAlignment(Alignment):
    """The steps that stand, with a deletion for each dictated element that none of them says."""

    asides: frozenset[int]  # tokens
    corrections: Sequence[Sequence[Step]]  # what was said after each cue, out of its order
    retracted: Sequence[Step]  # followed by "errore", and then not replaced


def apply_corrections(path: Alignment) -> CorrectedAlignment:
    """A correction replaces what it says again. Two readings with none between them both stand."""
    kept: list[Step] = []
    repairs: list[Sequence[Step]] = []
    retracted: list[Step] = []
    last_saying = {step.element: step.first for step in path.steps if step.says}
    for cues, later in _after_each_cue(path.steps):
        correction = SelfCorrection(path, kept, cues, later) if cues else None
        if correction and correction.is_negation:
            kept.append(_as_negation(cues[0], [*correction.repair, *kept[-1:]]))
        elif correction and kept:
            if correction.goes_back:
                repairs.append(correction.repair)
            last = correction.interrupted
            # What is said again later on has been replaced after all.
            if last and last_saying[last.element] < cues[0].first and correction.dangles:
                retracted.append(last)
            taken_back = correction.taken_back()
            kept = [step for step in kept if step not in taken_back]
        kept += later
    asides = (s for s in path.steps if s.operation is Operation.ASIDE)
    return CorrectedAlignment(
        path.reference, path.turn, path.captions, _with_deletions(path, kept),
        frozenset(at for step in asides for at in range(step.first, step.end)),
        repairs, retracted,
    )  # fmt: skip


def _after_each_cue(steps: Sequence[Step]) -> Iterator[tuple[list[Step], list[Step]]]:
    """Each run of cues ("no, scusi, ripeto"), and the steps up to the next."""
    cues: list[Step] = []
    said: list[Step] = []
    for step in steps:
        if step.cue and said:
            yield cues, said
            cues, said = [], []
        if step.cue:
            cues.append(step)
        elif step.operation is not Operation.ASIDE:
            said.append(step)
    yield cues, said


def _as_negation(cue: Step, neighbours: Sequence[Step]) -> Step:
    element = neighbours[0].element if neighbours else 0
    return Step(Operation.INSERTION, element, cue.first, cue.end, "no")


def _with_deletions(path: Alignment, kept: list[Step]) -> list[Step]:
    """A deletion for each dictated element that was never said, in its place."""
    reference = path.reference
    places = {step.element: at for at, step in enumerate(kept) if step.says}
    marked = {step.element for step in kept if step.is_deletion}
    following: dict[int, list[Step]] = {}
    after = -1
    for index, element in enumerate(reference.elements):
        if element.zone is not Zone.DICTATED:
            break
        if index in places:
            after = places[index]
        elif (
            index not in marked and reference.scope.holds(element.part) and element.rule != "modulo"
        ):
            place = kept[after].end if after >= 0 else 0
            following.setdefault(after, []).append(Step(Operation.DELETION, index, place, place))
    steps = following.get(-1, [])
    for at, step in enumerate(kept):
        steps += [step, *following.get(at, [])]
    return steps
