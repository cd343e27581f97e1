"""The phrases that Vosk may hear: all the forms' wording, its rivals, and every value.

Vosk makes a bigram model of them, so they say which words exist and which pairs are usual.
"""

import re
from collections.abc import Callable, Iterable, Iterator
from itertools import groupby, product

from addestramento.italian import numbers
from addestramento.italian.expand import expand
from addestramento.italian.lexicon import Lexicon, spaced, stem
from addestramento.italian.phonemes import fold
from addestramento.paperwork.forms.model import Catalog
from addestramento.speech.recognition.grammar import WordClass
from addestramento.speech.recognition.vocabulary import Vocabulary

OTHER = "[unk]"
_WORD = re.compile(r"[^\W\d_]+(?:['-][^\W\d_]+)*")
_PIECE = re.compile(r"[^\W\d_]+'?")
# A model has the commoner whole numbers as single words. The rest are heard in pieces.
_WHOLE_NUMBERS = (*range(1000), *range(1000, 10_000, 1000), *range(2020, 2060))


class VoskGrammar:
    """The forms' phrases, kept to the words that one Vosk model knows."""

    def __init__(self, catalog: Catalog, knows: Callable[[str], bool]) -> None:
        """`knows` tells the model's words: Vosk would drop any other with only a log line."""
        self._knows = knows
        known, lexicon = Vocabulary(catalog), catalog.lexicon
        texts = [entry.text for entry in known.entries if entry.word_class is not WordClass.ENGLISH]
        texts += [*lexicon.places, *map(numbers.whole, _WHOLE_NUMBERS)]
        wording = [_words(expand(phrase, lexicon)) for phrase in known.grammar.phrases]
        self._italian = self._runs([
            *(_words(expand(text, lexicon)) for text in dict.fromkeys(texts)),
            *(variant for words in wording for variant in _variants(words, lexicon)),
            *_digit_pairs(english=False),
        ])  # fmt: skip
        self._english = self._runs(_digit_pairs(english=True))

    def phrases(self, english_digits: bool = False) -> list[str]:
        """The list that Vosk takes as its grammar."""
        return [*sorted(self._italian | self._english if english_digits else self._italian), OTHER]

    def vocabulary(self, english_digits: bool = False) -> frozenset[str]:
        """The words that can be heard under that grammar."""
        return frozenset(spaced(" ".join(self.phrases(english_digits)[:-1])).split())

    def _runs(self, phrases: Iterable[list[str]]) -> set[str]:
        """The phrases in the model's spelling, cut at each word that it lacks."""
        runs: set[str] = set()
        for phrase in phrases:
            spelled = [piece for word in phrase for piece in self._spelled(word)]
            runs.update(" ".join(run) for known, run in groupby(spelled, bool) if known)
        return runs

    def _spelled(self, word: str) -> list[str]:
        """The word as the model has it, whole or in pieces, with "" for what it lacks."""
        for spelling in (word, fold(word), word.rstrip("'")):
            if self._knows(spelling):
                return [spelling]
        pieces = _PIECE.findall(word)
        if len(pieces) < 2:
            return [""]
        return [spelling for piece in pieces for spelling in self._spelled(piece)]


def _words(text: str) -> list[str]:
    return _WORD.findall(text.lower())


def _variants(words: list[str], lexicon: Lexicon) -> Iterator[list[str]]:
    """The wording as printed, with no "non", and with each term's rivals in its place."""
    yield words
    yield [word for word in words if word != "non"]
    for at, word in enumerate(words):
        for rival in lexicon.rival_stems.get(stem(fold(word)), ()):
            said = _words(rival.replace("contaassi", "conta assi"))
            yield [*words[max(at - 1, 0) : at], *said, *words[at + 1 : at + 2]]


def _digit_pairs(*, english: bool) -> Iterator[list[str]]:
    """Every pair once, so that no train number is likelier than another."""
    for pair in product("0123456789", repeat=2):
        yield numbers.digit_by_digit("".join(pair), english=english).split()
