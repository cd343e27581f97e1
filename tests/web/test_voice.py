"""Installing the neural voice from the station, out of a hub on this machine."""

import re
import shutil
import threading
from functools import partial
from http.server import ThreadingHTTPServer

from playwright.sync_api import expect

from tests.speech.downloads.servers import running
from tests.speech.synthesis.conftest import kokoro_folder  # noqa: F401
from tests.speech.synthesis.test_neural import Hub
from tests.web.browser import inspect
from tests.web.station import PATIENCE_S, Server

SAMPLE = "/voce/frase?testo=sette"
FIRST_BYTES = 30_000_000


class SlowHub(Hub):
    """Refuses everything until it is opened, then stops part-way through the model until told."""

    def do_GET(self):
        if self.server.opened.is_set():
            super().do_GET()
        else:
            self.send_error(404)

    def copyfile(self, source, output):
        output.write(first := source.read(FIRST_BYTES))
        if len(first) == FIRST_BYTES:
            self.server.go_on.wait(PATIENCE_S)
        shutil.copyfileobj(source, output)


def test_one_click_installs_the_voice_and_a_failure_leaves_espeak(
    kokoro_folder,  # noqa: F811
    browser,
    data_folder,
    tmp_path,
):
    hub = ThreadingHTTPServer(("127.0.0.1", 0), partial(SlowHub, directory=kokoro_folder))
    hub.opened, hub.go_on = threading.Event(), threading.Event()
    env = {"ADDESTRAMENTO_CACHE": str(tmp_path), "ADDESTRAMENTO_VOCE": ""}
    env["HF_ENDPOINT"] = f"http://127.0.0.1:{hub.server_port}"
    with running(hub), Server(data_folder, env=env) as server:
        client = server.client()
        page = browser.open(client, "/microfono")
        install = page.get_by_role("button", name="Installa la voce naturale")
        install.press("Enter")
        expect(page.locator("#voce")).to_contain_text("Resta la voce di base")
        espeak = client.get(SAMPLE).content
        assert espeak.startswith(b"RIFF")

        hub.opened.set()
        install.press("Enter")
        expect(page.get_by_role("progressbar")).to_have_accessible_name(re.compile("MB su 92"))
        inspect(page, "voce-in-arrivo")
        hub.go_on.set()
        expect(page.get_by_text("Parla la voce naturale")).to_be_visible()
        neural = client.get(SAMPLE).content
        assert neural.startswith(b"RIFF")
        assert neural != espeak
