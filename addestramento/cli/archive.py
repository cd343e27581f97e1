"""What the commands that use the records have in common."""

import argparse
import sys
from collections.abc import Callable
from typing import TYPE_CHECKING, TypeAlias

from addestramento.cli.parser import Commands, Parser
from addestramento.errors import UserError

if TYPE_CHECKING:
    from addestramento.school.records.database import Database

Action: TypeAlias = "Callable[[Database, argparse.Namespace], int | None]"


def on_records(action: Action) -> Callable[[argparse.Namespace], int]:
    """A command's `run`, with the archive open round it."""

    def run(args: argparse.Namespace) -> int:
        from addestramento.school.records.opening import open_database

        with open_database() as db:
            return action(db, args) or 0

    return run


def add_actions(commands: Commands, name: str, summary: str, default: Action) -> Commands:
    """Add a command made of actions on the archive. `default` runs when none is named."""
    parser = commands.add_parser(name, help=summary, description=f"{summary.capitalize()}.")
    parser.set_defaults(run=on_records(default))
    return parser.add_subparsers(title="azioni", metavar="AZIONE")


def add_action(actions: Commands, name: str, summary: str, action: Action) -> Parser:
    """Add one action, which is given the open archive when it runs."""
    parser = actions.add_parser(name, help=summary)
    parser.set_defaults(run=on_records(action))
    return parser


def add_scope(parser: argparse.ArgumentParser) -> None:
    """Add `--allievo` and `--classe`, which `scope` reads."""
    who = parser.add_mutually_exclusive_group()
    who.add_argument("--allievo", metavar="NOME", help="un solo allievo: nome o matricola")
    who.add_argument("--classe", metavar="NOME", help="una sola classe")


def scope(db: "Database", args: argparse.Namespace) -> tuple[int | None, int | None]:
    """The id of the trainee and of the class that were asked for."""
    from addestramento.school.records import classes, people

    return (
        None if args.allievo is None else people.find(db, args.allievo).id,
        None if args.classe is None else classes.find(db, args.classe).id,
    )


def add_consent(parser: argparse.ArgumentParser) -> None:
    """Add `--conferma`, which `confirm` reads."""
    parser.add_argument("--conferma", action="store_true", help="non chiedere conferma")


def confirm(args: argparse.Namespace, warning: str) -> None:
    """Go on only with `--conferma`, or with a yes at the terminal."""
    if args.conferma:
        return
    if not sys.stdin.isatty():
        raise UserError(f"{warning} Per procedere aggiungi --conferma.")
    print(f"{warning} Procedo? [sì/no] ", end="", file=sys.stderr, flush=True)
    if sys.stdin.readline().strip().lower() not in ("sì", "si", "s"):
        raise UserError("Annullato: non è cambiato nulla.")
