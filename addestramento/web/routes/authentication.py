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
from addestramento.web.access import STAFF, Anyone, Known, Member, Visit, stranger
from addestramento.web.pages import Asked, Entry, download

router = APIRouter()


@router.get("/salute")
async def health(request: Request) -> Response:
    """For a load balancer: 503 until this process can judge."""
    station = stranger(request).station
    ready, seats = station.engine.recogniser is not None, station.seats
    state = {"pronto": ready, "posti": seats.count, "chiamate": seats.taken, "coda": seats.queued}
    return JSONResponse(state, 200 if ready else 503)


@router.get("/accesso")
def sign_in_page(visit: Anyone) -> Response:
    return visit.redirect("/") if visit.visitor else visit.page("sign_in.html", name="", error=None)


@router.post("/accesso")
def sign_in(visit: Anyone, utente: Entry = "", password: Entry = "") -> Response:
    _in_a_classroom(visit)
    try:
        person = accounts.authenticate(visit.db, utente, password, _address(visit))
    except UserError as error:
        status = 429 if isinstance(error, accounts.TooManyAttempts) else 400
        return visit.page("sign_in.html", status, name=utente, error=error)
    return _enter(visit, person)


@router.post("/uscita")
def sign_out(visit: Known) -> Response:
    accounts.sign_out(visit.db, visit.token)
    response = visit.redirect("/accesso")
    cookies.set_token(response, visit.station.settings, None)
    return response


@router.get("/avvio")
def set_up_page(visit: Anyone, codice: Asked = "") -> Response:
    return visit.page("set_up.html", duties=_vacant(visit, codice), code=codice)


@router.post("/avvio")
def set_up(
    visit: Anyone,
    codice: Entry = "",
    ruolo: Entry = "",
    cognome: Entry = "",
    nome: Entry = "",
    password: Entry = "",
    conferma: Entry = "",
) -> Response:
    duties = [duty for duty in _vacant(visit, codice) if ruolo in (duty, "entrambi")]
    _check_twice(password, conferma)
    person = people.add(visit.db, cognome, nome, duties=duties)
    username = accounts.set_password(visit.db, person, password)
    return _enter(visit, person, f"Il tuo nome utente è «{username}»: annotalo.")


@router.get("/profilo")
def profile(visit: Known) -> Response:
    return visit.page("profile.html", least=accounts.MIN_PASSWORD)


@router.post("/profilo/password")
def change_password(
    visit: Known, attuale: Entry = "", password: Entry = "", conferma: Entry = ""
) -> Response:
    _in_a_classroom(visit)
    _check_twice(password, conferma)
    if password == attuale:
        raise UserError("la nuova password deve essere diversa da quella di prima.")
    accounts.authenticate(visit.db, visit.person.username or "", attuale, _address(visit))
    accounts.set_password(visit.db, visit.person, password)
    return _enter(visit, visit.person, "Password cambiata.")


@router.post("/profilo/nome")
def change_name(visit: Member, cognome: Entry = "", nome: Entry = "") -> Response:
    """In a classroom the name on a certificate is not the trainee's to choose."""
    if not visit.alone:
        raise NotFound("il nome lo cambia un istruttore.")
    people.change(visit.db, visit.person.id, surname=cognome, first_name=nome)
    return visit.redirect("/profilo", "Nome salvato.")


@router.get("/certificato")
def certificate_page(visit: Anyone) -> Response:
    authority = visit.station.settings.authority
    return visit.page("certificate.html", fingerprint=authority and tls.fingerprint(authority))


@router.get("/aula.crt")
def certificate(visit: Anyone) -> Response:
    if not (authority := visit.station.settings.authority):
        raise NotFound("quest'aula non ha un certificato da installare.")
    return download(authority.read_bytes(), "aula.crt", "application/x-x509-ca-cert")


def vacancies(db: Database) -> list[Duty]:
    """The staff duties that nobody can sign in with."""
    return [
        duty
        for duty in STAFF
        if not any(person.username and not person.disabled for person in people.everyone(db, duty))
    ]


def _vacant(visit: Visit, code: str) -> list[Duty]:
    right = secrets.compare_digest(code.encode(), visit.station.setup_code.encode())
    if visit.alone or not right or not (duties := vacancies(visit.db)):
        raise NotFound("questo indirizzo non vale più: usa quello nella finestra del server.")
    return duties


def _check_twice(password: str, again: str) -> None:
    if password != again:
        raise UserError("le due password non sono uguali.")
    accounts.check_password(password)


def _enter(visit: Visit, person: Person, text: str = "") -> Response:
    """With a new token, so that one seen before signing in is worth nothing."""
    accounts.sign_out(visit.db, visit.token)
    response = visit.redirect("/", text)
    cookies.set_token(response, visit.station.settings, accounts.sign_in(visit.db, person))
    return response


def _in_a_classroom(visit: Visit) -> None:
    if visit.alone:
        raise NotFound("su questo computer l'aula non chiede password.")


def _address(visit: Visit) -> str:
    return visit.request.client.host if visit.request.client else ""
