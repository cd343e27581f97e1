"""A person's progress, and the management of people and their accounts."""

from typing import Annotated

from fastapi import APIRouter, Form
from starlette.responses import Response

from addestramento import paths
from addestramento.errors import UserError
from addestramento.files.scratch import scratch_folder
from addestramento.school import exams
from addestramento.school.records import assignments, calls, people, privacy
from addestramento.school.records.people import Duty, Person
from addestramento.school.records.portability import export_person
from addestramento.school.records.statistics import progress
from addestramento.school.reports.progress import progress_section
from addestramento.web import accounts, listings
from addestramento.web.access import Forbidden, Instructor, Member, RequestContext, Staff
from addestramento.web.pages import FormText, PathId, download

Duties = Annotated[list[Duty], Form(default_factory=list)]

router = APIRouter()


@router.get("/persone")
def everyone(context: Staff) -> Response:
    """The list of people, with the form for a new one."""
    return context.page(
        "people.html", everyone=people.everyone(context.db), duties=_may_give(context)
    )


@router.post("/persone")
def add(
    context: Staff,
    ruoli: Duties,
    cognome: FormText = "",
    nome: FormText = "",
    matricola: FormText = "",
) -> Response:
    """Add a person and, in a classroom, show their temporary password once."""
    _check_gives(context, set(ruoli))
    person = people.add(context.db, cognome, nome, code=matricola, duties=ruoli)
    if context.single_user:
        return context.redirect("/persone", f"{person.name} è nell'archivio.")
    return context.page(
        "slips.html", slips=[accounts.issue_password(context.db, person)], back="/persone"
    )


@router.get("/persone/{person_id}")
def person_page(context: Member, person_id: PathId) -> Response:
    """Someone's progress, drills and exams, for themselves or for staff."""
    context.check_sees(person_id)
    db, person = context.db, people.get(context.db, person_id)
    work = assignments.for_person(db, person_id)
    return context.page(
        "person.html",
        person=person,
        plots=progress_section(progress(db, person_id=person_id)),
        drills=[c for c in calls.of_person(db, person_id) if c.sitting_id is None and c.turns],
        sittings=exams.sittings(db, person_id),
        tasks=listings.tasks(db, person_id, work, listings.titles(db)) if work else [],
        manages=_manages(context, person),
        duties=_may_give(context),
    )


@router.post("/persone/{person_id}/dati")
def change(
    context: Staff,
    person_id: PathId,
    ruoli: Duties,
    cognome: FormText = "",
    nome: FormText = "",
    matricola: FormText = "",
) -> Response:
    """Correct the name, staff number and duties of someone whom the user manages."""
    _managed(context, person_id)
    _check_gives(context, set(ruoli))
    people.change(
        context.db, person_id, surname=cognome, first_name=nome, code=matricola, duties=ruoli
    )
    return context.redirect(f"/persone/{person_id}", "Dati salvati.")


@router.post("/persone/{person_id}/password")
def new_password(context: Staff, person_id: PathId) -> Response:
    """Replace a forgotten password with a temporary one, shown once."""
    slip = accounts.issue_password(context.db, _managed(context, person_id))
    return context.page("slips.html", slips=[slip], back=f"/persone/{person_id}")


@router.post("/persone/{person_id}/sospendi")
def disable(context: Staff, person_id: PathId) -> Response:
    """Suspend someone's account, keeping their records."""
    accounts.disable(context.db, _managed(context, person_id))
    return context.redirect(
        f"/persone/{person_id}", "Accesso sospeso: lo riapre una nuova password."
    )


@router.get("/persone/{person_id}/dati.zip")
def export(context: Instructor, person_id: PathId) -> Response:
    """Everything held about a person, as a ZIP."""
    person = _managed(context, person_id)
    with scratch_folder(paths.data_dir(), "dati") as folder:
        path = folder / "dati.zip"
        export_person(context.db, person_id, path)
        return download(path.read_bytes(), f"{person.name}.zip", "application/zip")


@router.post("/persone/{person_id}/cancella-audio")
def erase_audio(context: Instructor, person_id: PathId) -> Response:
    """Erase a person's recordings, keeping their verdicts."""
    count = privacy.erase_audio(context.db, _managed(context, person_id).id)
    return context.redirect(f"/persone/{person_id}", f"Registrazioni cancellate: {count}.")


@router.post("/persone/{person_id}/cancella")
def erase(context: Instructor, person_id: PathId, cognome: FormText = "") -> Response:
    """Erase a person for good, if their surname was typed to confirm it."""
    person = _managed(context, person_id)
    if cognome.strip().casefold() != person.surname.casefold():
        raise UserError("per cancellare una persona scrivi il suo cognome, come conferma.")
    privacy.erase_person(context.db, person_id)
    return context.redirect(
        "/persone",
        "La persona e i suoi dati sono cancellati. Restano nelle copie di sicurezza già fatte.",
    )


def _may_give(context: RequestContext) -> list[Duty]:
    """Whoever sets a password can sign in with it, so only an examiner makes an examiner."""
    taught = [Duty.TRAINEE, Duty.INSTRUCTOR] if context.has_duty(Duty.INSTRUCTOR) else []
    return taught + [Duty.EXAMINER] * context.has_duty(Duty.EXAMINER)


def _check_gives(context: RequestContext, duties: set[Duty]) -> None:
    if not duties <= set(_may_give(context)):
        raise Forbidden(
            "allievi e istruttori li gestisce un istruttore; gli esaminatori, uno di loro."
        )


def _manages(context: RequestContext, person: Person) -> bool:
    return context.oversees(person.id) and person.duties <= set(_may_give(context))


def _managed(context: RequestContext, person_id: int) -> Person:
    person = people.get(context.db, person_id)
    _check_gives(context, set(person.duties))
    if not context.oversees(person_id):
        raise Forbidden("i tuoi dati li gestisce un collega; la password la cambi dal profilo.")
    return person
