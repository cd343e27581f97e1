"""The way out of a company's network: its proxy, and the authorities that it trusts."""

import os
import ssl
import urllib.request
from functools import partial
from pathlib import Path
from typing import Any

import certifi
import httpx
import truststore

from addestramento.errors import UserError

# With no network the user should hear of it soon; a mirror, or a proxy that scans a file before
# passing it on, can be silent for much longer.
CONNECT_TIMEOUT_S = 10.0
READ_TIMEOUT_S = 120.0
# Where other programs are told of a company's authority. All of them count here.
AUTHORITY_VARIABLES = ("SSL_CERT_FILE", "REQUESTS_CA_BUNDLE", "CURL_CA_BUNDLE")
_PROXY_SCHEMES = ("http", "https", "socks5", "socks5h")


class Route(httpx.BaseTransport):
    """Sends each request directly or through a proxy, and remembers where the last one went.

    httpx's own choice ignores the system's exceptions to its proxy, and fails on any proxy
    variable that it cannot read, even one that the request does not need.
    """

    def __init__(self) -> None:
        self.host = ""
        self.proxy: httpx.URL | None = None
        self.in_socks_handshake = False
        self._bundles, self.unusable_variables = _bundled_authorities()
        self._opened: list[httpx.HTTPTransport] = []

    def client(self) -> httpx.Client:
        """A client that takes this route, and closes it when it is closed."""
        timeout = httpx.Timeout(_read_timeout_s(), connect=CONNECT_TIMEOUT_S)
        return httpx.Client(transport=self, follow_redirects=True, timeout=timeout)

    def handle_request(self, request: httpx.Request) -> httpx.Response:
        self.host, self.proxy = request.url.host, proxy_for(request.url)
        request.extensions["trace"] = self._trace
        try:
            return self._send(request, truststore.SSLContext(ssl.PROTOCOL_TLS_CLIENT))
        except httpx.ConnectError as error:
            if not certificate_refusal(error):
                raise
        # The system's store does not know the authority. OpenSSL reads a file alike everywhere.
        return self._send(request, self._bundles)

    def close(self) -> None:
        for transport in self._opened:
            transport.close()

    def _send(self, request: httpx.Request, trust: ssl.SSLContext) -> httpx.Response:
        proxy = None
        if self.proxy:
            is_secure = self.proxy.scheme == "https"
            proxy = httpx.Proxy(self.proxy, ssl_context=trust if is_secure else None)
        self._opened.append(httpx.HTTPTransport(trust, proxy=proxy))
        return self._opened[-1].handle_request(request)

    def _trace(self, event: str, details: dict[str, Any]) -> None:
        if event == "socks.connect_tcp.complete":
            # httpcore would wait for ever for the greeting of a proxy that does not speak SOCKS.
            stream = details["return_value"]
            stream.read = partial(stream.read, timeout=CONNECT_TIMEOUT_S)
        self.in_socks_handshake = event == "socks.setup_socks5_connection.failed"


def certificate_refusal(error: BaseException | None) -> str:
    """Why a certificate was refused, if that is what lies behind the error; else empty."""
    while error is not None:
        if isinstance(error, ssl.SSLCertVerificationError):
            return str(getattr(error, "verify_message", error)).strip()
        error = error.__cause__ or error.__context__
    return ""


def proxy_for(url: httpx.URL) -> httpx.URL | None:
    """The proxy that the environment names, or else the settings of Windows or macOS."""
    proxies = urllib.request.getproxies()
    address = proxies.get(url.scheme) or proxies.get("all")
    if not address and "socks" in proxies:
        # The system's settings give a SOCKS proxy a key of its own, and any scheme.
        address = "socks://" + proxies["socks"].rpartition("://")[2]
    if not address or urllib.request.proxy_bypass(url.netloc.decode()):
        return None
    return _parsed_proxy(address.strip(" \"'"))


def _parsed_proxy(address: str) -> httpx.URL:
    # The address may hold a password, so no message quotes it.
    unreadable = UserError(
        "l'indirizzo del proxy (HTTPS_PROXY, ALL_PROXY) non è valido. Scrivilo come "
        "http://utente:password@proxy:8080; nella password, # / ? diventano %23 %2F %3F."
    )
    try:
        proxy = httpx.URL(address if "://" in address else f"http://{address}")
    except httpx.InvalidURL:
        raise unreadable from None
    if not proxy.host:
        raise unreadable
    if proxy.scheme == "socks":  # as GNOME writes it
        proxy = proxy.copy_with(scheme="socks5")
    if proxy.scheme not in _PROXY_SCHEMES:
        raise UserError(
            f"il proxy {proxy.host} è di tipo {proxy.scheme.upper()}, che non so usare. Indica "
            "in HTTPS_PROXY un proxy http://, https:// o socks5://."
        )
    return proxy


def _bundled_authorities() -> tuple[ssl.SSLContext, list[str]]:
    """The public authorities, and the files that the environment names.

    Also the variables whose file is of no use: often a leftover, so not an error by itself.
    """
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    context.load_verify_locations(certifi.where())
    unusable = []
    for variable in AUTHORITY_VARIABLES:
        if name := os.environ.get(variable, "").strip('"'):
            try:
                _trust(context, Path(name).expanduser())
            except (OSError, ValueError):
                unusable.append(variable)
    return context, unusable


def _trust(context: ssl.SSLContext, path: Path) -> None:
    if path.is_dir():
        context.load_verify_locations(capath=path)
    elif b"-----BEGIN" in (content := path.read_bytes()):
        context.load_verify_locations(path)
    else:  # DER, as Windows exports a certificate
        context.load_verify_locations(cadata=content)


def _read_timeout_s() -> float:
    chosen = os.environ.get("HF_HUB_DOWNLOAD_TIMEOUT", "")
    return int(chosen) if chosen.isdecimal() and int(chosen) else READ_TIMEOUT_S
