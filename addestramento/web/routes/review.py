"""The examiner's queue: listen, settle, sign."""

from typing import Annotated

from fastapi import APIRouter, Query
from starlette.responses import Response

from addestramento.errors import UserError
from addestramento.judge import Outcome
from addestramento.school import certificates, exams
from addestramento.school.records import people
from addestramento.school.records.people import Duty, Person
from addestramento.web.access import Examiner, Forbidden, Visit
from addestramento.web.filled import filled_rows
from addestramento.web.pages import MAX_ID, Chosen, Entry, Id
from addestramento.web.routes.results import cards

RECENTLY_SIGNED = 20

router = APIRouter()


@router.get("/revisione")
def queue(visit: Examiner) -> Response:
    every = [s for s in exams.sittings(visit.db) if visit.oversees(s.person_id)]
    every.sort(key=lambda sitting: sitting.finished_at or sitting.started_at)
    signed = [s for s in every if s.state in (exams.State.PASSED, exams.State.FAILED)]
    return visit.page(
        "queue.html",
        waiting=[s for s in every if s.state is exams.State.TO_REVIEW],
        under_way=[s for s in every if s.state is exams.State.OPEN],
        signed=signed[::-1][:RECENTLY_SIGNED],
        names={person.id: person.name for person in people.everyone(visit.db)},
    )


@router.get("/revisione/{sitting_id}")
def review(
    visit: Examiner, sitting_id: Id, esaminatore: Annotated[int, Query(ge=0, le=MAX_ID)] = 0
) -> Response:
    sitting = _reviewed(visit, sitting_id)
    if sitting.state is exams.State.OPEN:
        return visit.redirect(f"/esami/{sitting_id}")
    assessment = exams.assess(visit.db, sitting_id)
    colleagues = people.everyone(visit.db, Duty.EXAMINER)
    return visit.page(
        "review.html",
        assessment=assessment,
        sheets=[
            (r, filled_rows(r.dispatch), cards(visit.db, r, assessment.items_of(r.call.id)))
            for r in assessment.calls
        ],
        examiner=_examiner(visit, esaminatore),
        examiners=[person for person in colleagues if person.id != sitting.person_id],
    )


@router.post("/revisione/{sitting_id}/esaminatore")
def introduce(visit: Examiner, sitting_id: Id, cognome: Entry = "", nome: Entry = "") -> Response:
    """With no accounts, whoever signs says who they are."""
    if not visit.alone:
        raise Forbidden("in un'aula con accessi firma chi è entrato.")
    examiner = people.add(visit.db, cognome, nome, duties=[Duty.EXAMINER])
    return visit.redirect(f"/revisione/{sitting_id}?esaminatore={examiner.id}")


@router.post("/revisione/{sitting_id}/decisione")
def decide(
    visit: Examiner,
    sitting_id: Id,
    chiamata: Chosen,
    campo: Entry,
    esito: Entry,
    motivo: Entry = "",
    esaminatore: Chosen = 0,
) -> Response:
    _reviewed(visit, sitting_id)
    if esito not in (Outcome.CORRECT, Outcome.WRONG):
        raise UserError("un campo si decide «corretto» o «errato».")
    signer = _signer(visit, esaminatore)
    exams.decide(visit.db, sitting_id, chiamata, campo, Outcome(esito), signer.id, motivo)
    query = f"?esaminatore={signer.id}" if visit.alone else ""
    return visit.redirect(f"/revisione/{sitting_id}{query}", f"Deciso: {esito}.")


@router.post("/revisione/{sitting_id}/firma")
def sign(visit: Examiner, sitting_id: Id, esaminatore: Chosen = 0) -> Response:
    _reviewed(visit, sitting_id)
    certificates.issue(visit.db, sitting_id, _signer(visit, esaminatore).id)
    return visit.redirect(f"/esami/{sitting_id}", "Firmato.")


def _reviewed(visit: Visit, sitting_id: int) -> exams.Sitting:
    sitting = exams.get_sitting(visit.db, sitting_id)
    if not visit.oversees(sitting.person_id):
        raise Forbidden("il tuo esame lo rivede un altro esaminatore.")
    return sitting


def _examiner(visit: Visit, named: int) -> Person | None:
    if not visit.alone:
        return visit.person
    return people.get(visit.db, named) if named else None


def _signer(visit: Visit, named: int) -> Person:
    if examiner := _examiner(visit, named):
        return examiner
    raise UserError("prima indica chi è l'esaminatore.")
