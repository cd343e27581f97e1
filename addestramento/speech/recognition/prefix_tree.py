"""Every word that can be heard, as a tree of phoneme prefixes."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache

from addestramento.italian.everyday import everyday_words
from addestramento.speech.recognition.grammar import (
    REPEATING_CLASSES,
    START,
    History,
    WordClass,
    next_history,
)
from addestramento.speech.recognition.vocabulary import Vocabulary, VocabularyEntry

# An everyday word costs its surprisal in running text, flattened: it is there to be heard when it
# is said, not to be guessed at.
EVERYDAY_WEIGHT, EVERYDAY_BASE = 0.6, 2.5
# After a form's word or a value, a muffled continuation is likelier than everyday talk.
BACKOFF_COST = 4.0
# A word is worth less in its place the more words may stand there.
BRANCHING_WEIGHT = 0.8
# What follows this word in some form, but not after the word before it as well.
BIGRAM_ONLY_COST = 3.0
# No order negates a number, and a muffled "uno" or "nove" is much like "non".
NUMBER_AFTER_NON = 5.0
# It continues no number, and a drawn-out "ehm" is much like it.
_NUMBER_START_ONLY = "mille"


@dataclass(eq=False, slots=True)
class Context:
    """What is expected after the words so far."""

    history: History
    expected: dict[str, tuple[float, float]]  # a symbol's penalty as a value, and as a word
    backoff: float  # added to any word that is not expected


class PrefixTree:
    """The pronunciation lexicon and its language-model costs, shared by all searches."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self._follows, self._lexicon = vocabulary.grammar.follows, vocabulary.lexicon
        self._contexts: dict[History, Context] = {}
        self._after_non: dict[History, Context] = {}
        self.start, self.free_text = self.context(("", START)), self.context(("", ""))
        self.words: dict[str, list[VocabularyEntry]] = {}
        self._everyday = everyday_words()
        # Look-ahead: the least cost of any word under each prefix, to compare unfinished words.
        self.lookahead = dict(_everyday_prefixes())
        for entry in dict.fromkeys(vocabulary.entries):
            self.words.setdefault(entry.sounds, []).append(entry)
            for size in range(1, len(entry.sounds) + 1):
                prefix = entry.sounds[:size]
                self.lookahead[prefix] = min(
                    self.lookahead.get(prefix, math.inf), entry.cost_in_place
                )

    def ending_at(
        self, sounds: str, context: Context, *, english: bool
    ) -> Iterator[tuple[VocabularyEntry, float, Context]]:
        """The words with exactly these sounds, what each costs in `context`, and what it leaves."""
        for entry in self.words.get(sounds, ()):
            if entry.word_class is WordClass.ENGLISH and not english:
                continue
            if entry.word_class is WordClass.NEGATION:
                yield entry, entry.cost, self._negated(context)
            elif entry.word_class is WordClass.FILLER:
                yield entry, entry.cost, self.start if entry.symbol == START else context
            else:
                following = self.context(next_history(context.history, entry.symbol))
                yield entry, _cost_in_context(entry, context), following
        if everyday := self._everyday.get(sounds):
            text, zipf = everyday
            cost = _everyday_cost(zipf)
            yield (
                VocabularyEntry(text, sounds, WordClass.WORD, "", cost, cost),
                cost + context.backoff,
                self.free_text,
            )

    def _negated(self, context: Context) -> Context:
        """The same words are still expected, but a number less."""
        if context.history not in self._after_non:
            expected = dict(self.context(context.history).expected)
            if penalties := expected.get(WordClass.NUMBER):
                expected[WordClass.NUMBER] = (penalties[0] + NUMBER_AFTER_NON, penalties[1])
            self._after_non[context.history] = replace(context, expected=expected)
        return self._after_non[context.history]

    def context(self, history: History) -> Context:
        """Made when first met. Two threads may both make one, which does no harm."""
        history = history if history in self._follows else ("", history[1])
        if history not in self._contexts:
            last = history[1]
            trigram, bigram = set[str](), set[str]()
            if last:
                trigram = self._follows.get(history, set()) | ({last} & REPEATING_CLASSES)
                bigram = self._follows.get(("", last), set())
            expected = dict.fromkeys(
                bigram, (BIGRAM_ONLY_COST, BIGRAM_ONLY_COST + _branching_cost(bigram))
            )
            expected |= dict.fromkeys(trigram, (0.0, _branching_cost(trigram)))
            open_ended = not trigram or last == START or self._lexicon.is_function_word(last)
            backoff = 0.0 if open_ended else BACKOFF_COST
            self._contexts[history] = Context(history, expected, backoff)
        return self._contexts[history]


def _cost_in_context(entry: VocabularyEntry, context: Context) -> float:
    is_word = entry.word_class is WordClass.WORD
    if context.history[1] == WordClass.NUMBER and entry.text == _NUMBER_START_ONLY:
        return entry.cost + context.backoff
    if penalties := context.expected.get(entry.symbol):
        as_value, as_word = penalties
        return entry.cost_in_place + (as_word if is_word else as_value)
    return entry.cost + context.backoff


def _branching_cost(followers: set[str]) -> float:
    return BRANCHING_WEIGHT * math.log(len(followers) or 1)


@cache
def _everyday_cost(zipf: float) -> float:
    return EVERYDAY_BASE + EVERYDAY_WEIGHT * (9 - zipf) * math.log(10)


@cache
def _everyday_prefixes() -> dict[str, float]:
    """The least cost of an everyday word under each prefix."""
    prefixes: dict[str, float] = {}
    for sounds, (_, zipf) in everyday_words().items():
        cost = _everyday_cost(zipf)
        # The words go from common to rare, so a prefix already there is cheaper.
        while sounds and sounds not in prefixes:
            prefixes[sounds] = cost
            sounds = sounds[:-1]
    return prefixes
