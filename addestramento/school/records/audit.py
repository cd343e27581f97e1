"""Checks the log's chain, and every exam's records against it."""

import json
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import sqlalchemy as sa

from addestramento.school.records import damage, log, schema, sealing, summaries
from addestramento.school.records.database import Database
from addestramento.school.records.errors import Damaged
from addestramento.school.records.log import Event, Head
from addestramento.school.records.witnesses import Witnesses, witnesses_of

_entries = schema.log
# What reading an edited cell may raise: a bad date or text, JSON of another shape, a wrong type.
_UNREADABLE = (Damaged, ValueError, LookupError, TypeError, sa.exc.DataError)


@dataclass(frozen=True, slots=True)
class Audit:
    """What a check of the whole archive found. It is intact if there are no `problems`."""

    head: Head
    sittings: int
    erased: int
    restores: int
    written_elsewhere: int  # entries from the last restore on that this machine did not write
    problems: tuple[str, ...]
    other_logs: int = 0  # mirrors in the folder that are of some other archive


def verify(db: Database, anchors: Iterable[Head] = ()) -> Audit:
    """`anchors` are heads that were kept elsewhere: on paper, or in a certificate."""
    try:
        return _verify(db, anchors)
    except Damaged as error:
        return Audit(log.START, 0, 0, 0, 0, (str(error),))


def _verify(db: Database, anchors: Iterable[Head]) -> Audit:
    witnesses = witnesses_of(db)
    mirrored = witnesses.heads
    with db.read() as conn:
        problems = [*damage.file_problems(conn), *damage.cell_problems(conn)]
        problems += chain_problems(conn, [*mirrored, *anchors])
        problems += _identity_problems(conn, witnesses)
        present = set(conn.scalars(sa.select(schema.sittings.c.id)))
        for sitting_id in sorted(present | _logged_sittings(conn)):
            problems += sitting_problems(conn, sitting_id)
        problems += _or_damaged(summaries.drill_problems(conn), "un esercizio")
        erased, restores = (
            conn.scalars(sa.select(_entries.c.seq).filter_by(event=event)).all()
            for event in (Event.ERASED, Event.RESTORED)
        )
        recent = sa.select(_entries.c.seq).where(_entries.c.seq >= max(restores, default=0))
        written_elsewhere = set(conn.scalars(recent)) - {head.seq for head in mirrored}
        counts = (len(present), len(erased), len(restores), len(written_elsewhere))
        return Audit(log.head(conn), *counts, tuple(problems), len(witnesses.foreign))


def mirrored_heads(db: Database) -> list[Head]:
    """This machine's copy of the log's digests.

    Read it before the log, or an entry written in between would seem to be missing.
    """
    return witnesses_of(db).heads


def problems_before_signing(
    conn: sa.Connection, sitting_id: int, mirrored: list[Head]
) -> list[str]:
    """The sitting's own records, and the chain from its first entry on."""
    first = conn.scalar(sa.select(sa.func.min(_entries.c.seq)).filter_by(sitting_id=sitting_id))
    return [*chain_problems(conn, mirrored, first or 1), *sitting_problems(conn, sitting_id)]


def chain_problems(conn: sa.Connection, anchors: list[Head], since: int = 1) -> Iterator[str]:
    """Each gap or edit in the log from entry `since` on, and each anchor that it contradicts."""
    return _or_damaged(_chain_problems(conn, anchors, since), "una voce del registro")


def sitting_problems(conn: sa.Connection, sitting_id: int) -> Iterator[str]:
    """Each of a sitting's records that differs from its seal in the log, or from its verdicts."""
    return _or_damaged(_sitting_problems(conn, sitting_id), f"seduta {sitting_id}: un dato")


def _or_damaged(problems: Iterator[str], what: str) -> Iterator[str]:
    try:
        yield from problems
    except _UNREADABLE:
        yield f"{what} non si legge: l'archivio è danneggiato."


def _chain_problems(conn: sa.Connection, anchors: list[Head], since: int) -> Iterator[str]:
    digests = {0: ""}
    last = since - 1
    for row in conn.execute(_entries.select().where(_entries.c.seq >= last).order_by("seq")):
        digests[row.seq] = row.digest
        if row.seq < since:
            continue
        if row.seq != last + 1:
            yield f"nel registro mancano le voci dalla {last + 1} alla {row.seq - 1}."
        elif row.digest != log.link(
            digests.get(last, ""), row.seq, row.at, row.event, row.sitting_id, row.seals
        ):
            yield f"la voce {row.seq} del registro è stata modificata."
        last = row.seq
    if (longest := max((anchor.seq for anchor in anchors), default=0)) > last:
        yield f"il registro è stato accorciato: arrivava alla voce {longest}, ora alla {last}."
    if changed := [a.seq for a in anchors if digests.get(a.seq, a.digest) != a.digest]:
        yield f"il registro è stato riscritto: la voce {min(changed)} non è quella annotata."


def _identity_problems(conn: sa.Connection, witnesses: Witnesses) -> Iterator[str]:
    """Signs that this is not the whole of the archive that was here."""
    for mirror in witnesses.orphaned:
        yield (
            "l'identificativo dell'archivio è cambiato senza un ripristino: "
            f"quello di prima è annotato in {mirror.path}."
        )
    # PostgreSQL skips a number when a transaction fails, so there a gap proves nothing.
    if conn.dialect.name == "sqlite":
        query = "SELECT CAST(seq AS INTEGER) FROM sqlite_sequence WHERE name = 'sittings'"
        last = conn.exec_driver_sql(query).scalar() or 0
        if last > max(_logged_sittings(conn), default=0):
            yield f"le sedute arrivavano alla {last}, ma il registro non ne ha traccia."


def _logged_sittings(conn: sa.Connection) -> set[int]:
    named = conn.scalars(sa.select(_entries.c.sitting_id).distinct())
    return {sitting_id for sitting_id in named if isinstance(sitting_id, int)}


def _sitting_problems(conn: sa.Connection, sitting_id: int) -> Iterator[str]:
    sealed = _sealed(conn, sitting_id)
    found = sealing.all_seals(conn, sitting_id)
    for name in sorted(sealed.keys() | found.keys()):
        if name not in found:
            yield f"seduta {sitting_id}: «{name}» è stato tolto dall'archivio."
        elif name not in sealed:
            if not name.startswith(summaries.DERIVABLE):
                yield f"seduta {sitting_id}: «{name}» non risulta dal registro."
        elif found[name] != sealed[name]:
            yield f"seduta {sitting_id}: «{name}» è stato modificato."
    yield from _audio_problems(conn, sitting_id)
    yield from summaries.exam_problems(conn, sitting_id, sealed)


def _audio_problems(conn: sa.Connection, sitting_id: int) -> Iterator[str]:
    clips = schema.audio.select().join(schema.calls).where(schema.calls.c.sitting_id == sitting_id)
    for clip in conn.execute(clips):
        expected = None if clip.erased_at else clip.sha256
        found = None if clip.flac is None else sealing.sha256(clip.flac)
        if found != expected:
            name = f"audio/{clip.call_id}/{clip.number}/{clip.side}"
            yield f"seduta {sitting_id}: «{name}» non è la registrazione originale."


def _sealed(conn: sa.Connection, sitting_id: int) -> dict[str, str]:
    """What the log says that the sitting's records are now."""
    sealed: dict[str, str] = {}
    query = sa.select(_entries.c.event, _entries.c.seals).filter_by(sitting_id=sitting_id)
    for event, seals in conn.execute(query.order_by(_entries.c.seq)):
        if event == Event.ERASED:
            sealed.clear()
        try:
            sealed.update(json.loads(seals))
        except (ValueError, TypeError):
            continue  # an edited entry, which the chain reports
    return sealed
