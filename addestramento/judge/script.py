"""All that may be said in a read-back, laid out as one row of words and blanks."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from enum import Enum, auto

from addestramento.italian.expand import expand
from addestramento.italian.lexicon import Lexicon, squeezed, stem
from addestramento.italian.tokens import Token, tokenise
from addestramento.paperwork.dispatch import Dispatch, Part, Piece
from addestramento.paperwork.forms.model import Confirmation
from addestramento.paperwork.forms.types import CHOICE, FieldType, Kind, field_type

OWN_NUMBER, OWN_TIME = "numero_ricevente", "ora_ricezione"
UNASKED_TIME = "ora_ricezione_non_richiesta"
OWN_PROFILE, OWN_NAME = "profilo_ricevente", "cognome_ricevente"
PROFILES = ("AdC", "DCO", "DM", "DPC", "AG", "RdC", "capotreno", "dirigente", "agente", "ricevente")

PROFILE_WORDS = frozenset(map(squeezed, PROFILES))  # as tokens have them


@dataclass(frozen=True, slots=True)
class Scope:
    """What a turn must hold. Whatever else is said in it must still be right."""

    parts: frozenset[str] | None = None  # None for all
    fields: frozenset[str] | None = None
    confirmation: bool = True


class Zone(Enum):
    DICTATED = auto()
    CONFIRMATION = auto()
    NOT_DICTATED = auto()


@dataclass(frozen=True, slots=True)
class Element:
    """A word, a blank, or with neither the end of a part."""

    part: Part
    zone: Zone
    field: str
    word: str = ""
    written: str = ""  # the word as the dispatch has it
    type: FieldType | None = None
    value: str = ""  # empty when any will do
    required: bool = False  # it carries meaning
    demanded: bool = False  # and this turn must have it
    free: bool = False  # in the instructor's own words
    caption: bool = False  # on the paper, but not dictated

    @property
    def is_end(self) -> bool:
        return not self.word and self.type is None


class Script:
    def __init__(self, dispatch: Dispatch, lexicon: Lexicon, scope: Scope) -> None:
        self.dispatch, self.lexicon, self.scope = dispatch, lexicon, scope
        self.acronyms = not dispatch.rules.spell_groups
        self.elements: list[Element] = []
        for part in dispatch.dictated:
            self.elements += self._part(part, Zone.DICTATED)
        if dispatch.confirmation:
            self.elements += self._confirmation()
        for part in dispatch.parts:
            if not part.dictated:
                self.elements += self._part(part, Zone.NOT_DICTATED)
        pieces = [piece for part in dispatch.dictated for piece in part.pieces]
        self.dictated_words = self._words(piece for piece in pieces if piece.present)
        self.struck_words = self._words(p for p in pieces if not (p.present or p.light))
        self.wording = {element.word for element in self.elements if not element.caption}

    def _words(self, pieces: Iterator[Piece]) -> frozenset[str]:
        return frozenset(token.text for piece in pieces for token in self._tokens(piece.text))

    def _tokens(self, text: str) -> list[Token]:
        return tokenise(text, self.lexicon, acronyms=self.acronyms)

    def key(self, token: Token) -> str:
        """What a word is matched by: "della" and "del" are one."""
        return self.lexicon.prepositions.get(token.text, token.text)

    def in_scope(self, part: Part) -> bool:
        return self.scope.parts is None or part.id in self.scope.parts

    def is_light(self, word: str, *, free: bool) -> bool:
        """An instructor's own sentence may turn on a preposition, as "dal" and "al binario" do."""
        if word == "kmh" and self.acronyms:
            return True
        if not free:
            return self.lexicon.is_light(word)
        if word in self.lexicon.articles or word in ("e", "ed", "numero"):
            return True
        return self.acronyms and self.lexicon.prepositions.get(word) == "di"

    def _part(self, part: Part, zone: Zone) -> Iterator[Element]:
        pieces = [piece for piece in part.pieces if piece.present]
        if part.label:
            number = Piece("", part.field, Kind("numero"), str(part.number), light=True)
            pieces = [Piece(part.label, part.field, light=True), number, *pieces]
        for piece in pieces:
            asked = self.scope.fields is None or piece.field in self.scope.fields
            asked = asked and zone is Zone.DICTATED and self.in_scope(part)
            if piece.caption and zone is Zone.DICTATED:
                yield from self._caption(piece.caption, Element(part, zone, part.field))
            for element in self._piece(piece, Element(part, zone, piece.field, free=piece.free)):
                yield replace(element, demanded=True) if asked and element.required else element
        yield Element(part, zone, part.field)

    def _caption(self, caption: str, base: Element) -> Iterator[Element]:
        """A letter in it may be typed, named or spelled. Small words need no place."""
        for token in self._tokens(caption):
            ways = [token.raw]
            if len(token.raw) == 1 and token.raw.isupper():
                ways += [self.lexicon.spell(token.raw, alphabet=way) for way in (True, False)]
            for word in dict.fromkeys(each.text for way in ways for each in self._tokens(way)):
                if not self.lexicon.is_light(word):
                    yield replace(base, word=word, written=token.raw, caption=True)

    def _piece(self, piece: Piece, base: Element) -> Iterator[Element]:
        if piece.kind is not None:
            kind = field_type(piece.kind, self.lexicon)
            free = piece.blank and self.dispatch.values.get(piece.field) != piece.value
            yield replace(base, type=kind, value=piece.value, required=not piece.light, free=free)
            return
        for token in self._tokens(piece.text):
            light = piece.light or self.is_light(token.text, free=piece.free)
            yield Element(
                base.part, base.zone, base.field, self.key(token), token.raw,
                required=not light, free=base.free,
            )  # fmt: skip

    def _confirmation(self) -> Iterator[Element]:
        profiles = tuple(dict.fromkeys((*PROFILES, self.dispatch.receiver.profile)))
        profile = Piece("", OWN_PROFILE, Kind(CHOICE, profiles), light=True)
        lines = [
            [Piece("mio numero", OWN_NUMBER, light=True), Piece("", OWN_NUMBER, Kind("dispaccio"))]
        ]
        if Confirmation.TIME in self.dispatch.confirmation:
            lines.append([Piece("ore", OWN_TIME, light=True), Piece("", OWN_TIME, Kind("ora"))])
        lines.append([profile, Piece("", OWN_NAME, Kind("cognome"))])
        if Confirmation.PROFILE in self.dispatch.confirmation:
            lines.append([profile])  # it may follow the name
        if Confirmation.TIME not in self.dispatch.confirmation:
            lines.append([Piece("", UNASKED_TIME, Kind("ora"), light=True)])
        for pieces in lines:
            field = pieces[-1].field
            part = Part(field, "", "conferma", field, tuple(pieces))
            yield from self._part(part, Zone.CONFIRMATION)

    def is_key(self, token: Token) -> bool:
        """Whether the word changes an order wherever it is added."""
        return (
            token.numeric
            or self.lexicon.is_term(token.text)
            or token.text in self.lexicon.letter_of_word
        )

    def sayings(self, element: Element) -> list[str]:
        """The ways of saying an element rightly, in words."""
        if element.caption:
            return [""]
        if element.type is not None:
            return (
                element.type.sayings(element.value, self.dispatch.rules) if element.value else [""]
            )
        if self.acronyms and (short := self.lexicon.abbreviation_of.get(element.word)):
            return [short.said, *short.variants]
        return [expand(element.written, self.lexicon) if self.acronyms else element.written]


def same_word(element: Element, word: str, *, spoken: bool) -> bool:
    """In speech a last vowel is weak: printed wording forgives it, except in the order's verb."""
    forgiven = spoken and not element.free and not element.word.endswith(("ate", "ete", "ite"))
    return element.word == word or (forgiven and stem(element.word) == stem(word))
