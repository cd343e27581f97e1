"""Which words may be a place or a surname. Any word can, so this is about where a name ends."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

from addestramento.italian.lexicon import Lexicon, squeezed
from addestramento.italian.tokens import Pause, Token, split_words, tokenise
from addestramento.judge.normalisation import TokenisedTurn, View
from addestramento.judge.reference import Element, Reference, Zone
from addestramento.judge.reference.captions import Captions
from addestramento.judge.reference.element import CLOSING
from addestramento.judge.reference.receiver import OWN_NAME
from addestramento.paperwork.forms.types import FieldType, Reading
from addestramento.paperwork.forms.types.base import Found

UNKNOWN_NAME, EACH_UNKNOWN_WORD = 10, 70
OWN_NAME_COST, EACH_OWN_WORD = 20, 20
# The transmitter's surname is the receiver's own only when it is said a second time.
NAMESAKE = 180
MAX_UNKNOWN_WORDS = 5
# A recogniser cuts a surname that it does not know into words that it does, numbers among them.
MAX_MISHEARD_WORDS = 4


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
        self._own_words = self._words(f"{receiver.surname} {receiver.first_name}")
        self._name_words = self._words(" ".join(names)) | self._own_words
        surname = [
            t.text for t in split_words(reference.dispatch.transmitter.surname, self._lexicon)
        ]
        places = (
            at for at in range(len(turn.texts)) if turn.texts[at : at + len(surname)] == surname
        )
        self._signature = next(places, None)  # where the transmitter is first named
        self._wording = (reference.words | captions.anywhere) - _known_words(self._lexicon)

    def _words(self, text: str) -> set[str]:
        return {token.text for token in tokenise(text, self._lexicon)}

    def may_open(self, at: int) -> bool:
        """Whether a name may begin at this token."""
        start = self._turn.verbatim.index(at)
        if start is None:
            return False
        token = self._turn.verbatim.tokens[start]
        if self._lexicon.is_function_word(token.text) and token.text not in self._name_words:
            return token.text in self._lexicon.name_particles and self.may_open(at + 1)
        follows_number = token.numeric and at > 0 and self._turn.tokens[at - 1].numeric
        return self._may_be_in_name(token) and (
            token.text in self._name_words or not follows_number
        )

    def _may_be_in_name(self, token: Token) -> bool:
        """A name never runs into the form's own words, unless a capital marks it."""
        if token.text in self._name_words or self._lexicon.is_function_word(token.text):
            return True
        return token.text not in self._wording or self._is_capitalised(token)

    def _is_capitalised(self, token: Token) -> bool:
        is_marked = token.raw.istitle() and token.pause is not Pause.STOP and token.first > 0
        return is_marked and not self._turn.transcript.spoken

    def readings(self, kind: FieldType, at: int) -> Iterator[Found]:
        """With and without the asides: "Bene" may be a surname, and "ehm" may split one."""
        found: dict[Found, None] = {}
        for view in (self._turn.verbatim, self._turn.content):
            if (start := view.index(at)) is not None:
                for end, reading in kind.readings(view.tokens, start, self._stop(view, start)):
                    found[view.ends[end - 1], reading] = None
        return iter(found)

    def _stop(self, view: View, start: int) -> int:
        stop = start
        while stop < view.stop(start) and self._may_be_in_name(view.tokens[stop]):
            stop += 1
            # Only a name that is being spelled goes on for long.
            is_spelled = view.tokens[stop - 1].text in self._lexicon.letter_of_word
            is_dictated = view.tokens[stop - 1].text in self._name_words
            if stop - start > MAX_UNKNOWN_WORDS and not (is_spelled or is_dictated):
                break
        return stop

    def cost(
        self, element: Element, reading: Reading, first: int, end: int, *, right: bool
    ) -> int | None:
        """None when the tokens cannot be this name."""
        if element.field == OWN_NAME:
            return self._own_name_cost(reading, first, end)
        if right and element.zone is Zone.DICTATED:
            return 0
        if squeezed(reading.value) == squeezed(self._reference.dispatch.transmitter.surname):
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

    def _own_name_cost(self, reading: Reading, first: int, end: int) -> int | None:
        name = squeezed(reading.value)
        if self._signature in range(first, end):
            return OWN_NAME_COST + NAMESAKE
        tokens = self._turn.tokens[first:end]
        is_own = name == squeezed(self._reference.dispatch.receiver.surname)
        if is_own:
            return 0
        if name in self._lexicon.known_names or self._is_spelled(tokens):
            return OWN_NAME_COST
        words = [at for at in range(first, end) if not self._is_part_of_next(at, end)]
        unknown = [at for at in words if not self._is_known_person(self._turn.tokens[at])]
        if len(words) > MAX_MISHEARD_WORDS or self._turn.has_stop(first + 1, end - 1):
            return None
        if not self._may_be_surname(unknown, words):
            return None
        return OWN_NAME_COST + EACH_OWN_WORD * min(len(unknown), 2)

    def _is_spelled(self, tokens: Sequence[Token]) -> bool:
        return len(tokens) > 1 and all(t.text in self._lexicon.letter_of_word for t in tokens[-2:])

    def _is_part_of_next(self, at: int, end: int) -> bool:
        """A particle, or a morpheme of a number word."""
        if at + 1 == end:
            return False
        return (
            self._turn.texts[at] in self._lexicon.name_particles or self._turn.tokens[at + 1].joined
        )

    def _is_known_person(self, token: Token) -> bool:
        name = self._lexicon.known_names.get(token.text)
        is_listed = name in self._lexicon.surnames or name in self._lexicon.first_names
        return is_listed or token.text in self._own_words

    def _may_be_surname(self, unknown: list[int], words: list[int]) -> bool:
        """Any word may be, but a second one after a surname is more likely about the order."""
        tokens, lexicon = self._turn.tokens, self._lexicon
        if any(self._turn.texts[at] in lexicon.profile_words for at in unknown):
            return False
        unmarked = [at for at in unknown if not self._is_capitalised(tokens[at])]
        if any(tokens[at].text in lexicon.negations for at in unmarked):
            return False
        has_surname = any(
            lexicon.known_names.get(tokens[at].text) in lexicon.surnames for at in words
        )
        if self._turn.transcript.spoken:
            return not (has_surname and unmarked) and self._may_be_misheard(unknown, words)
        if len(unmarked) > (0 if has_surname else 1):
            return False
        if any(self._is_talk(at) for at in unmarked):
            return False
        return all(self._is_plain_name(at, at + 1) or self._is_numeral(at) for at in unmarked)

    def _is_talk(self, at: int) -> bool:
        word, harmless = self._turn.texts[at], self._lexicon.harmless
        return word in harmless.talk_words or harmless.is_talk_keyword(word)

    def _is_numeral(self, at: int) -> bool:
        """ "Agente di condotta trenta"."""
        view = self._turn.verbatim
        index = view.index(at)
        follows_profile = bool(index and view.tokens[index - 1].text in self._lexicon.profile_words)
        return follows_profile and self._turn.tokens[at].number is not None

    def _may_be_misheard(self, unknown: list[int], words: list[int]) -> bool:
        tokens = self._turn.tokens
        follows_number = words[0] == 0 or tokens[words[0] - 1].numeric
        for at in unknown:
            is_syllable = tokens[at].numeric or self._lexicon.is_function_word(tokens[at].text)
            if is_syllable and len(words) > 1 and not follows_number:
                continue
            if not self._is_plain_name(at, at + 1):
                return False
        return True
