"""What users stored with 5d49b8d opens whole, and keeps the verdicts that it was given."""

import html
import json
import re
import sqlite3
import zipfile
from contextlib import closing

import pytest
import sqlalchemy as sa
import yaml
from alembic import command

from addestramento.school.records.database import FILE_NAME, URL_VARIABLE, connect
from addestramento.school.records.migrations import configuration
from tests.archive import where  # noqa: F401
from tests.postgres import fresh_database_url
from tests.released.observed import RIGHT
from tests.released.product import RELEASE, line, printed, run, station, unzip, working_in

NOTES = yaml.safe_load((RELEASE / "notes.yaml").read_text("utf-8"))
DRILLS = NOTES["drills"]
UNFINISHED = [name for name, drill in DRILLS.items() if "answers to finish" in drill]
FINISHED_CALLS = [1, 2, *(drill["call"] for n, drill in DRILLS.items() if n not in UNFINISHED)]
# The examiner found call 1 right, and its page is headed by that decision.
OVERRULED = {1: "corretto"}
REVIEW = (RELEASE / "revisione.txt").read_text("utf-8")
CERTIFICATE = RELEASE / "attestato.pdf"


@pytest.fixture
def stored(data_folder):
    with working_in(unzip("dati.zip", data_folder)):
        yield data_folder


@pytest.fixture(scope="module")
def browser(tmp_path_factory):
    with working_in(unzip("dati.zip", tmp_path_factory.mktemp("aula"))), station() as client:
        yield client


@pytest.fixture(scope="module")
def given(tmp_path_factory):
    """Each call's turns and result, read from the released file with none of the product's code."""
    folder = unzip("dati.zip", tmp_path_factory.mktemp("originale"))
    calls = {}
    with closing(sqlite3.connect(folder / "archivio.sqlite")) as archive:
        for call_id, result in archive.execute("SELECT call_id, result FROM call_contents"):
            calls[call_id] = {"result": json.loads(result), "turns": []}
        for call_id, turn in archive.execute("SELECT call_id, turn FROM turns ORDER BY number"):
            calls[call_id]["turns"].append(json.loads(turn))
    return calls


def exported(folder):
    """The same as `given`, as `archivio estrai` hands it out."""
    calls = {}
    for person in ("007", "Neri", "Allievo locale"):
        printed("archivio", "estrai", person, folder / "persona.zip")
        with zipfile.ZipFile(folder / "persona.zip") as bundle:
            for name in bundle.namelist():
                if name.endswith("chiamata.json"):
                    record = json.loads(bundle.read(name))
                    calls[record["chiamata"]["id"]] = {
                        "result": record["chiamata"]["result"],
                        "turns": [row["turn"] for row in record["turni"]],
                    }
    return calls


def first_verdicts(call):
    return [each["first"] for each in call["result"]["fields"] + call["result"]["procedure"]]


def result_page(browser, call_id):
    page = browser.get(f"/chiamate/{call_id}/esito")
    assert page.status_code == 200
    return html.unescape(page.text)


def field_outcomes(page):
    cards = r'id="campo-\d+-([^"]+)" class="[^"]*\b(corretto|errato|incerto)\b'
    return dict(re.findall(cards, page))


def call_outcome(page):
    return re.search(r'id="esito" class="stamp ?(\w*)', page)[1]


def turn_outcomes(page):
    turns = page.partition("turno per turno")[2]
    return re.findall(r'class="[^"]*\b(corretto|errato|incerto)\b', turns)


def outcomes_of_turns(call):
    return [turn["verdict"]["outcome"] for turn in call["turns"] if turn["verdict"]]


def test_the_archive_verifies_against_its_seal_and_its_certificate(stored):
    report = printed("archivio", "verifica", "--sigillo", NOTES["seal"], "--attestato", CERTIFICATE)
    assert NOTES["seal"] in report


def test_opening_the_archive_rewrites_no_turn_and_no_result(stored, given):
    assert exported(stored) == given


@pytest.mark.parametrize("call_id", FINISHED_CALLS)
def test_a_stored_call_shows_the_verdicts_that_it_was_given(browser, given, call_id):
    page, call = result_page(browser, call_id), given[call_id]
    verdicts = first_verdicts(call)
    assert call_outcome(page) == OVERRULED.get(call_id, call["result"]["outcome"])
    assert field_outcomes(page) == {verdict["field"]: verdict["outcome"] for verdict in verdicts}
    assert turn_outcomes(page) == outcomes_of_turns(call)
    for verdict in verdicts:
        assert verdict["message"] in page
        assert (verdict["heard"] or "") in page


@pytest.mark.parametrize(
    ("drill", "words", "outcome"),
    [("passed wrongly", "Facoltativa", "corretto"), ("failed wrongly", "tre quarti", "errato")],
)
def test_a_verdict_that_was_a_mistake_stands_too(browser, drill, words, outcome):
    page = result_page(browser, DRILLS[drill]["call"])
    assert words in page
    assert call_outcome(page) == outcome


def test_a_spoken_turn_can_still_be_heard(browser):
    assert browser.get("/chiamate/1/turni/1/allievo").content.startswith(b"fLaC")
    assert browser.get("/chiamate/1/detto/1").content.startswith(b"RIFF")


@pytest.mark.parametrize("name", UNFINISHED)
def test_an_unfinished_drill_resumes_and_ends_with_its_old_verdicts(browser, given, name):
    call_id = DRILLS[name]["call"]
    before = given[call_id]
    assert browser.get(f"/chiamate/{call_id}").status_code == 200
    with line(browser, call_id) as call:
        for number, answer in enumerate(DRILLS[name]["answers to finish"], len(before["turns"])):
            offer = call.wait_for("turn")
            assert (offer["type"], offer.get("number")) == ("turn", number + 1), offer
            call.send("text", text=answer)
        assert call.wait_for("turn")["type"] == "done"
    page, old_turns = result_page(browser, call_id), outcomes_of_turns(before)
    assert turn_outcomes(page)[: len(old_turns)] == old_turns
    for field in before["result"]["fields"]:
        assert field_outcomes(page)[field["first"]["field"]] == field["first"]["outcome"]


def test_an_unfinished_exam_resumes_keeps_its_error_and_is_signed(stored, given):
    turns = ["Pronto, qui agente di condotta Rossi. Passo.", RIGHT]
    printed("esame", "svolgi", "finale", "--allievo", "Neri", "--tastiera", typed=turns)
    review = printed("revisione", 2)
    assert "tentativo 1" in review
    assert re.search(r"1:treno .*412.*413.* errato", review)
    assert exported(stored)[3] == given[3]
    printed("attestato", "emetti", 2, "--esaminatore", "Verdi", "-o", stored / "nuovo.pdf")
    printed("archivio", "verifica", "--sigillo", NOTES["seal"], "--attestato", stored / "nuovo.pdf")


def test_a_signed_exam_keeps_its_score_its_decision_and_its_certificate(stored):
    assert printed("revisione", 1, "--tutto").split() == REVIEW.split()
    printed("attestato", "copia", 1, "-o", stored / "copia.pdf")
    assert (stored / "copia.pdf").read_bytes() == CERTIFICATE.read_bytes()


def test_the_certificate_verifies_where_its_key_is_trusted(stored):
    report = printed("attestato", "verifica", CERTIFICATE)
    assert "Niccolò Dall'Ò" in report
    assert re.search(r"Esito: +superato", report)


def test_the_backup_restores_whole(where, data_folder, given):  # noqa: F811
    printed("archivio", "ripristina", RELEASE / "copia.zip")
    printed("archivio", "verifica", "--sigillo", NOTES["seal"], "--attestato", CERTIFICATE)
    assert exported(data_folder) == given
    assert printed("revisione", 1, "--tutto").split() == REVIEW.split()
    assert "Chiamate: 2, senza errori: 2." in printed("progressi", "--classe", "3ª A")
    assert "Due ruoli" in printed("esame")
    assert "Ripasso trentino" in printed("corsi")


def test_an_archive_on_postgresql_opens_whole(stored, given, monkeypatch):
    """The release's tables are made by its own migration, and filled with its rows."""
    with fresh_database_url() as url, connect(url) as db, connect(stored / FILE_NAME) as released:
        with db.write() as into, released.read() as source:
            config = configuration()
            config.attributes["connection"] = into
            command.upgrade(config, "0001")
            tables = sa.MetaData()
            tables.reflect(source, only=lambda name, _: name != "alembic_version")
            into.execute(tables.tables["settings"].delete())
            for table in tables.sorted_tables:
                if rows := [row._asdict() for row in source.execute(table.select())]:
                    into.execute(table.insert(), rows)
        monkeypatch.setenv(URL_VARIABLE, url)
        assert "PostgreSQL" in printed("archivio")
        printed("archivio", "verifica", "--sigillo", NOTES["seal"], "--attestato", CERTIFICATE)
        assert exported(stored) == given


def test_a_users_own_files_load(stored):
    assert "File controllati: 4. Con errori: 0." in printed("verifica", stored / "scenari")
    assert "Marcia a vista" in printed("corsi", "ripasso")
    assert "Esame finale" in printed("esame")
    dictation = printed("detta", "coda", "--solo-testo")
    assert re.search("transitato completo da (Lavis|Cles)", dictation)


@pytest.mark.parametrize(
    ("dictated", "said", "wrong_fields"),
    [
        ("PMV", "PMV", []),
        ("PMV", "posto di manovra a valle", []),
        ("Fermate", "Sostate", []),
        ("sinistra", "destra", ["prescrizioni.2.binario"]),
        ("412", "quattrocentododici", ["treno"]),
    ],
)
def test_a_users_own_form_lexicon_and_rules_judge(stored, dictated, said, wrong_fields):
    (stored / "detto.txt").write_text(RIGHT.replace(dictated, said), "utf-8")
    verdict = json.loads(run("valuta", "marcia", "--testo", stored / "detto.txt", "--json").out)
    assert [f["id"] for f in verdict["campi"] if f["esito"] != "corretto"] == wrong_fields
    assert verdict["esito"] == ("errato" if wrong_fields else "corretto")


def test_a_users_copies_of_the_released_library_load(data_folder):
    """Users start their own files from the shipped ones, which use every part of the formats."""
    scenarios = unzip("biblioteca.zip", data_folder) / "scenari"
    count = len(list(scenarios.rglob("*.yaml")))
    assert f"File controllati: {count}. Con errori: 0." in printed("verifica", scenarios)
