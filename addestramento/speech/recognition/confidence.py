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
from addestramento.speech.recognition.grammar import Sort
from addestramento.speech.recognition.search import Found
from addestramento.speech.recognition.vocabulary import Language, VocabularyEntry


@dataclass(frozen=True, slots=True)
class Margins:
    """In nats. docs/recogniser.md says which recordings fixed them."""

    # The lead over the best rival at which a word is sure. Lower passes more wrong digits.
    lead: float = 3.0
    # How far a word may fall short of the free path, and more for each of its phonemes.
    # Higher lets an unknown name pass for a known one; lower asks more accents to repeat.
    misfit: float = 9.0
    misfit_each_phoneme: float = 1.0
    name_misfit: float = 5.0


MARGINS = Margins()
_NATS_PER_LOGIT = 1.5
_NEAREST = 8
_VALUES = (Sort.NUMBER, Sort.ENGLISH, Sort.LETTER)
_NAMES = (Sort.PLACE, Sort.PERSON)
_DIGITS = tuple(map(phonemes, DIGITS))
_NON = phonemes("non")
_MIN_AUDIBLE_PHONEMES = 3
# The frames tried at either end of a turn, where there is no neighbouring word.
_EDGE_FRAMES = 30


class Rivals:
    def __init__(self, language: Language, margins: Margins = MARGINS) -> None:
        self._lexicon, self._margins = language.lexicon, margins
        self._of_sort: dict[Sort, list[VocabularyEntry]] = {}
        for entry in language.entries:
            self._of_sort.setdefault(Sort.PLACE if entry.sort in _NAMES else entry.sort, []).append(
                entry
            )
        self._known: dict[VocabularyEntry, tuple[str, ...]] = {}

    def confidences(
        self, words: Sequence[Found], wanted: Sequence[int], costs: Costs, offset: int
    ) -> list[float]:
        """For the `wanted` words. `costs` begins at frame `offset`."""
        trials: list[Hypothesis] = []
        starts = []
        for at in wanted:
            starts.append(len(trials))
            trials += self._trials(words, at, offset, len(costs))
        found = misfits(costs, trials) if trials else np.zeros(0)
        confidences = []
        for at, start, end in zip(wanted, starts, [*starts[1:], len(trials)], strict=False):
            own, said, rivals = found[start], found[start + 1], found[start + 2 : end]
            lead = float(rivals.min() - said) - self._margins.lead
            spare = min(lead, self._allowed_misfit(words[at].entry) - float(own))
            logit = spare / _NATS_PER_LOGIT + math.log(THRESHOLDS.sure / (1 - THRESHOLDS.sure))
            confidences.append(round(1 / (1 + math.exp(-max(logit, -20))), 4))
        return confidences

    def _allowed_misfit(self, entry: VocabularyEntry) -> float:
        margins = self._margins
        if entry.sort is Sort.FILLER or self._lexicon.is_light(squeezed(entry.text)):
            return math.inf
        base = margins.name_misfit if entry.sort in _NAMES else margins.misfit
        return base + margins.misfit_each_phoneme * len(entry.sounds)

    def _trials(
        self, words: Sequence[Found], at: int, offset: int, frames: int
    ) -> list[Hypothesis]:
        """The word alone, the word between its neighbours, then each rival between them."""
        word = words[at]
        before = words[at - 1] if at else None
        after = words[at + 1] if at + 1 < len(words) else None
        left, right = (other.entry.sounds if other else "" for other in (before, after))
        first = max((before.first if before else word.first - _EDGE_FRAMES) - offset, 0)
        end = min((after.end if after else word.end + _EDGE_FRAMES) - offset, frames)
        sounds, sort = word.entry.sounds, word.entry.sort
        rivals = [*self._others(word.entry), sounds + _NON]
        if before is None:
            rivals.append(_NON + sounds)
        follows_value = before is not None and before.entry.sort in _VALUES
        if sort in _VALUES:
            rivals += [sounds + digit for digit in _DIGITS]
            rivals += [] if follows_value else [digit + sounds for digit in _DIGITS]
        elif sort is Sort.FILLER:
            rivals += _DIGITS if follows_value or (after and after.entry.sort in _VALUES) else ()
        said = merged(left + sounds + right)
        rows = dict.fromkeys([said, *(merged(left + rival + right) for rival in rivals)])
        alone = Hypothesis(sounds, max(word.first - offset, 0), word.end - offset)
        return [alone, *(Hypothesis(row, first, end) for row in rows)]

    def _others(self, entry: VocabularyEntry) -> tuple[str, ...]:
        """The sounds that could stand in the word's place with another meaning."""
        if entry.sort is Sort.UNKNOWN:
            return ("",)
        if entry not in self._known:
            self._known[entry] = self._find_others(entry)
        return self._known[entry]

    def _find_others(self, entry: VocabularyEntry) -> tuple[str, ...]:
        lexicon, word = self._lexicon, squeezed(entry.text)
        if entry.sort is Sort.NEGATION:
            return ("", phonemes("con"))
        if entry.sort is Sort.FILLER or lexicon.is_light(word):
            return (_NON,)
        if entry.sort is Sort.WORD:
            terms = lexicon.rival_stems.get(stem(entry.symbol or word), ())
            said = (lexicon.abbreviation_of[t.lower()].said if t.isupper() else t for t in terms)
            audible = len(entry.sounds) >= _MIN_AUDIBLE_PHONEMES
            return (*map(lexicon.sounds, said), "" if audible else _NON)
        peers = self._of_sort[Sort.PLACE if entry.sort in _NAMES else entry.sort]
        others = [peer.sounds for peer in peers if peer.text != entry.text]
        nearest = process.extract(entry.sounds, others, scorer=Levenshtein.distance, limit=_NEAREST)
        digits = _DIGITS if entry.sort in (Sort.NUMBER, Sort.LETTER) else ()
        return ("", *digits, *(sounds for sounds, *_ in nearest))
