"""The time of day as Italians say it: "nove e un quarto", "mezzogiorno meno dieci"."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby

from addestramento.italian.clock_words import ClockWords
from addestramento.italian.groups import Group, any_whole, digits_of, groups
from addestramento.italian.tokens import Token

MINUTES_IN_A_DAY = 24 * 60

_PAST = ("e", "ed", "punto", "virgola")
_TO = ("alle", "all", "a")
_OF = ("di", "del", "della")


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


def opening_words(words: ClockWords) -> frozenset[str]:
    """Those that may begin a time, besides the numbers."""
    return frozenset([*" ".join(words.hours).split(), "un"])


def inner_words(words: ClockWords) -> frozenset[str]:
    """Those that may follow its first."""
    named = [*words.parts_of_the_day, *" ".join(words.minutes).split()]
    return frozenset([*_PAST, *_TO, *_OF, *named, "meno", "minuti", "punti", "in"])


def read_time(tokens: Sequence[Token], words: ClockWords) -> ClockTime | None:
    """The time that exactly these tokens say."""
    tokens = _without_on_the_dot(tokens)
    day_hours = words.parts_of_the_day.get(_text(tokens[-1:]))
    if day_hours is not None:
        tokens = tokens[:-2] if _text(tokens[-2:-1]) in _OF else tokens[:-1]
    for hours, minutes in _readings(_without_on_the_dot(tokens), words):
        hour = hours.value if day_hours is None else _hour_among(hours.value, day_hours)
        if hour is not None and hour <= 24 and abs(minutes.value) < 60:
            total = (hour * 60 + minutes.value) % MINUTES_IN_A_DAY
            return ClockTime(total, hours.whole or minutes.whole)
    return None


def _without_on_the_dot(tokens: Sequence[Token]) -> Sequence[Token]:
    """ "In punto" may come before the part of the day, or after it."""
    return tokens[:-2] if _text(tokens[-2:]) == "in punto" else tokens


def _hour_among(hour: int, day_hours: range) -> int | None:
    """ "Nove di sera" is 21."""
    ways = (hour, hour + 12, hour + 24) if hour <= 12 else (hour,)
    return next((way % 24 for way in ways if way in day_hours), None)


def _readings(tokens: Sequence[Token], words: ClockWords) -> Iterator[tuple[_Quantity, _Quantity]]:
    """The hours, and the minutes past them or, if negative, before them."""
    for at, token in enumerate(tokens):
        before, after = tokens[:at], tokens[at + 1 :]
        if token.text == "punti" and _text(before[-1:]) == "due":
            yield from _pair(before[:-1], after, 1, words)
        elif token.text in _PAST:
            yield from _pair(before, after, 1, words)
        elif token.text == "meno":
            yield from _pair(before, after, -1, words)
        elif token.text in _TO:
            yield from _pair(after, before, -1, words)
        else:
            continue
        return
    if hours := _named(tokens, words.hours):
        yield hours, _Quantity(0, whole=False)
    elif all(token.numeric for token in tokens):
        yield from _run_together(tokens)


def _pair(
    hours: Sequence[Token], minutes: Sequence[Token], sign: int, words: ClockWords
) -> Iterator[tuple[_Quantity, _Quantity]]:
    if _text(hours[-1:]) == "ora":
        hours = hours[:-1]
    if "minuti" in (_text(minutes[:1]), _text(minutes[-1:])):
        minutes = [token for token in minutes if token.text != "minuti"]
    hour = _named(hours, words.hours) or _two_digits(hours)
    minute = _named(minutes, words.minutes) or _two_digits(minutes)
    if hour and minute and (sign > 0 or minute.value):
        yield hour, _Quantity(sign * minute.value, minute.whole)


def _named(tokens: Sequence[Token], names: Mapping[str, int]) -> _Quantity | None:
    value = names.get(_text(tokens))
    return None if value is None else _Quantity(value, whole=True)


def _text(tokens: Sequence[Token]) -> str:
    return " ".join(token.text for token in tokens)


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
