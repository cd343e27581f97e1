"""Several values of one type in one blank."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from random import Random

from addestramento.italian.tokens import Pause, Token, written
from addestramento.paperwork.forms.rules import RuleSet
from addestramento.paperwork.forms.types.base import FieldType, Found, Reading
from addestramento.paperwork.forms.types.names import Choice

MAX_ITEMS = 30
SEPARATOR = ", "
_PARTED_BY_E = ("treno", "sigla", "binario", "velocita")


class ListOf(FieldType):
    """The order of the items does not matter."""

    max_tokens = 40

    def __init__(self, item: FieldType) -> None:
        super().__init__(item.lexicon)
        self.item = item
        self.rule, self.example, self.wanted = item.rule, item.example, item.wanted
        self.inner_words = item.inner_words | self.lexicon.list_links
        self.is_name, self.is_spelled = item.is_name, item.is_spelled

    def parse(self, text: str) -> str:
        named = self.is_name or isinstance(self.item, Choice)
        pieces = re.split(r"\s*;\s*|,\s+" if named else r"\s*;\s*|,(?![0-9]{3}\b)\s*|\s+e\s+", text)
        if len(pieces) > MAX_ITEMS:
            raise self.refuse(text, f"i valori sono al più {MAX_ITEMS}")
        return SEPARATOR.join(self.item.parse(piece) for piece in pieces)

    def write(self, value: str) -> str:
        return SEPARATOR.join(map(self.item.write, value.split(SEPARATOR)))

    def key(self, value: str) -> object:
        return sorted(str(self.item.key(item)) for item in value.split(SEPARATOR))

    def say(self, value: str, rules: RuleSet) -> str:
        # Digits run together unless a word stands between one number and the next.
        spelled = self.rule in ("treno", "sigla", "dispaccio") or self.rule in rules.digit_by_digit
        between = ", e " if spelled or self.is_name else SEPARATOR
        return between.join(self.item.say(item, rules) for item in value.split(SEPARATOR))

    def opens(self, token: Token) -> bool:
        return self.item.opens(token)

    def read(self, tokens: Sequence[Token]) -> Reading | None:
        return dict(self.readings(tokens, 0, len(tokens))).get(len(tokens))

    def readings(self, tokens: Sequence[Token], start: int, stop: int) -> Iterator[Found]:
        # For each place reached, the reading with the fewest items.
        reached: dict[int, list[Reading]] = {start: []}
        for at in range(start, stop):
            if at > max(reached):
                break
            items = reached.get(at)
            if items is None or len(items) == MAX_ITEMS:
                continue
            first = at
            while items and first < stop - 1 and tokens[first].text in self.lexicon.list_links:
                first += 1
            for end, item in self._items(tokens, first, stop):
                if not items:
                    yield end, item
                if self._can_chain(item) and (end not in reached or len(reached[end]) > len(items)):
                    reached[end] = [*items, item]
        for end, items in reached.items():
            if len(items) > 1:
                yield end, self._joined(items)

    def readings_of(
        self, value: str, tokens: Sequence[Token], start: int, stop: int
    ) -> Iterator[Found]:
        """These very numbers in order, digit by digit, with no word to show where one ends."""
        items = value.split(SEPARATOR)
        if len(items) == 1 or not "".join(items).isdecimal():
            return
        at, starts = start, []
        for item in items:
            while start < at < stop and tokens[at].text in self.lexicon.list_links:
                at += 1
            run = tokens[at : min(at + len(item), stop)]
            if [token.digit for token in run] != list(item):
                return
            starts.append(at)
            at += len(item)
        if _is_grouped_at(tokens[start:at], [each - start for each in starts[1:]]):
            yield at, Reading(value)

    def _items(self, tokens: Sequence[Token], start: int, stop: int) -> Iterator[Found]:
        for end, item in self.item.readings(tokens, start, stop):
            run = tokens[start:end]
            if self.rule in ("treno", "sigla") and not self._one_code(run):
                continue
            if self.rule in _PARTED_BY_E and any(token.text == "e" for token in run):
                return
            yield end, item

    @staticmethod
    def _one_code(run: Sequence[Token]) -> bool:
        """Two groups of figures side by side are two items."""
        figures = [token.text for token in run if token.figures]
        return len(figures) <= 1 or all(len(text) == 1 for text in figures)

    def _can_chain(self, item: Reading) -> bool:
        return not item.loose and not item.malformed

    def _joined(self, items: list[Reading]) -> Reading:
        value = SEPARATOR.join(item.value for item in items)
        return Reading(value, any(i.whole for i in items), any(i.unspelled for i in items))

    def sayings(self, value: str, rules: RuleSet) -> list[str]:
        items = [self.item.sayings(item, rules) for item in value.split(SEPARATOR)]
        rows = [
            [ways[min(n, len(ways) - 1)] for ways in items] for n in range(max(map(len, items)))
        ]
        return [way for row in rows for way in (" ".join(row), " e ".join(row))]

    def near(self, value: str, rng: Random) -> str:
        items = value.split(SEPARATOR)
        at = rng.randrange(len(items))
        changed = (self.item.near(items[at], rng) for _ in range(MAX_ITEMS))
        items[at] = next((item for item in changed if item not in items and item != "0"), "")
        return SEPARATOR.join(filter(None, items)) or value


def _is_grouped_at(tokens: Sequence[Token], starts: Sequence[int]) -> bool:
    """Digits that are grouped at all must be parted where each item starts."""
    if all(token.pause is Pause.NONE for token in tokens[1:]):
        return True
    return all(tokens[at].pause is not Pause.NONE or not tokens[at - 1].numeric for at in starts)


class ListOfNumbers(ListOf):
    """The ticked boxes, said whole under any rules: "uno due" could be 12, or 1 and 2."""

    def say(self, value: str, rules: RuleSet) -> str:
        return SEPARATOR.join(self.item.say(n, RuleSet("")) for n in value.split(SEPARATOR))

    def _items(self, tokens: Sequence[Token], start: int, stop: int) -> Iterator[Found]:
        for end, item in self.item.readings(tokens, start, stop):
            if sum(not token.joined for token in tokens[start:end]) > 1:
                return
            yield end, replace(item, whole=False)

    def readings_of(
        self, value: str, tokens: Sequence[Token], start: int, stop: int
    ) -> Iterator[Found]:
        return iter(())

    def _joined(self, items: list[Reading]) -> Reading:
        values = [item.value for item in items]
        return Reading(SEPARATOR.join(_rising(values) or values))


def _rising(values: list[str], after: int = 0) -> list[str] | None:
    """The values as a rising list, joining two digits where one alone would not rise."""
    if not values:
        return []
    pair = len(values) > 1 and len(values[0] + values[1]) == 2 and values[0] in ("1", "2")
    for size in (1, 2) if pair else (1,):
        first = "".join(values[:size])
        if int(first) > after and (rest := _rising(values[size:], int(first))) is not None:
            return [first, *rest]
    return None


class ListOfNames(ListOf):
    """Nothing in speech marks where an unknown name ends, so the names are compared as a whole."""

    max_tokens = 60

    def key(self, value: str) -> object:
        return self.item.key(re.sub(r"(?i)\b(?:e|ed)(?: di)?\b", " ", value))

    def readings(self, tokens: Sequence[Token], start: int, stop: int) -> Iterator[Found]:
        yield from self.item.readings(tokens, start, stop)
        for end in range(start + self.item.max_tokens + 1, min(stop, start + self.max_tokens) + 1):
            yield end, Reading(written(tokens[start:end]))
