"""Talk about the call, which people word as they please: "aspetti che non leggo bene".

It is known by its vocabulary, not by a list of sentences.
"""

from collections.abc import Collection, Iterator, Sequence

from addestramento.italian.lexicon import Lexicon

MAX_WORDS = 14
# One word alone could be anything. With no pauses round them, so could two.
MIN_WORDS_BETWEEN_PAUSES, MIN_WORDS = 2, 3


class TalkFinder:
    """Finds the runs of words, within one clause, that can only be about the call."""

    def __init__(self, words: Sequence[str], pauses: Sequence[bool], lexicon: Lexicon) -> None:
        self._words, self._pauses, self._lexicon = words, pauses, lexicon
        keywords = map(lexicon.harmless.is_talk_keyword, words)
        self._keywords = {at for at, is_keyword in enumerate(keywords) if is_keyword}

    def find(self, listed: Collection[int], fillers: Collection[int]) -> Iterator[range]:
        """`listed` words are of the lexicon's asides, which serve as keywords; `fillers` do not."""
        keywords = self._keywords.union(listed)
        for run in self._runs(keywords.union(fillers)):
            if keywords.isdisjoint(run):
                continue
            for start in run:
                for end in range(start + 1, min(start + MAX_WORDS, run.stop) + 1):
                    if self._is_talk(range(start, end), keywords):
                        yield range(start, end)

    def _runs(self, known: Collection[int]) -> Iterator[range]:
        start = 0
        for at, word in enumerate(self._words):
            belongs = at in known or word == "non" or self._is_filling(word)
            if self._pauses[at] or not belongs:
                yield range(start, at)
                start = at if belongs else at + 1
        yield range(start, len(self._words))

    def _is_filling(self, word: str) -> bool:
        return word in self._lexicon.harmless.talk_words or self._lexicon.is_function_word(word)

    def _is_talk(self, run: range, keywords: set[int]) -> bool:
        if keywords.isdisjoint(run) or self._bears_on_order(run):
            return False
        words = self._words[run.start : run.stop]
        if self._is_clause(run):
            # In "la sento" the article is a pronoun.
            is_pronoun = len(words) > 1 and words[0] in self._lexicon.articles
            return self._content_words(words) + is_pronoun >= MIN_WORDS_BETWEEN_PAUSES
        if self._lexicon.is_function_word(words[-1]) or words[0] in self._lexicon.prepositions:
            return False
        if self._pauses[run.stop] and self._calls_listener(run.start):
            return self._content_words(words) >= MIN_WORDS_BETWEEN_PAUSES
        own_keywords = len(self._keywords.intersection(run))
        if own_keywords == 1:
            return self._content_words(words) >= MIN_WORDS
        return own_keywords > 1

    def _calls_listener(self, at: int) -> bool:
        """ "Aspetti" opens a clause by itself; the "attimo" of "fermate un attimo" does not."""
        if at not in self._keywords or self._words[at] not in self._lexicon.harmless.asides:
            return False
        return at == 0 or not self._lexicon.is_function_word(self._words[at - 1])

    def _content_words(self, words: Sequence[str]) -> int:
        return len(words) - sum(map(self._lexicon.is_function_word, words))

    def _bears_on_order(self, run: range) -> bool:
        tests = (self._has_loose_negation, self._has_loose_modal, self._has_condition)
        return any(test(run) for test in tests)

    def _has_loose_modal(self, run: range) -> bool:
        """ "Devo rileggere" is about the call, and "ho capito che non devo" about the order."""
        for at in reversed(run):
            if at in self._keywords:
                break
            if self._words[at] in self._lexicon.harmless.modal_verbs:
                return True
        return False

    def _has_condition(self, run: range) -> bool:
        """ "Se sento bene" may be a condition on the order, where "scusi se ripeto" is not."""
        places = (at for at in run if self._words[at] == "se")
        return not all(at > run.start and self._asks_leave(at - 1) for at in places)

    def _asks_leave(self, at: int) -> bool:
        return at in self._keywords or self._words[at] in self._lexicon.procedure.get("scusa", ())

    def _has_loose_negation(self, run: range) -> bool:
        """A "non" bears on the order, unless it is that of "non sento" or of a clause of talk."""
        negations = [at for at in run if self._words[at] == "non"]
        if not negations or not self._keywords.isdisjoint(range(negations[-1], run.stop)):
            return False
        if not self._is_clause(run):
            return True
        return negations[-1] == run[-1] or self._keywords.isdisjoint(run)

    def _is_clause(self, run: range) -> bool:
        return self._pauses[run.start] and self._pauses[run.stop]
