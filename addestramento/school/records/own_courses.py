"""Courses that instructors keep in the archive, beside those in the library."""

from contextlib import suppress

from addestramento.errors import UserError
from addestramento.files.yaml import parse_yaml
from addestramento.school.courses import Course, course_files, load_courses, parse_course
from addestramento.school.records import assignments, documents
from addestramento.school.records.assignments import Work
from addestramento.school.records.database import Database


def course_of(db: Database, name: str, text: str) -> Course:
    """A course from its YAML text. It may name the archive's scenarios too."""
    root = parse_yaml(documents.bounded(text), name)
    return parse_course(root, name, documents.scenario_names(db))


def every_course(db: Database | None) -> dict[str, Course]:
    """The library's, then the archive's, which override. One that no longer loads is left out."""
    found = dict(load_courses())
    if db is not None:
        for document in documents.stored(db, Work.COURSE):
            with suppress(UserError):
                found[document.name] = course_of(db, document.name, document.text)
    return found


def open_to(db: Database, person_id: int) -> dict[str, Course]:
    """The library's courses, and those of the archive that were set for this trainee."""
    theirs = {a.name for a in assignments.for_person(db, person_id) if a.kind is Work.COURSE}
    visible = theirs | set(course_files())
    return {name: course for name, course in every_course(db).items() if name in visible}
