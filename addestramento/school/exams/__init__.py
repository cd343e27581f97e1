"""Did the candidate pass?

Start at `sitting.py`, which runs one attempt at an exam. `definition.py` and `loading.py` read the
exam, `scoring.py` turns verdicts into a result, and `review.py` gives the examiner the last word.
`sample.py` has the examiner check the judge blind, and `agreement.py` counts how the judge fares.
"""

from addestramento.school.exams.definition import Exam, Task
from addestramento.school.exams.loading import (
    check_exam_file,
    exam_names,
    load_exam,
    read_exam,
    save_exam,
)
from addestramento.school.exams.review import Assessment, assess, decide
from addestramento.school.exams.scoring import Decision, Item, Score
from addestramento.school.exams.sitting import (
    Sitting,
    State,
    begin_sitting,
    end_sitting,
    get_sitting,
    next_call,
    open_call_id,
    sittings,
)

__all__ = [
    "Assessment",
    "Decision",
    "Exam",
    "Item",
    "Score",
    "Sitting",
    "State",
    "Task",
    "assess",
    "begin_sitting",
    "check_exam_file",
    "decide",
    "end_sitting",
    "exam_names",
    "get_sitting",
    "load_exam",
    "next_call",
    "open_call_id",
    "read_exam",
    "save_exam",
    "sittings",
]
