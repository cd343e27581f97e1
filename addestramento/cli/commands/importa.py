"""`addestramento importa`: scenarios from a spreadsheet, or the spreadsheet to fill."""

import argparse
import sys
from pathlib import Path

from addestramento.cli.parser import Commands
from addestramento.errors import Place, UserError


def register(commands: Commands) -> None:
    """Add `importa`, for scenarios; class lists are `allievi importa`."""
    parser = commands.add_parser(
        "importa",
        help="crea scenari da un foglio CSV o xlsx",
        description="Una riga, uno scenario. Se una riga è sbagliata non scrive nulla.",
    )
    parser.add_argument("file", type=Path, metavar="FILE", help="il foglio .csv o .xlsx")
    parser.add_argument(
        "-o", "--uscita", type=Path, metavar="CARTELLA", help="invece che nella tua biblioteca"
    )
    parser.add_argument(
        "--modello", action="store_true", help="non importa: crea FILE, un foglio da compilare"
    )
    parser.add_argument("--modulo", default="0229/2", help="il modulo del modello (0229/2)")
    parser.add_argument("--sovrascrivi", action="store_true", help="anche i file che esistono")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    """Write a scenario for each row, or with `--modello` a sheet to fill in."""
    return _worksheet(args) if args.modello else _import(args)


def _worksheet(args: argparse.Namespace) -> int:
    from addestramento.authoring.worksheet import as_csv, as_xlsx, example_row
    from addestramento.files.writing import write_file
    from addestramento.paperwork.library import load_catalog

    writer = {".csv": as_csv, ".xlsx": as_xlsx}.get(args.file.suffix.lower())
    if writer is None:
        raise UserError("il nome del modello deve finire in .xlsx o .csv.", Place(str(args.file)))
    catalog = load_catalog()
    row = example_row(catalog.form(args.modulo), catalog.lexicon)
    write_file(args.file, writer(row), overwrite=args.sovrascrivi)
    print(args.file)
    return 0


def _differs(path: Path, content: bytes) -> bool:
    return path.exists() and path.read_bytes() != content


def _import(args: argparse.Namespace) -> int:
    from addestramento.authoring.importing import import_table
    from addestramento.files.writing import write_file
    from addestramento.paperwork.library import folders, load_catalog

    folder = args.uscita or folders("scenari")[1]
    imported = import_table(args.file, load_catalog())
    rows = imported.scenarios
    errors = [row.error for row in rows if row.error]
    files = {folder / f"{row.name}.yaml": row.text.encode() for row in rows if not row.error}
    for path, content in files.items():
        if not args.sovrascrivi and _differs(path, content):
            cause = "esiste già ed è diverso: cambia il nome, oppure usa --sovrascrivi."
            errors.append(UserError(cause, Place(str(path))))
    advice = (each for row in rows for each in row.advice)
    for message in (*imported.account.lines(), *advice, *errors):
        print(message, file=sys.stderr)
    if errors:
        raise UserError(f"Nessuno scenario importato. Errori da correggere: {len(errors)}.")
    for path, content in files.items():
        write_file(path, content)
        print(path)
    return 0
