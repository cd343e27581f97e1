"""How far each recognised word leads its rivals and the free phoneme path, by sound alone."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from rapidfuzz import process
from rapidfuzz.distance import Levenshtein

from addestramento.italian.lexicon import squeezed, stem
from addestramento.italian.numbers import DIGITS
from addestramento.italian.phonemes import merged, phonemes
from addestramento.judge.evidence import THRESHOLDS
from addestramento.judge.transcript.sounds import Costs, Hypothesis, misfits
from addestramento.speech.recognition.grammar import WordClass
from addestramento.speech.recognition.search import DecodedWord
from addestramento.speech.recognition.vocabulary import Vocabulary, VocabularyEntry


@dataclass(frozen=True, slots=True)
class Margins:
    """In nats. docs/recogniser.md says which recordings fixed them.

    The field names are stored with every call, as keys of the recogniser's thresholds.
    """

    # The lead over the best rival at which a word is sure. Lower passes more wrong digits.
    lead: float = 3.0
    # How much more a value may cost than the free path, and more for each of its phonemes.
    # Higher lets another word pass for a digit; lower asks more accents to repeat.
    misfit: float = 9.0
    misfit_each_phoneme: float = 1.0


MARGINS = Margins()
_NATS_PER_LOGIT = 1.5
_NEAREST = 8
_VALUE_CLASSES = (WordClass.NUMBER, WordClass.ENGLISH, WordClass.LETTER)
_NAME_CLASSES = (WordClass.PLACE, WordClass.PERSON)
# Any other word that fits badly is left to the second hearing.
_CHECKED_CLASSES = (*_VALUE_CLASSES, WordClass.MONTH, WordClass.NEGATION)
_DIGITS = tuple(map(phonemes, DIGITS))
_NON = phonemes("non")
_LIKE_NON = tuple(map(phonemes, ("con", "un", "una", "uno")))
_MIN_AUDIBLE_PHONEMES = 3
# The frames tried at either end of a turn, where there is no neighbouring word.
_EDGE_FRAMES = 30


class ConfidenceScorer:
    """Gives each decoded word a confidence, from its acoustic margin over its rivals."""

    def __init__(self, vocabulary: Vocabulary, margins: Margins = MARGINS) -> None:
        self._lexicon, self._margins = vocabulary.lexicon, margins
        self._by_class: dict[WordClass, list[VocabularyEntry]] = {}
        for entry in vocabulary.entries:
            self._by_class.setdefault(_rival_class(entry), []).append(entry)
        self._rivals_of: dict[VocabularyEntry, tuple[str, ...]] = {}

    def confidences(
        self, words: Sequence[DecodedWord], wanted: Sequence[int], costs: Costs, offset: int
    ) -> list[float]:
        """For the `wanted` words. `costs` begins at frame `offset`."""
        hypotheses: list[Hypothesis] = []
        starts = []
        for at in wanted:
            starts.append(len(hypotheses))
            hypotheses += self._hypotheses(words, at, offset, len(costs))
        excess_costs = misfits(costs, hypotheses) if hypotheses else np.zeros(0)
        confidences = []
        for at, start, end in zip(wanted, starts, [*starts[1:], len(hypotheses)], strict=False):
            alone, said, rivals = (
                excess_costs[start],
                excess_costs[start + 1],
                excess_costs[start + 2 : end],
            )
            lead = float(rivals.min() - said) - self._margins.lead
            margin = min(lead, self._max_excess_cost(words[at].entry) - float(alone))
            logit = margin / _NATS_PER_LOGIT + math.log(THRESHOLDS.sure / (1 - THRESHOLDS.sure))
            confidences.append(round(1 / (1 + math.exp(-max(logit, -20))), 4))
        return confidences

    def _max_excess_cost(self, entry: VocabularyEntry) -> float:
        margins = self._margins
        if entry.word_class not in _CHECKED_CLASSES:
            return math.inf
        return margins.misfit + margins.misfit_each_phoneme * len(entry.sounds)

    def _hypotheses(
        self, words: Sequence[DecodedWord], at: int, offset: int, frames: int
    ) -> list[Hypothesis]:
        """The word alone, the word between its neighbours, then each rival between them."""
        word = words[at]
        before = words[at - 1] if at else None
        after = words[at + 1] if at + 1 < len(words) else None
        left, right = (other.entry.sounds if other else "" for other in (before, after))
        first = max((before.first if before else word.first - _EDGE_FRAMES) - offset, 0)
        end = min((after.end if after else word.end + _EDGE_FRAMES) - offset, frames)
        sounds, word_class = word.entry.sounds, word.entry.word_class
        rivals = [*self._rivals(word.entry), sounds + _NON]
        if before is None:
            rivals.append(_NON + sounds)
        follows_value = before is not None and before.entry.word_class in _VALUE_CLASSES
        precedes_value = after is not None and after.entry.word_class in _VALUE_CLASSES
        beside_value = follows_value or precedes_value
        if word_class in _VALUE_CLASSES:
            rivals += [sounds + digit for digit in _DIGITS]
            if not follows_value:
                rivals += [digit + sounds for digit in _DIGITS]
        elif word_class is WordClass.FILLER and beside_value:
            rivals += _DIGITS
        said = merged(left + sounds + right)
        rows = dict.fromkeys([said, *(merged(left + rival + right) for rival in rivals)])
        alone = Hypothesis(sounds, max(word.first - offset, 0), word.end - offset)
        return [alone, *(Hypothesis(row, first, end) for row in rows)]

    def _rivals(self, entry: VocabularyEntry) -> tuple[str, ...]:
        """The sounds that could stand in the word's place with another meaning."""
        if entry.word_class is WordClass.UNKNOWN:
            return ("",)
        if entry not in self._rivals_of:
            self._rivals_of[entry] = self._find_rivals(entry)
        return self._rivals_of[entry]

    def _find_rivals(self, entry: VocabularyEntry) -> tuple[str, ...]:
        lexicon, word = self._lexicon, squeezed(entry.text)
        if entry.word_class is WordClass.NEGATION:
            return ("", *_LIKE_NON)
        if entry.word_class is WordClass.FILLER or lexicon.is_function_word(word):
            return (_NON,)
        if entry.word_class is WordClass.WORD:
            terms = lexicon.rival_stems.get(stem(entry.symbol or word), ())
            said = (lexicon.abbreviation_of[t.lower()].said if t.isupper() else t for t in terms)
            audible = len(entry.sounds) >= _MIN_AUDIBLE_PHONEMES
            return (*map(lexicon.sounds, said), "" if audible else _NON)
        peers = self._by_class[_rival_class(entry)]
        others = [peer.sounds for peer in peers if peer.text != entry.text]
        nearest = process.extract(entry.sounds, others, scorer=Levenshtein.distance, limit=_NEAREST)
        digits = _DIGITS if entry.word_class in (WordClass.NUMBER, WordClass.LETTER) else ()
        return ("", *digits, *(sounds for sounds, *_ in nearest))


def _rival_class(entry: VocabularyEntry) -> WordClass:
    """Places and people compete as one class: either may be misheard as the other."""
    return WordClass.PLACE if entry.word_class in _NAME_CLASSES else entry.word_class
