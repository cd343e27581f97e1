"""Setting a scenario, a course or an exam for a class or a trainee."""

from datetime import date, datetime, time

from fastapi import APIRouter
from starlette.responses import Response

from addestramento.errors import UserError
from addestramento.school.records import assignments, classes, people
from addestramento.school.records.assignments import Work
from addestramento.school.records.people import Duty
from addestramento.web import listings
from addestramento.web.access import Instructor
from addestramento.web.pages import MAX_ID, FormId, FormText, PathId, QueryText

router = APIRouter()


@router.get("/compiti")
def assign_page(
    context: Instructor,
    scenario: QueryText = "",
    esame: QueryText = "",
    corso: QueryText = "",
    a: QueryText = "",
) -> Response:
    """The form that sets work, with the choices in the query already made."""
    return context.page(
        "assign.html",
        named=listings.titles(context.db),
        chosen=(f"{Work.SCENARIO}:{scenario}", f"{Work.EXAM}:{esame}", f"{Work.COURSE}:{corso}"),
        to=a,
        classes=classes.every_class(context.db),
        trainees=people.everyone(context.db, Duty.TRAINEE),
    )


@router.post("/compiti")
def assign(
    context: Instructor, compito: FormText = "", a: FormText = "", entro: FormText = ""
) -> Response:
    """Set `compito` ("kind:name") for `a` ("classi/3" or "persone/7"), due by `entro`."""
    kind, _, name = compito.partition(":")
    titles = listings.titles(context.db)[Work(kind)] if kind in tuple(Work) else {}
    if name not in titles:
        raise UserError("scegli che cosa assegnare.")
    page, _, number = a.partition("/")
    if page not in ("classi", "persone") or not _is_id(number):
        raise UserError("scegli a chi assegnarlo.")
    assignments.assign(
        context.db,
        Work(kind),
        name,
        class_id=int(number) if page == "classi" else None,
        person_id=int(number) if page == "persone" else None,
        by=context.person.id,
        due_at=_end_of(entro) if entro else None,
    )
    return context.redirect(f"/{page}/{int(number)}", f"«{titles[name]}» è assegnato.")


@router.post("/compiti/{assignment_id}/revoca")
def revoke(
    context: Instructor, assignment_id: PathId, classe: FormId = 0, persona: FormId = 0
) -> Response:
    """Withdraw an assignment, and go back to its class or person."""
    assignments.revoke(context.db, assignment_id)
    return context.redirect(
        f"/classi/{classe}" if classe else f"/persone/{persona}", "Compito tolto."
    )


def _is_id(text: str) -> bool:
    return text.isdecimal() and int(text) <= MAX_ID


def _end_of(day: str) -> datetime:
    try:
        due = date.fromisoformat(day)
    except ValueError:
        due = date.min
    if not date.today() <= due <= date(date.today().year + 10, 12, 31):
        raise UserError("la scadenza è un giorno da oggi in poi, entro dieci anni.")
    return datetime.combine(due, time(23, 59)).astimezone()
