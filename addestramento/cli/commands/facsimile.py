"""`addestramento facsimile`: a form to print, blank or filled."""

import argparse
import re
from pathlib import Path

from addestramento.cli.parser import Commands


def register(commands: Commands) -> None:
    """Adds the command and its options."""
    parser = commands.add_parser(
        "facsimile",
        help="prepara un modulo da stampare, in bianco o compilato",
        description="Scrive una pagina A4 da stampare: un PDF, o una pagina per il browser.",
    )
    parser.add_argument(
        "nome", metavar="MODULO|SCENARIO", help="un modulo (in bianco) o uno scenario (compilato)"
    )
    parser.add_argument("--vuoto", action="store_true", help="i moduli dello scenario, in bianco")
    parser.add_argument("--seme", type=int, default=0, metavar="N", help="l'estrazione dei valori")
    parser.add_argument("--pdf", action="store_true", help="un PDF invece della pagina .html")
    parser.add_argument("-o", "--uscita", type=Path, metavar="FILE", help="un file .html o .pdf")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    """Writes the facsimile, and prints its path."""
    from addestramento.errors import Place, UserError
    from addestramento.files.writing import write_file
    from addestramento.paperwork.dispatch import blank_dispatch, draw
    from addestramento.paperwork.library import load_catalog, load_scenario
    from addestramento.school.reports.facsimile import page
    from addestramento.school.reports.facsimile_pdf import pdf

    suffix = args.uscita.suffix.lower() if args.uscita else ""
    as_pdf = args.pdf or suffix == ".pdf"
    if suffix not in (("", ".pdf") if as_pdf else ("", ".html", ".htm")):
        cause = f"il nome del facsimile deve finire in .pdf{'' if as_pdf else ' o .html'}."
        raise UserError(cause, Place(str(args.uscita)))
    catalog = load_catalog()
    like_a_form = re.fullmatch(r"(?i)(mod\w*|m)?[. ]*[0-9].*(?<!\.yaml)", args.nome)
    if (like_a_form or catalog.find_form(args.nome)) and not Path(args.nome).is_file():
        form = catalog.form(args.nome)
        name, sheets = form.id, [blank_dispatch(form, catalog.lexicon)]
    else:
        scenario = load_scenario(args.nome)
        name, sheets = scenario.name, list(draw(scenario, args.seme))
        if args.vuoto:
            sheets = [blank_dispatch(catalog.form(s.form_id), catalog.lexicon) for s in sheets]
    stem = f"facsimile-{re.sub(r'[^0-9a-z]+', '-', name.lower())}"
    path = args.uscita or Path(f"{stem}.{'pdf' if as_pdf else 'html'}")
    write_file(path, (pdf if as_pdf else page)(sheets, f"Facsimile {name}"))
    print(path)
    return 0
