"""The time of day as Italians say it: "nove e un quarto", "mezzogiorno meno dieci"."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

from addestramento.italian.groups import Group, any_whole, digits_of, groups
from addestramento.italian.tokens import Token

MINUTES_IN_A_DAY = 24 * 60

_NAMED_HOURS = {"mezzogiorno": 12, "mezzodi": 12, "mezzanotte": 0, "una": 1}
_NAMED_MINUTES = {
    "un quarto": 15, "quarto": 15, "mezza": 30, "mezzo": 30, "mezz ora": 30, "tre quarti": 45,
    "un": 1,
}  # fmt: skip
# The hours that each part of the day holds.
_PARTS_OF_THE_DAY = {
    **dict.fromkeys(("mattina", "mattino", "stamattina", "antimeridiane"), range(1, 13)),
    **dict.fromkeys(("pomeriggio", "pomeridiane"), range(12, 24)),
    **dict.fromkeys(("sera", "stasera"), range(16, 24)),
    **dict.fromkeys(("notte", "stanotte"), range(21, 30)),
}
_PART_OF_THE_DAY = re.compile(rf" (?:(?:di|del|della) )?({'|'.join(_PARTS_OF_THE_DAY)})$")
_PAST = ("e", "ed", "punto", "virgola")
_TO = ("alle", "all", "a")

OPENING_WORDS = frozenset([*_NAMED_HOURS, "un"])
INNER_WORDS = frozenset([*_PAST, *_TO, *_PARTS_OF_THE_DAY, *" ".join(_NAMED_MINUTES).split()]) | {
    "meno",
    "minuti",
    "punti",
    "in",
    "di",
    "del",
    "della",
}


@dataclass(frozen=True, slots=True)
class ClockTime:
    """A time that was said, from 00:00 to 23:59."""

    minutes: int  # since midnight
    whole: bool  # not digit by digit

    def __str__(self) -> str:
        return f"{self.minutes // 60:02}:{self.minutes % 60:02}"


@dataclass(frozen=True, slots=True)
class _Quantity:
    value: int
    whole: bool


def read_time(tokens: Sequence[Token]) -> ClockTime | None:
    """The time that exactly these tokens say."""
    text = " ".join(token.text for token in tokens)
    day_hours = None
    if part := _PART_OF_THE_DAY.search(text):
        day_hours = _PARTS_OF_THE_DAY[part[1]]
        tokens, text = tokens[: -part[0].count(" ")], text[: part.start()]
    if text.endswith(" in punto"):
        tokens = tokens[:-2]
    for hours, minutes in _readings(tokens):
        hour = hours.value if day_hours is None else _hour_among(hours.value, day_hours)
        if hour is not None and hour <= 24 and abs(minutes.value) < 60:
            total = (hour * 60 + minutes.value) % MINUTES_IN_A_DAY
            return ClockTime(total, hours.whole or minutes.whole)
    return None


def _hour_among(hour: int, day_hours: range) -> int | None:
    """ "Nove di sera" is 21."""
    ways = (hour, hour + 12, hour + 24) if hour <= 12 else (hour,)
    return next((way % 24 for way in ways if way in day_hours), None)


def _readings(tokens: Sequence[Token]) -> Iterator[tuple[_Quantity, _Quantity]]:
    """The hours, and the minutes past them or, if negative, before them."""
    for at, token in enumerate(tokens):
        before, after = tokens[:at], tokens[at + 1 :]
        if token.text == "punti" and before and before[-1].text == "due":
            yield from _pair(before[:-1], after, 1)
        elif token.text in _PAST:
            yield from _pair(before, after, 1)
        elif token.text == "meno":
            yield from _pair(before, after, -1)
        elif token.text in _TO:
            yield from _pair(after, before, -1)
        else:
            continue
        return
    if hours := _named_hours(tokens):
        yield hours, _Quantity(0, whole=False)
    elif all(token.numeric for token in tokens):
        yield from _run_together(tokens)


def _pair(
    hours: Sequence[Token], minutes: Sequence[Token], sign: int
) -> Iterator[tuple[_Quantity, _Quantity]]:
    if hours and hours[-1].text == "ora":
        hours = hours[:-1]
    hour, minute = _named_hours(hours) or _two_digits(hours), _minutes(minutes)
    if hour and minute and (sign > 0 or minute.value):
        yield hour, _Quantity(sign * minute.value, minute.whole)


def _named_hours(tokens: Sequence[Token]) -> _Quantity | None:
    if len(tokens) == 1 and tokens[0].text in _NAMED_HOURS:
        return _Quantity(_NAMED_HOURS[tokens[0].text], whole=True)
    return None


def _minutes(tokens: Sequence[Token]) -> _Quantity | None:
    if tokens and "minuti" in (tokens[0].text, tokens[-1].text):
        tokens = [token for token in tokens if token.text != "minuti"]
    named = _NAMED_MINUTES.get(" ".join(token.text for token in tokens))
    return _Quantity(named, whole=True) if named else _two_digits(tokens)


def _two_digits(tokens: Sequence[Token]) -> _Quantity | None:
    if [numeric for numeric, _ in groupby(token.numeric for token in tokens)] != [True]:
        return None
    return _quantity(groups(tokens))


def _quantity(said: Sequence[Group]) -> _Quantity | None:
    digits = digits_of(said)
    return _Quantity(int(digits), any_whole(said)) if 0 < len(digits) <= 2 else None


def _run_together(tokens: Sequence[Token]) -> Iterator[tuple[_Quantity, _Quantity]]:
    """No word parts hours from minutes: "nove quarantadue", "zero nove quattro due", "0942"."""
    for across_words in (True, False):
        said = groups(tokens, across_words=across_words)
        if len(said) == 1:
            digits, whole = said[0].digits, said[0].whole
            hours, minutes = (digits[:-2], digits[-2:]) if len(digits) > 2 else (digits, "0")
            yield _Quantity(int(hours), whole), _Quantity(int(minutes), whole)
        for cut in range(1, len(said)):
            hour, minute = _quantity(said[:cut]), _quantity(said[cut:])
            if hour and minute and (len(digits_of(said[cut:])) == 2 or len(said) == 2):
                yield hour, minute
