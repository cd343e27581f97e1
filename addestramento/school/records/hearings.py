"""All that a stored call heard: each field every time, and the turns that scored nothing."""

from collections import defaultdict
from dataclasses import dataclass

from addestramento.call.dialogue import FieldResult, Turn
from addestramento.judge import FieldVerdict
from addestramento.school.records.calls import CallRecord


@dataclass(frozen=True, slots=True)
class FieldHearing:
    """One turn's verdict on a field."""

    turn: int  # the one whose audio holds it
    verdict: FieldVerdict
    scored: bool  # this is the one that the call's result counts


def field_hearings(record: CallRecord) -> dict[str, list[FieldHearing]]:
    """Each field's hearings in order. None is scored of an addition that was withdrawn."""
    by_turn: dict[str, dict[int, FieldVerdict]] = defaultdict(dict)
    for turn in (stored.turn for stored in record.turns):
        collated = (*turn.verdict.fields, *turn.verdict.procedure) if turn.verdict else ()
        for each in (*collated, *turn.steps):
            by_turn[each.field][turn.said_in.get(each.field, turn.number)] = each
    scored = set()
    # The result alone has an older call's steps, and what was said before a call was broken off.
    for result in _results(record):
        if result.turn is not None:
            by_turn[result.first.field][result.turn] = result.first
            scored.add((result.first.field, result.turn))
    return {
        field: [FieldHearing(n, verdicts[n], (field, n) in scored) for n in sorted(verdicts)]
        for field, verdicts in by_turn.items()
    }


def unscored_turns(record: CallRecord) -> list[Turn]:
    """The turns that gave no field and no step a verdict: questions, waits, greetings."""
    judged = {each.turn for hearings in field_hearings(record).values() for each in hearings}
    for stored in record.turns:
        if stored.turn.verdict:
            judged.update(stored.turn.attempt)
    return [stored.turn for stored in record.turns if stored.turn.number not in judged]


def _results(record: CallRecord) -> tuple[FieldResult, ...]:
    return (*record.result.fields, *record.result.procedure) if record.result else ()
