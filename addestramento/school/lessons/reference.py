"""What the help page holds: the alphabet, the digits, the procedure words and a glossary."""

import re
from dataclasses import dataclass

from addestramento.files.yaml import read_yaml
from addestramento.italian.lexicon import Lexicon
from addestramento.italian.numbers import DIGITS
from addestramento.paperwork import library

_FILE = "aiuto.yaml"
_SECTIONS = ("procedura", "fasi", "sigle", "segnali", "termini")


@dataclass(frozen=True, slots=True)
class Sound:
    """A letter or a digit, and the word for it."""

    written: str
    word: str
    respelled: str = ""  # as an Italian would read it, where that differs


@dataclass(frozen=True, slots=True)
class Handbook:
    """The help page's tables. Each mapping goes from a term to its explanation."""

    alphabet: tuple[Sound, ...]
    digits: tuple[Sound, ...]
    procedure: dict[str, str]
    stages: dict[str, str]
    abbreviations: dict[str, str]
    signals: dict[str, str]
    terms: dict[str, str]

    def abbreviations_in(self, text: str) -> dict[str, str]:
        """Those that the text uses, each with its name in full."""
        words = set(re.findall(r"\w+", text))
        used = ((short, meaning) for short, meaning in self.abbreviations.items() if short in words)
        return {short: re.split("[.,]", meaning)[0] for short, meaning in used}


def load_handbook() -> Handbook:
    """The shipped texts, with the user's added, and the lexicon's alphabet."""
    sections: dict[str, dict[str, str]] = {name: {} for name in _SECTIONS}
    for folder in library.folders("grammars"):
        if not (folder / _FILE).is_file():
            continue
        for name, section in read_yaml(folder / _FILE).entries(_SECTIONS).items():
            sections[name] |= {entry.name: entry.text() for entry in section.entries().values()}
    lexicon = library.load_catalog().lexicon
    alphabet = tuple(_sound(entry.letter, entry.word, lexicon) for entry in lexicon.alphabet)
    digits = tuple(Sound(str(digit), word) for digit, word in enumerate(DIGITS))
    return Handbook(alphabet, digits, *sections.values())


def _sound(written: str, word: str, lexicon: Lexicon) -> Sound:
    respelled = lexicon.pronounce(word)
    return Sound(written, word, "" if respelled == word else respelled)
