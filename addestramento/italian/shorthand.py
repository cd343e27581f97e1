"""What Italians write short and read in full: signs, units and the abbreviations of places."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from addestramento.italian.lexicon import Lexicon, Unit, squeezed
from addestramento.italian.numbers import ORDINALS, morphemes
from addestramento.italian.phonemes import fold

_LETTER = r"[^\W\d_]"
_MINUS = r"(?<![\w)])[-−–](?=[0-9])"
_SAINT = rf"(?<![\w.'])S\.(?=\s?(?P<name>[A-ZÀ-Ü]{_LETTER}+))"
_DEGREES = r"(?<=[0-9]) ?(?:[°º] ?C\b|[°º])"
_LAST_WORD = re.compile(r"([-−–]?)([0-9]+|[^\W\d_]+)\s?$")
_LONGEST_NUMBER_WORD = 70


@dataclass(frozen=True, slots=True)
class Expansion:
    """Characters of a text, and the words that they are read as."""

    start: int
    end: int
    words: str
    one: str = ""  # how the 1 before a unit is read: "un", "una"


def expansions(text: str, lexicon: Lexicon) -> Iterator[Expansion]:
    """Each piece of shorthand in the text, in order."""
    for found in _pattern(lexicon).finditer(text):
        if found["written"]:
            yield Expansion(*found.span(), lexicon.shorthand[found[0].lower()])
        elif found["minus"]:
            yield Expansion(*found.span(), "meno")
        elif found["leading"]:
            yield Expansion(*found.span(), lexicon.units[found[0].rstrip(".")].said)
        elif found["saint"]:
            yield Expansion(*found.span(), _saint(found["name"], lexicon))
        elif expansion := _unit(found, lexicon):
            yield expansion


@lru_cache(maxsize=16)
def _pattern(lexicon: Lexicon) -> re.Pattern[str]:
    written = "|".join(map(_whole_word, sorted(lexicon.shorthand, key=len, reverse=True)))
    units = "|".join(map(re.escape, sorted(lexicon.units, key=len, reverse=True)))
    # A figure after it makes it a caption or a name: "km 12", "M40".
    unit = rf"(?<!{_LETTER})(?i:{units})(?![\w']|/(?i:h|ora)\b|\.\w|\.? ?[0-9])(?:\.(?= [a-zà-ù]))?"
    leading = "|".join(re.escape(s) for s, unit in lexicon.units.items() if s in unit.leading)
    caption = rf"(?<![\w/'])(?<![0-9] )(?:{leading or '(?!)'})\.?(?= [0-9]|[0-9]+[.:][0-9])"
    return re.compile(
        rf"(?P<written>(?i:{written}))|(?P<minus>{_MINUS})|(?P<saint>{_SAINT})"
        rf"|(?P<degrees>{_DEGREES})|(?P<unit>{unit})|(?P<leading>{caption})"
    )


def _whole_word(written: str) -> str:
    if not re.search(_LETTER, written):
        # In "->" or "~~" a sign is part of a drawing.
        return rf"(?<![-<>=~]){re.escape(written)}(?![<>=~]|-[->])"
    after = rf"(?!{_LETTER})" if written[-1].isalpha() else ""
    return rf"(?<!{_LETTER})(?<!{_LETTER}\.){re.escape(written)}{after}"


def _saint(name: str, lexicon: Lexicon) -> str:
    folded = squeezed(name)
    if title := lexicon.saints.get(folded):
        return title
    if folded[0] in "aeiou":
        return "Sant'"
    if re.match("s[^aeiou]", folded):
        return "Santo"
    return "Santa" if folded.endswith("a") else "San"


def _unit(found: re.Match[str], lexicon: Lexicon) -> Expansion | None:
    """A unit is one only after a quantity."""
    text, start = found.string, found.start()
    before = _LAST_WORD.search(text, max(start - _LONGEST_NUMBER_WORD, 0), start)
    if before is None:
        return None
    sign, quantity = before[1], fold(before[2])
    if not (quantity.isdecimal() or morphemes(quantity) or quantity in ("un", "una")):
        return None
    if found["degrees"]:
        unit = lexicon.units["°c"] if _is_temperature(found[0], sign, quantity) else None
    else:
        unit = _written_unit(found[0].rstrip("."), text, lexicon)
    if unit is None:
        return None
    if quantity == "1" and text[before.start() - 1 : before.start()] not in (".", ","):
        one, _, singular = unit.one.replace("'", "' ").partition(" ")
        return Expansion(start, found.end(), singular, one)
    return Expansion(start, found.end(), unit.said)


def _is_temperature(symbol: str, sign: str, quantity: str) -> bool:
    """A bare "3°" is an ordinal."""
    return symbol.endswith("C") or bool(sign) or int(quantity[-9:]) > max(ORDINALS.values())


def _written_unit(symbol: str, text: str, lexicon: Lexicon) -> Unit | None:
    """A lone capital is a letter of a code, unless all the text is in capitals."""
    if len(symbol) == 1 and symbol.isupper() and not is_all_capitals(text):
        return None
    return lexicon.units.get(symbol.lower())


@lru_cache(maxsize=4)
def is_all_capitals(text: str) -> bool:
    """Whether the text is a sentence in capitals, in which they mark no code."""
    return text.isupper() and re.search("[A-Z]{2}[AEIO][A-Z]|[A-Z][AEIO][A-Z]{2}", text) is not None
