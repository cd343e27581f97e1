"""Who is asking and what they may see. Every route takes one of the types defined at the end."""

import secrets
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Annotated

from fastapi import Depends, Request
from starlette.concurrency import run_in_threadpool
from starlette.requests import HTTPConnection
from starlette.responses import HTMLResponse, RedirectResponse, Response

from addestramento.errors import UserError
from addestramento.school import exams
from addestramento.school.records import calls, comments, namesakes, people
from addestramento.school.records.database import Database
from addestramento.school.records.errors import NotFound
from addestramento.school.records.people import Duty, Person
from addestramento.web import accounts, cookies
from addestramento.web.guard import READS
from addestramento.web.pages import render
from addestramento.web.state import ServerState

STAFF = (Duty.INSTRUCTOR, Duty.EXAMINER)


class Forbidden(UserError):
    """The user is known, but this is not theirs to see or do."""


class SignInFirst(UserError):
    """Nobody is signed in: a page redirects to the sign-in form."""


class ChangePasswordFirst(UserError):
    """The user still has a temporary password: a page redirects to their profile."""


@dataclass(frozen=True)
class RequestContext:
    """One request's user, their rights, and the ways to answer them. Templates get it too."""

    request: HTTPConnection
    station: ServerState
    token: str
    user: Person | None

    @property
    def db(self) -> Database:
        return self.station.db

    @property
    def single_user(self) -> bool:
        """One person at their own computer, who may do everything."""
        return not self.station.settings.classroom

    @property
    def person(self) -> Person:
        """The user, for a route that needs one. Raises SignInFirst."""
        if self.user is None:
            raise SignInFirst("l'accesso è scaduto: entra di nuovo.")
        return self.user

    @property
    def csrf(self) -> str:
        """The token that this user's forms must send back."""
        return accounts.csrf_token(self.token)

    def has_duty(self, *duties: str) -> bool:
        """Whether the user has any of these duties."""
        if self.single_user:
            return True
        return bool(self.user and self.user.duties & set(duties))

    def named(self, person: Person, *, surname_first: bool = False) -> str:
        """A name for a page, with the staff number if someone else has that name."""
        name = f"{person.surname} {person.first_name}".strip() if surname_first else person.name
        return name + self._namesakes.get(person.id, "")

    @cached_property
    def _namesakes(self) -> dict[int, str]:
        with self.db.read() as conn:
            return namesakes.suffixes(conn)

    def unread_comments(self) -> int:
        """How many comments on the user's calls they have yet to see."""
        return comments.unread(self.db, self.person.id)

    def check_sees(self, person_id: int) -> None:
        """Another's record is refused as if it were not there, so its number tells nothing."""
        if person_id != self.person.id and not self.has_duty(*STAFF):
            raise NotFound("questa pagina non esiste.")

    def check_owns(self, person_id: int) -> None:
        """As `check_sees`, for what even staff may not do in another's place."""
        if person_id != self.person.id:
            raise NotFound("questa pagina non esiste.")

    def oversees(self, person_id: int) -> bool:
        """Whether the user is staff to this person. In their own exam, staff are candidates."""
        if self.single_user:
            return True
        return self.has_duty(*STAFF) and person_id != self.person.id

    def own_call(self, call_id: int) -> calls.CallRecord:
        """A call that the user is making or has made."""
        self.check_owns(calls.get(self.db, call_id).person_id)
        return calls.load(self.db, call_id)

    def judged_call(self, call_id: int) -> calls.CallRecord:
        """A call with its expected text: never an exam's for the candidate."""
        call = calls.get(self.db, call_id)
        self.check_sees(call.person_id)
        if call.sitting_id is not None:
            sitting = exams.get_sitting(self.db, call.sitting_id)
            own = call.person_id == self.person.id
            still_sitting = own and sitting.state is exams.State.OPEN
            if still_sitting or not self.oversees(call.person_id):
                raise Forbidden("le chiamate di un esame le rivede solo l'esaminatore.")
        elif call.status is calls.Status.OPEN and call.person_id == self.person.id:
            raise Forbidden("la chiamata è ancora in corso: concludila o interrompila.")
        return calls.load(self.db, call_id)

    def page(self, template: str, status: int = 200, /, **values: object) -> Response:
        """Render a template, showing any pending notice once."""
        notice = cookies.notice(self.request)
        response = HTMLResponse(render(template, context=self, notice=notice, **values), status)
        if notice:
            cookies.set_notice(response, self.station.settings, None)
        if cookies.token(self.request, self.station.settings) != self.token:
            cookies.set_token(response, self.station.settings, self.token)
        return response

    def redirect(self, url: str, text: str = "", *, good: bool = True) -> Response:
        """Send the browser on, with `text` as a notice for the next page."""
        response = RedirectResponse(url, 303)
        if text:
            cookies.set_notice(response, self.station.settings, cookies.Notice(text, good))
        return response


def anonymous(request: HTTPConnection) -> RequestContext:
    """A context that has not touched the database, which may be what failed."""
    station: ServerState = request.app.state.station
    token = cookies.token(request, station.settings) or accounts.new_token()
    return RequestContext(request, station, token, None)


def identify(request: HTTPConnection) -> RequestContext:
    """The context with its user, who is None if nobody is signed in."""
    context = anonymous(request)
    if context.single_user:
        person: Person | None = people.local_trainee(context.db)
    else:
        person = accounts.signed_in(context.db, context.token)
    request.state.context = RequestContext(request, context.station, context.token, person)
    return request.state.context  # type: ignore[no-any-return]


async def _anyone(request: Request) -> RequestContext:
    context = await run_in_threadpool(identify, request)
    if request.method not in READS:
        given = request.headers.get("x-csrf") or (await request.form()).get("csrf")
        if not secrets.compare_digest(str(given).encode(errors="replace"), context.csrf.encode()):
            raise Forbidden("la pagina è scaduta: ricaricala e riprova.")
    return context


Anyone = Annotated[RequestContext, Depends(_anyone)]


def authorise(context: RequestContext, *duties: Duty) -> RequestContext:
    """Refuse a user who is not signed in, has a temporary password, or has none of `duties`."""
    if context.person.must_change_password and not context.single_user:
        raise ChangePasswordFirst("prima scegli una password tua.")
    if duties and not context.has_duty(*duties):
        raise Forbidden(f"questa pagina è per chi ha il ruolo di {' o di '.join(duties)}.")
    return context


def _requiring(*duties: Duty) -> Callable[[RequestContext], object]:
    async def admitted(context: Anyone) -> RequestContext:
        return authorise(context, *duties)

    return admitted


async def _signed_in(context: Anyone) -> RequestContext:
    return context if context.person.must_change_password else authorise(context)


SignedIn = Annotated[
    RequestContext, Depends(_signed_in)
]  # even with a password that must be changed
Member = Annotated[RequestContext, Depends(_requiring())]
Instructor = Annotated[RequestContext, Depends(_requiring(Duty.INSTRUCTOR))]
Examiner = Annotated[RequestContext, Depends(_requiring(Duty.EXAMINER))]
Staff = Annotated[RequestContext, Depends(_requiring(*STAFF))]
