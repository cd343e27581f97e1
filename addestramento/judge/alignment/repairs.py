"""A value that is mended while it is being said: "quattro quattro sei, anzi sette"."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain, takewhile

from addestramento.italian.tokens import Pause, Token
from addestramento.judge.normalisation import Cue, View
from addestramento.paperwork.forms.types import FieldType
from addestramento.paperwork.forms.types.base import Found
from addestramento.paperwork.forms.types.lists import SEPARATOR

# How many words a speaker takes back before going on with the value.
_MAX_TAKEN_BACK = 2
# With only a comma after them, fewer or more digits than these are a value of their own.
_FALSE_START_DIGITS = range(2, 4)


def repaired_readings(kind: FieldType, value: str, view: View, start: int) -> Iterator[Found]:
    """Each value that the tokens from `start` say once a repair among them is made."""
    said = _value_words(kind, view, start)
    after = start + len(said)
    for size in range(1, len(said) + 1):
        if _is_false_start(view, start, size):
            yield from kind.readings(view.tokens, start + size, view.stop(start + size))
    cue = view.cues.get(after)
    if not said or cue is None or cue is Cue.REPETITION or after == len(view.tokens):
        return
    repair = _value_words(kind, view, after)
    # One that begins as the value did says it all again, and is no repair inside it,
    # unless it is an item of a list.
    starts_again = bool(repair) and repair[0].text == said[0].text and len(repair) > _MAX_TAKEN_BACK
    if repair and (SEPARATOR in value or not starts_again):
        for end, reading in _spliced(kind, value, said, repair, cue):
            yield after + end, reading


def _value_words(kind: FieldType, view: View, start: int) -> list[Token]:
    tokens = view.tokens[start : min(view.stop(start), start + kind.max_tokens)]
    return list(takewhile(lambda t: kind.opens(t) or t.text in kind.inner_words, tokens))


def _is_false_start(view: View, start: int, size: int) -> bool:
    """Whether so many tokens are broken off, and then said again with more."""
    restart = start + size
    if restart + size >= len(view.tokens):
        return False
    pause = view.tokens[restart].pause
    if pause is Pause.NONE or _texts(view.tokens[start:restart]) != _texts(
        view.tokens[restart : restart + size]
    ):
        return False
    if view.tokens[restart + size].pause is Pause.STOP:
        return False
    return pause is Pause.BREAK or size in _FALSE_START_DIGITS


def _spliced(
    kind: FieldType, value: str, said: list[Token], repair: list[Token], cue: Cue
) -> Iterator[Found]:
    """With the ends counted in `repair`."""
    cuts = [at for at, token in enumerate(said) if at and not token.joined]
    if cue is Cue.APOLOGY:
        cuts.append(len(said))  # it may take nothing back
    for cut in reversed(cuts):
        kept, taken_back = said[:cut], said[cut:]
        pause = taken_back[0].pause if taken_back else Pause.NONE
        tokens = [*kept, replace(repair[0], pause=pause), *repair[1:]]
        found = (
            kind.readings(tokens, 0, len(tokens)),
            kind.readings_of(value, tokens, 0, len(tokens)),
        )
        for end, reading in chain(*found):
            if _replaces(tokens[cut:end], taken_back) and _texts(tokens[:end]) != _texts(said):
                yield end - cut, reading
    yield from _with_new_head(kind, said, repair)


def _replaces(repair: Sequence[Token], taken_back: Sequence[Token]) -> bool:
    """Word for word; or any words for a few; or the same first word, and then more."""
    new, old = _word_count(repair), _word_count(taken_back)
    if new == old:
        return True
    if old <= _MAX_TAKEN_BACK:
        return new > 0
    return new > old and repair[0].text == taken_back[0].text


def _word_count(tokens: Sequence[Token]) -> int:
    return sum(not token.joined for token in tokens)


def _with_new_head(kind: FieldType, said: list[Token], repair: list[Token]) -> Iterator[Found]:
    """ "Due marzo duemilaventisei, anzi tre marzo": the month shows what is replaced."""
    for end, token in enumerate(repair, 1):
        if not token.numeric and token.text in _texts(said):
            tokens = repair[:end] + said[_texts(said).index(token.text) + 1 :]
            if reading := kind.read(tokens):
                yield end, reading
            return


def _texts(tokens: Sequence[Token]) -> list[str]:
    return [token.text for token in tokens]
