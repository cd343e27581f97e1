"""From the faults of a turn to a verdict for each field."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field

from addestramento.judge import messages
from addestramento.judge.alignment import Alignment, Step
from addestramento.judge.reference import Zone
from addestramento.judge.rules import Fault
from addestramento.judge.verdict import WORDING, ErrorKind, FieldVerdict, Outcome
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
    remark: str = ""

    @property
    def outcome(self) -> Outcome:
        if self.errors:
            return Outcome.WRONG
        return Outcome.UNSURE if self.doubts else Outcome.CORRECT


class Findings:
    """Gathers faults, doubts and remarks by field."""

    def __init__(self, alignment: Alignment) -> None:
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
        if outcome is Outcome.UNSURE:
            found.doubts.setdefault(fault.part, messages.UNSURE)
        elif outcome is Outcome.WRONG and fault.certain:
            found.errors.append(fault)
        elif outcome is Outcome.WRONG:
            found.doubts[fault.part] = fault.message

    def remark(self, fault: Fault) -> None:
        """The field is right, and could be said better."""
        self._fields[fault.field].remark = fault.message

    def doubt(self, step: Step) -> None:
        """What was heard here is right, but was not heard clearly."""
        element = self._alignment.element(step)
        field_id = element.field if step.says or element.free else element.part.field
        self._fields[field_id].doubts.setdefault(element.part.id, messages.UNSURE)

    def is_open(self, part: str) -> bool:
        """Whether anything of the part is in doubt so far."""
        return any(part in found.doubts for found in self._fields.values())

    def verdicts(self) -> Iterator[FieldVerdict]:
        """For each field that was asked for or is not right, in the form's order."""
        by_field = self._reference.by_field
        places = {part.id: at for at, part in enumerate(self._reference.dispatch.parts)}
        for field_id in sorted(by_field, key=lambda name: places[self._part_of(name).id]):
            is_asked = any(element.demanded for element in by_field[field_id])
            if is_asked or self._fields[field_id].outcome is not Outcome.CORRECT:
                yield self._verdict(field_id)

    def _part_of(self, field_id: str) -> Part:
        if elements := self._reference.by_field[field_id]:
            return elements[-1].part
        return next(part for part in self._reference.dispatch.parts if part.field == field_id)

    def _verdict(self, field_id: str) -> FieldVerdict:
        found, dispatch = self._fields[field_id], self._reference.dispatch
        elements, kind = self._reference.by_field[field_id], self._reference.kind_of(field_id)
        part = self._part_of(field_id)
        fault = min(found.errors, key=lambda each: _GRAVEST.index(each.kind), default=None)
        error = fault.kind if fault else None
        steps = set(found.steps)
        if kind == WORDING and steps:
            # Fixed wording is heard, and replayed, with the values inside it.
            steps.update(self._said_in_part[part.id])
        said = sorted((s for s in steps if s.first < s.end), key=lambda step: step.first)
        open_parts = [*(each.part for each in found.errors), *found.doubts]
        return FieldVerdict(
            field=field_id,
            label=dispatch.labels.get(field_id, field_id),
            expected=dispatch.values.get(field_id) or (part.wording if part.dictated else ""),
            heard=self._heard(said, kind, fault) or None,
            outcome=found.outcome,
            error=error,
            span=self._alignment.turn.span(said[0].first, said[-1].end) if said else None,
            message=fault.message if fault else next(iter(found.doubts.values()), ""),
            remark=found.remark,
            kind=kind,
            critical=messages.is_critical(field_id, kind, part.area, error),
            parts=tuple(dict.fromkeys(open_parts or (e.part.id for e in elements if e.demanded))),
        )

    def _heard(self, steps: list[Step], kind: str, fault: Fault | None) -> str:
        """A value is reported as a value, and anything else as its words."""
        if kind in (WORDING, FREE_TEXT):
            return self._alignment.text(steps)
        if fault and fault.heard:
            return fault.heard
        values = dict.fromkeys(step.reading.value for step in steps if step.reading)
        return " / ".join(values) or self._alignment.text(steps)
