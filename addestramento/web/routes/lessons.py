"""The lessons: their list, each one's page and model call, and its steps."""

from dataclasses import replace
from typing import Annotated

from fastapi import APIRouter, Form, Query
from starlette.responses import Response

from addestramento.paperwork.layout import lay_out
from addestramento.school.lessons import Step, load_lessons
from addestramento.school.lessons.coach import model_call, to_read
from addestramento.school.lessons.reference import load_handbook
from addestramento.school.records import lesson_progress
from addestramento.school.records.errors import NotFound
from addestramento.web.drills import Learner, find_lesson, start_lesson_call
from addestramento.web.pages import QueryText
from addestramento.web.voices import second_voice, spoken

# A model call is followed, not written down, so its pauses are short.
_MAX_PAUSE_S = 0.3

router = APIRouter()


@router.get("/lezioni")
def every_lesson(context: Learner) -> Response:
    """The lessons in order, with the steps passed in each."""
    progress = lesson_progress.of_person(context.db, context.person.id)
    return context.page("lessons.html", lessons=load_lessons(), progress=progress, steps=Step)


@router.get("/lezioni/{lesson_id}")
def lesson_page(context: Learner, lesson_id: str) -> Response:
    """The explanation, the rule, the model call on its form, and the way to the other steps."""
    lesson, every = find_lesson(lesson_id), list(load_lessons().values())
    model = model_call(lesson)
    number = every.index(lesson) + 1
    return context.page(
        "lesson.html",
        lesson=lesson,
        number=number,
        total=len(every),
        following=next(iter(every[number:]), None),
        progress=lesson_progress.of_person(context.db, context.person.id),
        steps=Step,
        model=model,
        to_read=to_read,
        layout=lay_out(model.call.dispatch, signed=True),
        handbook=load_handbook(),
    )


@router.post("/lezioni/{lesson_id}")
def take_step(context: Learner, lesson_id: str, passo: Annotated[Step, Form()]) -> Response:
    """Record that the model call was heard, or start the call of one of the other steps."""
    lesson = find_lesson(lesson_id)
    if passo is not Step.LISTEN:
        return start_lesson_call(context, lesson, passo)
    lesson_progress.mark_listened(context.db, context.person.id, lesson.id)
    return Response(status_code=204)


@router.get("/voce/modello")
def model_phrase(
    context: Learner, lezione: QueryText, frase: Annotated[int, Query(ge=0)]
) -> Response:
    """One phrase of a model call, counted through all its turns. Each end has its own voice."""
    model = model_call(find_lesson(lezione))
    phrases = [(turn, phrase) for turn in model.turns for phrase in turn.phrases]
    if frase >= len(phrases):
        raise NotFound("la chiamata modello non ha questa frase.")
    turn, phrase = phrases[frase]
    voice = context.station.settings.voice
    if turn.by_trainee:
        voice = second_voice(voice)
    return spoken([replace(phrase, pause_s=min(phrase.pause_s, _MAX_PAUSE_S))], voice, turn.pace)
