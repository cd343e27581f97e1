"""Cuts wording and free text round its values and signs, so that each is said and judged as one."""

import re
from dataclasses import replace

from addestramento.italian.lexicon import Lexicon
from addestramento.italian.tokens import MARKS
from addestramento.paperwork.dispatch.model import Piece
from addestramento.paperwork.forms.free_text.spans import Span, find_spans
from addestramento.paperwork.forms.rules import RuleSet
from addestramento.paperwork.forms.types import Kind, field_type

# Cut from its figures, "n." would be read as a letter.
_NUMBER_SIGN = re.compile(r"(?<![\w.])[nN](?:r?\.|r) ?$")


def pieces(wording: Piece, rules: RuleSet, lexicon: Lexicon) -> list[Piece]:
    """The wording cut round each number, date, time, spelled group, unit or sign that it holds."""
    text, done = wording.text, 0
    found: list[Piece] = []
    for span in find_spans(text, lexicon, free=wording.blank, spell_all=rules.spell_groups):
        if done < span.start:
            found.append(_before(span, wording, done))
        found.append(_piece(span, wording, lexicon))
        done = span.end
    if text[done:]:
        found.append(replace(wording, text=text[done:]))
    return found


def _before(span: Span, wording: Piece, start: int) -> Piece:
    text = wording.text[start : span.start]
    if not wording.text[span.start].isdigit():
        return replace(wording, text=text)
    if text in ("-", ":") and wording.text[start - 1 : start].isdigit():
        return replace(wording, text=text, spoken=MARKS[text], optional=True)
    return replace(wording, text=_NUMBER_SIGN.sub("n° ", text))


def _piece(span: Span, wording: Piece, lexicon: Lexicon) -> Piece:
    text = wording.text[span.start : span.end]
    if not span.kind:
        return replace(wording, text=text, spoken=span.spoken)
    if span.kind == "treno":
        text = field_type(Kind(span.kind), lexicon).write(span.value)
    return replace(wording, text=text, kind=Kind(span.kind), value=span.value, spoken=span.spoken)
