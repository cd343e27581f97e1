"""The ways to read a token as a word of the reference."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cached_property

from rapidfuzz import process
from rapidfuzz.distance import DamerauLevenshtein

from addestramento.italian.everyday import frequencies
from addestramento.italian.lexicon import spaced, stem
from addestramento.italian.verbs import is_imperative
from addestramento.judge.alignment.steps import Candidate
from addestramento.judge.normalisation import TokenisedTurn
from addestramento.judge.reference import Element, Reference, Zone
from addestramento.judge.reference.paraphrases import core_words, paraphrases
from addestramento.paperwork.dispatch.phrases import dictate, words_of
from addestramento.paperwork.forms.types import Reading

# Of a word that a long text repeats, only so many places on either side are tried.
NEAREST = 8
# One slip of the finger in a word this long leaves no doubt about it, unless it makes another word.
MIN_TYPO_LETTERS = 7
# The dictated word itself is the likelier reading.
OTHER_WORDS = 5


def nearest(indices: Sequence[int], position: int, count: int = NEAREST) -> Sequence[int]:
    """Those of the sorted indices that are next to `position`."""
    at = bisect_left(indices, position)
    return indices[max(at - count, 0) : at + count]


def _is_matched_alone(element: Element) -> bool:
    """A content word. An unticked prescription's label is matched only with its number."""
    if element.label and element.zone is Zone.NOT_DICTATED:
        return False
    return bool(element.word) and not element.function


class WordMatcher:
    """Matches content words: as they are, mistyped, inflected or paraphrased."""

    def __init__(self, reference: Reference, turn: TokenisedTurn) -> None:
        self._reference, self._turn = reference, turn
        self._by_word: dict[str, list[int]] = defaultdict(list)
        self._by_stem: dict[str, list[int]] = defaultdict(list)
        self._truncated: set[str] = set()
        for index, element in enumerate(reference.elements):
            if _is_matched_alone(element):
                self._index(index, element)
        self._only_talk = set(self._set_phrases())
        self._paraphrases = paraphrases(reference)
        self._core_words: list[str] = []
        self._core_ends: list[int] = []
        self._core_index: dict[int, int] = {}
        for at, word in core_words(turn.content.tokens, reference.lexicon):
            self._core_index[turn.content.firsts[at]] = len(self._core_words)
            self._core_words.append(word)
            self._core_ends.append(turn.content.ends[at])

    def _index(self, index: int, element: Element) -> None:
        self._by_word[element.word].append(index)
        if self._may_inflect(element) or self._announces_list(index):
            self._by_stem[stem(element.word)].append(index)
        if element.truncated:
            self._truncated.add(element.word)

    def candidates(self, at: int, position: int) -> Iterator[Candidate]:
        """Each word or run of words that the tokens from `at` may be."""
        if at in self._only_talk:
            return
        for word, end in self._turn.words_at(at):
            for index in nearest(self._by_word.get(word, ()), position):
                yield Candidate(range(index, index + 1), end)
            for index in nearest(self._by_stem.get(stem(word), ()), position):
                if self._reference.elements[index].word != word:
                    yield Candidate(range(index, index + 1), end, OTHER_WORDS)
        for word in (*self._turn.other_spellings(at), *self._mistyped(at), *self._cut_short(at)):
            for index in nearest(self._by_word.get(word, ()), position):
                yield Candidate(range(index, index + 1), at + 1, OTHER_WORDS)
        yield from self._paraphrased(at, position)

    def _set_phrases(self) -> Iterator[int]:
        """The "secondo" of an aside, "un secondo", is not that of "il secondo carro"."""
        for start, asides in self._turn.asides.items():
            for end in (aside.end for aside in asides if aside.is_set_phrase):
                if f" {spaced(self._turn.text(start, end))} " not in self._dictated_text:
                    yield from range(start, end)

    @cached_property
    def _dictated_text(self) -> str:
        return f" {spaced(words_of(dictate(self._reference.dispatch, self._reference.lexicon)))} "

    def _may_inflect(self, element: Element) -> bool:
        """In speech a last vowel is weak: printed wording forgives it, except in the verb."""
        if element.free or is_imperative(element.word):
            return False
        return self._turn.transcript.spoken or not (element.required or element.is_order)

    def _announces_list(self, index: int) -> bool:
        """ "I treni 2345 e 2347" may be said "il treno 2345 e il treno 2347"."""
        later = range(index + 1, self._reference.part_of(index).stop)
        elements = self._reference.elements
        following = next(
            (at for at in later if elements[at].required and not elements[at].function), None
        )
        return bool(
            following and elements[following].type and self._reference.is_in_a_list(following)
        )

    def _cut_short(self, at: int) -> Iterator[str]:
        """The dictated abbreviations that this word may be the whole of."""
        word = self._turn.texts[at]
        return (word[:size] for size in range(len(word)) if word[:size] in self._truncated)

    def _mistyped(self, at: int) -> Iterator[str]:
        """Another ending is another word ("superato"), and another letter another name."""
        token = self._turn.tokens[at]
        if self._turn.transcript.spoken or len(token.text) < MIN_TYPO_LETTERS:
            return
        if token.text in self._by_word or self._reference.is_significant(token):
            return
        scorer = DamerauLevenshtein.distance
        for word, *_ in process.extract(
            token.text, list(self._by_word), scorer=scorer, score_cutoff=1
        ):
            element = self._reference.elements[self._by_word[word][0]]
            is_name = element.free and element.written[:1].isupper()
            same_ends = word[0] == token.text[0] and word[-1] == token.text[-1]
            if same_ends and not is_name and token.text not in frequencies():
                yield word

    def _paraphrased(self, at: int, position: int) -> Iterator[Candidate]:
        if (start := self._core_index.get(at)) is None:
            return
        found = self._paraphrases.starting_at(self._core_words, start)
        for elements, end in sorted(found, key=lambda f: abs(f[0].start - position))[: 2 * NEAREST]:
            element = self._reference.elements[elements.start]
            if element.label and end == start + 1 and not self._is_heading(at):
                continue
            reading = Reading(element.value) if element.type else None
            yield Candidate(elements, self._core_ends[end - 1], OTHER_WORDS, reading)

    def _is_heading(self, at: int) -> bool:
        """ "Secondo:" opens an order. Anywhere else it might be the second signal."""
        turn = self._turn
        opens_sentence = at == 0 or turn.has_stop(at, at) or turn.transcript.spoken
        return opens_sentence and turn.follows_pause(at) and turn.follows_pause(at + 1)
