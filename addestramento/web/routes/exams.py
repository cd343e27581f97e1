"""Sitting an exam, and its certificate."""

from fastapi import APIRouter
from starlette.responses import Response

from addestramento.errors import UserError, quoted
from addestramento.school import certificates, exams
from addestramento.school.records import calls, people
from addestramento.school.records.assignments import Work
from addestramento.school.records.errors import NotFound
from addestramento.web import listings
from addestramento.web.access import Member, Visit
from addestramento.web.line.conductor import is_spent
from addestramento.web.pages import Entry, Id, download

router = APIRouter()


@router.get("/esami")
def every_exam(visit: Member) -> Response:
    sittings = exams.sittings(visit.db, visit.person.id)
    return visit.page("exams.html", offered=listings.open_exams(visit), sittings=sittings)


@router.post("/esami")
def begin(visit: Member, esame: Entry) -> Response:
    if not listings.is_assigned(visit, Work.EXAM, esame):
        raise NotFound(f"l'esame {quoted(esame)} non è tra quelli che ti sono stati assegnati.")
    _check_room(visit)
    sitting = exams.begin_sitting(visit.db, visit.person.id, exams.load_exam(visit.db, esame))
    return visit.redirect(f"/esami/{sitting.id}")


@router.get("/esami/{sitting_id}")
def sitting_page(visit: Member, sitting_id: Id) -> Response:
    """The candidate learns the score only once the examiner has signed it."""
    sitting = _seen(visit, sitting_id)
    theirs = [
        c for c in calls.of_person(visit.db, sitting.person_id, None) if c.sitting_id == sitting_id
    ]
    certificate = certificates.stored(visit.db, sitting_id)
    return visit.page(
        "sitting.html",
        sitting=sitting,
        candidate=people.get(visit.db, sitting.person_id),
        done=sum(call.status is calls.Status.DONE for call in theirs),
        interrupted=bool(theirs) and theirs[0].status is not calls.Status.DONE,
        certificate=certificate,
        score=certificate and exams.assess(visit.db, sitting_id).score,
    )


@router.post("/esami/{sitting_id}/avanti")
def next_call(visit: Member, sitting_id: Id) -> Response:
    visit.check_owns(exams.get_sitting(visit.db, sitting_id).person_id)
    _check_room(visit)
    waiting = exams.open_call_id(visit.db, sitting_id)
    if waiting and not is_spent(visit.db, calls.get(visit.db, waiting)):
        return visit.redirect(f"/chiamate/{waiting}")  # a double click is no interruption
    live = exams.next_call(visit.db, sitting_id)
    return visit.redirect(f"/chiamate/{live.id}" if live else f"/esami/{sitting_id}")


@router.post("/esami/{sitting_id}/consegna")
def end(visit: Member, sitting_id: Id) -> Response:
    """Staff too may close a sitting, or one that was abandoned could never be reviewed."""
    exams.end_sitting(visit.db, _seen(visit, sitting_id).id)
    return visit.redirect(f"/esami/{sitting_id}")


@router.get("/esami/{sitting_id}/attestato.pdf")
def certificate(visit: Member, sitting_id: Id) -> Response:
    found = certificates.stored(visit.db, _seen(visit, sitting_id).id)
    if found is None:
        raise NotFound("l'esaminatore non ha ancora firmato.")
    return download(found.pdf, f"attestato-{found.serial}.pdf", "application/pdf")


def _seen(visit: Visit, sitting_id: int) -> exams.Sitting:
    sitting = exams.get_sitting(visit.db, sitting_id)
    visit.check_sees(sitting.person_id)
    return sitting


def _check_room(visit: Visit) -> None:
    """The clock must not run while nobody can listen."""
    engine = visit.station.engine
    if engine.recogniser is None:
        engine.load()
        raise UserError(f"{engine.status} L'esame può cominciare appena è pronto.")
    if not visit.station.seats.has_room(visit.person.id):
        raise UserError("l'aula è al completo: riprova tra poco. Intanto il tempo non scorre.")
