"""All that a stored call heard: each field every time, and the turns that scored nothing."""

from collections import defaultdict
from dataclasses import dataclass

from addestramento.call.dialogue import FieldResult, Turn
from addestramento.judge import FieldVerdict
from addestramento.school.records.calls import CallRecord


@dataclass(frozen=True, slots=True)
class FieldHearing:
    """One turn's verdict on a field."""

    turn: int
    verdict: FieldVerdict
    scored: bool  # this is the one that the call's result counts


def field_hearings(record: CallRecord) -> dict[str, list[FieldHearing]]:
    """Each field's hearings in order. None is scored of an addition that was withdrawn."""
    by_turn: dict[str, dict[int, FieldVerdict]] = defaultdict(dict)
    for stored in record.turns:
        verdict = stored.turn.verdict
        for each in (*verdict.fields, *verdict.procedure) if verdict else ():
            by_turn[each.field][stored.turn.number] = each
    scored = set()
    # Some procedure steps are in the result alone, and in no turn's verdict.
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
    return [stored.turn for stored in record.turns if stored.turn.number not in judged]


def _results(record: CallRecord) -> tuple[FieldResult, ...]:
    return (*record.result.fields, *record.result.procedure) if record.result else ()
