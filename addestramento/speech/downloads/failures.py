"""Why a download failed, in words for a centre's technician, and whether to try again."""

import re
import ssl
from datetime import UTC, datetime
from email.utils import parsedate_to_datetime

import httpx
from socksio import SOCKSError

from addestramento.speech.downloads.network import Route, certificate_refusal

# What a request raises. httpx lets the last three through as they are.
NETWORK_ERRORS = (httpx.RequestError, httpx.InvalidURL, SOCKSError, ssl.SSLError)
INTERRUPTED = (
    "lo scaricamento si è interrotto. Controlla la connessione e ripeti il comando: riprenderà "
    "da dove si è fermato."
)
CHANGED = (
    "il file non è quello che questa versione del programma si aspetta, ed è stato scartato: è "
    "cambiato sul server, o è arrivato danneggiato. Ripeti il comando; se succede ancora, "
    "controlla il mirror (HF_ENDPOINT) o aggiorna il programma."
)
_USE_A_PACK = "Senza Internet, porta i modelli da un altro computer con «addestramento pacchetto»."


class Failure(Exception):
    """Trying again would not help. The message is the cause, in Italian."""


class Absent(Failure):
    """The server has no such file, or does not give it."""


class Transient(Failure):
    """Trying again may help: after `wait_s`, if the server has said when."""

    def __init__(self, cause: str, wait_s: float = 0.0) -> None:
        super().__init__(cause)
        self.wait_s = wait_s


class Unreachable(Transient):
    """No connection was made."""


def of_error(error: Exception, route: Route) -> Failure:
    """What one of `NETWORK_ERRORS` means, on the route that the request took."""
    if isinstance(error, httpx.InvalidURL | httpx.UnsupportedProtocol):
        return Failure(
            "l'indirizzo non è valido: deve cominciare con https://. Controlla HF_ENDPOINT."
        )
    if isinstance(error, httpx.TooManyRedirects):
        return Failure(_web_page(route))
    if refusal := certificate_refusal(error):
        return _distrusted(refusal, route)
    if isinstance(error, SOCKSError) or _in_socks_handshake(error, route):
        return Failure(
            f"{_proxy(route)} non risponde come un proxy SOCKS5. Controlla il tipo e la porta in "
            "HTTPS_PROXY o ALL_PROXY."
        )
    if isinstance(error, httpx.ProxyError):
        return _proxy_refusal(str(error), route)
    if isinstance(error, httpx.ConnectError | httpx.ConnectTimeout):
        return _unreachable(route)
    return Transient(INTERRUPTED)


def of_response(response: httpx.Response, route: Route) -> Failure | None:
    """Why the response is not the file, or None if it is."""
    status = response.status_code
    answer = f"{route.host} ha risposto {status}"
    if status in (200, 206):
        is_page = response.headers.get("Content-Type", "").startswith("text/html")
        return Failure(_web_page(route)) if is_page else None
    if status == 407:
        return _proxy_refusal(str(status), route)
    if status == 511:
        return Failure(_web_page(route))
    if status == 429:
        cause = f"{answer}: troppe richieste da questa rete. Riprova più tardi."
        return Transient(cause, _asked_wait_s(response.headers))
    if status == 408 or status >= 500:
        cause = f"{answer}: il server non è disponibile. Riprova più tardi."
        return Transient(cause, _asked_wait_s(response.headers))
    if status == 401:
        return Failure(f"{answer}: vuole una chiave d'accesso valida. Controlla HF_TOKEN.")
    if status == 403:
        return Absent(
            f"{answer}: il server, o un filtro della rete, non dà {response.url.path}. "
            f"Chiedi di consentirlo, o indica un mirror con HF_ENDPOINT. {_USE_A_PACK}"
        )
    return Absent(
        f"{answer}: lì non c'è {response.url.path}. Controlla l'indirizzo o il mirror "
        "(HF_ENDPOINT); se sono giusti, il file è stato spostato: aggiorna il programma."
    )


def _asked_wait_s(headers: httpx.Headers) -> float:
    """`Retry-After`, in seconds or as a date, or else the hub's own `RateLimit`."""
    asked = headers.get("Retry-After", "").strip()
    if asked.isdecimal():
        return float(asked)
    if until := _date(asked):
        # By the server's clock, since this computer's may be wrong.
        now = _date(headers.get("Date", "")) or datetime.now(UTC)
        return (until - now).total_seconds()
    window = re.search(r"\bt=(\d+)", headers.get("RateLimit", ""))
    return float(window[1]) if window else 0.0


def _date(text: str) -> datetime | None:
    try:
        moment = parsedate_to_datetime(text)
    except ValueError:
        return None
    return moment if moment.tzinfo else moment.replace(tzinfo=UTC)


def _distrusted(refusal: str, route: Route) -> Failure:
    cause = f"il certificato di {route.host} non è fidato ({refusal})."
    if route.unusable_variables:
        variable = route.unusable_variables[0]
        return Failure(f"{cause} {variable} indica un file che non esiste, o non è un certificato.")
    return Failure(
        f"{cause} Se la rete aziendale ispeziona l'HTTPS, fai installare la sua autorità tra i "
        "certificati del sistema, o indica il suo file con SSL_CERT_FILE. Controlla anche la data "
        "del computer."
    )


def _in_socks_handshake(error: Exception, route: Route) -> bool:
    return isinstance(error, httpx.ReadTimeout | httpx.ReadError) and route.in_socks_handshake


def _proxy_refusal(reason: str, route: Route) -> Failure:
    """`reason` is httpcore's: an HTTP status line, or a sentence about the SOCKS handshake."""
    if reason.startswith("407") or "password" in reason.lower() or "Requested" in reason:
        return Failure(
            f"{_proxy(route)} vuole utente e password, o non accetta quelli dati. Scrivili in "
            "HTTPS_PROXY, prima del suo nome: utente:password@proxy. L'accesso integrato di "
            f"Windows (NTLM, Kerberos) non si può usare. {_USE_A_PACK}"
        )
    cause = (
        f"{_proxy(route)} non lascia raggiungere {route.host} ({reason.rstrip('.')}). Chiedi di "
        f"consentirlo. {_USE_A_PACK}"
    )
    return Transient(cause) if reason.startswith(("429", "5")) else Failure(cause)


def _unreachable(route: Route) -> Unreachable:
    if route.proxy:
        return Unreachable(
            f"non riesco a raggiungere {route.host} attraverso {_proxy(route)}: controlla la "
            f"connessione e il proxy (HTTPS_PROXY, ALL_PROXY). {_USE_A_PACK}"
        )
    return Unreachable(
        f"non riesco a raggiungere {route.host}: controlla la connessione. Se la rete esce da un "
        "proxy, anche configurato con uno script (PAC), indicalo in HTTPS_PROXY; un mirror, in "
        f"HF_ENDPOINT. {_USE_A_PACK}"
    )


def _web_page(route: Route) -> str:
    return (
        f"al posto del file, da {route.host} è arrivata una pagina web. Se la rete chiede di "
        "accedere, fallo dal browser e riprova."
    )


def _proxy(route: Route) -> str:
    """The proxy in a sentence, without its password."""
    if route.proxy is None:
        return "il proxy della rete"
    kind = "proxy SOCKS" if route.proxy.scheme.startswith("socks") else "proxy"
    return f"il {kind} {route.proxy.netloc.decode()}"
