"""Scenarios and dispatches from the text of a file."""

from addestramento.files.yaml import parse_yaml
from addestramento.paperwork.dispatch import Dispatch, draw
from addestramento.paperwork.library import load_catalog
from addestramento.paperwork.scenario import Scenario, parse_scenario


def scenario_of(text: str) -> Scenario:
    return parse_scenario(parse_yaml(text, "prova.yaml"), load_catalog(), "prova")


def dispatch_of(text: str, seed: int = 0) -> Dispatch:
    return draw(scenario_of(text), seed)[0]
