"""The fields that an examiner judges by ear before seeing the machine's verdict on them.

Nobody listens to a field that passed, so without a sample a wrong pass would never be found.
"""

from dataclasses import dataclass
from typing import Any

import sqlalchemy as sa

from addestramento.errors import UserError
from addestramento.judge import Outcome
from addestramento.school.exams import review
from addestramento.school.exams.review import Assessment
from addestramento.school.exams.scoring import Item
from addestramento.school.exams.sitting import State
from addestramento.school.records import schema, settings
from addestramento.school.records.audio import Side
from addestramento.school.records.database import Database, lock_archive, now
from addestramento.school.records.errors import Conflict
from addestramento.school.records.schema import audio, listenings, sample_answers
from addestramento.school.records.sealing import digest_of
from addestramento.school.records.settings import Setting

# About a minute of an examiner's time.
DEFAULT_SIZE = 5
MAX_SIZE = 50
# Failed fields are mixed in, one for every so many passed ones. If the examiner knew that all had
# passed, being asked would give the verdict away.
PASSED_PER_FAILED = 3
REASON = "Ascoltato nel campione, prima di vedere il giudizio del simulatore."


@dataclass(frozen=True, slots=True)
class SampledField:
    """A field of the sample, and how far the examiner has got with it."""

    item: Item
    listened: bool
    pending: bool
    answer: Outcome | None  # None while pending, and if it was skipped


def size(conn: sa.Connection) -> int:
    """How many passed fields this centre samples in each sitting."""
    return int(settings.value_of(conn, Setting.SAMPLE_SIZE) or DEFAULT_SIZE)


def of(db: Database, assessment: Assessment) -> list[SampledField]:
    """The sitting's sample, in a random order. Asking again does not draw it again."""
    with db.read() as conn:
        return _sample(conn, assessment)


def note_listening(
    db: Database, sitting_id: int, call_id: int, field: str, examiner_id: int
) -> None:
    """Record that an examiner has heard what the candidate said for a field."""
    with db.write() as conn:
        assessment = _under_review(conn, sitting_id, examiner_id)
        item = review.find_item(assessment, call_id, field)
        if (call_id, item.turn) not in _recorded_turns(conn, assessment):
            raise UserError("questo campo non ha una registrazione.")
        row = _row(item, examiner_id) | {"machine": item.machine.outcome}
        conn.execute(db.upsert(listenings).on_conflict_do_nothing(), row)


def answer(
    db: Database, sitting_id: int, call_id: int, field: str, outcome: Outcome, examiner_id: int
) -> Item:
    """Record a blind ruling, which overrules the machine if it differs. Returns the field."""
    with db.write() as conn:
        assessment = _under_review(conn, sitting_id, examiner_id)
        item = review.find_item(assessment, call_id, field)
        asked = [each for each in _sample(conn, assessment) if each.pending and each.item == item]
        if not asked:
            raise Conflict("questo campo non è, o non è più, nel campione.")
        if not asked[0].listened:
            raise UserError("prima ascolta il campo, poi decidi.")
        conn.execute(sample_answers.insert(), _row(item, examiner_id) | {"outcome": outcome})
        if outcome is not item.outcome:
            review.add_decision(conn, assessment, item, outcome, examiner_id, REASON)
        return item


def skip(db: Database, sitting_id: int, examiner_id: int) -> None:
    """Give up the rest of the sample for good: once their verdicts are seen, it is not blind."""
    with db.write() as conn:
        for each in _sample(conn, _under_review(conn, sitting_id, examiner_id)):
            if each.pending:
                conn.execute(sample_answers.insert(), _row(each.item, examiner_id))


def _under_review(conn: sa.Connection, sitting_id: int, examiner_id: int) -> Assessment:
    lock_archive(conn)
    assessment = review.assessment_of(conn, sitting_id)
    review.examiner_of(conn, assessment.sitting, examiner_id)
    return assessment


def _row(item: Item, examiner_id: int) -> dict[str, object]:
    return {"call_id": item.call_id, "field": item.field, "examiner_id": examiner_id, "at": now()}


def _sample(conn: sa.Connection, assessment: Assessment) -> list[SampledField]:
    answers = {
        (row.call_id, row.field): Outcome(row.outcome) if row.outcome else None
        for row in conn.execute(_of_sitting(sample_answers, assessment))
    }
    heard = {(row.call_id, row.field) for row in conn.execute(_of_sitting(listenings, assessment))}
    shuffled = _shuffled(conn, assessment)
    drawn = _drawn(conn, assessment, shuffled)
    found = []
    for item in shuffled:
        key = (item.call_id, item.field)
        # Whoever decided a field at the terminal has seen its verdict.
        pending = item in drawn and key not in answers and not item.decisions
        if pending or key in answers:
            found.append(SampledField(item, key in heard, pending, answers.get(key)))
    return found


def _shuffled(conn: sa.Connection, assessment: Assessment) -> list[Item]:
    """By the sitting's secret seed, so that a candidate cannot know what will be heard."""
    seed = conn.scalar(sa.select(schema.sittings.c.seed).filter_by(id=assessment.sitting.id))
    return sorted(assessment.items, key=lambda item: digest_of(seed, item.call_id, item.field))


def _drawn(conn: sa.Connection, assessment: Assessment, shuffled: list[Item]) -> list[Item]:
    if assessment.sitting.state is not State.TO_REVIEW:
        return []
    recorded = _recorded_turns(conn, assessment)
    # With no expected words, as when a step is only that nothing went wrong, there is none to hear.
    audible = [i for i in shuffled if (i.call_id, i.turn) in recorded and i.machine.expected]
    passed = [item for item in audible if item.machine.outcome is Outcome.CORRECT][: size(conn)]
    failed = [item for item in audible if item.machine.outcome is Outcome.WRONG]
    return passed + failed[: len(passed) // PASSED_PER_FAILED]


def _recorded_turns(conn: sa.Connection, assessment: Assessment) -> set[tuple[int, int]]:
    query = _of_sitting(audio, assessment).with_only_columns(audio.c.call_id, audio.c.number)
    kept = query.where(audio.c.side == Side.TRAINEE, audio.c.erased_at.is_(None))
    return {(call_id, number) for call_id, number in conn.execute(kept)}


def _of_sitting(table: sa.Table, assessment: Assessment) -> sa.Select[*tuple[Any, ...]]:
    return table.select().where(table.c.call_id.in_([r.call.id for r in assessment.calls]))
