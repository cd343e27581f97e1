"""The sounds of a reading with one slip that the phonemes alone must rule out."""

from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

from addestramento.italian.expand import expand
from addestramento.italian.lexicon import Lexicon, stem
from addestramento.italian.numbers import DIGITS, MORPHEMES
from addestramento.judge.reference import Element, Reference
from addestramento.paperwork.forms.types.names import Choice


class Saying(NamedTuple):
    """One way to say an element, or with no element an aside."""

    element: Element | None
    text: str
    sounds: str


def dangerous_neighbours(
    reading: Sequence[Saying], suspects: Sequence[str], reference: Reference, *, by_a_number: bool
) -> Iterator[str]:
    """With a "non" more or less, or another term, letter or number.

    The `suspects` are words that were heard: each is tried anywhere, and for any word.
    """
    row, sounds_of = [saying.sounds for saying in reading], reference.lexicon.sounds
    added = ["non", *DIGITS] if by_a_number else ["non"]
    for at, word in product(range(len(row) + 1), ("non", *suspects)):
        yield "".join([*row[:at], sounds_of(word), *row[at:]])
    for at, word in product((0, len(row)), added):
        yield "".join([*row[:at], sounds_of(word), *row[at:]])
    for at, saying in enumerate(reading):
        others = _others(saying.element, saying.text, reference) if saying.element else added
        for other in set(map(sounds_of, (*others, *suspects))) - {saying.sounds}:
            yield "".join([*row[:at], other, *row[at + 1 :]])


def is_letters(text: str, lexicon: Lexicon) -> bool:
    """Whether it is an acronym, spelled out."""
    return set(text.split()) <= lexicon.letter_of_name.keys()


def _others(element: Element, text: str, reference: Reference) -> Iterator[str]:
    lexicon, words = reference.lexicon, text.split()
    for term in lexicon.rival_stems.get(stem(element.word), ()):
        yield expand(term, lexicon)
    if element.word in lexicon.negations:
        yield ""
    if isinstance(choice := element.type, Choice):
        rules = reference.dispatch.rules
        yield from (choice.say(each, rules) for each in choice.options if each != element.value)
    if element.is_number_word:
        yield from _with_one_changed(words, ["", *MORPHEMES])
        yield from (way for each in MORPHEMES for way in (f"{each} {text}", f"{text} {each}"))
    if len(words) > 1 and is_letters(text, lexicon):
        yield from _with_one_changed(words, list(lexicon.letter_of_name))


def _with_one_changed(words: Sequence[str], others: Sequence[str]) -> Iterator[str]:
    for at, other in product(range(len(words)), others):
        yield " ".join([*words[:at], other, *words[at + 1 :]])
