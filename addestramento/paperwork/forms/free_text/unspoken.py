"""What a voice cannot say faithfully in an instructor's text."""

import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache

from addestramento.errors import quoted
from addestramento.italian.everyday import frequencies
from addestramento.italian.expand import expand
from addestramento.italian.lexicon import Lexicon
from addestramento.italian.phonemes import fold
from addestramento.italian.shorthand import expansions
from addestramento.paperwork.forms.free_text.ambiguities import ambiguities
from addestramento.paperwork.forms.free_text.spans import find_spans

_PUNCTUATION = frozenset(".,;:!?'\"«»“”„‘’()[]…-–— \n\t")
_READ_AS_WORDS = re.compile(r"(?i)[+/]|\bn ?[°º]|(?<=[0-9])[ªº°^]")
_ABBREVIATION = re.compile(
    r"""(?<![\w'.])(?:
        [^\W\d_]{1,6}\.[^\W\d_]{1,6}\b(?:\.[^\W\d_]\b)*    # "p.zza", "D.U."
      | [^\W\d_]{1,8}\.(?=\ [a-zà-ù])                      # "dep. locomotive"
      | [B-DF-HJ-NP-TV-Zb-df-hj-np-tv-z][b-df-hj-np-tv-xz]{0,5}(?![\w'])  # "cfr", "hl"
    )""",
    re.VERBOSE,
)
# At the end of a sentence only the consonant shows it: "straord.", "Roma Tib.".
_CUT_SHORT = re.compile(r"(?<![\w'.])((?:[a-z]{2,}|[A-Z][a-z]{1,2})[b-df-hj-np-tvz])\.(?!\w|\.)")
# "Bar", "autobus". Abbreviations are in the word list too, and are rarer.
_LOANWORD_ZIPF = 3.8
_WRITE_IT_OUT = "scrivilo a parole, o aggiungilo alle «scritture» del lessico"


@lru_cache(maxsize=1024)
def unspoken(text: str, spell_all: bool, lexicon: Lexicon) -> tuple[str, ...]:
    """A warning for each sign that the dictation would drop, and each word that it would garble."""
    return tuple(dict.fromkeys(_warnings(text, spell_all, lexicon)))


def _warnings(text: str, spell_all: bool, lexicon: Lexicon) -> Iterator[str]:
    spans = find_spans(text, lexicon, free=True, spell_all=spell_all)
    starts, ends = [0, *(span.end for span in spans)], [*(span.start for span in spans), len(text)]
    for start, end in zip(starts, ends, strict=True):
        # A figure stands in for the value that follows: "n. 5" is no abbreviation.
        wording = text[start:end].rstrip() + " 1" * (end < len(text))
        yield from _signs(wording)
        yield from _abbreviations(expand(wording, lexicon), lexicon)
    if not spell_all:
        yield from ambiguities(text, lexicon)


@lru_cache(maxsize=1024)
def unspoken_in_name(name: str, lexicon: Lexicon) -> tuple[str, ...]:
    """The same for a place or a surname, which is read as a whole."""
    for expansion in reversed(list(expansions(name, lexicon))):
        name = f"{name[: expansion.start]} {expansion.words} {name[expansion.end :]}"
    return (*_signs(name), *_abbreviations(expand(name, lexicon), lexicon))


def _signs(text: str) -> Iterator[str]:
    for sign in dict.fromkeys(_READ_AS_WORDS.sub(" ", text)):
        is_latin = fold(sign).isascii() and fold(sign).isalpha()
        if not (sign in _PUNCTUATION or sign in "0123456789" or is_latin):
            shown = sign if sign.isprintable() else unicodedata.name(sign, "di controllo")
            yield f"il segno {quoted(shown)} non si può dettare: {_WRITE_IT_OUT}."


def _abbreviations(words: str, lexicon: Lexicon) -> Iterator[str]:
    for found in _ABBREVIATION.finditer(words):
        if fold(found[0]) not in lexicon.pronunciations:
            yield f"{quoted(found[0])} verrà letto così com'è scritto: {_WRITE_IT_OUT}."
    for found in _CUT_SHORT.finditer(words):
        if not _is_word(found[1], lexicon):
            yield f"{quoted(found[0])} verrà letto così com'è scritto: {_WRITE_IT_OUT}."


def _is_word(written: str, lexicon: Lexicon) -> bool:
    word = fold(written)
    listed = (lexicon.pronunciations, lexicon.capital_words, lexicon.name_words)
    if any(word in words for words in listed) or lexicon.is_function_word(word):
        return True
    return word in lexicon.letter_of_word or frequencies().get(word, 0) >= _LOANWORD_ZIPF
