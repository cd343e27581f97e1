"""The library and the editor of scenarios, and the text of exams."""

import re
from typing import Annotated

from fastapi import APIRouter, Form, UploadFile
from pydantic import BaseModel, Field
from starlette.responses import Response

from addestramento.authoring.starter import starter
from addestramento.errors import UserError
from addestramento.files.text import decode, read_text, tidy
from addestramento.italian.phonemes import fold
from addestramento.paperwork import library
from addestramento.paperwork.scenario.drawing import MAX_VALUE_CHARACTERS
from addestramento.school import exams
from addestramento.school.exams.loading import exam_files
from addestramento.school.records import documents
from addestramento.school.records.assignments import Work
from addestramento.speech.audio import encode
from addestramento.web import listings
from addestramento.web.access import Instructor, RequestContext
from addestramento.web.editor import preview
from addestramento.web.editor.draft import Draft
from addestramento.web.pages import MAX_ID, MAX_LINE, FormId, FormText, QueryText, address, render

# A story of twenty dispatches, with comments, is some 20 kB.
MAX_DRAFT_CHARACTERS = 100_000
MAX_CHANGES = 50
MAX_NAME = 60

ControlText = Annotated[str, Field(max_length=MAX_VALUE_CHARACTERS)]

router = APIRouter()


class DraftRequest(BaseModel):
    """What the editor always sends: its whole text, since the server keeps no draft."""

    text: str = Field(max_length=MAX_DRAFT_CHARACTERS)
    dispatch: int = Field(0, ge=0, le=100)

    def draft(self) -> Draft:
        return Draft(tidy(self.text), library.load_catalog(), self.dispatch)


class EditRequest(DraftRequest):
    """A draft, and the controls that have changed since it was last sent."""

    changes: list[tuple[Annotated[str, Field(max_length=MAX_LINE)], bool | ControlText]] = Field(
        [], max_length=MAX_CHANGES
    )


class ListenRequest(DraftRequest):
    """A draft to dictate, or only `words` to pronounce."""

    words: str | None = Field(None, max_length=MAX_LINE)


class SaveRequest(DraftRequest):
    """A draft to store. With no `name`, one is made from its title."""

    name: str = Field("", max_length=MAX_LINE)
    revision: int = Field(0, ge=0, le=MAX_ID)


@router.get("/scenari")
def library_page(context: Instructor) -> Response:
    """Every scenario and exam, to open, copy or assign."""
    return context.page(
        "scenarios.html",
        listed=listings.scenarios(context.db).values(),
        forms=library.load_catalog().forms.values(),
        exams=listings.exam_titles(context.db),
        courses=listings.course_titles(context.db),
        saved_here={kind: [d.name for d in documents.stored(context.db, kind)] for kind in Work},
    )


@router.get("/scenari/nuovo")
def new(context: Instructor, modulo: QueryText, esempio: bool = False) -> Response:
    """Open the editor on an empty form, or with `esempio` on a commented starter."""
    catalog = library.load_catalog()
    form = catalog.form(modulo)
    if esempio:
        return _editor(context, starter(catalog, form.id), "", 0)
    return _editor(context, Draft("titolo:\n", catalog).set("modulo", form.id).text, "", 0)


@router.get("/scenari/modifica")
def edit(context: Instructor, nome: QueryText, copia: bool = False) -> Response:
    """A library scenario opens as a copy, so the courses stay as they were shipped."""
    own = None if copia else documents.get(context.db, Work.SCENARIO, nome)
    if own:
        return _editor(context, own.text, own.name, own.revision)
    return _editor(context, documents.scenario_text(context.db, nome), "", 0)


@router.post("/scenari/apri")
def upload(context: Instructor, file: UploadFile) -> Response:
    """Open the editor on a YAML file. Nothing is stored until it is saved."""
    text = decode(file.file.read(4 * MAX_DRAFT_CHARACTERS), file.filename or "file")
    if len(text) > MAX_DRAFT_CHARACTERS:
        raise UserError(f"il file supera i {MAX_DRAFT_CHARACTERS // 1000} mila caratteri.")
    return _editor(context, text, "", 0)


@router.post("/scenari/bozza")
def change(context: Instructor, edit: EditRequest) -> dict[str, object]:
    """Apply changed controls to the text, and return it with the page's new fragments."""
    draft, refusals = edit.draft(), []
    for field, value in edit.changes:
        try:
            draft = draft.numbered().set(field, value)
        except UserError as error:
            refusals.append(error)
    return {
        "text": draft.text,
        "refused": bool(refusals),
        "report": render("editor_report.html", **preview.report(draft, refusals)),
        "controls": render("editor_controls.html", **preview.controls(draft)),
    }


@router.post("/scenari/ascolto")
def listen(context: Instructor, asked: ListenRequest) -> Response:
    """The draft's dictation, or one pronunciation, as WAV."""
    voice = context.station.settings.voice
    if asked.words is None:
        samples = preview.dictation(asked.draft(), voice)
    else:
        samples = preview.pronunciation(asked.words, voice)
    return Response(encode(samples, "wav"), media_type="audio/wav")


@router.post("/scenari/salva")
def save(context: Instructor, saving: SaveRequest) -> dict[str, object]:
    """Store a valid draft, unless someone else has saved over its revision."""
    draft = saving.draft()
    preview.checked(draft)
    name = saving.name or free_name(
        draft.shown("@titolo").text, documents.scenario_names(context.db)
    )
    saved = documents.save_scenario(
        context.db, name, draft.text, author_id=context.person.id, revision=saving.revision
    )
    url = address("/scenari/modifica", nome=saved.name)
    return {"name": saved.name, "revision": saved.revision, "url": url}


@router.post("/scenari/elimina")
def remove(context: Instructor, nome: FormText) -> Response:
    """Delete one of the centre's own scenarios."""
    documents.remove(context.db, Work.SCENARIO, nome)
    return context.redirect("/scenari", "Scenario eliminato. Le chiamate già fatte restano.")


@router.get("/scenari/esame")
def exam_text(context: Instructor, nome: QueryText) -> Response:
    """An exam's YAML, to edit as text."""
    nome = documents.full_name(nome, exams.exam_names(context.db), "l'esame")
    own = documents.get(context.db, Work.EXAM, nome)
    text = own.text if own else read_text(exam_files()[nome])
    return _exam_page(context, nome, text, own.revision if own else 0, nome, None)


@router.post("/scenari/esame")
def save_exam(
    context: Instructor,
    nome: FormText,
    testo: Annotated[str, Form(max_length=MAX_DRAFT_CHARACTERS)],
    aperto: FormText = "",
    revisione: FormId = 0,
) -> Response:
    """Store an exam's YAML, or show it again with its error. A new name makes a copy."""
    revision = revisione if nome == aperto else 0
    try:
        exams.save_exam(
            context.db, nome, tidy(testo), author_id=context.person.id, revision=revision
        )
    except UserError as error:
        return _exam_page(context, nome, testo, revisione, aperto, error)
    return context.redirect(address("/scenari/esame", nome=nome), "Esame salvato.")


def _exam_page(
    context: RequestContext,
    name: str,
    text: str,
    revision: int,
    opened: str,
    error: UserError | None,
) -> Response:
    known = listings.scenarios(context.db).values()
    return context.page(
        "exam_text.html", 400 if error else 200,
        name=name, text=text, revision=revision, opened=opened, error=error, listed=known,
    )  # fmt: skip


def _editor(context: RequestContext, text: str, name: str, revision: int) -> Response:
    draft = Draft(text, library.load_catalog())
    return context.page(
        "editor.html", text=text, name=name, revision=revision,
        **preview.controls(draft), **preview.report(draft, []),
    )  # fmt: skip


def free_name(title: str, taken: list[str], otherwise: str = "") -> str:
    """A name made from a title, or from `otherwise` if that has no Latin letter or digit."""
    stem = "-".join(re.findall("[a-z0-9]+", fold(title)))[:MAX_NAME].strip("-") or otherwise
    if not stem:
        raise UserError("dai un titolo allo scenario.")
    names = (stem if number == 1 else f"{stem}-{number}" for number in range(1, len(taken) + 2))
    # A short name must not shadow the library scenario that ends with it.
    ends = {name.rpartition("/")[2] for name in taken}
    return next(name for name in names if name not in ends)
