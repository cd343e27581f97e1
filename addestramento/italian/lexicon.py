"""What the simulator knows about words. One lexicon serves both synthesis and recognition."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from addestramento.italian.clock_words import ClockWords
from addestramento.italian.harmless import HarmlessWords
from addestramento.italian.phonemes import fold, phonemes
from addestramento.italian.phrase_table import PhraseTable
from addestramento.italian.table_words import TableWords

_WORD = re.compile(r"[^\W\d_]+(?:-[^\W\d_]+)*")
# Italian words shorter than this differ by their last vowel alone: "via", "vie"; "ora", "ore".
_MIN_STEM = 5
_MAX_PRONOUNCED_WORDS = 5


@dataclass(frozen=True, slots=True)
class Letter:
    """A letter of the phonetic alphabet."""

    letter: str
    word: str  # "Charlie"
    variants: tuple[str, ...]  # other spellings of the word
    names: tuple[str, ...]  # the letter's everyday names: "ci"


@dataclass(frozen=True, slots=True)
class Abbreviation:
    """A term that is written short, and may be said in several ways: "PL"."""

    written: str
    said: str
    variants: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Unit:
    """A unit of measure, as it is read after a quantity."""

    said: str  # "metri"
    one: str  # "un metro"
    leading: frozenset[str]  # the symbols that may also come before the quantity


@dataclass(frozen=True, eq=False)
class Lexicon:
    """The files of `grammars/lessico`, the shipped and the user's, as one."""

    alphabet: tuple[Letter, ...]
    abbreviations: tuple[Abbreviation, ...]
    synonyms: Mapping[str, tuple[str, ...]]
    articles: frozenset[str]
    prepositions: Mapping[str, str]  # each form to its family: "della" to "di"
    connectives: frozenset[str]
    fillers: tuple[str, ...]
    negations: frozenset[str]
    rivals: tuple[tuple[str, ...], ...]  # terms that are said for one another
    procedure: Mapping[str, tuple[str, ...]]
    cues: Mapping[str, tuple[str, ...]]  # words about the call, by what they signal
    lines: Mapping[str, str]  # what the simulated agent says
    pronunciations: Mapping[str, tuple[str, ...]]  # folded words to Italian respellings
    places: tuple[str, ...]
    surnames: tuple[str, ...]
    first_names: tuple[str, ...]
    name_particles: frozenset[str]  # "de", "della"
    profiles: tuple[str, ...]
    signals: tuple[str, ...]  # the functions of a station's signals
    line_signals: tuple[str, ...]  # and of those between stations, which go by their number
    suffixes: frozenset[str]  # of a number: "bis"
    separators: frozenset[str]  # between the halves of a number: "barra"
    list_links: frozenset[str]  # between the items of a list: "e", "il"
    date_links: frozenset[str]  # between day, month and year: "del"
    clock: ClockWords
    value_cues: Mapping[str, tuple[str, ...]]  # by field type, the words that announce a value
    shorthand: Mapping[str, str]  # in small letters, to the words that it is read as
    units: Mapping[str, Unit]  # by their symbols, in small letters
    saints: Mapping[str, str]  # folded names, to the title that no rule gives
    capital_words: frozenset[str]  # short words that are no codes when written in capitals
    harmless: HarmlessWords
    recognition: Mapping[str, tuple[str, ...]]  # what a recogniser expects besides the forms
    tables: TableWords
    form_names: tuple[tuple[str, ...], ...] = ()  # each form's id, then its other names

    def with_pronunciations(self, extra: Mapping[str, str]) -> "Lexicon":
        """The lexicon with a scenario's own pronunciations."""
        added = tuple((spaced(word), (said,)) for word, said in extra.items())
        if all(self.pronunciations.get(word) == said for word, said in added):
            return self
        return _with_pronunciations(self, added)

    def pronounce(self, text: str) -> str:
        """`text` with foreign and irregular words respelled as an Italian would read them."""
        words = list(_WORD.finditer(text))
        pieces, done, at = [], 0, 0
        while at < len(words):
            size = min(_MAX_PRONOUNCED_WORDS, len(words) - at)
            while size:
                start, end = words[at].start(), words[at + size - 1].end()
                if said := self.pronunciations.get(spaced(text[start:end])):
                    pieces += [text[done:start], said[0]]
                    done = end
                    break
                size -= 1
            at += size or 1
        return "".join(pieces) + text[done:]

    def sounds(self, text: str) -> str:
        """The phonemes of the text, one character each."""
        return phonemes(self.pronounce(text))

    def spell(self, text: str, *, alphabet: bool = True) -> str:
        """The letters of `text` in the phonetic alphabet, or by their everyday names."""
        letters = (self._by_letter[c] for c in fold(text) if c in self._by_letter)
        return " ".join(entry.word if alphabet else entry.names[0] for entry in letters)

    def is_function_word(self, word: str) -> bool:
        """Whether the word is an article, a preposition or a conjunction."""
        return word in self._function_words

    def family(self, word: str) -> str:
        """The word, or the bare preposition in it: "della" and "del" are both "di"."""
        return self.prepositions.get(word, word)

    def is_term(self, word: str) -> bool:
        """Whether the word changes an order wherever it is said."""
        return word in self.negations or stem(word) in self.rival_stems

    @cached_property
    def rival_stems(self) -> Mapping[str, tuple[str, ...]]:
        """For each term's stem, the terms that may be said in its place."""
        found: dict[str, tuple[str, ...]] = {}
        for group in self.rivals:
            for term in group:
                others = tuple(other for other in group if other != term)
                found[stem(fold(term))] = found.get(stem(fold(term)), ()) + others
        return found

    @cached_property
    def letter_of_word(self) -> Mapping[str, str]:
        """The letter for each word of the phonetic alphabet: "charlie" is C."""
        return {squeezed(entry.word): entry.letter for entry in self.alphabet}

    @cached_property
    def letter_of_name(self) -> Mapping[str, str]:
        """The letter for each everyday letter name: "ci" is C."""
        return {squeezed(name): entry.letter for entry in self.alphabet for name in entry.names}

    @cached_property
    def abbreviation_of(self) -> Mapping[str, Abbreviation]:
        """Each abbreviation, by its `squeezed` written form."""
        return {squeezed(entry.written): entry for entry in self.abbreviations}

    @cached_property
    def known_names(self) -> Mapping[str, str]:
        """The proper spelling of each person's or place's name, by its `squeezed` form."""
        return {squeezed(name): name for name in self.surnames + self.first_names + self.places}

    @cached_property
    def name_words(self) -> frozenset[str]:
        """The folded words of the known names."""
        return frozenset(spaced(" ".join(self.known_names.values())).split())

    @cached_property
    def profile_words(self) -> frozenset[str]:
        """The profiles, as tokens have them."""
        return frozenset(map(squeezed, self.profiles))

    @cached_property
    def _function_words(self) -> frozenset[str]:
        return self.articles | self.connectives | frozenset(self.prepositions)

    def equivalents(self, *, acronyms: bool = True) -> PhraseTable[str]:
        """The ways of saying one thing. Without `acronyms`, "PL" is only two letters."""
        return self._with_acronyms if acronyms else self._without_acronyms

    @cached_property
    def _with_acronyms(self) -> PhraseTable[str]:
        return self._equivalents(acronyms=True)

    @cached_property
    def _without_acronyms(self) -> PhraseTable[str]:
        return self._equivalents(acronyms=False)

    def _equivalents(self, *, acronyms: bool) -> PhraseTable[str]:
        ways = [(word, *variants) for word, variants in self.synonyms.items()]
        ways += [(entry.word, *entry.variants) for entry in self.alphabet]
        ways += [(name,) for entry in self.alphabet for name in entry.names if " " in name]
        for entry in self.abbreviations:
            if not entry.written.isupper():
                ways.append((entry.written, entry.said, *entry.variants))
            elif acronyms:
                by_letter = (" ".join(entry.written), self.spell(entry.written))
                ways.append((entry.written, entry.said, *entry.variants, *by_letter))
        table = {tuple(spaced(way).split()): squeezed(row[0]) for row in ways for way in row}
        return PhraseTable(table.items())

    @cached_property
    def _by_letter(self) -> Mapping[str, Letter]:
        return {entry.letter.lower(): entry for entry in self.alphabet}


@lru_cache(maxsize=16)
def _with_pronunciations(lexicon: Lexicon, added: tuple[tuple[str, tuple[str]], ...]) -> Lexicon:
    """Cached, since each lexicon builds its own tables."""
    return replace(lexicon, pronunciations={**lexicon.pronunciations, **dict(added)})


def spaced(text: str) -> str:
    """Folded words and figures, one space apart."""
    return " ".join(re.findall(r"[^\W_]+", fold(text)))


@lru_cache(maxsize=8192)
def squeezed(text: str) -> str:
    """Folded letters and figures alone: "Sant'Ellero" and "sant ellero" are the same."""
    return spaced(text).replace(" ", "")


def stem(word: str) -> str:
    """A folded word without its gender and number."""
    return word[:-1] if len(word) >= _MIN_STEM and word[-1] in "aeio" else word
