"""The words by which people head the columns and the parts of a spreadsheet."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from addestramento.italian.phonemes import fold


@dataclass(frozen=True, slots=True)
class TableWords:
    """`grammars/lessico/tabelle.yaml`. Each phrase is as `plain_words` gives it, joined."""

    roster_columns: Mapping[str, tuple[str, ...]]  # each column, to its other names
    scenario_columns: Mapping[str, tuple[str, ...]]
    captions: frozenset[str]  # open a total or a footer, and are never a surname
    titles: frozenset[str]  # open a heading, but may be a surname
    classes: frozenset[str]  # open a heading that names a class
    continuations: frozenset[str]  # "segue"
    default_sheets: frozenset[str]  # "foglio", as in "Foglio1"
    surname_particles: frozenset[str]  # "de", "della"
    blanks: frozenset[str]  # written for a missing value: "n d"


def plain_words(text: str) -> list[str]:
    """The runs of letters in a text, without case or accents."""
    return re.findall(r"[^\W\d_]+", fold(text))


def phrases(texts: Iterable[str]) -> frozenset[str]:
    """The texts as `opens_with` compares them."""
    return frozenset(" ".join(plain_words(text)) for text in texts)


def opens_with(words: list[str], openings: frozenset[str]) -> bool:
    """Whether some of the first words make one of the phrases."""
    return any(" ".join(words[:size]) in openings for size in range(1, min(len(words), 6) + 1))
