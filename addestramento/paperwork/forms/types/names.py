"""Places and people, and choices among fixed words."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import groupby
from random import Random

from rapidfuzz import fuzz, process

from addestramento.errors import UserError, quoted, suggestion
from addestramento.italian.expand import expand
from addestramento.italian.groups import digits_of, groups
from addestramento.italian.lexicon import Lexicon, squeezed, stem
from addestramento.italian.numbers import ROMAN, ordinal, whole
from addestramento.italian.tokens import Token, tokenise, written
from addestramento.paperwork.forms.rules import RuleSet
from addestramento.paperwork.forms.types.base import FieldType, Found, Reading

MAX_NAME_CHARACTERS = 80
# Fewer letters than this are more likely part of a name than its spelling.
_MIN_SPELLED = 2


class Name(FieldType):
    """Any name works: the lexicon only helps to tell where one ends."""

    max_tokens = 12
    is_name = True

    def known(self) -> Sequence[str]:
        """The lexicon's names of this type."""
        raise NotImplementedError

    def parse(self, text: str) -> str:
        if len(text) > MAX_NAME_CHARACTERS:
            raise self.refuse(text, f"i caratteri sono al più {MAX_NAME_CHARACTERS}")
        if not squeezed(text):
            raise self.refuse(text)
        return text

    def key(self, value: str) -> object:
        return _name_key(value, self.lexicon)

    def agrees(self, reading: Reading, value: str) -> bool:
        """A full stop may make a name look like an abbreviation: "DM Ca."."""
        return reading.value == f"{value}." or super().agrees(reading, value)

    def say(self, value: str, rules: RuleSet) -> str:
        return expand(value, self.lexicon)

    def opens(self, token: Token) -> bool:
        return True

    def read(self, tokens: Sequence[Token]) -> Reading | None:
        name = written(tokens)
        return Reading(self.lexicon.known_names.get(squeezed(name), name))

    def readings(self, tokens: Sequence[Token], start: int, stop: int) -> Iterator[Found]:
        """A name may be said, spelled, or said and then spelled."""
        for end in range(start, min(stop, start + self.max_tokens) + 1):
            name = written(tokens[start:end])
            if name:
                yield end, Reading(self.lexicon.known_names.get(squeezed(name), name))
            letters = ""
            for token in tokens[end : min(stop, end + MAX_NAME_CHARACTERS)]:
                if token.text not in self.lexicon.letter_of_word:
                    break
                letters += self.lexicon.letter_of_word[token.text].lower()
            if len(letters) >= _MIN_SPELLED and (not name or squeezed(name) == letters):
                value = self.lexicon.known_names.get(letters, name or letters.capitalize())
                yield end + len(letters), Reading(value)

    def near(self, value: str, rng: Random) -> str:
        sounds = self.lexicon.sounds(value)
        alike = process.extract(value, self.known(), scorer=fuzz.ratio, limit=6)
        return rng.choice([name for name, *_ in alike if self.lexicon.sounds(name) != sounds])


@lru_cache(maxsize=4096)
def _name_key(name: str, lexicon: Lexicon) -> str:
    """The same for "Bologna C.le" and "bologna centrale", for "PB 2" and "posto di blocco due"."""
    words = []
    for numeric, run in groupby(tokenise(name, lexicon), key=lambda token: token.numeric):
        if numeric:
            words.append(squeezed(whole(int(digits_of(groups(list(run)))[:MAX_NAME_CHARACTERS]))))
        else:
            words += map(_name_word, run)
    return "".join(words)


def _name_word(token: Token) -> str:
    if token.text in ("s", "santa"):
        return "san"
    if len(token.raw) > 1 and token.raw in ROMAN:
        return ordinal(ROMAN[token.raw])
    return "" if token.text in ("barra", "trattino") else token.text


class PlaceName(Name):
    """A station, a junction or any other place on a line."""

    rule, example, wanted = "localita", "Saronno", "il nome di una località"

    def known(self) -> Sequence[str]:
        return self.lexicon.places

    def near(self, value: str, rng: Random) -> str:
        # The lexicon lists each line's stations in order, so its neighbours are the line's.
        places = self.lexicon.places
        if value in places and rng.random() < 0.7:
            at = places.index(value)
            return rng.choice(places[max(at - 1, 0) : at] + places[at + 1 : at + 2])
        return super().near(value, rng)


class PersonName(Name):
    """A surname or a first name."""

    rule, example, wanted = "cognome", "Bianchi", "un nome di persona"

    def known(self) -> Sequence[str]:
        return self.lexicon.surnames


class Choice(FieldType):
    """One of the printed alternatives: "sinistra" or "destra"."""

    rule = "scelta"

    def __init__(self, lexicon: Lexicon, options: tuple[str, ...]) -> None:
        super().__init__(lexicon)
        self.options = options
        self.example = options[0]
        self.wanted = " o ".join(f"«{option}»" for option in options)
        words = {option: tokenise(option, lexicon) for option in options}
        self._option_of = {self._words(tokens): option for option, tokens in words.items()}
        self._stems = {stem(token.text) for tokens in words.values() for token in tokens}
        self.max_tokens = max(map(len, words.values())) + 2

    def _words(self, tokens: Sequence[Token]) -> tuple[str, ...]:
        content = [stem(t.text) for t in tokens if not self.lexicon.is_function_word(t.text)]
        return tuple(content or (token.text for token in tokens))

    def parse(self, text: str) -> str:
        if reading := self.read(tokenise(text[:400], self.lexicon)):
            return reading.value
        raise UserError(f"vuole {self.wanted}, non {quoted(text)}.{suggestion(text, self.options)}")

    def say(self, value: str, rules: RuleSet) -> str:
        return expand(value, self.lexicon)

    def opens(self, token: Token) -> bool:
        return stem(token.text) in self._stems or token.text in self.lexicon.articles

    def read(self, tokens: Sequence[Token]) -> Reading | None:
        option = self._option_of.get(self._words(tokens))
        return Reading(option) if option else None

    def readings(self, tokens: Sequence[Token], start: int, stop: int) -> Iterator[Found]:
        """An article after the choice belongs to what follows, or is a surname: "AdC Lo"."""
        for end, reading in super().readings(tokens, start, stop):
            if end == start + 1 or tokens[end - 1].text not in self.lexicon.articles:
                yield end, reading

    def near(self, value: str, rng: Random) -> str:
        return rng.choice([option for option in self.options if option != value] or [value])
