"""A beam search for the cheapest path of the turn's tokens through the reference."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from addestramento.judge.alignment.steps import Candidate, Operation, Step
from addestramento.judge.alignment.transitions import NEVER, Transitions
from addestramento.judge.alignment.values import ValueReader
from addestramento.judge.alignment.words import WordMatcher
from addestramento.judge.normalisation import Cue, TokenisedTurn
from addestramento.judge.reference import Reference, Zone
from addestramento.judge.reference.captions import Captions

# Beam width: hypotheses costlier than the best by this much are pruned, and so are those past this
# number.
BEAM_WIDTH, BEAM_SIZE = 360, 6
# A hypothesis this close to the best has its own values read.
CLOSE_RIVAL = 50
# While the best hypothesis reads on, none jumps: each may only skip so many elements.
MAX_STRIDE = 4

ASIDE = 10
INSERT_FUNCTION_WORD, INSERT_WORD, INSERT_SIGNIFICANT_WORD = 12, 150, 250
# A caption where it belongs, and one that may belong where the path jumps next.
INSERT_CAPTION, INSERT_OTHER_CAPTION = 45, 125
# What follows "errore" is the correction, even if it is wrong again.
INSERT_AFTER_RETRACTION = 200
# More number words in a row than a date, a number and a time make together.
LONG_RUN = 30


@dataclass(frozen=True, slots=True)
class _Hypothesis:
    cost: int
    position: int  # the element that is expected next
    furthest: int  # the furthest position so far, to which a speaker returns
    cue: Cue | None = None  # since the last match
    previous: "_Hypothesis | None" = None
    arc: Step | Candidate | None = None
    first: int = 0  # the arc's first token


def cheapest_path(
    reference: Reference, turn: TokenisedTurn, captions: Captions, *, straight: bool
) -> list[Step]:
    """A step for every token. Function words are all insertions, and no step is a deletion."""
    return _Search(reference, turn, captions, Transitions(reference, straight=straight)).run()


class _Search:
    def __init__(
        self, reference: Reference, turn: TokenisedTurn, captions: Captions, moves: Transitions
    ) -> None:
        self._reference, self._turn, self._captions = reference, turn, captions
        self._transitions = moves
        self._words = WordMatcher(reference, turn)
        self._values = ValueReader(reference, turn, captions)
        self._expected = cache(captions.near)
        size = len(turn.tokens) + 1
        self._beams: list[dict[tuple[int, bool], _Hypothesis]] = [{} for _ in range(size)]
        # For each token, the least cost of a hypothesis that has reached or passed it.
        self._best = [NEVER * size] * size
        self._reads_on_until = 0

    def run(self) -> list[Step]:
        for position in self._starting_positions():
            self._add(0, _Hypothesis(0, position, position))
        for at in range(len(self._turn.tokens)):
            if beam := self._pruned(at):
                self._pass_over(beam, at)
                self._match(beam, at)
            self._beams[at] = {}
        best = min(self._beams[-1].values(), key=self._final_cost)
        return list(self._steps(best))[::-1]

    def _final_cost(self, hypothesis: _Hypothesis) -> int:
        return hypothesis.cost + self._transitions.stop(hypothesis.position, hypothesis.furthest)

    def _starting_positions(self) -> set[int]:
        """The beginning, and that of what the turn is asked for."""
        scope = self._reference.scope
        for at, element in enumerate(self._reference.elements):
            asked = scope.holds(element.part) and element.rule != "modulo"
            if element.zone is Zone.CONFIRMATION or (asked and element.zone is Zone.DICTATED):
                return {0, at}
        return {0}

    def _pruned(self, at: int) -> list[_Hypothesis]:
        beam = sorted(self._beams[at].values(), key=lambda hypothesis: hypothesis.cost)
        return [h for h in beam[:BEAM_SIZE] if h.cost <= self._best[at] + BEAM_WIDTH]

    def _pass_over(self, beam: list[_Hypothesis], at: int) -> None:
        """Take the tokens for an aside or an insertion."""
        for step, cost in self._unmatched(at):
            for old in beam:
                own, cue = self._passing(old, step, cost)
                new = _Hypothesis(old.cost + own, old.position, old.furthest, cue, old, step, at)
                self._add(step.end, new)

    def _passing(self, old: _Hypothesis, step: Step, cost: int) -> tuple[int, Cue | None]:
        """What the step costs after this hypothesis, and the cue that still holds after it."""
        if cost > INSERT_CAPTION and step.word in self._expected(old.position):
            cost = INSERT_CAPTION
        cue = max(filter(None, (old.cue, step.cue)), default=None)
        if cost < INSERT_WORD:
            return cost, cue
        if cue is Cue.RETRACTION:
            cost += INSERT_AFTER_RETRACTION
        return cost, None

    def _unmatched(self, at: int) -> Iterator[tuple[Step, int]]:
        for aside in self._turn.asides.get(at, ()):
            operation = Operation.CUE if aside.cue else Operation.ASIDE
            yield Step(operation, 0, at, aside.end, cue=aside.cue), ASIDE
        if end := self._long_run_end(at):
            yield (
                Step(Operation.INSERTION, 0, at, end, self._turn.texts[at]),
                INSERT_SIGNIFICANT_WORD,
            )
        for word, end in self._turn.words_at(at):
            yield Step(Operation.INSERTION, 0, at, end, word), self._insertion_cost(word, at)

    def _long_run_end(self, at: int) -> int | None:
        """A very long run of digits may be inserted as one, which ends the search inside it."""
        tokens, end = self._turn.tokens, at
        if at and tokens[at - 1].numeric:
            return None
        while end < len(tokens) and tokens[end].numeric:
            end += 1
        return end if end - at > LONG_RUN else None

    def _insertion_cost(self, word: str, at: int) -> int:
        token, lexicon = self._turn.tokens[at], self._reference.lexicon
        if token.joined:
            return 0
        if lexicon.is_function_word(word) or token.is_mark:
            return INSERT_FUNCTION_WORD
        if at in self._turn.courtesies:
            return INSERT_CAPTION
        if word in self._captions.anywhere:
            return INSERT_OTHER_CAPTION
        is_significant = self._reference.is_significant(token) or lexicon.is_term(word)
        return INSERT_SIGNIFICANT_WORD if is_significant else INSERT_WORD

    def _match(self, beam: list[_Hypothesis], at: int) -> None:
        """Take the tokens for elements of the reference."""
        words = list(self._words.candidates(at, beam[0].position))
        echoes = list(self._values.echoes(at))
        self._follow(beam[0], at, [*words, *echoes])
        may_jump = at >= self._reads_on_until
        known: dict[tuple[int, bool], tuple[int, _Hypothesis]] = {}

        def cheapest(target: int, right: bool) -> tuple[int, _Hypothesis]:
            if (target, right) not in known:
                known[target, right] = self._cheapest(beam, target, right=right, may_jump=may_jump)
            return known[target, right]

        def extra_cost(target: int) -> int:
            return cheapest(target, True)[0] - self._best[at]

        targets = self._values.near(self._positions(beam)) if may_jump else self._ahead(beam)
        values = self._values.candidates(at, targets, extra_cost)
        for candidate in (*words, *values, *echoes):
            cost, old = cheapest(candidate.elements.start, candidate.right)
            if cost > self._best[at] + BEAM_WIDTH:
                continue
            reached = candidate.elements.stop
            is_dictated = self._reference.elements[reached - 1].zone is Zone.DICTATED
            furthest = max(old.furthest, reached) if is_dictated else old.furthest
            new = _Hypothesis(cost + candidate.cost, reached, furthest, None, old, candidate, at)
            self._add(candidate.end, new)

    def _follow(self, best: _Hypothesis, at: int, candidates: list[Candidate]) -> None:
        """Note how far a speaker who is in mid-clause says just what comes next in the dispatch."""
        if best.cue is not None or best.position == 0 or self._turn.follows_pause(at):
            return
        expected = self._reference.content_after(best.position - 1)
        for candidate in candidates:
            if candidate.elements.start == expected:
                self._reads_on_until = max(self._reads_on_until, candidate.end)

    def _ahead(self, beam: list[_Hypothesis]) -> list[int]:
        """The elements that some hypothesis reaches with no jump."""
        size, ahead = len(self._reference.elements), set[int]()
        for old in beam:
            ahead.update(range(old.position, min(old.position + MAX_STRIDE + 1, size)))
        return sorted(ahead)

    def _positions(self, beam: list[_Hypothesis]) -> dict[Zone, int]:
        """Where to look for values. A prescription that was not ticked is known by its words."""
        positions = dict.fromkeys((Zone.DICTATED, Zone.CONFIRMATION), beam[0].position)
        for hypothesis in beam:
            if hypothesis.cost > beam[0].cost + CLOSE_RIVAL:
                break
            zone = self._reference.elements[max(hypothesis.position - 1, 0)].zone
            positions.setdefault(zone, hypothesis.position)
        return positions

    def _cheapest(
        self, beam: list[_Hypothesis], target: int, *, right: bool, may_jump: bool
    ) -> tuple[int, _Hypothesis]:
        """The hypothesis from which the element is cheapest to reach, and at what total."""
        best = NEVER * len(self._beams), beam[0]
        for old in beam:
            if old.cost >= best[0]:
                break
            if not may_jump and not 0 <= target - old.position <= MAX_STRIDE:
                continue
            cued = old.cue is not None
            move = self._transitions.cost(
                old.position, old.furthest, target, cued=cued, right=right
            )
            if old.cost + move < best[0]:
                best = old.cost + move, old
        return best

    def _add(self, end: int, new: _Hypothesis) -> None:
        key = new.position, new.cue is not None
        old = self._beams[end].get(key)
        if old is None or new.cost < old.cost:
            self._beams[end][key] = new
            for at in range(min(new.first + 1, end), end + 1):
                self._best[at] = min(self._best[at], new.cost)

    def _steps(self, hypothesis: _Hypothesis) -> Iterator[Step]:
        """From the last to the first."""
        while hypothesis.previous:
            if isinstance(hypothesis.arc, Step):
                yield hypothesis.arc
            elif hypothesis.arc:
                yield from reversed(list(_matches(hypothesis.arc, hypothesis.first)))
            hypothesis = hypothesis.previous


def _matches(candidate: Candidate, first: int) -> Iterator[Step]:
    """The first element of a paraphrase takes all its tokens."""
    operation = Operation.MATCH if candidate.right else Operation.SUBSTITUTION
    reading = candidate.reading
    for element in candidate.elements:
        yield Step(operation, element, first, candidate.end, reading=reading)
        first, reading = candidate.end, None
