"""`valuta`: judge one complete read-back, or a batch of them."""

import argparse
import json
from collections.abc import Mapping
from pathlib import Path

from addestramento.cli import options
from addestramento.cli.parser import Commands
from addestramento.errors import UserError

EXIT_CODES = {"corretto": 0, "errato": 1, "incerto": 3}


def register(commands: Commands) -> None:
    """Add `valuta`, which takes exactly one of a text, a recording and a batch."""
    parser = commands.add_parser("valuta", help="giudica un collazionamento scritto o registrato")
    parser.add_argument("scenario", nargs="?", help="un file o il nome di uno scenario")
    source = parser.add_mutually_exclusive_group(required=True)
    source.add_argument(
        "--testo", type=Path, metavar="FILE", help="scritto; «-» legge dall'ingresso"
    )
    source.add_argument("--audio", type=Path, metavar="FILE", help="WAV, MP3, M4A, WebM e altri")
    source.add_argument(
        "--lotto", type=Path, metavar="FILE.csv", help="colonne scenario, e audio o testo"
    )
    parser.add_argument("--json", action="store_true", help="il risultato in JSON")
    parser.add_argument(
        "--dettatura", action="store_true", help="è chi detta: non dà un suo numero"
    )
    options.add_draw_options(parser)
    options.add_engine_options(parser)
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    """Exits with the verdict's code in `EXIT_CODES`; a batch exits 0 whatever its verdicts."""
    from addestramento.cli.judging import FileJudge

    judge = FileJudge(args.motore, args.modello, dictation=args.dettatura)
    if args.lotto:
        if args.scenario:
            raise UserError("con --lotto gli scenari sono nella colonna «scenario» del file.")
        for name, result in judge.batch(args.lotto, args.seme):
            row = {"errore": str(result)} if isinstance(result, UserError) else result.as_json()
            if args.json:
                _print_json(row)
            else:
                print(f"{name}\t{row.get('esito') or row['errore']}")
        return 0
    if not args.scenario:
        raise UserError("manca lo scenario: addestramento valuta SCENARIO --testo FILE.")
    number = 1 if args.dispaccio is None else args.dispaccio
    dispatch, verdict = judge.one(args.scenario, args.testo, args.audio, args.seme, number)
    if args.json:
        _print_json(verdict.as_json())
    else:
        from addestramento.cli.show import show_verdict

        show_verdict(dispatch, verdict)
    return EXIT_CODES[verdict.outcome]


def _print_json(result: Mapping[str, object]) -> None:
    print(json.dumps(result, ensure_ascii=False), flush=True)
