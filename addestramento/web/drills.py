"""What every way of starting a drill shares, and who may be helped."""

import secrets
from typing import Annotated

from fastapi import Depends
from starlette.responses import Response

from addestramento.call.dialogue import CallOptions
from addestramento.errors import quoted
from addestramento.school import exams
from addestramento.school.lessons import Lesson, Step, load_lessons
from addestramento.school.records import calls
from addestramento.school.records.errors import NotFound
from addestramento.school.records.live import start_call
from addestramento.web.access import Forbidden, Member, RequestContext


def new_seed() -> int:
    """A seed for fresh values."""
    return secrets.randbelow(2**31)


def close_open_drill(context: RequestContext) -> None:
    """A trainee has one drill open at a time."""
    if unfinished := calls.open_drill(context.db, context.person.id):
        calls.interrupt(context.db, unfinished.id)


def own_drill(context: RequestContext, call_id: int) -> calls.CallRecord:
    """A call of the user's that is not an exam's."""
    record = context.own_call(call_id)
    if record.call.sitting_id is not None:
        raise Forbidden("questa chiamata è di un esame: non si ripete, e non ha aiuti.")
    return record


def find_lesson(lesson_id: str) -> Lesson:
    """A lesson by its id. Raises NotFound."""
    if lesson := load_lessons().get(lesson_id):
        return lesson
    raise NotFound(f"la lezione {quoted(lesson_id)} non esiste.")


def start_lesson_call(context: RequestContext, lesson: Lesson, step: Step) -> Response:
    """Open a lesson's exercise with fresh values, and send the browser to it."""
    seed = new_seed()
    dispatch = lesson.dispatch(seed)
    options = CallOptions(seed=new_seed(), shows_name=True, shows_number=True)
    close_open_drill(context)
    live = start_call(
        context.db, context.person.id, dispatch, options,
        scenario=lesson.scenario.name, seed=seed, lesson=lesson.id, step=step,
    )  # fmt: skip
    return context.redirect(f"/chiamate/{live.id}")


def _outside_exams(context: Member) -> RequestContext:
    for sitting in exams.sittings(context.db, context.person.id, exams.State.OPEN):
        recent = calls.of_person(context.db, context.person.id)
        if any(c.sitting_id == sitting.id and c.status is calls.Status.OPEN for c in recent):
            raise Forbidden("durante un esame non ci sono aiuti: prima concludilo o consegnalo.")
    return context


# A member who is not in the middle of an exam's call.
Learner = Annotated[RequestContext, Depends(_outside_exams)]
