"""Which words may be the receiver's name, which nobody dictated and which may be any word."""

from collections.abc import Callable
from itertools import filterfalse

from addestramento.italian.lexicon import squeezed
from addestramento.italian.tokens import split_words
from addestramento.judge.normalisation import TokenisedTurn
from addestramento.judge.reference import Reference

KNOWN_NAME, EACH_UNKNOWN_WORD = 20, 20
# The transmitter's surname is the receiver's own only when it is said a second time.
NAMESAKE = 200
# A recogniser cuts a surname that it does not know into words that it does, numbers among them.
MAX_WORDS = 4


class OwnName:
    """Prices a run of tokens as the receiver's name."""

    def __init__(
        self, reference: Reference, turn: TokenisedTurn, is_plain: Callable[[int], bool]
    ) -> None:
        """`is_plain` tells the tokens that have no other meaning in this dispatch."""
        self._turn, self._lexicon, self._is_plain = turn, reference.lexicon, is_plain
        receiver = reference.dispatch.receiver
        self._surname = squeezed(receiver.surname)
        self._own_words = set(self._words(f"{receiver.surname} {receiver.first_name}"))
        self._signature = self._first_place(self._words(reference.signature))

    def _words(self, name: str) -> list[str]:
        return [token.text for token in split_words(name, self._lexicon)]

    def _first_place(self, words: list[str]) -> int | None:
        texts = self._turn.texts
        return next((at for at in range(len(texts)) if texts[at : at + len(words)] == words), None)

    def cost(self, name: str, first: int, end: int) -> int | None:
        """None when the tokens cannot be a name."""
        if self._signature in range(first, end):
            return NAMESAKE
        if squeezed(name) == self._surname:
            return 0
        if squeezed(name) in self._lexicon.known_names or self._is_spelled(first, end):
            return KNOWN_NAME
        words = [at for at in range(first, end) if not self._is_part_of_next(at, end)]
        if len(words) > MAX_WORDS or self._turn.has_stop(first + 1, end - 1):
            return None
        unknown = [at for at in words if not self._is_known_person(at)]
        if not self._may_be_name(unknown, words):
            return None
        return KNOWN_NAME + EACH_UNKNOWN_WORD * min(len(unknown), 2)

    def _is_spelled(self, first: int, end: int) -> bool:
        last_words = self._turn.texts[max(first, end - 2) : end]
        return len(last_words) == 2 and all(w in self._lexicon.letter_of_word for w in last_words)

    def _is_part_of_next(self, at: int, end: int) -> bool:
        """A particle, or a morpheme of a number word."""
        if at + 1 == end:
            return False
        is_particle = self._turn.texts[at] in self._lexicon.name_particles
        return is_particle or self._turn.tokens[at + 1].joined

    def _is_known_person(self, at: int) -> bool:
        word = self._turn.texts[at]
        is_first_name = self._lexicon.known_names.get(word) in self._lexicon.first_names
        return is_first_name or self._is_known_surname(at) or word in self._own_words

    def _is_known_surname(self, at: int) -> bool:
        return self._lexicon.known_names.get(self._turn.texts[at]) in self._lexicon.surnames

    def _may_be_name(self, unknown: list[int], words: list[int]) -> bool:
        """Any word may be, but one more after a surname is more likely about the order."""
        if any(map(self._is_never_a_name, unknown)):
            return False
        if any(map(self._is_known_surname, words)):
            return all(map(self._may_be_first_name, unknown))
        if self._turn.transcript.spoken:
            if all(self._turn.tokens[at].numeric for at in words):
                return False
            return all(self._is_plain(at) or self._is_syllable(at, words) for at in unknown)
        unmarked = list(filterfalse(self._is_capitalised, unknown))
        return len(unmarked) <= 1 and all(map(self._may_be_typed_surname, unmarked))

    def _is_capitalised(self, at: int) -> bool:
        return self._turn.is_capitalised(self._turn.tokens[at])

    def _is_never_a_name(self, at: int) -> bool:
        word = self._turn.texts[at]
        if word in self._lexicon.negations:
            return not self._is_capitalised(at)
        return word in self._lexicon.profile_words

    def _may_be_first_name(self, at: int) -> bool:
        return self._is_capitalised(at) and not self._lexicon.is_term(self._turn.texts[at])

    def _is_syllable(self, at: int, words: list[int]) -> bool:
        """A number or a small word among the pieces of a misheard surname."""
        tokens = self._turn.tokens
        if len(words) == 1 or words[0] == 0 or tokens[words[0] - 1].numeric:
            return False
        return tokens[at].numeric or self._lexicon.is_function_word(tokens[at].text)

    def _may_be_typed_surname(self, at: int) -> bool:
        word, harmless = self._turn.texts[at], self._lexicon.harmless
        if word in harmless.talk_words or harmless.is_talk_keyword(word):
            return False
        return self._is_plain(at) or self._is_number_after_profile(at)

    def _is_number_after_profile(self, at: int) -> bool:
        """ "Agente di condotta trenta"."""
        view = self._turn.verbatim
        index = view.index(at)
        if not index or self._turn.tokens[at].number is None:
            return False
        return view.tokens[index - 1].text in self._lexicon.profile_words
