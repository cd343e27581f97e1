"""The judge: a dispatch and a transcript in, a verdict for each field out."""

from addestramento.collation.judge import collate
from addestramento.collation.script import Scope
from addestramento.collation.verdict import ErrorKind, FieldVerdict, Outcome, TimeSpan, Verdict
from addestramento.collation.written import judge_written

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
