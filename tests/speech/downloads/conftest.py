import os

import pytest

from addestramento.speech.downloads import network, transfer
from tests.speech.downloads.servers import FileServer, running


@pytest.fixture
def target(tmp_path):
    return tmp_path / "modelli è" / "voce.onnx"


@pytest.fixture
def plain_network(monkeypatch):
    """No proxy, authority or token of this machine's."""
    proxies = [name for name in os.environ if name.lower().endswith("_proxy")]
    for name in (*proxies, *network.AUTHORITY_VARIABLES, "HF_TOKEN", "HF_HUB_DOWNLOAD_TIMEOUT"):
        monkeypatch.delenv(name, raising=False)
    # With any such variable set, the settings of Windows and macOS are not read.
    monkeypatch.setenv("no_proxy", "nessuno.invalid")


@pytest.fixture
def pauses(monkeypatch):
    """The seconds that a download would have slept."""
    slept = []
    monkeypatch.setattr(transfer, "sleep", slept.append)
    return slept


@pytest.fixture
def server(plain_network, pauses):
    with running(FileServer()) as server:
        yield server
