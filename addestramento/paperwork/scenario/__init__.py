"""Scenarios: what an instructor writes, drawn and checked into filled forms."""

from addestramento.scenario.advice import review
from addestramento.scenario.filling import Agent, Filling, Section
from addestramento.scenario.model import Difficulty, Role, Scenario, parse_scenario

__all__ = [
    "Agent",
    "Difficulty",
    "Filling",
    "Role",
    "Scenario",
    "Section",
    "parse_scenario",
    "review",
]
