"""A person's progress, and the management of people and their accounts."""

import tempfile
from pathlib import Path
from typing import Annotated

from fastapi import APIRouter, Form
from starlette.responses import Response

from addestramento.errors import UserError
from addestramento.school import exams
from addestramento.school.records import assignments, calls, people, privacy
from addestramento.school.records.people import Duty, Person
from addestramento.school.records.portability import export_person
from addestramento.school.records.statistics import progress
from addestramento.school.reports.progress import progress_section
from addestramento.web import accounts, listings
from addestramento.web.access import Forbidden, Instructor, Member, Staff, Visit
from addestramento.web.pages import Entry, Id, download

Duties = Annotated[list[Duty], Form(default_factory=list)]

router = APIRouter()


@router.get("/persone")
def everyone(visit: Staff) -> Response:
    return visit.page("people.html", everyone=people.everyone(visit.db), duties=_may_give(visit))


@router.post("/persone")
def add(
    visit: Staff, ruoli: Duties, cognome: Entry = "", nome: Entry = "", matricola: Entry = ""
) -> Response:
    _check_gives(visit, set(ruoli))
    person = people.add(visit.db, cognome, nome, code=matricola, duties=ruoli)
    if visit.alone:
        return visit.redirect("/persone", f"{person.name} è nell'archivio.")
    return visit.page(
        "slips.html", slips=[accounts.issue_password(visit.db, person)], back="/persone"
    )


@router.get("/persone/{person_id}")
def person_page(visit: Member, person_id: Id) -> Response:
    visit.check_sees(person_id)
    db, person = visit.db, people.get(visit.db, person_id)
    work = assignments.for_person(db, person_id)
    return visit.page(
        "person.html",
        person=person,
        plots=progress_section(progress(db, person_id=person_id)),
        drills=[c for c in calls.of_person(db, person_id) if c.sitting_id is None and c.turns],
        sittings=exams.sittings(db, person_id),
        tasks=listings.tasks(db, person_id, work, listings.titles(db)) if work else [],
        manages=_manages(visit, person),
        duties=_may_give(visit),
    )


@router.post("/persone/{person_id}/dati")
def change(
    visit: Staff,
    person_id: Id,
    ruoli: Duties,
    cognome: Entry = "",
    nome: Entry = "",
    matricola: Entry = "",
) -> Response:
    _managed(visit, person_id)
    _check_gives(visit, set(ruoli))
    people.change(
        visit.db, person_id, surname=cognome, first_name=nome, code=matricola, duties=ruoli
    )
    return visit.redirect(f"/persone/{person_id}", "Dati salvati.")


@router.post("/persone/{person_id}/password")
def new_password(visit: Staff, person_id: Id) -> Response:
    slip = accounts.issue_password(visit.db, _managed(visit, person_id))
    return visit.page("slips.html", slips=[slip], back=f"/persone/{person_id}")


@router.post("/persone/{person_id}/sospendi")
def disable(visit: Staff, person_id: Id) -> Response:
    accounts.disable(visit.db, _managed(visit, person_id))
    return visit.redirect(f"/persone/{person_id}", "Accesso sospeso: lo riapre una nuova password.")


@router.get("/persone/{person_id}/dati.zip")
def export(visit: Instructor, person_id: Id) -> Response:
    person = _managed(visit, person_id)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "dati.zip")
        export_person(visit.db, person_id, path)
        return download(path.read_bytes(), f"{person.name}.zip", "application/zip")


@router.post("/persone/{person_id}/cancella-audio")
def erase_audio(visit: Instructor, person_id: Id) -> Response:
    count = privacy.erase_audio(visit.db, _managed(visit, person_id).id)
    return visit.redirect(f"/persone/{person_id}", f"Registrazioni cancellate: {count}.")


@router.post("/persone/{person_id}/cancella")
def erase(visit: Instructor, person_id: Id, cognome: Entry = "") -> Response:
    person = _managed(visit, person_id)
    if cognome.strip().casefold() != person.surname.casefold():
        raise UserError("per cancellare una persona scrivi il suo cognome, come conferma.")
    privacy.erase_person(visit.db, person_id)
    return visit.redirect("/persone", "La persona e tutti i suoi dati sono stati cancellati.")


def _may_give(visit: Visit) -> list[Duty]:
    """Whoever sets a password can sign in with it, so only an examiner makes an examiner."""
    taught = [Duty.TRAINEE, Duty.INSTRUCTOR] if visit.is_(Duty.INSTRUCTOR) else []
    return taught + [Duty.EXAMINER] * visit.is_(Duty.EXAMINER)


def _check_gives(visit: Visit, duties: set[Duty]) -> None:
    if not duties <= set(_may_give(visit)):
        raise Forbidden(
            "allievi e istruttori li gestisce un istruttore; gli esaminatori, uno di loro."
        )


def _manages(visit: Visit, person: Person) -> bool:
    return visit.oversees(person.id) and person.duties <= set(_may_give(visit))


def _managed(visit: Visit, person_id: int) -> Person:
    person = people.get(visit.db, person_id)
    _check_gives(visit, set(person.duties))
    if not visit.oversees(person_id):
        raise Forbidden("i tuoi dati li gestisce un collega; la password la cambi dal profilo.")
    return person
