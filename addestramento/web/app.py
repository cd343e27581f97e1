"""The application: its routes, its housekeeping, and how a refusal reaches the user."""

import asyncio
import logging
import mimetypes
import threading
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress
from datetime import date
from pathlib import Path
from urllib.parse import urlsplit

from fastapi import FastAPI, Request
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException
from starlette.responses import JSONResponse, Response
from starlette.staticfiles import StaticFiles

from addestramento.errors import UserError
from addestramento.school.centre import upkeep
from addestramento.school.lessons import load_lessons
from addestramento.school.records import privacy
from addestramento.school.records.database import Database
from addestramento.school.records.errors import Conflict, NotFound, StorageError
from addestramento.web import listings
from addestramento.web.access import (
    ChangePasswordFirst,
    Forbidden,
    RequestContext,
    SignInFirst,
    anonymous,
)
from addestramento.web.accounts import TooManyAttempts
from addestramento.web.guard import Guard
from addestramento.web.line.seats import Seats
from addestramento.web.pages import sentence
from addestramento.web.remedies import UNFORESEEN
from addestramento.web.routes import (
    assignments,
    authentication,
    building,
    calls,
    centre,
    classes,
    comments,
    exam_briefing,
    exams,
    grid,
    headset,
    help,
    home,
    lessons,
    people,
    quick_drills,
    results,
    review,
    scenarios,
    verification,
)  # fmt: skip
from addestramento.web.settings import Settings
from addestramento.web.shared_recogniser import SharedRecogniser
from addestramento.web.state import ServerState

RETENTION_EVERY_S = 24 * 3600
# How often to see whether today's backup is still to be made.
BACKUP_CHECK_EVERY_S = 3600
_ROUTES = (
    headset, lessons, quick_drills, help,
    # Before `exams`, which would take /esami/nuovo for a sitting's number.
    building, grid, exam_briefing, centre, verification, comments,
    authentication, home, calls, results, exams, review, scenarios, classes, assignments, people,
)  # fmt: skip
_STATUS: dict[type[Exception], int] = {
    SignInFirst: 401,
    ChangePasswordFirst: 403,
    Forbidden: 403,
    NotFound: 404,
    Conflict: 409,
    TooManyAttempts: 429,
    StorageError: 503,
}
_log = logging.getLogger(__name__)


def create_app(settings: Settings, db: Database) -> FastAPI:
    """One process's application. The recogniser begins to load when it starts."""
    # Windows' registry may call .js plain text, and browsers then refuse it as a module.
    mimetypes.add_type("text/javascript", ".js")
    mimetypes.add_type("text/css", ".css")
    app = FastAPI(
        openapi_url=None,
        lifespan=_lifespan,
        redirect_slashes=False,
        # Or a variable set for other programs would have requests exported to a collector.
        telemetry={"auto_configure": False},
    )
    app.state.station = ServerState(settings, db, SharedRecogniser(settings), Seats(settings.seats))
    for module in _ROUTES:
        app.include_router(module.router)
    app.mount("/static", StaticFiles(directory=Path(__file__).with_name("static")))
    app.add_middleware(Guard, settings=settings)
    for kind in (UserError, HTTPException, RequestValidationError, Exception):
        app.exception_handler(kind)(_error_response)
    return app


@asynccontextmanager
async def _lifespan(app: FastAPI) -> AsyncIterator[None]:
    station: ServerState = app.state.station
    station.engine.load()
    threading.Thread(target=_read_library, args=(station.db,), daemon=True).start()
    retention = asyncio.create_task(_erase_old_audio(station.db))
    backups = asyncio.create_task(_back_up_daily(station.db))
    yield
    retention.cancel()
    backups.cancel()
    station.engine.close()


def _read_library(db: Database) -> None:
    """Fill the caches, so that the first page of the day does not wait for them."""
    with suppress(UserError):  # the page that needs a faulty file reports it
        load_lessons()
        listings.titles(db)


async def _erase_old_audio(db: Database) -> None:
    while True:
        try:
            await asyncio.to_thread(privacy.apply_retention, db)
        except UserError as error:
            _log.warning("avviso: %s", error)
        await asyncio.sleep(RETENTION_EVERY_S)


async def _back_up_daily(db: Database) -> None:
    while True:
        try:
            await asyncio.to_thread(upkeep.back_up_if_due, db, date.today())
        except UserError as error:
            _log.warning("avviso: la copia automatica non è riuscita: %s", error)
        await asyncio.sleep(BACKUP_CHECK_EVERY_S)


def _error_response(request: Request, error: Exception) -> Response:
    context: RequestContext = getattr(request.state, "context", None) or anonymous(request)
    status, text = _explain(error)
    if request.headers.get("accept") == "application/json":
        return JSONResponse({"errore": text}, status)
    if isinstance(error, SignInFirst | ChangePasswordFirst):
        return context.redirect("/accesso" if status == 401 else "/profilo")
    came_from = urlsplit(request.headers.get("referer", "").replace("[", "").replace("]", ""))
    # A mistake in a form is shown on the form's own page.
    is_form_error = request.method == "POST" and status in (400, 409)
    stays_on_this_site = came_from.path[1:2] not in "/\\"
    if is_form_error and stays_on_this_site:
        return context.redirect(f"{came_from.path}?{came_from.query}".rstrip("?"), text, good=False)
    if isinstance(error, StorageError):
        context = anonymous(request)  # the page must not need the archive that has just failed
    return context.page("error.html", status, text=text, code=status)


def _explain(error: Exception) -> tuple[int, str]:
    if isinstance(error, UserError):
        statuses = (status for kind, status in _STATUS.items() if isinstance(error, kind))
        return next(statuses, 400), sentence(error)
    if isinstance(error, RequestValidationError):
        return 400, "Un dato manca, è troppo lungo o non è valido: controlla e riprova."
    if isinstance(error, HTTPException):
        missing = error.status_code in (404, 405)
        return error.status_code, f"Questa pagina non {'esiste' if missing else 'è disponibile'}."
    return 500, UNFORESEEN
