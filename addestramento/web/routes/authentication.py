"""Signing in and out, the first accounts, and what needs no account."""

import secrets

from fastapi import APIRouter, Request
from starlette.responses import JSONResponse, Response

from addestramento.errors import UserError
from addestramento.school.records import people
from addestramento.school.records.database import Database
from addestramento.school.records.errors import NotFound
from addestramento.school.records.people import Duty, Person
from addestramento.web import accounts, cookies, tls
from addestramento.web.access import STAFF, Anyone, Member, RequestContext, SignedIn, anonymous
from addestramento.web.pages import FormText, QueryText, download

router = APIRouter()


@router.get("/salute")
async def health(request: Request) -> Response:
    """For a load balancer: 503 until this process can judge."""
    station = anonymous(request).station
    ready, seats = station.engine.recogniser is not None, station.seats
    state = {"pronto": ready, "posti": seats.count, "chiamate": seats.taken, "coda": seats.queued}
    return JSONResponse(state, 200 if ready else 503)


@router.get("/accesso")
def sign_in_page(context: Anyone) -> Response:
    """The sign-in form, or the first page for someone who is in already."""
    return (
        context.redirect("/") if context.user else context.page("sign_in.html", name="", error=None)
    )


@router.post("/accesso")
def sign_in(context: Anyone, utente: FormText = "", password: FormText = "") -> Response:
    """Check the password, and show the form again with the cause if it is refused."""
    _require_classroom(context)
    try:
        person = accounts.authenticate(context.db, utente, password, _address(context))
    except UserError as error:
        status = 429 if isinstance(error, accounts.TooManyAttempts) else 400
        return context.page("sign_in.html", status, name=utente, error=error)
    return _start_login(context, person)


@router.post("/uscita")
def sign_out(context: SignedIn) -> Response:
    """End this browser's sign-in, and take its cookie away."""
    accounts.sign_out(context.db, context.token)
    response = context.redirect("/accesso")
    cookies.set_token(response, context.station.settings, None)
    return response


@router.get("/avvio")
def set_up_page(context: Anyone, codice: QueryText = "") -> Response:
    """The form for the first staff accounts, open only with the server's set-up code."""
    return context.page("set_up.html", duties=_duties_to_set_up(context, codice), code=codice)


@router.post("/avvio")
def set_up(
    context: Anyone,
    codice: FormText = "",
    ruolo: FormText = "",
    cognome: FormText = "",
    nome: FormText = "",
    password: FormText = "",
    conferma: FormText = "",
) -> Response:
    """Create the first instructor or examiner, and sign them in."""
    duties = [duty for duty in _duties_to_set_up(context, codice) if ruolo in (duty, "entrambi")]
    _check_new_password(password, conferma)
    person = people.add(context.db, cognome, nome, duties=duties)
    username = accounts.set_password(context.db, person, password)
    return _start_login(context, person, f"Il tuo nome utente è «{username}»: annotalo.")


@router.get("/profilo")
def profile(context: SignedIn) -> Response:
    """Where users change their password or, with no accounts, their name."""
    return context.page("profile.html", least=accounts.MIN_PASSWORD)


@router.post("/profilo/password")
def change_password(
    context: SignedIn, attuale: FormText = "", password: FormText = "", conferma: FormText = ""
) -> Response:
    """Ask for the present password too, and end the user's other sign-ins."""
    _require_classroom(context)
    _check_new_password(password, conferma)
    if password == attuale:
        raise UserError("la nuova password deve essere diversa da quella di prima.")
    accounts.authenticate(context.db, context.person.username or "", attuale, _address(context))
    accounts.set_password(context.db, context.person, password)
    return _start_login(context, context.person, "Password cambiata.")


@router.post("/profilo/nome")
def change_name(context: Member, cognome: FormText = "", nome: FormText = "") -> Response:
    """In a classroom the name on a certificate is not the trainee's to choose."""
    if not context.single_user:
        raise NotFound("il nome lo cambia un istruttore.")
    people.change(context.db, context.person.id, surname=cognome, first_name=nome)
    return context.redirect("/profilo", "Nome salvato.")


@router.get("/certificato")
def certificate_page(context: Anyone) -> Response:
    """How to make a browser trust the generated certificate."""
    authority = context.station.settings.authority
    return context.page("certificate.html", fingerprint=authority and tls.fingerprint(authority))


@router.get("/aula.crt")
def certificate(context: Anyone) -> Response:
    """The generated authority's certificate, to install."""
    if not (authority := context.station.settings.authority):
        raise NotFound("quest'aula non ha un certificato da installare.")
    return download(authority.read_bytes(), "aula.crt", "application/x-x509-ca-cert")


def missing_staff_duties(db: Database) -> list[Duty]:
    """The staff duties that nobody can sign in with."""
    return [
        duty
        for duty in STAFF
        if not any(person.username and not person.disabled for person in people.everyone(db, duty))
    ]


def _duties_to_set_up(context: RequestContext, code: str) -> list[Duty]:
    right = secrets.compare_digest(code.encode(), context.station.setup_code.encode())
    may_set_up = right and not context.single_user
    duties = missing_staff_duties(context.db) if may_set_up else []
    if not duties:
        raise NotFound("questo indirizzo non vale più: usa quello nella finestra dell'aula.")
    return duties


def _check_new_password(password: str, again: str) -> None:
    if password != again:
        raise UserError("le due password non sono uguali.")
    accounts.check_password(password)


def _start_login(context: RequestContext, person: Person, text: str = "") -> Response:
    """With a new token, so that one seen before signing in is worth nothing."""
    accounts.sign_out(context.db, context.token)
    response = context.redirect("/", text)
    cookies.set_token(response, context.station.settings, accounts.sign_in(context.db, person))
    return response


def _require_classroom(context: RequestContext) -> None:
    if context.single_user:
        raise NotFound("su questo computer l'aula non chiede password.")


def _address(context: RequestContext) -> str:
    return context.request.client.host if context.request.client else ""
