"""What every field type can do."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from random import Random

from addestramento.errors import UserError, quoted
from addestramento.italian import numbers
from addestramento.italian.lexicon import Lexicon
from addestramento.italian.tokens import Pause, Token, written
from addestramento.paperwork.forms.rules import RuleSet, Severity


@dataclass(frozen=True, slots=True)
class Kind:
    """A field's type as plain data."""

    name: str
    options: tuple[str, ...] = ()  # of a choice
    many: bool = False  # a list of such values


@dataclass(frozen=True, slots=True)
class Reading:
    """A value read from words, and the way it was said."""

    value: str
    whole: bool = False  # not digit by digit
    unspelled: bool = False  # a letter without the alphabet
    loose: bool = False  # a short form, too ambiguous inside a list
    malformed: bool = False  # words of the right sort that make no value


class FieldType(ABC):
    """The one place that knows how a value is written, spoken and read from words."""

    rule: str = ""  # its name in a rule set
    example: str = ""  # for messages and editors
    wanted: str = ""  # "un numero di treno"
    max_tokens = 20
    max_digits = 60
    is_name = False  # any words may be one
    is_spelled = False  # its letters are no acronym: "DM 5" is not about a dirigente

    def __init__(self, lexicon: Lexicon) -> None:
        self.lexicon = lexicon
        self.inner_words: frozenset[str] = frozenset()  # those that may follow its first token

    @abstractmethod
    def parse(self, text: str) -> str:
        """The value as it is stored, from what an instructor wrote. Raises UserError."""

    @abstractmethod
    def say(self, value: str, rules: RuleSet) -> str:
        """The words that dictate the value."""

    @abstractmethod
    def read(self, tokens: Sequence[Token]) -> Reading | None:
        """The value that exactly these tokens say."""

    @abstractmethod
    def near(self, value: str, rng: Random) -> str:
        """Another value, of the sort that people mistake for this one."""

    def write(self, value: str) -> str:
        """The value as it goes on the form."""
        return value

    def key(self, value: str) -> object:
        """Equal for values that mean the same."""
        return value

    def agrees(self, reading: Reading, value: str) -> bool:
        """Whether what was read is that value."""
        return not reading.malformed and self.key(reading.value) == self.key(value)

    def sayings(self, value: str, rules: RuleSet) -> list[str]:
        """The usual ways of saying the value, whether the rules allow them or not."""
        strict = RuleSet("", digit_by_digit=dict.fromkeys([self.rule], _ANY), alphabet=_ANY)
        return list(dict.fromkeys(self.say(value, way) for way in (rules, strict, RuleSet(""))))

    def readings(self, tokens: Sequence[Token], start: int, stop: int) -> Iterator["Found"]:
        """Each value that the tokens from `start` can say, with where it ends."""
        if tokens[start].joined or not self.opens(tokens[start]):
            return
        digits = 0
        for end in range(start + 1, min(stop, start + self.max_tokens) + 1):
            if not (self.opens(tokens[end - 1]) or tokens[end - 1].text in self.inner_words):
                return
            digits += tokens[end - 1].is_digit
            if end < len(tokens) and tokens[end].joined:
                continue
            run = tokens[start:end]
            # One more digit than a value has is still read, as a wrong value.
            if digits <= self.max_digits + 1 and (reading := self.read(run)):
                yield end, reading
            elif run[0].numeric and self.opens(run[-1]) and _ends_number(tokens, end):
                yield end, Reading(written(run), malformed=True)

    def readings_of(
        self, value: str, tokens: Sequence[Token], start: int, stop: int
    ) -> Iterator["Found"]:
        """The readings of this very value that the tokens alone could not delimit."""
        return iter(())

    def opens(self, token: Token) -> bool:
        """Whether a value can begin with the token."""
        return token.numeric

    def refuse(self, text: str, why: str = "") -> UserError:
        """The error for `parse` to raise: what the type wants, with the reason or an example."""
        detail = f": {why}" if why else f" (per esempio {self.example})"
        return UserError(f"vuole {self.wanted}, non {quoted(text)}{detail}.")

    def number(self, digits: str, rules: RuleSet) -> str:
        """A number, digit by digit if the rules ask it of this type."""
        if self.rule in rules.digit_by_digit:
            return spell_digits(digits, rules)
        return numbers.whole(int(digits))


def _ends_number(tokens: Sequence[Token], end: int) -> bool:
    return end == len(tokens) or not tokens[end].is_digit or tokens[end].pause is not Pause.NONE


Found = tuple[int, Reading]
_ANY = Severity.ERROR

# Digits that sound alike on a telephone.
_SOUND_ALIKE = {"6": "7", "7": "6", "3": "6", "2": "9", "9": "2", "4": "8", "8": "4", "0": "1"}


def spell_digits(digits: str, rules: RuleSet) -> str:
    """Digit by digit, in the language that the rules ask for."""
    return numbers.digit_by_digit(digits, english=rules.english_digits)


def mistaken_digits(digits: str, rng: Random, *, resize: bool = False) -> str:
    """The digits with one changed or two swapped; with `resize`, perhaps one doubled or lost."""
    while True:
        at = rng.randrange(len(digits))
        head, digit, tail = digits[:at], digits[at], digits[at + 1 :]
        choices = [
            head + _SOUND_ALIKE.get(digit, "3") + tail,
            head + rng.choice("0123456789") + tail,
            head + tail[:1] + digit + tail[1:],
        ]
        changed = rng.choice(
            [*choices, head + digit * 2 + tail, head + tail] if resize else choices
        )
        if changed and int(changed) != int(digits) and (changed[0] != "0" or digits[0] == "0"):
            return changed
