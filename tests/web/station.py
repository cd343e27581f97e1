"""A real `aula` process on loopback, and people who use it without a browser."""

import html
import json
import os
import re
import ssl
import subprocess
import sys
import time
from contextlib import contextmanager
from functools import cached_property
from itertools import count
from pathlib import Path

import httpx

from addestramento.call.dialogue.simulated import SimulatedTrainee
from addestramento.paperwork.dispatch.phrases import words_of
from addestramento.school.records import calls, people
from addestramento.school.records.live import dialogue_of
from addestramento.school.records.opening import open_database
from addestramento.speech.audio import SAMPLE_RATE, to_pcm
from addestramento.web import accounts
from tests.web.seeded import DRAWS
from tests.web.voices import next_take, voiced
from tests.web.websocket import connect

# Never reached by a passing test; long enough for a crowded machine.
PATIENCE_S = 120
# The first run on a machine downloads the model.
FIRST_LOAD_S = 1200
CLASSROOM = ("--rete", "--indirizzo", "127.0.0.1")
_ROOT = Path(__file__).parents[2]
_serial = count(1)
_NO_AUTHORITY = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)


def until(condition, patience_s=PATIENCE_S):
    deadline = time.monotonic() + patience_s
    while not (found := condition()):
        assert time.monotonic() < deadline, "the state was never reached"
        time.sleep(0.05)
    return found


class Server:
    def __init__(self, folder, *options, database=None, env=None):
        self.folder, self._options = folder, options
        self._env = os.environ | {"ADDESTRAMENTO_DATI": str(folder), "ADDESTRAMENTO_VOCE": "espeak"}
        self._env |= {"ADDESTRAMENTO_DATABASE": database or "", "DISPLAY": "", **(env or {})}
        self._log = folder / f"aula-{next(_serial)}.log"
        self.seed("")
        self.start(0)
        self.db = open_database(database or folder / "archivio.sqlite")

    def seed(self, name):
        """From now on the drills, cards and exams draw the values that go with `name`."""
        (self.folder / DRAWS).write_text(name, "utf-8")

    def start(self, port):
        command = [sys.executable, "-m", "tests.web.seeded", "aula", "--senza-browser"]
        with self._log.open("a") as log:
            self.process = subprocess.Popen(
                [*command, "--porta", str(port), *self._options],
                cwd=_ROOT, env=self._env, stdout=subprocess.PIPE, stderr=log, encoding="utf-8",
            )  # fmt: skip
        with self.process.stdout as output:
            announced = re.search(r"http\S+(?=/)", output.readline())
        assert announced, self.log
        self.url = announced[0]

    @property
    def log(self):
        return self._log.read_text("utf-8")

    @cached_property
    def trust(self):
        """Trusts the station's own certificate and no other."""
        authority = self.folder / "https" / "aula.crt"
        return ssl.create_default_context(cafile=authority) if "https" in self.url else None

    def ready(self):
        with self.client() as client:
            until(lambda: client.get("/salute").is_success, FIRST_LOAD_S)
        return self

    def client(self):
        return Client(self)

    def person(self, *duties, surname=None, first_name="Prova"):
        """A client who is signed in, without the cost of a password."""
        surname = surname or f"Numero{next(_serial)}"
        person = people.add(self.db, surname, first_name, duties=[people.Duty(d) for d in duties])
        return Client(self, person, accounts.sign_in(self.db, person))

    def kill(self):
        self.process.kill()
        self.process.wait()

    def restart(self):
        self.start(httpx.URL(self.url).port)

    def __enter__(self):
        return self

    def __exit__(self, *failure):
        self.kill()
        self.db.close()
        assert "Traceback" not in self.log, self.log


class Client(httpx.Client):
    def __init__(self, server, person=None, token=None):
        super().__init__(
            base_url=server.url,
            verify=server.trust or _NO_AUTHORITY,
            trust_env=False,
            timeout=PATIENCE_S,
            # A kept connection may be closed by the server just as it is used again.
            limits=httpx.Limits(max_keepalive_connections=0),
        )
        self.server, self.person = server, person
        self.cookie = "__Host-aula" if server.trust else "aula"
        self.token = token or accounts.new_token()
        self.event_hooks = {"request": [self._sign], "response": [self._remember]}

    def _sign(self, request):
        request.headers["cookie"] = f"{self.cookie}={self.token}"
        request.headers.setdefault("x-csrf", accounts.csrf_token(self.token))

    def _remember(self, response):
        self.token = response.cookies.get(self.cookie, self.token)

    def go(self, path, **form):
        """Submit a form, and return the number at the end of where it leads."""
        response = self.post(path, data=form)
        assert response.status_code == 303, text_of(response)
        return int(response.headers["location"].rpartition("/")[2])

    def socket(self, call_id, origin=""):
        return connect(
            f"{self.server.url.replace('http', 'ws')}/chiamate/{call_id}/linea",
            origin=self.server.url if origin == "" else origin,
            additional_headers={"cookie": f"{self.cookie}={self.token}"},
            ssl=self.server.trust, proxy=None, max_size=None, max_queue=None, compression=None,
            open_timeout=PATIENCE_S, ping_interval=None,
        )  # fmt: skip

    @contextmanager
    def phone(self, call_id):
        with self.socket(call_id) as socket:
            yield Phone(socket, lambda: next_take(self.server.db, call_id))


class Phone:
    """The browser's end of the line."""

    def __init__(self, socket, next_take=lambda: 0):
        self.socket, self.messages, self._next_take = socket, [], next_take

    def wait_for(self, *kinds):
        while True:
            data = self.socket.recv(PATIENCE_S)
            if isinstance(data, str):
                self.messages.append(message := json.loads(data))
                if message["type"] in kinds:
                    return message
                assert message["type"] not in ("stopped", "moved", "done"), message

    def send(self, kind, **content):
        self.socket.send(json.dumps({"type": kind, **content}))

    def type(self, phrases):
        self.send("text", text=words_of(phrases))

    def stream(self, samples):
        for start in range(0, len(samples), SAMPLE_RATE):
            self.socket.send(to_pcm(samples[start : start + SAMPLE_RATE]).tobytes())

    def speak(self, phrases, **ending):
        samples = voiced(phrases, self._next_take())
        self.send("start", rate=SAMPLE_RATE)
        self.stream(samples)
        self.send("end", **{"samples": len(samples), **ending})

    def finish(self, db, call_id, say):
        while self.wait_for("turn", "done")["type"] == "turn":
            say(right_answer(db, call_id))


def right_answer(db, call_id):
    """What someone who knows the job would say next, from the stored call alone."""
    record = calls.load(db, call_id)
    call = dialogue_of(record.dispatch, record.options)
    for stored in record.turns:
        call.hear(stored.turn.transcript)
    return SimulatedTrainee(call).answer()


def text_of(response):
    return " ".join(html.unescape(re.sub("<[^>]*>", " ", response.text)).split())
