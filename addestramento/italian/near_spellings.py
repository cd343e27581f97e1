"""The ways to write a word with one sound changed, added or dropped. Most are no word."""

import re
from collections import Counter
from collections.abc import Iterator
from functools import cache
from itertools import islice, pairwise

from rapidfuzz.distance import Levenshtein

from addestramento.italian.everyday import everyday_words
from addestramento.italian.phonemes import by_rule, fold

_VOWELS = "aeiou"
# The letters of one sound each. Of two that sound the same in some place, the first is taken.
_LETTERS = (*_VOWELS, *"bcdfglmnprstvz", "ch", "gh", "gn", "sc", "ci", "gi", "gli", "sci")
_ONE_SOUND = re.compile(r"(?:s?c|cc|gg?|gl)i(?=[aou])|sc(?=[ei])|gl(?=i)|gn|(.)\1?h?")
# Two sounds in a row can be said in Italian if so many of its commonest words have them.
_COMMONEST_WORDS, _MIN_WORDS = 8000, 4


def near_spellings(word: str) -> dict[str, str]:
    """For each sayable row of phonemes one edit from the word's, a spelling that keeps the rest."""
    own = re.sub("[^a-z]", "", fold(word))
    sounds = by_rule(own)
    sayable = _sayable() | _pairs(sounds)
    near: dict[str, str] = {}
    for text in _edited(own):
        row = by_rule(text)
        if row and Levenshtein.distance(row, sounds) == 1 and _pairs(row) <= sayable:
            near.setdefault(row, text)
    return near


def _edited(word: str) -> Iterator[str]:
    for sound in _ONE_SOUND.finditer(word):
        before, after = word[: sound.start()], word[sound.end() :]
        is_double = sound[0].startswith(2 * sound[0][0])
        yield before + after
        for letters in _LETTERS:
            doubled = letters[0] * (is_double and letters not in _VOWELS)
            yield before + doubled + letters + after
    for at in range(len(word) + 1):
        yield from (word[:at] + letters + word[at:] for letters in _LETTERS)


def _pairs(sounds: str) -> set[tuple[str, str]]:
    """The two ends of the word count as sounds."""
    return set(pairwise(f" {sounds} "))


@cache
def _sayable() -> set[tuple[str, str]]:
    common = islice(everyday_words(), _COMMONEST_WORDS)
    counts = Counter(pair for sounds in common for pair in _pairs(sounds))
    return {pair for pair, count in counts.items() if count >= _MIN_WORDS}
