"""How is it reached from a terminal? Input and display, and no rule.

Start at `main`, which finds one module for each command in `commands` and turns errors into exit
codes. The modules beside this one hold what several commands share.
"""

import importlib
import io
import os
import pkgutil
import sys
from collections.abc import Sequence

from addestramento import __version__
from addestramento.cli import commands
from addestramento.cli.parser import Parser
from addestramento.errors import UserError
from addestramento.files.text import os_error

BAD_INPUT = 2
INTERRUPTED = 130


def main(arguments: Sequence[str] | None = None) -> int:
    """Run one command and return its exit code."""
    for stream in (sys.stdin, sys.stdout, sys.stderr):
        # A pipe on Windows would otherwise take the legacy code page.
        if isinstance(stream, io.TextIOWrapper) and stream.encoding.lower() != "utf-8":
            stream.reconfigure(encoding="utf-8", errors="replace")
    parser = _parser()
    args = parser.parse_args(arguments)
    if not hasattr(args, "run"):
        parser.print_help()
        return 0
    try:
        code: int = args.run(args)
        sys.stdout.flush()
    except UserError as error:
        print(error, file=sys.stderr)
        return BAD_INPUT
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return INTERRUPTED
    except OSError as error:
        print(os_error(error), file=sys.stderr)
        return BAD_INPUT
    except KeyboardInterrupt:
        print("\nInterrotto.", file=sys.stderr)
        return INTERRUPTED
    return code


def _parser() -> Parser:
    parser = Parser(
        prog="addestramento",
        description="Simulatore vocale per la dettatura e il collazionamento delle prescrizioni.",
    )
    parser.add_argument(
        "--versione", "--version", action="version", version=__version__, help="mostra la versione"
    )
    subcommands = parser.add_subparsers(title="comandi", metavar="COMANDO")
    for module in pkgutil.iter_modules(commands.__path__):
        importlib.import_module(f"{commands.__name__}.{module.name}").register(subcommands)
    return parser
