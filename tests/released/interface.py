"""Lists the interface of the `addestramento` that is imported. As a script, it writes the list.

PYTHONPATH=CHECKOUT_OF_THE_RELEASE:tests python -P -m released.interface
"""

import tempfile
from pathlib import Path

import yaml

from . import declared, observed
from .product import RELEASE, unzip, working_in

FILE = RELEASE / "interface.yaml"
SECTIONS = {
    "commands": lambda _: declared.commands(),
    "routes": lambda _: declared.routes(),
    "addestramento.api": lambda _: declared.python_api(),
    "exit codes": observed.exit_codes,
    "JSON keys": observed.json_keys,
    "environment variables": observed.variables,
    "the station, while its model loads": observed.station_without_model,
    "the station's messages and JSON": observed.station_with_model,
}
_HEADING = """\
# The interface of 5d49b8d, as ../interface.py listed it from that commit. Do not edit.
# No entry may go. An entry that starts with "needs" is a demand: it may go, and none may come.
"""


def listed(section, folder):
    """One section of the interface, tried in the empty `folder`."""
    with working_in(unzip("dati.zip", folder)):
        return SECTIONS[section](folder)


def breaches(released, today):
    """What a user of the `released` section would miss, or be asked for, `today`."""
    found = []
    for name, facts in released.items():
        if name not in today:
            found.append(f"{name}: gone")
            continue
        for fact in facts:
            if fact not in today[name] and not _is_demand(fact):
                found.append(f"{name}: lost {fact}")
        for fact in today[name]:
            if fact not in facts and _is_demand(fact):
                found.append(f"{name}: now {fact}")
    return found


def _is_demand(fact):
    return str(fact).startswith("needs ")


if __name__ == "__main__":
    interface = {}
    for section in SECTIONS:
        with tempfile.TemporaryDirectory() as scratch:
            interface[section] = listed(section, Path(scratch))
    text = yaml.safe_dump(
        interface, sort_keys=False, allow_unicode=True, default_flow_style=None, width=1000
    )
    FILE.write_text(_HEADING + text, "utf-8")
