"""Every route against every role. The routes come from the app, so a new one must be listed."""

import re

import pytest
from fastapi.routing import iter_route_contexts
from websockets.exceptions import InvalidStatus

from addestramento.school import exams
from addestramento.school.records import assignments, calls, classes, comments, people
from addestramento.school.records.assignments import Work
from addestramento.web import accounts
from addestramento.web.app import create_app
from addestramento.web.settings import Settings
from tests.web.material import EXAM, SCENARIOS, logo
from tests.web.station import Client, text_of

NOBODY, OWNER, CLASSMATE = "nessuno", "proprietario", "compagno"
INSTRUCTOR, EXAMINER, NEWCOMER = "istruttore", "esaminatore", "provvisorio"
STAFF = {INSTRUCTOR, EXAMINER}
MEMBERS = {OWNER, CLASSMATE} | STAFF
EVERYONE = MEMBERS | {NOBODY, NEWCOMER}
NAMED = {"data": {"cognome": "Verdi", "nome": "Ada", "ruoli": "allievo"}}
CARD = {"scheda": "lettera:B", "seme": 1}
# It would download into the real cache. test_voice.py starts it, on a station of its own.
NOT_STARTED = ("POST /voce", INSTRUCTOR)
NOT_WHAT_IS_ASKED = {"files": {"file": b"testo"}}
DRAFT = {"json": {"text": SCENARIOS["breve"]}}

# Who is let in, and a valid request. Every record in the path is OWNER's. Routes are tried in
# this order, so those that destroy come last.
RULES = {
    "GET /static": (EVERYONE, {}),
    "GET /salute": (EVERYONE, {}),
    "GET /accesso": (EVERYONE, {}),
    "POST /accesso": (EVERYONE, {"data": {"utente": "nessuno", "password": "x"}}),
    "GET /avvio": (set(), {"params": {"codice": "inventato"}}),
    "POST /avvio": (set(), {"data": {"codice": "inventato", "ruolo": "istruttore"}}),
    "GET /certificato": (EVERYONE, {}),
    "GET /aula.crt": (EVERYONE, {}),
    "GET /progressi.css": (EVERYONE, {}),
    "POST /uscita": (MEMBERS | {NEWCOMER}, {}),
    "GET /profilo": (MEMBERS | {NEWCOMER}, {}),
    "POST /profilo/password": (MEMBERS | {NEWCOMER}, {}),
    "POST /profilo/nome": (set(), NAMED),
    "GET /": (MEMBERS, {}),
    "GET /stato": (MEMBERS, {}),
    "POST /stato": (MEMBERS, {}),
    "GET /corsi": (MEMBERS, {}),
    "GET /modulo": (MEMBERS, {"params": {"nome": "0229/2"}}),
    "GET /microfono": (MEMBERS, {}),
    "GET /voce": (MEMBERS, {}),
    "POST /voce": ({INSTRUCTOR}, {}),
    "GET /voce/frase": (MEMBERS, {"params": {"testo": "Bravo"}}),
    "GET /voce/modello": (MEMBERS, {"params": {"lezione": "cifre", "frase": 0}}),
    "GET /aiuto": (MEMBERS, {}),
    "GET /lezioni": (MEMBERS, {}),
    "GET /lezioni/{lesson_id}": (MEMBERS, {}),
    "POST /lezioni/{lesson_id}": (MEMBERS, {"data": {"passo": "ascolta"}}),
    "GET /ripasso": (MEMBERS, {}),
    "GET /ripasso/domanda": (MEMBERS, {"params": CARD}),
    "POST /ripasso/voce": (MEMBERS, {"params": CARD | {"frequenza": 16000}, "content": bytes(640)}),
    "POST /ripasso/testo": (MEMBERS, {"params": CARD, "json": {"testo": "Bravo"}}),
    "POST /ripasso/salta": (MEMBERS, {"params": CARD}),
    "POST /microfono": (MEMBERS, {"params": {"frequenza": 16000}, "content": bytes(640)}),
    "POST /chiamate": ({OWNER} | STAFF, {"data": {"scenario": "breve"}}),
    "GET /chiamate/{call_id}": ({OWNER}, {}),
    "WS /chiamate/{call_id}/linea": ({OWNER}, {}),
    "GET /chiamate/{call_id}/esito": ({OWNER} | STAFF, {}),
    "GET /chiamate/{call_id}/dettato": ({OWNER} | STAFF, {"params": {"campo": "treno"}}),
    "GET /chiamate/{call_id}/detto/{number}": ({OWNER} | STAFF, {}),
    "GET /chiamate/{call_id}/turni/{number}/{side}": ({OWNER} | STAFF, {}),
    "POST /chiamate/{call_id}/aiuto": ({OWNER}, {}),
    "POST /chiamate/{call_id}/suggerimento": ({OWNER}, {}),
    "POST /chiamate/{call_id}/ripeti": ({OWNER}, {}),
    "POST /chiamate/{call_id}/seguente": ({OWNER}, {}),
    "POST /chiamate/{call_id}/interrompi": ({OWNER}, {}),
    "POST /chiamate/{call_id}/commenti": (STAFF, {"data": {"testo": "Bene."}}),
    # Of the staff, each takes back only their own.
    "POST /chiamate/{call_id}/commenti/{comment_id}/togli": ({INSTRUCTOR}, {}),
    "GET /commenti": (MEMBERS, {}),
    "GET /esami": (MEMBERS, {}),
    "GET /esami/regole": ({OWNER} | STAFF, {"params": {"esame": "prova"}}),
    "POST /esami/microfono": (MEMBERS, {"params": {"frequenza": 16000}, "content": bytes(640)}),
    "POST /esami": ({OWNER} | STAFF, {"data": {"esame": "prova"}}),
    "GET /esami/{sitting_id}": ({OWNER} | STAFF, {}),
    "POST /esami/{sitting_id}/avanti": ({OWNER}, {}),
    "POST /esami/{sitting_id}/consegna": ({OWNER} | STAFF, {}),
    "GET /revisione": ({EXAMINER}, {}),
    "GET /revisione/{sitting_id}": ({EXAMINER}, {}),
    "POST /revisione/{sitting_id}/esaminatore": (set(), NAMED),
    "POST /revisione/{sitting_id}/decisione": ({EXAMINER}, {}),
    "POST /revisione/{sitting_id}/ascolto": ({EXAMINER}, {}),
    "POST /revisione/{sitting_id}/campione": ({EXAMINER}, {}),
    "POST /revisione/{sitting_id}/campione/salta": ({EXAMINER}, {}),
    "POST /revisione/{sitting_id}/firma": ({EXAMINER}, {}),
    "GET /esami/{sitting_id}/attestato.pdf": ({OWNER} | STAFF, {}),
    "GET /scenari": ({INSTRUCTOR}, {}),
    "GET /scenari/nuovo": ({INSTRUCTOR}, {"params": {"modulo": "0229"}}),
    "GET /scenari/modifica": ({INSTRUCTOR}, {"params": {"nome": "sorteggio"}}),
    "POST /scenari/apri": ({INSTRUCTOR}, {"files": {"file": SCENARIOS["breve"].encode()}}),
    "POST /scenari/bozza": ({INSTRUCTOR}, DRAFT),
    "POST /scenari/ascolto": ({INSTRUCTOR}, DRAFT),
    "POST /scenari/salva": ({INSTRUCTOR}, DRAFT),
    "POST /scenari/elimina": ({INSTRUCTOR}, {"data": {"nome": "un-ordine-breve"}}),
    "GET /scenari/esame": ({INSTRUCTOR}, {"params": {"nome": "prova"}}),
    "POST /scenari/esame": ({INSTRUCTOR}, {"data": {"nome": "copia", "testo": EXAM}}),
    "GET /esami/nuovo": ({INSTRUCTOR}, {}),
    "GET /esami/modifica": ({INSTRUCTOR}, {"params": {"nome": "prova"}}),
    "POST /esami/nuovo": ({INSTRUCTOR}, {"data": {"testo": EXAM}}),
    "POST /esami/apri": ({INSTRUCTOR}, {"files": {"file": EXAM.encode()}}),
    "POST /esami/elimina": ({INSTRUCTOR}, {"data": {"nome": "copia"}}),
    "GET /corsi/nuovo": ({INSTRUCTOR}, {}),
    "GET /corsi/modifica": ({INSTRUCTOR}, {"params": {"nome": "regolatore"}}),
    "POST /corsi/nuovo": ({INSTRUCTOR}, {}),
    "POST /corsi/apri": ({INSTRUCTOR}, {"files": {"file": b"corso: Nuovo"}}),
    "POST /corsi/elimina": ({INSTRUCTOR}, {"data": {"nome": "nuovo"}}),
    "GET /attestati/verifica": (EVERYONE, {}),
    "POST /attestati/verifica": (EVERYONE, NOT_WHAT_IS_ASKED),
    "GET /centro": (STAFF, {}),
    "GET /centro/registro": (STAFF, {}),
    "GET /centro/giudice": (STAFF, {}),
    "POST /centro/verifica": (STAFF, {}),
    "POST /centro/nome": ({INSTRUCTOR}, {"data": {"nome": "Centro di prova"}}),
    "POST /centro/logo": ({INSTRUCTOR}, {"files": {"file": logo()}}),
    "GET /centro/logo.png": (STAFF, {}),
    "POST /centro/logo/togli": ({INSTRUCTOR}, {}),
    "POST /centro/conservazione": ({INSTRUCTOR}, {"data": {"giorni": 365}}),
    "POST /centro/copia": ({INSTRUCTOR}, {}),
    "POST /centro/copie-automatiche": ({INSTRUCTOR}, {}),
    "POST /centro/campione": ({EXAMINER}, {"data": {"campi": 0}}),
    "POST /centro/chiave": ({EXAMINER}, {}),
    "POST /centro/chiave/importa": ({EXAMINER}, NOT_WHAT_IS_ASKED),
    "GET /centro/chiave.pem": (STAFF, {}),
    "POST /centro/fidate": ({EXAMINER}, NOT_WHAT_IS_ASKED),
    "POST /centro/fidate/togli": ({EXAMINER}, {}),
    "GET /compiti": ({INSTRUCTOR}, {}),
    "POST /compiti": ({INSTRUCTOR}, {}),
    "POST /compiti/{assignment_id}/revoca": ({INSTRUCTOR}, {}),
    "GET /classi": (STAFF, {}),
    "POST /classi": ({INSTRUCTOR}, {"data": {"nome": "Nuova"}}),
    "GET /classi/{class_id}": (STAFF, {}),
    "GET /classi/{class_id}/quadro": (STAFF, {}),
    "POST /classi/{class_id}/prima-pagina": ({INSTRUCTOR}, {}),
    "GET /classi/{class_id}/diretta": (STAFF, {}),
    "GET /classi/{class_id}/progressi": (STAFF, {}),
    "GET /classi/{class_id}/risultati.{kind}": (STAFF, {}),
    "POST /classi/{class_id}/nome": ({INSTRUCTOR}, {"data": {"nome": "Altro nome"}}),
    "POST /classi/{class_id}/allievi": ({INSTRUCTOR}, NAMED),
    "POST /classi/{class_id}/elenco": ({INSTRUCTOR}, {"files": {"file": b"cognome;nome\nNeri;Al"}}),
    "POST /classi/{class_id}/ritiro": ({INSTRUCTOR}, {}),
    "POST /classi/{class_id}/accessi": ({INSTRUCTOR}, {}),
    "POST /classi/{class_id}/elimina": ({INSTRUCTOR}, {}),
    "GET /persone": (STAFF, {}),
    "POST /persone": ({INSTRUCTOR}, NAMED),
    "GET /persone/{person_id}": ({OWNER} | STAFF, {}),
    "GET /persone/{person_id}/chiamate": (STAFF, {"params": {"tipo": "esame", "nome": "prova"}}),
    "GET /persone/{person_id}/dati.zip": ({INSTRUCTOR}, {}),
    "POST /persone/{person_id}/dati": ({INSTRUCTOR}, NAMED),
    "POST /persone/{person_id}/cancella-audio": ({INSTRUCTOR}, {}),
    "POST /persone/{person_id}/password": ({INSTRUCTOR}, {}),
    "POST /persone/{person_id}/sospendi": ({INSTRUCTOR}, {}),
    "POST /persone/{person_id}/cancella": ({INSTRUCTOR}, {}),
}
JSON = {"accept": "application/json"}


def routes(db):
    for route in iter_route_contexts(create_app(Settings(), db).routes):
        kind = "GET" if route.path == "/static" else "WS"
        yield from (f"{method} {route.path}" for method in route.methods or [kind])


def trainee_with_work(server):
    trainee = server.person("allievo")
    for kind, name in ((Work.SCENARIO, "breve"), (Work.EXAM, "prova")):
        assignments.assign(server.db, kind, name, person_id=trainee.person.id)
    return trainee


def spoken_call(client, path, **form):
    call_id = client.go(path, **form)
    with client.phone(call_id) as phone:
        phone.finish(client.server.db, call_id, phone.speak)
    return call_id


def status_of(client, route, ids, request):
    unknown = set(re.findall(r"{(\w+)}", route)) - set(ids)
    assert not unknown, (
        f"{route} needs a value for {unknown}: add one to `ids` in the calling test."
    )
    method, path = route.replace("/static", "/static/style.css").format(**ids).split()
    if method != "WS":
        return client.request(method, path, headers=JSON, **request).status_code
    try:
        with client.socket(ids["call_id"]):
            return 101
    except InvalidStatus as refusal:
        return refusal.response.status_code


def test_every_route_has_a_rule(classroom):
    served = set(routes(classroom.db))
    unstated = sorted(served - set(RULES))
    assert not unstated, (
        f"No stated access for {unstated}. Add each to RULES in {__file__}, with the roles that it "
        "lets in and a valid request."
    )
    assert not set(RULES) - served, f"RULES has routes that the app has not: {set(RULES) - served}"


def test_each_route_lets_in_its_roles_and_no_other(classroom):
    db, owner = classroom.db, trainee_with_work(classroom)
    group = classes.create(db, "Ruoli")
    classes.enrol(db, group.id, owner.person.id)
    sitting_id = owner.go("/esami", esame="prova")
    spoken_call(owner, f"/esami/{sitting_id}/avanti")
    ids = {
        "call_id": spoken_call(owner, "/chiamate", scenario="breve"),
        "sitting_id": sitting_id, "class_id": group.id, "person_id": owner.person.id,
        "assignment_id": assignments.assign(db, Work.SCENARIO, "x", class_id=group.id).id,
        "number": 1, "side": "allievo", "kind": "xlsx", "lesson_id": "cifre",
    }  # fmt: skip
    newcomer = people.add(db, "Nuovo", duties=set(people.Duty))
    accounts.issue_password(db, newcomer)
    cast = {role: classroom.person(role).person for role in STAFF}
    cast |= {OWNER: owner.person, NEWCOMER: newcomer, CLASSMATE: classroom.person("allievo").person}
    comments.add(db, ids["call_id"], cast[INSTRUCTOR].id, "Da togliere.")
    ids["comment_id"] = comments.on_call(db, ids["call_id"])[0].id
    clients = {NOBODY: classroom.client()}
    clients |= {role: Client(classroom, person) for role, person in cast.items()}
    wrong = []
    for route, (allowed, request) in RULES.items():
        # Those who must be refused go first, while the record is still there to be given away.
        for role in sorted(EVERYONE, key=lambda role: (role in allowed, role)):
            if (route, role) == NOT_STARTED:
                continue
            client = clients[role]
            if client.person and not accounts.signed_in(db, client.token):
                people.set_account(db, owner.person.id, None, None)  # undoes a suspension
                client.token = accounts.sign_in(db, client.person)
            if route == "POST /centro/copia":  # refused to staff while they sit an exam
                for sitting in exams.sittings(db, cast[INSTRUCTOR].id):
                    exams.end_sitting(db, sitting.id)
            status = status_of(client, route, ids, request)
            let_in = status not in (401, 403, 404)
            if let_in is not (role in allowed) or status >= 500:
                wrong.append((route, role, status))
    assert wrong == []


def test_nothing_is_changed_without_the_pages_own_token(classroom):
    everything = classroom.person(*people.Duty)
    for route in (route for route in routes(classroom.db) if route.startswith("POST")):
        path = re.sub(r"{\w+}", "1", route.split()[1])
        response = everything.post(path, headers={"x-csrf": "x"} | JSON, **RULES[route][1])
        assert (response.status_code, "scaduta" in response.text) == (403, True), route


@pytest.mark.parametrize("duties", [("allievo",), tuple(people.Duty)])
def test_a_candidate_gets_an_exams_expected_text_from_no_route(classroom, duties):
    db, candidate = classroom.db, classroom.person(*duties)
    assignments.assign(db, Work.EXAM, "prova", person_id=candidate.person.id)
    sitting_id = candidate.go("/esami", esame="prova")
    call_id = candidate.go(f"/esami/{sitting_id}/avanti")
    secret = calls.load(db, call_id).dispatch.values["treno"]
    ids = {"call_id": call_id, "sitting_id": sitting_id, "person_id": candidate.person.id}
    ids |= {"number": 0, "side": "simulatore", "lesson_id": "cifre"}
    reads = [route for route in RULES if route.startswith("GET") and "class_id" not in route]

    def check():
        for route in reads:
            page = candidate.get(route.split()[1].format(**ids), **RULES[route][1])
            if "html" in page.headers.get("content-type", ""):
                assert secret not in page.text, route
                assert "riservat" not in page.text or "istruttore" in duties, route
            elif "{" in route:
                assert page.status_code == 303, route

    check()
    assert candidate.post("/centro/copia").status_code == 403
    with candidate.phone(call_id) as phone:
        phone.finish(db, call_id, phone.speak)
    assert {key for message in phone.messages for key in message} <= {
        "type",
        "number",
        "hint",
        "last",
        "url",
    }
    assert not any(message.get("hint") for message in phone.messages)
    assert exams.get_sitting(db, sitting_id).state is exams.State.TO_REVIEW
    check()
    assert candidate.post(f"/chiamate/{call_id}/ripeti", data={"parte": "x"}).status_code == 403


def test_a_trainee_cannot_drill_the_scenario_of_an_exam(classroom):
    trainee = trainee_with_work(classroom)
    assert trainee.post("/chiamate", data={"scenario": "sorteggio"}).status_code == 404


def test_an_instructor_cannot_make_or_become_an_examiner(classroom):
    instructor, examiner = classroom.person("istruttore"), classroom.person("esaminatore")
    named = {"cognome": "Falso", "ruoli": "esaminatore"}
    for path in (
        "/persone",
        f"/persone/{instructor.person.id}/dati",
        f"/persone/{examiner.person.id}/password",
    ):
        assert instructor.post(path, data=named).status_code == 403
    assert "Nuovi accessi" in text_of(examiner.post("/persone", data=named))
