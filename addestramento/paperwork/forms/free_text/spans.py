"""Finds the typed values and the shorthand inside a text."""

import re
from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache

from addestramento.errors import UserError
from addestramento.italian.groups import digits_of, groups
from addestramento.italian.lexicon import Lexicon
from addestramento.italian.numbers import MONTHS, ordinal
from addestramento.italian.shorthand import expansions
from addestramento.italian.tokens import Pause, Token, tokenise
from addestramento.paperwork.forms.free_text.capitals import kind_of_capitals
from addestramento.paperwork.forms.types import Kind, field_type
from addestramento.paperwork.forms.types.numeric import track_rank

_CAPITALS = r"(?<!\w)(?<![A-Z][.'])(?:[A-Z]\.?[0-9]+[A-Z0-9]*|[0-9]*[A-Z][A-Z0-9]*)(?![\w'°]|\.\w)"
_MONTH = "|".join(f"{name[:3]}(?:{name[3:]})?" for name in MONTHS)
_SUFFIX = r"(?:\ ?(?i:bis|ter)\b)?"
_VALUE = re.compile(
    rf"""(?P<data>\b[0-9]{{1,2}}(?:[/.-][0-9]{{1,2}}[/.-]|°?\ (?i:{_MONTH})\.?\ )20[0-9]{{2}}\b
          | \b[0-9]{{1,2}}/[0-9]{{2}}/[0-9]{{2}}\b)
      | (?P<km>\b[0-9]{{1,3}}\ ?\+\ ?[0-9]{{3}}\b)
      | (?P<ora>\b[0-9]{{1,2}}[:h][0-9]{{2}}\b)
      | (?P<ordinal>\b[0-9]{{1,2}}(?:[ªº°^]|a(?=\ [a-z]{{3,}}[ae]\b)))
      | (?P<dotted>[0-9]+(?:[./,][0-9]+)+{_SUFFIX})
      | (?P<capitals>{_CAPITALS})
      | (?P<figures>[0-9]+{_SUFFIX})""",
    re.VERBOSE,
)
_LONGEST_CODE = 50
_FIGURES = re.compile(f"[0-9]{{1,{_LONGEST_CODE}}}")
_BETWEEN_ITEMS = re.compile(r"(?i)\s*(?:[,;/-]|,?\s(?:e|ed|o)\s)\s*(?:(?:il|del|al|n ?[°.])\s*)?")
_IN_BRACKETS = re.compile(r"\s*\(([^()]{1,60})\)")
_MAX_NUMBER_WORDS = 12
# "Treno regionale veloce 2345". A shorter number after other words is more likely a count.
_MAX_TRAIN_QUALIFIERS, _MIN_TRAIN_DIGITS, _MAX_TRAIN_DIGITS = 2, 3, 6
_MAX_QUANTITY_DIGITS = 9
_MAX_QUALIFIERS = 3
_NUMBERED_KINDS = ("treno", "binario", "sigla", "dispaccio")


@dataclass(frozen=True, slots=True)
class Span:
    """Characters of a text that are a value of some type or, with no `kind`, shorthand."""

    start: int
    end: int
    kind: str = ""
    value: str = ""
    spoken: str = ""  # where the type or the characters alone would say it otherwise
    listed: bool = False  # numbers after it are of its type too


def find_spans(text: str, lexicon: Lexicon, *, free: bool, spell_all: bool) -> list[Span]:
    """In order, and with no overlap. `free` text is an instructor's, and not a form's."""
    return _Finder(text, lexicon, free, spell_all).spans()


@lru_cache(maxsize=16)
def _cues(lexicon: Lexicon) -> dict[str, frozenset[str]]:
    """The lexicon's cues by type, and its units under "", as tokens have them."""
    units = [
        f"{unit.said} {unit.one.replace(chr(39), ' ').split()[-1]}"
        for unit in lexicon.units.values()
    ]
    return {
        kind: frozenset(token.text for word in words for token in tokenise(word, lexicon))
        for kind, words in {**lexicon.value_cues, "": units}.items()
    }


class _Finder:
    def __init__(self, text: str, lexicon: Lexicon, free: bool, spell_all: bool) -> None:
        self._text, self._lexicon, self._free = text, lexicon, free
        self._spell_all = spell_all
        self._tokens = tokenise(text, lexicon)
        self._starts = [token.first for token in self._tokens]
        self._shorthand = {found.start: found for found in expansions(text, lexicon)}
        self._cues = _cues(lexicon)
        self._last: Span | None = None

    def spans(self) -> list[Span]:
        shorthand = [Span(e.start, e.end, spoken=e.words) for e in self._shorthand.values()]
        found = [*shorthand, *self._tracks(), *self._in_figures(), *self._in_words()]
        spans: list[Span] = []
        for span in sorted(found, key=lambda each: each.start):
            if spans and span.start < spans[-1].end:
                continue
            if spans and self._continues(spans[-1], span):
                spans[-1] = replace(
                    spans[-1], end=span.end, value=f"{spans[-1].value} {span.value}"
                )
            else:
                spans.append(self._before_its_unit(span))
        return spans

    def _continues(self, before: Span, span: Span) -> bool:
        """Spelled groups side by side are one: nothing in speech marks where they part."""
        between = self._text[before.end : span.start]
        too_long = len(before.value) + len(span.value) > _LONGEST_CODE
        if too_long or before.kind not in ("sigla", "lettera"):
            return False
        if self._spell_all:
            return before.kind == span.kind and not between.strip(" ,;-")
        is_group = span.kind in ("sigla", "numero", "lettera") and not self._has_unit(span.end)
        return between == " " and is_group

    def _before_its_unit(self, span: Span) -> Span:
        """ "1 m" is "un metro"."""
        unit = self._shorthand.get(span.end) or self._shorthand.get(span.end + 1)
        return replace(span, spoken=unit.one) if unit and span.value == "1" else span

    def _tracks(self) -> Iterator[Span]:
        """An ordinal or a Roman numeral beside "binario"."""
        for at, token in enumerate(() if self._spell_all else self._tokens):
            rank = (
                track_rank(token) if token.raw.upper() == token.raw or len(token.text) > 3 else None
            )
            if rank is None or token.first + len(token.raw) != token.end:
                continue
            if self._word(at + 1) == "binario" and self._tokens[at + 1].pause is Pause.NONE:
                yield Span(token.first, token.end, "binario", str(rank), ordinal(rank))
            elif self._word(at - 1) == "binario" and token.pause is Pause.NONE:
                spoken = "" if token.raw.isalpha() and token.raw.isupper() else ordinal(rank)
                yield Span(token.first, token.end, "binario", str(rank), spoken)

    def _in_figures(self) -> Iterator[Span]:
        for found in _VALUE.finditer(self._text):
            if found.lastgroup == "capitals":
                spans = self._capitals(found)
            elif found.lastgroup == "ordinal" and found.end() - 1 not in self._shorthand:
                continue
            else:
                spans = self._value(found) or self._bare_figures(found)
            yield from spans

    def _capitals(self, found: re.Match[str]) -> list[Span]:
        train = re.fullmatch("[0-9]+(?:BIS|TER)", found[0]) and not self._spell_all
        kind = kind_of_capitals(found, self._lexicon, free=self._free, spell_all=self._spell_all)
        if kind is None:
            return []
        kinds = [self._context(*found.span()), kind] if train else [kind]
        return self._parsed(found, kinds) or self._bare_figures(found)

    def _value(self, found: re.Match[str]) -> list[Span]:
        context = self._context(*found.span())
        match found.lastgroup:
            case "ordinal":
                return []
            case "figures":
                return self._figures(found, context)
            case "dotted" if context == "treno" and re.search("[/,]", found[0]):
                return []
            case "dotted":
                stroked = "dispaccio" if re.fullmatch("[0-9]{2}/[0-9]{2}", found[0]) else ""
                announced = "" if context == "sigla" else context
                # With no unit and no other cue, "23.55" is a time.
                is_time = re.fullmatch(r"[0-9]{1,2}\.[0-9]{2}", found[0]) and self._free
                if is_time and not (announced or self._has_unit(found.end())):
                    announced = "ora"
                return self._parsed(found, [announced, stroked, "numero", "articolo"])
        return self._parsed(found, [found.lastgroup or "", "articolo"])

    def _bare_figures(self, found: re.Match[str]) -> list[Span]:
        """What is no value as a whole is still said, a number at a time."""
        runs = _FIGURES.finditer(self._text, *found.span())
        return [span for run in runs for span in self._figures(run, self._context(*run.span()))]

    def _figures(self, found: re.Match[str], context: str) -> list[Span]:
        if self._spell_all:
            return self._parsed(found, ["sigla"])
        plain = "lettera" if re.match("0[0-9]", found[0]) else "numero"
        return self._parsed(
            found, ["" if context in ("km", "articolo") else context, plain, "sigla"]
        )

    def _parsed(self, found: re.Match[str], kinds: list[str]) -> list[Span]:
        """The match as the first of the types that takes it, if one does."""
        for kind in filter(None, kinds):
            try:
                value = field_type(Kind(kind), self._lexicon).parse(found[0].replace(". ", " "))
            except UserError:
                continue
            end = self._after_the_same_in_words(found.end(), value)
            self._last = Span(found.start(), end, kind, value, listed=self._opens_list(found, kind))
            return [self._last]
        return []

    def _after_the_same_in_words(self, end: int, value: str) -> int:
        """ "2345 (due tre quattro cinque)" is one number."""
        again = _IN_BRACKETS.match(self._text, end)
        tokens = tokenise(again[1], self._lexicon) if again else []
        if again and tokens and all(token.number is not None for token in tokens):
            return again.end() if digits_of(groups(tokens)) == value else end
        return end

    def _opens_list(self, found: re.Match[str], kind: str) -> bool:
        if self._follows_item(found.start()):
            return self._last is not None and self._last.listed
        words = (self._word(self._cue_place(found.start()) - back) for back in range(3))
        cue = next((word for word in words if word in self._cues.get(kind, ())), "")
        return cue in self._cues.get("elenco", ())

    def _follows_item(self, start: int) -> bool:
        return bool(self._last and _BETWEEN_ITEMS.fullmatch(self._text, self._last.end, start))

    def _context(self, start: int, end: int) -> str:
        """The type that the words round a number give it, if any."""
        if self._word(bisect_left(self._starts, end)) == "kmh":
            return "velocita"
        if self._has_unit(end):
            return ""
        may_be_train = end - start >= _MIN_TRAIN_DIGITS
        last = self._last if self._follows_item(start) else None
        if last and (last.listed or (last.kind == "treno" and may_be_train)):
            return last.kind
        at = self._cue_place(start)
        # "N°" ties the number to a noun further back: "segnale di blocco n° 14".
        is_numbered = self._word(at + 1) == "numero"
        for place in range(at, at - (_MAX_QUALIFIERS if is_numbered else 0) - 1, -1):
            kind = self._cued_kind(self._word(place))
            if kind and (place == at or kind in _NUMBERED_KINDS):
                return kind
            if not self._word(place).isalpha() or self._tokens[place].pause is not Pause.NONE:
                break
        return "treno" if may_be_train and self._qualifies_train(at) else ""

    def _cued_kind(self, word: str) -> str:
        kinds = (kind for kind in self._lexicon.value_cues if kind != "elenco")
        return next((kind for kind in kinds if word in self._cues[kind]), "")

    def _has_unit(self, end: int) -> bool:
        """A unit with figures after it is the next value's caption: "PL 3 km 12"."""
        at = bisect_left(self._starts, end)
        if self._word(at) not in self._cues[""] or self._tokens[at].pause is not Pause.NONE:
            return False
        return not self._word(at + 1).isdecimal()

    def _cue_place(self, start: int) -> int:
        at = bisect_left(self._starts, start) - 1
        return at - 1 if self._word(at) in ("numero", "n", "nr") else at

    def _qualifies_train(self, at: int) -> bool:
        for place in range(at, at - _MAX_TRAIN_QUALIFIERS, -1):
            word = self._word(place)
            if not word.isalpha() or self._lexicon.is_function_word(word):
                return False
            if self._word(place - 1) in self._cues.get("treno", ()):
                return True
        return False

    def _word(self, at: int) -> str:
        return self._tokens[at].text if 0 <= at < len(self._tokens) else ""

    def _in_words(self) -> Iterator[Span]:
        self._last = None
        run: list[Token] = []
        for token in self._tokens:
            is_number = token.number is not None and self._text[token.first].isalpha()
            goes_on = token.joined or (token.pause is Pause.NONE and len(run) < _MAX_NUMBER_WORDS)
            if run and not (is_number and goes_on):
                yield self._number_words(run)
                run = []
            if is_number:
                run.append(token)
        if run:
            yield self._number_words(run)

    def _number_words(self, run: list[Token]) -> Span:
        """Words such as "due tre", with the same number in figures after them if it is there."""
        said = groups(run)
        start, end, digits = run[0].first, run[-1].end, digits_of(said)
        spoken = self._text[start:end] if len(said) > 1 or run[0].raw.istitle() else ""
        again = _IN_BRACKETS.match(self._text, end)
        if again and again[1].strip() == digits:
            end = again.end()
        may_be_train = len(digits) <= _MAX_TRAIN_DIGITS and not self._spell_all
        if may_be_train and self._context(start, end) == "treno":
            self._last = Span(start, end, "treno", digits)
            return self._last
        is_quantity = digits == str(int(digits)) and len(digits) <= _MAX_QUANTITY_DIGITS
        return Span(start, end, "numero" if is_quantity else "lettera", digits, spoken)
