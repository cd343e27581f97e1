"""The ways in which the tokens from one place on can fill a blank, and what each costs."""

from collections.abc import Iterator
from functools import lru_cache

from addestramento.italian.lexicon import Lexicon, squeezed, stem
from addestramento.italian.tokens import tokenise
from addestramento.judge.hearing import Hearing
from addestramento.judge.reception import reception_captions
from addestramento.judge.script import OWN_NAME, UNASKED_TIME, Element, Script
from addestramento.paperwork.forms.types import FieldType, Reading
from addestramento.paperwork.forms.types.lists import ListOf
from addestramento.paperwork.forms.types.names import Name

# In the alignment's units. A blank takes a wrong value more readily than a stray word is let by.
OTHER_VALUE = 60
MALFORMED = 200
# A digit too many belongs to the value that it follows, not to the next prescription's number.
OTHER_LABEL = 20
# Digits with no "barra" are more likely the tail of the value before them.
BARE_OWN_NUMBER = 150
UNKNOWN_NAME, EACH_NAME_WORD = 10, 70
# The transmitter's surname is the receiver's own only when it is said a second time.
NAMESAKE = 140
# The receiver's surname is rarely in the lexicon, and its syllables may sound like numbers.
_MAX_OWN_NAME_TOKENS = 4
# In whatever order the header is said, a value belongs to the caption just before it.
_OTHER_CAPTIONS = {
    "data": ("numero", "ora"),
    "ora": ("numero", "data"),
    "numero": ("data", "ora"),
}


@lru_cache(maxsize=8)
def _known_words(lexicon: Lexicon) -> frozenset[str]:
    names = lexicon.known_names.values()
    return frozenset(token.text for name in names for token in tokenise(name, lexicon))


@lru_cache(maxsize=512)
def is_name(kind: FieldType | None) -> bool:
    return isinstance(kind.item if isinstance(kind, ListOf) else kind, Name)


class Blanks:
    def __init__(self, script: Script, hearing: Hearing) -> None:
        self._script, self._hearing, self._tokens = script, hearing, hearing.tokens
        self._found: dict[tuple[FieldType, int], list[tuple[int, Reading]]] = {}
        self._keys: dict[tuple[FieldType, str], object] = {}
        self._receptions = reception_captions(hearing)
        names = [e.value for e in script.elements if is_name(e.type)]
        self._dictated_names = set(map(squeezed, names))
        self._name_words = {
            token.text for name in names for token in tokenise(name, script.lexicon)
        }
        printed = script.wording - self._name_words - _known_words(script.lexicon)
        # A value never runs across a correction, nor a name into the form's own words.
        self._stops = [len(self._tokens)] * (len(self._tokens) + 1)
        self._name_stops = list(self._stops)
        for at in range(len(self._tokens) - 1, -1, -1):
            word = self._tokens[at].text
            self._stops[at] = at + 1 if at + 1 in hearing.marks else self._stops[at + 1]
            ends_name = word in printed and not script.lexicon.is_light(word)
            self._name_stops[at] = (
                at if ends_name else min(self._stops[at], self._name_stops[at + 1])
            )

    def fillings(self, index: int, at: int) -> Iterator[tuple[int, Reading, int]]:
        """Each end, reading and cost, for the script's element at `index`."""
        element = self._script.elements[index]
        if element.field == UNASKED_TIME:
            if at in self._receptions:
                times = self._readings(element, self._receptions[at])
                yield from (time for time in times if not time[1].malformed)
            return
        if self._counts_one(index, at):
            yield at + 1, Reading("1"), 0
        if self._caption_before(at) not in _OTHER_CAPTIONS.get(element.field, ()):
            yield from self._readings(element, at)

    def _caption_before(self, at: int) -> str:
        if at == 0 or at in self._hearing.marks:
            return ""
        words = [token.text for token in self._tokens[max(at - 3, 0) : at]]
        return "ora" if words == ["ora", "di", "trasmissione"] else words[-1]

    def _counts_one(self, index: int, at: int) -> bool:
        """ "Un modulo" says "1 modulo". Before any other word, "un" is only an article."""
        element, counted = self._script.elements[index : index + 2]
        if self._tokens[at].text not in ("un", "una") or at + 1 == len(self._tokens):
            return False
        if element.value != "1" or element.type is None or element.type.rule != "numero":
            return False
        following = self._tokens[at + 1]
        if counted.type is not None:
            return counted.type.rule == "lettera" and counted.type.opens(following)
        is_noun = not self._script.lexicon.is_light(counted.word)
        return is_noun and stem(counted.word) == stem(following.text)

    def _readings(self, element: Element, at: int) -> Iterator[tuple[int, Reading, int]]:
        kind = element.type
        assert kind is not None
        if (kind, at) not in self._found:
            stop = self._name_stops[at] if is_name(kind) else self._stops[at]
            self._found[kind, at] = list(kind.readings(self._tokens, at, stop))
        if isinstance(kind, ListOf) and (
            run_end := kind.run_on(element.value, self._tokens, at, self._stops[at])
        ):
            yield run_end, Reading(element.value), 0
        for end, reading in self._found[kind, at]:
            if self.is_right(element, reading) and element.value:
                yield end, reading, 0
                continue
            cost = self._name_cost(element, reading, at, end) if is_name(kind) else 0
            if cost is not None:
                other = OTHER_VALUE if element.value else BARE_OWN_NUMBER * reading.loose
                other += OTHER_LABEL * (bool(element.value) and not element.required)
                yield end, reading, cost + other + MALFORMED * reading.malformed

    def is_right(self, element: Element, reading: Reading) -> bool:
        if reading.malformed or element.type is None:
            return False
        keys = (self._key(element.type, value) for value in (element.value, reading.value))
        return not element.value or next(keys) == next(keys)

    def _key(self, kind: FieldType, value: str) -> object:
        if (kind, value) not in self._keys:
            self._keys[kind, value] = kind.key(value)
        return self._keys[kind, value]

    def _name_cost(self, element: Element, reading: Reading, at: int, end: int) -> int | None:
        """None when the words cannot be a name."""
        script, lexicon, run = self._script, self._script.lexicon, self._tokens[at:end]
        own = element.field == OWN_NAME
        if own and squeezed(reading.value) == squeezed(script.dispatch.transmitter.surname):
            return NAMESAKE
        if squeezed(reading.value) in self._dictated_names:
            return 0
        if all(squeezed(name) in lexicon.known_names for name in reading.value.split(", ")):
            return 0
        # After the transmitter's surname comes the receiver's own talk, not more of the name.
        if element.part.area == "chiusura" and reading.value.lower().startswith(
            f"{element.value.lower()} "
        ):
            return None
        if own and len(run) > _MAX_OWN_NAME_TOKENS and not reading.value.isalpha():
            return None
        for token in run:
            spelled = token.text in lexicon.letter_of_word
            misheard = own and self._hearing.transcript.spoken and at > 0
            misheard = misheard and not self._tokens[at - 1].numeric and len(run) > 1
            if lexicon.is_light(token.text):
                if (token is run[0] or token is run[-1]) and not misheard:
                    return None
            elif token.numeric and misheard:
                continue
            elif not spelled and (script.is_key(token) or token.text in script.wording):
                return None
        return UNKNOWN_NAME + EACH_NAME_WORD * min(len(run), 6)
