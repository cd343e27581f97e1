"""Everyday Italian: the words that anyone may say beside a form's own, or in their place."""

from collections.abc import Mapping
from functools import cache

from addestramento import paths
from addestramento.italian.phonemes import by_rule, fold


def _rows() -> list[str]:
    """Each row is a Zipf frequency and the words that have it; the commonest come first."""
    return (paths.shipped("audio") / "parole.txt").read_text("utf-8").splitlines()


@cache
def frequencies() -> Mapping[str, float]:
    """Each everyday word, folded, with its Zipf frequency."""
    words: dict[str, float] = {}
    for row in reversed(_rows()):
        frequency, *texts = _without_accents(row).split()
        words |= dict.fromkeys(texts, float(frequency))
    return words


def _without_accents(row: str) -> str:
    """Quicker than `fold` on the whole list, which has only Italian's own accents."""
    for accented, plain in zip("àèéìòù", "aeeiou", strict=True):
        row = row.replace(accented, plain)
    return row


@cache
def everyday_words() -> Mapping[str, tuple[str, float]]:
    """For each phoneme sequence, its commonest word and its Zipf frequency; common first."""
    words: dict[str, tuple[str, float]] = {}
    for line in _rows():
        frequency, _, texts = line.partition(" ")
        zipf, rows = float(frequency), by_rule(fold(texts).replace("'", "")).split()
        for text, sounds in zip(texts.split(), rows, strict=True):
            words.setdefault(sounds, (text, zipf))
    return words
