"""Dates and times of day."""

import re
from collections.abc import Iterator, Sequence
from datetime import date, datetime, timedelta
from itertools import combinations, pairwise
from random import Random

from addestramento.italian import clock
from addestramento.italian.groups import Group, any_whole, digits_of, segments
from addestramento.italian.lexicon import Lexicon
from addestramento.italian.numbers import MONTHS, WEEKDAYS, whole
from addestramento.italian.tokens import Token
from addestramento.paperwork.forms.rules import RuleSet
from addestramento.paperwork.forms.types.base import (
    FieldType,
    Reading,
    mistaken_digits,
    spell_digits,
)

DATE_FORMAT = "%d/%m/%Y"
_WEEKDAY = r"(?:(?:lun|mar|mer|gio|ven|sab|dom)[a-zì]*\.?,? )?"
_DAY_FIRST = re.compile(
    _WEEKDAY + r"([0-9]{1,2})[°º]?[ /.-]+([0-9]{1,2}|[a-z]+)[ /.-]+([0-9]{4}|[0-9]{2})"
)
_YEAR_FIRST = re.compile(r"([0-9]{4})[/.-]([0-9]{1,2})[/.-]([0-9]{1,2})")
# With their abbreviations.
MONTH_NUMBERS = {
    name[:size]: number for number, name in enumerate(MONTHS, 1) for size in (3, len(name))
} | {"sett": 9, "genn": 1, "febb": 2}


def to_date(value: str) -> date:
    """The day that a stored value names."""
    return datetime.strptime(value, DATE_FORMAT).date()


def _cuts(runs: list[list[Group]], pieces: int) -> Iterator[list[list[Group]]]:
    """Each way to cut the numbers in so many pieces, cutting wherever a word separates them."""
    flat = [group for run in runs for group in run]
    forced = {sum(map(len, runs[:count])) for count in range(1, len(runs))}
    for cuts in combinations(range(1, len(flat)), pieces - 1):
        if forced <= set(cuts):
            yield [flat[start:end] for start, end in pairwise((0, *cuts, len(flat)))]


def _as_figures(token: Token, number: int) -> Token:
    return Token(str(number), token.raw, token.first, token.end)


def _weekday(value: str) -> str:
    try:
        return WEEKDAYS[to_date(value).weekday()]
    except ValueError:
        return ""


class Date(FieldType):
    """A day, with its month and its year."""

    rule, example, wanted = "data", "14/03/2026", "una data"
    max_tokens, max_digits = 16, 8

    def __init__(self, lexicon: Lexicon) -> None:
        super().__init__(lexicon)
        self.inner_words = lexicon.separators | lexicon.date_links | set(MONTH_NUMBERS)

    def parse(self, text: str) -> str:
        plain = re.sub(r"[ t]00:00(:00)?z?$", "", text.lower())
        if found := _DAY_FIRST.fullmatch(plain):
            day, month, year = found.groups()
        elif found := _YEAR_FIRST.fullmatch(plain):
            year, month, day = found.groups()
        else:
            raise self.refuse(text)
        named = [n for n, name in enumerate(MONTHS, 1) if len(month) > 2 and name.startswith(month)]
        year = f"20{year}" if len(year) == 2 else year
        try:
            parsed = date(int(year), named[0] if named else int(month), int(day))
        except ValueError:
            raise self.refuse(
                text, "quel giorno non esiste (l'ordine è giorno, mese, anno)"
            ) from None
        if not 2000 <= parsed.year <= 2099:
            raise self.refuse(text, "l'anno deve stare tra 2000 e 2099")
        return parsed.strftime(DATE_FORMAT)

    def say(self, value: str, rules: RuleSet) -> str:
        if self.rule in rules.digit_by_digit:
            return ", ".join(spell_digits(digits, rules) for digits in value.split("/"))
        day, month, year = map(int, value.split("/"))
        return f"{whole(day) if day > 1 else 'primo'} {MONTHS[month - 1]} {whole(year)}"

    def sayings(self, value: str, rules: RuleSet) -> list[str]:
        day, month, year = map(int, value.split("/"))
        months = (MONTHS[month - 1], whole(month), spell_digits(f"{month:02}", rules))
        ways = [f"{whole(day)} {m} {whole(y)}" for m in months for y in (year, year % 100)]
        return super().sayings(value, rules) + ways

    def opens(self, token: Token) -> bool:
        return token.numeric or token.text == "primo" or token.text in WEEKDAYS

    def read(self, tokens: Sequence[Token]) -> Reading | None:
        if not tokens[-1].numeric or any(token.text in WEEKDAYS for token in tokens[1:]):
            return None
        if tokens[0].text not in WEEKDAYS:
            return self._read_date(tokens)
        reading = self._read_date(tokens[1:])
        return reading if reading and _weekday(reading.value) == tokens[0].text else None

    def _read_date(self, tokens: Sequence[Token]) -> Reading | None:
        figures: list[Token] = []
        for token in tokens:
            if token.text in MONTH_NUMBERS:
                figures += [token, _as_figures(token, MONTH_NUMBERS[token.text]), token]
            else:
                figures.append(_as_figures(token, 1) if token.text == "primo" else token)
        for across_words in (True, False):
            runs = segments(figures, across_words=across_words)
            dates = [[digits_of(piece) for piece in cut] for cut in _cuts(runs, 3)]
            dates = [pieces for pieces in dates if self._plausible(*pieces)]
            dates = [pieces for pieces in dates if len(pieces[2]) == 4] or dates
            if len(dates) == 1:
                day, month, year = dates[0]
                return Reading(f"{day:0>2}/{month:0>2}/{('20' + year)[-4:]}", any_whole(*runs))
        return None

    @staticmethod
    def _plausible(day: str, month: str, year: str) -> bool:
        if len(day) > 2 or len(month) > 2 or len(year) not in (2, 4):
            return False
        return 1 <= int(day) <= 31 and 1 <= int(month) <= 12

    def near(self, value: str, rng: Random) -> str:
        days = rng.choice((-10, -1, 1, 10, -30, 31, 365))
        return (to_date(value) + timedelta(days)).strftime(DATE_FORMAT)


class Time(FieldType):
    """A time of day. Midnight is 00:00 or 24:00."""

    rule, example, wanted = "ora", "09:42", "un'ora"
    max_tokens, max_digits = 10, 4

    def __init__(self, lexicon: Lexicon) -> None:
        super().__init__(lexicon)
        self.inner_words = clock.inner_words(lexicon.clock)
        self._opening_words = clock.opening_words(lexicon.clock)

    def parse(self, text: str) -> str:
        found = re.fullmatch(
            r"(?i)(?:ore |h ?)?([0-9]{1,2})(?:\s*[:.,h]?\s*([0-9]{2})(?:[:.]00)?)?", text
        )
        if not found:
            raise self.refuse(text)
        value = f"{found[1]:0>2}:{found[2] or '00'}"
        if value > "24:00" or int(value[-2:]) > 59:
            raise self.refuse(text, "le ore vanno da 00:00 a 24:00")
        return value

    def key(self, value: str) -> object:
        return value.replace("24:", "00:")

    def say(self, value: str, rules: RuleSet) -> str:
        hours, minutes = value.split(":")
        if self.rule in rules.digit_by_digit:
            return f"{spell_digits(hours, rules)}, {spell_digits(minutes, rules)}"
        said = spell_digits(minutes, rules) if minutes[0] == "0" else whole(int(minutes))
        return f"{whole(int(hours))} e {said}"

    def sayings(self, value: str, rules: RuleSet) -> list[str]:
        halves = [whole(int(half)) for half in value.split(":")]
        return [*super().sayings(value, rules), " ".join(halves), " e ".join(halves)]

    def opens(self, token: Token) -> bool:
        return token.numeric or token.text in self._opening_words

    def read(self, tokens: Sequence[Token]) -> Reading | None:
        time = clock.read_time(tokens, self.lexicon.clock)
        return Reading(str(time), time.whole) if time else None

    def near(self, value: str, rng: Random) -> str:
        while True:
            digits = mistaken_digits(value.replace(":", ""), rng)
            if int(digits[:2]) < 24 and int(digits[2:]) < 60:
                return f"{digits[:2]}:{digits[2:]}"
