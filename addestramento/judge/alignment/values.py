"""The ways to read the tokens from one place on as a value of the reference, and their costs."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping

from addestramento.italian.lexicon import stem
from addestramento.italian.phrase_table import PhraseTable
from addestramento.italian.tokens import Pause, split_words
from addestramento.judge.alignment.names import NameReader
from addestramento.judge.alignment.repairs import repaired_readings
from addestramento.judge.alignment.steps import Candidate
from addestramento.judge.alignment.words import nearest
from addestramento.judge.normalisation import TokenisedTurn, View
from addestramento.judge.reference import Element, Reference, Zone
from addestramento.judge.reference.captions import Captions, listed
from addestramento.judge.reference.receiver import OWN_NUMBER, OWN_PROFILE, OWN_TIME, UNASKED_TIME
from addestramento.paperwork.dispatch.phrases import words_of_piece
from addestramento.paperwork.forms.types import FieldType, Reading
from addestramento.paperwork.forms.types.base import Found

# A value is taken for a wrong one more readily than its words are for insertions.
OTHER_VALUE, MALFORMED = 60, 170
# A digit too many belongs to the value that it follows, not to the next prescription's number.
OTHER_LABEL = 20
# Digits with no "barra" are more likely the tail of the value before them.
BARE_OWN_NUMBER = 150
# The transmitter's profile more likely opens a misheard signature than the receiver's own line.
OTHERS_PROFILE = 150
# Where a turn has punctuation, it shows where its numbers begin and end.
AGAINST_PUNCTUATION = 70
# Values that cost more than this to reach are not read.
REACH, REACH_INSIDE_NUMBER = 310, 150
NEAREST_VALUES = 4
_ONE = ("un", "una")
# "Ricevuto dal macchinista Rossi alle ore".
_RECEPTION_WORDS = 8
# In whatever order the header is said, a value belongs to the caption just before it.
_CAPTIONS = {
    "data": ("data",),
    **dict.fromkeys(("ora", OWN_TIME), ("ora", "ora_di_trasmissione")),
    **dict.fromkeys(("numero", OWN_NUMBER), ("numero_del_dispaccio",)),
}


class ValueReader:
    """Asks each field type what the tokens may say, and holds that against the dictated values."""

    def __init__(self, reference: Reference, turn: TokenisedTurn, captions: Captions) -> None:
        self._reference, self._turn, self._lexicon = reference, turn, reference.lexicon
        self._names = NameReader(reference, turn, captions)
        self._by_type: dict[tuple[FieldType, Zone], list[int]] = defaultdict(list)
        dictations = []
        for index, element in enumerate(reference.elements):
            if element.type is None:
                continue
            self._by_type[element.type, element.zone].append(index)
            if element.zone is Zone.DICTATED and element.piece.kind:
                words = words_of_piece(element.piece, reference.dispatch.rules, self._lexicon)
                dictations.append(([t.text for t in split_words(words, self._lexicon)], index))
        self._dictations = PhraseTable(dictations)

    def near(self, positions: Mapping[Zone, int]) -> Iterator[int]:
        """The values of each type round each zone's position; none of a zone that has none."""
        for (_, zone), indices in self._by_type.items():
            if zone in positions:
                yield from nearest(indices, positions[zone], NEAREST_VALUES)

    def candidates(
        self, at: int, targets: Iterable[int], extra_cost: Callable[[int], int]
    ) -> Iterator[Candidate]:
        """Each way to read the tokens as one of the `targets` that is a value.

        `extra_cost` is that of reaching an element, over the best hypothesis.
        """
        if self._turn.tokens[at].joined:
            return
        reach = REACH_INSIDE_NUMBER if at and self._splits_number(at) else REACH
        opens: dict[FieldType, bool] = {}
        readings: dict[FieldType, list[Found]] = {}
        for index in targets:
            if (kind := self._reference.elements[index].type) is None:
                continue
            if kind not in opens:
                opens[kind] = self._opens(kind, at)
            if opens[kind] and extra_cost(index) <= reach and self._has_its_caption(index, at):
                if kind not in readings:
                    readings[kind] = list(self._readings(kind, at))
                yield from self._of_element(index, at, readings[kind])

    def _view(self, kind: FieldType) -> View:
        return self._turn.spelling if kind.is_spelled else self._turn.content

    def _opens(self, kind: FieldType, at: int) -> bool:
        if kind.is_name:
            return self._names.may_open(at)
        view = self._view(kind)
        start = view.index(at)
        if start is None:
            return False
        return kind.opens(view.tokens[start]) or self._turn.texts[at] in _ONE

    def _readings(self, kind: FieldType, at: int) -> Iterator[Found]:
        """With the ends counted in the turn's tokens."""
        if kind.is_name:
            yield from self._names.readings(kind, at)
            return
        view = self._view(kind)
        if (start := view.index(at)) is None:
            return
        for end, reading in kind.readings(view.tokens, start, view.stop(start)):
            # One word may have become several tokens: "doppio zero".
            if view.ends[end : end + 1] != [view.ends[end - 1]]:
                yield view.ends[end - 1], reading

    def _of_element(self, index: int, at: int, readings: list[Found]) -> Iterator[Candidate]:
        element, elements = self._reference.elements[index], range(index, index + 1)
        assert element.type is not None
        for end, reading in (*readings, *self._only_if_right(index, at)):
            right = _is_right(element, reading)
            if not right and self._splits_number(end):
                continue
            if element.is_name:
                cost = self._names.cost(element, reading, at, end, right=right)
            else:
                cost = self._value_cost(element, reading, right=right)
            if cost is not None:
                cost += 0 if right else OTHER_VALUE
                yield Candidate(
                    elements, end, cost + self._punctuation_cost(at, end), reading, right
                )

    def _value_cost(self, element: Element, reading: Reading, *, right: bool) -> int | None:
        """None when the reading cannot be of this element."""
        if right and element.field == OWN_PROFILE:
            return OTHERS_PROFILE if self._is_transmitters(reading.value) else 0
        if right:
            is_bare = element.field == OWN_NUMBER and reading.loose
            is_asked_alone = self._reference.scope.parts == frozenset()
            return BARE_OWN_NUMBER if is_bare and not is_asked_alone else 0
        if reading.malformed:
            return None if element.field == UNASKED_TIME else MALFORMED
        return OTHER_LABEL if element.label else 0

    def _is_transmitters(self, profile: str) -> bool:
        dispatch = self._reference.dispatch
        is_theirs = dispatch.transmitter.profile == profile != dispatch.receiver.profile
        return is_theirs and self._turn.transcript.spoken

    def _only_if_right(self, index: int, at: int) -> Iterator[Found]:
        """Readings that only the dictated value can delimit, or that a repair makes."""
        element = self._reference.elements[index]
        kind = element.type
        assert kind is not None
        view = self._view(kind)
        if (start := view.index(at)) is None or kind.is_name:
            return
        for end, reading in kind.readings_of(element.value, view.tokens, start, view.stop(start)):
            yield view.ends[end - 1], reading
        for end, reading in repaired_readings(kind, element.value, view, start):
            if _is_right(element, reading):
                yield view.ends[end - 1], reading
        if self._counts_one(index, at):
            yield at + 1, Reading("1")

    def _counts_one(self, index: int, at: int) -> bool:
        """ "Un modulo" says "1 modulo". Before any other word, "un" is only an article."""
        tokens, elements = self._turn.tokens, self._reference.elements
        if (elements[index].rule, elements[index].value) != ("numero", "1"):
            return False
        if tokens[at].text not in _ONE:
            return False
        if at + 1 == len(tokens) or index + 1 == len(elements):
            return False
        return self._is_counted(elements[index + 1], at + 1)

    def _is_counted(self, counted: Element, at: int) -> bool:
        if counted.type is not None:
            return counted.rule == "lettera" and counted.type.opens(self._turn.tokens[at])
        nouns = {stem(word) for word, _ in self._turn.words_at(at)}
        return not counted.function and stem(counted.word) in nouns

    def echoes(self, at: int) -> Iterator[Candidate]:
        """The very words that dictated a value are that value, whatever else they might be."""
        if self._turn.tokens[at].joined:
            return
        for index, end in self._dictations.starting_at(self._turn.texts, at):
            if self._has_its_caption(index, at):
                reading = Reading(self._reference.elements[index].value)
                yield Candidate(
                    range(index, index + 1), end, self._punctuation_cost(at, end), reading
                )

    def _splits_number(self, end: int) -> bool:
        """Whether a value that ends here parts digits that the turn's punctuation does not."""
        tokens = self._turn.tokens[end - 1 : end + 1]
        if not self._turn.punctuated or len(tokens) < 2 or tokens[1].pause is not Pause.NONE:
            return False
        return tokens[0].is_digit and tokens[1].is_digit

    def _punctuation_cost(self, first: int, end: int) -> int:
        is_against = self._splits_number(end) or self._turn.has_stop(first + 1, end - 1)
        return AGAINST_PUNCTUATION if is_against else 0

    def _has_its_caption(self, index: int, at: int) -> bool:
        field = self._reference.elements[index].field
        if field == UNASKED_TIME:
            return self._follows_reception(at)
        if field not in _CAPTIONS or at == 0:
            return True
        owners = set(self._captioned_fields(at - 1))
        return not owners or field in owners

    def _captioned_fields(self, at: int) -> Iterator[str]:
        """The fields of which the token is a caption."""
        words = dict(self._turn.words_at(at))
        for field, names in _CAPTIONS.items():
            for name in names:
                if not listed(self._lexicon, name).isdisjoint(words):
                    yield field

    def _follows_reception(self, at: int) -> bool:
        """A bare "ore" says nothing of which time follows: it is taken for the transmission's."""
        for token in reversed(self._turn.tokens[max(at - _RECEPTION_WORDS, 0) : at]):
            if token.text in listed(self._lexicon, "ora_di_ricezione"):
                return True
            if token.numeric or token.text in listed(self._lexicon, "ora_di_trasmissione"):
                return False
        return False


def _is_right(element: Element, reading: Reading) -> bool:
    assert element.type is not None
    if not element.value:
        return not reading.malformed
    return element.type.agrees(reading, element.value)
