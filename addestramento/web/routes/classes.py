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
from addestramento.school.reports.class_grid import class_grid
from addestramento.school.reports.progress import PROGRESS_CSS, progress_section
from addestramento.web import accounts, listings
from addestramento.web.access import Anyone, Instructor, Staff
from addestramento.web.pages import FormId, FormText, PathId, download

# The longest dictation and its read-back fit in this; a call silent for longer has been left.
ACTIVE_FOR = timedelta(minutes=6)
XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"

router = APIRouter()


@router.get("/classi")
def every_class(context: Staff) -> Response:
    """The list of classes, with the form for a new one."""
    return context.page("classes.html", classes=classes.every_class(context.db))


@router.post("/classi")
def create(context: Instructor, nome: FormText = "") -> Response:
    """Make an empty class, which becomes its maker's first page, and open it."""
    group = classes.create(context.db, nome)
    classes.set_home(context.db, context.person.id, group.id)
    return context.redirect(f"/classi/{group.id}")


@router.get("/classi/{class_id}")
def class_page(context: Staff, class_id: PathId) -> Response:
    """A class's members, its assignments and how many have finished each."""
    db = context.db
    group, members = classes.get(db, class_id), classes.members(db, class_id)
    work, named = assignments.for_class(db, class_id), listings.titles(db)
    grid = class_grid(db, class_id, named)
    others = [p for p in people.everyone(db, Duty.TRAINEE) if p not in members]
    return context.page(
        "class.html",
        group=group, members=members, others=others, work=work, named=named, grid=grid,
    )  # fmt: skip


@router.post("/classi/{class_id}/nome")
def rename(context: Instructor, class_id: PathId, nome: FormText = "") -> Response:
    """Change a class's name, unless another has it."""
    classes.rename(context.db, class_id, nome)
    return context.redirect(f"/classi/{class_id}", "Nome salvato.")


@router.post("/classi/{class_id}/elimina")
def remove(context: Instructor, class_id: PathId) -> Response:
    """Delete a class. Its trainees and their results stay."""
    classes.remove(context.db, class_id)
    return context.redirect("/classi", "Classe eliminata. Gli allievi e i loro risultati restano.")


@router.post("/classi/{class_id}/allievi")
def enrol(
    context: Instructor,
    class_id: PathId,
    persona: FormId = 0,
    cognome: FormText = "",
    nome: FormText = "",
    matricola: FormText = "",
) -> Response:
    """Add `persona` to the class, or else a new trainee with the given name."""
    classes.get(context.db, class_id)
    person_id = persona or people.add(context.db, cognome, nome, code=matricola).id
    classes.enrol(context.db, class_id, person_id)
    name = context.named(people.get(context.db, person_id))
    return context.redirect(f"/classi/{class_id}", f"{name} è nella classe.")


@router.post("/classi/{class_id}/ritiro")
def withdraw(context: Instructor, class_id: PathId, persona: FormId) -> Response:
    """Take a trainee out of the class, and leave them in the archive."""
    classes.withdraw(context.db, class_id, persona)
    return context.redirect(f"/classi/{class_id}")


@router.post("/classi/{class_id}/elenco")
def roster(context: Instructor, class_id: PathId, file: UploadFile) -> Response:
    """Enrol everyone in an uploaded class list."""
    group = classes.get(context.db, class_id)
    done = import_content(context.db, file.file.read(), file.filename or "elenco", group.name)
    added = classes.get(context.db, class_id).size - group.size
    notice = f"Elenco letto. Nuovi nella classe: {added}. {done.account.summary()}"
    return context.redirect(f"/classi/{class_id}", notice.strip())


@router.post("/classi/{class_id}/accessi")
def issue_passwords(context: Instructor, class_id: PathId) -> Response:
    """Give an account to each member who has none, and show the slips to hand out."""
    members = classes.members(context.db, class_id)
    waiting = [p for p in members if not p.username and Duty.EXAMINER not in p.duties]
    if not waiting:
        raise UserError("tutti gli allievi della classe hanno già un accesso.")
    issued = [accounts.issue_password(context.db, person) for person in waiting]
    return context.page("slips.html", slips=issued, back=f"/classi/{class_id}")


@router.get("/classi/{class_id}/diretta")
def room(context: Staff, class_id: PathId) -> Response:
    """The live view: each trainee's latest call."""
    group, seats = classes.get(context.db, class_id), calls.latest_calls(context.db, class_id)
    return context.page("room.html", group=group, seats=seats, since=now() - ACTIVE_FOR)


@router.get("/classi/{class_id}/progressi")
def class_progress(context: Staff, class_id: PathId) -> Response:
    """The plots of the whole class's results."""
    group = classes.get(context.db, class_id)
    plots = progress_section(progress(context.db, class_id=class_id))
    return context.page("class_progress.html", group=group, plots=plots)


@router.get("/classi/{class_id}/risultati.{kind}")
def results(context: Staff, class_id: PathId, kind: Literal["csv", "xlsx"]) -> Response:
    """The results as a download: every sheet in xlsx, the first alone in CSV."""
    name = f"{classes.get(context.db, class_id).name}.{kind}"
    sheets = export.results(context.db, class_id=class_id)
    if kind == "csv":
        return download(export.to_csv(sheets[0]), name, "text/csv")
    return download(export.to_xlsx(sheets), name, XLSX)


@router.get("/progressi.css")
def progress_styles(context: Anyone) -> Response:
    """The plots' styles as a file, since the pages allow no inline style."""
    return Response(str(PROGRESS_CSS), media_type="text/css")
