"""Signing closes a sitting: a certificate for a pass, a signed minute for a fail."""

import secrets
from dataclasses import asdict, dataclass
from datetime import datetime

import sqlalchemy as sa

from addestramento.errors import UserError
from addestramento.school.exams import Assessment, State
from addestramento.school.exams.review import assessment_of, examiner_of
from addestramento.school.records import (
    audit,
    centre_log,
    competences,
    log,
    namesakes,
    schema,
    settings,
)
from addestramento.school.records.database import Database, lock_archive, now
from addestramento.school.records.errors import Conflict
from addestramento.school.records.settings import Setting


@dataclass(frozen=True, slots=True)
class Certificate:
    """The signed PDF of a sitting, as the archive keeps it."""

    serial: str
    sitting_id: int
    examiner: str
    passed: bool
    issued_at: datetime
    pdf: bytes

    @property
    def file_name(self) -> str:
        """The name to save it under."""
        return f"{'attestato' if self.passed else 'verbale'}-{self.serial}.pdf"


def stored(db: Database, sitting_id: int) -> Certificate | None:
    """The sitting's certificate, or None if it is not signed yet."""
    with db.read() as conn:
        row = conn.execute(schema.certificates.select().filter_by(sitting_id=sitting_id)).first()
    if row is None:
        return None
    return Certificate(row.serial, sitting_id, row.examiner, row.passed, row.issued_at, row.pdf)


def issue(db: Database, sitting_id: int, examiner_id: int) -> Certificate:
    """Refused while a field is unsettled, or if the sitting's records do not match the log."""
    from addestramento.school.certificates import document, keys, signature

    noted = audit.mirrored_heads(db)
    with db.read() as conn:
        assessment = assessment_of(conn, sitting_id)
        examiner = examiner_of(conn, assessment.sitting, examiner_id)
        _refuse_if_unfit(assessment, audit.problems_before_signing(conn, sitting_id, noted))
        head, reviewed = log.head(conn), _last_entry(conn, sitting_id)
        centre = settings.value_of(conn, Setting.CENTRE)
        signer = namesakes.name_of(conn, examiner)
    at, demo = now(), assessment.sitting.demo
    claims = signature.Claims(
        serial=f"{'DEMO' if demo else at.year}-{sitting_id:05}-{secrets.token_hex(3).upper()}",
        candidate=assessment.candidate.name,
        exam=assessment.sitting.rules.title,
        passed=assessment.score.passed is True,
        examiner=signer,
        issued_at=at.astimezone().isoformat(timespec="seconds"),
        demo=demo,
        log_head=str(head),
        staff_number=assessment.candidate.code or "",
    )
    makes_key = not demo and keys.current() is None
    key = keys.signing_key(centre, demo=demo)
    if makes_key:
        made = keys.description(key.certificate)
        centre_log.note(db, centre_log.AUTOMATIC, centre_log.Action.KEY_MADE, made)
    pages = document.render(assessment, claims, centre, key.certificate, settings.logo(db))
    pdf = signature.sign(pages, claims, key)
    certificate = Certificate(claims.serial, sitting_id, signer, claims.passed, at, pdf)
    # The pages were set outside the transaction, so that trainees' turns did not wait for them.
    with db.write() as conn:
        lock_archive(conn)
        if _last_entry(conn, sitting_id) != reviewed:
            raise Conflict("la seduta è cambiata mentre la firmavi: rivedila e firma di nuovo.")
        _close(conn, assessment, certificate, examiner.id)
    return certificate


def _refuse_if_unfit(assessment: Assessment, problems: list[str]) -> None:
    if problems:
        raise UserError(
            f"non si può firmare: {problems[0]} Esegui «addestramento archivio verifica»."
        )
    if assessment.unsettled:
        raise UserError(
            f"non si può firmare con campi incerti ({len(assessment.unsettled)}): "
            "l'esaminatore deve prima ascoltarli e deciderli nella revisione."
        )


def _last_entry(conn: sa.Connection, sitting_id: int) -> int:
    newest = sa.select(sa.func.max(schema.log.c.seq)).filter_by(sitting_id=sitting_id)
    return int(conn.scalar(newest) or 0)


def _close(
    conn: sa.Connection, assessment: Assessment, certificate: Certificate, examiner_id: int
) -> None:
    sitting_id = certificate.sitting_id
    row = {**asdict(certificate), "examiner_id": examiner_id, "percent": assessment.score.percent}
    conn.execute(schema.certificates.insert(), row)
    state = State.PASSED if certificate.passed else State.FAILED
    conn.execute(schema.sittings.update().filter_by(id=sitting_id).values(state=state))
    for record in assessment.calls:
        reviewed = [item.final for item in assessment.items_of(record.call.id)]
        competences.store(conn, record.call.id, reviewed)
    log.append(conn, log.Event.SIGNED, sitting_id, [("attestato",), ("stato",), ("conteggi",)])
