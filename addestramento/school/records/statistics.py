"""Progress in numbers, for a trainee, a class or the whole centre. The database does the sums."""

from collections import Counter, defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from typing import Any, TypeAlias

import sqlalchemy as sa

from addestramento.school.records import classes, namesakes, people, schema
from addestramento.school.records.competences import Competence
from addestramento.school.records.database import Database
from addestramento.school.records.people import Person
from addestramento.school.records.schema import calls, certificates, mistakes, sittings, tallies

Ranking: TypeAlias = tuple[tuple[str, int], ...]  # most first

_sum, _count = sa.func.sum, sa.func.count


@dataclass(frozen=True, slots=True)
class Rate:
    """How many fields or calls were right and wrong. `incerto` is in neither."""

    right: int = 0
    wrong: int = 0

    @property
    def total(self) -> int:
        return self.right + self.wrong

    @property
    def percent(self) -> float | None:
        return 100 * self.right / self.total if self.total else None


@dataclass(frozen=True, slots=True)
class Period:
    """One point of a progress plot."""

    day: date  # its first
    fields: Rate
    calls: Rate  # right: with no error at all


@dataclass(frozen=True, slots=True)
class TraineeSummary:
    """One trainee's line in a class's results."""

    person: Person
    fields: Rate = Rate()
    calls: Rate = Rate()
    last: datetime | None = None
    exams_passed: int = 0


@dataclass(frozen=True, slots=True)
class Progress:
    """All that a progress report shows, for one trainee or a group."""

    subject: str
    individual: bool
    trainees: tuple[TraineeSummary, ...]
    timeline: tuple[Period, ...]  # by day, week or month; in a trainee's first days, by call
    competences: tuple[tuple[Competence, Rate], ...]
    fields: tuple[tuple[str, int], ...]  # errors by the field's caption, most first
    errors: tuple[tuple[str, int], ...]  # by `ErrorKind` value; "" when the examiner found it
    confusions: tuple[tuple[str, str, int], ...]  # expected, said instead, times
    critical: int
    namesakes: Mapping[int, str]  # what follows each shared name, by the person's id

    @property
    def field_rate(self) -> Rate:
        return _total([trainee.fields for trainee in self.trainees])

    @property
    def call_rate(self) -> Rate:
        return _total([trainee.calls for trainee in self.trainees])


# With fewer days than this, a trainee's plot has a point for each call.
FEW_DAYS = 4
MAX_PERIODS = 40


def counted() -> sa.ColumnElement[bool]:
    """Calls in which something was judged. An exam counts once it is signed, as reviewed."""
    signed = calls.c.sitting_id.in_(sa.select(certificates.c.sitting_id))
    return (calls.c.sitting_id.is_(None) | signed) & (calls.c.n_right + calls.c.n_wrong > 0)


def scope(
    conn: sa.Connection, person_id: int | None, class_id: int | None
) -> tuple[str, list[Person], sa.Select[int]]:
    """What to call it, who is in it, and their ids as a subquery."""
    ids = sa.select(schema.people.c.id)
    if person_id is not None:
        subject, ids = people.fetch(conn, person_id).name, ids.filter_by(id=person_id)
    elif class_id is not None:
        subject, ids = classes.fetch(conn, class_id).name, classes.member_ids(class_id)
    else:
        has_calls = sa.exists().where(calls.c.person_id == schema.people.c.id)
        subject = "Tutti gli allievi"
        ids = ids.where(schema.people.c.is_trainee | has_calls.correlate(schema.people))
    ids = ids.correlate(None)
    return subject, people.listed(conn, schema.people.c.id.in_(ids)), ids


def progress(db: Database, person_id: int | None = None, class_id: int | None = None) -> Progress:
    """For one person, else for one class, else for the whole centre."""
    with db.read() as conn:
        subject, group, ids = scope(conn, person_id, class_id)
        # With no condition on the person, the database reads the calls in one pass.
        everyone = person_id is None and class_id is None
        theirs = counted() if everyone else calls.c.person_id.in_(ids) & counted()
        by_field, by_error, confused, critical = _mistakes(conn, theirs)
        return Progress(
            subject=subject,
            individual=person_id is not None,
            trainees=_summaries(conn, group, ids, theirs),
            timeline=_timeline(conn, theirs, person_id is not None),
            competences=tuple(competence_rates(conn, theirs).items()),
            fields=_ranked(by_field),
            errors=_ranked(by_error),
            confusions=tuple((pair[0], pair[1], times) for pair, times in _ranked(confused)),
            critical=critical,
            namesakes=namesakes.suffixes(conn),
        )


def commonest_errors(db: Database, class_id: int, most: int) -> tuple[Ranking, Ranking, Ranking]:
    """A class's errors by field, by kind, and by pair of confused characters."""
    with db.read() as conn:
        theirs = calls.c.person_id.in_(classes.member_ids(class_id)) & counted()
        by_field, by_error, confused, _ = _mistakes(conn, theirs)
    return _ranked(by_field)[:most], _ranked(by_error)[:most], _ranked(confused)[:most]


def competence_rates(conn: sa.Connection, which: sa.ColumnElement[bool]) -> dict[Competence, Rate]:
    """The fields of the calls that meet `which`, summed by competence."""
    query = sa.select(tallies.c.competence, _sum(tallies.c.n_right), _sum(tallies.c.n_wrong))
    rows = conn.execute(query.select_from(calls.join(tallies)).where(which).group_by("competence"))
    rates = {name: Rate(right, wrong) for name, right, wrong in rows}
    return {competence: rates[competence] for competence in Competence if competence in rates}


def _sums() -> tuple[sa.ColumnElement[int], ...]:
    """Right and wrong fields, then calls without and with an error."""
    # A call that was given up before any error shows nothing either way.
    clean = (calls.c.n_wrong == 0) & (calls.c.status == "conclusa")
    flawed = calls.c.n_wrong > 0
    counts = (_sum(sa.case((condition, 1), else_=0)) for condition in (clean, flawed))
    return _sum(calls.c.n_right), _sum(calls.c.n_wrong), *counts


def _summaries(
    conn: sa.Connection, group: list[Person], ids: sa.Select[int], theirs: sa.ColumnElement[bool]
) -> tuple[TraineeSummary, ...]:
    query = sa.select(calls.c.person_id, sa.func.max(calls.c.updated_at), *_sums()).where(theirs)
    rows = {row[0]: row for row in conn.execute(query.group_by(calls.c.person_id))}
    passes = sa.select(sittings.c.person_id).join(certificates).where(certificates.c.passed)
    passed = Counter(conn.scalars(passes.where(sittings.c.person_id.in_(ids))))
    return tuple(
        TraineeSummary(person, Rate(*row[2:4]), Rate(*row[4:6]), row[1], passed[person.id])
        if (row := rows.get(person.id))
        else TraineeSummary(person)
        for person in group
    )


def _timeline(
    conn: sa.Connection, theirs: sa.ColumnElement[bool], individual: bool
) -> tuple[Period, ...]:
    day = sa.func.date(calls.c.started_at, type_=sa.Date).label("day")
    query = sa.select(day, *_sums()).where(theirs).group_by("day").order_by("day")
    rows = conn.execute(query).all()
    if individual and len(rows) < FEW_DAYS:
        rows = conn.execute(query.group_by(calls.c.id).order_by(calls.c.id)).all()
        return tuple(map(_period, rows))
    return _coarser([_period(row) for row in rows])


def _period(row: sa.Row[*tuple[Any, ...]]) -> Period:
    return Period(row[0], Rate(*row[1:3]), Rate(*row[3:5]))


def _coarser(days: list[Period]) -> tuple[Period, ...]:
    """By weeks, or else by months, when days would be too many to read a trend from."""
    if len(days) <= MAX_PERIODS:
        return tuple(days)
    weekly = (days[-1].day - days[0].day).days <= 7 * MAX_PERIODS
    groups = defaultdict(list)
    for period in days:
        day = period.day
        groups[day - timedelta(day.weekday() if weekly else day.day - 1)].append(period)
    return tuple(
        Period(start, _total([p.fields for p in group]), _total([p.calls for p in group]))
        for start, group in groups.items()
    )


def _mistakes(
    conn: sa.Connection, theirs: sa.ColumnElement[bool]
) -> tuple[Counter[str], Counter[str], Counter[str], int]:
    columns = (mistakes.c.label, mistakes.c.error, mistakes.c.confusions, mistakes.c.critical)
    query = sa.select(*columns, _count()).select_from(calls.join(mistakes)).where(theirs)
    by_field, by_error, confused = Counter[str](), Counter[str](), Counter[str]()
    critical = 0
    for label, error, pairs, is_critical, times in conn.execute(query.group_by(*columns)):
        by_field[label] += times
        by_error[error] += times
        critical += times * is_critical
        for pair in pairs.split():
            confused[pair] += times
    return by_field, by_error, confused, critical


def _ranked(counts: Counter[str]) -> Ranking:
    return tuple(sorted(counts.items(), key=lambda item: (-item[1], item[0])))


def _total(rates: list[Rate]) -> Rate:
    return Rate(sum(rate.right for rate in rates), sum(rate.wrong for rate in rates))
