"""What stands of a read-back once its self-corrections are applied and its gaps are marked."""

from collections.abc import Container, Iterator
from dataclasses import dataclass

from addestramento.judge.alignment import Move, Step
from addestramento.judge.blanks import is_name
from addestramento.judge.hearing import RETRACTS, Hearing
from addestramento.judge.script import OWN_NUMBER, OWN_PROFILE, UNASKED_TIME, Script, Zone


@dataclass(frozen=True, slots=True)
class Standing:
    steps: list[Step]  # in the order they were said; a skip is a word that is missing
    retracted: list[Step]  # followed by "errore", and then not replaced
    corrected: frozenset[int]  # elements that a self-correction gave again


def standing(path: list[Step], script: Script, hearing: Hearing) -> Standing:
    kept: list[Step] = []
    retracted: list[Step] = []
    corrected: set[int] = set()
    path = _without_false_confirmations(path, script, hearing.marks)
    for run in _runs(_without_loose_captions(path, script, hearing.marks), hearing):
        matches = [step for step in run if step.move is Move.MATCH]
        dropped = _dropped_negations(run, kept, script)
        mark = hearing.marks.get(run[0].first) if _opens_at_mark(run, kept) else None
        if mark:
            before = len(kept)
            earlier = {step.element for step in kept if step.move is Move.MATCH}
            said_again = earlier & {step.element for step in matches}
            # "Scusi" and "cioè" take nothing back unless something is given in its place.
            if (
                mark == RETRACTS
                or said_again
                or _fills_gap(kept, matches)
                or not hearing.transcript.spoken
            ):
                kept = _without_corrected(kept, matches, script)
            corrected |= {step.element for step in matches} if said_again else set()
            if mark == RETRACTS and len(kept) == before and kept and not _fills_gap(kept, matches):
                retracted.append(next(s for s in reversed(kept) if s.move is not Move.SKIP))
        kept += sorted(
            [step for step in run if step.move in (Move.MATCH, Move.STRAY)] + dropped,
            key=lambda step: (step.first, step.end),
        )
    if hearing.marks.get(len(hearing.tokens)) == RETRACTS and kept:
        retracted.append(kept[-1])
    return Standing(_with_gaps(kept, script), retracted, frozenset(corrected))


def _runs(path: list[Step], hearing: Hearing) -> Iterator[list[Step]]:
    """The path cut at each jump and at each announced correction. No run begins with a skip."""
    run: list[Step] = []
    for step in path:
        said = step.move in (Move.MATCH, Move.STRAY)
        if run and (step.move is Move.JUMP or (said and step.first in hearing.marks)):
            yield run
            run = []
        if said or (run and step.move is Move.SKIP):
            run.append(step)
    if run:
        yield run


def _opens_at_mark(run: list[Step], kept: list[Step]) -> bool:
    return bool(kept) and run[0].first >= kept[-1].end


def _fills_gap(kept: list[Step], matches: list[Step]) -> bool:
    """The correction supplies something that had been passed over."""
    reached = max((step.element for step in kept if step.move is Move.MATCH), default=-1)
    return bool(matches) and matches[0].element < reached


def _dropped_negations(run: list[Step], kept: list[Step], script: Script) -> list[Step]:
    """Saying a phrase without its "non" is an error even if another reading of it had one."""
    elements, dropped, last = script.elements, [], None
    for step in run:
        if step.move is not Move.MATCH or not elements[step.element].required:
            continue
        before = step.element - 1
        while before >= 0 and not (elements[before].required or elements[before].is_end):
            before -= 1
        negated = before >= 0 and elements[before].word in script.lexicon.negations
        # After a pause or a correction further on, one may pick up right after the "non".
        resumed = last is None and not any(s.element == step.element and s.right for s in kept)
        resumed = resumed and any(s.element == before and s.right for s in kept)
        if negated and last != before and not resumed and elements[before].zone is Zone.DICTATED:
            dropped.append(Step(Move.SKIP, before, step.first, step.first))
        last = step.element
    return dropped


def _without_corrected(kept: list[Step], matches: list[Step], script: Script) -> list[Step]:
    """The earlier steps, less those that the correction says again or takes back."""
    kept, elements = list(kept), script.elements
    taken_back = kept[-1].move is Move.STRAY or elements[kept[-1].element].zone is Zone.NOT_DICTATED
    if taken_back:
        part = elements[kept[-1].element].part
        foreign = not part.dictated
        while kept and (
            elements[kept[-1].element].part is part if foreign else kept[-1].move is Move.STRAY
        ):
            kept.pop()
    said = {step.element for step in matches}
    if not said:
        return kept
    heard_before = {step.element for step in kept if step.move is Move.MATCH}
    # A wrong word may have been put just after the one it stood for.
    gaps = range(min(said), max(said) + 1 + (max(said) not in heard_before))
    return [
        step
        for step in kept
        if (step.element not in gaps if step.move is Move.STRAY else step.element not in said)
    ]


def _with_gaps(kept: list[Step], script: Script) -> list[Step]:
    """A skip for each dictated element that was never said, after the last one said before it."""
    present = {step.element for step in kept if step.move is not Move.STRAY}
    last = {step.element: at for at, step in enumerate(kept) if step.move is not Move.STRAY}
    following: dict[int, list[Step]] = {}
    after = -1
    for index, element in enumerate(script.elements):
        if element.zone is not Zone.DICTATED:
            break
        if index in present:
            after = last[index]
        elif not (element.is_end or element.caption) and script.in_scope(element.part):
            place = kept[after].end if after >= 0 else 0
            following.setdefault(after, []).append(Step(Move.SKIP, index, place, place))
    steps = following.get(-1, [])
    for at, step in enumerate(kept):
        steps += [step, *following.get(at, [])]
    return steps


def _without_loose_captions(path: list[Step], script: Script, marks: Container[int]) -> list[Step]:
    """A caption stands only in its place: said on another row, a note's letter adds that note."""
    steps, elements = list(path), script.elements
    reached = -1  # the last element said that is no caption
    for at, step in enumerate(path):
        if step.move is Move.MATCH and not elements[step.element].caption:
            reached = step.element
        elif step.move is Move.MATCH:
            reached = -1 if step.first in marks else reached
            same_row = elements[reached].part is elements[step.element].part
            if reached >= 0 and not same_row:
                steps[at] = Step(Move.STRAY, reached + 1, step.first, step.end)
    return steps


def _without_false_confirmations(
    path: list[Step], script: Script, marks: Container[int]
) -> list[Step]:
    """Any stray word could pass for a surname. It is one only where a confirmation belongs."""
    elements = script.elements
    said = [step for step in path if step.move is Move.MATCH]
    false: dict[Step, int] = {}
    body = [step for step in said if elements[step.element].part.area in ("intestazione", "corpo")]
    gap, closed, cued, after_number = 0, script.scope.parts == frozenset(), False, False
    confirming = False
    first_said = {s.element: s.end for s in reversed(body) if elements[s.element].demanded}
    for step in said:
        element = elements[step.element]
        if element.field == UNASKED_TIME:
            if step.first < max(first_said.values(), default=0):
                false[step] = gap  # inside the read-back it would be a second time
            continue
        if confirming and is_name(element.type) and not step.right and step.first not in marks:
            false[step] = gap  # the receiver's own name, heard in several pieces
            continue
        if element.zone is not Zone.CONFIRMATION:
            gap, closed, cued = step.element + 1, element.part.area == "chiusura", False
            if element.required:
                confirming = False
                after_number = element.type is not None and element.type.rule == "dispaccio"
            continue
        cued = cued or element.word == "mio" or element.field == OWN_PROFILE
        if element.field == OWN_NUMBER and step.reading and step.right and not step.reading.loose:
            cued = cued or (bool(body) and step.first >= body[-1].end and not after_number)
        if element.type and not (cued or closed):
            false[step] = gap
        confirming = cued or closed
    steps: list[Step] = []
    for step in path:
        if step in false:
            steps += (Step(Move.STRAY, false[step], t, t + 1) for t in range(step.first, step.end))
        else:
            steps.append(step)
    return steps
