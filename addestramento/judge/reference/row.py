"""The dispatch as one row of elements."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property, lru_cache
from itertools import accumulate, groupby, pairwise

from addestramento.italian.euphony import without_euphonic_d
from addestramento.italian.everyday import frequencies
from addestramento.italian.expand import expand
from addestramento.italian.lexicon import Lexicon, squeezed
from addestramento.italian.tokens import Token, tokenise
from addestramento.judge.doubts import Doubt
from addestramento.judge.normalisation import track_before_its_rank
from addestramento.judge.reference.element import HEADER, Element, Scope, Zone
from addestramento.judge.reference.form_name import form_name
from addestramento.judge.reference.receiver import receiver_parts
from addestramento.judge.verdict import WORDING
from addestramento.paperwork.dispatch import Dispatch, Part, Piece
from addestramento.paperwork.forms.types import FREE_TEXT, Kind, field_type

MIN_TRUNCATED_LETTERS = 3


class Reference:
    """The dictated parts, then the receiver's own, then the prescriptions that were not ticked."""

    def __init__(self, dispatch: Dispatch, lexicon: Lexicon, scope: Scope) -> None:
        self.dispatch, self.lexicon, self.scope = dispatch, lexicon, scope
        # The warm-up is read word for word, and its capitals are letters, never acronyms.
        self.verbatim = dispatch.rules.spell_groups
        self.elements = list(self._form_name())
        for zone, parts in (
            (Zone.DICTATED, dispatch.dictated),
            (Zone.CONFIRMATION, receiver_parts(dispatch, lexicon)),
            (Zone.NOT_DICTATED, [part for part in dispatch.parts if not part.dictated]),
        ):
            for part in parts:
                self.elements += self._part(part, zone)

    def part_of(self, index: int) -> range:
        """The elements of the part that holds this one."""
        return self._parts[index]

    def content_after(self, index: int) -> int | None:
        """The next element of the same part that is no function word."""
        for at in range(index + 1, self.part_of(index).stop):
            if not self.elements[at].function:
                return at
        return None

    def of_part(self, part: str) -> list[Element]:
        """The words and values of a dictated part."""
        own = (each for each in self.elements if each.part.id == part and each.rule != "modulo")
        return [element for element in own if element.zone is Zone.DICTATED]

    def place(self, index: int) -> int:
        """Of an element within its part."""
        return index - self.part_of(index).start

    def doubt_at(self, index: int) -> Doubt | None:
        """The earlier doubt for which the element is being said again."""
        doubts = self._doubts_in(self.elements[index].part.id)
        return next((doubt for doubt in doubts if doubt.holds(self.place(index))), None)

    def is_in_passage(self, index: int) -> bool:
        """Whether the element is among those that were asked for by their first and last."""
        part, place = self.elements[index].part.id, self.place(index)
        return any(p.part == part and p.first <= place < p.end for p in self.scope.passages)

    def is_settled(self, index: int) -> bool:
        """Whether the turn repeats words in doubt, and this one has already been heard well."""
        element = self.elements[index]
        if not self.scope.passages or element.zone is not Zone.DICTATED:
            return False
        if self._doubts_in(element.part.id):
            return self.doubt_at(index) is None
        return not self.scope.holds(element.part)

    def demanded_between(self, first: int, end: int) -> int:
        """How many of the elements from `first` up to `end` the turn must have."""
        return self._demanded[end] - self._demanded[first]

    def is_in_a_list(self, index: int) -> bool:
        """Whether the value is one of several, with no content word between them."""
        element = self.elements[index]
        for step in (-1, 1):
            at = index + step
            while at in self.part_of(index) and self.elements[at].function:
                at += step
            if at in self.part_of(index) and self.elements[at].type is element.type:
                return True
        return element.piece.kind is not None and element.piece.kind.many and ", " in element.value

    def is_significant(self, token: Token) -> bool:
        """Whether the word changes an order wherever it is added."""
        lexicon = self.lexicon
        return token.numeric or lexicon.is_term(token.text) or token.text in lexicon.letter_of_word

    def kind_of(self, field: str) -> str:
        """The name of the field's type, or else free text or wording."""
        elements = self.by_field.get(field, ())
        value = self.dispatch.values.get(field)
        for element in elements:
            if element.type and not element.free and element.value == value:
                return element.rule
        return FREE_TEXT if any(element.free for element in elements) else WORDING

    def sayings(self, element: Element) -> list[str]:
        """The ways of saying an element rightly, in words."""
        if element.type is not None:
            if not element.value:
                return [""]
            usual = element.type.sayings(element.value, self.dispatch.rules)
            return [element.piece.spoken, *usual] if element.piece.spoken else usual
        if self.verbatim:
            return [element.written]
        if short := self.lexicon.abbreviation_of.get(element.word):
            return [short.said, *short.variants]
        # A euphonic d is written, and often not said.
        if without_euphonic_d(element.written.lower()) != element.written.lower():
            return [element.written, element.written[0]]
        return [expand(element.written, self.lexicon)]

    def tokens_of(self, text: str) -> Sequence[Token]:
        """The tokens of some of the dispatch's text."""
        return _tokens(text, self.lexicon, self.verbatim)

    @cached_property
    def by_field(self) -> dict[str, list[Element]]:
        """The elements of each field of the form."""
        fields: dict[str, list[Element]] = {}
        for element in self.elements:
            if element.zone is not Zone.CONFIRMATION:
                fields.setdefault(element.field, []).append(element)
                # A line with no wording of its own still answers for what is added to it.
                fields.setdefault(element.part.field, [])
        return fields

    @cached_property
    def signature(self) -> str:
        """The surname with which the dictation is signed."""
        elements = self.by_field.get("trasmittente.cognome")
        return elements[0].value if elements else self.dispatch.transmitter.surname

    @cached_property
    def words(self) -> frozenset[str]:
        """All the form's wording, dictated or not."""
        return frozenset(element.word for element in self.elements if element.word)

    @cached_property
    def _parts(self) -> list[range]:
        parts: list[range] = []
        for _, elements in groupby(self.elements, key=lambda element: id(element.part)):
            size = len(list(elements))
            parts += [range(len(parts), len(parts) + size)] * size
        return parts

    @cached_property
    def _demanded(self) -> list[int]:
        return list(accumulate((element.demanded for element in self.elements), initial=0))

    def _form_name(self) -> Iterator[Element]:
        """It is no field: the first part that the turn holds answers for it."""
        dispatch = self.dispatch
        if not any(part.area == HEADER for part in dispatch.dictated):
            return
        first = next(filter(self.scope.holds, dispatch.dictated), dispatch.dictated[0])
        piece = Piece(dispatch.form_id, first.field, value=dispatch.form_id, optional=True)
        part = replace(first, area=HEADER, pieces=(piece,), label="")
        yield Element(part, piece, Zone.DICTATED, type=form_name(self.lexicon, dispatch.form_id))

    def _part(self, part: Part, zone: Zone) -> list[Element]:
        elements: list[Element] = []
        if part.label:
            for piece in (
                Piece(part.label, part.field, optional=True),
                Piece("", part.field, Kind("numero"), str(part.number), optional=True),
            ):
                elements += (replace(e, label=True) for e in self._piece(piece, part, zone))
        for piece in part.pieces:
            if piece.present:
                elements += self._piece(piece, part, zone)
        elements = _with_optional_hours(_tracks_before_their_ranks(elements))
        if doubts := self._doubts_in(part.id):
            for place, element in enumerate(elements):
                is_in_doubt = any(doubt.holds(place) for doubt in doubts)
                elements[place] = replace(element, demanded=element.required and is_in_doubt)
        return elements

    def _doubts_in(self, part: str) -> list[Doubt]:
        own = (passage for passage in self.scope.passages if passage.part == part)
        return [doubt for passage in own for doubt in passage.doubts]

    def _piece(self, piece: Piece, part: Part, zone: Zone) -> Iterator[Element]:
        asked = zone is Zone.DICTATED and self.scope.asks(part, piece.field)
        if piece.kind is None:
            return self._words(piece, part, zone, asked=asked)
        is_in_text = piece.blank and self.dispatch.values.get(piece.field) != piece.value
        value = Element(
            part, piece, zone, type=field_type(piece.kind, self.lexicon),
            required=not piece.optional, demanded=asked and not piece.optional, free=is_in_text,
        )  # fmt: skip
        return iter([value])

    def _words(self, piece: Piece, part: Part, zone: Zone, *, asked: bool) -> Iterator[Element]:
        may_be_cut_short = piece.free and not self.verbatim
        text = piece.spoken or piece.text
        for token in self.tokens_of(text):
            required = not piece.optional and self._carries_meaning(token, free=piece.free)
            yield Element(
                part, piece, zone, self.lexicon.family(token.text), token.raw, required=required,
                demanded=required and asked, free=piece.free,
                function=self.lexicon.is_function_word(token.text),
                truncated=may_be_cut_short and _is_truncated(token, piece.text),
                opens_sentence=_opens_sentence(token, text),
            )  # fmt: skip

    def _carries_meaning(self, token: Token, *, free: bool) -> bool:
        """An instructor's own sentence may turn on a preposition, as "dal" and "al binario" do."""
        lexicon, word = self.lexicon, token.text
        if token.is_mark or word in lexicon.articles or without_euphonic_d(word) in ("e", "numero"):
            return False
        if self.verbatim:
            return word != "barra"
        if word == "kmh" or lexicon.family(word) == "di":
            return False
        return free or not lexicon.is_function_word(word)


@lru_cache(maxsize=4096)
def _tokens(text: str, lexicon: Lexicon, verbatim: bool) -> Sequence[Token]:
    if verbatim:
        return track_before_its_rank(tokenise(expand(text, lexicon), lexicon, acronyms=False))
    return track_before_its_rank(tokenise(text, lexicon))


def _opens_sentence(token: Token, text: str) -> bool:
    return token.raw.istitle() and text[: token.first].endswith((". ", "! ", "? "))


def _is_truncated(token: Token, text: str) -> bool:
    """A point follows the word, and it is no word or no sentence ends there."""
    after = text[token.end : token.end + 3]
    if (
        not after.startswith(".")
        or after.startswith("..")
        or len(token.text) < MIN_TRUNCATED_LETTERS
    ):
        return False
    is_plain = squeezed(token.raw) == token.text and token.text.isalpha()
    goes_on = after[1:].strip().islower()
    ends_in_consonant = token.text[-1] not in "aeiou"
    return is_plain and ends_in_consonant and (goes_on or token.text not in frequencies())


def _with_optional_hours(elements: list[Element]) -> list[Element]:
    """ "Alle ore nove" is "alle nove"."""
    for at, (word, value) in enumerate(pairwise(list(elements))):
        if word.word == "ora" and value.rule == "ora":
            elements[at] = replace(word, required=False, demanded=False)
    return elements


def _tracks_before_their_ranks(elements: list[Element]) -> list[Element]:
    """As the turn has them, where the rank is a value of its own."""
    for at, (rank, noun) in enumerate(pairwise(list(elements))):
        follows_noun = at > 0 and elements[at - 1].word == "binario"
        is_rank = rank.rule == "binario" and rank.piece.spoken
        if is_rank and noun.word == "binario" and not follows_noun:
            elements[at : at + 2] = noun, rank
    return elements
