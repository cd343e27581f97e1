"""What every request passes first: its host name, its origin, its size, and the reply's headers."""

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from addestramento.web.remedies import for_a_page
from addestramento.web.settings import Settings

_UNKNOWN_NAME = (
    "L'aula non risponde a questo nome: usa l'indirizzo che ti è stato dato. "
    "Per aggiungere un nome, avviala con «--nome»."
)

MAX_BODY_BYTES = 4_000_000
# A class list is a few hundred kB, unless Excel has padded it with a million empty rows.
MAX_CLASS_LIST_BYTES = 32_000_000
READS = ("GET", "HEAD")

_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
    "media-src 'self' blob:; connect-src 'self'; form-action 'self'; base-uri 'none'; "
    "frame-ancestors 'none'"
)
_HEADERS = {
    "content-security-policy": _POLICY,
    "x-content-type-options": "nosniff",
    # With no-referrer, browsers would send "Origin: null" on our own forms.
    "referrer-policy": "same-origin",
    "cross-origin-resource-policy": "same-origin",
    "cross-origin-opener-policy": "same-origin",
    "permissions-policy": "microphone=(self), camera=(), geolocation=()",
    # Classroom computers are shared: the back button must not show the last trainee's pages.
    "cache-control": "no-store",
}


class Guard:
    """ASGI middleware that refuses a foreign or oversized request before any route sees it."""

    def __init__(self, app: ASGIApp, settings: Settings) -> None:
        self._app, self._settings = app, settings

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                for name, value in _HEADERS.items():
                    headers.setdefault(name, value)
            await send(message)

        refusal = None if scope["type"] == "lifespan" else self._refusal(scope)
        if refusal is None:
            await self._app(scope, receive, send_with_headers)
        elif scope["type"] == "websocket":
            await send({"type": "websocket.close"})
        else:
            await PlainTextResponse(refusal[1], refusal[0])(scope, receive, send_with_headers)

    def _refusal(self, scope: Scope) -> tuple[int, str] | None:
        headers = Headers(scope=scope)
        host = headers.get("host", "").lower()
        # A page elsewhere can point its own name at this machine, and so become "same origin".
        if _without_port(host) not in self._settings.hosts:
            return 400, for_a_page(_UNKNOWN_NAME)
        origin, socket = headers.get("origin"), scope["type"] == "websocket"
        needs_own_origin = bool(origin) or socket
        if needs_own_origin and origin != f"{self._settings.scheme}://{host}":
            return 403, "La richiesta viene da un altro sito, e l'aula la rifiuta."
        if socket or scope["method"] in READS:
            return None
        length = headers.get("content-length", "0")
        if "transfer-encoding" in headers or not length.isdecimal():
            return 411, "La richiesta non dichiara la sua lunghezza."
        limit = MAX_CLASS_LIST_BYTES if scope["path"].endswith("/elenco") else MAX_BODY_BYTES
        if len(length) > 12 or int(length) > limit:
            return 413, f"Il file è troppo grande: il limite è {limit // 10**6} MB."
        return None


def _without_port(host: str) -> str:
    name, colon, port = host.rpartition(":")
    return (name if colon and port.isdecimal() else host).strip("[]")
