"""Everyday Italian: the words that anyone may say beside a form's own, or in their place."""

from collections.abc import Mapping
from functools import cache

from addestramento import paths
from addestramento.italian.phonemes import by_rule, fold


@cache
def everyday_words() -> Mapping[str, tuple[str, float]]:
    """For each row of sounds, its commonest word and that word's Zipf frequency; common first."""
    words: dict[str, tuple[str, float]] = {}
    for line in (paths.shipped("audio") / "parole.txt").read_text("utf-8").splitlines():
        frequency, _, texts = line.partition(" ")
        zipf, rows = float(frequency), by_rule(fold(texts).replace("'", "")).split()
        for text, sounds in zip(texts.split(), rows, strict=True):
            words.setdefault(sounds, (text, zipf))
    return words
