"""The judge: a dispatch and a transcript in, a verdict for each field out."""

from addestramento.judge.judge import collate
from addestramento.judge.script import Scope
from addestramento.judge.verdict import ErrorKind, FieldVerdict, Outcome, TimeSpan, Verdict
from addestramento.judge.written import judge_written

__all__ = [
    "ErrorKind",
    "FieldVerdict",
    "Outcome",
    "Scope",
    "TimeSpan",
    "Verdict",
    "collate",
    "judge_written",
]
