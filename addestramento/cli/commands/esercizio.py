"""`esercizio`: a drill at the headset."""

import argparse
from pathlib import Path

from addestramento.cli import options
from addestramento.cli.parser import Commands
from addestramento.cli.stations import add_station_options


def register(commands: Commands) -> None:
    """Add `esercizio` to the command line."""
    parser = commands.add_parser("esercizio", help="un esercizio in cuffia")
    parser.add_argument("scenario", nargs="?", help="un file o un nome; se manca, ne propone uno")
    parser.add_argument("--allievo", metavar="NOME", help="chi si esercita, se è nell'archivio")
    parser.add_argument(
        "--ruolo", choices=("ricevente", "trasmittente"), help="chi sei nella chiamata"
    )
    parser.add_argument("--principiante", action="store_true", help="una prescrizione alla volta")
    parser.add_argument("--seme", type=options.seed, metavar="N", help="rifà la stessa estrazione")
    parser.add_argument("-o", "--uscita", type=Path, metavar="CARTELLA", help="dove va il rapporto")
    add_station_options(parser)
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    """Hold the drill."""
    from addestramento.cli.drill import drill

    return drill(args)
