"""`addestramento schema`: the JSON Schema of scenario files."""

import argparse
import json
from pathlib import Path

from addestramento.cli.parser import Commands


def register(commands: Commands) -> None:
    """Add `schema`, for editors that complete and check YAML."""
    parser = commands.add_parser(
        "schema", help="scrive lo schema JSON degli scenari, per gli editor"
    )
    parser.add_argument("-o", "--uscita", type=Path, metavar="FILE.json", help="invece che a video")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    """Print or save the schema of the forms installed here."""
    from addestramento.authoring.schema import schema
    from addestramento.files.writing import write_file
    from addestramento.paperwork.library import load_catalog

    text = json.dumps(schema(load_catalog()), ensure_ascii=False, indent=1)
    if args.uscita:
        write_file(args.uscita, f"{text}\n")
    print(args.uscita or text)
    return 0
