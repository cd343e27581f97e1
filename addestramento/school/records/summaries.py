"""Checks that what lists and reports show of a call follows from its verdicts.

The summary in `calls`, and the rows of `tallies` and `mistakes`, repeat the turns and the result.
The log seals an exam's counts and marks. Where no entry does, as in a drill or in an exam of the
first release, they are worked out again.
"""

import json
from collections.abc import Collection, Iterator
from typing import Any

import sqlalchemy as sa

from addestramento.call.dialogue import CallResult
from addestramento.judge import FieldVerdict, Outcome
from addestramento.paperwork.forms.types import FREE_TEXT
from addestramento.school.records import competences, schema
from addestramento.school.records.errors import StorageError
from addestramento.school.records.schema import call_contents, calls
from addestramento.school.records.stored import restore

# The records that are worked out again when the log has no seal of them.
DERIVABLE = ("conteggi/", "modo/")

_WITH_RESULT = sa.select(calls, call_contents.c.result).join(call_contents).order_by(calls.c.id)


def exam_problems(conn: sa.Connection, sitting_id: int, sealed: Collection[str]) -> Iterator[str]:
    """Each summary of a sitting's calls that is wrong. `sealed` names what the log vouches for."""
    for call in conn.execute(_WITH_RESULT.where(calls.c.sitting_id == sitting_id)).all():
        if (call.stage, call.partial) != _progress(conn, call.id):
            yield f"seduta {sitting_id}: «andamento/{call.id}» non corrisponde ai turni."
        if (call.lesson, call.lesson_step) != (None, None):
            yield f"seduta {sitting_id}: «chiamata/{call.id}» risulta parte di una lezione."
        if f"modo/{call.id}" not in sealed and not _has_marks_of_its_turns(conn, call):
            yield f"seduta {sitting_id}: «modo/{call.id}» non corrisponde ai turni."
        if f"conteggi/{call.id}" in sealed:
            continue
        verdicts = _as_signed(conn, call, _first_verdicts(call.result))
        if not (_has_counts(call, verdicts) and _has_rows(conn, call.id, verdicts)):
            yield f"seduta {sitting_id}: «conteggi/{call.id}» non corrisponde ai giudizi."


def drill_problems(conn: sa.Connection) -> Iterator[str]:
    """Each drill whose counts are not those of its verdicts."""
    tallies = schema.tallies.c
    tallied = (
        sa.select(sa.func.coalesce(sa.func.sum(column), 0))
        .where(tallies.call_id == calls.c.id)
        .scalar_subquery()
        .label(f"tallied_{column.name}")
        for column in (tallies.n_right, tallies.n_wrong)
    )
    drills = _WITH_RESULT.add_columns(*tallied).where(calls.c.sitting_id.is_(None))
    for call in conn.execute(drills.execution_options(yield_per=200)):
        try:
            verdicts = _first_verdicts(call.result)
        except StorageError:
            yield f"esercizio {call.id}: l'esito è danneggiato e non si legge."
            continue
        adds_up = (call.tallied_n_right, call.tallied_n_wrong) == (call.n_right, call.n_wrong)
        if not (adds_up and _has_counts(call, verdicts)):
            yield f"esercizio {call.id}: i conteggi non corrispondono ai giudizi."


def _progress(conn: sa.Connection, call_id: int) -> tuple[str, bool]:
    """The stage that the call has reached, and whether it is of some parts only."""
    contents = sa.select(call_contents.c.opening, call_contents.c.options)
    opening, options = conn.execute(contents.filter_by(call_id=call_id)).one()
    turns = sa.select(schema.turns.c.turn).filter_by(call_id=call_id)
    last = conn.scalar(turns.order_by(schema.turns.c.number.desc()).limit(1))
    reply = json.loads(last)["reply"] if last else json.loads(opening)
    return reply["stage"], json.loads(options)["parts"] is not None


def _has_marks_of_its_turns(conn: sa.Connection, call: sa.Row[Any]) -> bool:
    """As the migration that added the marks left them: typed if any turn was, and never helped."""
    typed = sa.select(schema.turns.c.number).filter_by(call_id=call.id, recogniser=None)
    has_typed_turn = conn.scalar(typed.limit(1)) is not None
    return (call.typed, call.helped) == (has_typed_turn, False)


def _first_verdicts(stored: str | None) -> list[FieldVerdict]:
    if stored is None:
        return []
    result = restore(CallResult, stored)
    return [each.first for each in (*result.fields, *result.procedure)]


def _as_signed(
    conn: sa.Connection, call: sa.Row[Any], verdicts: list[FieldVerdict]
) -> list[FieldVerdict]:
    """An examiner's decisions reach the counts when the sitting is signed."""
    signed = sa.select(schema.certificates.c.serial).filter_by(sitting_id=call.sitting_id)
    if conn.scalar(signed) is None:
        return verdicts
    decisions = schema.decisions.select().filter_by(call_id=call.id).order_by("id")
    decided = {row.field: Outcome(row.outcome) for row in conn.execute(decisions)}
    return [competences.as_ruled(v, decided.get(v.field, v.outcome)) for v in verdicts]


def _has_counts(call: sa.Row[Any], verdicts: list[FieldVerdict]) -> bool:
    counts = competences.summary_of(verdicts)
    return all(getattr(call, column) == value for column, value in counts.items())


def _has_rows(conn: sa.Connection, call_id: int, verdicts: list[FieldVerdict]) -> bool:
    for table, expected in (
        (schema.tallies, competences.competence_rows(verdicts)),
        (schema.mistakes, competences.mistake_rows(verdicts)),
    ):
        stored = [row._asdict() for row in conn.execute(table.select().filter_by(call_id=call_id))]
        if _comparable(stored) != _comparable(expected):
            return False
    return True


def _comparable(rows: list[dict[str, Any]]) -> set[frozenset[tuple[str, Any]]]:
    found = set()
    for row in rows:
        cells = {column: value for column, value in row.items() if column != "call_id"}
        # The letters confused in free text depend on the alphabet, which a centre may edit.
        if row.get("kind") == FREE_TEXT:
            del cells["confusions"]
        found.add(frozenset(cells.items()))
    return found
