"""Interrupting a dictation in Chromium."""

from playwright.sync_api import expect

from addestramento.school.records import calls, documents
from tests.web.browser import inspect, next_turn
from tests.web.station import until
from tests.web.test_browser import type_turn, words
from tests.web.voices import until_settled

# It lasts some twenty seconds, so that a busy machine still cuts in before the end.
SCENARIO = """\
modulo: libero
difficolta: {ritmo: lento}
testo: Fermate subito. Il binario è occupato da un carro. Attendete nuove disposizioni. Treno 831.
"""
# Counts the pieces of audio that are playing, or are due to.
COUNT_SOUNDS = """() => {
    window.sounding = 0;
    const start = AudioBufferSourceNode.prototype.start;
    AudioBufferSourceNode.prototype.start = function (when) {
        window.sounding++;
        this.addEventListener("ended", () => window.sounding--);
        start.call(this, when);
    };
}"""


def listening(alone, browser):
    """A page on which the dictation is being played, and a way to read the call's turns."""
    documents.save_scenario(alone.db, "da-interrompere", SCENARIO)
    client = alone.client()
    call_id = client.go("/chiamate", scenario="da-interrompere")
    page = browser.open(client, f"/chiamate/{call_id}")
    page.evaluate(COUNT_SOUNDS)
    page.keyboard.press("Space")
    page.wait_for_function("() => window.sounding > 1")
    return page, lambda: [stored.turn for stored in calls.load(alone.db, call_id).turns]


def test_the_talk_key_silences_the_dictation_and_it_resumes_from_that_phrase(alone, browser):
    def cut_in(take):
        page, turns = listening(alone, browser)
        page.wait_for_function("() => window.sounding >= 6")
        page.wait_for_function("() => window.sounding <= 5")

        def release():
            assert page.evaluate("window.sounding") == 0
            page.keyboard.up("Space")

        browser.speak(page, words("Attendete. Passo."), release=release, take=take)
        return page, turns, until(turns)[0]

    page, turns, _ = until_settled(cut_in, lambda tried: tried[2].was_not_understood)
    expect(page.locator("#aiuto")).to_contain_text("Quando sei pronto")
    type_turn(page, "pronto")
    expect(page.locator("#turno")).to_have_text("Parla il trasmittente")
    wait, ready = turns()
    assert wait.request == "attendete"
    assert wait.interrupted_at >= 1
    assert "Riprendo." in ready.reply.text
    assert "Fermate" not in ready.reply.text
    inspect(page, "chiamata-in-ascolto")


def test_the_words_to_say_appear_while_the_dictation_goes_on(alone, browser):
    page, turns = listening(alone, browser)
    page.get_by_role("button", name="Mostrami che cosa dire").click()
    expect(page.locator("#suggerimento")).to_contain_text("Fermate subito")
    assert turns() == []
    page.get_by_role("button", name="Più lento").click()
    expect(page.locator("#suggerimento")).to_be_hidden()
    (request,) = until(turns)
    assert (request.request, request.interrupted_at is not None) == ("lentamente", True)


def test_a_typed_request_interrupts_too_and_the_next_turn_is_offered(alone, browser):
    page, turns = listening(alone, browser)
    type_turn(page, "ripetete")
    page.wait_for_function("() => document.querySelector('#detti li')")
    assert next_turn(page, "1") == "2"
    (request,) = turns()
    assert (request.request, request.interrupted_at is not None) == ("ripetete", True)
