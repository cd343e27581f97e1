"""The real pip, against an index and proxies on this machine."""

import os
import socket
import sys

import pytest

from addestramento.web import tls
from installer import InstallError
from installer.causes import failure
from installer.pip import pip
from tests.installer.wheels import write_wheel
from tests.speech.downloads.servers import FileServer, Proxy, running


@pytest.fixture
def certificate(tmp_path):
    return tls.generated(tmp_path / "autorità", ["localhost"])


@pytest.fixture
def refusal(tmp_path):
    def message(index):
        with pytest.raises(InstallError) as raised:
            pip(sys.executable, "download", "--dest", tmp_path, "--index-url", index, "prova==1")
        return str(raised.value).splitlines()[-1]

    return message


@pytest.mark.parametrize(
    ("status", "cause"),
    [(404, "prova==1 non esiste"), (403, "nega l'accesso"), (503, "non è disponibile")],
)
def test_an_index_that_refuses_is_named(refusal, status, cause):
    with running(FileServer()) as index:
        index.status, index.body = status, b""
        assert cause in refusal(index.root)


def test_no_network_is_named(refusal):
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        assert "la rete non risponde" in refusal(f"http://127.0.0.1:{deaf.getsockname()[1]}")


@pytest.mark.parametrize(("kind", "cause"), [("http", "utente e password"), ("socks5", "SOCKS")])
def test_a_proxy_that_pip_cannot_pass_is_named(refusal, certificate, monkeypatch, kind, cause):
    with running(FileServer(certificate)) as index, running(Proxy(kind, index)) as proxy:
        proxy.login = ("rossi", "segreta")
        monkeypatch.setenv("https_proxy", f"{kind}://{proxy.address}")
        assert cause in refusal(index.root)


def test_a_companys_authority_is_named_until_the_system_trusts_it(
    refusal, certificate, tmp_path, monkeypatch
):
    if sys.platform == "win32" and "WINEPREFIX" in os.environ:
        # pip checks a chain through Windows's CryptoAPI, and Wine 8's rejects its parameters.
        monkeypatch.setenv("PIP_USE_DEPRECATED", "legacy-certs")
    wheel = write_wheel(tmp_path, "prova")
    with running(FileServer(certificate)) as index:
        assert "non è fidato" in refusal(index.root)
        index.body = wheel.read_bytes()
        monkeypatch.setenv("SSL_CERT_FILE", str(certificate.authority))
        address = f"{index.root}/{wheel.name}"
        pip(sys.executable, "download", "--no-index", "--dest", tmp_path / "qui", address)
    assert (tmp_path / "qui" / wheel.name).exists()


def test_an_unknown_failure_shows_its_own_words_and_does_not_blame_the_network():
    message = str(failure("Traceback\nInvalidVersion: Invalid version: '6.8.0-45-generic'"))
    assert "6.8.0-45-generic" in message
    assert "rete" not in message
