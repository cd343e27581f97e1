"""`esporta`: results for a spreadsheet, and reviewed turns for a benchmark."""

import argparse
from pathlib import Path
from typing import TYPE_CHECKING

from addestramento.cli.archive import add_scope, on_records, scope
from addestramento.cli.parser import Commands
from addestramento.errors import Place, UserError

if TYPE_CHECKING:
    from addestramento.school.records.database import Database

SHEETS = ("allievi", "chiamate", "errori", "esami")


def register(commands: Commands) -> None:
    """Add `esporta`, whose file name chooses the format."""
    parser = commands.add_parser("esporta", help="i risultati in CSV o xlsx")
    parser.add_argument("file", type=Path, help="FILE.xlsx, FILE.csv, o la cartella di --turni")
    add_scope(parser)
    what = parser.add_mutually_exclusive_group()
    what.add_argument("--foglio", choices=SHEETS, help="se manca: tutti in xlsx, chiamate in CSV")
    what.add_argument(
        "--turni", action="store_true", help="audio ed esiti rivisti, per misurare il giudice"
    )
    parser.set_defaults(run=on_records(_run))


def _run(db: "Database", args: argparse.Namespace) -> None:
    from addestramento.files.writing import write_file
    from addestramento.school.reports import export

    if args.turni:
        from addestramento.school.exams.manifest import TURNS, export_turns

        count = export_turns(db, args.file, *scope(db, args))
        print(f"Turni rivisti in {args.file / TURNS}: {count}.")
        return
    suffix = args.file.suffix.lower()
    if suffix not in (".csv", ".xlsx"):
        raise UserError("il nome deve finire con .xlsx o .csv.", Place(str(args.file)))
    wanted = args.foglio or ("chiamate" if suffix == ".csv" else None)
    sheets = [s for s in export.results(db, *scope(db, args)) if wanted in (None, s.name.lower())]
    write_file(args.file, export.to_csv(sheets[0]) if suffix == ".csv" else export.to_xlsx(sheets))
    print(args.file)
