"""Classes: who is in them, the live view of the room, plots and exports."""

from datetime import timedelta
from typing import Literal

from fastapi import APIRouter, UploadFile
from starlette.responses import Response

from addestramento.errors import UserError
from addestramento.school.records import assignments, calls, classes, people
from addestramento.school.records.database import now
from addestramento.school.records.people import Duty
from addestramento.school.records.roster import import_content
from addestramento.school.records.statistics import progress
from addestramento.school.reports import export
from addestramento.school.reports.progress import PROGRESS_CSS, progress_section
from addestramento.web import accounts, listings
from addestramento.web.access import Anyone, Instructor, Staff
from addestramento.web.pages import Chosen, Entry, Id, download

# The longest dictation and its read-back fit in this; a call silent for longer has been left.
ACTIVE_FOR = timedelta(minutes=6)
XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"

router = APIRouter()


@router.get("/classi")
def every_class(visit: Staff) -> Response:
    return visit.page("classes.html", classes=classes.every_class(visit.db))


@router.post("/classi")
def create(visit: Instructor, nome: Entry = "") -> Response:
    return visit.redirect(f"/classi/{classes.create(visit.db, nome).id}")


@router.get("/classi/{class_id}")
def class_page(visit: Staff, class_id: Id) -> Response:
    db = visit.db
    group, members = classes.get(db, class_id), classes.members(db, class_id)
    work, named = assignments.for_class(db, class_id), listings.titles(db)
    tasks = (
        [task for m in members for task in listings.tasks(db, m.id, work, named)] if work else []
    )
    finished = [task.assignment.id for task in tasks if task.done == task.total]
    others = [p for p in people.everyone(db, Duty.TRAINEE) if p not in members]
    return visit.page(
        "class.html",
        group=group, members=members, others=others, work=work, named=named, finished=finished,
    )  # fmt: skip


@router.post("/classi/{class_id}/nome")
def rename(visit: Instructor, class_id: Id, nome: Entry = "") -> Response:
    classes.rename(visit.db, class_id, nome)
    return visit.redirect(f"/classi/{class_id}", "Nome salvato.")


@router.post("/classi/{class_id}/elimina")
def remove(visit: Instructor, class_id: Id) -> Response:
    classes.remove(visit.db, class_id)
    return visit.redirect("/classi", "Classe eliminata. Gli allievi e i loro risultati restano.")


@router.post("/classi/{class_id}/allievi")
def enrol(
    visit: Instructor,
    class_id: Id,
    persona: Chosen = 0,
    cognome: Entry = "",
    nome: Entry = "",
    matricola: Entry = "",
) -> Response:
    classes.get(visit.db, class_id)
    person_id = persona or people.add(visit.db, cognome, nome, code=matricola).id
    classes.enrol(visit.db, class_id, person_id)
    name = people.get(visit.db, person_id).name
    return visit.redirect(f"/classi/{class_id}", f"{name} è nella classe.")


@router.post("/classi/{class_id}/ritiro")
def withdraw(visit: Instructor, class_id: Id, persona: Chosen) -> Response:
    classes.withdraw(visit.db, class_id, persona)
    return visit.redirect(f"/classi/{class_id}")


@router.post("/classi/{class_id}/elenco")
def roster(visit: Instructor, class_id: Id, file: UploadFile) -> Response:
    group = classes.get(visit.db, class_id)
    import_content(visit.db, file.file.read(), file.filename or "elenco", group.name)
    added = classes.get(visit.db, class_id).size - group.size
    return visit.redirect(f"/classi/{class_id}", f"Elenco letto. Nuovi nella classe: {added}.")


@router.post("/classi/{class_id}/accessi")
def slips(visit: Instructor, class_id: Id) -> Response:
    members = classes.members(visit.db, class_id)
    waiting = [p for p in members if not p.username and Duty.EXAMINER not in p.duties]
    if not waiting:
        raise UserError("tutti gli allievi della classe hanno già un accesso.")
    issued = [accounts.issue_password(visit.db, person) for person in waiting]
    return visit.page("slips.html", slips=issued, back=f"/classi/{class_id}")


@router.get("/classi/{class_id}/diretta")
def room(visit: Staff, class_id: Id) -> Response:
    group, seats = classes.get(visit.db, class_id), calls.room(visit.db, class_id)
    return visit.page("room.html", group=group, seats=seats, since=now() - ACTIVE_FOR)


@router.get("/classi/{class_id}/progressi")
def class_progress(visit: Staff, class_id: Id) -> Response:
    group = classes.get(visit.db, class_id)
    plots = progress_section(progress(visit.db, class_id=class_id))
    return visit.page("class_progress.html", group=group, plots=plots)


@router.get("/classi/{class_id}/risultati.{kind}")
def results(visit: Staff, class_id: Id, kind: Literal["csv", "xlsx"]) -> Response:
    name = f"{classes.get(visit.db, class_id).name}.{kind}"
    sheets = export.results(visit.db, class_id=class_id)
    if kind == "csv":
        return download(export.to_csv(sheets[0]), name, "text/csv")
    return download(export.to_xlsx(sheets), name, XLSX)


@router.get("/progressi.css")
def progress_styles(visit: Anyone) -> Response:
    return Response(str(PROGRESS_CSS), media_type="text/css")
