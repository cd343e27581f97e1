"""Listening, and telling whoever started the station where to find it."""

import errno
import os
import socket
import sys
import threading
import webbrowser
from contextlib import suppress

import uvicorn

from addestramento.errors import UserError
from addestramento.school.records.opening import open_database
from addestramento.web.app import create_app
from addestramento.web.line.wire import MAX_MESSAGE_BYTES
from addestramento.web.routes.authentication import missing_staff_duties
from addestramento.web.settings import Settings
from addestramento.web.state import ServerState
from addestramento.web.tls import ServerCertificate, fingerprint

# Time for a turn that has just ended to be judged and stored.
SHUTDOWN_S = 15
# A class's browsers hold a handful of connections each; past this the server answers 503.
MAX_CONNECTIONS = 1000


def serve(
    settings: Settings,
    listener: socket.socket,
    name: str,
    credentials: ServerCertificate | None,
    *,
    proxy: str | None = None,
    browser: bool = False,
) -> None:
    """Run the station on `listener` until Ctrl-C. `name` is the host in the address shown."""
    port = listener.getsockname()[1]
    host = f"[{name}]" if ":" in name else name
    url = f"{settings.scheme}://{host}" + ("" if proxy else f":{port}")
    with open_database(settings.database) as db:
        app = create_app(settings, db)
        config = uvicorn.Config(
            app,
            log_level="warning",
            server_header=False,
            proxy_headers=proxy is not None,
            forwarded_allow_ips=proxy,
            ws_max_size=MAX_MESSAGE_BYTES,
            ws_per_message_deflate=False,  # audio does not compress, and trying costs a core
            limit_concurrency=MAX_CONNECTIONS,
            timeout_graceful_shutdown=SHUTDOWN_S,
            ssl_certfile=credentials.certificate if credentials else None,
            ssl_keyfile=credentials.key if credentials else None,
        )
        first_page = _announce(app.state.station, url)
        if browser and _has_screen():
            threading.Thread(target=webbrowser.open, args=(first_page,), daemon=True).start()
        with suppress(KeyboardInterrupt):
            uvicorn.Server(config).run([listener])


def listen(address: str, port: int) -> socket.socket:
    """Bound before anything slow, so that a browser that comes early waits and is not refused."""
    family = socket.AF_INET6 if ":" in address else socket.AF_INET
    try:
        listener = socket.create_server((address, port), family=family)
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            cause = "è già in uso, forse da un'altra aula: chiudila, o scegli un'altra «--porta»"
        elif error.errno == errno.EACCES:
            cause = "è riservata: scegli una «--porta» sopra la 1023"
        else:
            cause = f"non si apre su {address}: controlla che sia un indirizzo di questo computer"
        raise UserError(f"la porta {port} {cause}.") from error
    # asyncio sets this only on sockets of its own making; without it each small reply waits 40 ms.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def _announce(station: ServerState, url: str) -> str:
    """Returns the page to open."""
    first_page, notes = f"{url}/", []
    if authority := station.settings.authority:
        notes.append(f"La prima volta, su ogni computer, segui le istruzioni in {url}/certificato")
        notes.append(f"Impronta SHA-256 del certificato: {fingerprint(authority)}")
    if station.settings.classroom and (missing := missing_staff_duties(station.db)):
        first_page = f"{url}/avvio?codice={station.setup_code}"
        who = " e il primo ".join(missing)
        notes.append(f"Crea il primo {who} da qui, senza dare ad altri l'indirizzo: {first_page}")
    print(f"L'aula è aperta: {url}/", flush=True)
    print(*notes, "Per chiuderla premi Ctrl-C.", sep="\n", file=sys.stderr, flush=True)
    return first_page


def _has_screen() -> bool:
    """Without one, `webbrowser` would start a text browser over this terminal."""
    desktop = sys.platform in ("win32", "darwin")
    return desktop or bool(os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY"))
