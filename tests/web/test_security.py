"""Names, origins, sizes and passwords."""

from http.client import HTTPConnection
from urllib.parse import unquote

import pytest
from sqlalchemy import select
from websockets.exceptions import InvalidStatus

from addestramento.school.records import people, schema
from addestramento.web import accounts, tls
from addestramento.web.guard import MAX_BODY_BYTES
from tests.web.station import text_of

PASSWORD = "treno delle nove"


def sign_in(server, username, password):
    client = server.client()
    return client, client.post("/accesso", data={"utente": username, "password": password})


def test_alone_there_is_no_login_and_no_other_name_or_origin(alone):
    client = alone.client()
    assert client.get("/").status_code == 200
    assert client.get("/", headers={"host": "altro.example"}).status_code == 400
    for origin in ("http://altro.example", "http://localhost:1", "null"):
        assert client.post("/classi", headers={"origin": origin}).status_code == 403


@pytest.mark.parametrize("origin", ["http://altro.example", None])
def test_the_line_answers_only_the_stations_own_pages(alone, origin):
    client = alone.client()
    with (
        pytest.raises(InvalidStatus),
        client.socket(client.go("/chiamate", scenario="breve"), origin),
    ):
        pass


def test_pages_run_no_script_but_the_stations_own(alone):
    policy = alone.client().get("/").headers["content-security-policy"]
    assert "default-src 'none'" in policy
    assert "unsafe" not in policy


def test_an_oversized_upload_is_refused_before_it_is_read(alone):
    connection = HTTPConnection(alone.url.removeprefix("http://"))
    connection.request("POST", "/scenari/apri", headers={"content-length": MAX_BODY_BYTES + 1})
    assert connection.getresponse().status == 413
    connection.close()


@pytest.mark.parametrize(
    "path",
    ["/chiamate/99999999999999999999", "/persone/-1", "/scenari/modifica?nome=../pyproject.toml",
     "/scenari/modifica?nome=%00", "/modulo?nome=x", "/static/%2e%2e/app.py", "/docs"],
)  # fmt: skip
def test_a_wrong_address_gets_an_italian_page(alone, path):
    response = alone.client().get(path)
    assert response.status_code in (400, 404)
    assert "Non è stato possibile" in text_of(response)


@pytest.mark.parametrize(
    "text",
    ["", "[1, 2]", "modulo: [", "modulo: 0229\ndispacci: [x]", "modulo: 0229/2\nprescrizioni: x",
     "modulo: {uno_di: [0229, M40]}", "modulo: 0229\npronunce: [a]\ntitolo: {a: b}"],
)  # fmt: skip
def test_a_broken_scenario_still_opens_and_is_not_saved(alone, text):
    client = alone.client()
    assert "Da sistemare" in client.post("/scenari/apri", files={"file": text.encode()}).text
    changes = [["treno", "12"], ["prescrizioni.1", True], ["@pronunce.a", "b"], ["", "."]]
    draft = client.post("/scenari/bozza", json={"text": text, "changes": changes})
    assert "Da sistemare" in draft.json()["report"]
    assert client.post("/scenari/salva", json={"text": text}).status_code == 400


def test_a_file_from_windows_opens_and_a_stale_save_overwrites_nothing(alone):
    client, text = alone.client(), "titolo: Città\nmodulo: libero\ntesto: XX 831\n"
    windows = text.replace("\n", "\r\n").encode("cp1252")
    assert text in client.post("/scenari/apri", files={"file": windows}).text
    saved = client.post("/scenari/salva", json={"text": text}).json()
    again = {"text": text, "name": saved["name"], "revision": saved["revision"]}
    assert [client.post("/scenari/salva", json=again).status_code for _ in range(2)] == [200, 409]


def test_names_stay_text(classroom):
    instructor = classroom.person("istruttore", surname="<script>alert(1)</script>")
    assert "<script>alert" not in instructor.get("/persone").text
    assert "<script>alert(1)</script>" in text_of(instructor.get("/persone"))


def test_a_password_that_was_handed_out_must_be_changed(classroom):
    slip = accounts.issue_password(classroom.db, people.add(classroom.db, "Primo", "Accesso"))
    client, response = sign_in(classroom, slip.username, slip.password)
    cookie = response.headers["set-cookie"].lower()
    assert all(flag in cookie for flag in ("__host-", "httponly", "secure", "samesite"))
    assert client.get("/").headers["location"] == "/profilo"
    elsewhere, _ = sign_in(classroom, slip.username, slip.password)
    for weak in ("corta", "aaaaaaaaaaaa", slip.password):
        form = {"attuale": slip.password, "password": weak, "conferma": weak}
        assert client.post("/profilo/password", data=form).status_code == 400
    client.post("/profilo/password", data=form | {"password": PASSWORD, "conferma": PASSWORD})
    assert client.get("/").status_code == 200
    assert elsewhere.get("/").headers["location"] == "/accesso"
    assert people.credentials(classroom.db, slip.username)[1].startswith("$argon2id$")
    with classroom.db.read() as conn:
        assert client.token not in str(conn.execute(select(schema.logins)).all())


def test_guessing_is_stopped_even_if_the_next_guess_is_right(classroom):
    username = accounts.set_password(classroom.db, people.add(classroom.db, "Bersaglio"), PASSWORD)
    tries = [sign_in(classroom, username, "sbagliata") for _ in range(accounts.MAX_FAILURES)]
    assert {response.status_code for _, response in tries} == {400}
    assert sign_in(classroom, username, PASSWORD)[1].status_code == 429
    assert accounts.authenticate(classroom.db, username, PASSWORD, "another computer")


def test_signing_out_ends_the_token_on_the_server(classroom):
    client = classroom.person("allievo")
    token = client.token
    client.post("/uscita")
    client.token = token
    assert client.get("/").headers["location"] == "/accesso"


def test_the_certificate_is_kept_until_a_name_is_added(tmp_path):
    first = tls.fingerprint(tls.generated(tmp_path, ["aula", "127.0.0.1"]).authority)
    assert tls.fingerprint(tls.generated(tmp_path, ["aula"]).authority) == first
    renewed = tls.generated(tmp_path, ["aula", "aula2"])
    assert tls.fingerprint(renewed.authority) != first
    assert tls.names_in(renewed.certificate) == {"aula", "aula2"}
    assert "".join(f.read_text() for f in tmp_path.iterdir()).count("BEGIN PRIVATE KEY") == 1


def test_a_padded_class_list_is_not_too_large_and_the_page_says_what_was_skipped(alone):
    client = alone.client()
    page = f"/classi/{client.go('/classi', nome='Elenco lungo')}"
    padded = b"Cognome;Nome\r\nZanin;Iris\r\nTotale;1\r\n" + b";;;;\r\n" * 1_048_000
    assert len(padded) > MAX_BODY_BYTES
    notice = unquote(client.post(f"{page}/elenco", files={"file": padded}).headers["set-cookie"])
    assert "Nuovi nella classe: 1. Righe saltate: 1 («Totale 1»)." in notice
