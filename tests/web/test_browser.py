"""The station in Chromium, as trainees, instructors and examiners use it."""

import re
from pathlib import Path

from playwright.sync_api import expect

from addestramento.call.dialogue import Stage
from addestramento.paperwork import library
from addestramento.paperwork.dispatch.phrases import line, words_of
from addestramento.school import certificates, exams
from addestramento.school.records import assignments, calls, classes, documents, people
from addestramento.school.records.assignments import Work
from addestramento.speech.audio import silence
from addestramento.web import accounts
from tests.web.browser import call_on, inspect, next_turn
from tests.web.conftest import stock
from tests.web.station import CLASSROOM, Server, right_answer, until
from tests.web.voices import is_doubted, next_take, until_settled, voiced


def words(text):
    return line(text, library.load_catalog().lexicon)


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def type_turn(page, text):
    page.evaluate("document.querySelector('#tastiera').closest('details').open = true")
    page.get_by_label("Ciò che diresti").fill(text)
    button(page, "Invia").press("Enter")


def test_a_drill_with_a_corrected_error(alone, browser):
    client = alone.client()
    call_id = client.go("/chiamate", scenario="breve")
    page = browser.open(client, f"/chiamate/{call_id}")
    page.keyboard.press("Space")
    expect(page.locator("#turno")).to_have_text("Parla il trasmittente")
    page.get_by_label("Treno", exact=True).fill("412")
    page.get_by_label("Prescrizione 1, binario").select_option("sinistra")
    expect(page.get_by_label("Prescrizione 1", exact=True)).to_be_checked()
    turn = next_turn(page)
    wrong = words("Treno quattro uno due. Prescrizione uno. Binario di destra. Passo.")
    # Until the wrong word is heard as wrong, the transmitter only asks for it again.
    while calls.get(alone.db, call_id).wrong == 0:
        browser.speak(page, wrong, take=next_take(alone.db, call_id))
        assert (turn := next_turn(page, turn))
    expect(page.locator("#detti")).to_contain_text("errato")
    browser.finish(page, alone.db, call_id)

    expect(page.locator("#esito")).to_contain_text("errato")
    track = page.locator("#modulo").get_by_role("button", name=re.compile("sinistra"))
    expect(track).to_contain_text("errato detto «destra»")
    with (
        page.expect_response("**/dettato?*") as dictated,
        page.expect_response("**/detto/*") as said,
    ):
        track.press("Enter")
    assert dictated.value.ok
    assert said.value.ok
    card = page.locator(".field-card:visible")
    expect(card).to_contain_text("L'avevi scritto giusto")
    expect(card).to_contain_text("Alla richiesta successiva era giusto")
    inspect(page, "esito-breve")
    button(card, "Ripeti questa parte").click()
    assert calls.load(alone.db, call_on(page)).options.parts == ("prescrizioni.1",)


def test_the_transmitter_catches_a_wrong_read_back_on_a_tablet(alone, browser):
    client = alone.client()
    call_id = client.go("/chiamate", scenario="dettatura")
    page = browser.open(client, f"/chiamate/{call_id}", tablet=True)
    expect(page.locator("#modulo")).to_contain_text("412")
    talk = page.locator("#parla")
    expect(talk).to_be_in_viewport()
    talk.tap()
    browser.finish(page, alone.db, call_id, press=talk.tap, release=talk.tap)
    record = calls.load(alone.db, call_id)
    assert Stage.CHECK in [stored.turn.stage for stored in record.turns]
    assert (record.result.supervision.caught, record.result.supervision.missed) == (1, 0)
    expect(page.get_by_text("L'hai corretto")).to_be_visible()
    inspect(page, "esito-trasmittente")


def test_an_instructor_writes_and_assigns_a_scenario(classroom, browser):
    instructor = classroom.person("istruttore", surname="Bellini", first_name="Marta")
    trainee = classroom.person("allievo", surname="D'Amico", first_name="Niccolò")
    page = browser.open(instructor, "/classi")
    page.get_by_label("Nome della classe").fill("Macchinisti, marzo")
    button(page, "Crea la classe").click()
    page.get_by_label("chi è già nell'archivio").select_option(str(trainee.person.id))
    button(page, "Iscrivi").click()
    page.get_by_role("link", name="Scenari").click()
    inspect(page, "scenari")
    button(page, "Apri il modulo vuoto").click()

    page.get_by_label("Titolo", exact=True).fill("Ingresso a Rassina")
    page.get_by_label("Treno", exact=True).fill("1100 .. 1199")
    page.get_by_label("Segnale", exact=True).fill("di protezione")
    page.get_by_label("Località", exact=True).fill("Rassina")
    page.get_by_label("Prescrizione 3, binario").select_option("sinistra | destra")
    for number in (5, 6):
        page.get_by_label(f"Prescrizione {number}", exact=True).check()
    report = page.locator("#verifica")
    expect(report).to_contain_text("la prescrizione 5 è in alternativa alla 6")
    page.get_by_text("Testo YAML", exact=True).click()
    source = page.locator("#yaml")
    source.fill("# Da rivedere con il DCO\n" + source.input_value())
    page.get_by_text("Pronunce").click()
    inspect(page, "editor")
    page.get_by_label("Prescrizione 6", exact=True).uncheck()
    expect(report).to_contain_text("Lo scenario è in ordine")
    expect(page.locator("#editor")).to_have_attribute("data-busy", "0")
    page.get_by_label("Parola").fill("Rassina")
    page.get_by_label("Si legge").fill("Ràssina")
    button(page, "Aggiungi").click()
    button(page, "Ascolta").click()
    page.wait_for_function("() => document.querySelector('#lettore').duration > 10")
    button(page, "Salva e assegna").click()
    page.get_by_label(re.compile("^A chi")).select_option(label="Macchinisti, marzo")
    inspect(page, "assegna")
    button(page, "Assegna").click()
    expect(page.get_by_role("status")).to_contain_text("è assegnato")

    saved = documents.scenario_text(classroom.db, "ingresso-a-rassina")
    assert saved.startswith("# Da rivedere con il DCO\n")
    scenario = documents.load_scenario(classroom.db, "ingresso-a-rassina")
    assert scenario.pronunciations == {"Rassina": "Ràssina"}
    assert scenario.root.get("prescrizioni").plain() == {
        "3": {"binario": {"uno_di": ["sinistra", "destra"]}},
        "5": "",
    }
    theirs = browser.open(trainee, "/")
    button(theirs, "Esercitati: Ingresso a Rassina").click()
    assert calls.get(classroom.db, call_on(theirs)).scenario == "ingresso-a-rassina"


def test_an_exam_goes_through_review_by_keyboard_to_the_certificate(classroom, browser):
    db = classroom.db
    candidate = classroom.person("allievo", surname="Dell'Acqua", first_name="Nicolò")
    assignments.assign(db, Work.EXAM, "prova", person_id=candidate.person.id)
    page = browser.open(candidate, "/esami")
    inspect(page, "esami")
    page.get_by_role("link", name="Vai all'esame").click()
    browser.check_microphone(page, words("Treno due tre quattro quattro sette."))
    page.get_by_role("button", name="Comincia l'esame").click()
    inspect(page, "seduta")
    button(page, "Primo dispaccio").click()
    call_id = call_on(page)
    inspect(page, "chiamata-esame")
    page.keyboard.press("F2")
    turn = next_turn(page)
    # Changing microphone in mid-turn loses audio, which leaves fields for the examiner.
    page.keyboard.down("F2")
    page.wait_for_function("() => document.querySelector('#chiamata').dataset.seconds > 0")
    browser.speak(page, words("Treno."), release=lambda: page.keyboard.up("F2"))
    page.keyboard.up("Space")
    until(lambda: calls.get(db, call_id).turns == int(turn))
    page.reload()
    expect(page.get_by_text("riparte con valori nuovi")).to_be_visible()
    button(page, "Riprendi").click()
    call_id = call_on(page)
    button(page, "Rispondi").click()
    browser.finish(page, db, call_id)
    expect(page.locator("#esito")).to_have_text("Consegnato")

    (sitting,) = exams.sittings(db, candidate.person.id)
    unsettled = len(exams.assess(db, sitting.id).unsettled)
    assert unsettled
    desk = browser.open(
        classroom.person("esaminatore", surname="Ferri", first_name="Ugo"), "/revisione"
    )
    inspect(desk, "coda")
    desk.get_by_role("link", name=candidate.person.name).press("Enter")
    expect(desk.locator(".item:focus")).to_be_visible()
    inspect(desk, "revisione")
    with desk.expect_response("**/detto/*"):
        desk.keyboard.press("a")
    for left in range(unsettled, 0, -1):
        expect(desk.locator("#esito")).to_contain_text(f"{left} da decidere")
        expect(desk.locator(".item.incerto:focus")).to_be_visible()
        desk.keyboard.press("c")
    for verdict, key in (("errato", "e"), ("corretto", "c")):
        expect(desk.locator("#firma")).to_be_focused()
        desk.locator(".item").first.focus()
        desk.keyboard.press("j")
        desk.keyboard.press("k")
        desk.keyboard.press(key)
        desk.keyboard.type("Riascoltato")
        with desk.expect_navigation():
            desk.keyboard.press("Enter")
        assert (decided := exams.assess(db, sitting.id).items[0].decisions[-1]).outcome == verdict
        assert decided.reason == "Riascoltato"
    expect(desk.locator("#firma")).to_be_focused()
    desk.keyboard.press("Enter")
    expect(desk.get_by_text("Firmato da Ugo Ferri")).to_be_visible()

    page.reload()
    inspect(page, "attestato")
    with page.expect_download() as download:
        page.get_by_role("link", name="Scarica l'attestato").click()
    assert certificates.verify(Path(download.value.path()).read_bytes()).valid


def test_a_reload_and_a_restart_lose_no_turn_and_nothing_written(tmp_path, browser, monkeypatch):
    monkeypatch.setenv("ADDESTRAMENTO_DATI", str(tmp_path))
    with Server(tmp_path) as server:
        client = stock(server).client()
        call_id = client.go("/chiamate", scenario="breve")
        page = browser.open(client, f"/chiamate/{call_id}")
        button(page, "Rispondi").click()
        page.get_by_label("Treno", exact=True).fill("42")
        turn = next_turn(page)
        type_turn(page, "Treno 42, prescrizione 1, binario di sinistra")
        expect(page.locator("#detti")).to_contain_text("errato")
        page.reload()
        expect(page.get_by_label("Treno", exact=True)).to_have_value("42")
        button(page, "Riprendi").click()
        expect(page.locator("#turno")).to_have_text("Parla il trasmittente")
        server.kill()
        expect(page.locator("#turno")).to_have_text("Linea caduta")
        server.restart()
        assert (turn, next_turn(page)) == ("1", "2")
        type_turn(page, words_of(right_answer(server.db, call_id)))
        until(lambda: calls.get(server.db, call_id).status is calls.Status.DONE)


def test_a_denied_or_unplugged_microphone_says_what_to_do(alone, browser):
    client = alone.client()
    denied = browser.open(client, "/microfono", microphone=False)
    button(denied, "Prova il microfono").click()
    expect(denied.get_by_text("consenti il microfono")).to_be_visible()

    call_id = client.go("/chiamate", scenario="breve")
    page = browser.open(client, f"/chiamate/{call_id}")
    # Chromium's stand-in cannot be unplugged, so its track is told what a real one would be.
    page.evaluate("""() => {
        const real = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices);
        navigator.mediaDevices.getUserMedia = async (how) => (window.stream = await real(how));
    }""")
    page.get_by_text("Microfono e tasto").click()
    button(page, "Cambia il tasto").click()
    page.keyboard.press("F8")
    page.keyboard.press("F8")
    next_turn(page)
    unplug = "stream.getTracks()[0].dispatchEvent(new Event('ended'))"
    browser.speak(
        page, words("Treno nove."), lambda: page.keyboard.down("F8"), lambda: page.evaluate(unplug)
    )
    expect(page.get_by_role("alert")).to_contain_text("Ricollegalo")
    expect(page.locator("#detti")).to_contain_text("incerto")
    browser.load(silence(1))
    button(page, "Riprova il microfono").click()
    expect(page.get_by_role("alert")).to_be_hidden()


def test_hands_free_needs_no_key(alone, browser):
    def first_turn(take):
        client = alone.client()
        call_id = client.go("/chiamate", scenario="breve")
        page = browser.open(client, f"/chiamate/{call_id}")
        button(page, "Rispondi").click()
        next_turn(page)
        browser.load(voiced(right_answer(alone.db, call_id), take))
        page.evaluate("""() => {
            document.querySelector("#dispositivo").dispatchEvent(new Event("change"));
            document.querySelector("#mani-libere").click();
        }""")
        return until(lambda: calls.load(alone.db, call_id).turns)[0].turn

    def is_lost_in_doubt(turn):
        return is_doubted(turn) and "sinistra" not in turn.transcript.text

    assert "sinistra" in until_settled(first_turn, is_lost_in_doubt).transcript.text


def test_a_new_classroom_has_no_password_until_its_own_code_is_used(tmp_path, browser):
    with Server(tmp_path, *CLASSROOM) as server:
        assert people.everyone(server.db) == []
        address = until(lambda: re.search(r"/avvio\S+", server.log))[0]
        page = browser.open(server.client(), address)
        inspect(page, "avvio")
        page.get_by_label("Ruolo").select_option("entrambi")
        page.get_by_label("Cognome").fill("D'Amico")
        for label in ("Password, di almeno", "Ripeti la password"):
            page.get_by_label(label).fill("treno delle nove")
        button(page, "Crea ed entra").click()
        expect(page.get_by_text("Il tuo nome utente è «damico»")).to_be_visible()
        expect(page.get_by_role("link", name="Revisione")).to_be_visible()
        assert server.client().get(address).status_code == 404


def test_the_other_pages_are_accessible(classroom, browser):
    db = classroom.db
    instructor = classroom.person("istruttore", surname="Galli", first_name="Sara")
    trainee = classroom.person("allievo", surname="Lo Giudice", first_name="Chiara")
    group = classes.create(db, "Regolatori 2027")
    for person in (trainee.person, people.add(db, "Rinaldi", "Paolo", code="48213")):
        classes.enrol(db, group.id, person.id)
    assignments.assign(db, Work.COURSE, "regolatore", class_id=group.id)
    call_id = trainee.go("/chiamate", scenario="protezione")
    with trainee.phone(call_id) as phone:
        for _ in range(2):
            phone.wait_for("turn")
            said = words_of(right_answer(db, call_id))
            phone.send("text", text=said.replace("sinistra", "destra"))
        phone.finish(db, call_id, phone.type)
    dictation = instructor.go("/chiamate", scenario="regolatore/dettare-un-blocco-guasto")

    page = browser.open(instructor, f"/classi/{group.id}/diretta")
    receiving = trainee.go("/chiamate", scenario="ordini/rallentamenti")
    expect(page.locator("#aula")).to_contain_text("In linea")
    inspect(page, "diretta")
    for name, path in {
        "corsi": "/corsi",
        "chiamata-trasmittente": f"/chiamate/{dictation}",
        "esito": f"/chiamate/{call_id}/esito",
        "classi": "/classi",
        "progressi-classe": f"/classi/{group.id}/progressi",
        "persone": "/persone",
        "persona": f"/persone/{trainee.person.id}",
        "editor-storia": "/scenari/modifica?nome=storie/soccorso",
        "regole-esame": "/scenari/esame?nome=prova",
        "certificato": "/certificato",
        "errore": "/niente",
        "stampa": "/modulo?nome=0229/2",
        "classe": f"/classi/{group.id}",
    }.items():
        page.goto(path)
        inspect(page, name)
    inspect(browser.open(trainee, f"/chiamate/{receiving}"), "chiamata")
    button(page, "Crea gli accessi mancanti").click()
    inspect(page, "accessi")

    slip = accounts.issue_password(db, people.get(db, trainee.person.id))
    page = browser.open(classroom.client(), "/")
    inspect(page, "accesso")
    page.get_by_label("Nome utente").fill(slip.username)
    page.get_by_label("Password").fill(slip.password)
    page.keyboard.press("Enter")
    expect(page.get_by_text("scegline una tua")).to_be_visible()
    inspect(page, "profilo")
