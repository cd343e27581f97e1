"""A centre's whole work in Chromium, with no terminal and no YAML."""

import io
import re
from pathlib import Path

import pypdf
from playwright.sync_api import expect

from addestramento.cli import main
from addestramento.paperwork import library
from addestramento.paperwork.dispatch.phrases import line
from addestramento.school import certificates, exams
from addestramento.school.lessons import load_lessons
from addestramento.school.records import audit, comments, documents, own_courses, people, settings
from addestramento.school.records.opening import open_database
from addestramento.speech.audio import silence
from addestramento.speech.recognition.check_line import LINE
from addestramento.web import accounts
from tests.archive import SCENARIO, WRONG_TRAIN, drill
from tests.web.browser import call_on, inspect
from tests.web.conftest import stock
from tests.web.material import logo
from tests.web.station import CLASSROOM, Client, Server

CENTRE, CLASS = "Scuola <x-mio>F&S", "Marzo <x-mio>27"
EXAM = 'Finale: "A" <x-mio>#1'
ROSTER = "Cognome;Nome;Matricola\r\nRossi;Anna;101\r\nRossi;Anna;102\r\n<x-mio>Neri;Niccolò;103\r\n"
COMMENT = "Attenta al treno.\n<img src=x onerror=alert(1)>"
DRAGGED = """bytes => {
    const dragged = new DataTransfer();
    dragged.items.add(new File([Uint8Array.from(bytes)], "<x-mio>mio.pdf"));
    return dragged;
}"""


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def follow(page, name):
    page.get_by_role("link", name=name, exact=True).click()


def upload(page, label, name, content):
    file = {"name": name, "mimeType": "application/octet-stream", "buffer": content}
    page.get_by_label(label).set_input_files(file)


def downloaded(page, name):
    with page.expect_download() as download:
        page.get_by_text(name, exact=True).click()
    return Path(download.value.path())


def look(page, name):
    inspect(page, name)
    assert page.locator("x-mio, img[src=x]").count() == 0, name


def name_the_centre(page):
    follow(page, "Centro")
    page.get_by_label("Nome del centro").fill(CENTRE)
    press(page, "Salva il nome")
    upload(page, "Logo", "logo.png", logo())
    press(page, "Carica il logo")
    expect(page.get_by_alt_text("Il logo del centro")).to_be_visible()


def import_a_class(page):
    page.goto("/")
    look(page, "primi-passi")
    page.get_by_label("Nome della classe").fill(CLASS)
    press(page, "Crea la classe")
    upload(page, "un elenco", "classe.csv", ROSTER.encode("cp1252"))
    press(page, "Importa")
    expect(page.get_by_role("status")).to_contain_text("Nuovi nella classe: 3")


def build_and_assign_an_exam(page):
    page.goto("/")
    follow(page, "Prepara un esame")
    page.get_by_label("Titolo", exact=True).fill(EXAM)
    page.get_by_label("Tentativi").fill("1")
    page.get_by_label("Soglia").fill("60")
    page.get_by_label("Cerca").fill("B1 ricevente")
    expect(page.locator("#trovati")).to_contain_text("Trovati: 2.")
    for title in ("Un ordine breve", "Titolo riservato"):
        page.get_by_role("checkbox", name=title).check()
    press(page, "Aggiungi a sorteggio")
    press(page, "Mostra un'estrazione")
    expect(page.locator(".drawn")).to_contain_text("Binario di")
    expect(page.locator("#competenze li", has_text="Numeri di treno")).to_contain_text("sempre")
    expect(page.locator("#competenze li", has_text="Velocità")).to_contain_text("mai")
    look(page, "nuovo-esame")
    press(page, "Salva e assegna")
    page.get_by_label(re.compile("^A chi")).select_option(label=CLASS)
    press(page, "Assegna")
    expect(page.get_by_role("status")).to_contain_text(f"«{EXAM}» è assegnato")


def sit_it_by_voice(page, browser, db):
    page.get_by_role("link", name="Vai all'esame").click()
    expect(page.locator(".rules")).to_contain_text("il 60%")
    browser.load(silence(1))
    press(page, "Prova il microfono")
    expect(page.locator("#guasto")).to_contain_text("Non sento nessuna voce")
    expect(page.locator("#comincia")).to_be_disabled()
    assert exams.sittings(db) == []
    expect(page.locator("#prova")).to_have_text("Riprova il microfono")
    browser.check_microphone(page, line(LINE, library.load_catalog().lexicon))
    look(page, "prima-dell-esame")
    press(page, "Comincia l'esame")
    press(page, "Primo dispaccio")
    call_id = call_on(page)
    press(page, "Rispondi")
    browser.finish(page, db, call_id)
    expect(page.locator("#esito")).to_have_text("Consegnato")


def review_and_sign(page):
    page.get_by_label("Campi per esame").fill("2")
    press(page, "Salva il campione")
    press(page, "Crea una chiave nuova")
    expect(page.get_by_text("Chiave creata")).to_be_visible()
    look(page, "centro-esaminatore")
    follow(page, "Revisione")
    follow(page, "Anna Rossi (matr. 102)")
    look(page, "campione")
    for left in (2, 1):
        expect(page.locator(".sampled")).to_have_count(left)
        expect(page.locator("#firma, #campione .verdict")).to_have_count(0)
        expect(page.locator(".sampled:focus")).to_be_visible()
        page.keyboard.press("c")
        expect(page.get_by_text("Prima ascoltalo")).to_be_visible()
        page.keyboard.press("a")
        expect(page.locator(".sampled[data-listened]")).to_be_visible()
        with page.expect_navigation():
            page.keyboard.press("c")
    expect(page.locator("#campione")).to_contain_text("d'accordo con il simulatore in 2 su 2")
    while page.locator(".item.incerto").count():
        with page.expect_navigation():
            page.locator(".item.incerto").first.get_by_role("button", name="Corretto").click()
    page.locator("#firma").click()
    pdf = downloaded(page, "Scarica l'attestato").read_bytes()
    page.goto("/centro/giudice")
    expect(page.locator("#sfuggiti")).to_contain_text("0 su 2")
    look(page, "giudice")
    return pdf


def verify(page, pdf):
    dropped = page.evaluate_handle(DRAGGED, list(pdf))
    page.dispatch_event("h1", "drop", {"dataTransfer": dropped})
    expect(page.locator("#esito")).to_contain_text("autentico")
    for fact in ("esame superato", "Anna Rossi", EXAM, "Ugo Ferri", CENTRE):
        expect(page.locator(".facts")).to_contain_text(fact)
    look(page, "verifica")
    for content, refusal in (
        (pdf.replace(b"ReportLab", b"ReportLib", 1), "modificato dopo la firma"),
        (pdf + bytes(5_000_000), "troppo grande"),
        (b"Gentile signora", "Non è un file PDF"),
    ):
        upload(page, "Trascina qui", "altro.pdf", content)
        expect(page.get_by_role("alert")).to_contain_text(refusal)
        expect(page.locator("main")).not_to_contain_text(re.compile("autentico|Rossi"))


def comment_from_the_grid(page, theirs):
    page.goto("/compiti?scenario=ingresso")
    page.get_by_label(re.compile("^A chi")).select_option(label=CLASS)
    press(page, "Assegna")
    page.goto("/")
    row = page.get_by_role("row", name="Rossi Anna (matr. 102)")
    expect(row).to_contain_text("superato")
    look(page, "quadro")
    row.get_by_role("link", name="in corso").click()
    look(page, "casella")
    follow(page, "Ingresso")
    page.get_by_label("Un commento").fill(COMMENT)
    press(page, "Invia il commento")
    look(page, "commento")
    theirs.goto("/")
    follow(theirs, "C'è un commento nuovo sulle tue chiamate")
    expect(theirs.locator(".comment")).to_have_text(COMMENT)
    look(theirs, "commenti")


def test_a_centre_goes_from_its_name_to_a_verified_certificate_and_a_backup(
    tmp_path, browser, monkeypatch
):
    monkeypatch.setenv("ADDESTRAMENTO_DATI", str(tmp_path))
    with Server(tmp_path, *CLASSROOM) as server:
        db = stock(server).db
        documents.save_scenario(db, "ingresso", SCENARIO)
        office = browser.open(server.person("istruttore", surname="Galli", first_name="Sara"), "/")
        name_the_centre(office)
        import_a_class(office)
        build_and_assign_an_exam(office)
        anna = people.find(db, "102")
        seat = browser.open(Client(server, anna, accounts.sign_in(db, anna)), "/esami")
        sit_it_by_voice(seat, browser, db)
        examiner = server.person("esaminatore", surname="Ferri", first_name="Ugo")
        pdf = review_and_sign(browser.open(examiner, "/centro"))
        verify(browser.open(server.client(), "/attestati/verifica"), pdf)
        drill(db, anna, WRONG_TRAIN)
        comment_from_the_grid(office, seat)

        follow(office, "Centro")
        press(office, "Verifica l'archivio")
        expect(office.locator("#esito")).to_contain_text("integro")
        look(office, "verifica-archivio")
        follow(office, "Impostazioni")
        backup = downloaded(office, "Scarica una copia")
        office.reload()
        expect(office.locator("#ultima-copia")).to_contain_text("Sara Galli")
        look(office, "centro")
        follow(office, "Tutto il registro")
        look(office, "registro")

    first_page = pypdf.PdfReader(io.BytesIO(pdf)).pages[0]
    assert len(first_page.images) == 1
    assert all(text in first_page.extract_text() for text in (CENTRE, EXAM, "matricola 102"))
    monkeypatch.setenv("ADDESTRAMENTO_DATI", str(tmp_path / "altro-computer"))
    assert main(["archivio", "ripristina", str(backup)]) == 0
    with open_database() as restored:
        assert audit.verify(restored).problems == ()
        assert settings.logo(restored)
        assert [each.text for each in comments.for_trainee(restored, anna.id)] == [COMMENT]
        assert certificates.stored(restored, 1).pdf == pdf
    assert certificates.verify(pdf).valid


def test_an_instructor_builds_a_course_of_lessons_and_scenarios(classroom, browser):
    page = browser.open(classroom.person("istruttore"), "/scenari")
    follow(page, "Nuovo corso")
    page.get_by_label("Titolo", exact=True).fill("Ripasso")
    for title in ("Un ordine breve", next(iter(load_lessons().values())).title):
        page.get_by_label("Cerca").fill(title.upper())
        page.get_by_role("checkbox", name=title).check()
        with page.expect_navigation():
            press(page, "Aggiungi come nuova parte")
    press(page, "Su: parte 2")
    expect(page.get_by_role("group", name="Parte 1")).to_contain_text("lezione")
    look(page, "corso")
    press(page, "Salva")
    expect(page.get_by_text("«Ripasso» è salvato")).to_be_visible()
    course = own_courses.every_course(classroom.db)["ripasso"]
    assert [unit.scenarios for unit in course.lessons] == [(), ("breve",)]
