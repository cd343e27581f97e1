"""An alignment as plain data."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto
from functools import cached_property
from typing import Self

from addestramento.judge.normalisation import Cue, TokenisedTurn
from addestramento.judge.reference import Element, Reference, Zone
from addestramento.judge.reference.captions import Captions
from addestramento.paperwork.forms.types import Reading


class Operation(Enum):
    """The edit operations, and the two kinds of token that edit nothing."""

    MATCH = auto()
    SUBSTITUTION = auto()  # another value of the element's type
    INSERTION = auto()
    DELETION = auto()
    ASIDE = auto()
    CUE = auto()


@dataclass(frozen=True, slots=True)
class Step:
    """Some tokens, an element, and what the one is to the other."""

    operation: Operation
    element: int  # for an insertion, the one that it bears on
    first: int  # tokens, from first up to end
    end: int
    word: str = ""  # that was inserted
    reading: Reading | None = None
    cue: Cue | None = None

    @property
    def says(self) -> bool:
        """Whether the element was said here, rightly or not."""
        return self.operation in (Operation.MATCH, Operation.SUBSTITUTION)

    @property
    def is_insertion(self) -> bool:
        return self.operation is Operation.INSERTION

    @property
    def is_deletion(self) -> bool:
        return self.operation is Operation.DELETION


@dataclass(frozen=True)
class Alignment:
    """A turn laid over a reference, in the order in which it was said."""

    reference: Reference
    turn: TokenisedTurn
    captions: Captions
    steps: Sequence[Step]

    def with_steps(self, steps: Iterable[Step]) -> Self:
        return replace(self, steps=list(steps))

    @cached_property
    def readings(self) -> Mapping[int, set[Reading]]:
        """The values that were read for each element."""
        readings = defaultdict(set)
        for step in self.steps:
            if step.reading:
                readings[step.element].add(step.reading)
        return dict(readings)

    def element(self, step: Step) -> Element:
        return self.reference.elements[step.element]

    def word(self, step: Step) -> str:
        """The word that was inserted, matched or deleted; a preposition without its article."""
        if step.is_insertion:
            return self.reference.lexicon.family(step.word)
        return self.element(step).word

    def is_anchor(self, step: Step) -> bool:
        """Whether a content word or a value was said here."""
        return step.says and not self.element(step).function

    def is_undictated(self, step: Step) -> bool:
        """Whether the step says some of a prescription that was not ticked."""
        return step.says and self.element(step).zone is Zone.NOT_DICTATED

    def is_wrong(self, step: Step) -> bool:
        """Whether the step says another value, or what was not ticked."""
        return step.operation is Operation.SUBSTITUTION or self.is_undictated(step)

    def text(self, steps: Iterable[Step]) -> str:
        """What was typed or recognised at these steps."""
        return " ".join(filter(None, (self.turn.text(step.first, step.end) for step in steps)))


@dataclass(frozen=True, slots=True)
class Candidate:
    """A way to read the tokens from some place up to `end` as elements of the reference."""

    elements: range
    end: int
    cost: int = 0
    reading: Reading | None = None
    right: bool = True
