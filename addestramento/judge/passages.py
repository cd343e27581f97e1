"""From a verdict's doubts to the passages that a person would ask for again."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from addestramento.italian.lexicon import Lexicon
from addestramento.judge.doubts import Doubt, Passage
from addestramento.judge.reference import Element, Reference, Scope
from addestramento.judge.reference.element import BODY
from addestramento.judge.verdict import FieldVerdict, Outcome
from addestramento.paperwork.dispatch import Dispatch

# With more, the line is bad throughout, and nobody would keep the request in mind.
MAX_PASSAGES = 6
# A shorter word is easily lost in the request.
MIN_ANCHOR_LETTERS = 3


def scope_of_repeat(
    verdicts: Sequence[FieldVerdict], dispatch: Dispatch, lexicon: Lexicon, *, confirmation: bool
) -> Scope:
    """What must be said again of fields that are not right: a few words of each, where possible."""
    ids = {part for verdict in verdicts for part in verdict.parts}
    parts = [part for part in dispatch.dictated if part.id in ids]
    fields = {verdict.field for verdict in verdicts}
    for part in parts:
        # A header line has no wording that must be said: it is read back by its values.
        if part.field in fields and part.area != BODY:
            fields |= {piece.field for piece in part.pieces}
    passages = _passages_to_repeat(verdicts, dispatch, lexicon)
    if len(passages) > MAX_PASSAGES:
        passages = ()
    asked = frozenset(part.id for part in parts)
    return Scope(asked, frozenset(fields), confirmation, passages=passages)


def _passages_to_repeat(
    verdicts: Sequence[FieldVerdict], dispatch: Dispatch, lexicon: Lexicon
) -> tuple[Passage, ...]:
    """For the parts in which only some words are in doubt."""
    reference = Reference(dispatch, lexicon, Scope())
    passages: list[Passage] = []
    for part in dispatch.dictated:
        own = [verdict for verdict in verdicts if part.id in verdict.parts]
        doubts = [_located(verdict, part.id) for verdict in own]
        if own and all(doubts):
            passages += _passages(
                [d for each in doubts for d in each], reference.of_part(part.id), lexicon
            )
    return tuple(passages)


def _located(verdict: FieldVerdict, part: str) -> list[Doubt]:
    if verdict.outcome is not Outcome.UNSURE:
        return []
    return [doubt for doubt in verdict.doubts if doubt.part == part]


def _passages(doubts: list[Doubt], elements: Sequence[Element], lexicon: Lexicon) -> list[Passage]:
    negated = list(_negated_phrases(elements, lexicon))
    doubts = [_with_its_negation(doubt, negated) for doubt in doubts]
    # No passage begins or ends inside a doubt, which would prompt it, or parts "non" from its word.
    unfit = [*negated, *(range(doubt.first, doubt.end) for doubt in doubts)]
    anchors = {at: word for at, word in _anchors(elements) if not any(at in r for r in unfit)}
    passages: list[Passage] = []
    for doubt in sorted(doubts, key=lambda each: each.first):
        first = max((place for place in anchors if place < doubt.first), default=0)
        last = min((place for place in anchors if place >= doubt.end), default=len(elements) - 1)
        opening, closing = anchors.get(first, ""), anchors.get(last, "")
        passage = Passage(doubt.part, first, last + 1, opening, closing, (doubt,))
        if passages and passages[-1].end >= first:
            passage = _merged(passages.pop(), passage)
        passages.append(passage)
    return passages


def _merged(one: Passage, following: Passage) -> Passage:
    last = max(one, following, key=lambda passage: passage.end)
    return replace(one, end=last.end, closing=last.closing, doubts=one.doubts + following.doubts)


def _negated_phrases(elements: Sequence[Element], lexicon: Lexicon) -> Iterator[range]:
    """From each negation to the word that it bears on."""
    for place, element in enumerate(elements):
        if element.word in lexicon.negations:
            later = (at for at in range(place + 1, len(elements)) if not elements[at].function)
            yield range(place, next(later, place) + 1)


def _with_its_negation(doubt: Doubt, negated: Sequence[range]) -> Doubt:
    for phrase in negated:
        if doubt.first < phrase.stop and phrase.start < doubt.end:
            first, end = min(doubt.first, phrase.start), max(doubt.end, phrase.stop)
            doubt = replace(doubt, first=first, end=end)
    return doubt


def _anchors(elements: Sequence[Element]) -> Iterator[tuple[int, str]]:
    """The words that can mark a place."""
    times = Counter(map(_as_anchor, elements))
    for place, element in enumerate(elements):
        word = _as_anchor(element)
        if len(word) >= MIN_ANCHOR_LETTERS and times[word] == 1:
            yield place, word


def _as_anchor(element: Element) -> str:
    if not element.required or element.function:
        return ""
    return element.value if element.is_name else element.written
