"""Groups of letters and figures, and the signals that they identify."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby
from random import Random

from addestramento.errors import UserError, quoted, suggestion
from addestramento.italian.lexicon import Lexicon, squeezed, stem
from addestramento.italian.numbers import whole
from addestramento.italian.tokens import Token, groups, tokenise
from addestramento.paperwork.forms.rules import RuleSet
from addestramento.paperwork.forms.types.base import FieldType, Reading, slip, spell_digits
from addestramento.paperwork.forms.types.numeric import (
    SUFFIXES,
    any_whole,
    digits_of,
    once_or_twice,
)

_RUN = re.compile(r"[0-9]+|[A-Z]+|[a-z]+")
_MAX_CHARACTERS = 60
_MAX_TOKENS_SAID_TWICE = 14


class Code(FieldType):
    """Spelled with the alphabet and digit by digit: XX 831."""

    rule, example, wanted = "sigla", "412 o XX 831", "un numero o una sigla"
    inner_words = SUFFIXES
    max_tokens = _MAX_CHARACTERS + 4

    def parse(self, text: str) -> str:
        plain = re.sub(r"(?i)^(?:pb[ai] ?)?n[.°º]+\s*|^pb[ai] ", "", text)
        found = re.fullmatch(r"(?i)([a-z0-9][a-z0-9 .-]*?)(?:(?<=[0-9]) ?(bis|ter))?", plain)
        if not found or len(plain) > _MAX_CHARACTERS or re.search("[a-z]{4}", found[1]):
            raise self.refuse(text)
        return f"{found[1].upper()} {(found[2] or '').lower()}".strip()

    def key(self, value: str) -> object:
        return squeezed(value)

    def say(self, value: str, rules: RuleSet) -> str:
        return " ".join(self._say_run(run, rules) for run in _RUN.findall(value))

    def _say_run(self, run: str, rules: RuleSet) -> str:
        if run.isdigit():
            return spell_digits(run, rules)
        return self.lexicon.spell(run) if run.isupper() else run

    def opens(self, token: Token) -> bool:
        return token.numeric or bool(self._letters(token))

    def _letters(self, token: Token) -> str:
        named = self.lexicon.letter_of_word.get(token.text)
        named = named or self.lexicon.letter_of_name.get(token.text)
        if named or token.numeric or token.text in SUFFIXES or not token.text.isascii():
            return named or ""
        short_capitals = token.raw.isupper() and len(token.text) <= 4
        no_vowel = len(token.text) <= 4 and not set(token.text) & set("aeiou")
        return token.text.upper() if short_capitals or no_vowel else ""

    def read(self, tokens: Sequence[Token]) -> Reading | None:
        short = len(tokens) <= _MAX_TOKENS_SAID_TWICE
        return once_or_twice(tokens, self._once) if short else self._once(tokens)

    def _once(self, tokens: Sequence[Token]) -> Reading | None:
        pieces, said_whole, unspelled = [], False, False
        for numeric, found in groupby(tokens, key=lambda token: token.numeric):
            run = list(found)
            if numeric:
                pieces.append(digits_of(groups(run)))
                said_whole |= any_whole(groups(run))
            else:
                pieces.append("".join(self._letters(token) or token.text for token in run))
                unspelled |= any(
                    t.text not in self.lexicon.letter_of_word and t.text not in SUFFIXES
                    for t in run
                )
        return Reading(" ".join(pieces), said_whole, unspelled)

    def near(self, value: str, rng: Random) -> str:
        run = rng.choice([run for run in _RUN.finditer(value) if not run[0].islower()])
        if run[0].isdigit():
            changed = slip(run[0], rng, resize=len(run[0]) > 2)
        else:
            at = rng.randrange(len(run[0]))
            letter = rng.choice("BCDFGHKLMNPRSTVXZ".replace(run[0][at], ""))
            changed = run[0][:at] + letter + run[0][at + 1 :]
        return value[: run.start()] + changed + value[run.end() :]


class Label(Code):
    """A letter or a form's name inside the wording: «P», M40. No rule makes it an error."""

    rule, example, wanted = "lettera", "P", "una lettera"

    def _say_run(self, run: str, rules: RuleSet) -> str:
        if run.isdigit():
            return spell_digits(run, rules) if run[0] == "0" else whole(int(run))
        return self.lexicon.spell(run, alphabet=False) if run.isupper() else run

    def say(self, value: str, rules: RuleSet) -> str:
        if rules.alphabet and value.isalpha():
            return self.lexicon.spell(value)
        return super().say(value, rules)


_FUNCTIONS = {
    "protezione": "di protezione",
    "protezione esterno": "di protezione esterno",
    "protezione interno": "di protezione interno",
    "partenza": "di partenza",
    "partenza interno": "di partenza interno",
    "partenza esterno": "di partenza esterno",
    "ripetitore partenza": "ripetitore di partenza",
    "sussidiario partenza": "sussidiario di partenza",
    "pba": "di PBA",
    "pbi": "di PBI",
    "": "",
}
_FUNCTION_OF = {tuple(map(stem, words.split())): name for words, name in _FUNCTIONS.items()}
_FUNCTION_STEMS = frozenset(word for words in _FUNCTION_OF for word in words)
_ON_THE_LINE = ("di PBA", "di PBI", "")
_MISTAKEN_FOR = (("protezione", "partenza"), ("interno", "esterno"))


class Signal(FieldType):
    """A signal's function, with its number when it has one: di protezione interno n° 2."""

    rule, example, wanted = "segnale", "di protezione", "la funzione di un segnale"
    max_tokens = 14

    def __init__(self, lexicon: Lexicon) -> None:
        super().__init__(lexicon)
        self._code = Code(lexicon)

    @staticmethod
    def is_on_the_line(value: str) -> bool:
        """A signal between stations belongs to no place."""
        return value.partition("n° ")[0].strip() in _ON_THE_LINE

    def parse(self, text: str) -> str:
        tokens = [t for t in tokenise(text, self.lexicon) if t.text != "segnale"]
        reading = self.read(tokens) if 0 < len(tokens) <= self.max_tokens else None
        if reading is None:
            names = [f"{n} n° 12".strip() if n in _ON_THE_LINE else n for n in _FUNCTIONS.values()]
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
        named = stem(token.text) in _FUNCTION_STEMS or token.text in ("di", "del", "numero")
        return named or token.text in SUFFIXES or self._code.opens(token)

    def read(self, tokens: Sequence[Token]) -> Reading | None:
        size = 0
        while size < len(tokens) and (
            stem(tokens[size].text) in _FUNCTION_STEMS or tokens[size].text in ("di", "del")
        ):
            size += 1
        words = tuple(stem(t.text) for t in tokens[:size] if t.text not in ("di", "del"))
        function, rest = _FUNCTION_OF.get(words), tokens[size:]
        if function is None or (words and tokens[size - 1].text in ("di", "del")):
            return None
        if not rest:
            return None if function in _ON_THE_LINE else Reading(function)
        announced = rest[0].text == "numero"
        rest = rest[announced:]
        if not (announced or function) or not any(token.numeric for token in rest):
            return None
        if not all(self._code.opens(token) or token.text in SUFFIXES for token in rest):
            return None
        code = self._code.read(rest)
        return code and replace(code, value=f"{function} n° {code.value}".strip())

    def near(self, value: str, rng: Random) -> str:
        function, _, code = value.partition("n° ")
        others = [f"{function}n° {self._code.near(code, rng)}"] if code else []
        for pair in _MISTAKEN_FOR:
            for word, other in (pair, pair[::-1]):
                changed = function.replace(word, other)
                if changed != function and changed.strip() in _FUNCTIONS.values():
                    others.append(value.replace(word, other))
        return rng.choice(others or ["di partenza"])
