"""`addestramento nuovo`: starts a commented scenario."""

import argparse
from pathlib import Path

from addestramento.cli.parser import Commands


def register(commands: Commands) -> None:
    """Add `nuovo`, which takes a form or a formula."""
    parser = commands.add_parser("nuovo", help="comincia uno scenario commentato")
    parser.add_argument("nome", metavar="MODULO|FORMULA", help="«addestramento moduli» li elenca")
    parser.add_argument("--formula", help="una formula da scrivere su quel modulo")
    parser.add_argument("-o", "--uscita", type=Path, metavar="FILE.yaml", help="invece che a video")
    parser.add_argument("--sovrascrivi", action="store_true", help="anche se il file esiste")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    """Print or save a starter scenario."""
    from addestramento.authoring.starter import starter
    from addestramento.errors import suggestion
    from addestramento.files.writing import write_file
    from addestramento.paperwork.library import load_catalog

    catalog = load_catalog()
    like_a_formula = suggestion(args.nome, (formula.id for formula in catalog.formulas.values()))
    names_a_form = bool(args.formula or catalog.find_form(args.nome))
    if like_a_formula and not names_a_form:
        text = starter(catalog, None, args.nome)
    else:
        text = starter(catalog, args.nome, args.formula)
    if args.uscita is None:
        print(text, end="")
        return 0
    write_file(args.uscita, text, overwrite=args.sovrascrivi)
    print(args.uscita)
    return 0
