"""One self-correction: which of the earlier words it takes back."""

from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise

from addestramento.italian.lexicon import squeezed, stem
from addestramento.judge.alignment import Alignment, Operation, Step
from addestramento.judge.normalisation import Cue
from addestramento.judge.reference import Zone


class SelfCorrection:
    """A run of cues ("no, scusi, ripeto") between the `earlier` steps and the `later` ones."""

    def __init__(
        self, path: Alignment, earlier: Sequence[Step], cues: Sequence[Step], later: Sequence[Step]
    ) -> None:
        self._path, self._turn, self._earlier, self._cues = path, path.turn, earlier, cues
        self.cue = max(step.cue for step in cues if step.cue)
        self._anchors = [s for s in earlier if path.is_anchor(s) and not path.is_undictated(s)]
        # The last dictated word or value before the cue.
        self.interrupted = self._anchors[-1] if self._anchors else None
        self.repair = self._repair_in(later)
        self._repair_anchors = [step for step in self.repair if path.is_anchor(step)]

    def _repair_in(self, later: Sequence[Step]) -> list[Step]:
        """What is said after the cue, up to the first word beyond those said before it."""
        furthest = max((step.element for step in self._anchors), default=-1)
        repair = []
        for step in later:
            if step.says:
                repair.append(step)
            if self._path.is_anchor(step) and step.element > furthest:
                break
        return repair

    @cached_property
    def goes_back(self) -> bool:
        """Whether the speaker says something again, and does not just go on."""
        if self.interrupted is None or not self._repair_anchors:
            return False
        return self._repair_anchors[0].element <= self.interrupted.element

    @property
    def is_negation(self) -> bool:
        """A lone "no" that corrects nothing may be a "non", misheard or mistyped."""
        if self._path.text(self._cues).lower() not in self._path.reference.lexicon.negations:
            return False
        if self.goes_back:
            return False
        return self._turn.transcript.spoken or not self._turn.follows_pause(self._cues[0].end)

    def taken_back(self) -> set[Step]:
        """The earlier steps that no longer stand."""
        if self.cue is Cue.REPETITION:
            return set()
        return self._replaced if self._mends else self._replaced | self._left_out()

    @property
    def dangles(self) -> bool:
        """Whether it corrects nothing, and it is not clear what it says again."""
        if self._mends:
            return False
        if not self.goes_back:
            return self.cue is Cue.RETRACTION
        return not self._names_what_it_repeats()

    @cached_property
    def _replaced(self) -> set[Step]:
        if self.cue is Cue.REPETITION:
            return set()
        replaced = self._said_again() if self.goes_back else set()
        return replaced.union(self._last_words) if self._takes_back_last_words() else replaced

    def _said_again(self) -> set[Step]:
        """The earlier sayings of the repair's elements, and the insertions among them."""
        said = {step.element for step in self.repair}
        covered = said | self._passed_over(self.repair)
        replaced: set[Step] = set()
        enclosed: list[Step] = []
        for step in self._earlier:
            if self._path.is_undictated(step):
                if replaced:
                    enclosed.append(step)
            elif step.element in (said if step.says else covered):
                replaced |= {step, *enclosed}
                enclosed = []
            elif step.says:
                enclosed = []
        return replaced

    def _passed_over(self, steps: Sequence[Step]) -> set[int]:
        """The elements that the steps skip inside a part."""
        between: set[int] = set()
        for one, other in pairwise(steps):
            if other.element in self._path.reference.part_of(one.element):
                between.update(range(one.element + 1, other.element))
        return between

    @cached_property
    def _last_words(self) -> list[Step]:
        """The undictated words just before the cue, back to the start of their sentence."""
        words = []
        for step in reversed(self._earlier):
            if step is self.interrupted:
                break
            if not step.says or self._path.is_undictated(step):
                words.append(step)
            if step.is_insertion and self._turn.has_stop(step.first, step.first):
                break
        return words

    def _takes_back_last_words(self) -> bool:
        if self.interrupted is None:
            return self.cue >= Cue.APOLOGY
        if self.goes_back:
            return self._repair_anchors[-1].element >= self.interrupted.element
        if self._is_in_mid_sentence():
            return self.cue >= Cue.APOLOGY or self._follows_its_rival() or self._renames()
        began_other_order = any(map(self._path.is_undictated, self._last_words))
        if self._turn.transcript.spoken:
            # The cue may be misheard too, and the words before it a part of the order.
            return began_other_order
        if self.cue is Cue.RETRACTION:
            return self._turn.follows_pause(self._cues[0].first) or not self._turn.punctuated
        if self.cue is Cue.APOLOGY and (began_other_order or self._misopens_order()):
            return True
        return self._follows_its_rival()

    def _is_in_mid_sentence(self) -> bool:
        """Whether the repair goes on with the dictated sentence that was interrupted."""
        assert self.interrupted is not None
        if not self._repair_anchors:
            return False
        reference, repair = self._path.reference, self._repair_anchors[0].element
        if repair not in reference.part_of(self.interrupted.element):
            return False
        between = reference.elements[self.interrupted.element + 1 : repair + 1]
        return not any(element.opens_sentence for element in between)

    def _misopens_order(self) -> bool:
        """ "Procedete, pardon, retrocedete": one sentence, which the repair opens again."""
        if not self._last_words or not self._repair_anchors:
            return False
        first, repair = self._last_words[-1].first, self._repair_anchors[0]
        element = self._path.element(repair)
        if element.label or not element.is_order:
            return False
        has_stop = self._turn.has_stop
        return has_stop(first, first) and not has_stop(first + 1, repair.first)

    def _renames(self) -> bool:
        """ "Calarossa, cioè, Calaverde"."""
        if not self._path.element(self._repair_anchors[0]).is_name:
            return False
        words = (self._turn.tokens[step.first] for step in self._last_words)
        return all(map(self._turn.is_capitalised, words))

    def _follows_its_rival(self) -> bool:
        """ "Automatico, cioè conta assi"."""
        if not self._repair_anchors:
            return False
        word = self._path.element(self._repair_anchors[0]).word
        rivals = self._path.reference.lexicon.rival_stems.get(stem(word), ())
        stems = {stem(squeezed(rival)) for rival in rivals}
        return any(stem(step.word) in stems for step in self._last_words)

    @cached_property
    def _mends(self) -> bool:
        """Whether anything that was said changes."""
        for step in self._replaced:
            if step.is_insertion or self._path.is_wrong(step):
                return True
        said = {step.element for step in self._anchors}
        reached = self.interrupted.element if self.interrupted else -1
        for step in self._repair_anchors:
            if step.element in said:
                # The receiver's own number or name is right whatever it is.
                changes = self._path.element(step).zone is Zone.CONFIRMATION
            else:
                changes = step.element < reached
            if changes or step.operation is Operation.SUBSTITUTION:
                return True
        return False

    def _left_out(self) -> set[Step]:
        """ "Tutti i segnali, anzi, rispettate i segnali" takes back the words that it skips."""
        words = [step for step in self.repair if not self._path.element(step).label]
        skipped = self._passed_over(words)
        return {step for step in self._earlier if step.element in skipped}

    def _names_what_it_repeats(self) -> bool:
        """A whole part does, and so does a value with its caption. "Ripeto" needs less."""
        assert self.interrupted is not None
        elements = self._path.reference.elements
        part = self._path.reference.part_of(self.repair[0].element)
        said = {step.element for step in self.repair}.intersection(part)
        required = {at for at in part if elements[at].required}
        if required <= said:
            return True
        if any(elements[at].type for at in said & required):
            return self.cue is Cue.REPETITION or len(said) > 1
        if self.cue is not Cue.REPETITION:
            return False
        return self.interrupted.element in part and not said.isdisjoint(required)
