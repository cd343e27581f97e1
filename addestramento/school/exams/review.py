"""A sitting as the examiner sees it, and the examiner's decisions."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import timedelta

import sqlalchemy as sa

from addestramento.call.dialogue import FieldResult
from addestramento.errors import UserError, quoted, suggestion
from addestramento.judge import Outcome
from addestramento.school.exams import sitting as sittings
from addestramento.school.exams.scoring import Decision, Item, Score, score
from addestramento.school.exams.sitting import Sitting, State
from addestramento.school.records import calls, log, names, namesakes, people
from addestramento.school.records.calls import CallRecord, Status
from addestramento.school.records.database import Database, lock_archive, now
from addestramento.school.records.errors import Conflict, NotFound
from addestramento.school.records.people import Duty, Person
from addestramento.school.records.schema import decisions

MAX_REASON = 1000


@dataclass(frozen=True, slots=True)
class Assessment:
    """Everything that an examiner needs to review and sign one sitting."""

    sitting: Sitting
    candidate: Person
    calls: tuple[CallRecord, ...]
    items: tuple[Item, ...]
    score: Score

    @property
    def unsettled(self) -> tuple[Item, ...]:
        """The `incerto` fields, which must all be decided before signing."""
        return tuple(item for item in self.items if item.outcome is Outcome.UNSURE)

    @property
    def duration(self) -> timedelta:
        return sittings.time_used([record.call for record in self.calls])

    def items_of(self, call_id: int) -> tuple[Item, ...]:
        return tuple(item for item in self.items if item.call_id == call_id)


def assess(db: Database, sitting_id: int) -> Assessment:
    """The sitting scored as it stands now, with the examiners' decisions so far."""
    with db.read() as conn:
        return assessment_of(conn, sitting_id)


def assessment_of(conn: sa.Connection, sitting_id: int) -> Assessment:
    """As `assess`, inside the caller's transaction."""
    sitting = sittings.fetch(conn, sitting_id)
    records = tuple(calls.record_of(conn, call) for call in sittings.calls_of(conn, sitting_id))
    decided: dict[tuple[int, str], list[Decision]] = defaultdict(list)
    for row in conn.execute(decisions.select().filter_by(sitting_id=sitting_id).order_by("id")):
        decision = Decision(row.examiner, Outcome(row.outcome), row.reason, row.at)
        decided[row.call_id, row.field].append(decision)
    items = tuple(
        Item(
            record.call.id,
            result.first,
            result.turn,
            tuple(decided[record.call.id, result.first.field]),
            abandoned=record.call.status is Status.INTERRUPTED,
        )
        for record in records
        for result in _results(record)
    )
    result = score(sitting.rules, items, _shortfall(sitting, records))
    return Assessment(sitting, people.fetch(conn, sitting.person_id), records, items, result)


def examiner_of(conn: sa.Connection, sitting: Sitting, examiner_id: int) -> Person:
    """The person, if they may review this sitting now."""
    examiner = people.fetch(conn, examiner_id)
    if Duty.EXAMINER not in examiner.duties:
        raise UserError(f"{examiner.name} non ha il ruolo di esaminatore.")
    if examiner.id == sitting.person_id:
        raise UserError("nessuno può essere l'esaminatore di sé stesso.")
    if sitting.state is State.OPEN:
        raise Conflict("l'esame è ancora in corso: si rivede quando è concluso.")
    if sitting.state is not State.TO_REVIEW:
        raise Conflict("la seduta è già firmata e non si può più cambiare.")
    return examiner


def decide(
    db: Database,
    sitting_id: int,
    call_id: int,
    field: str,
    outcome: Outcome,
    examiner_id: int,
    reason: str = "",
) -> None:
    """Settle an `incerto`, confirm a verdict, or overrule one with a reason."""
    with db.write() as conn:
        lock_archive(conn)
        assessment = assessment_of(conn, sitting_id)
        examiner_of(conn, assessment.sitting, examiner_id)
        item = find_item(assessment, call_id, field)
        add_decision(conn, assessment, item, outcome, examiner_id, reason)


def add_decision(
    conn: sa.Connection,
    assessment: Assessment,
    item: Item,
    outcome: Outcome,
    examiner_id: int,
    reason: str,
) -> None:
    """As `decide`, inside a transaction that has locked the archive and admitted the examiner."""
    if outcome not in (Outcome.CORRECT, Outcome.WRONG):
        raise UserError("l'esaminatore decide «corretto» oppure «errato».")
    reason = names.clean(reason, "il motivo", required=False, limit=MAX_REASON)
    overrules = item.outcome not in (Outcome.UNSURE, outcome)
    if overrules and not reason:
        raise UserError(f"per cambiare un giudizio «{item.outcome}» serve il motivo.")
    added = decisions.insert().values(
        sitting_id=assessment.sitting.id,
        call_id=item.call_id,
        field=item.field,
        machine=item.machine.outcome,
        outcome=outcome,
        reason=reason,
        examiner_id=examiner_id,
        examiner=namesakes.name_of(conn, people.fetch(conn, examiner_id)),
        at=now(),
    )
    decision_id = conn.execute(added.returning(decisions.c.id)).scalar_one()
    log.append(conn, log.Event.DECISION, assessment.sitting.id, [("decisione", decision_id)])


def find_item(assessment: Assessment, call_id: int, field: str) -> Item:
    """One field of one call. Raises NotFound, with a suggestion, if there is none."""
    items = {item.field: item for item in assessment.items_of(call_id)}
    if field not in items:
        hint = suggestion(field, items)
        raise NotFound(f"in questa chiamata non c'è il campo {quoted(field)}.{hint}")
    return items[field]


def _results(record: CallRecord) -> tuple[FieldResult, ...]:
    return (*record.result.fields, *record.result.procedure) if record.result else ()


def _is_completed(record: CallRecord) -> bool:
    """A call that the simulator had to close with nothing read back is not a dispatch done."""
    read_back = bool(record.result and record.result.fields)
    return record.call.status is Status.DONE and read_back


def _shortfall(sitting: Sitting, records: tuple[CallRecord, ...]) -> str:
    statuses = [record.call.status for record in records]
    done = sum(map(_is_completed, records))
    if done >= sitting.total:
        return ""
    rules, used = sitting.rules, sittings.time_used([record.call for record in records])
    cause = ""
    if Status.EXPIRED in statuses or used >= timedelta(minutes=rules.minutes):
        cause = f", perché è scaduto il tempo ({rules.minutes} min)"
    elif statuses.count(Status.INTERRUPTED) > rules.interruptions:
        cause = f", per troppe interruzioni (ammesse: {rules.interruptions})"
    return (
        f"Dispacci conclusi: {done} su {sitting.total}{cause}. Un esame incompleto non si supera."
    )
