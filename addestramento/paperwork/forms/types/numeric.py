"""Train numbers, quantities, dispatch numbers, kilometres and articles."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import accumulate, groupby
from random import Random

from addestramento.italian import numbers
from addestramento.italian.groups import (
    Group,
    any_whole,
    digits_of,
    groups,
    segments,
    without_inner_and,
)
from addestramento.italian.lexicon import Lexicon
from addestramento.italian.tokens import Pause, Token
from addestramento.paperwork.forms.rules import RuleSet
from addestramento.paperwork.forms.types.base import (
    FieldType,
    Reading,
    mistaken_digits,
    spell_digits,
)


def _one_or_two_runs(tokens: Sequence[Token]) -> list[list[Group]]:
    """A value's two halves, or one run if no word parts them; nothing for any other words."""
    runs = segments(tokens)
    return runs if tokens[-1].numeric and len(runs) <= 2 else []


def once_or_twice(
    tokens: Sequence[Token], read: Callable[[Sequence[Token]], Reading | None]
) -> Reading | None:
    """A number may be given twice in two ways: digit by digit, then whole or in figures."""
    if all(token.number is not None and token.is_digit for token in tokens):
        return read(tokens)
    for cut in range(1, len(tokens)):
        if not _changes_manner(tokens, cut):
            continue
        one, two = read(tokens[:cut]), read(tokens[cut:])
        if not (one and two and one.value == two.value):
            continue
        if one.whole != two.whole or tokens[0].figures != tokens[cut].figures:
            return replace(one, whole=one.whole and two.whole)
    return read(tokens)


def _changes_manner(tokens: Sequence[Token], cut: int) -> bool:
    """Whether a number that is said another way can begin there."""
    before, after = tokens[cut - 1], tokens[cut]
    if after.joined or not (after.numeric and tokens[0].numeric):
        return False
    if before.is_digit and after.is_digit and before.figures == after.figures:
        following = tokens[cut + 1 : cut + 2]
        return any(not token.is_digit for token in (*following, tokens[max(cut - 2, 0)]))
    return True


class Number(FieldType):
    """A quantity: a length, a count, a kilometre post."""

    rule, example, wanted = "numero", "400", "un numero intero"
    max_digits = 9
    max_tokens = 24

    def __init__(self, lexicon: Lexicon) -> None:
        super().__init__(lexicon)
        self.suffixes = self._suffixes()
        self.inner_words = self.suffixes | {"punto", "trattino", "e"}

    def _suffixes(self) -> frozenset[str]:
        return frozenset()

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
        if not body or not body[-1].numeric:
            return None
        body = self._digits_alone(without_inner_and(body))
        if not all(token.numeric for token in body):
            return None
        said = groups(body)
        if self._is_several_numbers(body, said):
            return None
        if len(digits_of(said)) > self.max_digits + 1:
            return None
        return Reading(f"{self._stored(digits_of(said))} {suffix}".strip(), any_whole(said))

    def _digits_alone(self, tokens: Sequence[Token]) -> Sequence[Token]:
        """Without the points of "21.000" and the dashes of "2-0-4"."""
        text = "".join(token.raw if token.is_mark else token.text for token in tokens)
        if re.fullmatch(r"[0-9]{1,3}(\.[0-9]{3})+|[0-9]([.-][0-9]){2,}", text):
            return tokens[::2]
        return tokens

    def _is_several_numbers(self, tokens: Sequence[Token], said: Sequence[Group]) -> bool:
        """ "Trenta, trenta" is a quantity said twice, where "quattro cinquanta" is 450."""
        parted = any(token.pause is not Pause.NONE for token in tokens[1:])
        return parted and len(said) > 1 and all(len(group.digits) > 1 for group in said)

    def near(self, value: str, rng: Random) -> str:
        digits, _, suffix = value.partition(" ")
        return f"{self._stored(mistaken_digits(digits, rng))} {suffix}".strip()

    def _stored(self, digits: str) -> str:
        return str(int(digits))


class Speed(Number):
    """In kilometres an hour."""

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
    """A station's track: 3, "terzo" or III."""

    rule, example, wanted = "binario", "2", "un numero di binario"
    max_digits = 3

    def _suffixes(self) -> frozenset[str]:
        return self.lexicon.suffixes | {"tronco"}

    def parse(self, text: str) -> str:
        first, _, suffix = text.partition(" ")
        number = numbers.ROMAN.get(first.upper()) or numbers.ORDINALS.get(first.lower())
        return super().parse(f"{number} {suffix}" if number else re.sub("(?<=[0-9])[°º]", "", text))

    def opens(self, token: Token) -> bool:
        return token.numeric or track_rank(token) is not None

    def read(self, tokens: Sequence[Token]) -> Reading | None:
        if rank := track_rank(tokens[0]):
            tokens = [replace(tokens[0], text=str(rank)), *tokens[1:]]
            if any(token.numeric for token in tokens[1:]):
                return None
        return super().read(tokens)


def track_rank(token: Token) -> int | None:
    """The number of an ordinal or a Roman numeral. A small "i" or "vi" is a word."""
    numeral = token.raw if token.text in ("i", "vi", "v", "x") else token.raw.upper()
    return numbers.ORDINALS.get(token.text) or numbers.ROMAN.get(numeral)


class Train(Number):
    """A train's number, which is written and said digit by digit."""

    rule, example, wanted = "treno", "23447 o 412 bis", "un numero di treno"
    max_digits = 6

    def _suffixes(self) -> frozenset[str]:
        return self.lexicon.suffixes

    def _digits_alone(self, tokens: Sequence[Token]) -> Sequence[Token]:
        """ "Due, e, tre" is a hesitation."""
        return [token for token in super()._digits_alone(tokens) if token.text != "e"]

    def _is_several_numbers(self, tokens: Sequence[Token], said: Sequence[Group]) -> bool:
        return False

    def write(self, value: str) -> str:
        digits, _, suffix = value.partition(" ")
        return " ".join(filter(None, [numbers.digit_by_digit(digits), suffix, f"({value})"]))

    def say(self, value: str, rules: RuleSet) -> str:
        digits, _, suffix = value.partition(" ")
        return f"{spell_digits(digits, rules)} {suffix}".strip()

    def near(self, value: str, rng: Random) -> str:
        digits, _, suffix = value.partition(" ")
        return f"{mistaken_digits(digits, rng, resize=True)} {suffix}".strip()

    def _stored(self, digits: str) -> str:
        return digits


class DispatchNumber(FieldType):
    """A progressive number and a two-digit random one: 07/53."""

    rule, example, wanted = "dispaccio", "07/53", "un numero progressivo/saltuario"
    separator = "/"
    max_tokens, max_digits = 12, 6

    def __init__(self, lexicon: Lexicon) -> None:
        super().__init__(lexicon)
        self.inner_words = lexicon.separators | {"e"}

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
        runs = _one_or_two_runs(tokens)
        if not runs or any(token.raw == ":" for token in tokens):
            return None
        head, tail = digits_of(runs[0]), digits_of(runs[-1])
        if len(runs) == 1:
            head, tail = head[:-2], head[-2:]
        if not 0 < len(head) <= 4 or len(tail) > 2:
            return None
        value = f"{head:0>2}{self.separator}{tail:0>2}"
        is_parted = len(runs) == 2 and not any(token.text in ("e", "punto") for token in tokens)
        return Reading(value, any_whole(*runs), loose=bool(self.separator) and not is_parted)

    def near(self, value: str, rng: Random) -> str:
        while True:
            digits = mistaken_digits(value.replace("/", ""), rng)
            if int(digits[:-2]):
                return f"{digits[:-2]}{self.separator}{digits[-2:]}"


class RegisterNumber(DispatchNumber):
    """The same two numbers run together, as register 0181 writes them: 0753."""

    example, wanted = "0753", "un numero di quattro cifre, progressivo e saltuario"
    separator = ""


class Kilometre(FieldType):
    """A point on the line, in kilometres and metres: 12+450."""

    rule, example, wanted = "km", "12+450", "una progressiva chilometrica"
    max_tokens, max_digits = 14, 6

    def __init__(self, lexicon: Lexicon) -> None:
        super().__init__(lexicon)
        self.inner_words = frozenset({"piu", "e", "virgola", "punto", "km"})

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
        elif len(runs[1]) == 1 and any(token.text in ("piu", "km") for token in tokens):
            tail = tail.zfill(3)
        if len(head) > 3 or len(tail) != 3:
            return None
        return Reading(f"{int(head)}+{tail}", any_whole(*runs), loose=len(runs) == 1)

    def near(self, value: str, rng: Random) -> str:
        digits = mistaken_digits(value.replace("+", ""), rng)
        return f"{int(digits[:-3])}+{digits[-3:]}"


class Article(FieldType):
    """Numbers with points, commas or strokes: article 35.2.3, form 0229/3."""

    rule, example, wanted = "articolo", "35.2.3", "un numero di articolo"

    def __init__(self, lexicon: Lexicon) -> None:
        super().__init__(lexicon)
        self.inner_words = lexicon.separators | lexicon.suffixes | {"virgola"}

    def parse(self, text: str) -> str:
        found = re.fullmatch(r"([0-9]{1,9}(?:[./,][0-9]{1,9}){0,5})\.?\s*([a-z]*)", text)
        if not found or (found[2] and found[2] not in self.lexicon.suffixes):
            raise self.refuse(text)
        return f"{found[1]} {found[2]}".strip()

    def key(self, value: str) -> object:
        return re.sub(r"[./]", "", value).lstrip("0")

    def agrees(self, reading: Reading, value: str) -> bool:
        """Digit by digit all the points may go unsaid. 35.2.3 is not 35.23, nor is 2.5 25."""
        if not super().agrees(reading, value):
            return False
        if reading.value.count("0") > value.count("0"):
            return False  # a leading zero may be left out, and not added
        written = _cuts(value)
        if _cuts(reading.value) == written:
            return True
        is_decimal = len(written) == 1 and "." in value
        return reading.loose and not is_decimal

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
        suffixes = self.lexicon.suffixes
        suffix = tokens[-1].text if tokens[-1].text in suffixes else ""
        body = tokens[:-1] if suffix else tokens
        if not body[-1].numeric or any(token.text in suffixes for token in body):
            return None
        value = ""
        for numeric, found in groupby(body, key=lambda token: token.numeric):
            run = list(found)
            value += _dotted(groups(run)) if numeric else _ARTICLE_MARKS.get(run[0].text, ".")
        only_digits = all(token.is_digit for token in body)
        return Reading(f"{value} {suffix}".strip(), any_whole(*segments(body)), loose=only_digits)

    def near(self, value: str, rng: Random) -> str:
        at = rng.choice([index for index, c in enumerate(value) if c.isdigit()])
        return value[:at] + rng.choice("123456789".replace(value[at], "")) + value[at + 1 :]


_ARTICLE_MARKS = {"virgola": ",", "barra": "/", "sbarra": "/"}


def _dotted(said: Sequence[Group]) -> str:
    """Whole numbers are the parts of an article: "trentacinque due tre" is 35.2.3."""
    if all(len(group.digits) == 1 for group in said):
        return digits_of(said)
    return re.sub(r"^0\.", "0", ".".join(group.digits for group in said))


def _cuts(article: str) -> set[int]:
    """How many digits follow each point or stroke."""
    parts = re.split(r"[./]", article.partition(" ")[0])
    return set(accumulate(len(part) for part in reversed(parts[1:])))
