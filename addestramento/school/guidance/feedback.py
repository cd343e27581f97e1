"""The one thing to mend after a call, and where to practise it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby

from rapidfuzz.distance import LCSseq

from addestramento.judge import ErrorKind, FieldVerdict, Outcome
from addestramento.judge.verdict import PROCEDURE
from addestramento.paperwork import library
from addestramento.paperwork.dispatch.phrases import dictate, words_of
from addestramento.paperwork.scenario import Role
from addestramento.school.guidance.own_boxes import every_written_verdict
from addestramento.school.lessons import Lesson, load_lessons
from addestramento.school.lessons.blame import cards_missed
from addestramento.school.lessons.deck import Card, load_deck
from addestramento.school.records.calls import CallRecord

# What a lesson's `rimedia` calls an error on the form alone.
WRITTEN = "scritto"
# A figure alone, so that one wrong digit stands out; otherwise a word, or what parts two.
_TOKEN = re.compile(r"\d|[^\W\d]+|\W")
_QUOTED = re.compile("«(.*?)»")


@dataclass(frozen=True, slots=True)
class Stretch:
    """Some of a value, and whether the other version lacks it."""

    text: str
    differs: bool


@dataclass(frozen=True, slots=True)
class Mend:
    """The error that matters most in a call."""

    verdict: FieldVerdict
    written: bool  # it was said right, and is wrong on the form alone
    expected: tuple[Stretch, ...]
    given: tuple[Stretch, ...]
    spoken_well: str  # for a right value that was said the wrong way
    cards: tuple[Card, ...]  # the quick drills on what was confused
    lesson: Lesson | None


def first_to_mend(record: CallRecord) -> Mend | None:
    """A spoken error before a written one; of either, the first that bears on safety."""
    results = (*record.result.fields, *record.result.procedure) if record.result else ()
    said = _wrong([result.first for result in results])
    wrong = said or _wrong(list(every_written_verdict(record)))
    if not wrong:
        return None
    verdict = max(wrong, key=lambda each: (each.critical, each.heard is not None))
    deck, lexicon = load_deck(), library.load_catalog().lexicon
    missed = cards_missed(verdict, deck.values(), lexicon)
    expected, given = _compared(verdict)
    spoken_well = ""
    if verdict.error and verdict.error.is_manner:
        expected, given = (Stretch(verdict.expected, False),), ()
        spoken_well = words_of(
            p for p in dictate(record.dispatch, lexicon) if p.field == verdict.field
        ).rstrip(",.")
    return Mend(
        verdict=verdict,
        written=not said,
        expected=expected,
        given=given,
        spoken_well=spoken_well,
        cards=tuple(deck[card_id] for card_id in missed if card_id in deck),
        lesson=_lesson_for(_topics(verdict, record.call.role, written=not said)),
    )


def _compared(verdict: FieldVerdict) -> tuple[tuple[Stretch, ...], tuple[Stretch, ...]]:
    """What was expected and what was given, cut into what they share and what is at fault.

    A difference is marked only if the judge's message quotes it: "trenta" for "30" is none.
    """
    blamed = set(_folded(_TOKEN.findall(" ".join(_QUOTED.findall(verdict.message)))))
    expected, given = _TOKEN.findall(verdict.expected), _TOKEN.findall(verdict.heard or "")
    edits = LCSseq.editops(_folded(expected), _folded(given))
    lost = {edit.src_pos for edit in edits if edit.tag == "delete"}
    added = {edit.dest_pos for edit in edits if edit.tag == "insert"}
    return _stretches(expected, lost, blamed), _stretches(given, added, blamed)


def _folded(tokens: list[str]) -> list[str]:
    return [token.casefold() for token in tokens]


def _stretches(tokens: list[str], differing: set[int], blamed: set[str]) -> tuple[Stretch, ...]:
    def is_at_fault(at: int) -> bool:
        return at in differing and tokens[at].isalnum() and tokens[at].casefold() in blamed

    runs = groupby(range(len(tokens)), is_at_fault)
    return tuple(Stretch("".join(tokens[at] for at in run), at_fault) for at_fault, run in runs)


def _wrong(verdicts: list[FieldVerdict]) -> list[FieldVerdict]:
    return [verdict for verdict in verdicts if verdict.outcome is Outcome.WRONG]


def _topics(verdict: FieldVerdict, role: Role, *, written: bool) -> Iterator[str]:
    """What a lesson on this error may be listed under, the most particular first."""
    error = verdict.error
    if written and verdict.kind != PROCEDURE:
        yield WRITTEN
    if error and (error.is_manner or error is ErrorKind.NEGATION):
        yield error
    yield verdict.field
    if role is Role.TRANSMITTER:
        yield role
    yield verdict.kind
    yield error or ""


def _lesson_for(topics: Iterator[str]) -> Lesson | None:
    lessons = load_lessons().values()
    return next(
        (lesson for topic in topics for lesson in lessons if topic in lesson.remedies), None
    )
