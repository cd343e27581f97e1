"""The scenarios, courses and exams that pages list, and how far a trainee has got with them."""

from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from addestramento.errors import UserError, quoted
from addestramento.files.text import read_text
from addestramento.files.yaml import parse_yaml, read_yaml
from addestramento.judge import Outcome
from addestramento.paperwork import library
from addestramento.paperwork.scenario import Role
from addestramento.school import exams
from addestramento.school.courses import Course, course_files
from addestramento.school.exams.loading import exam_files
from addestramento.school.records import assignments, calls, documents, lesson_progress, own_courses
from addestramento.school.records.assignments import Assignment, Work
from addestramento.school.records.database import Database
from addestramento.school.records.errors import NotFound
from addestramento.web.access import STAFF, RequestContext


@dataclass(frozen=True, slots=True)
class Listing:
    """A scenario's line in a list, read without checking the whole scenario."""

    name: str
    title: str
    form: str
    role: str
    own: bool  # written at this centre


@dataclass(frozen=True, slots=True)
class AssignmentProgress:
    """How many of an assignment's drills, or its one exam, a trainee has passed."""

    assignment: Assignment
    title: str
    done: int
    total: int
    aided: int = 0  # of those done, the drills that were only typed or helped


def scenarios(db: Database) -> dict[str, Listing]:
    """The library's and the archive's, by name. An unreadable file is listed by its name."""
    found = {}
    for name, path in library.scenario_files().items():
        try:
            found[name] = _listing(name, read_text(path), False)
        except UserError:
            found[name] = Listing(name, name, "", "", False)
    return found | {d.name: _listing(d.name, d.text, True) for d in documents.stored(db)}


def titles(db: Database) -> dict[Work, dict[str, str]]:
    """The title of all that can be assigned, by kind and name."""
    return {
        Work.SCENARIO: {name: listing.title for name, listing in scenarios(db).items()},
        Work.COURSE: {name: course.title for name, course in own_courses.every_course(db).items()},
        Work.EXAM: exam_titles(db),
    }


def exam_titles(db: Database) -> dict[str, str]:
    """From the texts alone: loading an exam checks every scenario in its pools."""
    return _written_titles(db, Work.EXAM, exam_files())


def course_titles(db: Database) -> dict[str, str]:
    """Also of a course that no longer loads, so that it can be opened and put right."""
    return _written_titles(db, Work.COURSE, course_files())


def open_courses(context: RequestContext) -> dict[str, Course]:
    """The courses that the user may follow. For staff, all of them."""
    if context.has_duty(*STAFF):
        return own_courses.every_course(context.db)
    return own_courses.open_to(context.db, context.person.id)


def open_exams(context: RequestContext) -> list[exams.Exam]:
    """The exams that the user may sit. One that no longer loads is left out."""
    found = []
    for name in exams.exam_names(context.db):
        if is_assigned(context, Work.EXAM, name):
            with suppress(UserError):
                found.append(exams.load_exam(context.db, name))
    return found


def assigned_exam(context: RequestContext, name: str) -> exams.Exam:
    """An exam that the user may sit. Raises NotFound for any other."""
    if not is_assigned(context, Work.EXAM, name):
        raise NotFound(f"l'esame {quoted(name)} non è tra quelli che ti sono stati assegnati.")
    return exams.load_exam(context.db, name)


def is_assigned(context: RequestContext, kind: Work, name: str) -> bool:
    """Whether this work was set for the user. For staff, all of it is."""
    theirs = assignments.for_person(context.db, context.person.id)
    return context.has_duty(*STAFF) or any((a.kind, a.name) == (kind, name) for a in theirs)


def may_drill(context: RequestContext, name: str) -> bool:
    """An instructor's own scenario may be an exam's, so it is open only to those it is set for."""
    if name in library.scenario_files() or is_assigned(context, Work.SCENARIO, name):
        return True
    if any(name in course.scenarios for course in open_courses(context).values()):
        return True
    return name in calls.best_outcomes(context.db, context.person.id)


def tasks(
    db: Database, person_id: int, work: list[Assignment], named: dict[Work, dict[str, str]]
) -> list[AssignmentProgress]:
    """A trainee's progress in each assignment. Work that `named` no longer has is left out."""
    best = calls.best_outcomes(db, person_id)
    courses = own_courses.every_course(db) if any(a.kind is Work.COURSE for a in work) else {}
    lessons = lesson_progress.of_person(db, person_id)
    mastered = lesson_progress.mastered_scenarios(db, person_id)
    passed = {s.exam_name for s in exams.sittings(db, person_id, exams.State.PASSED)}
    found = []
    for assignment in (a for a in work if a.name in named[a.kind]):
        name, aided = assignment.name, 0
        if assignment.kind is Work.EXAM:
            steps = [name in passed]
        else:
            drills = courses[name].scenarios if assignment.kind is Work.COURSE else (name,)
            steps = [best.get(drill) is Outcome.CORRECT for drill in drills]
            aided = sum(steps) - sum(drill in mastered for drill in drills)
            if assignment.kind is Work.COURSE:
                steps += map(lessons.has_mastered, courses[name].taught)
        found.append(
            AssignmentProgress(
                assignment, named[assignment.kind][name], sum(steps), len(steps), aided
            )
        )
    return found


def _written_titles(db: Database, kind: Work, files: dict[str, Path]) -> dict[str, str]:
    found = {}
    for name, path in files.items():
        with suppress(UserError):
            found[name] = read_yaml(path).get(kind, name).text()
    for document in documents.stored(db, kind):
        found[document.name] = parse_yaml(document.text, document.name).get(kind).text()
    return found


@lru_cache(maxsize=2048)
def _listing(name: str, text: str, own: bool) -> Listing:
    root = parse_yaml(text, name)
    parts = [root, *root.get("dispacci").items()]
    forms = (part.get("modulo").value for part in parts)
    form = ", ".join(dict.fromkeys(f for f in forms if f and isinstance(f, str)))
    role = root.get("ruolo", Role.RECEIVER).one_of(tuple(Role))
    return Listing(name, root.get("titolo", name).text(), form, role, own)
