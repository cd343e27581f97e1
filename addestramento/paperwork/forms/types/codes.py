"""Groups of letters and figures."""

import re
from collections.abc import Sequence
from itertools import groupby
from random import Random

from addestramento.italian.groups import any_whole, digits_of, groups, without_inner_and
from addestramento.italian.lexicon import Lexicon, squeezed
from addestramento.italian.numbers import whole
from addestramento.italian.tokens import Token
from addestramento.paperwork.forms.rules import RuleSet
from addestramento.paperwork.forms.types.base import (
    FieldType,
    Reading,
    mistaken_digits,
    spell_digits,
)
from addestramento.paperwork.forms.types.numeric import once_or_twice

_RUN = re.compile(r"[0-9]+|[A-Z]+|[a-z]+")
_MAX_CHARACTERS = 60
_MAX_TOKENS_SAID_TWICE = 14
_MAX_TYPED_LETTERS = 6


class Code(FieldType):
    """Spelled with the alphabet and digit by digit: XX 831."""

    rule, example, wanted = "sigla", "412 o XX 831", "un numero o una sigla"
    max_tokens = _MAX_CHARACTERS + 4
    is_spelled = True

    def __init__(self, lexicon: Lexicon) -> None:
        super().__init__(lexicon)
        self.inner_words = lexicon.suffixes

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
        if named or token.numeric or token.text in self.inner_words:
            return named or ""
        if len(token.text) > _MAX_TYPED_LETTERS or not token.text.isascii():
            return ""
        is_no_word = token.raw.isupper() or not set(token.text) & set("aeiou")
        return token.text.upper() if is_no_word else ""

    def read(self, tokens: Sequence[Token]) -> Reading | None:
        short = len(tokens) <= _MAX_TOKENS_SAID_TWICE
        return once_or_twice(tokens, self._once) if short else self._once(tokens)

    def _once(self, tokens: Sequence[Token]) -> Reading | None:
        pieces, said_whole, unspelled = [], False, False
        for numeric, found in groupby(without_inner_and(tokens), key=lambda token: token.numeric):
            run = list(found)
            if numeric:
                pieces.append(digits_of(groups(run)))
                said_whole |= any_whole(groups(run))
            else:
                pieces.append("".join(self._letters(token) or token.text for token in run))
                unspelled |= any(
                    t.text not in self.lexicon.letter_of_word and t.text not in self.inner_words
                    for t in run
                )
        return Reading(" ".join(pieces), said_whole, unspelled)

    def near(self, value: str, rng: Random) -> str:
        run = rng.choice([run for run in _RUN.finditer(value) if not run[0].islower()])
        if run[0].isdigit():
            changed = mistaken_digits(run[0], rng, resize=len(run[0]) > 2)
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
