"""The first page and the courses."""

from fastapi import APIRouter
from starlette.responses import Response

from addestramento.judge import Outcome
from addestramento.school.guidance.next_step import next_step
from addestramento.school.lessons import load_lessons
from addestramento.school.records import assignments, calls, lesson_progress
from addestramento.school.records.database import now
from addestramento.school.records.proposal import recent_rates
from addestramento.web import listings
from addestramento.web.access import Member
from addestramento.web.routes import grid

RECENT_CALLS = 5

router = APIRouter()


@router.get("/")
def home(context: Member, allievo: bool = False) -> Response:
    """The one next step, the assignments, and how far the trainee has got."""
    if grid.is_first_page(context) and not allievo:
        return grid.first_page(context)
    db, person = context.db, context.person
    work, best = assignments.for_person(db, person.id), calls.best_outcomes(db, person.id)
    drills = (c for c in calls.of_person(db, person.id) if c.sitting_id is None and c.turns)
    return context.page(
        "home.html",
        next=next_step(db, person.id, now()),
        lessons=load_lessons(),
        progress=lesson_progress.of_person(db, person.id),
        skills=recent_rates(db, person.id),
        mastered=lesson_progress.mastered_scenarios(db, person.id),
        tasks=listings.tasks(db, person.id, work, listings.titles(db)) if work else [],
        courses=listings.open_courses(context).values(),
        right={name for name, outcome in best.items() if outcome is Outcome.CORRECT},
        recent=list(drills)[:RECENT_CALLS],
    )


@router.get("/stato")
def engine_status(context: Member) -> Response:
    """The recogniser's state, for a page that is waiting for it."""
    return context.page("engine.html")


@router.post("/stato")
def load_again(context: Member) -> Response:
    """Try once more to fetch and load a recogniser that failed to."""
    context.station.engine.load()
    return context.redirect("/")


@router.get("/corsi")
def courses(context: Member) -> Response:
    """The courses and other scenarios that the user may drill, with their best results."""
    known, listed = listings.open_courses(context).values(), listings.scenarios(context.db)
    taught = {name for course in known for name in course.scenarios}
    others = [name for name in listed if name not in taught and listings.may_drill(context, name)]
    best = calls.best_outcomes(context.db, context.person.id)
    return context.page(
        "courses.html",
        courses=known,
        listed=listed,
        others=others,
        best=best,
        mastered=lesson_progress.mastered_scenarios(context.db, context.person.id),
        lessons=load_lessons(),
        progress=lesson_progress.of_person(context.db, context.person.id),
    )
