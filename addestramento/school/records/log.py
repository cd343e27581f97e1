"""The append-only log of exams: a hash chain over the digests of their records."""

import json
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum

import sqlalchemy as sa

from addestramento.school.records import log_mirror, sealing, settings
from addestramento.school.records.database import lock_archive, now
from addestramento.school.records.schema import log
from addestramento.school.records.settings import Setting


class Event(StrEnum):
    """What an entry records. The values are stored and hashed, so they are not reworded."""

    BEGUN = "inizio della seduta"
    CALL_OPENED = "inizio della chiamata"
    TURN = "turno"
    REPLY = "voce del simulatore"
    WRITTEN = "modulo compilato"
    CALL_CUT = "chiamata interrotta"
    FINISHED = "fine della seduta"
    DECISION = "decisione dell'esaminatore"
    SIGNED = "firma"
    RENAMED = "rettifica del nome"
    AUDIO_ERASED = "cancellazione dell'audio"
    ERASED = "cancellazione della seduta"
    RESTORED = "ripristino da una copia"


@dataclass(frozen=True, slots=True)
class Head:
    """An entry's number and digest, which vouch for all the entries up to it."""

    seq: int
    digest: str

    def __str__(self) -> str:
        return f"{self.seq}:{self.digest}"


START = Head(0, "")


def head(conn: sa.Connection) -> Head:
    """The latest entry, or `START` while the log is empty."""
    last = sa.select(log.c.seq, log.c.digest).order_by(log.c.seq.desc()).limit(1)
    row = conn.execute(last).first()
    return Head(*row) if row else START


def link(
    previous: str, seq: int, at: datetime, event: str, sitting_id: int | None, seals: str
) -> str:
    """An entry's digest, which chains it to the digest of the entry before."""
    return sealing.digest_of(previous, seq, at, event, sitting_id, seals)


def append(
    conn: sa.Connection,
    event: Event,
    sitting_id: int | None,
    subjects: Iterable[sealing.Subject] = (),
) -> None:
    """Seal the records that this transaction has just written, and no others.

    Sealing one that it only read would vouch for whatever had been done to it since.
    """
    lock_archive(conn)
    sealed = {
        name: seal
        for subject in subjects
        for name, seal in sealing.seals(conn, sitting_id or 0, subject)
    }
    last, at, seals = head(conn), now(), json.dumps(sealed, sort_keys=True)
    seq = last.seq + 1
    digest = link(last.digest, seq, at, event, sitting_id, seals)
    entry = {"at": at, "event": event, "sitting_id": sitting_id, "seals": seals}
    conn.execute(log.insert().values(seq=seq, digest=digest, **entry))
    archive_id = settings.value_of(conn, Setting.ARCHIVE_ID)
    conn.info.setdefault(log_mirror.PENDING, []).append((archive_id, seq, digest))
