"""`allievi`: the people in the archive."""

import argparse
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from addestramento.cli.archive import add_action, add_actions
from addestramento.cli.parser import Commands
from addestramento.cli.tables import print_table

if TYPE_CHECKING:
    from addestramento.school.records.database import Database

DUTIES = ("allievo", "istruttore", "esaminatore")


def register(commands: Commands) -> None:
    """Add `allievi`, with its actions to list, add, correct and import people."""
    actions = add_actions(commands, "allievi", "allievi, istruttori ed esaminatori", _list)
    listing = add_action(actions, "elenco", "elenca le persone", _list)
    listing.add_argument("--classe", metavar="NOME", help="solo questa classe")
    add = add_action(actions, "aggiungi", "aggiunge una persona", _add)
    add.add_argument("cognome", help="tra virgolette, se ha più parole")
    add.add_argument("nome", nargs="?", default="")
    add.add_argument("--classe", metavar="NOME", help="la iscrive a una classe che esiste")
    change = add_action(actions, "modifica", "corregge nome, matricola o ruoli", _change)
    change.add_argument("persona", help="nome o matricola")
    change.add_argument("--cognome")
    change.add_argument("--nome")
    for parser in (add, change):
        parser.add_argument("--matricola")
        parser.add_argument("--ruolo", action="append", choices=DUTIES, help="si può ripetere")
    add_import(actions)


def add_import(actions: Commands) -> None:
    """Add the action `importa`, which `classi` has too."""
    parser = add_action(actions, "importa", "legge un elenco CSV o xlsx", _import)
    parser.add_argument("file", type=Path, help="con cognome e nome; matricola e classe se ci sono")
    parser.add_argument("--classe", metavar="NOME", help="se manca: la colonna, o il nome del file")


def _list(db: "Database", args: argparse.Namespace) -> None:
    from addestramento.school.records import classes, people

    name = getattr(args, "classe", None)
    found = classes.members(db, classes.find(db, name).id) if name else people.everyone(db)
    print_table(
        ("N.", "Cognome", "Nome", "Matricola", "Ruoli"),
        ((f"#{p.id}", p.surname, p.first_name, p.code, ", ".join(sorted(p.duties))) for p in found),
        "Nessuno. Usa «addestramento allievi aggiungi» o «addestramento allievi importa».",
    )


def _add(db: "Database", args: argparse.Namespace) -> None:
    from addestramento.errors import UserError
    from addestramento.school.records import classes, names, people

    group = classes.find(db, args.classe) if args.classe else None
    wanted = sorted(names.words(f"{args.cognome} {args.nome}"))
    has_namesake = any(sorted(names.words(p.name)) == wanted for p in people.everyone(db))
    if has_namesake and not args.matricola:
        raise UserError("c'è già una persona con questo nome: per un omonimo indica --matricola.")
    duties = [people.Duty(duty) for duty in args.ruolo or ["allievo"]]
    person = people.add(db, args.cognome, args.nome, code=args.matricola, duties=duties)
    if group:
        classes.enrol(db, group.id, person.id)
    print(f"Nell'archivio: {person.name} (#{person.id}).")


def _change(db: "Database", args: argparse.Namespace) -> None:
    from addestramento.school.records import people

    person = people.change(
        db,
        people.find(db, args.persona).id,
        surname=args.cognome,
        first_name=args.nome,
        code=args.matricola,
        duties=args.ruolo and [people.Duty(duty) for duty in args.ruolo],
    )
    print(f"{person.name} (#{person.id}): {', '.join(sorted(person.duties))}.")


def _import(db: "Database", args: argparse.Namespace) -> None:
    from addestramento.school.records.roster import import_roster

    done = import_roster(db, args.file, args.classe)
    for note in done.account.lines():
        print(note, file=sys.stderr)
    print(f"Nuovi: {done.added}. Già presenti: {done.known}. Classi: {', '.join(done.classes)}.")
