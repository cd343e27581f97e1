"""The words that may be added beside each element, and only there: "stazione di" before a place."""

from collections.abc import Iterable, Iterator
from functools import cached_property, lru_cache

from addestramento.italian.lexicon import Lexicon, squeezed
from addestramento.italian.tokens import tokenise
from addestramento.italian.verbs import is_imperative
from addestramento.judge.reference.element import CLOSING, HEADER, Element, Zone
from addestramento.judge.reference.row import Reference

# A value's caption may stand before its printed one: "alla progressiva km 12".
_LOOK_AHEAD = 4


@lru_cache(maxsize=256)
def listed(lexicon: Lexicon, name: str) -> frozenset[str]:
    """One list of the lexicon's `diciture`, as tokens have its words."""
    return _words(lexicon.harmless.captions.get(name, ()), lexicon)


@lru_cache(maxsize=16)
def phrase_heads(lexicon: Lexicon) -> dict[str, str]:
    """A caption's first word, by each later one that its list does not have alone."""
    found: dict[str, str] = {}
    for texts in lexicon.harmless.captions.values():
        phrases = [[token.text for token in tokenise(text, lexicon)] for text in texts]
        heads = {words[0] for words in phrases if words}
        for words in phrases:
            tail = (word for word in words[1:] if not lexicon.is_function_word(word))
            found.update((word, words[0]) for word in tail if word not in heads)
    return found


def _words(texts: Iterable[str], lexicon: Lexicon) -> frozenset[str]:
    return frozenset[str]().union(*(_words_of(text, lexicon) for text in texts))


@lru_cache(maxsize=4096)
def _words_of(text: str, lexicon: Lexicon) -> frozenset[str]:
    return frozenset(token.text for token in tokenise(text, lexicon))


class Captions:
    """The lexicon's captions and the paper's own, for one reference."""

    def __init__(self, reference: Reference) -> None:
        self._reference, self._elements = reference, reference.elements
        self._lexicon = reference.lexicon

    @cached_property
    def anywhere(self) -> frozenset[str]:
        """The words that are a caption at some place."""
        if self._reference.verbatim:
            return frozenset()
        lists = [self._listed(name) for name in self._lexicon.harmless.captions if name != "tipo"]
        printed = {e.piece.caption for e in self._elements if e.zone is Zone.DICTATED}
        return self._header.union(*lists, *map(self._printed, printed))

    def near(self, position: int) -> frozenset[str]:
        """The words that may be added where this element is expected next."""
        words = self.after(position - 1) if position else frozenset()
        if position and self._elements[position - 1].is_name:
            words |= _words(
                [self._lexicon.spell(self._elements[position - 1].value)], self._lexicon
            )
        for index in range(position, len(self._elements)):
            element = self._elements[index]
            if element.word in ("un", "una"):
                words |= {"1"}
            if not element.function:
                return words if element.zone is Zone.NOT_DICTATED else words | self.before(index)
        return words

    def before(self, index: int) -> frozenset[str]:
        """The words that may lead up to this element."""
        if self._reference.verbatim:
            return frozenset()
        words = self._of_area(self._elements[index])
        for at in self._with_following(index):
            words = words.union(*self._own(at))
        return words

    def after(self, index: int) -> frozenset[str]:
        """The words that may follow this element."""
        element = self._elements[index]
        words = self._of_area(element) | self._listed(f"dopo_{element.rule or element.word}")
        if element.label:
            words |= self._listed("voce")
        if element.part.area == CLOSING:
            words |= self._listed("conferma") | self._first_names
        if element.rule == "segnale" and element.value == self._header_value("segnale"):
            words |= _words([self._header_value("localita")], self._lexicon)
        return words

    def _with_following(self, index: int) -> Iterator[int]:
        """The element, and those that it is itself a caption of, or that it may stand for."""
        part = self._reference.part_of(index)
        for at in range(index, min(index + _LOOK_AHEAD, part.stop)):
            yield at
            element = self._elements[at]
            if element.type or (element.required and element.word not in self.anywhere):
                break
        # "Echo, preceduto da fermata": the caption is that of words that were left out.
        for at in range(index - 1, part.start - 1, -1):
            if self._elements[at].type or not self._elements[at].function:
                break
            yield at

    def _own(self, index: int) -> Iterator[frozenset[str]]:
        element = self._elements[index]
        opens_piece = index == 0 or self._elements[index - 1].piece is not element.piece
        if opens_piece:
            yield self._printed(element.piece.caption)
        if element.label:
            yield self._listed("voce")
        elif element.type:
            yield self._listed(element.rule)
            yield self._singular_of_its_noun(index)
        if self._is_first_order(index):
            yield self._listed("corpo")
        if is_imperative(element.word) and self._reference.scope.by_receiver:
            yield self._listed("verbo")
        if self._is_place(index):
            yield self._listed("localita")
            if self._ends_stretch(index):
                yield self._listed("fine_tratta")
        if element.part.area == CLOSING:
            yield self._first_names

    def _singular_of_its_noun(self, index: int) -> frozenset[str]:
        """ "Fra i cippi 21 e 23" may be said "fra il cippo 21 e il cippo 23"."""
        part = self._reference.part_of(index)
        earlier = (self._elements[at] for at in range(index - 1, part.start - 1, -1))
        noun = next((e.word for e in earlier if e.required and e.word and not e.function), "")
        if not self._reference.is_in_a_list(index) or not noun.endswith("i"):
            return frozenset()
        return frozenset({f"{noun[:-1]}o", f"{noun[:-1]}e"})

    def _of_area(self, element: Element) -> frozenset[str]:
        if element.zone is Zone.CONFIRMATION:
            return self._listed("conferma")
        if element.part.area == CLOSING:
            return self._listed("chiusura") | self._profile(
                self._reference.dispatch.transmitter.profile
            )
        return self._header if element.part.area == HEADER else frozenset()

    @cached_property
    def _header(self) -> frozenset[str]:
        dispatch = self._reference.dispatch
        words = self._listed("intestazione")
        words |= self._profile(dispatch.transmitter.profile) | self._profile(
            dispatch.receiver.profile
        )
        own = _words(
            (part.text for part in dispatch.dictated if part.area == HEADER), self._lexicon
        )
        words |= _words(
            [dispatch.transmitter.surname, self._header_value("localita")], self._lexicon
        )
        kinds = self._listed("tipo")
        return words | ((kinds & own) or kinds)

    @cached_property
    def _first_names(self) -> frozenset[str]:
        """One may be added to the transmitter's surname, where none was dictated."""
        if any(element.field == "trasmittente.nome" for element in self._elements):
            return frozenset()
        return frozenset(map(squeezed, self._lexicon.first_names))

    def _profile(self, profile: str) -> frozenset[str]:
        return _words([profile], self._lexicon)

    def _printed(self, caption: str) -> frozenset[str]:
        """A note's letter may be typed, named or spelled."""
        letters = [word for word in caption.split() if len(word) == 1]
        ways = [
            self._lexicon.spell(letter, alphabet=way) for letter in letters for way in (True, False)
        ]
        words = _words([caption, *ways], self._lexicon)
        return words | self._listed("nota") if letters else words

    def _is_first_order(self, index: int) -> bool:
        return (
            self._elements[index].is_order and index > 0 and not self._elements[index - 1].is_order
        )

    def _is_place(self, index: int) -> bool:
        """In an instructor's own words, a name after a preposition."""
        element = self._elements[index]
        if element.type:
            return element.rule == "localita"
        after_preposition = (
            index > 0 and self._elements[index - 1].word in self._lexicon.prepositions
        )
        return element.free and element.written[:1].isupper() and after_preposition

    def _ends_stretch(self, index: int) -> bool:
        earlier = range(self._reference.part_of(index).start + 1, index)
        starts = any(self._elements[at - 1].word == "da" and self._is_place(at) for at in earlier)
        return starts and self._elements[index - 1].word == "a"

    def _header_value(self, field: str) -> str:
        return self._reference.dispatch.values.get(field, "")

    def _listed(self, name: str) -> frozenset[str]:
        return listed(self._lexicon, name)
