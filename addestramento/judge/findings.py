"""From the faults of a turn to a verdict for each field."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from operator import attrgetter

from addestramento.judge import messages
from addestramento.judge.alignment import Alignment, Step
from addestramento.judge.doubts import Doubt
from addestramento.judge.evidence import Evidence
from addestramento.judge.reference import Zone
from addestramento.judge.rules import Fault
from addestramento.judge.verdict import WORDING, ErrorKind, FieldVerdict, Outcome, TimeSpan
from addestramento.paperwork.dispatch import Part
from addestramento.paperwork.forms.types import FREE_TEXT

# When a field has several errors, the gravest names it.
_GRAVEST = (
    ErrorKind.NEGATION, ErrorKind.SUBSTITUTION, ErrorKind.INVERSION, ErrorKind.OMISSION,
    ErrorKind.ADDITION, ErrorKind.ALPHABET, ErrorKind.NOT_DIGIT_BY_DIGIT,
)  # fmt: skip


@dataclass
class _Field:
    """All that was found about one field."""

    steps: set[Step] = field(default_factory=set)  # where it was said
    errors: list[Fault] = field(default_factory=list)
    doubts: dict[str, str] = field(default_factory=dict)  # the parts in doubt, and why
    located: list[Doubt] = field(default_factory=list)
    unlocated: set[str] = field(default_factory=set)  # the parts with a doubt on no certain words
    remark: str = ""

    @property
    def outcome(self) -> Outcome:
        if self.errors:
            return Outcome.WRONG
        return Outcome.UNSURE if self.doubts else Outcome.CORRECT

    @property
    def gravest(self) -> Fault | None:
        return min(self.errors, key=lambda fault: _GRAVEST.index(fault.kind), default=None)

    @property
    def message(self) -> str:
        if self.gravest:
            return self.gravest.message
        return next(iter(self.doubts.values()), "")

    @property
    def open_parts(self) -> list[str]:
        return [*map(attrgetter("part"), self.errors), *self.doubts]


class Findings:
    """Gathers faults, doubts and remarks by field."""

    def __init__(self, alignment: Alignment, evidence: Evidence) -> None:
        self._evidence = evidence
        self._alignment, self._reference = alignment, alignment.reference
        self._fields: dict[str, _Field] = defaultdict(_Field)
        self._said_in_part: dict[str, list[Step]] = defaultdict(list)
        for step in alignment.steps:
            element = alignment.element(step)
            if step.says and element.zone is not Zone.CONFIRMATION:
                self._fields[element.field].steps.add(step)
                self._said_in_part[element.part.id].append(step)

    def add(self, fault: Fault, outcome: Outcome) -> None:
        """`outcome` is what the audio makes of the fault: it may have been only misheard."""
        found = self._fields[fault.field]
        if fault.kind is not ErrorKind.OMISSION:
            found.steps.update(step for step in fault.steps if step.is_insertion)
        if outcome is Outcome.WRONG and self._is_another_passage(fault):
            outcome = Outcome.UNSURE
        if outcome is Outcome.UNSURE:
            self._doubt(fault.field, fault.part, fault.steps)
        elif outcome is Outcome.WRONG and fault.certain:
            found.errors.append(fault)
        elif outcome is Outcome.WRONG:
            found.doubts[fault.part] = fault.message
            found.unlocated.add(fault.part)

    def remark(self, fault: Fault) -> None:
        """The field is right, and could be said better."""
        self._fields[fault.field].remark = fault.message

    def doubt(self, step: Step) -> None:
        """What was heard here is right, but was not heard clearly."""
        element = self._alignment.element(step)
        field_id = element.field if step.says else element.field_of_additions
        self._doubt(field_id, element.part.id, [step])

    def _doubt(self, field_id: str, part: str, steps: Sequence[Step]) -> None:
        if steps and all(self._reference.is_settled(step.element) for step in steps):
            return
        found = self._fields[field_id]
        found.doubts.setdefault(part, messages.UNSURE)
        if doubt := self._evidence.doubt(field_id, part, steps):
            found.located.append(doubt)
        else:
            found.unlocated.add(part)

    def _is_another_passage(self, fault: Fault) -> bool:
        """Whether words asked again are missing, and so are those around them.

        The trainee has then mistaken the request, which only the recogniser made necessary.
        """
        if fault.kind is not ErrorKind.OMISSION:
            return False
        lost = [s.element for s in fault.steps if self._reference.doubt_at(s.element)]
        if not lost:
            return False
        part, elements = self._reference.part_of(lost[0]), self._reference.elements
        said = {step.element for step in self._said_in_part[fault.part]}
        sides = range(part.start, min(lost)), range(max(lost) + 1, part.stop)
        return any(said.isdisjoint(s) and any(elements[at].required for at in s) for s in sides)

    def verdicts(self) -> Iterator[FieldVerdict]:
        """For each field that was asked for or is not right, in the form's order."""
        by_field = self._reference.by_field
        places = {part.id: at for at, part in enumerate(self._reference.dispatch.parts)}
        repeated = {d.field for passage in self._reference.scope.passages for d in passage.doubts}
        for field_id in sorted(by_field, key=lambda name: places[self._part_of(name).id]):
            is_asked = field_id in repeated or self._asked_parts(field_id)
            if is_asked or self._fields[field_id].outcome is not Outcome.CORRECT:
                yield self._verdict(field_id)

    def _part_of(self, field_id: str) -> Part:
        if elements := self._reference.by_field[field_id]:
            return elements[-1].part
        return next(part for part in self._reference.dispatch.parts if part.field == field_id)

    def _verdict(self, field_id: str) -> FieldVerdict:
        found, dispatch = self._fields[field_id], self._reference.dispatch
        part, kind = self._part_of(field_id), self._reference.kind_of(field_id)
        said = self._said(found, part, kind)
        error = found.gravest.kind if found.gravest else None
        return FieldVerdict(
            field=field_id,
            label=dispatch.labels.get(field_id, field_id),
            expected=self._expected(field_id, part),
            heard=self._heard(said, kind, found.gravest) or None,
            outcome=found.outcome,
            error=error,
            span=self._span(said),
            message=found.message,
            remark=found.remark,
            kind=kind,
            critical=messages.is_critical(field_id, kind, part.area, error),
            parts=tuple(dict.fromkeys(found.open_parts or self._asked_parts(field_id))),
            doubts=tuple(each for each in found.located if each.part not in found.unlocated),
        )

    def _said(self, found: _Field, part: Part, kind: str) -> list[Step]:
        """Fixed wording is heard, and replayed, with the values inside it."""
        steps = set(found.steps)
        if kind == WORDING and steps:
            steps.update(self._said_in_part[part.id])
        return sorted((step for step in steps if step.first < step.end), key=attrgetter("first"))

    def _expected(self, field_id: str, part: Part) -> str:
        if value := self._reference.dispatch.values.get(field_id):
            return value
        return part.wording if part.dictated else ""

    def _span(self, said: list[Step]) -> TimeSpan | None:
        if not said:
            return None
        return self._alignment.turn.span(said[0].first, said[-1].end)

    def _asked_parts(self, field_id: str) -> list[str]:
        return [each.part.id for each in self._reference.by_field[field_id] if each.demanded]

    def _heard(self, steps: list[Step], kind: str, fault: Fault | None) -> str:
        """A value is reported as a value, and anything else as its words."""
        if kind in (WORDING, FREE_TEXT):
            return self._alignment.text(steps)
        if fault and fault.heard:
            return fault.heard
        values = dict.fromkeys(step.reading.value for step in steps if step.reading)
        return " / ".join(values) or self._alignment.text(steps)
