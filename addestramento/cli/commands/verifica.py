"""`addestramento verifica`: checks scenarios, lessons, courses and exams."""

import argparse
import sys

from addestramento.cli.parser import Commands


def register(commands: Commands) -> None:
    """Add `verifica`, which checks the whole library when given no path."""
    parser = commands.add_parser(
        "verifica",
        help="controlla scenari, lezioni, corsi ed esami",
        description="Controlla ogni file. Esce con 2 se uno è sbagliato; un avviso non lo è.",
    )
    parser.add_argument(
        "percorsi",
        nargs="*",
        metavar="PERCORSO",
        help="file o cartelle (senza: tutta la biblioteca)",
    )
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    """Exits 2 if any file is wrong. Warnings alone leave the code 0."""
    from addestramento.authoring.checking import check
    from addestramento.paperwork import library

    names = args.percorsi or [f for f in library.folders("scenari") if library.yaml_files(f)]
    files = errors = warnings = 0
    for finding in check(names):
        files, warnings = files + 1, warnings + len(finding.advice)
        for advice in finding.advice:
            print(advice)
        if finding.error:
            errors += 1
            print(finding.error, file=sys.stderr)
    print(f"File controllati: {files}. Con errori: {errors}. Avvisi: {warnings}.")
    return 2 if errors else 0
