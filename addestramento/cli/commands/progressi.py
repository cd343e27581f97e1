"""`progressi`: how a trainee or a class is getting on."""

import argparse
from pathlib import Path
from typing import TYPE_CHECKING

from addestramento.cli.archive import add_scope, on_records, scope
from addestramento.cli.parser import Commands
from addestramento.cli.tables import print_table
from addestramento.plain_text import printable

if TYPE_CHECKING:
    from addestramento.school.records.database import Database

_SHOWN = 5


def register(commands: Commands) -> None:
    """Add `progressi`, for a trainee, a class or the whole centre."""
    parser = commands.add_parser("progressi", help="i progressi di un allievo o di una classe")
    add_scope(parser)
    parser.add_argument("-o", "--uscita", type=Path, metavar="FILE.html", help="con i grafici")
    parser.set_defaults(run=on_records(_run))


def _run(db: "Database", args: argparse.Namespace) -> None:
    from addestramento.files.writing import write_file
    from addestramento.school.records.statistics import progress
    from addestramento.school.reports.progress import percent, progress_page

    found = progress(db, *scope(db, args))
    # At a laptop with one trainee, the whole archive is theirs.
    whole_centre = args.classe is None and not found.individual
    if whole_centre and len(found.trainees) == 1:
        found = progress(db, found.trainees[0].person.id)
    proposal = None
    if found.individual:
        from addestramento.school.records.proposal import propose

        proposal = propose(db, found.trainees[0].person.id)
    calls = found.call_rate
    print(f"{found.subject}. Chiamate: {calls.total}, senza errori: {calls.right}.\n")
    rows = ((name, rate.total, rate.wrong, percent(rate)) for name, rate in found.competences)
    print_table(("Competenza", "Campi", "Errati", "Corretti"), rows, "Ancora nessuna chiamata.")
    for title, entries in (
        ("Campi più sbagliati", [f"{name} ({times})" for name, times in found.fields]),
        ("Scambi", [f"{b} al posto di {a} ({times})" for a, b, times in found.confusions]),
    ):
        if entries:
            print(f"\n{title}: {printable('; '.join(entries[:_SHOWN]))}.")
    if proposal:
        print(f"\nProssimo esercizio: {proposal.scenario}. {proposal.reason}")
    if args.uscita:
        target = args.uscita / "progressi.html" if args.uscita.is_dir() else args.uscita
        write_file(target, progress_page(found, proposal))
        print(f"\nRapporto: {target}")
