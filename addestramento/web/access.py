"""Who is asking and what they may see. Every route takes one of the visitors defined at the end."""

import secrets
from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated

from fastapi import Depends, Request
from starlette.concurrency import run_in_threadpool
from starlette.requests import HTTPConnection
from starlette.responses import HTMLResponse, RedirectResponse, Response

from addestramento.errors import UserError
from addestramento.school import exams
from addestramento.school.records import calls, people
from addestramento.school.records.database import Database
from addestramento.school.records.errors import NotFound
from addestramento.school.records.people import Duty, Person
from addestramento.web import accounts, cookies
from addestramento.web.guard import READS
from addestramento.web.pages import render
from addestramento.web.state import ServerState

STAFF = (Duty.INSTRUCTOR, Duty.EXAMINER)


class Forbidden(UserError):
    pass


class SignInFirst(UserError):
    pass


class ChangePasswordFirst(UserError):
    pass


@dataclass(frozen=True)
class Visit:
    request: HTTPConnection
    station: ServerState
    token: str
    visitor: Person | None

    @property
    def db(self) -> Database:
        return self.station.db

    @property
    def alone(self) -> bool:
        """One person at their own computer, who may do everything."""
        return not self.station.settings.classroom

    @property
    def person(self) -> Person:
        if self.visitor is None:
            raise SignInFirst("l'accesso è scaduto: entra di nuovo.")
        return self.visitor

    @property
    def csrf(self) -> str:
        return accounts.csrf_token(self.token)

    def is_(self, *duties: str) -> bool:
        return self.alone or bool(self.visitor and self.visitor.duties & set(duties))

    def check_sees(self, person_id: int) -> None:
        """Another's record is refused as if it were not there, so its number tells nothing."""
        if person_id != self.person.id and not self.is_(*STAFF):
            raise NotFound("questa pagina non esiste.")

    def check_owns(self, person_id: int) -> None:
        if person_id != self.person.id:
            raise NotFound("questa pagina non esiste.")

    def oversees(self, person_id: int) -> bool:
        """Staff who sit an exam are candidates like any other."""
        return self.alone or (self.is_(*STAFF) and person_id != self.person.id)

    def own_call(self, call_id: int) -> calls.CallRecord:
        self.check_owns(calls.get(self.db, call_id).person_id)
        return calls.load(self.db, call_id)

    def judged_call(self, call_id: int) -> calls.CallRecord:
        """A call with its expected text: never an exam's for the candidate."""
        call = calls.get(self.db, call_id)
        self.check_sees(call.person_id)
        if call.sitting_id is not None:
            sitting = exams.get_sitting(self.db, call.sitting_id)
            own = call.person_id == self.person.id
            if not self.oversees(call.person_id) or (own and sitting.state is exams.State.OPEN):
                raise Forbidden("le chiamate di un esame le rivede solo l'esaminatore.")
        elif call.status is calls.Status.OPEN and call.person_id == self.person.id:
            raise Forbidden("la chiamata è ancora in corso: concludila o interrompila.")
        return calls.load(self.db, call_id)

    def page(self, template: str, status: int = 200, /, **context: object) -> Response:
        notice = cookies.notice(self.request)
        response = HTMLResponse(render(template, visit=self, notice=notice, **context), status)
        if notice:
            cookies.set_notice(response, self.station.settings, None)
        if cookies.token(self.request, self.station.settings) != self.token:
            cookies.set_token(response, self.station.settings, self.token)
        return response

    def redirect(self, url: str, text: str = "", *, good: bool = True) -> Response:
        response = RedirectResponse(url, 303)
        if text:
            cookies.set_notice(response, self.station.settings, cookies.Notice(text, good))
        return response


def stranger(request: HTTPConnection) -> Visit:
    """A visit that has not touched the database, which may be what failed."""
    station: ServerState = request.app.state.station
    token = cookies.token(request, station.settings) or accounts.new_token()
    return Visit(request, station, token, None)


def identify(request: HTTPConnection) -> Visit:
    visit = stranger(request)
    if visit.alone:
        person: Person | None = people.local_trainee(visit.db)
    else:
        person = accounts.signed_in(visit.db, visit.token)
    request.state.visit = Visit(request, visit.station, visit.token, person)
    return request.state.visit  # type: ignore[no-any-return]


async def _anyone(request: Request) -> Visit:
    visit = await run_in_threadpool(identify, request)
    if request.method not in READS:
        given = request.headers.get("x-csrf") or (await request.form()).get("csrf")
        if not secrets.compare_digest(str(given).encode(errors="replace"), visit.csrf.encode()):
            raise Forbidden("la pagina è scaduta: ricaricala e riprova.")
    return visit


Anyone = Annotated[Visit, Depends(_anyone)]


def admit(visit: Visit, *duties: Duty) -> Visit:
    if visit.person.must_change_password and not visit.alone:
        raise ChangePasswordFirst("prima scegli una password tua.")
    if duties and not visit.is_(*duties):
        raise Forbidden(f"questa pagina è per chi ha il ruolo di {' o di '.join(duties)}.")
    return visit


def _with(*duties: Duty) -> Callable[[Visit], object]:
    async def admitted(visit: Anyone) -> Visit:
        return admit(visit, *duties)

    return admitted


async def _known(visit: Anyone) -> Visit:
    return visit if visit.person.must_change_password else admit(visit)


Known = Annotated[Visit, Depends(_known)]  # even with a password that must be changed
Member = Annotated[Visit, Depends(_with())]
Instructor = Annotated[Visit, Depends(_with(Duty.INSTRUCTOR))]
Examiner = Annotated[Visit, Depends(_with(Duty.EXAMINER))]
Staff = Annotated[Visit, Depends(_with(*STAFF))]
