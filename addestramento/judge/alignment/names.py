"""Which words may be a place or a surname. Any word can, so this is about where a name ends."""

from collections.abc import Iterator
from functools import lru_cache

from addestramento.italian.lexicon import Lexicon, squeezed
from addestramento.italian.tokens import Token, tokenise
from addestramento.judge.alignment.own_name import NAMESAKE, OwnName
from addestramento.judge.normalisation import TokenisedTurn, View
from addestramento.judge.reference import Element, Reference, Zone
from addestramento.judge.reference.captions import Captions
from addestramento.judge.reference.element import CLOSING
from addestramento.judge.reference.receiver import OWN_NAME
from addestramento.paperwork.forms.types import FieldType, Reading
from addestramento.paperwork.forms.types.base import Found

UNKNOWN_NAME, EACH_UNKNOWN_WORD = 10, 70
MAX_UNKNOWN_WORDS = 5
# The longest name, said and then spelled.
_MAX_TOKENS = 100


@lru_cache(maxsize=16)
def _known_words(lexicon: Lexicon) -> frozenset[str]:
    names = lexicon.known_names.values()
    return frozenset(token.text for name in names for token in tokenise(name, lexicon))


class NameReader:
    """Reads names, and prices those that were not dictated."""

    def __init__(self, reference: Reference, turn: TokenisedTurn, captions: Captions) -> None:
        self._reference, self._turn, self._lexicon = reference, turn, reference.lexicon
        receiver = reference.dispatch.receiver
        names = [element.value for element in reference.elements if element.is_name]
        self._dictated = set(map(squeezed, names))
        self._name_words = self._words(" ".join([*names, receiver.surname, receiver.first_name]))
        self._own_name = OwnName(reference, turn, lambda at: self._is_plain_name(at, at + 1))
        self._wording = (reference.words | captions.anywhere) - _known_words(self._lexicon)

    def _words(self, text: str) -> set[str]:
        return {token.text for token in tokenise(text, self._lexicon)}

    def may_open(self, at: int) -> bool:
        """Whether a name may begin at this token."""
        start = self._turn.verbatim.index(at)
        if start is None:
            return False
        token, *following = self._turn.verbatim.tokens[start : start + 2]
        if token.text in self._name_words:
            return True
        if self._lexicon.is_function_word(token.text):
            is_particle = token.text in self._lexicon.name_particles
            return is_particle and any(map(self._may_be_in_name, following))
        follows_number = token.numeric and at > 0 and self._turn.tokens[at - 1].numeric
        return self._may_be_in_name(token) and not follows_number

    def _may_be_in_name(self, token: Token) -> bool:
        """A name never runs into the form's own words, unless a capital marks it."""
        if token.text in self._name_words or self._lexicon.is_function_word(token.text):
            return True
        return token.text not in self._wording or self._turn.is_capitalised(token)

    def readings(self, kind: FieldType, at: int) -> Iterator[Found]:
        """With and without the asides: "Bene" may be a surname, and "ehm" may split one."""
        found: dict[Found, None] = {}
        for view in (self._turn.verbatim, self._turn.content):
            if (start := view.index(at)) is not None:
                for end, reading in kind.readings(view.tokens, start, self._stop(view, start)):
                    found[view.ends[end - 1], reading] = None
        return iter(found)

    def _stop(self, view: View, start: int) -> int:
        limit = min(view.stop(start), start + _MAX_TOKENS)
        for at in range(start, limit):
            token = view.tokens[at]
            if not self._may_be_in_name(token):
                return at
            # Only a name that was dictated, or is being spelled, goes on for long.
            may_go_on = token.text in self._lexicon.letter_of_word or token.text in self._name_words
            if at - start >= MAX_UNKNOWN_WORDS and not may_go_on:
                return at + 1
        return limit

    def cost(
        self, element: Element, reading: Reading, first: int, end: int, *, right: bool
    ) -> int | None:
        """None when the tokens cannot be this name."""
        if element.field == OWN_NAME:
            return self._own_name.cost(reading.value, first, end)
        if right and element.zone is Zone.DICTATED:
            return 0
        if squeezed(reading.value) == squeezed(self._reference.signature):
            return NAMESAKE
        names = [squeezed(name) for name in reading.value.split(", ")]
        if all(name in self._dictated or name in self._lexicon.known_names for name in names):
            return 0
        # After the transmitter's surname comes the receiver's own talk, not more of the name.
        runs_on = reading.value.lower().startswith(f"{element.value.lower()} ")
        if element.part.area == CLOSING and runs_on:
            return None
        if not self._is_plain_name(first, end):
            return None
        return UNKNOWN_NAME + EACH_UNKNOWN_WORD * min(end - first, MAX_UNKNOWN_WORDS)

    def _is_plain_name(self, first: int, end: int) -> bool:
        """No word of it means anything else."""
        tokens, lexicon = self._turn.tokens[first:end], self._lexicon
        if lexicon.is_function_word(tokens[0].text) or lexicon.is_function_word(tokens[-1].text):
            return False
        if self._turn.has_stop(first + 1, end - 1):
            return False
        if len({token.text in lexicon.letter_of_word for token in tokens}) > 1:
            return False  # a name, and the start of its spelling
        return not any(self._has_other_meaning(at) for at in range(first, end))

    def _has_other_meaning(self, at: int) -> bool:
        token = self._turn.tokens[at]
        if token.text in self._lexicon.letter_of_word or self._lexicon.is_function_word(token.text):
            return False
        if at in self._turn.asides or at in self._turn.courtesies:
            return True
        is_wording = any(word in self._wording for word, _ in self._turn.words_at(at))
        return is_wording or self._reference.is_significant(token)
