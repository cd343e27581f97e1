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
    editor = _Editor(path)
    for cues, later in _after_each_cue(path.steps):
        if cues:
            editor.correct(cues, later)
        editor.kept += later
    return CorrectedAlignment(
        path.reference, path.turn, path.captions, _with_deletions(path, editor.kept),
        frozenset(_aside_tokens(path)), editor.repairs, editor.retracted,
    )  # fmt: skip


class _Editor:
    """The steps that stand so far, as each correction is applied in its turn."""

    def __init__(self, path: Alignment) -> None:
        self._path = path
        self._last_saying = {step.element: step.first for step in path.steps if step.says}
        self.kept: list[Step] = []
        self.repairs: list[Sequence[Step]] = []
        self.retracted: list[Step] = []

    def correct(self, cues: list[Step], later: list[Step]) -> None:
        correction = SelfCorrection(self._path, self.kept, cues, later)
        if correction.is_negation:
            self.kept.append(_as_negation(cues[0], [*correction.repair, *self.kept[-1:]]))
            return
        if correction.goes_back:
            self.repairs.append(correction.repair)
        last = correction.interrupted
        if last and not self._is_said_after(last, cues[0]) and correction.dangles:
            self.retracted.append(last)
        taken_back = correction.taken_back()
        self.kept = [step for step in self.kept if step not in taken_back]

    def _is_said_after(self, step: Step, cue: Step) -> bool:
        """What is said again later on has been replaced after all."""
        return self._last_saying[step.element] >= cue.first


def _aside_tokens(path: Alignment) -> Iterator[int]:
    for step in path.steps:
        if step.operation is Operation.ASIDE:
            yield from range(step.first, step.end)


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
