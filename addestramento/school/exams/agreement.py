"""The judge against the examiner: how often each kind of verdict was wrong, where one listened."""

from collections import Counter
from dataclasses import dataclass
from math import sqrt
from typing import Any

import sqlalchemy as sa

from addestramento.judge import Outcome
from addestramento.school.records.database import Database
from addestramento.school.records.schema import (
    calls,
    certificates,
    decisions,
    listenings,
    sample_answers,
    sittings,
)

_Z_95 = 1.959964


@dataclass(frozen=True, slots=True)
class Proportion:
    """So many out of so many."""

    count: int
    total: int

    @property
    def interval(self) -> tuple[float, float]:
        """Wilson's, at 95%. It needs a total."""
        spread = _Z_95 * sqrt(self.count * (1 - self.count / self.total) + _Z_95**2 / 4)
        centre, size = self.count + _Z_95**2 / 2, self.total + _Z_95**2
        return max((centre - spread) / size, 0), min((centre + spread) / size, 1)


@dataclass(frozen=True, slots=True)
class Agreement:
    """The centre's own rates. Every count is of fields that an examiner listened to."""

    wrong_passes: Proportion  # of the passed fields in the random sample
    # Of the passed fields that examiners chose to hear. They choose the suspect ones.
    wrong_passes_chosen: Proportion
    false_errors: Proportion  # of the failed fields
    doubts: Proportion  # of all the fields
    doubts_wrong: Proportion  # of the doubts
    sittings: int
    skipped: int  # sampled fields that were not answered


def measure(db: Database) -> Agreement:
    """Over every real sitting. The examiner's last word on a field is taken for the truth."""
    counts = Counter[tuple[str, str, bool]]()
    reviewed = set()
    with db.read() as conn:
        for row in conn.execute(_heard_fields()):
            # To listen, change nothing and sign is to agree. Until then there is no ruling.
            ruling = row.decided or row.answered or (row.machine if row.signed else None)
            if ruling:
                counts[row.machine, ruling, row.answered is not None] += 1
                reviewed.add(row.sitting_id)
        unanswered = sample_answers.c.outcome.is_(None)
        skipped = conn.execute(sa.select(sa.func.count()).where(unanswered)).scalar_one()

    def share(machine: Outcome, ruling: Outcome, *sampled: bool) -> Proportion:
        keys = [key for key in counts if key[0] == machine and key[2] in sampled]
        return Proportion(
            sum(counts[key] for key in keys if key[1] == ruling), sum(counts[key] for key in keys)
        )

    doubts_wrong = share(Outcome.UNSURE, Outcome.WRONG, True, False)
    return Agreement(
        wrong_passes=share(Outcome.CORRECT, Outcome.WRONG, True),
        wrong_passes_chosen=share(Outcome.CORRECT, Outcome.WRONG, False),
        false_errors=share(Outcome.WRONG, Outcome.CORRECT, True, False),
        doubts=Proportion(doubts_wrong.total, counts.total()),
        doubts_wrong=doubts_wrong,
        sittings=len(reviewed),
        skipped=skipped,
    )


def _heard_fields() -> sa.Select[*tuple[Any, ...]]:
    def outcome_in(table: sa.Table) -> sa.Select[str]:
        same = (table.c.call_id == listenings.c.call_id, table.c.field == listenings.c.field)
        return sa.select(table.c.outcome).where(*same)

    last_decision = outcome_in(decisions).order_by(decisions.c.id.desc()).limit(1)
    return (
        sa.select(
            calls.c.sitting_id,
            listenings.c.machine,
            last_decision.scalar_subquery().label("decided"),
            outcome_in(sample_answers).scalar_subquery().label("answered"),
            calls.c.sitting_id.in_(sa.select(certificates.c.sitting_id)).label("signed"),
        )
        .select_from(listenings.join(calls).join(sittings))
        .where(~sittings.c.demo)
    )
