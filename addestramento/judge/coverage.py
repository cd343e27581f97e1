"""How much of a dispatch a turn carries, rightly or not. It gives no verdict."""

from dataclasses import dataclass
from itertools import pairwise

from addestramento.italian.lexicon import Lexicon, squeezed
from addestramento.judge.alignment import Alignment, Operation, Step, align
from addestramento.judge.garbled import garbled_elements
from addestramento.judge.normalisation import TokenisedTurn
from addestramento.judge.reference import Reference, Scope, Zone
from addestramento.judge.transcript import Transcript
from addestramento.paperwork.dispatch import Dispatch


@dataclass(frozen=True, slots=True)
class Coverage:
    """A turn's content words, as those of the dispatch and the others. A value counts as one."""

    asked: int  # the words and values that the scope demands
    said: frozenset[int]  # which of those were said, by their rank
    carried: int  # words and values of the form, and any other number, letter or term
    other: int  # content words that are neither those nor known to be harmless
    parts: tuple[str, ...]  # the dictated parts that it touches
    values: tuple[str, ...]  # the fields for which it gives a value
    differs: bool  # a value or a term is not the dictated one
    closing: frozenset[str]  # the receiver's own lines that it gives

    @property
    def share(self) -> float:
        """Of what was asked, from 0 to 1."""
        return len(self.said) / self.asked if self.asked else 0.0

    @property
    def purity(self) -> float:
        """The share of the turn's own content that is of the dispatch."""
        return self.carried / (self.carried + self.other) if self.carried else 0.0

    @property
    def reaches_end(self) -> bool:
        """Whether the last word or value that was asked for has been said."""
        return not self.asked or self.asked - 1 in self.said


def coverage(
    dispatch: Dispatch, transcript: Transcript, lexicon: Lexicon, scope: Scope
) -> Coverage:
    """Align the turn with the dispatch, and count."""
    reference = Reference(dispatch, lexicon, scope)
    turn = TokenisedTurn(transcript, lexicon, acronyms=not reference.verbatim)
    alignment = align(reference, turn)
    guesses = _guessed_names(alignment)
    anchors = [s for s in alignment.steps if alignment.is_anchor(s) and s not in guesses]
    own = [s for s in anchors if alignment.element(s).zone is Zone.CONFIRMATION]
    of_form = [s for s in anchors if s not in own and alignment.element(s).rule != "modulo"]
    dictated = [s for s in of_form if not alignment.is_undictated(s)]
    inserted = [s for s in alignment.steps if s.is_insertion]
    stray = [s for s in inserted if _is_significant(s, alignment)]
    plain = [s for s in inserted if s not in stray and not lexicon.is_function_word(s.word)]
    elements = [alignment.element(step) for step in dictated]
    asked = [
        at for at, each in enumerate(reference.elements) if each.demanded and not each.function
    ]
    said = {*(step.element for step in dictated), *garbled_elements(alignment)}
    plain = [s for s in plain if s.word not in alignment.captions.anywhere]
    return Coverage(
        asked=len(asked),
        said=frozenset(rank for rank, index in enumerate(asked) if index in said),
        carried=len(of_form) + len(stray),
        other=len(plain) + sum(step.end - step.first for step in guesses),
        parts=tuple(dict.fromkeys(element.part.id for element in elements)),
        values=tuple(dict.fromkeys(e.field for e in elements if e.type and not e.label)),
        differs=bool(stray) or any(s.operation is Operation.SUBSTITUTION for s in of_form),
        closing=frozenset(alignment.element(step).field for step in own),
    )


def _is_significant(insertion: Step, alignment: Alignment) -> bool:
    """A negation is left out: talk is full of them."""
    token, reference = alignment.turn.tokens[insertion.first], alignment.reference
    return reference.is_significant(token) and token.text not in reference.lexicon.negations


def _guessed_names(alignment: Alignment) -> set[Step]:
    """Any words align as a wrong name. They are one only if known, or said in a name's place."""
    said = [step for step in alignment.steps if step.says]
    introduced = {
        step
        for before, step in pairwise(said)
        if 0 < step.element - before.element <= 2 or _are_own_lines(before, step, alignment)
    }
    return {step for step in said if _is_unknown_name(step, alignment) and step not in introduced}


def _are_own_lines(one: Step, other: Step, alignment: Alignment) -> bool:
    return alignment.element(one).zone is alignment.element(other).zone is Zone.CONFIRMATION


def _is_unknown_name(step: Step, alignment: Alignment) -> bool:
    element, reference = alignment.element(step), alignment.reference
    if not element.is_name or (element.value and step.operation is Operation.MATCH):
        return False
    name = squeezed(alignment.text([step]))
    is_own = name == squeezed(reference.dispatch.receiver.surname)
    return not is_own and name not in reference.lexicon.known_names
