"""Verdicts against the truth, as counts with confidence intervals."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from addestramento.judge import FieldVerdict, Outcome, Verdict
from addestramento.judge.evidence import THRESHOLDS, Thresholds
from addestramento.judge.transcript import Transcript
from addestramento.paperwork.library import load_catalog
from addestramento.school.exams.agreement import Proportion
from benchmarks.judge.ears import Ear
from benchmarks.judge.trial import Trial, Truth

_DESERVED = {
    Truth.RIGHT: {Outcome.CORRECT},
    Truth.WRONG: {Outcome.WRONG},
    Truth.OTHER_SPEECH: {Outcome.WRONG, Outcome.UNSURE},
    Truth.NO_SPEECH: {Outcome.UNSURE},
}


@dataclass(frozen=True, slots=True)
class Result:
    trial: Trial
    transcript: Transcript
    verdict: Verdict
    after_repeats: Outcome | None = None  # where they were tried

    @property
    def flagged(self) -> list[FieldVerdict]:
        every = self.verdict.fields + self.verdict.procedure
        return [each for each in every if each.outcome is not Outcome.CORRECT]

    @property
    def hit(self) -> bool:
        """The verdict is the deserved one, and an error is reported where it was made."""
        blamed = {each.field for each in self.flagged if each.outcome is Outcome.WRONG}
        planted = self.trial.fields if self.trial.truth is Truth.WRONG else None
        placed = not planted or bool(planted & blamed)
        return placed and self.verdict.outcome in _DESERVED[self.trial.truth]


def judge(
    trials: Iterable[Trial], ear: Ear, thresholds: Thresholds = THRESHOLDS
) -> Iterator[Result]:
    lexicon = load_catalog().lexicon
    for trial in trials:
        transcript = ear(trial)
        yield Result(trial, transcript, trial.verdict(transcript, lexicon, thresholds))


class Rate(Proportion):
    def __str__(self) -> str:
        if not self.total:
            return ""
        low, high = (100 * end for end in self.interval)
        return f"{self.count}/{self.total} = {self.count / self.total:.1%} ({low:.1f}–{high:.1f})"


@dataclass(frozen=True, slots=True)
class Measure:
    title: str
    truths: tuple[Truth, ...]
    outcome: Outcome | None  # None counts the deserved verdicts
    is_fault: bool
    limits: dict[str, float]  # by set; "" for any other

    def rate(self, results: Sequence[Result]) -> Rate:
        own = [result for result in results if result.trial.truth in self.truths]
        count = sum(r.verdict.outcome is self.outcome if self.outcome else r.hit for r in own)
        return Rate(count, len(own))

    def falls_short(self, group: str, results: Sequence[Result]) -> bool:
        rate, limit = self.rate(results), self.limits.get(group, self.limits[""])
        share = rate.count / rate.total if rate.total else limit
        return share > limit if self.is_fault else share < limit


_RIGHT, _WRONG, _STRAY = (Truth.RIGHT,), (Truth.WRONG,), (Truth.OTHER_SPEECH, Truth.NO_SPEECH)
MEASURES = (
    Measure("Wrong, judged `corretto`", _WRONG, Outcome.CORRECT, True, {"": 0.01}),
    Measure("Wrong, `errato` on its field", _WRONG, None, False, {"": 0.9}),
    Measure(
        "Right, judged `errato`", _RIGHT, Outcome.WRONG, True,
        {"cifre": 0.02, "numeri": 0.02, "frasi": 0.05, "": 0.03},
    ),
    Measure(
        "Right, passed at once", _RIGHT, Outcome.CORRECT, False,
        {"cifre": 0.9, "numeri": 0.9, "frasi": 0.8, "": 0.85},
    ),
    Measure("Not a read-back, judged `corretto`", _STRAY, Outcome.CORRECT, True, {"": 0}),
    Measure("No speech, judged `incerto`", (Truth.NO_SPEECH,), Outcome.UNSURE, False, {"": 1}),
)  # fmt: skip
