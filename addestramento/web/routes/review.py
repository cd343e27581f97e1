"""The examiner's queue: listen, settle, sign."""

from typing import Annotated

from fastapi import APIRouter, Query
from starlette.responses import Response

from addestramento.errors import UserError
from addestramento.judge import Outcome
from addestramento.school import certificates, exams
from addestramento.school.records import people
from addestramento.school.records.people import Duty, Person
from addestramento.web.access import Examiner, Forbidden, RequestContext
from addestramento.web.hearings import CallHearings
from addestramento.web.pages import MAX_ID, FormId, FormText, PathId
from addestramento.web.routes.results import cards, marked_sheet

RECENTLY_SIGNED = 20

router = APIRouter()


@router.get("/revisione")
def queue(context: Examiner) -> Response:
    """The sittings that await review, those under way, and the latest signed."""
    every = [s for s in exams.sittings(context.db) if context.oversees(s.person_id)]
    every.sort(key=lambda sitting: sitting.finished_at or sitting.started_at)
    signed = [s for s in every if s.state in (exams.State.PASSED, exams.State.FAILED)]
    return context.page(
        "queue.html",
        waiting=[s for s in every if s.state is exams.State.TO_REVIEW],
        under_way=[s for s in every if s.state is exams.State.OPEN],
        signed=signed[::-1][:RECENTLY_SIGNED],
        names={person.id: person.name for person in people.everyone(context.db)},
    )


@router.get("/revisione/{sitting_id}")
def review(
    context: Examiner, sitting_id: PathId, esaminatore: Annotated[int, Query(ge=0, le=MAX_ID)] = 0
) -> Response:
    """Every field of a finished sitting, with its audio, to decide and sign."""
    sitting = _reviewable_sitting(context, sitting_id)
    if sitting.state is exams.State.OPEN:
        return context.redirect(f"/esami/{sitting_id}")
    assessment = exams.assess(context.db, sitting_id)
    colleagues = people.everyone(context.db, Duty.EXAMINER)
    sheets = []
    for record in assessment.calls:
        items = assessment.items_of(record.call.id)
        by_field = cards(context.db, record, items)
        sheets.append((record, marked_sheet(record, by_field, items), by_field))
    return context.page(
        "review.html",
        assessment=assessment,
        sheets=sheets,
        heard={r.call.id: CallHearings.of(context.db, r) for r in assessment.calls},
        examiner=_examiner(context, esaminatore),
        examiners=[person for person in colleagues if person.id != sitting.person_id],
    )


@router.post("/revisione/{sitting_id}/esaminatore")
def add_examiner(
    context: Examiner, sitting_id: PathId, cognome: FormText = "", nome: FormText = ""
) -> Response:
    """With no accounts, whoever signs says who they are."""
    if not context.single_user:
        raise Forbidden("in un'aula con accessi firma chi è entrato.")
    examiner = people.add(context.db, cognome, nome, duties=[Duty.EXAMINER])
    return context.redirect(f"/revisione/{sitting_id}?esaminatore={examiner.id}")


@router.post("/revisione/{sitting_id}/decisione")
def decide(
    context: Examiner,
    sitting_id: PathId,
    chiamata: FormId,
    campo: FormText,
    esito: FormText,
    motivo: FormText = "",
    esaminatore: FormId = 0,
) -> Response:
    """Record the examiner's ruling on one field."""
    _reviewable_sitting(context, sitting_id)
    if esito not in (Outcome.CORRECT, Outcome.WRONG):
        raise UserError("un campo si decide «corretto» o «errato».")
    signer = _signer(context, esaminatore)
    exams.decide(context.db, sitting_id, chiamata, campo, Outcome(esito), signer.id, motivo)
    query = f"?esaminatore={signer.id}" if context.single_user else ""
    return context.redirect(f"/revisione/{sitting_id}{query}", f"Deciso: {esito}.")


@router.post("/revisione/{sitting_id}/firma")
def sign(context: Examiner, sitting_id: PathId, esaminatore: FormId = 0) -> Response:
    """Issue the certificate, after which the sitting cannot change."""
    _reviewable_sitting(context, sitting_id)
    certificates.issue(context.db, sitting_id, _signer(context, esaminatore).id)
    return context.redirect(f"/esami/{sitting_id}", "Firmato.")


def _reviewable_sitting(context: RequestContext, sitting_id: int) -> exams.Sitting:
    sitting = exams.get_sitting(context.db, sitting_id)
    if not context.oversees(sitting.person_id):
        raise Forbidden("il tuo esame lo rivede un altro esaminatore.")
    return sitting


def _examiner(context: RequestContext, named: int) -> Person | None:
    if not context.single_user:
        return context.person
    return people.get(context.db, named) if named else None


def _signer(context: RequestContext, named: int) -> Person:
    if examiner := _examiner(context, named):
        return examiner
    raise UserError("prima indica chi è l'esaminatore.")
