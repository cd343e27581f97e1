"""The product as its users reach it: commands, pages and the line of a call.

Nothing here knows an internal module, so it drives the release and today's code alike.
"""

import io
import json
import os
import re
import subprocess
import sys
import zipfile
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from dataclasses import dataclass
from pathlib import Path
from unittest import mock

import httpx
from websockets.sync.client import connect

import addestramento
from addestramento.cli import main

RELEASE = Path(__file__).with_name("5d49b8d")
# Never reached by a passing test; long enough for the first download of the model.
TIMEOUT_S = 500


@dataclass(frozen=True)
class Output:
    code: int
    out: str
    err: str


def run(*arguments, typed=()):
    """Run a command in this process, with the lines `typed` on its standard input."""
    out, err = io.StringIO(), io.StringIO()
    keyboard = io.StringIO("".join(f"{line}\n" for line in typed))
    with redirect_stdout(out), redirect_stderr(err), mock.patch("sys.stdin", keyboard):
        try:
            code = main([str(argument) for argument in arguments])
        except SystemExit as stop:
            code = stop.code
    return Output(code, out.getvalue(), err.getvalue())


def printed(*arguments, typed=()):
    """The standard output of a command that must succeed."""
    output = run(*arguments, typed=typed)
    assert output.code == 0, output
    return output.out


def environment(**variables):
    return mock.patch.dict(os.environ, {name: str(value) for name, value in variables.items()})


def working_in(folder):
    """Make `folder` the data folder, with its own archive and the bundled voice."""
    return environment(
        ADDESTRAMENTO_DATI=folder, ADDESTRAMENTO_DATABASE="", ADDESTRAMENTO_VOCE="espeak"
    )


def unzip(name, folder):
    with zipfile.ZipFile(RELEASE / name) as bundle:
        bundle.extractall(folder)
    return folder


@contextmanager
def station():
    """A client of a real `aula` process, which takes this process's environment."""
    command = [sys.executable, "-m", "addestramento", "aula", "--senza-browser", "--porta", "0"]
    source = Path(addestramento.__file__).parents[1]
    with subprocess.Popen(command, cwd=source, stdout=subprocess.PIPE, encoding="utf-8") as server:
        try:
            url = re.search(r"http\S+(?=/)", server.stdout.readline())[0]
            with httpx.Client(base_url=url, trust_env=False, timeout=TIMEOUT_S) as client:
                home = client.get("/").text
                client.headers["x-csrf"] = re.search(r'name="csrf" content="(.*?)"', home)[1]
                # A kept connection may be closed by the server just as it is used again.
                client.headers["connection"] = "close"
                yield client
        finally:
            server.kill()


class Line:
    """The browser's end of a call's WebSocket."""

    def __init__(self, socket):
        self.socket = socket
        self.received = []

    def send(self, kind, **content):
        self.socket.send(json.dumps({"type": kind, **content}))

    def wait_for(self, *kinds):
        """The next message of one of these types, or else the one that ends the call."""
        while True:
            frame = self.socket.recv(TIMEOUT_S)
            message = json.loads(frame) if isinstance(frame, str) else {"type": "binary samples"}
            self.received.append(message)
            if message["type"] in (*kinds, "done", "moved", "stopped"):
                return message


@contextmanager
def line(client, call_id):
    origin = str(client.base_url).rstrip("/")
    address = f"{origin.replace('http', 'ws', 1)}/chiamate/{call_id}/linea"
    with connect(address, origin=origin, proxy=None, max_size=None, max_queue=None) as socket:
        yield Line(socket)
