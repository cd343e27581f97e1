"""What else may explain words that plainly differ from the dictated ones."""

from collections.abc import Iterator
from statistics import median

from addestramento.judge.alignment import Operation, Step
from addestramento.judge.corrections import CorrectedAlignment
from addestramento.judge.evidence.fitting import tokens_of
from addestramento.judge.reference import Element, Zone
from addestramento.judge.rules import Mismatch

MIN_ANCHOR_LETTERS = 4
_WIDER_TOKENS, _WIDEST_ELEMENTS = 2, 24


def softer_db(mismatch: Mismatch, alignment: CorrectedAlignment) -> float:
    """How much softer than the trainee the words are, if they are only extra ones."""
    if not all(step.is_insertion for step in mismatch.core):
        return 0.0
    turn = alignment.turn
    extra = turn.words(*tokens_of(mismatch.core))
    return median([turn.transcript.words[at].softer_db for at in extra] or [0.0])


def is_garbled_value(mismatch: Mismatch, alignment: CorrectedAlignment) -> bool:
    """Whether a number was heard with other words in it, which may be its misheard digits."""
    elements = {step.element for step in mismatch.core if step.reading}
    values = {index for index in elements if not alignment.reference.elements[index].is_name}
    inside = (s for s in mismatch.core if s.is_insertion and s.element in values)
    words = [alignment.turn.tokens[step.first] for step in inside]
    is_wrong = any(step.operation is Operation.SUBSTITUTION for step in mismatch.core)
    return is_wrong and any(not token.numeric for token in words)


def may_be_taken_back(mismatch: Mismatch, alignment: CorrectedAlignment) -> bool:
    """Whether it was said again, after a word that may have been a misheard "errore"."""
    first, _ = tokens_of(mismatch.core)
    return any(first in tokens for tokens in _unclear_restarts(alignment))


def has_garbled_correction(mismatch: Mismatch, alignment: CorrectedAlignment) -> bool:
    """Whether an "errore" lies among words that could not be placed, so that it took none back."""
    turn, cues = alignment.turn, alignment.reference.lexicon.recognition["ripartenze"]
    added = [step for step in mismatch.core if step.is_insertion]
    return bool(added) and not set(cues).isdisjoint(turn.texts[slice(*tokens_of(added))])


def _unclear_restarts(alignment: CorrectedAlignment) -> Iterator[range]:
    first_said: dict[int, int] = {}
    inserted_at = -_WIDER_TOKENS - 2
    for step in alignment.steps:
        if step.is_insertion and not alignment.turn.tokens[step.first].numeric:
            inserted_at = step.first
        elif step.says:
            began = first_said.setdefault(step.element, step.first)
            if began <= inserted_at and 0 < step.first - inserted_at <= _WIDER_TOKENS:
                yield range(began, step.first)
            if step.operation is Operation.SUBSTITUTION and alignment.element(step).is_name:
                inserted_at = step.end - 1  # a name slot takes any word


def widened(mismatch: Mismatch, alignment: CorrectedAlignment) -> list[Step]:
    """A longer stretch, as if none of it had been aligned; nothing if it would be too long.

    One misheard word can put its neighbours in the wrong fields.
    """
    reference = alignment.reference
    first, end = tokens_of(mismatch.steps)
    anchors = [step for step in alignment.steps if _is_firm(step, alignment)]
    before = next((s for s in reversed(anchors) if s.end <= first - _WIDER_TOKENS), None)
    after = next((s for s in anchors if s.first >= end + _WIDER_TOKENS), None)
    first, lowest = (before.end, before.element + 1) if before else (0, 0)
    end = after.first if after else len(alignment.turn.tokens)
    between = [
        Step(Operation.DELETION, index, end, end)
        for index in range(lowest, after.element if after else len(reference.elements))
        if _is_to_be_said(reference.elements[index], alignment)
    ]
    if not 0 < len(between) <= _WIDEST_ELEMENTS:
        return []
    return [Step(Operation.INSERTION, 0, first, end), *between]


def _is_firm(step: Step, alignment: CorrectedAlignment) -> bool:
    if step.operation is not Operation.MATCH:
        return False
    element = alignment.element(step)
    return element.zone is Zone.DICTATED and len(element.word) >= MIN_ANCHOR_LETTERS


def _is_to_be_said(element: Element, alignment: CorrectedAlignment) -> bool:
    dictated = element.zone is Zone.DICTATED and element.rule != "modulo"
    return dictated and alignment.reference.scope.holds(element.part)
