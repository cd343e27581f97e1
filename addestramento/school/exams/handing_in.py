"""The end of an exam whose calls are started one by one, as they are in a browser."""

from addestramento.school.exams.sitting import end_sitting, get_sitting
from addestramento.school.records import calls
from addestramento.school.records.calls import Status
from addestramento.school.records.database import Database


def hand_in_if_over(db: Database, call_id: int) -> None:
    """After a call: a sitting with no more calls, or no more time, goes to the examiner."""
    call = calls.get(db, call_id)
    if call.sitting_id is None:
        return
    was_last = call.position == get_sitting(db, call.sitting_id).total - 1
    if was_last or call.status is not Status.DONE:
        end_sitting(db, call.sitting_id)
