"""The next drill: one that works a recent weakness, or else the next step of the course."""

from collections import Counter
from dataclasses import dataclass
from functools import lru_cache

import sqlalchemy as sa

from addestramento.errors import UserError
from addestramento.judge import Outcome
from addestramento.paperwork.dispatch import Piece, draw
from addestramento.school.courses import load_courses
from addestramento.school.records import calls, documents, schema, statistics
from addestramento.school.records.competences import Competence, competence_of
from addestramento.school.records.database import Database
from addestramento.school.records.lesson_progress import mastered_scenarios
from addestramento.school.records.statistics import Rate

# Old errors that have stopped should not steer the drills for ever.
RECENT_CALLS = 10
# One slip is not a weakness: it takes this many errors, and this share of the fields.
MIN_ERRORS, MIN_ERROR_SHARE = 2, 0.05
# Added to the fields asked, so that 2 errors in 2 do not outrank 9 in 12.
PRIOR_FIELDS = 4
# How far past the last lesson tried a remedial drill may be taken from.
STEPS_AHEAD = 3


@dataclass(frozen=True, slots=True)
class Proposal:
    """The drill to do next, and why, in Italian."""

    scenario: str
    title: str
    reason: str


def propose(db: Database, person_id: int, *, at_headset: bool = False) -> Proposal:
    """A drill for a weak competence, else the course's next step, else the longest unplayed.

    With `at_headset`, a step that was only typed or helped is still to be done.
    """
    best = calls.best_outcomes(db, person_id)
    right = {name for name, outcome in best.items() if outcome is Outcome.CORRECT}
    done = mastered_scenarios(db, person_id) if at_headset else right
    recent = [c.scenario for c in calls.of_person(db, person_id, 1) if c.sitting_id is None]
    courses = (course for course in load_courses().values() if course.scenarios)
    course = max(courses, key=lambda c: len(best.keys() & set(c.scenarios)))
    steps = list(course.scenarios)
    if weakness := _weakness(db, person_id):
        competence, rate = weakness
        reached = max((n for n, name in enumerate(steps) if name in best), default=0)
        within = dict.fromkeys([*steps[: reached + 1 + STEPS_AHEAD], *sorted(best)])
        relevance = {name: _relevance(db, name, competence) for name in within}
        # The same drill twice running only if no other works this competence.
        name = max(relevance, key=lambda n: (relevance[n] > 0, n not in recent, relevance[n]))
        if relevance[name]:
            found = f"{rate.wrong} errori su {rate.total} in «{competence}»"
            return _proposal(db, name, f"Nelle ultime chiamate: {found}.")
    for name in steps:
        if name in right - done:
            return _proposal(db, name, "È riuscito per iscritto o con un aiuto: ora fallo a voce.")
        if name not in done:
            step = "Non è ancora riuscito senza errori" if name in best else "È il prossimo passo"
            return _proposal(db, name, f"{step} nel corso «{course.title}».")
    last_played = {c.scenario: c.id for c in reversed(calls.of_person(db, person_id, None))}
    oldest = min(steps, key=lambda name: last_played.get(name, 0))
    return _proposal(db, oldest, "Il corso è completo: questo è l'esercizio fatto da più tempo.")


def _proposal(db: Database, name: str, reason: str) -> Proposal:
    return Proposal(name, documents.load_scenario(db, name).title, reason)


def recent_rates(db: Database, person_id: int) -> dict[Competence, Rate]:
    """The fields of their latest calls, by competence."""
    ids = schema.calls.c.id
    latest = sa.select(ids).filter_by(person_id=person_id).where(statistics.counted())
    with db.read() as conn:
        recent = conn.scalars(latest.order_by(ids.desc()).limit(RECENT_CALLS)).all()
        return statistics.competence_rates(conn, ids.in_(recent))


def _weakness(db: Database, person_id: int) -> tuple[Competence, Rate] | None:
    rates = recent_rates(db, person_id)
    weak = [
        (c, r) for c, r in rates.items() if r.wrong >= max(MIN_ERRORS, MIN_ERROR_SHARE * r.total)
    ]
    return max(weak, key=lambda w: w[1].wrong / (w[1].total + PRIOR_FIELDS), default=None)


def _relevance(db: Database, name: str, competence: Competence) -> float:
    try:
        counts = field_counts(name, documents.scenario_text(db, name))
    except UserError:  # since removed, or played from a file
        return 0
    # By the root, so that a drill with many such fields beats one with little else.
    return float(counts[competence] / counts.total() ** 0.5)


@lru_cache(maxsize=256)
def field_counts(name: str, text: str) -> Counter[Competence]:
    """How many fields of each competence a scenario asks for."""
    counts = Counter[Competence]()
    for dispatch in draw(documents.scenario_of(name, text)):
        pieces = [piece for part in dispatch.dictated for piece in part.pieces if piece.present]
        fields = {(_kind(piece), piece.field) for piece in pieces}
        counts.update(competence_of(kind, field) for kind, field in fields)
        counts[Competence.PROCEDURE] += len(dispatch.confirmation)
    return counts


def _kind(piece: Piece) -> str:
    name = piece.kind.name if piece.kind else ""
    # A warm-up's group of figures is said just as a train's number is.
    return "treno" if name == "sigla" and piece.value.isdecimal() else name
