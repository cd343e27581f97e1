"""Every word that can be heard, as a tree of phoneme prefixes."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache

from addestramento.italian.everyday import everyday_words
from addestramento.italian.numbers import DIGITS
from addestramento.italian.phonemes import by_rule
from addestramento.speech.recognition.grammar import RUNS, START, History, Sort, advanced
from addestramento.speech.recognition.vocabulary import Language, VocabularyEntry

# An everyday word costs its surprise in running text, flattened: it is there to be heard when it
# is said, not to be guessed at.
EVERYDAY_WEIGHT, EVERYDAY_BASE = 0.6, 2.5
# After a form's word or a value, a muffled continuation is likelier than everyday talk.
LEAVING_THE_FORM = 4.0
# A word is worth less in its place the more words may stand there.
EACH_FOLLOWER = 0.8
# What follows this word in some form, but not after the word before it as well.
ELSEWHERE = 3.0
# No order negates a number, and a muffled "uno" or "nove" is much like "non".
NUMBER_AFTER_NON = 5.0
# Among digits, a word that begins like one gets no credit for its place: "tre uno", not "treno".
_DIGITS = tuple(map(by_rule, DIGITS))
# It continues no number, and a drawn-out "ehm" is much like it.
_ONLY_FIRST = "mille"


@dataclass(eq=False, slots=True)
class Context:
    """What is expected after the words so far."""

    history: History
    expected: dict[str, tuple[float, float]]  # a symbol's surcharge as a value, and as a word
    leaving: float


class Tree:
    def __init__(self, language: Language) -> None:
        self._follows, self._lexicon = language.grammar.follows, language.lexicon
        self._contexts: dict[History, Context] = {}
        self._after_non: dict[History, Context] = {}
        self.start, self.prose = self.context(("", START)), self.context(("", ""))
        self.words: dict[str, list[VocabularyEntry]] = {}
        self._everyday = everyday_words()
        # The least that a word beginning so can cost, which lets a beam compare unfinished words.
        self.ahead = dict(_everyday_prefixes())
        for entry in dict.fromkeys(language.entries):
            self.words.setdefault(entry.sounds, []).append(entry)
            for size in range(1, len(entry.sounds) + 1):
                prefix = entry.sounds[:size]
                self.ahead[prefix] = min(self.ahead.get(prefix, math.inf), entry.cost_in_place)

    def ending_at(
        self, sounds: str, context: Context, *, english: bool
    ) -> Iterator[tuple[VocabularyEntry, float, Context]]:
        """The words with exactly these sounds, what each costs in `context`, and what it leaves."""
        for entry in self.words.get(sounds, ()):
            if entry.sort is Sort.ENGLISH and not english:
                continue
            is_word = entry.sort is Sort.WORD
            if entry.sort is Sort.NEGATION:
                yield entry, entry.cost, self._negated(context)
                continue
            if entry.sort is Sort.FILLER:
                yield entry, entry.cost, self.start if entry.symbol == START else context
                continue
            after_number = context.history[1] == Sort.NUMBER
            if after_number and is_word and sounds.startswith(_DIGITS):
                cost = entry.cost
            elif after_number and entry.text == _ONLY_FIRST:
                cost = entry.cost + context.leaving
            elif surcharges := context.expected.get(entry.symbol):
                cost = entry.cost_in_place + surcharges[is_word]
            else:
                cost = entry.cost + context.leaving
            yield entry, cost, self.context(advanced(context.history, entry.symbol))
        if everyday := self._everyday.get(sounds):
            text, zipf = everyday
            cost = _everyday_cost(zipf)
            yield (
                VocabularyEntry(text, sounds, Sort.WORD, "", cost, cost),
                cost + context.leaving,
                self.prose,
            )

    def _negated(self, context: Context) -> Context:
        """The same words are still expected, but a number less."""
        if context.history not in self._after_non:
            expected = dict(self.context(context.history).expected)
            if surcharges := expected.get(Sort.NUMBER):
                expected[Sort.NUMBER] = (surcharges[0] + NUMBER_AFTER_NON, surcharges[1])
            self._after_non[context.history] = replace(context, expected=expected)
        return self._after_non[context.history]

    def context(self, history: History) -> Context:
        """Made when first met. Two threads may both make one, which does no harm."""
        history = history if history in self._follows else ("", history[1])
        if history not in self._contexts:
            last = history[1]
            near = self._follows.get(history, set()) | ({last} & RUNS) if last else set()
            far = self._follows.get(("", last), set()) if last else set()
            expected = dict.fromkeys(far, (ELSEWHERE, ELSEWHERE + _crowd(far)))
            expected |= dict.fromkeys(near, (0.0, _crowd(near)))
            open_ended = not near or last == START or self._lexicon.is_light(last)
            leaving = 0.0 if open_ended else LEAVING_THE_FORM
            self._contexts[history] = Context(history, expected, leaving)
        return self._contexts[history]


def _crowd(followers: set[str]) -> float:
    return EACH_FOLLOWER * math.log(len(followers) or 1)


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
