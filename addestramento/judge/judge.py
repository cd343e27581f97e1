"""From the aligned read-back to a verdict for each field."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import pairwise

from addestramento.italian.lexicon import Lexicon
from addestramento.judge import messages
from addestramento.judge.alignment import Move, Step, align
from addestramento.judge.announcement import Misnaming, set_aside_announcement
from addestramento.judge.corrections import standing
from addestramento.judge.evidence import THRESHOLDS, Evidence, Thresholds
from addestramento.judge.faults import Fault, FaultFinder
from addestramento.judge.hearing import Hearing
from addestramento.judge.procedure import judge_confirmation
from addestramento.judge.script import Element, Scope, Script, Zone
from addestramento.judge.signature import put_surname_first
from addestramento.judge.sound_evidence import SoundEvidence
from addestramento.judge.transcript import Transcript
from addestramento.judge.verdict import WORDING, ErrorKind, FieldVerdict, Outcome, Verdict
from addestramento.paperwork.dispatch import Dispatch
from addestramento.paperwork.forms.rules import Severity
from addestramento.paperwork.forms.types import FREE_TEXT

WHOLE = Scope()
_COUGH_PHONEMES = 4
# When a field has several errors, the gravest names it.
_GRAVEST = (
    ErrorKind.NEGATION, ErrorKind.SUBSTITUTION, ErrorKind.INVERSION, ErrorKind.OMISSION,
    ErrorKind.ADDITION, ErrorKind.ALPHABET, ErrorKind.NOT_DIGIT_BY_DIGIT,
)  # fmt: skip


def collate(
    dispatch: Dispatch,
    transcript: Transcript,
    lexicon: Lexicon,
    scope: Scope = WHOLE,
    thresholds: Thresholds = THRESHOLDS,
) -> Verdict:
    """Judge a read-back of the dispatch, or of the part of it in `scope`."""
    script = Script(dispatch, lexicon.with_pronunciations(dict(dispatch.pronunciations)), scope)
    hearing = Hearing(transcript, script.lexicon, script.dictated_words, acronyms=script.acronyms)
    put_surname_first(script, hearing)
    misnaming = set_aside_announcement(script, hearing, thresholds.sure)
    judge = _Judge(script, hearing, thresholds)
    if misnaming:
        judge.note_misnaming(misnaming)
    fields = tuple(judge.verdicts())
    procedure = (
        tuple(judge_confirmation(judge.steps, script, hearing)) if scope.confirmation else ()
    )
    if transcript.degraded or _is_mere_noise(hearing, Outcome.worst(v.outcome for v in fields)):
        fields, procedure = tuple(map(_unsure, fields)), tuple(map(_unsure, procedure))
    outcome = Outcome.worst(verdict.outcome for verdict in fields + procedure)
    return Verdict(outcome, transcript.text, fields, procedure)


def _is_mere_noise(hearing: Hearing, outcome: Outcome) -> bool:
    """Nothing, or a lone syllable that is no number: a cough can sound like one."""
    words = hearing.transcript.words
    if not hearing.transcript.spoken or (words and outcome is Outcome.CORRECT):
        return False
    short = sum(len(word.sounds or word.text) for word in words) <= _COUGH_PHONEMES
    return short and not any(token.numeric for token in hearing.tokens)


def _unsure(verdict: FieldVerdict) -> FieldVerdict:
    return replace(verdict, outcome=Outcome.UNSURE, error=None, message=messages.UNSURE, remark="")


@dataclass
class _Notes:
    """All that was found about one field."""

    steps: list[Step] = field(default_factory=list)
    wrong: list[Fault] = field(default_factory=list)
    unsure_parts: list[str] = field(default_factory=list)
    remark: str = ""


class _Judge:
    def __init__(self, script: Script, hearing: Hearing, thresholds: Thresholds) -> None:
        self._script, self._hearing = script, hearing
        self._elements = script.elements
        self._notes: dict[str, _Notes] = defaultdict(_Notes)
        stands = standing(align(script, hearing), script, hearing)
        self.steps = stands.steps
        sounds = hearing.transcript.sounds
        self._evidence = (
            SoundEvidence(script, hearing, thresholds, self.steps, sounds)
            if sounds
            else Evidence(script, hearing, thresholds)
        )
        finder = FaultFinder(script, hearing, stands)
        departed: set[Step] = set()
        for departure in finder.departures():
            outcome = self._evidence.settle(departure)
            departed.update(departure.core)
            for fault in departure.faults:
                self._record(fault, outcome)
                self._notes[fault.field].steps += (
                    s for s in departure.core if s.move is Move.STRAY and fault.heard
                )
        for fault in finder.disorders():
            self._record(
                fault,
                Outcome.UNSURE if hearing.transcript.spoken and fault.heard else Outcome.WRONG,
            )
        self._note_matches(departed)
        self._note_lost_digits(departed)

    def note_misnaming(self, misnaming: Misnaming) -> None:
        """The form's name is no field: the first part that the turn holds answers for it."""
        dispatch = self._script.dispatch
        part = next(filter(self._script.in_scope, dispatch.dictated), dispatch.dictated[0])
        kind = ErrorKind.SUBSTITUTION
        fault = Fault(part.field, part.id, kind, f"modulo {dispatch.form_id}", misnaming.heard)
        self._record(fault, misnaming.outcome)

    def _record(self, fault: Fault, outcome: Outcome) -> None:
        notes = self._notes[fault.field]
        if outcome is Outcome.WRONG:
            notes.wrong.append(fault)
        elif outcome is Outcome.UNSURE:
            notes.unsure_parts.append(fault.part)

    def _note_matches(self, departed: set[Step]) -> None:
        right: dict[int, list[Step]] = defaultdict(list)
        for step in self.steps:
            element = self._elements[step.element]
            if step.move is Move.SKIP or element.zone is Zone.CONFIRMATION:
                continue
            if step.move is Move.MATCH:
                self._notes[element.field].steps.append(step)
            if step.right and step.reading:
                right[step.element].append(step)
            inside = element.part.area == "corpo" and not element.is_end and self._is_asked(element)
            counts = element.demanded if step.move is Move.MATCH and element.type else inside
            if counts and step not in departed and not self._evidence.is_sure(step):
                field_id = (
                    element.field if step.move is Move.MATCH or element.free else element.part.field
                )
                self._notes[field_id].unsure_parts.append(element.part.id)
        for index, steps in right.items():
            self._note_manner(self._elements[index], steps)

    def _note_lost_digits(self, departed: set[Step]) -> None:
        """Chatter does not count, unless it may be one more digit of the number beside it."""
        said = [step for step in self.steps if step.end > step.first]
        for before, after in pairwise(said):
            for stray, value, edge in (
                (before, after, after.first),
                (after, before, before.end - 1),
            ):
                element = self._elements[value.element]
                counted = value.reading and element.demanded and self._hearing.tokens[edge].numeric
                ignored = stray.move is Move.STRAY and stray not in departed
                if counted and ignored and self._evidence.may_be_digit(stray):
                    self._notes[element.field].unsure_parts.append(element.part.id)

    def _is_asked(self, element: Element) -> bool:
        fields = self._script.scope.fields
        asked = fields is None or element.field in fields
        return asked and element.zone is Zone.DICTATED and self._script.in_scope(element.part)

    def _note_manner(self, element: Element, steps: list[Step]) -> None:
        """A value said twice needs to be said the right way once."""
        assert element.type is not None
        rules, rule = self._script.dispatch.rules, element.type.rule
        readings = [step.reading for step in steps if step.reading]
        alphabet = rules.alphabet and (Severity.REMARK if rule == "lettera" else rules.alphabet)
        for error, severity, broken in (
            (ErrorKind.ALPHABET, alphabet, all(r.unspelled for r in readings)),
            (
                ErrorKind.NOT_DIGIT_BY_DIGIT,
                rules.digit_by_digit.get(rule),
                all(r.whole for r in readings),
            ),
        ):
            if not broken or not severity or element.zone is not Zone.DICTATED:
                continue
            if severity is Severity.REMARK:
                self._notes[element.field].remark = messages.remark(error)
            else:
                sure = all(map(self._evidence.is_sure, steps))
                fault = Fault(element.field, element.part.id, error, element.value, element.value)
                self._record(fault, Outcome.WRONG if sure else Outcome.UNSURE)

    def verdicts(self) -> Iterator[FieldVerdict]:
        by_field: dict[str, list[Element]] = defaultdict(list)
        for element in self._elements:
            if element.zone is not Zone.CONFIRMATION:
                by_field[element.field].append(element)
        places = {part.id: at for at, part in enumerate(self._script.dispatch.parts)}
        for field_id in sorted(by_field, key=lambda name: places[by_field[name][-1].part.id]):
            notes, elements = self._notes[field_id], by_field[field_id]
            if notes.wrong or notes.unsure_parts or any(element.demanded for element in elements):
                yield self._verdict(field_id, elements, notes)

    def _verdict(self, field_id: str, elements: list[Element], notes: _Notes) -> FieldVerdict:
        dispatch, part = self._script.dispatch, elements[-1].part
        value = dispatch.values.get(field_id)
        blank = next((e.type for e in elements if e.type and not e.free and e.value == value), None)
        kind = blank.rule if blank else FREE_TEXT if any(e.free for e in elements) else WORDING
        fault = min(notes.wrong, key=lambda each: _GRAVEST.index(each.kind), default=None)
        outcome = (
            Outcome.WRONG if fault else Outcome.UNSURE if notes.unsure_parts else Outcome.CORRECT
        )
        open_parts = [each.part for each in notes.wrong] + notes.unsure_parts
        steps = sorted(set(notes.steps), key=lambda step: step.first)
        if blank is None and value is None:
            # Fixed wording is heard, and replayed, with the values inside it.
            own = [
                s
                for s in self.steps
                if self._elements[s.element].part is part and s.move is Move.MATCH
            ]
            steps = sorted({*steps, *own}, key=lambda step: step.first) if steps else steps
        heard = self._heard(steps, fault) if blank else self._words(steps)
        error = fault.kind if fault else None
        return FieldVerdict(
            field=field_id,
            label=dispatch.labels.get(field_id, field_id),
            expected=value or (part.wording if part.dictated else ""),
            heard=heard or None,
            outcome=outcome,
            error=error,
            span=self._hearing.span(steps[0].first, steps[-1].end) if steps else None,
            message=messages.explain(fault, kind) if fault else messages.UNSURE * bool(open_parts),
            remark=notes.remark,
            kind=kind,
            critical=messages.is_critical(field_id, kind, part.area, error),
            parts=tuple(dict.fromkeys(open_parts or (e.part.id for e in elements if e.demanded))),
        )

    def _heard(self, steps: list[Step], fault: Fault | None) -> str:
        values = [step.reading.value for step in steps if step.reading]
        if fault and fault.heard and any(step.move is Move.STRAY for step in steps):
            return fault.heard
        return " / ".join(dict.fromkeys(values)) or self._words(steps)

    def _words(self, steps: list[Step]) -> str:
        return " ".join(self._hearing.text(step.first, step.end) for step in steps).strip()
