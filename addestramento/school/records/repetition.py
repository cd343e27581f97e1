"""When each card of the quick drills comes back, by FSRS."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta

import fsrs
import sqlalchemy as sa

from addestramento.judge import Outcome
from addestramento.school.lessons.deck import Card
from addestramento.school.records.database import Database
from addestramento.school.records.schema import cards

ROUND_CARDS = 10
# One short step: a missed card is back within the sitting, and one that is then known leaves for
# days. With FSRS's second step of ten minutes, cards would break into every lesson.
_STEPS = (timedelta(minutes=1),)
# No fuzz, which spreads thousands of cards over the calendar: this deck has some fifty.
_SCHEDULER = fsrs.Scheduler(
    learning_steps=_STEPS, relearning_steps=_STEPS, maximum_interval=180, enable_fuzzing=False
)


@dataclass(frozen=True, slots=True)
class Schedule:
    """Where one card stands for one trainee."""

    due_at: datetime
    missed: bool  # the last time


def schedules(db: Database, person_id: int) -> dict[str, Schedule]:
    """The cards that they have met, by id."""
    with db.read() as conn:
        rows = conn.execute(cards.select().filter_by(person_id=person_id))
        return {row.card: Schedule(row.due_at, row.missed) for row in rows}


def answer(db: Database, person_id: int, card_id: str, outcome: Outcome, at: datetime) -> None:
    """Schedule a card after an answer. An `incerto` says nothing of the trainee, and is ignored."""
    if outcome is Outcome.UNSURE:
        return
    missed = outcome is Outcome.WRONG
    with db.write() as conn:
        memory = _reviewed(conn, person_id, card_id, missed, at)
        _store(db, conn, person_id, card_id, memory, Schedule(memory.due, missed))


def postpone(db: Database, person_id: int, card_id: str, at: datetime) -> None:
    """Put a card off until tomorrow, with no change to how well it is thought to be known."""
    sooner = cards.update().filter_by(person_id=person_id, card=card_id)
    tomorrow = at + timedelta(days=1)
    with db.write() as conn:
        conn.execute(sooner.where(cards.c.due_at < tomorrow).values(due_at=tomorrow))


def miss_in_call(
    db: Database, conn: sa.Connection, person_id: int, card_id: str, at: datetime
) -> None:
    """An error in a call is a miss, and its card is due as soon as the call is over."""
    memory = _reviewed(conn, person_id, card_id, True, at)
    _store(db, conn, person_id, card_id, memory, Schedule(at, True))


def due(deck: Iterable[Card], met: dict[str, Schedule], at: datetime) -> list[Card]:
    """The cards whose time has come: the missed ones first, then the longest overdue."""
    found = [card for card in deck if card.id in met and met[card.id].due_at <= at]
    return sorted(found, key=lambda card: (not met[card.id].missed, met[card.id].due_at))


def next_round(deck: list[Card], met: dict[str, Schedule], at: datetime) -> list[Card]:
    """The cards that are due; with none, new ones; with none again, those that are due soonest."""
    new = [card for card in deck if card.id not in met]
    chosen = due(deck, met, at) or new or sorted(deck, key=lambda card: met[card.id].due_at)
    return chosen[:ROUND_CARDS]


def _reviewed(
    conn: sa.Connection, person_id: int, card_id: str, missed: bool, at: datetime
) -> fsrs.Card:
    stored = conn.scalar(sa.select(cards.c.memory).filter_by(person_id=person_id, card=card_id))
    memory = fsrs.Card.from_json(stored) if stored else fsrs.Card(card_id=0, due=at)
    rating = fsrs.Rating.Again if missed else fsrs.Rating.Good
    return _SCHEDULER.review_card(memory, rating, at.astimezone(UTC))[0]


def _store(
    db: Database,
    conn: sa.Connection,
    person_id: int,
    card_id: str,
    memory: fsrs.Card,
    schedule: Schedule,
) -> None:
    values = {"due_at": schedule.due_at, "missed": schedule.missed, "memory": memory.to_json()}
    insert = db.upsert(cards).values(person_id=person_id, card=card_id, **values)
    conn.execute(insert.on_conflict_do_update(index_elements=cards.primary_key, set_=values))
