"""A call with asides, a pause and a wrong train in it, in Chromium."""

from playwright.sync_api import expect

from addestramento.school.records import calls, documents
from tests.web.browser import next_turn
from tests.web.test_browser import type_turn

SCENARIO = """modulo: 0229
treno: 412
ricevente: AdC Galli
testo: Partite
difficolta: {treno_errato: sempre, ritmo: 1.6}
"""


def test_a_driver_challenges_the_call_pauses_and_signs_as_the_page_shows(alone, browser):
    documents.save_scenario(alone.db, "altro-treno", SCENARIO)
    client = alone.client()
    call_id = client.go("/chiamate", scenario="altro-treno")
    page = browser.open(client, f"/chiamate/{call_id}")
    expect(page.locator(".facts")).to_contain_text("treno 412")
    number = page.locator(".facts dd").last.inner_text()
    head, _, orders = calls.load(alone.db, call_id).dispatch.text.partition("Partite")
    page.keyboard.press("Space")
    turn = None
    for words in (
        "Negativo, qui treno 412",
        "un attimo",
        f"{head} Attendete",
        f"Partite{orders} Mio numero {number}, agente di condotta Rossi. Passo",
        "Galli",
    ):
        turn = next_turn(page, turn)
        type_turn(page, words)
    expect(page.locator("#esito")).to_contain_text("errato")
    result = calls.load(alone.db, call_id).result
    wrong = [
        r.first.field for r in result.fields + result.procedure if r.first.outcome != "corretto"
    ]
    assert wrong == ["cognome_ricevente"]
