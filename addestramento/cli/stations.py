"""The options that choose a terminal's devices, and its messages to the trainee.

Every command loads this at start-up, so the devices themselves are in `terminal.py`.
"""

import argparse
import sys

from addestramento.cli.options import add_engine_options, add_voice_options


def add_station_options(parser: argparse.ArgumentParser) -> None:
    """Add the options that `terminal.open_station` reads."""
    way = parser.add_mutually_exclusive_group()
    way.add_argument("--tastiera", action="store_true", help="scrivi invece di parlare")
    way.add_argument("--mani-libere", action="store_true", help="parla senza premere un tasto")
    parser.add_argument("--sottotitoli", action="store_true", help="mostra ciò che viene dettato")
    parser.add_argument("--microfono", metavar="DISPOSITIVO", help="numero o parte del nome")
    add_voice_options(parser)
    add_engine_options(parser)


def tell(text: str, end: str = "\n") -> None:
    """Print on standard error, since standard output holds only the result."""
    print(text, end=end, file=sys.stderr, flush=True)
