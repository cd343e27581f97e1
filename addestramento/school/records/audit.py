"""Checks the log's chain, and every exam's records against it."""

import json
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import sqlalchemy as sa

from addestramento.school.records import log, log_mirror, schema, sealing, settings
from addestramento.school.records.database import Database
from addestramento.school.records.log import Event, Head
from addestramento.school.records.settings import Setting

_entries = schema.log


@dataclass(frozen=True, slots=True)
class Audit:
    """What a check of the whole archive found. It is intact if there are no `problems`."""

    head: Head
    sittings: int
    erased: int
    restores: int
    written_elsewhere: int  # entries since the last restore that this machine did not write
    problems: tuple[str, ...]


def verify(db: Database, anchors: Iterable[Head] = ()) -> Audit:
    """`anchors` are heads that were kept elsewhere: on paper, or in a certificate."""
    mirrored = mirrored_heads(db)
    with db.read() as conn:
        problems = [*file_problems(conn), *chain_problems(conn, [*mirrored, *anchors])]
        logged = sa.select(_entries.c.sitting_id).where(_entries.c.sitting_id.is_not(None))
        present = set(conn.scalars(sa.select(schema.sittings.c.id)))
        for sitting_id in sorted(present | set(conn.scalars(logged.distinct()))):
            problems += sitting_problems(conn, sitting_id)
        erased, restores = (
            conn.scalars(sa.select(_entries.c.seq).filter_by(event=event)).all()
            for event in (Event.ERASED, Event.RESTORED)
        )
        recent = sa.select(_entries.c.seq).where(_entries.c.seq > max(restores, default=0))
        written_elsewhere = set(conn.scalars(recent)) - {head.seq for head in mirrored}
        counts = (len(present), len(erased), len(restores), len(written_elsewhere))
        return Audit(log.head(conn), *counts, tuple(problems))


def mirrored_heads(db: Database) -> list[Head]:
    """This machine's copy of the log's digests.

    Read it before the log, or an entry written in between would seem to be missing.
    """
    archive_id = settings.get(db, Setting.ARCHIVE_ID)
    return [Head(*pair) for pair in log_mirror.read(db.home, archive_id)]


def problems_before_signing(
    conn: sa.Connection, sitting_id: int, mirrored: list[Head]
) -> list[str]:
    """The sitting's own records, and the chain from its first entry on."""
    first = conn.scalar(sa.select(sa.func.min(_entries.c.seq)).filter_by(sitting_id=sitting_id))
    return [*chain_problems(conn, mirrored, first or 1), *sitting_problems(conn, sitting_id)]


def chain_problems(conn: sa.Connection, anchors: list[Head], since: int = 1) -> Iterator[str]:
    """Each gap or edit in the log from entry `since` on, and each anchor that it contradicts."""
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


def sitting_problems(conn: sa.Connection, sitting_id: int) -> Iterator[str]:
    """Each of a sitting's records that differs from its seal in the log."""
    sealed = _sealed(conn, sitting_id)
    found = sealing.all_seals(conn, sitting_id)
    for name in sorted(sealed.keys() | found.keys()):
        if name not in found:
            yield f"seduta {sitting_id}: «{name}» è stato tolto dall'archivio."
        elif name not in sealed:
            yield f"seduta {sitting_id}: «{name}» non risulta dal registro."
        elif found[name] != sealed[name]:
            yield f"seduta {sitting_id}: «{name}» è stato modificato."
    audio = schema.audio
    kept = audio.select().join(schema.calls).where(schema.calls.c.sitting_id == sitting_id)
    for clip in conn.execute(kept.where(audio.c.erased_at.is_(None))):
        if sealing.sha256(clip.flac or b"") != clip.sha256:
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


def file_problems(conn: sa.Connection) -> Iterator[str]:
    """Damage that SQLite finds in its own file. PostgreSQL is not checked."""
    if conn.dialect.name == "sqlite":
        verdict = conn.exec_driver_sql("PRAGMA quick_check(1)").scalar()
        if verdict != "ok":
            yield f"il file dell'archivio è danneggiato ({verdict})."
