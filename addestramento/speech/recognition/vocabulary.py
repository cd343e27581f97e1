"""Every word that the recogniser knows, and its cost. All values of a type cost the same."""

from collections.abc import Iterator
from dataclasses import dataclass

from addestramento.italian import numbers
from addestramento.italian.lexicon import Lexicon, spaced, squeezed
from addestramento.italian.phonemes import phonemes
from addestramento.italian.tokens import tokenise
from addestramento.paperwork.forms.model import Catalog
from addestramento.speech.recognition.grammar import START, Grammar, WordClass


@dataclass(frozen=True, slots=True)
class VocabularyEntry:
    """One pronunciation of a word, with its language-model costs."""

    text: str
    sounds: str
    word_class: WordClass
    symbol: str  # what the next word is conditioned on
    cost: float  # in nats, anywhere
    cost_in_place: float  # where some form has it


# (anywhere, in place). The gap between them is what knowing the forms is worth: it stays well
# under the acoustic margin of a word that was really said, so that nothing snaps to the
# printed wording.
WORDING = (7.0, 0.0)
DIGIT, NUMBER = (6.0, 1.5), (8.0, 4.0)
LETTER, LETTER_NAME = (7.5, 3.5), (9.0, 4.5)
MONTH, NAME = (8.0, 2.5), (9.5, 5.0)
FILLER = (6.0, 6.0)
# "Passo", "errore" and "allora" may come anywhere, and missing one costs the trainee dearly.
PROCEDURE = (3.0, 3.0)
# The same everywhere: a "non" that no form has is heard as readily as one that is printed.
NEGATION = (2.5, 2.5)


class Vocabulary:
    """The words of all forms, of their values and of the call's procedure, with their grammar."""

    def __init__(self, catalog: Catalog) -> None:
        self.lexicon, self.grammar = catalog.lexicon, Grammar(catalog)
        self.entries = list(self._entries())

    def _entries(self) -> Iterator[VocabularyEntry]:
        lexicon = self.lexicon
        for word, value in numbers.MORPHEMES.items():
            text = numbers.whole(value) if 0 <= value < 100 else word
            yield from self._pronunciations(
                text, WordClass.NUMBER, DIGIT if 0 <= value < 10 else NUMBER
            )
        for word in numbers.ENGLISH_DIGITS[1:]:
            yield from self._pronunciations(word, WordClass.ENGLISH, DIGIT, WordClass.NUMBER)
        for letter in lexicon.alphabet:
            yield from self._pronunciations(letter.word, WordClass.LETTER, LETTER)
            for name in (name for name in letter.names if not lexicon.is_function_word(name)):
                yield from self._pronunciations(name, WordClass.WORD, LETTER_NAME, WordClass.LETTER)
        for word_class, words, costs in (
            (WordClass.MONTH, numbers.MONTHS, MONTH),
            (WordClass.PLACE, lexicon.places, NAME),
            (WordClass.PERSON, lexicon.surnames + lexicon.first_names, NAME),
            (WordClass.NEGATION, ("non",), NEGATION),
            (WordClass.FILLER, lexicon.recognition["procedura"], PROCEDURE),
            (
                WordClass.FILLER,
                [word for word in lexicon.fillers if _is_pronounced(word, lexicon)],
                FILLER,
            ),
        ):
            for word in words:
                yield from self._pronunciations(word, word_class, costs)
        for word in lexicon.recognition["ripartenze"]:
            yield from self._pronunciations(word, WordClass.FILLER, PROCEDURE, START)
        yield from self._words()

    def _words(self) -> Iterator[VocabularyEntry]:
        lexicon = self.lexicon
        for short in lexicon.abbreviations:
            symbol = squeezed(short.written)
            yield VocabularyEntry(
                short.written, phonemes(short.said), WordClass.WORD, symbol, *WORDING
            )
            for variant in (
                variant for variant in short.variants if _is_pronounced(variant, lexicon)
            ):
                yield from self._pronunciations(variant, WordClass.WORD, WORDING, symbol)
        spoken = [
            word for group in (*lexicon.rivals, *lexicon.procedure.values()) for word in group
        ]
        spoken += [word for variants in lexicon.synonyms.values() for word in variants]
        for text in (
            *self.grammar.wording,
            *spoken,
            *lexicon.prepositions,
            *sorted(lexicon.articles),
        ):
            symbol = tokenise(text, lexicon)[-1].text
            if symbol not in lexicon.abbreviation_of:
                yield from self._pronunciations(
                    "più" if text == "piu" else text, WordClass.WORD, WORDING, symbol
                )

    def _pronunciations(
        self, text: str, word_class: WordClass, costs: tuple[float, float], symbol: str = ""
    ) -> Iterator[VocabularyEntry]:
        lexicon = self.lexicon
        plain = lexicon.pronounce(text.replace("S. ", "San "))
        for variant in lexicon.pronunciations.get(spaced(text), (plain,)):
            if sounds := phonemes(variant):
                yield VocabularyEntry(text, sounds, word_class, symbol or word_class, *costs)


def _is_pronounced(text: str, lexicon: Lexicon) -> bool:
    """Some variants exist only in typing: "kmh", "mm", "a d c"."""
    if spaced(text) in lexicon.pronunciations:
        return True
    words = spaced(text).split()
    return len(phonemes(text)) > 1 and all(set(word) & set("aeiou") for word in words)
