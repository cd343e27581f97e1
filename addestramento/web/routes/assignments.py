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
from addestramento.web.pages import MAX_ID, Asked, Chosen, Entry, Id

router = APIRouter()


@router.get("/compiti")
def assign_page(
    visit: Instructor, scenario: Asked = "", esame: Asked = "", a: Asked = ""
) -> Response:
    return visit.page(
        "assign.html",
        named=listings.titles(visit.db),
        chosen=f"{Work.EXAM}:{esame}" if esame else f"{Work.SCENARIO}:{scenario}",
        to=a,
        classes=classes.every_class(visit.db),
        trainees=people.everyone(visit.db, Duty.TRAINEE),
    )


@router.post("/compiti")
def assign(visit: Instructor, compito: Entry = "", a: Entry = "", entro: Entry = "") -> Response:
    kind, _, name = compito.partition(":")
    titles = listings.titles(visit.db)[Work(kind)] if kind in tuple(Work) else {}
    if name not in titles:
        raise UserError("scegli che cosa assegnare.")
    page, _, number = a.partition("/")
    if page not in ("classi", "persone") or not number.isdecimal() or int(number) > MAX_ID:
        raise UserError("scegli a chi assegnarlo.")
    assignments.assign(
        visit.db,
        Work(kind),
        name,
        class_id=int(number) if page == "classi" else None,
        person_id=int(number) if page == "persone" else None,
        by=visit.person.id,
        due_at=_end_of(entro) if entro else None,
    )
    return visit.redirect(f"/{page}/{int(number)}", f"«{titles[name]}» è assegnato.")


@router.post("/compiti/{assignment_id}/revoca")
def revoke(
    visit: Instructor, assignment_id: Id, classe: Chosen = 0, persona: Chosen = 0
) -> Response:
    assignments.revoke(visit.db, assignment_id)
    return visit.redirect(
        f"/classi/{classe}" if classe else f"/persone/{persona}", "Compito tolto."
    )


def _end_of(day: str) -> datetime:
    try:
        due = date.fromisoformat(day)
    except ValueError:
        due = date.min
    if not date.today() <= due <= date(date.today().year + 10, 12, 31):
        raise UserError("la scadenza è un giorno da oggi in poi, entro dieci anni.")
    return datetime.combine(due, time(23, 59)).astimezone()
