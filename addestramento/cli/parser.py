"""argparse, speaking Italian."""

import argparse
import re
import sys
from typing import Any, NoReturn, TypeAlias

from addestramento.errors import suggestion

Commands: TypeAlias = "argparse._SubParsersAction[Parser]"

_MESSAGES = (
    (r"the following arguments are required: ", "manca "),
    (r"one of the arguments (.*) is required", r"serve una di queste opzioni: \1"),
    (r"unrecognized arguments: ", "argomenti sconosciuti: "),
    (r"expected (one|at least one) argument", "manca il valore"),
    (r"not allowed with argument", "non si usa insieme a"),
    (r"invalid choice: '?(.*?)'? \(choose from (.*)\)", r"«\1» non esiste. Si può scegliere: \2."),
    (r"invalid \w+ value: '(.*)'", r"«\1» non è un valore valido"),
    (r"ignored explicit argument", "non vuole il valore"),
    (r"^argument ", ""),
)


class Parser(argparse.ArgumentParser):
    """An argument parser whose help and errors are Italian, and which suggests a near choice."""

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **{**options, "add_help": False, "allow_abbrev": False})
        self._positionals.title = "argomenti"
        self._optionals.title = "opzioni"
        self.add_argument("-h", "--aiuto", "--help", action="help", help="mostra questo aiuto")

    def format_usage(self) -> str:
        return super().format_usage().replace("usage: ", "uso:   ", 1)

    def format_help(self) -> str:
        return super().format_help().replace("usage: ", "uso:   ", 1)

    def error(self, message: str) -> NoReturn:
        hint = ""
        if choice := re.search(r"invalid choice: '?(.*?)'? \(choose from (.*)\)", message):
            hint = suggestion(choice[1], choice[2].replace("'", "").split(", "))
        for english, italian in _MESSAGES:
            message = re.sub(english, italian, message)
        self.print_usage(sys.stderr)
        self.exit(2, f"{self.prog}: {message}{hint}\n")
