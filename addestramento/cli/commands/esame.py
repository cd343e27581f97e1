"""`esame`: list exams, keep one in the archive, and sit one at the terminal."""

import argparse
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from addestramento.cli.archive import add_action, add_actions, add_consent, confirm
from addestramento.cli.parser import Commands
from addestramento.cli.stations import add_station_options
from addestramento.cli.tables import print_table
from addestramento.errors import Place, UserError

if TYPE_CHECKING:
    from addestramento.school.records.database import Database


def register(commands: Commands) -> None:
    """Add `esame` to the command line."""
    actions = add_actions(commands, "esame", "elenca, importa e fa svolgere gli esami", _list)
    add_action(actions, "elenco", "elenca gli esami", _list)
    sit = add_action(actions, "svolgi", "comincia o riprende un esame", _sit)
    sit.add_argument("nome", help="un esame dell'elenco, o un file")
    sit.add_argument("--allievo", required=True, metavar="NOME", help="il candidato")
    add_station_options(sit)
    keep = add_action(actions, "importa", "mette un esame nell'archivio, per tutti", _import)
    keep.add_argument("file", type=Path)
    end = add_action(actions, "ritira", "chiude una seduta rimasta a metà", _end)
    end.add_argument("seduta", type=int, help="il numero in «addestramento revisione --tutto»")
    add_consent(end)


def _list(db: "Database", _: argparse.Namespace) -> None:
    from addestramento.school import exams

    rows = []
    for name in exams.exam_names(db):
        try:
            exam = exams.load_exam(db, name)
        except UserError as error:
            print(error, file=sys.stderr)
            continue
        tasks = sum(task.count for task in exam.tasks)
        rows.append((name, exam.title, tasks, exam.minutes, f"{exam.pass_mark}%", exam.attempts))
    print_table(("Nome", "Esame", "Prove", "Minuti", "Soglia", "Tentativi"), rows, "Nessun esame.")


def _sit(db: "Database", args: argparse.Namespace) -> int:
    from addestramento.cli.sitting import sit

    return sit(db, args)


def _import(db: "Database", args: argparse.Namespace) -> None:
    from addestramento.school.exams.loading import advice_on, import_exam

    exam = import_exam(db, args.file)
    for advice in advice_on(exam, Place(str(args.file))):
        print(advice, file=sys.stderr)
    print(f"Nell'archivio: {exam.name} ({exam.title}).")


def _end(db: "Database", args: argparse.Namespace) -> None:
    from addestramento.school import exams

    if exams.get_sitting(db, args.seduta).state is not exams.State.OPEN:
        raise UserError(f"la seduta {args.seduta} è già conclusa.")
    confirm(args, "Il tentativo resta consumato, e un esame incompleto non si supera.")
    exams.end_sitting(db, args.seduta)
    print(f"La seduta {args.seduta} è chiusa e attende l'esaminatore.")
