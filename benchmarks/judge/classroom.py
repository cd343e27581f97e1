"""The classroom's table: each measure in each condition, against its limit there."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from addestramento.judge import Outcome
from benchmarks.judge import forms, near_words, readers
from benchmarks.judge.ears import Ear
from benchmarks.judge.lines import CLASSROOM, CONDITIONS, HEADSET, STRESS, TELEPHONE
from benchmarks.judge.repeats import outcome_after_repeats
from benchmarks.judge.scoring import Rate, Result
from benchmarks.judge.tables import SHORT_MARK, markdown
from benchmarks.judge.trial import Truth

SETS = (*readers.NAMES, near_words.NAME, near_words.ACCENTED, forms.IN_CLASS)
_HEADINGS = ("Headset", "Classroom", "Telephone 15 dB", "Stress: 10 dB")


@dataclass(frozen=True, slots=True)
class ClassroomMeasure:
    """The share of some trials that get one outcome."""

    title: str
    group: str
    truth: Truth
    outcome: Outcome
    limits: tuple[float, ...]  # headset, classroom, telephone; or none
    repeated: bool = False  # the outcome is that after the doubts were asked again

    def rate(self, results: Sequence[Result], condition: str) -> Rate:
        outcomes = [
            result.after_repeats if self.repeated else result.verdict.outcome
            for result in results
            if (result.trial.group, result.trial.truth) == (self.group, self.truth)
            and result.trial.recording.line == condition
        ]
        return Rate(outcomes.count(self.outcome), len(list(filter(None, outcomes))))

    def falls_short(self, rate: Rate, condition: str) -> bool:
        limits = dict(zip((HEADSET, CLASSROOM, TELEPHONE), self.limits, strict=False))
        if condition not in limits or not rate.total:
            return False
        share = rate.count / rate.total
        is_deserved = (self.truth, self.outcome) == (Truth.RIGHT, Outcome.CORRECT)
        return share < limits[condition] if is_deserved else share > limits[condition]


_RIGHT, _WRONG, _PASSED, _FAILED = Truth.RIGHT, Truth.WRONG, Outcome.CORRECT, Outcome.WRONG
MEASURES = tuple(
    ClassroomMeasure(*row)
    for row in (
        ('A wrong "non" passed, human', readers.NEGATED, _WRONG, _PASSED, (0, 0, 0)),
        ("A near word passed, synthetic", near_words.NAME, _WRONG, _PASSED, (0.02, 0.02, 0.02)),
        ("The same, in foreign accents", near_words.ACCENTED, _WRONG, _PASSED, (0.02, 0.02, 0.02)),
        ("A near word passed, human", readers.NEAR, _WRONG, _PASSED, (0.08, 0.08, 0.08)),
        ("Right sentences passed, human", readers.RIGHT, _RIGHT, _PASSED, (0.88, 0.88, 0.8)),
        ("Right sentences `errato`, human", readers.RIGHT, _RIGHT, _FAILED, (0.015, 0.05, 0.05)),
        ("Right forms passed, human", readers.FORMS, _RIGHT, _PASSED, (0.5, 0.5, 0.5)),
        ("Right forms passed, synthetic", forms.IN_CLASS, _RIGHT, _PASSED, (0.9, 0.9, 0.9)),
        ("After repeats: human forms passed", readers.FORMS, _RIGHT, _PASSED, (0.9,) * 3, True),
        ("After repeats: human sentences passed", readers.RIGHT, _RIGHT, _PASSED, (), True),
        ("After repeats: human sentences `errato`", readers.RIGHT, _RIGHT, _FAILED, (), True),
        ("After repeats: a synthetic near word passed", near_words.NAME, _WRONG, _PASSED, (), True),
    )
)


def with_repeats(results: Iterable[Result], ear: Ear) -> Iterator[Result]:
    """The same results, with the outcome after repeats where a measure asks for it."""
    groups = {measure.group for measure in MEASURES if measure.repeated}
    for result in results:
        trial = result.trial
        if trial.group in groups and trial.recording.line != STRESS:
            yield replace(result, after_repeats=outcome_after_repeats(trial, result.verdict, ear))
        else:
            yield result


def table(results: Sequence[Result]) -> str:
    """Nothing, if none of its sets was run."""
    rows = [["Measure", *_HEADINGS]]
    for measure in MEASURES:
        cells = [f"{rate}{SHORT_MARK * short}" for rate, short in _cells(measure, results)]
        if any(cells):
            rows.append([measure.title, *cells])
    return markdown(rows) if rows[1:] else ""


def falls_short(results: Sequence[Result]) -> bool:
    """Whether any figure misses its limit."""
    return any(short for measure in MEASURES for _, short in _cells(measure, results))


def _cells(measure: ClassroomMeasure, results: Sequence[Result]) -> Iterator[tuple[Rate, bool]]:
    for condition in CONDITIONS:
        rate = measure.rate(results, condition)
        yield rate, measure.falls_short(rate, condition)
