"""No page tells its reader to use a terminal."""

import ast
import re
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

import addestramento
from addestramento.speech.downloads import failures
from addestramento.web.remedies import ASK_THE_KEEPER, for_a_page
from tests.web.station import Server, text_of

PACKAGE = Path(addestramento.__file__).parent
TERMINAL = re.compile(
    r"«addestramento |(?<![\w-])--[a-z]|\b[A-Z]{2,}_[A-Z]{3,}\b|[Rr]ipeti il comando"
)
# No page reaches these: they start the station, or serve one command.
AT_A_TERMINAL_ONLY = (
    "__init__.py", "api.py", "cli/", "authoring/starter.py", "speech/headset/devices.py",
    "speech/recognition/vosk_install.py", "web/server.py",
)  # fmt: skip


def sentences_of_the_source():
    for path in PACKAGE.rglob("*.py"):
        text = path.read_text("utf-8")
        if path.relative_to(PACKAGE).as_posix().startswith(AT_A_TERMINAL_ONLY):
            continue
        nodes = list(ast.walk(ast.parse(text))) if TERMINAL.search(text) else []
        docstrings = {node.value for node in nodes if isinstance(node, ast.Expr)}
        for node in nodes:
            is_text = isinstance(node, ast.Constant) and isinstance(node.value, str)
            if is_text and node not in docstrings and node.value.rstrip().endswith("."):
                yield node.value


def test_every_message_that_names_a_command_has_its_form_for_a_page():
    naming = [text for text in sentences_of_the_source() if TERMINAL.search(text)]
    assert len(naming) > 20
    assert [text for text in naming if TERMINAL.search(for_a_page(text))] == []


@pytest.mark.parametrize(
    ("message", "on_a_page"),
    [
        (
            "modulo sconosciuto «X». «addestramento moduli» li elenca.",
            "modulo sconosciuto «X». I moduli sono elencati nella pagina «Scenari».",
        ),
        (failures.INTERRUPTED, f"lo scaricamento si è interrotto. {ASK_THE_KEEPER}"),
        ("non so dettare «il comando --- dei deviatoi»: scrivilo a parole.", None),
    ],
)
def test_the_cause_stays_and_only_the_remedy_changes(message, on_a_page):
    assert for_a_page(message) == (on_a_page or message)


def test_a_damaged_archive_is_explained_on_the_page(tmp_path):
    with Server(tmp_path) as server, server.client() as client:
        assert client.get("/").is_success
        with closing(sqlite3.connect(tmp_path / "archivio.sqlite")) as archive:
            archive.execute("ALTER TABLE calls RENAME TO lost")
        page = client.get("/")
        assert page.status_code == 503
        assert "danneggiato o non è un archivio. Avvisa chi gestisce l'aula" in text_of(page)
        assert not TERMINAL.search(text_of(page))
