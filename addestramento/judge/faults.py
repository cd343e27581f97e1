"""Where a read-back departs from the dispatch, and what kind of error each departure is."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

from addestramento.italian.lexicon import squeezed
from addestramento.judge.alignment import Move, Step
from addestramento.judge.blanks import is_name
from addestramento.judge.corrections import Standing
from addestramento.judge.hearing import Hearing
from addestramento.judge.script import PROFILE_WORDS, Element, Script, Zone
from addestramento.judge.verdict import ErrorKind

# Between two parts a word or two is chatter. More is something that was not dictated.
MAX_CHATTER_WORDS = 2
# When more than this is missing round a "non", the phrase is missing, not its negation.
MAX_WORDS_WITH_NEGATION = 2
_ORDER = re.compile(r"[a-z]{3,}[aei]te(?:vi|l[aeio])?")
_OPPOSED = {"da": ("a", "per", "in"), "a": ("da",), "e": ("o",), "o": ("e",)}
_OPPOSED_BEFORE_PLACE = _OPPOSED | {"a": ("da", "e", "o"), "da": ("a", "per", "in", "e", "o")}
_UNITS = frozenset({"metri", "km", "kmh", "minuti"})


@dataclass(frozen=True, slots=True)
class Fault:
    field: str
    part: str
    kind: ErrorKind
    expected: str
    heard: str


@dataclass(frozen=True, slots=True)
class Departure:
    """A stretch between two things said rightly, with what is wrong in it."""

    steps: tuple[Step, ...]
    core: tuple[Step, ...]  # the same, from its first to its last step that matters
    faults: tuple[Fault, ...]
    turned: bool = False  # it holds a preposition or a conjunction that changes the order


class FaultFinder:
    def __init__(self, script: Script, hearing: Hearing, standing: Standing) -> None:
        self._script, self._hearing, self._standing = script, hearing, standing
        self._elements, self._lexicon = script.elements, script.lexicon
        said = [step for step in standing.steps if self._is_anchor(step) or step.reading]
        dictated = [step for step in said if self._elements[step.element].zone is Zone.DICTATED]
        self._body = range(dictated[0].first, dictated[-1].end) if dictated else range(0)
        self._heard_parts = {self._elements[step.element].part.id for step in dictated}

    def departures(self) -> Iterator[Departure]:
        steps, at = self._standing.steps, 0
        for anchored, run in groupby(steps, key=self._is_anchor):
            stretch = tuple(run)
            before, at = steps[at - 1] if at else None, at + len(stretch)
            if not anchored:
                yield from self._departure(stretch, before, steps[at] if at < len(steps) else None)

    def _is_anchor(self, step: Step) -> bool:
        element = self._elements[step.element]
        if step.move is not Move.MATCH or element.zone is Zone.NOT_DICTATED:
            return False
        if element.zone is Zone.CONFIRMATION:
            return True
        return step.right and (element.required or not self._lexicon.is_light(element.word))

    def _departure(
        self, stretch: tuple[Step, ...], before: Step | None, after: Step | None
    ) -> Iterator[Departure]:
        strays = self._strays_that_matter(stretch, before, after)
        wrong = [s for s in stretch if s.move is Move.MATCH and not s.right and self._dictated(s)]
        foreign = [s for s in stretch if s.move is Move.MATCH and not self._dictated(s)]
        missing = [s for s in stretch if s.move is Move.SKIP and self._is_missed(s)]
        turned = self._turned_round(stretch, after)
        faults = [
            *map(self._wrong_value, wrong),
            *self._not_dictated(foreign),
            *self._wording(missing, strays, before, after, wrong),
            *([self._turned_fault(turned, after)] if turned and after else ()),
        ]
        if faults:
            matter = {*strays, *wrong, *foreign, *missing, *turned}
            places = [at for at, step in enumerate(stretch) if step in matter]
            yield Departure(
                stretch, stretch[places[0] : places[-1] + 1], tuple(faults), bool(turned)
            )

    def _dictated(self, step: Step) -> bool:
        return self._elements[step.element].zone is Zone.DICTATED

    def _is_missed(self, step: Step) -> bool:
        element = self._elements[step.element]
        if element.word in self._lexicon.negations and element.required and not element.demanded:
            return self._said_without(step)
        return element.demanded

    def _said_without(self, step: Step) -> bool:
        """Whether the word after a missing one was said."""
        later = (
            i for i in range(step.element + 1, len(self._elements)) if self._elements[i].required
        )
        following = next(later, None)
        return any(s.element == following and s.move is Move.MATCH for s in self._standing.steps)

    def _strays_that_matter(
        self, stretch: Sequence[Step], before: Step | None, after: Step | None
    ) -> list[Step]:
        near = [self._elements[s.element] for s in (before, after) if s]
        near += [self._elements[s.element] for s in stretch if s.move is not Move.STRAY]
        free = any(element.free for element in near if element.demanded or element.required)
        missing = any(s.move is Move.SKIP and self._elements[s.element].demanded for s in stretch)
        # The warm-up's words are all to be read; elsewhere a preposition counts in another's place.
        strict = free and (missing or not self._script.acronyms)
        # A caption such as "metri" may be left out, but not replaced: not even by "km/h".
        captions = (self._elements[s.element] for s in stretch if s.move is Move.SKIP)
        units = {e.word for e in captions if self._is_order(e)} & _UNITS
        other_units = _UNITS - units if units else frozenset()
        strays = [
            step
            for step in stretch
            if step.move is Move.STRAY
            and step.first not in self._hearing.courtesies
            and not self._is_stutter(step.first)
            and not self._is_article_as_figure(step, stretch)
            and (
                (word := self._hearing.tokens[step.first].text) in other_units
                or not self._script.is_light(word, free=strict)
            )
        ]
        if not strays:
            return []
        inside = before and after and near[0].part is near[1].part and self._is_order(near[0])
        after_name = before and is_name(near[0].type) and near[0].part.area != "chiusura"
        after_name = after_name and near[0].zone is Zone.DICTATED
        in_body = strays[0].first in self._body
        header = any(element.part.area != "corpo" for element in near)
        chatter = not in_body or header or len(strays) <= MAX_CHATTER_WORDS
        if free or missing or units or inside or after_name or not chatter:
            return strays
        return [step for step in strays if self._always_matters(step, in_body=in_body)]

    def _is_article_as_figure(self, step: Step, stretch: Sequence[Step]) -> bool:
        """ "1 modulo" for "un modulo", where the figure cannot be the tail of a number."""
        tokens, at = self._hearing.tokens, step.first
        if tokens[at].text != "1" or (at > 0 and tokens[at - 1].numeric):
            return False
        lost = (self._elements[s.element].word for s in stretch if s.move is Move.SKIP)
        return any(word in ("un", "una") for word in lost)

    def _is_stutter(self, at: int) -> bool:
        """The same word twice running. Digits and letters are not stuttered: they add up."""
        tokens = self._hearing.tokens
        if tokens[at].numeric or tokens[at].text in self._lexicon.letter_of_word:
            return False
        twins = (s for s in self._standing.steps if s.right and at in (s.first - 1, s.end))
        return any(
            tokens[s.first if at < s.first else s.end - 1].text == tokens[at].text for s in twins
        )

    @staticmethod
    def _is_order(element: Element) -> bool:
        return element.part.area == "corpo"

    def _always_matters(self, step: Step, *, in_body: bool) -> bool:
        token = self._hearing.tokens[step.first]
        own = squeezed(self._script.dispatch.transmitter.profile)
        if token.text in PROFILE_WORDS and (not in_body or token.text == own):
            return False
        if self._script.is_key(token) or token.text in self._script.struck_words:
            return True
        place = self._lexicon.known_names.get(token.text) in self._lexicon.places
        fresh = token.text not in self._script.dictated_words
        return fresh and ((place and in_body) or bool(_ORDER.fullmatch(token.text)))

    def _turned_round(self, stretch: Sequence[Step], after: Step | None) -> list[Step]:
        """A small word that changes the order: "per Forlì" for "da Forlì", "o" for "e"."""
        if after is None or not self._dictated(after):
            return []
        kind = self._elements[after.element].type
        opposed = _OPPOSED_BEFORE_PLACE if kind and kind.rule in ("localita", "km") else _OPPOSED
        if not (self._is_order(self._elements[after.element]) or kind):
            return []
        for lost in (step for step in stretch if step.move is Move.SKIP):
            element = self._elements[lost.element]
            if element.required or element.written.lower() == "e/o":
                continue
            for said in (step for step in stretch if step.move is Move.STRAY):
                word = self._script.key(self._hearing.tokens[said.first])
                if word in opposed.get(element.word, ()) and after.element - lost.element <= 3:
                    return [said, lost]
        return []

    def _turned_fault(self, turned: list[Step], after: Step) -> Fault:
        said, lost = self._said(turned[:1]), self._elements[turned[1].element]
        following = self._elements[after.element]
        if lost.word in ("da", "a") and after.reading and not following.free:
            expected, heard = f"{lost.written} {following.value}", f"{said} {after.reading.value}"
            return Fault(following.field, following.part.id, ErrorKind.INVERSION, expected, heard)
        return Fault(lost.field, lost.part.id, ErrorKind.SUBSTITUTION, lost.written, said)

    def _wrong_value(self, step: Step) -> Fault:
        element = self._elements[step.element]
        assert step.reading is not None
        heard, expected = (re.sub(r"[^0-9A-Z]", "", v) for v in (step.reading.value, element.value))
        swapped = heard != expected and sorted(heard) == sorted(expected)
        swapped = swapped and not is_name(element.type)
        kind = ErrorKind.INVERSION if swapped or self._exchanged(step) else ErrorKind.SUBSTITUTION
        return Fault(element.field, element.part.id, kind, element.value, step.reading.value)

    def _exchanged(self, step: Step) -> bool:
        """Whether this blank and another of the same part were given each other's value."""
        element = self._elements[step.element]
        for other in self._standing.steps:
            twin = self._elements[other.element]
            if other is step or not other.reading or twin.part is not element.part:
                continue
            if twin.type is element.type and element.type and step.reading:
                said = [element.type.key(s.value) for s in (step.reading, other.reading)]
                if said == [element.type.key(e.value) for e in (twin, element)]:
                    return True
        return False

    def _not_dictated(self, foreign: list[Step]) -> Iterator[Fault]:
        for part, steps in groupby(foreign, key=lambda step: self._elements[step.element].part):
            yield Fault(part.field, part.id, ErrorKind.ADDITION, "", self._said(list(steps)))

    def _wording(
        self,
        missing: list[Step],
        strays: list[Step],
        before: Step | None,
        after: Step | None,
        wrong: list[Step],
    ) -> Iterator[Fault]:
        negations = self._lexicon.negations
        added = [s for s in strays if self._hearing.tokens[s.first].text in negations]
        by_field: dict[tuple[str, str], list[Step]] = {}
        for step in missing:
            element = self._elements[step.element]
            by_field.setdefault((element.field, element.part.id), []).append(step)
        replaced = False
        for (_, part), steps in by_field.items():
            heard = part in self._heard_parts or len(self._script.dispatch.dictated) == 1
            lost_non = any(self._elements[step.element].word in negations for step in steps)
            if heard and len(steps) <= MAX_WORDS_WITH_NEGATION and lost_non != bool(added):
                kind = ErrorKind.NEGATION
            else:
                kind = ErrorKind.SUBSTITUTION if heard and strays else ErrorKind.OMISSION
            replaced |= heard
            yield self._fault(steps[0], kind, steps + (strays if heard else []))
        if strays and not replaced and (self._heard_parts or not missing):
            yield self._addition(strays, added, wrong[0] if wrong else before, after)

    def _addition(
        self, strays: list[Step], negations: list[Step], before: Step | None, after: Step | None
    ) -> Fault:
        beside = [self._elements[s.element] for s in (before, after) if s and self._dictated(s)]
        numeric = all(self._hearing.tokens[step.first].numeric for step in strays)
        for element in beside if not negations else ():
            named = is_name(element.type) and element is beside[0] and before is not None
            if (
                element.type
                and element.required
                and (named or (numeric and not is_name(element.type)))
            ):
                said = self._said(strays)
                heard = (
                    f"{element.value} {said}" if element is beside[0] else f"{said} {element.value}"
                )
                kind = ErrorKind.ADDITION if element.free else ErrorKind.SUBSTITUTION
                return Fault(element.field, element.part.id, kind, element.value, heard)
        # A "non" bears on what follows it; other additions go with what they follow.
        host = (beside[-1] if negations else beside[0]) if beside else self._last_dictated()
        field = host.field if host.free else host.part.field
        kind = ErrorKind.NEGATION if negations else ErrorKind.ADDITION
        return Fault(field, host.part.id, kind, "", self._said(strays))

    def _last_dictated(self) -> Element:
        dictated = [e for e in self._elements if e.zone is Zone.DICTATED]
        return ([e for e in dictated if self._script.in_scope(e.part)] or dictated)[-1]

    def _fault(self, step: Step, kind: ErrorKind, steps: Sequence[Step]) -> Fault:
        element = self._elements[step.element]
        lost = [self._elements[s.element] for s in steps if s.move is Move.SKIP]
        expected = " ".join(e.written or e.value for e in lost)
        return Fault(element.field, element.part.id, kind, expected, self._said(steps))

    def _said(self, steps: Sequence[Step]) -> str:
        return " ".join(filter(None, (self._hearing.text(s.first, s.end) for s in steps)))

    def disorders(self) -> Iterator[Fault]:
        """Parts whose words were all said, but in another order; values taken back for nothing."""
        order: dict[str, list[int]] = {}
        for step in self._standing.steps:
            element = self._elements[step.element]
            counts = step.move is Move.MATCH and element.required and self._dictated(step)
            if counts and step.element not in self._standing.corrected:
                order.setdefault(element.part.id, []).append(step.element)
        for said in order.values():
            firsts, lasts = list(dict.fromkeys(said)), list(dict.fromkeys(reversed(said)))[::-1]
            if firsts != sorted(firsts) and lasts != sorted(lasts):
                moved = self._elements[
                    next(a for a, b in zip(firsts, sorted(firsts), strict=True) if a != b)
                ]
                yield Fault(moved.field, moved.part.id, ErrorKind.INVERSION, "", "")
        for step in self._standing.retracted:
            element = self._elements[step.element]
            if element.zone is Zone.DICTATED:
                yield Fault(element.field, element.part.id, ErrorKind.ADDITION, "", "errore")
