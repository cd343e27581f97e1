"""The class's grid, which is an instructor's first page, and the calls behind each cell."""

from typing import Literal

import sqlalchemy as sa
from fastapi import APIRouter
from starlette.responses import Response

from addestramento.school import exams
from addestramento.school.lessons import load_lessons
from addestramento.school.records import (
    calls,
    classes,
    comments,
    own_courses,
    people,
    schema,
    statistics,
)
from addestramento.school.records.assignments import Work
from addestramento.school.records.database import Database
from addestramento.school.records.errors import NotFound
from addestramento.school.records.people import Duty
from addestramento.school.reports.class_grid import LESSON, STUCK_AFTER, class_grid
from addestramento.school.reports.progress import ERROR_NAMES
from addestramento.web import listings
from addestramento.web.access import Instructor, RequestContext, Staff
from addestramento.web.pages import PathId, QueryText

ERRORS_SHOWN = 5
CALLS_SHOWN = 200

Only = Literal["", "late", "stuck", "ready"]

router = APIRouter()


def is_first_page(context: RequestContext) -> bool:
    """Whether the user is an instructor. Someone alone at their computer is a trainee first."""
    return not context.single_user and context.has_duty(Duty.INSTRUCTOR)


def first_page(context: RequestContext) -> Response:
    """An instructor's own class, or how to begin if the centre has none."""
    if class_id := classes.home_of(context.db, context.person.id):
        return grid_page(context, class_id)
    return context.page("first_steps.html")


@router.get("/classi/{class_id}/quadro")
def grid_page(context: Staff, class_id: PathId, solo: Only = "") -> Response:
    """Who is late, stuck or ready, and what the class gets wrong most."""
    db = context.db
    group = classes.get(db, class_id)
    fields, kinds, confusions = statistics.commonest_errors(db, class_id, ERRORS_SHOWN)
    return context.page(
        "grid.html",
        group=group,
        others=[other for other in classes.every_class(db) if other.id != class_id],
        is_home=classes.home_of(db, context.person.id) == class_id,
        grid=class_grid(db, class_id, listings.titles(db)),
        only=solo,
        stuck_after=STUCK_AFTER,
        errors={
            "Dove": fields,
            "Come": [(ERROR_NAMES.get(kind, kind), times) for kind, times in kinds],
            "Scambi": [(f"«{pair[1]}» al posto di «{pair[0]}»", n) for pair, n in confusions],
        },
    )


@router.post("/classi/{class_id}/prima-pagina")
def set_home(context: Instructor, class_id: PathId) -> Response:
    """Open on this class from now on."""
    classes.set_home(context.db, context.person.id, class_id)
    return context.redirect("/", "Ora la prima pagina mostra questa classe.")


@router.get("/persone/{person_id}/chiamate")
def cell_page(context: Staff, person_id: PathId, tipo: QueryText, nome: QueryText) -> Response:
    """A trainee's calls in one lesson, scenario, course or exam, newest first."""
    db, person = context.db, people.get(context.db, person_id)
    title, condition = _work(db, tipo, nome)
    theirs = (schema.calls.c.person_id == person_id, schema.calls.c.turns > 0)
    with db.read() as conn:
        made = calls.listed(conn, condition, *theirs)
    if tipo == Work.EXAM and not context.oversees(person_id):
        made = []
    sittings = exams.sittings(db, person_id) if tipo == Work.EXAM else []
    return context.page(
        "cell.html",
        person=person,
        kind=tipo,
        title=title,
        calls=made[::-1][:CALLS_SHOWN],
        commented=[comment.call.id for comment in comments.for_trainee(db, person_id)],
        sittings=[sitting for sitting in sittings if sitting.exam_name == nome],
        classes=classes.of_person(db, person_id),
    )


def _work(db: Database, kind: str, name: str) -> tuple[str, sa.ColumnElement[bool]]:
    """A column's title, and the condition for the calls that belong to it."""
    column = schema.calls.c
    if kind == LESSON and name in load_lessons():
        return load_lessons()[name].title, column.lesson == name
    title = listings.titles(db)[Work(kind)].get(name) if kind in tuple(Work) else None
    if title is None:
        raise NotFound("questo compito non esiste più.")
    if kind == Work.EXAM:
        sat = sa.select(schema.sittings.c.id).filter_by(exam_name=name)
        return title, column.sitting_id.in_(sat)
    drill = column.sitting_id.is_(None) & column.lesson.is_(None)
    if kind == Work.SCENARIO:
        return title, drill & (column.scenario == name)
    course = own_courses.every_course(db)[name]
    return title, (drill & column.scenario.in_(course.scenarios)) | column.lesson.in_(course.taught)
