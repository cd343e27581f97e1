import shutil

import pytest

from addestramento.school import exams
from addestramento.school.records import documents, settings
from tests.needs import need
from tests.web.browser import Browser
from tests.web.material import EXAM, FORM, SCENARIOS
from tests.web.station import CLASSROOM, Server


def stock(server):
    forms = server.folder / "grammars" / "moduli"
    forms.mkdir(parents=True, exist_ok=True)
    (forms / "breve.yaml").write_text(FORM, "utf-8")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("ADDESTRAMENTO_DATI", str(server.folder))
        for name, text in SCENARIOS.items():
            documents.save_scenario(server.db, name, text)
        exams.save_exam(server.db, "prova", EXAM)
    # A review then opens on the verdicts. The tests of the sample set their own size.
    settings.put(server.db, settings.Setting.SAMPLE_SIZE, "0")
    return server.ready()


@pytest.fixture(scope="session")
def _alone(tmp_path_factory):
    with Server(tmp_path_factory.mktemp("postazione")) as server:
        yield stock(server)


@pytest.fixture(scope="session")
def _classroom(tmp_path_factory):
    with Server(tmp_path_factory.mktemp("aula"), *CLASSROOM) as server:
        yield stock(server)


@pytest.fixture
def alone(_alone, data_folder, monkeypatch, request):
    """The station as it starts with no option."""
    monkeypatch.setenv("ADDESTRAMENTO_DATI", str(_alone.folder))
    _alone.seed(request.node.name)
    return _alone


@pytest.fixture
def classroom(_classroom, data_folder, monkeypatch, request):
    monkeypatch.setenv("ADDESTRAMENTO_DATI", str(_classroom.folder))
    _classroom.seed(request.node.name)
    return _classroom


@pytest.fixture(scope="module")
def _browser(tmp_path_factory):
    from playwright.sync_api import sync_playwright

    program = shutil.which("chromium") or shutil.which("chromium-browser")
    need(program, "Chromium (the Debian package chromium)")
    with sync_playwright() as playwright:
        browser = Browser(playwright, program, tmp_path_factory.mktemp("microfono") / "voce.wav")
        yield browser
        browser.close()


@pytest.fixture
def browser(_browser):
    yield _browser
    assert _browser.reset() == []
