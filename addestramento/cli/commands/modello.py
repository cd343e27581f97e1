"""`modello`: download a recogniser's model ahead of time."""

import argparse
import sys
from pathlib import Path

from addestramento.cli.parser import Commands
from addestramento.errors import UserError


def register(commands: Commands) -> None:
    """Add `modello`, for a computer that will then work offline."""
    parser = commands.add_parser("modello", help="scarica in anticipo il modello di riconoscimento")
    parser.add_argument(
        "motore", nargs="?", choices=("fonemi", "vosk"), default="fonemi", help="se manca, fonemi"
    )
    parser.add_argument(
        "--da", metavar="FILE.zip", help="per vosk: un archivio già scaricato, o un altro indirizzo"
    )
    parser.add_argument("--cartella", type=Path, metavar="CARTELLA", help="per vosk: dove metterlo")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    """Install the engine's model and print its folder."""
    if args.motore == "vosk":
        from addestramento.speech.recognition.vosk_install import URL, install

        folder = install(args.da or URL, args.cartella.expanduser() if args.cartella else None)
        print(folder)
        print(f'Pronto. Usalo con: --motore vosk --modello "{folder}"', file=sys.stderr)
        return 0
    if args.da or args.cartella:
        raise UserError(
            "--da e --cartella si usano con «modello vosk». Per il modello predefinito ci sono "
            "«pacchetto installa», HF_ENDPOINT (un mirror) e ADDESTRAMENTO_CACHE (la cartella)."
        )
    from addestramento.paths import cache_dir
    from addestramento.speech.engines import open_recogniser

    version = open_recogniser().version
    print(cache_dir() / "models")
    print(f"Pronto ({version}): d'ora in poi Internet non serve.", file=sys.stderr)
    return 0
