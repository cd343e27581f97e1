"""Settles what lies between two matches: the function words, and what each insertion bears on."""

from collections.abc import Iterator
from dataclasses import replace

from addestramento.italian.euphony import without_euphonic_d
from addestramento.judge.alignment.steps import Alignment, Operation, Step
from addestramento.judge.reference import Element, Zone

# Past this many elements, what lies between two matches was jumped over, not left out.
_MAX_SKIPPED = 24


def settle_gaps(path: Alignment) -> Alignment:
    """The path with its function words matched or deleted, and each dropped "non" marked."""
    settler = _Settler(path)
    steps: list[Step] = []
    gap: list[Step] = []
    before: Step | None = None
    for step in path.steps:
        if step.says:
            steps += [*settler.settled(gap, before, step), step]
            settler.said.add(step.element)
            gap, before = [], step
        elif step.cue:
            steps += [*settler.settled(gap, before, None), step]
            gap, before = [], None
        else:
            gap.append(step)
    return path.with_steps([*steps, *settler.settled(gap, before, None)])


class _Settler:
    def __init__(self, path: Alignment) -> None:
        self._path, self._turn, self._reference = path, path.turn, path.reference
        self._elements, self._lexicon = path.reference.elements, path.reference.lexicon
        self.said: set[int] = set()
        self._last_host = self._last_asked()

    def settled(self, gap: list[Step], before: Step | None, after: Step | None) -> list[Step]:
        """The steps of a gap. A cue or an end of the turn leaves one side open."""
        if before and self._elements[before.element].zone is Zone.DICTATED:
            self._last_host = before.element
        steps = self._with_function_words(gap, before, after)
        for at, step in enumerate(steps):
            if step.is_insertion:
                steps[at] = self._hosted(step, before, after)
        if after is None:
            return steps
        lost = [*self._dropped_negation(before, after), *self._lost_lead(steps, before, after)]
        return steps + [Step(Operation.DELETION, at, after.first, after.first) for at in lost]

    def _lost_lead(self, steps: list[Step], before: Step | None, after: Step) -> list[int]:
        """The function words that lead up to `after`, and were not said."""
        said = {step.element for step in steps if step.says}
        if before:
            if before.first < before.end == after.first == after.end:
                return []  # inside a paraphrase
            said.add(before.element)
        return [index for index in self._lead(after.element) if index not in said]

    def _lead(self, index: int) -> list[int]:
        """The function words just before an element."""
        start, first = self._reference.part_of(index).start, index
        while first > start and self._elements[first - 1].function:
            first -= 1
        return list(range(first, index))

    def _trail(self, index: int) -> list[int]:
        end, last = self._reference.part_of(index).stop, index + 1
        while last < end and self._elements[last].function:
            last += 1
        return list(range(index + 1, last))

    def _skipped(self, before: Step | None, after: Step | None) -> range:
        if before and after and 0 < after.element - before.element <= _MAX_SKIPPED:
            return range(before.element + 1, after.element)
        return range(0)

    def _with_function_words(
        self, gap: list[Step], before: Step | None, after: Step | None
    ) -> list[Step]:
        """Each is matched with the nearest one to the word that it leads to."""
        skipped = self._skipped(before, after)
        expected = [index for index in skipped if self._elements[index].function]
        if not skipped:
            expected += self._trail(before.element) if before else []
            expected += self._lead(after.element) if after else []
        steps = list(gap)
        noun = self._elements[after.element].word if after else ""
        for at in reversed(range(len(steps))):
            step = steps[at]
            if not step.is_insertion:
                continue
            found = [index for index in expected if self._says(step, self._elements[index], noun)]
            if found:
                steps[at] = Step(Operation.MATCH, found[-1], step.first, step.end)
                expected = expected[: expected.index(found[-1])]
            elif not self._lexicon.is_function_word(step.word):
                noun = step.word
        return steps

    def _says(self, step: Step, element: Element, noun: str) -> bool:
        """Whether the inserted word is the element, or serves as well before this noun."""
        word, harmless = self._lexicon.family(step.word), self._lexicon.harmless
        if without_euphonic_d(word) == without_euphonic_d(element.word):
            return True
        if element.word in ("un", "una") and step.word == "1":
            return step.first == 0 or not self._turn.tokens[step.first - 1].numeric
        if element.written.lower() == "e/o":
            return word == "e"
        is_place = noun in harmless.place_nouns and not self._reference.verbatim
        return is_place and {word, element.word} <= harmless.place_prepositions

    def _hosted(self, step: Step, before: Step | None, after: Step | None) -> Step:
        """An insertion bears on the word that it replaces, or else on a neighbour."""
        for index in self._skipped(before, after):
            element = self._elements[index]
            if element.demanded and not element.function and self._is_beside(index, before, after):
                return replace(step, element=index)
        if after and self._leans_forward(step, before, after):
            return replace(step, element=after.element)
        return replace(step, element=self._last_host)

    def _is_beside(self, index: int, before: Step | None, after: Step | None) -> bool:
        """Whether the missing element is of a part that was begun or is about to be finished."""
        parts = [self._elements[side.element].part for side in (before, after) if side]
        return any(self._elements[index].part is part for part in parts)

    def _leans_forward(self, step: Step, before: Step | None, after: Step) -> bool:
        if self._elements[after.element].zone is not Zone.DICTATED:
            return False
        if before is None:
            return True
        if self._elements[after.element].label or self._turn.has_stop(step.end, after.first):
            return False
        is_small = step.word in self._lexicon.negations or self._lexicon.is_function_word(step.word)
        return is_small or self._turn.has_stop(before.end, step.first)

    def _dropped_negation(self, before: Step | None, after: Step) -> Iterator[int]:
        """Saying a phrase without its "non" is an error even if another reading of it had one."""
        element = self._elements[after.element]
        previous = (self._lead(after.element) or [after.element])[0] - 1
        if (
            previous < self._reference.part_of(after.element).start
            or element.zone is not Zone.DICTATED
        ):
            return
        negation = self._elements[previous]
        if negation.word not in self._lexicon.negations or not negation.required:
            return
        if before and previous <= before.element < after.element:
            return
        # After a correction elsewhere, one may pick up right after the "non".
        if previous not in self.said or after.element in self.said:
            yield previous

    def _last_asked(self) -> int:
        dictated = [at for at, e in enumerate(self._elements) if e.zone is Zone.DICTATED]
        asked = [at for at in dictated if self._reference.scope.holds(self._elements[at].part)]
        return (asked or dictated or [0])[-1]
