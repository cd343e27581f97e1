"""`classi`: classes and who is in them."""

import argparse
from typing import TYPE_CHECKING

from addestramento.cli.archive import add_action, add_actions, add_consent, confirm
from addestramento.cli.commands.allievi import add_import
from addestramento.cli.parser import Commands
from addestramento.cli.tables import print_table

if TYPE_CHECKING:
    from addestramento.school.records.database import Database


def register(commands: Commands) -> None:
    """Add `classi`, which lists the classes when no action is named."""
    actions = add_actions(commands, "classi", "le classi e i loro iscritti", _list)
    add_action(actions, "elenco", "elenca le classi", _list)
    add_action(actions, "crea", "crea una classe vuota", _create).add_argument("classe")
    add_import(actions)
    for name, summary in (("iscrivi", "iscrive allievi"), ("ritira", "toglie allievi")):
        parser = add_action(actions, name, summary, _move)
        parser.add_argument("classe")
        parser.add_argument("allievo", nargs="+", help="nome tra virgolette, o matricola")
        parser.set_defaults(enrol=name == "iscrivi")
    rename = add_action(actions, "rinomina", "cambia il nome di una classe", _rename)
    rename.add_argument("classe")
    rename.add_argument("nome")
    remove = add_action(actions, "elimina", "elimina una classe, non i suoi allievi", _remove)
    remove.add_argument("classe")
    add_consent(remove)


def _list(db: "Database", _: argparse.Namespace) -> None:
    from addestramento.school.records import classes

    rows = ((group.name, group.size) for group in classes.every_class(db))
    print_table(("Classe", "Allievi"), rows, "Nessuna. Usa «addestramento classi importa FILE».")


def _create(db: "Database", args: argparse.Namespace) -> None:
    from addestramento.school.records import classes

    print(f"Classe creata: {classes.create(db, args.classe).name}.")


def _move(db: "Database", args: argparse.Namespace) -> None:
    from addestramento.school.records import classes, people

    group = classes.find(db, args.classe)
    for person in [people.find(db, name) for name in args.allievo]:
        (classes.enrol if args.enrol else classes.withdraw)(db, group.id, person.id)
    print(f"Iscritti a {group.name}: {classes.get(db, group.id).size}.")


def _rename(db: "Database", args: argparse.Namespace) -> None:
    from addestramento.school.records import classes

    print(f"Ora si chiama {classes.rename(db, classes.find(db, args.classe).id, args.nome).name}.")


def _remove(db: "Database", args: argparse.Namespace) -> None:
    from addestramento.school.records import classes

    group = classes.find(db, args.classe)
    confirm(args, f"La classe {group.name} e i suoi compiti saranno eliminati.")
    classes.remove(db, group.id)
    print("Classe eliminata. Gli allievi e i loro risultati restano.")
