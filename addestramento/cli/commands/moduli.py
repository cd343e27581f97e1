"""`addestramento moduli`: lists the forms, the formulas or the lines."""

import argparse
import json
from typing import TYPE_CHECKING, Any

from addestramento.cli.parser import Commands

if TYPE_CHECKING:
    from addestramento.paperwork.forms.model import Catalog


def register(commands: Commands) -> None:
    """Add `moduli`, with its options to list formulas or lines instead."""
    parser = commands.add_parser("moduli", help="elenca moduli, formule e linee")
    what = parser.add_mutually_exclusive_group()
    what.add_argument("--formule", action="store_true", help="le formule dei dispacci")
    what.add_argument("--linee", action="store_true", help="le linee e le loro stazioni")
    parser.add_argument("--json", action="store_true", help="in JSON")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    """Print the chosen part of the catalogue, in columns or as JSON."""
    from addestramento.paperwork.library import load_catalog

    listing = _forms
    if args.formule:
        listing = _formulas
    elif args.linee:
        listing = _lines
    rows = listing(load_catalog())
    if args.json:
        print(json.dumps(rows, ensure_ascii=False, indent=1))
        return 0
    width = max((len(row["id"]) for row in rows), default=0)
    for row in rows:
        about = ", ".join(row["stazioni"]) if args.linee else row["titolo"]
        source = f" ({row['fonte']})" if row.get("fonte") else ""
        print(f"{row['id']:{width}}  {about}{source}")
    return 0


def _forms(catalog: "Catalog") -> list[dict[str, Any]]:
    return [
        {
            "id": form.id,
            "titolo": form.title,
            "fonte": form.source,
            "regole": form.rules.id,
            "trasmittenti": form.transmitters,
            "prescrizioni": len(form.prescriptions),
            "progressivo_massimo": form.numbering.most,
            "chiavi": sorted(form.keys),
        }
        for form in sorted(catalog.forms.values(), key=lambda form: form.id)
    ]


def _formulas(catalog: "Catalog") -> list[dict[str, Any]]:
    from addestramento.paperwork.forms.template import names

    return [
        {
            "id": formula.id,
            "titolo": formula.title,
            "fonte": formula.source,
            "trasmittenti": formula.transmitters,
            "chiavi": names(formula.template),
        }
        for formula in catalog.formulas.values()
    ]


def _lines(catalog: "Catalog") -> list[dict[str, Any]]:
    return [
        {"id": line.id, "binari": line.tracks, "stazioni": [s.name for s in line.stations]}
        for line in catalog.lines.values()
    ]
