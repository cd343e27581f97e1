"""The lexicon's words for the time of day. `clock` reads a time with them."""

from collections.abc import Mapping
from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class ClockWords:
    """By their folded words, as `valori.yaml` lists them."""

    hours: Mapping[str, int]  # "mezzogiorno" to 12
    minutes: Mapping[str, int]  # "un quarto" to 15
    parts_of_the_day: Mapping[str, range]  # to their hours; those past midnight go on from 24
