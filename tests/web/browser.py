"""Real Chromium, with a WAV file for a microphone."""

import os
from pathlib import Path

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from addestramento.speech.audio import join, seconds, silence, write_wav
from tests.web.station import PATIENCE_S, right_answer
from tests.web.voices import next_take, until_settled, voiced

DESK, TABLET = {"width": 1440, "height": 900}, {"width": 768, "height": 1024}
_WCAG = {"runOnly": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"], "resultTypes": ["violations"]}
# Chromium's capture is unsteady while a device starts.
_LEAD_S, _TAIL_S = 0.8, 0.4
_TURN_OR_END = """before => {
    const desk = document.querySelector("#chiamata");
    if (!desk) return "over";
    return desk.dataset.state === "ready" && desk.dataset.turn !== before && "turn";
}"""
# Choosing a microphone opens it, and Chromium then plays the file from its start. The key goes
# down in the same instant, so that no load on the machine can come between the two.
_REOPEN_ON_PRESS = """() => {
    const reopen = () => document.querySelector("#dispositivo").dispatchEvent(new Event("change"));
    const first = new AbortController();
    const early = { capture: true, signal: first.signal };
    for (const type of ["keydown", "pointerdown"]) {
        addEventListener(type, () => (reopen(), first.abort()), early);
    }
}"""

expect.set_options(timeout=PATIENCE_S * 1000)


class Browser:
    def __init__(self, playwright, program, wav):
        self._wav, self._errors = wav, []
        self.load(silence(1))
        self._chromium = playwright.chromium.launch(
            executable_path=program,
            args=[
                "--use-fake-device-for-media-stream",
                f"--use-file-for-fake-audio-capture={wav}%noloop",
                "--disable-audio-output",
                "--disable-gpu",
                "--no-proxy-server",
                "--lang=it-IT",
            ],
        )

    def load(self, samples):
        """What the microphone will hear from when it is next opened. Returns its length."""
        samples = join([silence(_LEAD_S), samples, silence(_TAIL_S)])
        write_wav(self._wav, samples)
        return seconds(samples)

    def open(self, client, path, *, microphone=True, tablet=False):
        context = self._chromium.new_context(
            base_url=client.server.url,
            ignore_https_errors=True,
            locale="it-IT",
            reduced_motion="reduce",
            viewport=TABLET if tablet else DESK,
            has_touch=tablet,
            permissions=["microphone"] if microphone else [],
        )
        context.set_default_timeout(PATIENCE_S * 1000)
        if client.person:
            cookie = {"name": client.cookie, "value": client.token, "secure": True}
            context.add_cookies([cookie | {"url": client.server.url}])
        page = context.new_page()
        page.on("pageerror", lambda error: self._errors.append(str(error)))
        page.on("console", self._note_policy)
        page.on("dialog", lambda dialog: dialog.accept())
        page.goto(path)
        return page

    def speak(self, page, phrases, press=None, release=None, on="#chiamata", take=0):
        """One turn, by default holding the space bar."""
        length_s = self.load(voiced(phrases, take))
        page.locator("#parla").focus()
        page.evaluate(_REOPEN_ON_PRESS)
        (press or (lambda: page.keyboard.down("Space")))()
        sent = f"length => document.querySelector('{on}').dataset.seconds >= length"
        page.wait_for_function(sent, arg=length_s, polling=50)
        (release or (lambda: page.keyboard.up("Space")))()

    def finish(self, page, db, call_id, turn=None, **hands):
        """Answer rightly until the call is over: being asked again is part of the job."""
        while turn := next_turn(page, turn):
            self.speak(page, right_answer(db, call_id), take=next_take(db, call_id), **hands)

    def check_microphone(self, page, phrases):
        """Say the line of the microphone check, and again if it was not made out."""

        def attempt(take):
            self.load(voiced(phrases, take))
            with page.expect_response(lambda reply: "microfono?" in reply.url) as checked:
                page.locator("#prova").press("Enter")
            return checked.value.json()

        page.locator("#prova").wait_for()
        page.wait_for_load_state()  # the button is there before its script
        until_settled(attempt, lambda report: not report["buono"])
        expect(page.get_by_text("Il microfono va bene")).to_be_visible()

    def reset(self):
        for context in self._chromium.contexts:
            context.close()
        errors, self._errors = self._errors, []
        return errors

    def close(self):
        self._chromium.close()

    def _note_policy(self, message):
        if "Content Security Policy" in message.text:
            self._errors.append(message.text)


def next_turn(page, after=None):
    """The number of the trainee's next turn, or None once the call's page has been left."""
    if page.wait_for_function(_TURN_OR_END, arg=after, polling=50).json_value() == "over":
        page.wait_for_load_state()
        return None
    return page.locator("#chiamata").get_attribute("data-turn")


def call_on(page):
    page.wait_for_url("**/chiamate/*")
    return int(page.url.rpartition("/")[2])


def inspect(page, name):
    """The page meets WCAG 2.1 AA as far as axe can tell, and fits a tablet.

    With ADDESTRAMENTO_SCHERMATE set to a folder, its pictures are saved there.
    """
    page.wait_for_load_state()
    results = Axe().run(page, options=_WCAG)
    assert not results.violations_count, results.generate_report()
    own = page.viewport_size
    for size, suffix in ((TABLET, "-tablet"), (DESK, "")):
        page.set_viewport_size(size)
        assert page.evaluate("document.documentElement.scrollWidth <= innerWidth"), name
        if folder := os.environ.get("ADDESTRAMENTO_SCHERMATE"):
            page.screenshot(path=Path(folder, f"{name}{suffix}.png"), full_page=size is DESK)
    page.set_viewport_size(own)
