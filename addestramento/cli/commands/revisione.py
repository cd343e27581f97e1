"""`revisione`: the examiner listens, settles and overrules."""

import argparse
from pathlib import Path
from typing import TYPE_CHECKING

from addestramento.cli.archive import on_records
from addestramento.cli.parser import Commands

if TYPE_CHECKING:
    from addestramento.school.records.database import Database

_DESCRIPTION = """\
Senza argomenti elenca le sedute da rivedere. Con il numero di una seduta la mostra; con anche
--esaminatore fa ascoltare e decidere, uno alla volta, i campi incerti ed errati. Con --campo
lavora su un campo solo, e ne mostra ogni ascolto. --turni elenca tutti i turni, anche quelli non
valutati, e --turno ne sceglie uno."""


def register(commands: Commands) -> None:
    """Add `revisione`, whose work is done in `cli/reviewing.py`."""
    parser = commands.add_parser(
        "revisione", help="l'esaminatore ascolta e decide", description=_DESCRIPTION
    )
    parser.add_argument("seduta", nargs="?", type=int, help="il numero della seduta")
    parser.add_argument("--tutto", action="store_true", help="tutte le sedute, o tutti i campi")
    parser.add_argument("--esaminatore", metavar="NOME", help="chi decide")
    parser.add_argument("--campo", metavar="CHIAMATA:CAMPO", help="per esempio 1:treno")
    parser.add_argument("--turni", action="store_true", help="elenca i turni della seduta")
    parser.add_argument("--turno", metavar="CHIAMATA:TURNO", help="per esempio 1:2")
    parser.add_argument("--esito", choices=("corretto", "errato"), help="la decisione sul campo")
    parser.add_argument("--motivo", default="", help="serve per cambiare un giudizio")
    parser.add_argument("--ascolta", action="store_true", help="fa sentire il campo o il turno")
    parser.add_argument("--audio", type=Path, metavar="FILE.wav", help="ne salva l'audio")
    parser.add_argument("--altoparlante", metavar="DISPOSITIVO", help="numero o parte del nome")
    parser.set_defaults(run=on_records(_run))


def _run(db: "Database", args: argparse.Namespace) -> None:
    from addestramento.cli.reviewing import review

    review(db, args)
