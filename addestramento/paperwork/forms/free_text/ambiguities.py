"""Figures and signs that can be read in two ways, of which the dictation must pick one."""

import re
from collections.abc import Iterator

from addestramento.errors import quoted
from addestramento.italian.lexicon import Lexicon, squeezed
from addestramento.italian.numbers import ORDINALS, ROMAN

_PATTERNS = (
    (
        r"(?<![0-9:])(?:(?:2[5-9]|[3-9][0-9]):[0-9]{2}|[0-9]{1,2}:[6-9][0-9]|24:(?!00)[0-9]{2})\b",
        "non è un'ora: verrà dettato come due numeri.",
    ),
    (
        r"(?<![0-9] )[-−–] [0-9]+(?:,[0-9]+)? ?(?:[°º] ?C|gradi)\b",
        "verrà dettato senza «meno»: se è un segno, attaccalo al numero.",
    ),
    (
        r"(?<![\w.,:/+])[0-9]{1,3} [0-9]{3}(?= (?:m|mt|metri|t|tonnellate|kg)\b)",
        "verrà dettato come due numeri: se è uno solo, togli lo spazio.",
    ),
    (r"[0-9]+'[0-9]+", "verrà dettato come due numeri: scrivi «minuti» e «secondi»."),
)
_SECONDS = re.compile(r'[0-9]+(?:"|\'\'|”)')
_ORDINAL_OR_DEGREES = re.compile(r"(?<![-−–\w,])([0-9]+) ?[°º](?! ?C\b)(?: ([^\W\d_]+))?")
_ROMAN = re.compile(r"(?<![\w'/-])[IVX]{2,}(?= ([^\W\d_]{2,}))")
_AFTER_TRACK = re.compile(r"(?i)\bbin(?:ari[o]?|\.)? $")


def ambiguities(text: str, lexicon: Lexicon) -> Iterator[str]:
    """A warning for each, with the reading that it gets and how to get the other."""
    for pattern, advice in _PATTERNS:
        for found in re.finditer(pattern, text):
            yield f"{quoted(found[0])} {advice}"
    yield from _seconds(text)
    yield from _ordinals_or_degrees(text, lexicon)
    yield from _roman_numerals(text)


def _seconds(text: str) -> Iterator[str]:
    """A quotation mark after a number that closes no quotation."""
    for found in _SECONDS.finditer(text):
        opened = sum(map(text[: found.start()].count, ('"', "“", "”", "''")))
        if opened % 2 == 0:
            yield f"{quoted(found[0])} verrà dettato senza unità: scrivi «secondi»."


def _ordinals_or_degrees(text: str, lexicon: Lexicon) -> Iterator[str]:
    """An ordinal has a noun after it, and degrees have none."""
    for found in _ORDINAL_OR_DEGREES.finditer(text):
        has_noun = found[2] is not None and not lexicon.is_function_word(squeezed(found[2]))
        is_ordinal = int(found[1][-9:]) in ORDINALS.values()
        if has_noun != is_ordinal and not _follows_track(found):
            yield (
                f"{quoted(found[1] + '°')} può essere un ordinale o una misura in gradi: "
                "scrivilo a parole."
            )


def _roman_numerals(text: str) -> Iterator[str]:
    """Only a track's is read as a number."""
    for found in _ROMAN.finditer(text):
        is_track = found[1].lower().startswith("bin") or _follows_track(found)
        if found[0] in ROMAN and not is_track:
            yield f"{quoted(found[0])} non verrà letto come numero romano: scrivilo a parole."


def _follows_track(found: re.Match[str]) -> bool:
    return _AFTER_TRACK.search(found.string, max(found.start() - 10, 0), found.start()) is not None
