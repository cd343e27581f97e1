"""From verdicts and the examiner's decisions to a result, with its reasons."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

from addestramento.judge import FieldVerdict, Outcome
from addestramento.school.exams.definition import Exam
from addestramento.school.records.competences import Competence, as_ruled, competence_of


@dataclass(frozen=True, slots=True)
class Decision:
    """An examiner's ruling on one field."""

    examiner: str
    outcome: Outcome
    reason: str
    at: datetime


@dataclass(frozen=True, slots=True)
class Item:
    """One field of one call: what the machine found, and beside it what examiners decided."""

    call_id: int
    machine: FieldVerdict
    turn: int | None  # where to listen
    decisions: tuple[Decision, ...] = ()  # oldest first; the last one stands
    abandoned: bool = False  # its call was broken off

    @property
    def field(self) -> str:
        return self.machine.field

    @property
    def outcome(self) -> Outcome:
        """The last examiner's ruling, or else the machine's."""
        return self.decisions[-1].outcome if self.decisions else self.machine.outcome

    @property
    def counts(self) -> bool:
        """Quitting neither erases an error nor keeps right answers that will be asked again."""
        return not (self.abandoned and self.outcome is Outcome.CORRECT)

    @property
    def critical(self) -> bool:
        """An error that bears on safety. A right value said the wrong way does not."""
        return self.final.critical

    @property
    def final(self) -> FieldVerdict:
        """The machine's verdict with the outcome that stands."""
        return as_ruled(self.machine, self.outcome)


@dataclass(frozen=True, slots=True)
class CompetenceScore:
    """A sitting's fields in one competence, counted by outcome."""

    name: str
    right: int
    wrong: int
    unsettled: int


@dataclass(frozen=True, slots=True)
class Score:
    """A sitting's result, with the reasons for it in Italian."""

    right: int
    wrong: int
    unsettled: int
    percent: float  # rounded down to a tenth, so that a fail never prints as the pass mark
    competences: tuple[CompetenceScore, ...]
    critical: tuple[Item, ...]
    passed: bool | None  # None while a field is unsettled
    explanation: tuple[str, ...]


def percent_of(right: int, wrong: int) -> float:
    """The share of right fields, rounded down to a tenth."""
    return 1000 * right // (right + wrong) / 10 if right + wrong else 0.0


def as_percent(value: float) -> str:
    """A percentage as Italians write it: "92,5%"."""
    return f"{value:g}%".replace(".", ",")


def score(rules: Exam, items: Sequence[Item], shortfall: str = "") -> Score:
    """`shortfall` says why the sitting is incomplete, if it is. An incomplete one fails."""
    counted = [item for item in items if item.counts]
    right, wrong, unsettled = _counts(counted)
    critical = tuple(item for item in counted if item.critical)
    enough = right > 0 and 100 * right >= rules.pass_mark * (right + wrong)
    fails_on_safety = rules.critical_fails and bool(critical)
    passed = enough and not shortfall and not fails_on_safety
    percent = percent_of(right, wrong)
    lines = [
        f"Ogni campo vale un punto, per come è stato detto prima di ogni richiamo: "
        f"{right} corretti su {right + wrong}, cioè {as_percent(percent)}. "
        f"La soglia è {rules.pass_mark}%: {'raggiunta' if enough else 'non raggiunta'}.",
        _critical_line(rules, critical),
        shortfall,
        *_notes(items, unsettled),
    ]
    return Score(
        right, wrong, unsettled, percent, _competences(counted), critical,
        None if unsettled else passed, tuple(line for line in lines if line),
    )  # fmt: skip


def _counts(items: Sequence[Item]) -> tuple[int, int, int]:
    counts = Counter(item.outcome for item in items)
    return counts[Outcome.CORRECT], counts[Outcome.WRONG], counts[Outcome.UNSURE]


def _competences(items: Sequence[Item]) -> tuple[CompetenceScore, ...]:
    groups: dict[Competence, list[Item]] = {each: [] for each in Competence}
    for item in items:
        groups[competence_of(item.machine.kind, item.field)].append(item)
    return tuple(
        CompetenceScore(str(name), *_counts(group)) for name, group in groups.items() if group
    )


def _critical_line(rules: Exam, critical: Sequence[Item]) -> str:
    if not critical:
        return "Nessun errore critico per la sicurezza."
    labels = list(dict.fromkeys(item.machine.label for item in critical))
    named = "; ".join(labels[:5]) + ("; e altri" if len(labels) > 5 else "")
    effect = (
        "Ne basta uno per non superare l'esame, qualunque sia il punteggio."
        if rules.critical_fails
        else "In questo esame contano come gli altri errori."
    )
    return f"Errori critici non corretti spontaneamente: {len(critical)} ({named}). {effect}"


def _notes(items: Sequence[Item], unsettled: int) -> list[str]:
    decided = [item for item in items if item.decisions]
    settled = sum(item.machine.outcome is Outcome.UNSURE for item in decided)
    changed = sum(item.machine.outcome not in (Outcome.UNSURE, item.outcome) for item in decided)
    carried = sum(item.abandoned and item.outcome is Outcome.WRONG for item in items)
    notes = (
        (carried, "Errori fatti in chiamate poi interrotte, che restano nel conto"),
        (settled, "Campi incerti decisi dall'esaminatore"),
        (changed, "Giudizi del simulatore cambiati dall'esaminatore"),
        (unsettled, "Campi incerti che l'esaminatore deve ancora decidere"),
    )
    return [f"{text}: {number}." for number, text in notes if number]
