"""Was it the same order?

`collate` takes a dispatch and a transcript, and gives a verdict for each field. No word passes
unexplained. The stages are `normalisation`, `alignment`, `corrections` and `rules`; `reference` is
what they hold the turn against, and `evidence` weighs each fault against the audio.
Start at `collation.py`.
"""

from addestramento.judge.collation import claimed_words, collate
from addestramento.judge.doubts import Passage
from addestramento.judge.passages import scope_of_repeat
from addestramento.judge.reference import Scope
from addestramento.judge.verdict import ErrorKind, FieldVerdict, Outcome, TimeSpan, Verdict
from addestramento.judge.written import judge_written

__all__ = [
    "ErrorKind",
    "FieldVerdict",
    "Outcome",
    "Passage",
    "Scope",
    "TimeSpan",
    "Verdict",
    "claimed_words",
    "collate",
    "judge_written",
    "scope_of_repeat",
]
