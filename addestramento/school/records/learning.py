"""What a turn changes in a trainee's studies: the call's marks, their cards, their lesson."""

from datetime import datetime

import sqlalchemy as sa

from addestramento.call.dialogue import Call
from addestramento.judge import Outcome, judge_written
from addestramento.school.lessons import Step, load_lessons
from addestramento.school.lessons.blame import cards_missed
from addestramento.school.lessons.deck import load_deck
from addestramento.school.records import calls, lesson_progress, repetition, schema
from addestramento.school.records.calls import StoredCall
from addestramento.school.records.database import Database


def take_in_turn(
    db: Database, conn: sa.Connection, call_id: int, call: Call, *, spoken: bool, at: datetime
) -> None:
    """Called in the transaction that stores the call's latest turn."""
    if not spoken:
        # The buttons for "again" and "slower" send their request as text.
        mark = "helped" if call.turns[-1].request else "typed"
        conn.execute(schema.calls.update().filter_by(id=call_id).values({mark: True}))
    stored = calls.fetch(conn, call_id)
    if stored.sitting_id is not None:
        return  # a card that fell due would tell the candidate the verdict
    for card_id in _newly_missed(call):
        repetition.miss_in_call(db, conn, stored.person_id, card_id, at)
    if call.done and stored.lesson and (step := _step_passed(conn, stored, call)):
        conn.execute(lesson_progress.passing(db, stored.person_id, stored.lesson, step))


def _newly_missed(call: Call) -> set[str]:
    """A field that stays wrong over several turns is one miss."""
    result, number = call.result(), call.turns[-1].number
    firsts = (each.first for each in (*result.fields, *result.procedure) if each.turn == number)
    wrong = [verdict for verdict in firsts if verdict.outcome is Outcome.WRONG]
    if not wrong:
        return set()
    deck = load_deck()
    missed = (cards_missed(verdict, deck.values(), call.lexicon) for verdict in wrong)
    return {card_id for ids in missed for card_id in ids if card_id in deck}


def _step_passed(conn: sa.Connection, stored: StoredCall, call: Call) -> Step | None:
    """A call that was typed or helped passes no more than the step with the text in view."""
    lesson = load_lessons().get(stored.lesson or "")
    if lesson is None or stored.partial or not lesson.is_passed_by(call):
        return None
    if lesson.checks_writing and _is_miswritten(calls.record_of(conn, stored).written, call):
        return None
    return Step.WITH_TEXT if stored.typed or stored.helped else Step.UNAIDED


def _is_miswritten(entries: dict[str, str], call: Call) -> bool:
    """Someone who writes on real paper leaves the sheet empty."""
    verdicts = judge_written(call.dispatch, entries, call.lexicon) if entries else ()
    return any(verdict.outcome is Outcome.WRONG for verdict in verdicts)
