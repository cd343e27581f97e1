"""Whether a group of capitals in a text is a word, a letter's name or a code to spell."""

import re

from addestramento.italian.everyday import frequencies
from addestramento.italian.lexicon import Lexicon, squeezed
from addestramento.italian.shorthand import is_all_capitals

# Rarer than this, two or three capitals are more likely an acronym than a word.
_COMMON_ZIPF = 4.0
_MAX_ACRONYM_LETTERS = 3
_SYLLABLES = re.compile(r"[^AEIOU]{0,3}(?:[AEIOU]+[^AEIOU]{0,4})*[AEIOU]+[^AEIOU]{0,2}")
_VOWELS = ("A", "E", "I", "O")
_LOOK_AROUND = 20


def kind_of_capitals(
    found: re.Match[str], lexicon: Lexicon, *, free: bool, spell_all: bool
) -> str | None:
    """The field type of the group, or None for a word or a known acronym."""
    group, text = found[0], found.string
    before = text[max(found.start() - _LOOK_AROUND, 0) : found.start()].rstrip()
    after = text[found.end() : found.end() + _LOOK_AROUND]
    quoted = before.endswith(("«", '"', "lettera"))
    if group in _VOWELS and not quoted:
        if _opens_sentence(before, after, free=free):
            return None
        if not spell_all and (is_all_capitals(text) or _precedes_capital_word(after, lexicon)):
            return None
    if spell_all:
        return "sigla"
    if squeezed(group) in lexicon.abbreviation_of or _is_word(group, text, lexicon):
        return None
    if group == "H" or (group in ("N", "NR") and re.match(r"\. ?[0-9]", after)):
        return None  # of "KM/H"; for "numero"
    is_initial = len(group) == 1 and after.startswith(".")
    is_form_name = re.fullmatch(r"M\.?[0-9]+|M", group)
    return "lettera" if is_initial or is_form_name or before.endswith("«") or not free else "sigla"


def _opens_sentence(before: str, after: str, *, free: bool) -> bool:
    if before and before[-1] not in '.!?:,«"-':
        return False
    a_blank_follows = after == " " and not free
    return a_blank_follows or re.match(r",? (?:[A-Z]?[a-zà-ù]|S\.)", after) is not None


def _precedes_capital_word(after: str, lexicon: Lexicon) -> bool:
    """ "Fermate A SAN GIOVANNI"."""
    following = re.match(r" ([A-Z]{2,})\b", after)
    return following is not None and _is_word(following[1], "", lexicon)


def _is_word(group: str, text: str, lexicon: Lexicon) -> bool:
    word = group.lower()
    if word in lexicon.capital_words:
        return True
    if len(group) == 1 or not group.isalpha() or not _SYLLABLES.fullmatch(group):
        return False
    if len(group) > _MAX_ACRONYM_LETTERS or is_all_capitals(text):
        return True
    return lexicon.is_function_word(word) or frequencies().get(word, 0) >= _COMMON_ZIPF
