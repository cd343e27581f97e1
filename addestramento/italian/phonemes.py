"""Italian spelling to phonemes and back.

The inventory merges what spelling does not show and regions disagree on: stress, length, open
and closed vowels, voiced and voiceless s and z, and glides. What is left follows from the
spelling by rule, so a new name needs no dictionary. One character is one phoneme.
"""

import re
import unicodedata
from functools import lru_cache

# S as in "scena", z as in "zero", C as in "cena", G as in "gelo", N as in "gnomo", L as in "gli".
PHONEMES = "aeioupbtdkgfvsSzCGmnNlLr"

_RULES = {
    "sci(?=[aeou])": "S",
    "sc(?=[ei])": "S",
    "c?ci(?=[aeou])": "C",
    "c?c(?=[eiy])": "C",
    "g?gi(?=[aeou])": "G",
    "g?g(?=[eiy])": "G",
    "gli(?=[aeou])": "L",
    "gl(?=i)": "L",
    "gn": "N",
    "ph": "f",
    "sh": "S",
    "[cq]": "k",
    "x": "ks",
    "[jy]": "i",
    "w": "v",
    "h": "",
}
_RULE = re.compile("|".join(f"({pattern})" for pattern in _RULES))
_SOUNDS = tuple(_RULES.values())
_REPEATED = re.compile(r"(.)\1+")

_SPELLINGS = (
    ("k(?=[ei])", "ch"), ("g(?=[ei])", "gh"), ("ku(?=[aeio])", "qu"), ("k", "c"),
    ("S(?=[ei])", "sc"), ("S", "sci"), ("C(?=[ei])", "c"), ("C", "ci"),
    ("G(?=[ei])", "g"), ("G", "gi"), ("Li?", "gli"), ("N", "gn"),
)  # fmt: skip


def fold(text: str) -> str:
    """Lower case with no accents, however they were composed."""
    if text.isascii():
        return text.lower()
    decomposed = unicodedata.normalize("NFKD", text)
    return "".join(c for c in decomposed if not unicodedata.combining(c)).casefold()


@lru_cache(maxsize=8192)
def phonemes(text: str) -> str:
    """The phonemes of Italian words in connected speech: repeats merge across words."""
    words = re.findall("[a-z]+", re.sub("['’]", "", fold(text)))
    return merged(by_rule(" ".join(words)).replace(" ", ""))


def by_rule(words: str) -> str:
    """The sounds of folded words, each on its own: quicker for a whole word list."""
    return merged(_RULE.sub(lambda rule: _SOUNDS[(rule.lastindex or 1) - 1], words))


def merged(sounds: str) -> str:
    """The sounds with each run of one phoneme reduced to one."""
    return _REPEATED.sub(r"\1", sounds)


def spelling(sounds: str) -> str:
    """How an Italian would write down sounds that form no known word."""
    for pattern, letters in _SPELLINGS:
        sounds = re.sub(pattern, letters, sounds)
    return sounds
