"""Scenarios: what an instructor writes, drawn and checked into filled forms.

Start at `Scenario.fill` in `model.py`. `drawing` draws the values, `header` gives each dispatch its
date, number and agents, and `filling` and `blanks` check the rest against the form. The result is
the `Filling` of `sections.py`. `advice` warns of what is allowed but doubtful.
"""

from addestramento.paperwork.scenario.advice import review
from addestramento.paperwork.scenario.filling import Agent, Filling, Section
from addestramento.paperwork.scenario.model import Difficulty, Role, Scenario, parse_scenario
from addestramento.paperwork.scenario.procedures import Procedure

__all__ = [
    "Agent",
    "Difficulty",
    "Filling",
    "Procedure",
    "Role",
    "Scenario",
    "Section",
    "parse_scenario",
    "review",
]
