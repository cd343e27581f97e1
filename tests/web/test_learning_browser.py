"""The trainee's path in Chromium."""

import os
import re

import pytest
from playwright.sync_api import expect

from addestramento.paperwork import library
from addestramento.paperwork.dispatch.phrases import line
from addestramento.school.lessons import load_lessons
from addestramento.school.lessons.coach import what_to_say
from addestramento.school.records import calls, lesson_progress, people, repetition
from addestramento.school.records.live import resume_call
from tests.web.browser import call_on, inspect, next_turn
from tests.web.station import Server, until
from tests.web.voices import next_take, until_settled

FIRST, LAST = "collazionamento", "collazionare-e-chiudere"
# Each lesson takes three steps; a few more allow for a turn that the recogniser fails.
MAX_STEPS = 40
# The 0229/2 too is then spoken into Chromium's microphone, which takes three minutes more.
IN_REAL_TIME = bool(os.environ.get("ADDESTRAMENTO_TEMPO_REALE"))


def words(text):
    return line(text, library.load_catalog().lexicon)


def press(page, name):
    page.get_by_role("button", name=name, exact=True).press("Enter")


def coached(db, call_id):
    return what_to_say(resume_call(db, call_id).call, load_lessons()[calls.get(db, call_id).lesson])


def check_the_headset(page, browser):
    with page.expect_request("**/voce/frase?*") as asked:
        press(page, "Prova la cuffia")
    press(
        page, " ".join(re.findall(r"\b\d\b", asked.value.url.partition("?")[2].replace("%2C", "")))
    )
    expect(page.get_by_text("La cuffia va bene")).to_be_visible()
    browser.check_microphone(page, words("Treno due tre quattro quattro sette."))
    inspect(page, "cuffia")


def listen(page, lesson_id):
    """The first lesson's model call is heard whole; of the others, only the last turn."""
    with page.expect_response(lambda response: response.request.method == "POST"):
        if lesson_id == FIRST:
            press(page, "Ascolta la chiamata")
            expect(page.locator(".script .lit")).to_contain_text("Dovete istradarvi")
            expect(page.locator("#modulo .row.lit")).to_contain_text("Dovete istradarvi")
        else:
            page.locator("[data-phrase]").last.click()
    if lesson_id in (FIRST, "alfabeto", LAST):
        inspect(page, f"lezione-{lesson_id}")


def speak_in_the_browser(page, browser, db, call):
    page.keyboard.press("Space")
    turn = None
    while turn := next_turn(page, turn):
        said = coached(db, call.id)
        if call.helped:
            expect(page.locator("#suggerimento")).to_contain_text(said[0].words)
            inspect(page, "con-il-testo")
        browser.speak(page, said, take=next_take(db, call.id))


def hold_off_the_clock(client, db, call):
    """The same socket, without waiting for the audio to be played in real time."""
    with client.phone(call.id) as phone:
        say = phone.type if call.helped else phone.speak
        while phone.wait_for("turn", "done")["type"] == "turn":
            say(coached(db, call.id))


# It takes minutes of real-time audio, and longer if a call has to be made again.
@pytest.mark.timeout(1200)
def test_from_an_empty_archive_to_a_0229_2_passed_by_voice(browser, data_folder):
    with Server(data_folder).ready() as server:
        client, db = server.client(), server.db
        page = browser.open(client, "/")
        inspect(page, "prima-pagina-vuota")
        trainee = people.local_trainee(db).id
        for _ in range(MAX_STEPS):
            with page.expect_navigation():
                page.locator("#prossimo :is(a, button)").press("Enter")
            name = page.url.rpartition("/")[2]
            if name == "microfono":
                check_the_headset(page, browser)
            elif name == "ripasso":
                for card_id in repetition.schedules(db, trainee):
                    client.post("/ripasso/salta", params={"scheda": card_id})
            elif "/lezioni/" in page.url:
                listen(page, name)
            else:
                call = calls.get(db, call_on(page))
                if call.lesson == FIRST or (
                    IN_REAL_TIME and call.lesson == LAST and not call.helped
                ):
                    speak_in_the_browser(page, browser, db, call)
                else:
                    hold_off_the_clock(client, db, call)
                    page.reload()
            if lesson_progress.of_person(db, trainee).has_mastered(LAST):
                break
            page.goto("/")

        expect(page.get_by_text("Lezione superata")).to_be_visible()
        inspect(page, "esito-0229-2")
        record = calls.load(db, call.id)
        assert (call.form_id, record.call.outcome) == ("0229/2", "corretto")
        assert {"data", "treno", "prescrizioni.5"} <= {r.first.field for r in record.result.fields}
        assert all(turn.recogniser for turn in record.turns)
        assert lesson_progress.of_person(db, trainee).count_mastered(load_lessons()) == 8
        for path, name in (("/", "prima-pagina"), ("/lezioni", "lezioni")):
            page.goto(path)
            inspect(page, name)


def test_help_in_a_drill_keeps_the_call(classroom, browser):
    trainee, db = classroom.person("allievo"), classroom.db
    page = browser.open(trainee, "/aiuto")
    with page.expect_response("**/voce/frase?*") as sound:
        page.get_by_role("button", name="Quebec").press("Enter")
    assert sound.value.body().startswith(b"RIFF")
    inspect(page, "aiuto")

    call_id = trainee.go("/lezioni/cifre", passo="senza-aiuti")
    page.goto(f"/chiamate/{call_id}")
    page.keyboard.press("Space")
    expect(page.locator("#turno")).to_have_text("Parla il trasmittente")
    press(page, "Di nuovo")
    until(lambda: calls.get(db, call_id).turns)
    turn = next_turn(page, "1")
    page.get_by_role("link", name="Aiuto").press("Enter")
    expect(page.locator("#prontuario")).to_contain_text("Dirigente centrale operativo")
    inspect(page, "aiuto-in-chiamata")
    page.keyboard.press("Escape")
    press(page, "Più lento")
    turn = next_turn(page, turn)
    press(page, "Mostrami che cosa dire")
    expect(page.locator("#suggerimento")).to_contain_text(coached(db, call_id)[0].words)
    record = calls.load(db, call_id)
    assert [stored.turn.request for stored in record.turns] == ["ripetete", "lentamente"]
    assert (record.call.helped, record.call.typed) == (True, False)


def test_the_m3_is_taken_down_in_the_table_of_the_paper(alone, browser):
    client = alone.client()
    call_id = client.go("/chiamate", scenario="lfi/cantieri-di-armamento", ruolo="ricevente")
    page = browser.open(client, f"/chiamate/{call_id}")
    expect(page.get_by_role("columnheader", name="Fra le stazioni")).to_be_visible()
    page.keyboard.press("Space")
    expect(page.locator("#turno")).not_to_have_text(re.compile("Linea libera|Collegamento"))
    third = page.get_by_label("Rallentamento 3, velocità")
    expect(third).to_be_hidden()
    page.get_by_label("Rallentamento 2, velocità").fill("30")
    expect(third).to_be_visible()
    for number in (1, 2):
        page.get_by_label(f"Rallentamento {number}, B:").check()
        page.keyboard.type("Poppi")
    page.get_by_label("Rallentamento 2, B:").uncheck()
    page.get_by_label("Rallentamento 1, preceduto da fermata").check()
    taken_down = {
        "rallentamenti.1.anche": "Poppi",
        "rallentamenti.1.fermata": "sì",
        "rallentamenti.2.velocita": "30",
    }
    until(lambda: calls.load(alone.db, call_id).written == taken_down)
    page.reload()
    expect(page.get_by_label("Rallentamento 1, interessa anche")).to_be_visible()
    expect(page.get_by_label("Rallentamento 2, interessa anche")).to_be_hidden()


def test_a_missed_card_comes_back_in_the_same_round(classroom, browser):
    trainee = classroom.person("allievo")
    page = browser.open(trainee, "/ripasso?scheda=lettera:N")
    page.keyboard.press("Space")
    expect(page.locator("#domanda")).to_have_text(re.compile(r"N \d"))
    press(page, "Non lo so")
    expect(page.locator("#giusta")).to_contain_text("November")
    inspect(page, "ripasso")
    page.keyboard.press("Space")
    expect(page.locator("#conto")).to_have_text("Scheda 2 di 2")
    right = words(page.locator("#giusta").text_content())

    def answer(take):
        with page.expect_response("**/ripasso/voce?*") as judged:
            browser.speak(page, right, on="#ripasso", take=take)
        outcome = judged.value.json()["esito"]
        page.wait_for_function("() => ripasso.dataset.state !== 'judging'")
        return outcome

    assert until_settled(answer, lambda outcome: outcome == "incerto") == "corretto"
    expect(page.locator("#istruzione")).to_have_text("1 risposta giusta su 2.")
    assert not repetition.schedules(classroom.db, trainee.person.id)["lettera:N"].missed
