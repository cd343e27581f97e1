"""The form's name, with which a turn may open: "modulo zero due due nove barra due"."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import groupby
from random import Random

from addestramento.italian.expand import expand
from addestramento.italian.groups import digits_of, groups
from addestramento.italian.lexicon import Lexicon
from addestramento.italian.tokens import Pause, Token, tokenise
from addestramento.paperwork.forms.rules import RuleSet
from addestramento.paperwork.forms.types import FieldType, Reading
from addestramento.paperwork.forms.types.base import Found


class FormName(FieldType):
    """Reads the name of any form. No template has this type."""

    rule = "modulo"
    max_tokens = 14

    def __init__(self, lexicon: Lexicon, own: str) -> None:
        super().__init__(lexicon)
        forms = {self._spelled(name): names[0] for names in lexicon.form_names for name in names}
        # Only its own name may lose the "barra": after 0229, "due" may begin the date.
        forms |= dict.fromkeys((self._spelled(own), self._spelled(own).replace("/", "")), own)
        self._forms = forms | {name.lstrip("0"): form for name, form in forms.items()}
        self._initials = {name[0] for name in self._forms}

    def parse(self, text: str) -> str:
        return text

    def say(self, value: str, rules: RuleSet) -> str:
        return expand(value, self.lexicon)

    def near(self, value: str, rng: Random) -> str:
        return rng.choice([form for form in self._forms.values() if form != value])

    def opens(self, token: Token) -> bool:
        return self._spelling([token])[:1] in self._initials

    def read(self, tokens: Sequence[Token]) -> Reading | None:
        form = self._forms.get(self._spelling(tokens))
        return Reading(form) if form else None

    def readings(self, tokens: Sequence[Token], start: int, stop: int) -> Iterator[Found]:
        """The longest name: "M40 TELEC" is not M40."""
        return iter(list(self._names(tokens, start, stop))[-1:])

    def _names(self, tokens: Sequence[Token], start: int, stop: int) -> Iterator[Found]:
        for end in range(start + 1, min(stop, start + self.max_tokens) + 1):
            if end < len(tokens) and tokens[end].joined:
                continue
            if reading := self.read(tokens[start:end]):
                yield end, reading
                if end < len(tokens) and tokens[end].pause in (Pause.COMMA, Pause.STOP):
                    return
            elif not self._begins_a_name(tokens[start:end]):
                return

    def _begins_a_name(self, tokens: Sequence[Token]) -> bool:
        # The last figures may yet change: "due" is also the start of "due cento ventinove".
        said = self._spelling(tokens)
        settled = said.rstrip("0123456789") or said[:1]
        is_short = len(said) - len(settled) <= len("0229")
        return is_short and any(name.startswith(settled.rstrip("/")) for name in self._forms)

    def _spelled(self, name: str) -> str:
        return self._spelling(tokenise(name, self.lexicon))

    def _spelling(self, tokens: Sequence[Token]) -> str:
        """The same for "M.40-T", "emme quaranta ti" and "Mike quattro zero Tango"."""
        pieces = []
        for numeric, run in groupby(tokens, key=lambda token: token.numeric):
            if numeric:
                pieces.append(digits_of(groups(list(run))))
            else:
                pieces += (self._characters(token.text) for token in run)
        return re.sub(r"(?<![0-9])/(?=.)|/(?=[^0-9])", "", "".join(pieces).lower())

    def _characters(self, word: str) -> str:
        if word in self.lexicon.separators:
            return "/" if word.endswith("barra") else ""
        return self.lexicon.letter_of_word.get(word) or self.lexicon.letter_of_name.get(word, word)


@lru_cache(maxsize=64)
def form_name(lexicon: Lexicon, own: str) -> FormName:
    """`own` is the dispatch's form, which may since have left the library."""
    return FormName(lexicon, own)
