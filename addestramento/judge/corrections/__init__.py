"""Stage 3: what stands of a turn once its self-corrections are applied."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from addestramento.italian.lexicon import squeezed, stem
from addestramento.judge.alignment import Alignment, Operation, Step
from addestramento.judge.normalisation import Cue
from addestramento.judge.reference import Zone


@dataclass(frozen=True)
class CorrectedAlignment(Alignment):
    """The steps that stand, with a deletion for each dictated element that none of them says."""

    asides: frozenset[int]  # tokens
    corrections: Sequence[Sequence[Step]]  # what was said after each cue, out of its order
    retracted: Sequence[Step]  # followed by "errore", and then not replaced


def apply_corrections(path: Alignment) -> CorrectedAlignment:
    """A correction replaces what it says again. Two readings with none between them both stand."""
    corrector = _Corrector(path)
    for cues, steps in _after_each_cue(path.steps):
        corrector.add(cues, steps)
    asides = (s for s in path.steps if s.operation is Operation.ASIDE)
    return CorrectedAlignment(
        path.reference, path.turn, path.captions, _with_deletions(path, corrector.kept),
        frozenset(at for step in asides for at in range(step.first, step.end)),
        corrector.corrections, corrector.retracted,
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


class _Corrector:
    def __init__(self, path: Alignment) -> None:
        self._path, self._turn, self._lexicon = path, path.turn, path.reference.lexicon
        self._last_saying = {step.element: step.first for step in path.steps if step.says}
        self.kept: list[Step] = []
        self.corrections: list[list[Step]] = []
        self.retracted: list[Step] = []

    def add(self, cues: list[Step], steps: list[Step]) -> None:
        correction = self._correction_in(steps)
        if cues and self._is_negation(cues, correction):
            host = correction[0].element if correction else self._last_element()
            self.kept.append(Step(Operation.INSERTION, host, cues[0].first, cues[0].end, "no"))
        elif cues and self.kept:
            self._correct(cues, correction)
        self.kept += steps

    def _anchors(self) -> list[Step]:
        path = self._path
        return [s for s in self.kept if path.is_anchor(s) and not path.is_undictated(s)]

    def _last_element(self) -> int:
        return self.kept[-1].element if self.kept else 0

    def _correction_in(self, steps: list[Step]) -> list[Step]:
        """What is said after a cue, up to the first word beyond those said before it."""
        furthest = max((step.element for step in self._anchors()), default=-1)
        correction = []
        for step in steps:
            if step.says:
                correction.append(step)
            if self._path.is_anchor(step) and step.element > furthest:
                break
        return correction

    def _is_negation(self, cues: list[Step], correction: list[Step]) -> bool:
        """A lone "no" that corrects nothing may be a "non", misheard or mistyped."""
        cue = cues[0]
        if len(cues) > 1 or self._path.text(cues).lower() not in self._lexicon.negations:
            return False
        if self._goes_back(correction):
            return False
        return self._turn.transcript.spoken or not self._turn.follows_pause(cue.end)

    def _goes_back(self, correction: list[Step]) -> bool:
        anchors = self._anchors()
        first = next(filter(self._path.is_anchor, correction), None)
        return bool(anchors and first and first.element <= anchors[-1].element)

    def _correct(self, cues: list[Step], correction: list[Step]) -> None:
        cue = max(step.cue for step in cues if step.cue)
        goes_back = self._goes_back(correction)
        if goes_back:
            self.corrections.append(correction)
        replaced: set[Step] = set()
        if cue is not Cue.REPETITION:
            replaced |= self._replaced(correction) if goes_back else set()
            if self._takes_back_last_words(cue, cues[0], correction):
                replaced |= set(self._last_words())
        if not self._mends(replaced, correction):
            if cue is not Cue.REPETITION:
                replaced |= self._left_out(correction)
            if (goes_back or cue is Cue.RETRACTION) and not self._says_again(
                cue, cues[0], correction
            ):
                self.retracted += self._anchors()[-1:]
        self.kept = [step for step in self.kept if step not in replaced]

    def _replaced(self, correction: list[Step]) -> set[Step]:
        """The earlier sayings of its elements, and the insertions among them."""
        said = {step.element for step in correction}
        covered = said | self._between(correction)
        replaced, enclosed = set[Step](), list[Step]()
        for step in self.kept:
            if self._path.is_undictated(step):
                enclosed += [step] if replaced else []
            elif step.element in (said if step.says else covered):
                replaced |= {step, *enclosed}
                enclosed = []
            elif step.says:
                enclosed = []
        return replaced

    def _between(self, correction: list[Step]) -> set[int]:
        """The elements that the correction passes over inside a part."""
        between: set[int] = set()
        for one, other in pairwise(correction):
            if other.element in self._path.reference.part_of(one.element):
                between.update(range(one.element + 1, other.element))
        return between

    def _last_words(self) -> Iterator[Step]:
        """The undictated words just before the cue, back to the start of their sentence."""
        for step in reversed(self.kept):
            if self._path.is_anchor(step) and not self._path.is_undictated(step):
                return
            if step.says and not self._path.is_undictated(step):
                continue
            yield step
            if step.is_insertion and self._turn.has_stop(step.first, step.first):
                return

    def _takes_back_last_words(self, cue: Cue, first_cue: Step, correction: list[Step]) -> bool:
        anchors = self._anchors()
        said = [step for step in correction if self._path.is_anchor(step)]
        if self._goes_back(correction):
            return said[-1].element >= anchors[-1].element
        if not anchors:
            return cue >= Cue.APOLOGY
        in_mid_part = bool(said) and said[0].element in self._path.reference.part_of(
            anchors[-1].element
        )
        if self._turn.transcript.spoken and not in_mid_part:
            # The cue may be misheard too, and the words before it a part of the order.
            return any(map(self._path.is_undictated, self._last_words()))
        if cue is Cue.RETRACTION:
            return (
                in_mid_part
                or self._turn.follows_pause(first_cue.first)
                or not self._turn.punctuated
            )
        if cue is Cue.APOLOGY and (
            in_mid_part or any(map(self._path.is_undictated, self._last_words()))
        ):
            return True
        return bool(said) and self._has_rival_of(said[0])

    def _has_rival_of(self, step: Step) -> bool:
        """ "Automatico, cioè conta assi"."""
        rivals = self._lexicon.rival_stems.get(stem(self._path.element(step).word), ())
        stems = {stem(squeezed(rival)) for rival in rivals}
        return any(stem(word.word) in stems for word in self._last_words())

    def _mends(self, replaced: set[Step], correction: list[Step]) -> bool:
        """Whether the correction changes anything."""
        if any(
            s.operation is not Operation.MATCH or self._path.is_undictated(s)
            for s in replaced
            if not s.is_deletion
        ):
            return True
        anchors = self._anchors()
        said = {step.element for step in anchors}
        reached = anchors[-1].element if anchors else -1
        for step in correction:
            fills_gap = step.element < reached and step.element not in said
            if self._path.is_anchor(step) and (
                fills_gap or step.operation is Operation.SUBSTITUTION
            ):
                return True
            if self._path.element(step).zone is Zone.CONFIRMATION and step.element in said:
                return True
        return False

    def _left_out(self, correction: list[Step]) -> set[Step]:
        """ "Tutti i segnali, anzi, rispettate i segnali" takes back the words that it skips."""
        words = [step for step in correction if not self._path.element(step).label]
        skipped = self._between(words)
        return {step for step in self.kept if step.element in skipped}

    def _says_again(self, cue: Cue, first_cue: Step, correction: list[Step]) -> bool:
        """One may say again what was right, if it is clear what is being said again."""
        anchors, reference = self._anchors(), self._path.reference
        if not anchors or self._last_saying[anchors[-1].element] > first_cue.first:
            return True
        if not self._goes_back(correction):
            return False
        part = reference.part_of(correction[0].element)
        said = [reference.elements[step.element] for step in correction if step.element in part]
        required = [at for at in part if reference.elements[at].required]
        if {step.element for step in correction}.issuperset(required):
            return True
        has_value = any(element.type and element.required for element in said)
        if cue is Cue.REPETITION:
            is_same_part = anchors[-1].element in part
            return has_value or (is_same_part and any(element.required for element in said))
        return has_value and len(said) > 1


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
