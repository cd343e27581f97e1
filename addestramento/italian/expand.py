"""Written Italian as a voice must read it."""

import re

from addestramento.italian.lexicon import Lexicon, squeezed
from addestramento.italian.numbers import digit_by_digit, whole
from addestramento.italian.shorthand import expansions
from addestramento.italian.tokens import Token, tokenise

_UNSPOKEN = re.compile(r"[^\w\s,.;:!?'-]|_")
_MAX_WHOLE_DIGITS = 6


def expand(text: str, lexicon: Lexicon) -> str:
    """`text` with abbreviations, signs and figures written out as words."""
    text = _without_shorthand(text, lexicon)
    pieces, done = [], 0
    for token in tokenise(text, lexicon):
        if not token.joined and (said := _said(token, lexicon)):
            pieces += [text[done : token.first], f" {said} "]
            dotted = text[token.end : token.end + 1] == "." and _takes_point(token, lexicon)
            done = token.end + dotted
    spoken = _UNSPOKEN.sub(" ", "".join(pieces) + text[done:])
    return re.sub(r" (?=[,.;:!?])|(?<=') ", "", " ".join(spoken.split()))


def _without_shorthand(text: str, lexicon: Lexicon) -> str:
    pieces, done = [], 0
    for expansion in expansions(text, lexicon):
        pieces += [text[done : expansion.start], f" {expansion.words} "]
        done = expansion.end
    return "".join(pieces) + text[done:]


def _said(token: Token, lexicon: Lexicon) -> str | None:
    if token.figures:
        plain = token.text[0] != "0" and len(token.text) <= _MAX_WHOLE_DIGITS
        return whole(int(token.text)) if plain else digit_by_digit(token.text)
    short = lexicon.abbreviation_of.get(token.text)
    if short and (squeezed(token.raw) == token.text or "." in token.raw):
        return short.said
    if token.raw.lower() == "e/o":
        return "e o"
    if not token.raw[:1].isalpha() or (token.text == "numero" and len(token.raw) <= 3):
        return "più" if token.text == "piu" else token.text
    return None


def _takes_point(token: Token, lexicon: Lexicon) -> bool:
    short = lexicon.abbreviation_of.get(token.text)
    return short is not None and (short.written.endswith(".") or "." in token.raw)
