"""How much a rival must gain before it is likelier than a slip of the recogniser."""

import re
from collections.abc import Sequence

from rapidfuzz.distance import Levenshtein

from addestramento.italian.accents import accent_changes
from addestramento.italian.everyday import everyday_words
from addestramento.italian.lexicon import Lexicon, squeezed
from addestramento.italian.phonemes import fold, phonemes
from addestramento.judge.evidence.thresholds import Thresholds

_WORD = re.compile(r"\w+(?![\w'])")  # but for an elided one
# Letters that Italian lacks, or a last one that it seldom has.
_FOREIGN = re.compile("[jkwxy]|[^aeioulnr]$")
_UNLISTED_ZIPF, _COMMON_ZIPF = 2.5, 5.0
# In tenfolds. Far down the word list are misprints and foreign words, which need no help.
_MOST_RARER = 2.0
# Past so many sounds a difference is plain to both models, and needs no correcting.
_MOST_SOUNDS = 2


def prior_cost(claimed: str, said: str, lexicon: Lexicon, thresholds: Thresholds) -> float:
    """In nats. It is little for an everyday word one sound from the claimed one, or under 0."""
    lost, new = _WORD.findall(claimed), _WORD.findall(said)
    cost = _cost_of_sounds(lexicon.sounds(claimed), lexicon.sounds(said), thresholds)
    cost += thresholds.each_word * max(len(new) - 1, 0)
    if has_foreign_word(claimed, lexicon):
        cost += thresholds.foreign_word
    if claimed in common_asides(lexicon, at_end=True):
        cost += thresholds.aside
    is_small = all(lexicon.is_function_word(squeezed(word)) for word in lost)
    if is_small and lexicon.articles.issuperset(map(squeezed, new)):
        return cost + thresholds.lost_small_word
    return cost + _cost_of_words(lost, new, lexicon, thresholds) if new else cost


def common_asides(lexicon: Lexicon, *, at_end: bool) -> list[str]:
    """The harmless words that are said so often that a word much like one is likely to be it."""
    anywhere = [word for word in lexicon.recognition["procedura"] if word in lexicon.fillers]
    return [*anywhere, *lexicon.procedure.get("passo", ())] if at_end else anywhere


def has_foreign_word(text: str, lexicon: Lexicon) -> bool:
    """Whether the sounds of some word in it are only a guess from the spelling."""
    return any(_has_unknown_sounds(word, lexicon) for word in _WORD.findall(text))


def _cost_of_sounds(claimed: str, said: str, thresholds: Thresholds) -> float:
    fewer = min(max(len(claimed) - len(said), -_MOST_SOUNDS), _MOST_SOUNDS)
    further = min(max(Levenshtein.distance(claimed, said) - 1, 0), _MOST_SOUNDS)
    return (
        thresholds.each_sound * further
        + thresholds.each_lost_sound * fewer
        + thresholds.accent * min(accent_changes(claimed, said), _MOST_SOUNDS)
    )


def _cost_of_words(
    lost: Sequence[str], new: Sequence[str], lexicon: Lexicon, thresholds: Thresholds
) -> float:
    if all(_is_a_word(word, lexicon) for word in new):
        if all(lexicon.is_function_word(squeezed(word)) for word in lost):
            return thresholds.rare_word * max(_COMMON_ZIPF - _zipf(new), 0)
        return thresholds.frequency_weight * max(_zipf(new) - _zipf(lost), -_MOST_RARER)
    names = [word for word in lost if is_a_name(word, lexicon)]
    if not names:
        return thresholds.unknown_word
    is_listed = all(squeezed(name) in lexicon.name_words for name in names)
    return thresholds.listed_name if is_listed else thresholds.unknown_name


def _has_unknown_sounds(word: str, lexicon: Lexicon) -> bool:
    """Whether it is spelt as no Italian word is, and nobody has given its pronunciation."""
    if lexicon.is_function_word(squeezed(word)) or word.isupper():
        return False
    return bool(_FOREIGN.search(fold(word))) and lexicon.sounds(word) == phonemes(word)


def _is_a_word(word: str, lexicon: Lexicon) -> bool:
    return phonemes(word) in everyday_words() or squeezed(word) in lexicon.known_names


def is_a_name(word: str, lexicon: Lexicon) -> bool:
    """Whether it has a capital, is no mere everyday word, and its sounds are known."""
    if not word[0].isupper() or _has_unknown_sounds(word, lexicon):
        return False
    return squeezed(word) in lexicon.known_names or phonemes(word) not in everyday_words()


def _zipf(words: Sequence[str]) -> float:
    """The frequency of the rarest."""
    entries = (everyday_words().get(phonemes(word)) for word in words)
    return min(entry[1] if entry else _UNLISTED_ZIPF for entry in entries)
