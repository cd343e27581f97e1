"""Building an exam or a course from the library.

The page is one form that carries the whole YAML text, so the server keeps no draft. Every button
sends the form, and gets it back with its change made.
"""

from dataclasses import dataclass, field
from random import Random
from typing import Annotated

from fastapi import APIRouter, Depends, Request, UploadFile
from starlette.datastructures import FormData
from starlette.responses import Response

from addestramento.errors import UserError
from addestramento.files.text import decode, tidy
from addestramento.school.lessons import load_lessons
from addestramento.school.records import documents
from addestramento.web import listings
from addestramento.web.access import Instructor, RequestContext
from addestramento.web.editor.builders import Builder, CourseBuilder, ExamBuilder
from addestramento.web.editor.outline import Outline
from addestramento.web.pages import FormText, QueryText, address, download, uploaded
from addestramento.web.routes.scenarios import MAX_DRAFT_CHARACTERS, free_name

router = APIRouter()


@dataclass(slots=True)
class Page:
    """What the form carries from one request to the next."""

    outline: Outline
    name: str = ""  # empty until it has been saved
    revision: int = 0
    search: str = ""
    ticked: list[str] = field(default_factory=list)


async def _form(request: Request) -> FormData:
    return await request.form()


SentForm = Annotated[FormData, Depends(_form)]


def _add_routes(kind: type[Builder]) -> None:
    @router.get(f"{kind.path}/nuovo")
    def new(context: Instructor) -> Response:
        """An empty one."""
        return _show(context, kind(context.db), Page(kind.outline(kind.blank)))

    @router.get(f"{kind.path}/modifica")
    def edit(context: Instructor, nome: QueryText) -> Response:
        """One from the archive or the library."""
        builder = kind(context.db)
        name = documents.full_name(nome, builder.names(), f"il file di questo {kind.kind}")
        text, revision = builder.open(name)
        return _show(context, builder, Page(kind.outline(text), name, revision))

    @router.post(f"{kind.path}/apri")
    def upload(context: Instructor, file: UploadFile) -> Response:
        """One from a file. Nothing is stored until it is saved."""
        text = decode(uploaded(file, MAX_DRAFT_CHARACTERS), file.filename or "il file")
        return _show(context, kind(context.db), Page(kind.outline(text)))

    @router.post(f"{kind.path}/nuovo")
    def change(context: Instructor, form: SentForm) -> Response:
        """Take the controls' values, and do what the pressed button asks."""
        return _change(context, kind(context.db), form)

    @router.post(f"{kind.path}/elimina")
    def remove(context: Instructor, nome: FormText) -> Response:
        """Delete the archive's copy. The library's, if there is one, applies again."""
        documents.remove(context.db, kind.kind, nome)
        return context.redirect("/scenari", "Eliminato. I risultati già ottenuti restano.")


_add_routes(ExamBuilder)
_add_routes(CourseBuilder)


def _change(context: RequestContext, builder: Builder, form: FormData) -> Response:
    sent = {key: tidy(value) for key, value in form.items() if isinstance(value, str)}
    if sum(map(len, sent.values())) > 2 * MAX_DRAFT_CHARACTERS:
        raise UserError(f"il testo supera i {MAX_DRAFT_CHARACTERS // 1000} mila caratteri.")
    page = Page(
        builder.outline(sent.get("testo") or builder.blank),
        sent.get("nome", ""),
        _number(sent.get("revisione", "0")),
        sent.get("cerca", ""),
        list(dict.fromkeys(value for value in form.getlist("scelti") if isinstance(value, str))),
    )
    if page.outline.size > page.outline.max_items:
        raise UserError(f"le {page.outline.list_key} sono al massimo {page.outline.max_items}.")
    action, *places = sent.get("azione", "").split(":")
    try:
        page.outline.apply(sent)
        if action in ("salva", "assegna", "copia"):
            return _save(context, builder, page, action)
        if action == "scarica":
            name = f"{page.name or free_name(page.outline.title, [], builder.kind)}.yaml"
            return download(page.outline.text.encode(), name, "application/yaml")
        _edit(page, action, [_number(place) for place in places])
    except UserError as error:
        return _show(context, builder, page, refusal=error)
    return _show(context, builder, page, preview=action == "anteprima")


def _edit(page: Page, action: str, places: list[int]) -> None:
    outline = page.outline
    if places and places[0] >= outline.size:
        raise UserError("questa voce non c'è più.")
    match action, places:
        case "su", [at]:
            outline.move(at, -1)
        case "giu", [at]:
            outline.move(at, 1)
        case "togli", [at]:
            outline.remove(at)
        case "togli", [at, position]:
            outline.remove_name(at, position)
        case "ciascuno", []:
            for scenario in _take_ticked(page)[0]:
                outline.add_item([scenario], [])
        case "gruppo", []:
            outline.add_item(*_take_ticked(page))
        case "aggiungi", [at]:
            outline.add_to(at, *_take_ticked(page))


def _take_ticked(page: Page) -> tuple[list[str], list[str]]:
    """The ticked scenarios and lessons, which are then no longer ticked."""
    if not page.ticked:
        raise UserError("prima spunta qualcosa nella biblioteca.")
    pairs = [value.partition(":")[::2] for value in page.ticked]
    page.ticked = []
    return (
        [name for kind, name in pairs if kind == "scenario"],
        [name for kind, name in pairs if kind == "lezione"],
    )


def _save(context: RequestContext, builder: Builder, page: Page, action: str) -> Response:
    if not page.outline.title:
        raise UserError("manca il titolo.")
    name, revision = page.name, page.revision
    if action == "copia" or not name:
        name, revision = free_name(page.outline.title, builder.names(), builder.kind), 0
    builder.save(name, page.outline, context.person.id, revision)
    saved = f"«{page.outline.title}» è salvato."
    if action == "assegna":
        return context.redirect(address("/compiti", **{builder.kind.value: name}), saved)
    return context.redirect(address(f"{builder.path}/modifica", nome=name), saved)


def _show(
    context: RequestContext,
    builder: Builder,
    page: Page,
    *,
    refusal: UserError | None = None,
    preview: bool = False,
) -> Response:
    try:
        report, problem = builder.report(page.outline, Random() if preview else None), None
    except UserError as error:
        report, problem = None, error
    scenarios = listings.scenarios(context.db)

    def listing_of(written: str) -> listings.Listing | None:
        try:
            return scenarios[documents.full_name(written, scenarios)]
        except UserError:
            return None

    return context.page(
        f"build_{builder.kind.name.lower()}.html",
        400 if refusal else 200,
        builder=builder,
        page=page,
        controls=page.outline.controls(),
        scenarios=scenarios.values(),
        listing_of=listing_of,
        lessons=load_lessons(),
        report=report,
        problem=problem,
        refusal=refusal,
    )


def _number(text: str) -> int:
    if not text.isdecimal() or len(text) > 9:
        raise UserError("la pagina è arrivata incompleta: ricaricala e riprova.")
    return int(text)
