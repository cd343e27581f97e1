"""Signals, by their function and their number."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import takewhile
from random import Random

from addestramento.errors import UserError, quoted, suggestion
from addestramento.italian.lexicon import Lexicon, squeezed, stem
from addestramento.italian.tokens import Token, tokenise
from addestramento.paperwork.forms.rules import RuleSet
from addestramento.paperwork.forms.types.base import FieldType, Reading
from addestramento.paperwork.forms.types.codes import Code

_OF = ("di", "del")
_MISTAKEN_FOR = (("protezione", "partenza"), ("interno", "esterno"))


class Signal(FieldType):
    """A signal's function, with its number when it has one: di protezione interno n° 2."""

    rule, example, wanted = "segnale", "di protezione", "la funzione di un segnale"
    max_tokens = 14

    def __init__(self, lexicon: Lexicon) -> None:
        super().__init__(lexicon)
        self._code = Code(lexicon)
        self._on_the_line = (*lexicon.line_signals, "")
        self._function_of = {
            tuple(stem(squeezed(word)) for word in name.split() if word not in _OF): name
            for name in (*lexicon.signals, *self._on_the_line)
        }
        self._function_stems = {word for words in self._function_of for word in words}

    def is_on_the_line(self, value: str) -> bool:
        """A signal between stations belongs to no place."""
        return value.partition("n° ")[0].strip() in self._on_the_line

    def parse(self, text: str) -> str:
        tokens = [t for t in tokenise(text, self.lexicon) if t.text != "segnale"]
        reading = self.read(tokens) if 0 < len(tokens) <= self.max_tokens else None
        if reading is None:
            names = [
                *self.lexicon.signals,
                *(f"{name} n° 12".strip() for name in self._on_the_line),
            ]
            hint = suggestion(text, names) or f" Per esempio: {', '.join(names)}."
            raise UserError(f"vuole {self.wanted}, non {quoted(text)}.{hint}")
        return reading.value

    def key(self, value: str) -> object:
        return squeezed(value)

    def say(self, value: str, rules: RuleSet) -> str:
        function, _, code = value.partition("n° ")
        acronyms = self.lexicon.abbreviation_of
        words = [acronyms[w.lower()].said if w.isupper() else w for w in function.split()]
        return " ".join([*words, "numero", self._code.say(code, rules)] if code else words)

    def opens(self, token: Token) -> bool:
        return self._names_function(token) or token.text == "numero" or self._in_code(token)

    def _names_function(self, token: Token) -> bool:
        return stem(token.text) in self._function_stems or token.text in _OF

    def _in_code(self, token: Token) -> bool:
        return self._code.opens(token) or token.text in self.lexicon.suffixes

    def read(self, tokens: Sequence[Token]) -> Reading | None:
        named = list(takewhile(self._names_function, tokens))
        words = tuple(stem(token.text) for token in named if token.text not in _OF)
        function, rest = self._function_of.get(words), tokens[len(named) :]
        if function is None or (words and named[-1].text in _OF):
            return None
        if not rest:
            return None if function in self._on_the_line else Reading(function)
        announced = rest[0].text == "numero"
        rest = rest[announced:]
        if not (announced or function) or not any(token.numeric for token in rest):
            return None
        if not all(map(self._in_code, rest)):
            return None
        code = self._code.read(rest)
        return code and replace(code, value=f"{function} n° {code.value}".strip())

    def near(self, value: str, rng: Random) -> str:
        function, _, code = value.partition("n° ")
        others = [f"{function}n° {self._code.near(code, rng)}"] if code else []
        for pair in _MISTAKEN_FOR:
            for word, other in (pair, pair[::-1]):
                changed = function.replace(word, other)
                if changed != function and changed.strip() in self._function_of.values():
                    others.append(value.replace(word, other))
        return rng.choice(others or ["di partenza"])
