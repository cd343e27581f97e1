"""The cheapest way to lay a read-back over the script.

People skip, repeat, go back to correct themselves and take parts out of order, so the path may
jump. The costs only decide which words belong to which field: no total decides a verdict.
"""

from collections import defaultdict
from dataclasses import dataclass
from enum import Enum, auto

import numpy as np
from numpy.typing import NDArray
from rapidfuzz.distance import DamerauLevenshtein

from addestramento.judge.blanks import Blanks
from addestramento.judge.hearing import RETRACTS, Hearing
from addestramento.judge.script import Element, Script, Zone, same_word
from addestramento.paperwork.forms.types import Reading

SKIP_LIGHT, SKIP_NOT_ASKED, SKIP_WORD, SKIP_BLANK = 15, 5, 120, 200
STRAY_LIGHT, STRAY_WORD, STRAY_KEY = 25, 150, 250
STRAY_AFTER_ERRORE = 400
# Going away and coming back costs more than one stray "non", so none can hide in another part.
JUMP = 300
REPEAT, REPEAT_EACH = 160, 10
CORRECT, CORRECT_EACH, CORRECT_FAR = 20, 3, 150
ENTER = {Zone.DICTATED: 100, Zone.CONFIRMATION: 90, Zone.NOT_DICTATED: 250}
OUT_OF_SCOPE = 100
# The papers order date, number and time in several ways. Four of these cost less than reading two
# of the values as each other.
REORDER = 20
_REFERENCES = ("data", "numero", "ora")
# A blank reached this much more dearly than the best state cannot win.
BEAM = {Zone.DICTATED: 700, Zone.CONFIRMATION: 500, Zone.NOT_DICTATED: 350}
# One slip of the finger in a word this long leaves no doubt about it.
MIN_TYPO_LETTERS = 8

# A cost and the state it came from share one integer, so that a minimum carries its origin.
_SHIFT = 16
_MASK = (1 << _SHIFT) - 1
_NEVER = 1 << 30

_Row = NDArray[np.int64]


class Move(Enum):
    MATCH = auto()
    STRAY = auto()
    SKIP = auto()
    JUMP = auto()


@dataclass(frozen=True, slots=True)
class Step:
    move: Move
    element: int  # for a stray token or a jump, the element that comes next
    first: int  # tokens, from first up to end
    end: int
    reading: Reading | None = None
    right: bool = False  # a match that says what was dictated


def align(script: Script, hearing: Hearing) -> list[Step]:
    return _Search(script, hearing).run()


def _skip_cost(element: Element, following: Element | None) -> int:
    if element.is_end:
        return 0 if following and following.zone is not Zone.NOT_DICTATED else 100_000
    if element.caption:
        return 0
    if not element.required:
        return SKIP_LIGHT if element.zone is not Zone.DICTATED or element.type else SKIP_NOT_ASKED
    if element.zone is Zone.DICTATED and not element.demanded:
        return SKIP_LIGHT
    return SKIP_BLANK if element.type else SKIP_WORD


class _Search:
    """State i stands before element i. One row of costs for each token."""

    def __init__(self, script: Script, hearing: Hearing) -> None:
        self.script, self.hearing, self.blanks = script, hearing, Blanks(script, hearing)
        elements = self.elements = script.elements
        self.states = np.arange(len(elements))
        skips = map(_skip_cost, elements, [*elements[1:], None])
        self.skipped = np.cumsum([0, *skips][:-1]) << _SHIFT
        ends = np.array([element.is_end for element in elements])
        starts = np.roll(ends, 1)
        self.between = np.flatnonzero(ends | starts)
        aside = [e.zone is Zone.DICTATED and not script.in_scope(e.part) for e in elements]
        extra = np.array(aside) * OUT_OF_SCOPE
        foreign = np.array([element.zone is Zone.NOT_DICTATED for element in elements])
        self.entering = np.where(
            starts, np.array([ENTER[e.zone] for e in elements]) + extra, _NEVER
        )
        self.landing = np.where(foreign, self.entering, extra)
        self.distance = self.states + np.cumsum(foreign & starts) * 1000
        self.opening = np.where(starts & ~foreign & (extra == 0), 0, _NEVER)
        header = np.array([element.part.area == "intestazione" for element in elements])
        self.in_header = np.flatnonzero(header & (ends | starts))
        self.references = [
            index
            for index, element in enumerate(elements)
            if element.field in _REFERENCES and header[index] and not aside[index]
        ]
        dated = {elements[index].part.id for index in self.references}
        inside = np.array([element.part.id in dated for element in elements])
        past = np.roll(inside, 1) & ~inside & [e.zone is Zone.DICTATED for e in elements]
        self.past_references = np.where(past, REORDER + extra, _NEVER)
        self.beams = np.array([BEAM[e.zone] if e.type else -1 for e in elements])
        self._by_initial: dict[str, list[tuple[int, Element]]] = defaultdict(list)
        for index, element in enumerate(elements):
            self._by_initial[element.word[:1]].append((index, element))
        self._matches: dict[str, _Row] = {}

    def run(self) -> list[Step]:
        tokens = self.hearing.tokens
        first_state = self.opening.argmin()
        costs = np.where(self.states == first_state, 0, _NEVER)
        moves: list[tuple[_Row, _Row, _Row]] = []
        matched: list[NDArray[np.bool_]] = []
        filled: dict[int, dict[int, tuple[int, int, Reading]]] = defaultdict(dict)
        for at in range(len(tokens) + 1):
            for state, (cost, _, _) in list(filled[at].items()):
                if cost < costs[state]:
                    costs[state] = cost
                else:
                    del filled[at][state]
            costs, origins = self._wander(costs, at)
            moves.append(origins)
            if at < len(tokens):
                self._fill_blanks(costs, at, filled)
                after = costs + self._stray_cost(at)
                words = self._words_matching(at)
                better = words[costs[words] <= after[words + 1]]
                after[better + 1] = costs[better]
                matched.append(np.zeros(len(costs), dtype=np.bool_))
                matched[-1][better + 1] = True
                costs = after
        leaving = np.full(len(costs), JUMP)
        leaving[self.between] = 0
        return self._trace(int((costs + leaving).argmin()), moves, matched, filled)

    def _wander(self, costs: _Row, at: int) -> tuple[_Row, tuple[_Row, _Row, _Row]]:
        """Where one can get without a word: by skips, then a jump, then skips."""
        skipped = self._skip(costs)
        here = (skipped & ~_MASK) | self.states
        corrects = at in self.hearing.marks
        base, each, far = (
            (CORRECT, CORRECT_EACH, CORRECT_FAR) if corrects else (REPEAT, REPEAT_EACH, JUMP)
        )
        ramp = (self.distance * each) << _SHIFT
        back = np.minimum.accumulate((here + ramp)[::-1])[::-1] - ramp + (base << _SHIFT)
        anywhere = here.min() + ((self.landing + far) << _SHIFT)
        next_part = here[self.between].min() + (self.entering << _SHIFT)
        if self.references:
            reordered = here[self.in_header].min() + (self._reordering(at) << _SHIFT)
            next_part = np.minimum(next_part, reordered)
        jumped = np.minimum(np.minimum(here, back), np.minimum(anywhere, next_part))
        settled = self._skip(jumped >> _SHIFT)
        origins = (skipped & _MASK, jumped & _MASK, settled & _MASK)
        return settled >> _SHIFT, tuple(o.astype(np.uint16) for o in origins)  # type: ignore[return-value]

    def _reordering(self, at: int) -> _Row:
        """From within the header: to a date, number or time that is said rightly here, or on."""
        costs: _Row = self.past_references.copy()
        for index in self.references if at < len(self.hearing.tokens) else ():
            if any(cost == 0 for _, _, cost in self.blanks.fillings(index, at)):
                costs[index] = REORDER
        return costs

    def _skip(self, costs: _Row) -> _Row:
        packed = (costs << _SHIFT) + self.states - self.skipped
        settled: _Row = np.minimum.accumulate(packed) + self.skipped
        return settled

    def _stray_cost(self, at: int) -> int:
        token = self.hearing.tokens[at]
        if at in self.hearing.marks and self.script.key(token) in ("da", "a"):
            return STRAY_AFTER_ERRORE  # it says which end of a stretch is being corrected
        if self.script.lexicon.is_light(token.text) or at in self.hearing.courtesies:
            return STRAY_LIGHT
        cost = STRAY_KEY if self.script.is_key(token) else STRAY_WORD
        return cost + STRAY_AFTER_ERRORE * (self.hearing.marks.get(at) == RETRACTS)

    def _words_matching(self, at: int) -> _Row:
        token = self.hearing.tokens[at]
        word = self.script.key(token)
        if word not in self._matches:
            spoken = self.hearing.transcript.spoken
            slips = len(word) >= MIN_TYPO_LETTERS and not spoken
            slips = slips and word not in self.script.wording and not self.script.is_key(token)
            found = [
                index
                for index, element in self._by_initial[word[:1]]
                if same_word(element, word, spoken=spoken) or (slips and _mistyped(element, word))
            ]
            self._matches[word] = np.array(found, dtype=np.int64)
        return self._matches[word]

    def _fill_blanks(
        self, costs: _Row, at: int, filled: dict[int, dict[int, tuple[int, int, Reading]]]
    ) -> None:
        for index in np.flatnonzero(costs <= costs.min() + self.beams).tolist():
            reached = int(costs[index])
            for end, reading, cost in self.blanks.fillings(index, at):
                best = filled[end].get(index + 1)
                if best is None or reached + cost < best[0]:
                    filled[end][index + 1] = (reached + cost, at, reading)

    def _trace(
        self,
        state: int,
        moves: list[tuple[_Row, _Row, _Row]],
        matched: list[NDArray[np.bool_]],
        filled: dict[int, dict[int, tuple[int, int, Reading]]],
    ) -> list[Step]:
        steps: list[Step] = []
        at = len(matched)
        while True:
            before_skips, before_jump, after_jump = moves[at]
            landed = int(after_jump[state])
            left = int(before_jump[landed])
            arrived = int(before_skips[left])
            steps += (Step(Move.SKIP, index, at, at) for index in range(state - 1, landed - 1, -1))
            if left != landed:
                steps.append(Step(Move.JUMP, landed, at, at))
            steps += (Step(Move.SKIP, index, at, at) for index in range(left - 1, arrived - 1, -1))
            if at == 0:
                return steps[::-1]
            if blank := filled[at].get(arrived):
                _, first, reading = blank
                right = self.blanks.is_right(self.elements[arrived - 1], reading)
                steps.append(Step(Move.MATCH, arrived - 1, first, at, reading, right))
            elif matched[at - 1][arrived]:
                steps.append(Step(Move.MATCH, arrived - 1, at - 1, at, right=True))
            else:
                steps.append(Step(Move.STRAY, arrived, at - 1, at))
            state, at = steps[-1].element, steps[-1].first


def _mistyped(element: Element, word: str) -> bool:
    """Another ending is another word: "superato", "protetto"."""
    if element.free or element.word[-1] != word[-1]:
        return False
    return DamerauLevenshtein.distance(element.word, word, score_cutoff=1) <= 1
