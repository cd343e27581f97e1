"""A company's network: a private authority signs every site, and a proxy is the way out."""

import shutil
import socket
import ssl
import subprocess
import sys

import pytest

from addestramento.errors import UserError
from addestramento.speech.downloads import network
from addestramento.speech.downloads.download import fetch
from addestramento.web import tls
from tests.needs import need
from tests.speech.downloads.servers import FileServer, Proxy, running

KINDS = ["http", "socks5"]


@pytest.fixture(scope="module")
def certificate(tmp_path_factory):
    return tls.generated(tmp_path_factory.mktemp("autorità"), ["localhost"])


@pytest.fixture
def site(plain_network, pauses, certificate):
    with running(FileServer(certificate)) as site:
        yield site


@pytest.fixture
def trusted(site, certificate, monkeypatch):
    monkeypatch.setenv("SSL_CERT_FILE", str(certificate.authority))


@pytest.fixture(params=KINDS)
def proxy(request, site, trusted):
    with running(Proxy(request.param, site)) as proxy:
        proxy.kind = request.param
        yield proxy


@pytest.fixture
def arrives(site, target):
    return lambda: fetch(site.url, target, label="Voce").read_bytes() == site.body


@pytest.fixture
def refusal(site, target):
    def message():
        with pytest.raises(UserError) as raised:
            fetch(site.url, target, label="Voce")
        assert not site.requests
        return str(raised.value)

    return message


def test_an_unknown_authority_is_named_as_the_cause(refusal):
    assert "il certificato di localhost non è fidato" in refusal()


@pytest.mark.skipif(sys.platform != "linux", reason="elsewhere a test would alter the real store")
def test_an_authority_in_the_systems_store_is_trusted(arrives, certificate, tmp_path, monkeypatch):
    need(shutil.which("openssl"), "openssl")
    shutil.copy(certificate.authority, tmp_path)
    subprocess.run(["openssl", "rehash", tmp_path], check=True)
    # This moves OpenSSL's store. A bundle named beside it must add to it, not replace it.
    monkeypatch.setenv("SSL_CERT_DIR", str(tmp_path))
    monkeypatch.setenv("SSL_CERT_FILE", network.certifi.where())
    assert arrives()


@pytest.mark.parametrize("variable", network.AUTHORITY_VARIABLES)
@pytest.mark.parametrize("encoding", [str.encode, ssl.PEM_cert_to_DER_cert])
def test_an_authority_in_a_file_is_trusted(
    arrives, certificate, tmp_path, monkeypatch, variable, encoding
):
    (tmp_path / "autorità.cer").write_bytes(encoding(certificate.authority.read_text()))
    monkeypatch.setenv(variable, str(tmp_path / "autorità.cer"))
    assert arrives()


@pytest.mark.parametrize("content", [None, b"", b"ciao"])
def test_a_file_that_holds_no_authority_is_named(refusal, tmp_path, monkeypatch, content):
    if content is not None:
        (tmp_path / "ca.pem").write_bytes(content)
    monkeypatch.setenv("SSL_CERT_FILE", str(tmp_path / "ca.pem"))
    assert "SSL_CERT_FILE indica" in refusal()


def test_a_leftover_variable_is_no_obstacle(trusted, arrives, tmp_path, monkeypatch):
    monkeypatch.setenv("CURL_CA_BUNDLE", str(tmp_path / "disinstallato.pem"))
    assert arrives()


def test_a_trusted_authority_does_not_excuse_another_sites_certificate(site, trusted, refusal):
    site.url = site.url.replace("localhost", "127.0.0.1")
    assert "il certificato di 127.0.0.1 non è fidato" in refusal()


@pytest.mark.parametrize("variable", ["https_proxy", "all_proxy"])
def test_the_file_comes_through_the_proxy(proxy, arrives, monkeypatch, variable):
    monkeypatch.setenv(variable, f"{proxy.kind}://{proxy.address}")
    assert arrives()
    assert proxy.tunnels > 0


def test_a_proxy_is_understood_as_people_and_desktops_write_it(proxy, arrives, monkeypatch):
    written = {"http": f'"{proxy.address}" ', "socks5": f"socks://{proxy.address}/"}
    monkeypatch.setenv("https_proxy", written[proxy.kind])
    assert arrives()
    assert proxy.tunnels > 0


def test_settings_that_the_request_does_not_need_are_no_obstacle(proxy, arrives, monkeypatch):
    monkeypatch.setenv("https_proxy", f"{proxy.kind}://{proxy.address}")
    monkeypatch.setenv("all_proxy", f"socks4://{proxy.address}")
    monkeypatch.setenv("no_proxy", "[::1],fd00::/8,<local>")
    assert arrives()


def test_a_mirror_inside_the_company_is_reached_directly(proxy, arrives, monkeypatch):
    monkeypatch.setenv("https_proxy", f"{proxy.kind}://{proxy.address}")
    monkeypatch.setenv("no_proxy", "localhost, 127.0.0.1")
    assert arrives()
    assert proxy.tunnels == 0


def test_a_proxy_that_wants_a_login_says_so_and_takes_the_right_one(
    proxy, arrives, refusal, monkeypatch
):
    proxy.login = ("rossi", "giusta#1")
    for login in ("", "rossi:sbagliata@"):
        monkeypatch.setenv("https_proxy", f"{proxy.kind}://{login}{proxy.address}")
        message = refusal()
        assert "vuole utente e password" in message
        assert "sbagliata" not in message
    monkeypatch.setenv("https_proxy", f"{proxy.kind}://rossi:giusta%231@{proxy.address}")
    assert arrives()


def test_a_proxy_that_forbids_the_site_names_it(proxy, refusal, monkeypatch):
    proxy.status = 403
    monkeypatch.setenv("https_proxy", f"{proxy.kind}://{proxy.address}")
    assert f"{proxy.address} non lascia raggiungere localhost" in refusal()


def test_an_inspecting_proxy_whose_authority_is_unknown_is_named(proxy, refusal, monkeypatch):
    monkeypatch.delenv("SSL_CERT_FILE")
    monkeypatch.setenv("https_proxy", f"{proxy.kind}://{proxy.address}")
    assert "ispeziona l'HTTPS" in refusal()


@pytest.mark.parametrize(
    ("address", "cause"),
    [
        ("http://{}", "attraverso il proxy 127.0.0.1"),
        ("socks5://{}", "attraverso il proxy SOCKS 127.0.0.1"),
        ("socks4://{}", "di tipo SOCKS4"),
        ("http://rossi:se#greta@{}", "non è valido"),
    ],
)
def test_a_proxy_that_cannot_be_used_is_named(refusal, monkeypatch, address, cause):
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        monkeypatch.setenv("https_proxy", address.format(f"127.0.0.1:{deaf.getsockname()[1]}"))
        message = refusal()
    assert cause in message
    assert "greta" not in message


def test_an_http_proxy_taken_for_socks_is_not_waited_for(site, refusal, monkeypatch):
    monkeypatch.setattr(network, "CONNECT_TIMEOUT_S", 0.5)
    with running(Proxy("http", site)) as proxy:
        monkeypatch.setenv("https_proxy", f"socks5://{proxy.address}")
        assert "non risponde come un proxy SOCKS5" in refusal()
