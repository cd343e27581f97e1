"""The first page, the courses and the microphone check."""

from typing import Annotated

from fastapi import APIRouter, Body, Query
from starlette.responses import Response

from addestramento.errors import UserError
from addestramento.judge import Outcome
from addestramento.school import exams
from addestramento.school.courses import load_courses
from addestramento.school.records import assignments, calls
from addestramento.school.records.proposal import propose
from addestramento.speech.audio import from_pcm, resample
from addestramento.speech.headset import check_microphone
from addestramento.web import listings
from addestramento.web.access import Member

RECENT_CALLS = 5

router = APIRouter()


@router.get("/")
def home(context: Member) -> Response:
    """What to do next: unfinished work, assignments and a proposed drill."""
    db, person = context.db, context.person
    work, best = assignments.for_person(db, person.id), calls.best_outcomes(db, person.id)
    drills = (c for c in calls.of_person(db, person.id) if c.sitting_id is None and c.turns)
    return context.page(
        "home.html",
        proposal=propose(db, person.id),
        open_drill=calls.open_drill(db, person.id),
        open_exams=exams.sittings(db, person.id, exams.State.OPEN),
        tasks=listings.tasks(db, person.id, work, listings.titles(db)) if work else [],
        courses=load_courses().values(),
        mastered={name for name, outcome in best.items() if outcome is Outcome.CORRECT},
        recent=list(drills)[:RECENT_CALLS],
    )


@router.get("/stato")
def engine_status(context: Member) -> Response:
    """The recogniser's state, for a page that is waiting for it."""
    return context.page("engine.html")


@router.get("/corsi")
def courses(context: Member) -> Response:
    """The courses and other scenarios that the user may drill, with their best results."""
    known, listed = load_courses().values(), listings.scenarios(context.db)
    taught = {name for course in known for name in course.scenarios}
    others = [name for name in listed if name not in taught and listings.may_drill(context, name)]
    best = calls.best_outcomes(context.db, context.person.id)
    return context.page("courses.html", courses=known, listed=listed, others=others, best=best)


@router.post("/microfono")
def microphone(
    context: Member,
    frequenza: Annotated[int, Query(ge=8000, le=192_000)],
    audio: Annotated[bytes, Body(media_type="application/octet-stream")],
) -> dict[str, object]:
    """Diagnose a few seconds of 16-bit audio, recorded at `frequenza` hertz."""
    if len(audio) % 2:
        raise UserError("la registrazione è arrivata a metà: riprova.")
    report = check_microphone(resample(from_pcm(audio), frequenza))
    advice = [text.replace("al terminale", "al browser") for text in report.advice]
    return {"buono": report.ok, "consigli": advice}
