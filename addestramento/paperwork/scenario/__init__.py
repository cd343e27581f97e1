"""Scenarios: what an instructor writes, drawn and checked into filled forms."""

from addestramento.paperwork.scenario.advice import review
from addestramento.paperwork.scenario.filling import Agent, Filling, Section
from addestramento.paperwork.scenario.model import Difficulty, Role, Scenario, parse_scenario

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
