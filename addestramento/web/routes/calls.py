"""Starting a drill, the page of a call, and its line."""

from dataclasses import replace

from fastapi import APIRouter, WebSocket
from starlette.concurrency import run_in_threadpool
from starlette.responses import HTMLResponse, Response

from addestramento.call.dialogue import CallOptions
from addestramento.call.dialogue.identity.misdirection import whereabouts
from addestramento.errors import UserError, quoted
from addestramento.judge.transcript import MAX_TYPED_CHARACTERS
from addestramento.paperwork import library
from addestramento.paperwork.dispatch import Dispatch, blank_dispatch, draw
from addestramento.paperwork.forms.model import Form
from addestramento.paperwork.layout import Sheet, lay_out, lay_out_form
from addestramento.paperwork.scenario import Role
from addestramento.school import exams
from addestramento.school.lessons import Step, load_lessons
from addestramento.school.records import calls, documents
from addestramento.school.records.database import now
from addestramento.school.records.errors import NotFound
from addestramento.school.records.live import is_spent, start_call
from addestramento.school.reports import facsimile
from addestramento.web import listings
from addestramento.web.access import Member, RequestContext, authorise, identify
from addestramento.web.drills import (
    close_open_drill,
    find_lesson,
    new_seed,
    own_drill,
    start_lesson_call,
)
from addestramento.web.line.connection import CallConnection, page_after
from addestramento.web.pages import FormFlag, FormText, PathId, QueryText
from addestramento.web.routes.help import coaching

# The printed form is one self-contained page: it has its own styles, and no script.
_PRINT_POLICY = "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'"

router = APIRouter()


@router.post("/chiamate")
def start(
    context: Member, scenario: FormText, ruolo: FormText = "", guidata: FormFlag = False
) -> Response:
    """Start a drill on a scenario."""
    if not listings.may_drill(context, scenario):
        raise NotFound(f"lo scenario {quoted(scenario)} non esiste.")
    role = Role(ruolo) if ruolo in tuple(Role) else None
    return _begin(context, scenario, CallOptions(beginner=guidata, role=role), new_seed(), 0)


@router.post("/chiamate/{call_id}/ripeti")
def again(context: Member, call_id: PathId, parte: FormText = "") -> Response:
    """Repeat a drill, or one part of it, with fresh values so that memory does not help."""
    record = own_drill(context, call_id)
    call, options, seed = record.call, record.options, new_seed()
    if call.lesson and not parte:
        step = Step(call.lesson_step or Step.UNAIDED)
        return start_lesson_call(context, find_lesson(call.lesson), step)
    if not parte:
        return _begin(context, call.scenario, replace(options, parts=None), seed, call.index)
    if parte not in (part.id for part in record.dispatch.dictated):
        raise UserError("questa parte non era tra quelle dettate.")
    try:
        dispatch = _drawn_again(context, call, seed)
    except (UserError, IndexError):
        dispatch, seed = record.dispatch, call.seed
    if dispatch.form_id != call.form_id or parte not in (part.id for part in dispatch.dictated):
        dispatch, seed = record.dispatch, call.seed
    options = replace(options, seed=new_seed(), parts=(parte,), identification=False)
    close_open_drill(context)
    live = start_call(
        context.db, call.person_id, dispatch, options,
        scenario=call.scenario, seed=seed, index=call.index, lesson=call.lesson,
    )  # fmt: skip
    return context.redirect(f"/chiamate/{live.id}")


@router.post("/chiamate/{call_id}/seguente")
def next_of_story(context: Member, call_id: PathId) -> Response:
    """Start the scenario's next dispatch, with the same train and stations."""
    record = own_drill(context, call_id)
    call = record.call
    return _begin(
        context, call.scenario, replace(record.options, parts=None), call.seed, call.index + 1
    )


@router.post("/chiamate/{call_id}/interrompi")
def interrupt(context: Member, call_id: PathId) -> Response:
    """Close a drill where it stands."""
    record = own_drill(context, call_id)
    calls.interrupt(context.db, call_id)
    return context.redirect(page_after(record.call) if record.result else "/")


@router.get("/chiamate/{call_id}")
def call_page(context: Member, call_id: PathId) -> Response:
    """A receiver's page is made from the form: of the dispatch it gets only who is speaking."""
    record = context.own_call(call_id)
    call, dispatch = record.call, record.dispatch
    if is_spent(context.db, call):
        return context.redirect(page_after(call))
    sitting = exams.get_sitting(context.db, call.sitting_id) if call.sitting_id else None
    receives = call.role is Role.RECEIVER
    form = library.load_catalog().form(call.form_id)
    shown = not (sitting and receives)
    drilled = [dispatch.part(part).name for part in record.options.parts or ()]
    return context.page(
        "call.html",
        call_id=call.id,
        form=form,
        coaching=None if sitting else coaching(record),
        layout=_form_to_fill(record, form) if receives else lay_out(dispatch),
        receives=receives,
        written=record.written,
        you=dispatch.receiver if receives else dispatch.transmitter,
        own_number=dispatch.values["numero_ricevente"]
        if receives and dispatch.confirmation
        else "",
        whereabouts=whereabouts(dispatch) if receives and dispatch.confirmation else "",
        title=sitting.rules.title if sitting else dispatch.title,
        briefing=dispatch.briefing if shown else "",
        drilled=drilled,
        max_typed=MAX_TYPED_CHARACTERS,
        resumed=call.turns > 0,
        sitting=sitting,
        position=call.position,
        seconds_left=(call.deadline - now()).total_seconds() if call.deadline else None,
    )


@router.websocket("/chiamate/{call_id}/linea")
async def line(socket: WebSocket, call_id: PathId) -> None:
    """The socket on which the call is held."""

    def enter() -> calls.StoredCall:
        context = authorise(identify(socket))
        call = calls.get(context.db, call_id)
        context.check_owns(call.person_id)
        return call

    try:
        call = await run_in_threadpool(enter)
    except UserError:
        await socket.close()
        return
    await socket.accept()
    await CallConnection(socket.app.state.station, socket, enter).run(call)


@router.get("/modulo")
def printable(context: Member, nome: QueryText) -> Response:
    """An empty form, for a trainee who writes on paper."""
    catalog = library.load_catalog()
    form = catalog.form(nome)
    page = facsimile.page([blank_dispatch(form, catalog.lexicon)], f"Modulo {form.id}")
    return HTMLResponse(page, headers={"content-security-policy": _PRINT_POLICY})


def _drawn_again(context: RequestContext, call: calls.StoredCall, seed: int) -> Dispatch:
    if call.lesson:
        return find_lesson(call.lesson).dispatch(seed)
    return draw(documents.load_scenario(context.db, call.scenario), seed)[call.index]


def _form_to_fill(record: calls.CallRecord, form: Form) -> Sheet:
    """The empty form. A lesson may cut it down to the lines that it teaches."""
    # An emergency is taken down on the warm-up's sheet, under a title of its own.
    sheet = lay_out_form(replace(form, title=record.dispatch.form_title))
    lesson = load_lessons().get(record.call.lesson or "")
    if lesson is None:
        return sheet
    return sheet.cut_to(lesson.parts, confirmed=bool(record.dispatch.confirmation))


def _begin(
    context: RequestContext, name: str, options: CallOptions, seed: int, index: int
) -> Response:
    scenario = documents.load_scenario(context.db, name)
    story = draw(scenario, seed)
    if index >= len(story):
        raise UserError("questo scenario non ha altri dispacci.")
    close_open_drill(context)
    options = replace(
        options, seed=new_seed(), identification=True, shows_name=True, shows_number=True
    )
    live = start_call(
        context.db, context.person.id, story[index], options,
        scenario=scenario.name, seed=seed, index=index,
    )  # fmt: skip
    return context.redirect(f"/chiamate/{live.id}")
