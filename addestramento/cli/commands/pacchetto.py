"""`pacchetto`: carry the models to a computer with no network."""

import argparse
from pathlib import Path
from typing import TYPE_CHECKING, NoReturn

from addestramento.cli.parser import Commands
from addestramento.cli.stations import tell
from addestramento.errors import Place, UserError

if TYPE_CHECKING:
    from addestramento.speech.downloads.pack import Manifest
    from addestramento.speech.downloads.progress import Progress


def register(commands: Commands) -> None:
    """Add `pacchetto`, with one action for each of the two computers."""
    parser = commands.add_parser("pacchetto", help="porta i modelli su un computer senza Internet")
    actions = parser.add_subparsers(title="azioni", metavar="AZIONE", required=True)

    create = actions.add_parser("crea", help="mette in un file il riconoscitore e le voci presenti")
    create.add_argument("file", type=Path, metavar="FILE.zip")
    create.add_argument("--sovrascrivi", action="store_true", help="sostituisce il file, se c'è")
    create.set_defaults(run=_create)

    install = actions.add_parser("installa", help="installa il file, senza usare la rete")
    install.add_argument("file", type=Path, metavar="FILE.zip", help="o la cartella, se è estratto")
    install.set_defaults(run=_install)


def _create(args: argparse.Namespace) -> int:
    from addestramento.speech.downloads.pack import write_pack
    from addestramento.speech.synthesis import neural

    target = args.file.expanduser()
    if target.exists() and not target.is_file():
        raise UserError("indica il nome di un file, come modelli.zip.", Place(str(target)))
    if target.exists() and not args.sovrascrivi:
        cause = "il file esiste già: scegli un altro nome, oppure usa --sovrascrivi."
        raise UserError(cause, Place(str(target)))
    _load_recogniser()
    _describe(write_pack(target))
    print(target)
    if not neural.installed():
        tell("Non c'è una voce neurale: per averla nel pacchetto, usa prima «voce installa».")
    tell(f"Sull'altro computer: pacchetto installa {target.name}")
    return 0


def _install(args: argparse.Namespace) -> int:
    from addestramento.paths import cache_dir
    from addestramento.speech.downloads.pack import install_pack
    from addestramento.speech.downloads.progress import watching

    source = args.file.expanduser()
    manifest = install_pack(source)

    def refuse(download: "Progress") -> NoReturn:
        raise UserError(
            f"non ha tutto ciò che serve a questa versione del programma ({download.label}). "
            "Rifallo con la stessa versione che è su questo computer.",
            Place(str(source)),
        )

    with watching(refuse):
        _load_recogniser()
    _describe(manifest)
    print(cache_dir())
    tell("Pronto: d'ora in poi Internet non serve.")
    return 0


def _load_recogniser() -> None:
    """Loading it downloads whatever it lacks, and proves the rest."""
    from addestramento.speech.engines import open_recogniser

    open_recogniser()


def _describe(manifest: "Manifest") -> None:
    for file in manifest.files:
        tell(f"{file.size / 10**6:7.1f} MB  {file.path}")
