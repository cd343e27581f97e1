"""Which of this machine's mirrors the log has to agree with.

The archive's id picks one. But the id is a cell of the database, so the mirror of another id
counts too if it is of this same log, unless a restore has replaced that log since.
"""

from dataclasses import dataclass

import sqlalchemy as sa

from addestramento.school.records import log_mirror, settings
from addestramento.school.records.database import Database
from addestramento.school.records.log import Event, Head
from addestramento.school.records.log_mirror import Mirror
from addestramento.school.records.schema import log
from addestramento.school.records.settings import Setting


@dataclass(frozen=True, slots=True)
class Witnesses:
    """The mirrors in the archive's folder, by what they are to its log."""

    own: tuple[Mirror, ...]
    orphaned: tuple[Mirror, ...]  # of this log, under an id that the archive no longer has
    foreign: tuple[Mirror, ...]  # of some other archive that is, or was, in the folder

    @property
    def heads(self) -> list[Head]:
        """Every entry that the log must still hold."""
        return [Head(*entry) for mirror in (*self.own, *self.orphaned) for entry in mirror.entries]


def witnesses_of(db: Database) -> Witnesses:
    """Call this before reading the log, or an entry written in between would seem missing."""
    mirrors = log_mirror.read_all(db.home)
    own, orphaned, foreign = [], [], []
    with db.read() as conn:
        archive_id = settings.value_of(conn, Setting.ARCHIVE_ID)
        others = any(mirror.archive_id != archive_id for mirror in mirrors)
        entries = _entries(conn) if others else set()
        restores = _entries(conn, log.c.event == Event.RESTORED)
    for mirror in mirrors:
        shared = entries.intersection(mirror.entries)
        last_shared = max((seq for seq, _ in shared), default=0)
        if mirror.archive_id == archive_id:
            own.append(mirror)
        elif any(seq > last_shared for seq, _ in restores):
            continue
        elif shared or mirror.database == db.label:
            orphaned.append(mirror)
        else:
            foreign.append(mirror)
    return Witnesses(tuple(own), tuple(orphaned), tuple(foreign))


def _entries(conn: sa.Connection, *conditions: sa.ColumnElement[bool]) -> set[tuple[int, str]]:
    rows = conn.execute(sa.select(log.c.seq, log.c.digest).where(*conditions))
    return {(seq, digest) for seq, digest in rows}
