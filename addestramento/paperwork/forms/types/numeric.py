"""Train numbers, quantities, dispatch numbers, kilometres and articles."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import groupby
from random import Random

from addestramento.italian import numbers
from addestramento.italian.tokens import Group, Token, groups
from addestramento.paperwork.forms.rules import RuleSet
from addestramento.paperwork.forms.types.base import FieldType, Reading, slip, spell_digits

SUFFIXES = frozenset({"bis", "ter", "quater", "ante"})
ROMAN = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII")


def segments(tokens: Sequence[Token], *, across_words: bool = True) -> list[list[Group]]:
    """The runs of numbers between the words that separate them."""
    runs = groupby(tokens, key=lambda token: token.numeric)
    return [groups(list(run), across_words=across_words) for numeric, run in runs if numeric]


def digits_of(said: Sequence[Group]) -> str:
    return "".join(group.digits for group in said)


def any_whole(*runs: Sequence[Group]) -> bool:
    return any(group.whole for run in runs for group in run)


def _one_or_two_runs(tokens: Sequence[Token]) -> list[list[Group]]:
    """A value's two halves, or one run if no word parts them; nothing for any other words."""
    runs = segments(tokens)
    return runs if tokens[-1].numeric and len(runs) <= 2 else []


def once_or_twice(
    tokens: Sequence[Token], read: Callable[[Sequence[Token]], Reading | None]
) -> Reading | None:
    """A number may be given twice in two ways: digit by digit, then whole or in figures."""
    if any(token.figures or not 0 <= (token.number or 0) < 10 for token in tokens):
        for cut in range(1, len(tokens)):
            first, second = tokens[:cut], tokens[cut:]
            if second[0].joined or not (first[0].numeric and second[0].numeric):
                continue
            one, two = read(first), read(second)
            if not (one and two and one.value == two.value):
                continue
            if one.whole != two.whole or first[0].figures != second[0].figures:
                return replace(one, whole=one.whole and two.whole)
    return read(tokens)


class Number(FieldType):
    rule, example, wanted = "numero", "400", "un numero intero"
    inner_words = frozenset({"punto", "e"})
    max_digits = 9
    max_tokens = 24
    suffixes: frozenset[str] = frozenset()

    def parse(self, text: str) -> str:
        found = re.fullmatch(r"(?:n[.°º]*\s*)?([0-9][0-9. ]*?)\s*([a-z]*)", text.lower())
        digits = re.sub(r" |\.(?=[0-9]{3}\b)", "", found[1]) if found else ""
        if not found or not digits.isdigit() or (found[2] and found[2] not in self.suffixes):
            raise self.refuse(text)
        if len(digits) > self.max_digits:
            raise self.refuse(text, f"le cifre sono al più {self.max_digits}")
        return f"{self._stored(digits)} {found[2]}".strip()

    def say(self, value: str, rules: RuleSet) -> str:
        digits, _, suffix = value.partition(" ")
        return f"{self.number(digits, rules)} {suffix}".strip()

    def read(self, tokens: Sequence[Token]) -> Reading | None:
        return once_or_twice(tokens, self._once)

    def _once(self, tokens: Sequence[Token]) -> Reading | None:
        suffix = tokens[-1].text if tokens[-1].text in self.suffixes else ""
        body = tokens[:-1] if suffix else tokens
        if len(body) == 3 and body[1].raw == "." and len(body[2].text) == 3 and body[2].figures:
            body = [body[0], body[2]]
        if not body or not body[-1].numeric:
            return None
        # "Due, e, tre" is a hesitation.
        body = [token for token in body if token.text != "e"]
        if not all(token.numeric for token in body):
            return None
        said = groups(body)
        if len(digits_of(said)) > self.max_digits + 1:
            return None
        return Reading(f"{self._stored(digits_of(said))} {suffix}".strip(), any_whole(said))

    def near(self, value: str, rng: Random) -> str:
        digits, _, suffix = value.partition(" ")
        return f"{self._stored(slip(digits, rng))} {suffix}".strip()

    def _stored(self, digits: str) -> str:
        return str(int(digits))


class Speed(Number):
    rule, example, wanted = "velocita", "30", "una velocità in km/h"
    max_digits = 3

    def parse(self, text: str) -> str:
        value = super().parse(re.sub(r"(?i)\s*km\s*/?\s*h$", "", text))
        if not 0 < int(value) <= 400:
            raise self.refuse(text, "deve stare tra 1 e 400")
        return value

    def near(self, value: str, rng: Random) -> str:
        paired = {"60": "70", "70": "60", "30": "60"}.get(value)
        others = [str(speed) for speed in range(10, 101, 10) if str(speed) != value]
        return paired if paired and rng.random() < 0.7 else rng.choice(others)


class Track(Number):
    rule, example, wanted = "binario", "2", "un numero di binario"
    suffixes = SUFFIXES | {"tronco"}
    inner_words = suffixes | {"e"}
    max_digits = 3

    def parse(self, text: str) -> str:
        if text.upper() in ROMAN:
            return str(ROMAN.index(text.upper()) + 1)
        return super().parse(str(numbers.ORDINALS.get(text.lower(), text)).rstrip("°º"))

    def opens(self, token: Token) -> bool:
        return token.numeric or token.text in numbers.ORDINALS or token.raw in ROMAN

    def read(self, tokens: Sequence[Token]) -> Reading | None:
        if len(tokens) == 1 and not tokens[0].numeric:
            return Reading(self.parse(tokens[0].text))
        return super().read(tokens)


class Train(Number):
    rule, example, wanted = "treno", "23447 o 412 bis", "un numero di treno"
    suffixes = SUFFIXES
    inner_words = SUFFIXES | {"e"}
    max_digits = 6

    def write(self, value: str) -> str:
        digits, _, suffix = value.partition(" ")
        return " ".join(filter(None, [numbers.digit_by_digit(digits), suffix, f"({value})"]))

    def say(self, value: str, rules: RuleSet) -> str:
        digits, _, suffix = value.partition(" ")
        return f"{spell_digits(digits, rules)} {suffix}".strip()

    def near(self, value: str, rng: Random) -> str:
        digits, _, suffix = value.partition(" ")
        return f"{slip(digits, rng, resize=True)} {suffix}".strip()

    def _stored(self, digits: str) -> str:
        return digits


class DispatchNumber(FieldType):
    """A progressive number and a two-digit random one: 07/53."""

    rule, example, wanted = "dispaccio", "07/53", "un numero progressivo/saltuario"
    inner_words = frozenset({"barra", "punto"})
    separator = "/"

    def parse(self, text: str) -> str:
        found = re.fullmatch(r"(?:[nN][.°º]*\s*)?([0-9]{1,4})\s*[/.\- ]?\s*([0-9]{2})", text)
        if not found:
            raise self.refuse(text)
        if int(found[1]) == 0:
            raise self.refuse(text, "il progressivo parte da 01")
        return f"{found[1]:0>2}{self.separator}{found[2]}"

    def key(self, value: str) -> object:
        return value.replace("/", "").lstrip("0")

    def say(self, value: str, rules: RuleSet) -> str:
        return " barra ".join(spell_digits(digits, rules) for digits in value.split("/"))

    def sayings(self, value: str, rules: RuleSet) -> list[str]:
        digits = value.replace("/", "")
        halves = [numbers.whole(int(half)) for half in (digits[:-2], digits[-2:])]
        plain = spell_digits(digits, rules)
        return [self.say(value, rules), plain, " barra ".join(halves), " ".join(halves)]

    def read(self, tokens: Sequence[Token]) -> Reading | None:
        if not (runs := _one_or_two_runs(tokens)):
            return None
        head, tail = digits_of(runs[0]), digits_of(runs[-1])
        if len(runs) == 1:
            head, tail = head[:-2], head[-2:]
        if not 0 < len(head) <= 4 or len(tail) > 2:
            return None
        value = f"{head:0>2}{self.separator}{tail:0>2}"
        return Reading(value, any_whole(*runs), loose=len(runs) == 1 and bool(self.separator))

    def near(self, value: str, rng: Random) -> str:
        while True:
            digits = slip(value.replace("/", ""), rng)
            if int(digits[:-2]):
                return f"{digits[:-2]}{self.separator}{digits[-2:]}"


class RegisterNumber(DispatchNumber):
    """The same two numbers run together, as register 0181 writes them: 0753."""

    example, wanted = "0753", "un numero di quattro cifre, progressivo e saltuario"
    separator = ""


class Kilometre(FieldType):
    rule, example, wanted = "km", "12+450", "una progressiva chilometrica"
    inner_words = frozenset({"piu", "e", "virgola", "punto"})

    def parse(self, text: str) -> str:
        found = re.fullmatch(r"(?i)(?:km\.?\s*)?([0-9]{1,3})(?:\s*[+.,]\s*([0-9]{3}))?", text)
        if not found:
            raise self.refuse(text)
        return f"{int(found[1])}+{found[2] or '000'}"

    def say(self, value: str, rules: RuleSet) -> str:
        kilometres, metres = value.split("+")
        return f"{self.number(kilometres, rules)} più {spell_digits(metres, rules)}"

    def sayings(self, value: str, rules: RuleSet) -> list[str]:
        halves = (numbers.whole(int(half)) for half in value.split("+"))
        return [*super().sayings(value, rules), " più ".join(halves)]

    def read(self, tokens: Sequence[Token]) -> Reading | None:
        if not (runs := _one_or_two_runs(tokens)):
            return None
        head, tail = digits_of(runs[0]), digits_of(runs[-1])
        if len(runs) == 1:
            head, tail = (head[:-3], head[-3:]) if len(head) > 3 else (head, "000")
        elif len(runs[1]) == 1 and any(token.text == "piu" for token in tokens):
            tail = tail.zfill(3)
        if len(head) > 3 or len(tail) != 3:
            return None
        return Reading(f"{int(head)}+{tail}", any_whole(*runs), loose=len(runs) == 1)

    def near(self, value: str, rng: Random) -> str:
        digits = slip(value.replace("+", ""), rng)
        return f"{int(digits[:-3])}+{digits[-3:]}"


class Article(FieldType):
    """Numbers with points, commas or strokes: article 35.2.3, form 0229/3."""

    rule, example, wanted = "articolo", "35.2.3", "un numero di articolo"
    inner_words = frozenset({"punto", "barra", "virgola"}) | SUFFIXES

    def parse(self, text: str) -> str:
        found = re.fullmatch(r"([0-9]{1,9}(?:[./,][0-9]{1,9}){0,5})\.?\s*([a-z]*)", text)
        if not found or (found[2] and found[2] not in SUFFIXES):
            raise self.refuse(text)
        return f"{found[1]} {found[2]}".strip()

    def key(self, value: str) -> object:
        return re.sub(r"[./]", "", value).lstrip("0")

    def say(self, value: str, rules: RuleSet) -> str:
        names = {".": "punto", "/": "barra", ",": "virgola"}
        return " ".join(
            (spell_digits(piece, rules) if piece[0] == "0" else self.number(piece, rules))
            if piece.isdigit()
            else names.get(piece, piece)
            for piece in re.findall(r"[0-9]+|[./,]|[a-z]+", value)
        )

    def sayings(self, value: str, rules: RuleSet) -> list[str]:
        said = super().sayings(value, rules)
        return [*said, *(way.replace(" punto", "") for way in said)]

    def read(self, tokens: Sequence[Token]) -> Reading | None:
        suffix = tokens[-1].text if tokens[-1].text in SUFFIXES else ""
        body = tokens[:-1] if suffix else tokens
        if not body[-1].numeric or any(token.text in SUFFIXES for token in body):
            return None
        marks = {"virgola": ",", "barra": "/"}
        value = "".join(
            digits_of(groups(run)) if run[0].numeric else marks.get(run[0].text, ".")
            for run in (list(run) for _, run in groupby(body, key=lambda token: token.numeric))
        )
        return Reading(f"{value} {suffix}".strip(), any_whole(*segments(body)))

    def near(self, value: str, rng: Random) -> str:
        at = rng.choice([index for index, c in enumerate(value) if c.isdigit()])
        return value[:at] + rng.choice("123456789".replace(value[at], "")) + value[at + 1 :]
