"""`aula`: the station in the browser."""

import argparse
import re
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from addestramento.cli.parser import Commands
from addestramento.errors import UserError, quoted

if TYPE_CHECKING:
    from addestramento.web.settings import Settings
    from addestramento.web.tls import ServerCertificate

DEFAULT_PORT = 8229
MAX_SEATS = 500


def register(commands: Commands) -> None:
    """Add `aula`, with its options for one computer and for a class."""
    parser = commands.add_parser("aula", help="apre la postazione nel browser")
    parser.set_defaults(run=run)
    add = parser.add_argument
    add("--porta", type=int, default=DEFAULT_PORT, metavar="N", help=f"se manca, {DEFAULT_PORT}")
    add("--senza-browser", action="store_true", help="non apre il browser")
    add("--voce", help="la voce del simulatore, tra quelle di «addestramento voce»")
    add("--motore", choices=("fonemi", "vosk"), default="fonemi", help="il riconoscitore")
    add("--modello", type=Path, metavar="CARTELLA", help="il modello del riconoscitore")
    add("--posti", type=int, metavar="N", help="quante chiamate insieme; se manca, 6 per core")
    add = parser.add_argument_group("per una classe").add_argument
    add("--rete", action="store_true", help="serve la rete locale, con HTTPS e accessi personali")
    add("--indirizzo", metavar="IP", help="ascolta solo su questo indirizzo")
    add("--nome", action="append", default=[], help="un nome con cui i browser chiamano l'aula")
    add("--certificato", type=Path, metavar="FILE.pem", help="il certificato HTTPS del centro")
    add("--chiave", type=Path, metavar="FILE.pem", help="la sua chiave, se è in un altro file")
    add("--proxy", metavar="IP", help="l'HTTPS lo fa il bilanciatore che ha questo indirizzo")


def run(args: argparse.Namespace) -> int:
    """Serve the station until Ctrl-C."""
    _check(args)
    from addestramento.web import server
    from addestramento.web.settings import Settings

    settings = Settings(engine=args.motore, model=args.modello, voice=args.voce)
    settings = replace(settings, seats=args.posti or settings.seats)
    if args.voce:
        from addestramento.speech.synthesis import open_voice

        open_voice(args.voce)
    # Behind a proxy the traffic is in the clear, so it leaves this machine only when asked to.
    serves_the_network = args.rete and not args.proxy
    address = args.indirizzo or ("0.0.0.0" if serves_the_network else "127.0.0.1")
    with server.listen(address, args.porta) as listener:
        name, credentials = "localhost", None
        if args.rete:
            settings, name, credentials = _classroom(args, settings)
        browser = not (args.senza_browser or args.proxy)
        server.serve(settings, listener, name, credentials, proxy=args.proxy, browser=browser)
    return 0


def _check(args: argparse.Namespace) -> None:
    if not 0 <= args.porta <= 65535:
        raise UserError("«--porta» va da 1 a 65535; con 0 ne viene scelta una libera.")
    if args.posti is not None and not 1 <= args.posti <= MAX_SEATS:
        raise UserError(f"«--posti» va da 1 a {MAX_SEATS}.")
    for option in ("indirizzo", "nome", "certificato", "chiave", "proxy"):
        if getattr(args, option) and not args.rete:
            raise UserError(f"«--{option}» si usa insieme a «--rete».")
    if args.chiave and not args.certificato:
        raise UserError("«--chiave» si usa insieme a «--certificato».")
    if args.proxy and (args.certificato or not args.nome):
        raise UserError("«--proxy» vuole «--nome», e nessun «--certificato»: quello sta sul proxy.")
    for name in args.nome:
        if not re.fullmatch(r"[A-Za-z0-9.-]{1,253}|[0-9A-Fa-f]*:[0-9A-Fa-f:]*:[0-9A-Fa-f]*", name):
            raise UserError(f"{quoted(name)} non è un nome di rete: scrivilo senza https e porta.")


def _classroom(
    args: argparse.Namespace, settings: "Settings"
) -> "tuple[Settings, str, ServerCertificate | None]":
    from addestramento import paths
    from addestramento.web import tls

    names, credentials = [name.lower() for name in args.nome], None
    if args.certificato:
        credentials = tls.ServerCertificate(args.certificato, args.chiave)
        tls.check(credentials)
        names += sorted(name for name in tls.names_in(args.certificato) if "*" not in name)
    if args.indirizzo not in (None, "0.0.0.0", "::"):
        names.append(args.indirizzo.lower())
    names = names or [*tls.own_names(), "localhost"]
    hosts = settings.hosts | set(names)
    if not (credentials or args.proxy):
        credentials = tls.generated(paths.data_dir() / "https", hosts)
    authority = credentials.authority if credentials else None
    return (
        replace(settings, classroom=True, hosts=hosts, authority=authority),
        names[0],
        credentials,
    )
