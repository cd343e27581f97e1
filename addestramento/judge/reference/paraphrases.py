"""Other words for a run of the reference: "senza superare" for "non superando"."""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import pairwise

from addestramento.italian.lexicon import Lexicon
from addestramento.italian.numbers import ordinal
from addestramento.italian.phrase_table import PhraseTable
from addestramento.italian.tokens import Token, tokenise
from addestramento.italian.verbs import restatements
from addestramento.judge.reference.element import Element, Zone
from addestramento.judge.reference.row import Reference
from addestramento.paperwork.forms.types import CHOICE

_Words = tuple[str, ...]


def core_words(tokens: Iterable[Token], lexicon: Lexicon) -> list[tuple[int, str]]:
    """What paraphrases are compared by: each word but the articles, with its place."""
    words = enumerate(token.text for token in tokens)
    return [(at, lexicon.family(word)) for at, word in words if word not in lexicon.articles]


def paraphrases(reference: Reference) -> PhraseTable[range]:
    """Each way to say some of the dictated elements in other words, and which elements."""
    if reference.verbatim:
        return PhraseTable(())
    entries = [*_listed(reference), *_ordinal_labels(reference), *_below_zero(reference)]
    entries += _unit_on_the_other_side(reference)
    if reference.scope.by_receiver:
        entries += _first_persons(reference)
    entries += _title(reference)
    entries += _undictated_labels(reference)
    return PhraseTable(entries)


@lru_cache(maxsize=4096)
def _core(text: str, lexicon: Lexicon) -> _Words:
    return tuple(word for _, word in core_words(tokenise(text, lexicon), lexicon))


@lru_cache(maxsize=16)
def _alternatives(lexicon: Lexicon, by_receiver: bool) -> PhraseTable[list[_Words]]:
    entries: list[tuple[_Words, list[_Words]]] = []
    for group in lexicon.harmless.paraphrases:
        ways = [_core(text, lexicon) for text in group]
        entries += ((way, [other for other in ways if other != way]) for way in ways)
    if by_receiver:
        for text, others in lexicon.harmless.restatements.items():
            entries.append((_core(text, lexicon), [_core(other, lexicon) for other in others]))
    return PhraseTable(entries)


def _dictated(reference: Reference) -> Iterator[tuple[int, Element]]:
    return ((at, e) for at, e in enumerate(reference.elements) if e.zone is Zone.DICTATED)


def _listed(reference: Reference) -> Iterator[tuple[Sequence[str], range]]:
    lexicon = reference.lexicon
    kept = [(at, e) for at, e in _dictated(reference) if e.word not in lexicon.articles]
    words = [e.value if e.rule in (CHOICE, "numero") else e.word for _, e in kept]
    table = _alternatives(lexicon, reference.scope.by_receiver)
    for start in range(len(words)):
        for others, end in table.starting_at(words, start):
            elements = range(kept[start][0], kept[end - 1][0] + 1)
            yield from ((other, elements) for other in others)


def _first_persons(reference: Reference) -> Iterator[tuple[Sequence[str], range]]:
    for at, element in _dictated(reference):
        for text in restatements(element.word) if element.is_order else ():
            yield _core(text, reference.lexicon), range(at, at + 1)


def _ordinal_labels(reference: Reference) -> Iterator[tuple[Sequence[str], range]]:
    """ "Terza prescrizione", or "terzo", is the one numbered 3, or the third that was dictated."""
    numbers = [(at, e) for at, e in _dictated(reference) if e.label and e.type]
    for rank, (at, element) in enumerate(numbers, 1):
        label = _core(element.part.label, reference.lexicon)
        elements = range(reference.part_of(at).start, at + 1)
        for number in {rank, int(element.value)}:
            for feminine in (True, False):
                yield (ordinal(number, feminine=feminine), *label), elements
            yield (ordinal(number),), elements


def _undictated_labels(reference: Reference) -> Iterator[tuple[Sequence[str], range]]:
    """ "Prescrizione sei" as one phrase: its first word alone would open every box at once."""
    for at, element in enumerate(reference.elements):
        if element.zone is Zone.NOT_DICTATED and element.label and element.type:
            elements = range(reference.part_of(at).start, at + 1)
            for number in (element.value, *reference.sayings(element)):
                yield _core(f"{element.part.label} {number}", reference.lexicon), elements


def _unit_on_the_other_side(reference: Reference) -> Iterator[tuple[Sequence[str], range]]:
    """The regulations write "metri 300" as often as "300 metri". "Km 12" is a place, not 12 km."""
    lexicon = reference.lexicon
    units = {_core(unit.said, lexicon)[0] for unit in lexicon.units.values()} - {"km", "ora"}
    for (at, one), (_, other) in pairwise(_dictated(reference)):
        unit, quantity = (one, other) if one.word in units else (other, one)
        if unit.word in units and unit.free and quantity.rule == "numero":
            for number in (quantity.value, *reference.sayings(quantity)):
                words = (unit.word, number) if unit is other else (number, unit.word)
                yield _core(" ".join(words), lexicon), range(at, at + 2)


def _below_zero(reference: Reference) -> Iterator[tuple[Sequence[str], range]]:
    """ "Otto gradi sotto zero" is "meno otto gradi"."""
    elements = reference.elements
    for at, element in _dictated(reference):
        if element.word == "meno" and [e.word for e in elements[at + 2 : at + 3]] == ["gradi"]:
            for number in (elements[at + 1].value, *reference.sayings(elements[at + 1])):
                yield _core(f"{number} gradi sotto zero", reference.lexicon), range(at, at + 3)


def _title(reference: Reference) -> Iterator[tuple[Sequence[str], range]]:
    """The form's title says what its name does."""
    if reference.elements and reference.elements[0].rule == "modulo":
        yield _core(reference.dispatch.form_title, reference.lexicon), range(1)
