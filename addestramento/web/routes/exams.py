"""Sitting an exam, and its certificate."""

from fastapi import APIRouter
from starlette.responses import Response

from addestramento.errors import UserError
from addestramento.school import certificates, exams
from addestramento.school.records import calls, people
from addestramento.school.records.errors import NotFound
from addestramento.school.records.live import is_spent
from addestramento.web import listings
from addestramento.web.access import Member, RequestContext
from addestramento.web.pages import FormText, PathId, download

router = APIRouter()


@router.get("/esami")
def every_exam(context: Member) -> Response:
    """The exams that the user may sit, and their sittings so far."""
    sittings = exams.sittings(context.db, context.person.id)
    return context.page("exams.html", offered=listings.open_exams(context), sittings=sittings)


@router.post("/esami")
def begin(context: Member, esame: FormText) -> Response:
    """Start an attempt at an assigned exam, or return to the unfinished one."""
    exam = listings.assigned_exam(context, esame)
    _check_capacity(context)
    sitting = exams.begin_sitting(context.db, context.person.id, exam)
    return context.redirect(f"/esami/{sitting.id}")


@router.get("/esami/{sitting_id}")
def sitting_page(context: Member, sitting_id: PathId) -> Response:
    """The candidate learns the score only once the examiner has signed it."""
    sitting = _visible_sitting(context, sitting_id)
    theirs = [
        c
        for c in calls.of_person(context.db, sitting.person_id, None)
        if c.sitting_id == sitting_id
    ]
    certificate = certificates.stored(context.db, sitting_id)
    return context.page(
        "sitting.html",
        sitting=sitting,
        candidate=people.get(context.db, sitting.person_id),
        done=sum(call.status is calls.Status.DONE for call in theirs),
        interrupted=bool(theirs) and theirs[0].status is not calls.Status.DONE,
        certificate=certificate,
        score=certificate and exams.assess(context.db, sitting_id).score,
    )


@router.post("/esami/{sitting_id}/avanti")
def next_call(context: Member, sitting_id: PathId) -> Response:
    """Go to the sitting's next dispatch, or to its summary when it is over."""
    context.check_owns(exams.get_sitting(context.db, sitting_id).person_id)
    _check_capacity(context)
    waiting = exams.open_call_id(context.db, sitting_id)
    if waiting and not is_spent(context.db, calls.get(context.db, waiting)):
        return context.redirect(f"/chiamate/{waiting}")  # a double click is no interruption
    live = exams.next_call(context.db, sitting_id, shows_number=True)
    return context.redirect(f"/chiamate/{live.id}" if live else f"/esami/{sitting_id}")


@router.post("/esami/{sitting_id}/consegna")
def end(context: Member, sitting_id: PathId) -> Response:
    """Staff too may close a sitting, or one that was abandoned could never be reviewed."""
    exams.end_sitting(context.db, _visible_sitting(context, sitting_id).id)
    return context.redirect(f"/esami/{sitting_id}")


@router.get("/esami/{sitting_id}/attestato.pdf")
def certificate(context: Member, sitting_id: PathId) -> Response:
    """The signed PDF, for the candidate or for staff."""
    found = certificates.stored(context.db, _visible_sitting(context, sitting_id).id)
    if found is None:
        raise NotFound("l'esaminatore non ha ancora firmato.")
    return download(found.pdf, f"attestato-{found.serial}.pdf", "application/pdf")


def _visible_sitting(context: RequestContext, sitting_id: int) -> exams.Sitting:
    sitting = exams.get_sitting(context.db, sitting_id)
    context.check_sees(sitting.person_id)
    return sitting


def _check_capacity(context: RequestContext) -> None:
    """The clock must not run while nobody can listen."""
    engine = context.station.engine
    if engine.recogniser is None:
        engine.load()
        raise UserError(f"{engine.status} L'esame può cominciare appena è pronto.")
    if not context.station.seats.has_room(context.person.id):
        raise UserError("l'aula è al completo: riprova tra poco. Intanto il tempo non scorre.")
