"""What differs between building an exam and building a course: files, checks and previews."""

from abc import ABC, abstractmethod
from dataclasses import dataclass, replace
from pathlib import Path
from random import Random
from typing import ClassVar

from addestramento.errors import Place, UserError
from addestramento.files.text import read_text
from addestramento.paperwork.dispatch import Dispatch, draw
from addestramento.school.courses import course_files
from addestramento.school.exams import loading
from addestramento.school.exams.coverage import Coverage, coverage
from addestramento.school.exams.definition import Task
from addestramento.school.exams.sitting import draw_plan
from addestramento.school.records import documents, own_courses
from addestramento.school.records.assignments import Work
from addestramento.school.records.database import Database
from addestramento.web.editor.outline import CourseOutline, ExamOutline, Outline


@dataclass(frozen=True, slots=True)
class Report:
    """What the page says of a valid outline."""

    skills: list[Coverage]
    advice: list[str]
    drawn: list[Dispatch]  # one draw, if it was asked for


class Builder(ABC):
    """One kind of document that is built from the library."""

    kind: ClassVar[Work]
    path: ClassVar[str]  # its pages are under this
    outline: ClassVar[type[Outline]]
    blank: ClassVar[str]

    def __init__(self, db: Database) -> None:
        self.db = db

    @abstractmethod
    def files(self) -> dict[str, Path]:
        """Those in the library, by name."""

    @abstractmethod
    def _report(self, text: str, rng: Random | None) -> Report: ...

    def names(self) -> list[str]:
        """Those in the library and in the archive."""
        return sorted({*self.files(), *(d.name for d in documents.stored(self.db, self.kind))})

    def open(self, name: str) -> tuple[str, int]:
        """The text of the one with that full name, and its revision: 0 for the library's."""
        own = documents.get(self.db, self.kind, name)
        return (own.text, own.revision) if own else (read_text(self.files()[name]), 0)

    def report(self, outline: Outline, rng: Random | None = None) -> Report:
        """With `rng`, it holds a draw. Raises UserError with what is still to be put right."""
        if not outline.size:
            raise UserError("aggiungi almeno uno scenario, scegliendolo dalla biblioteca.")
        if outline.title:
            return self._report(outline.text, rng)
        # The title is often written last, and the rest can be seen without it.
        titled = self.outline(outline.text)
        titled.apply({titled.title_key: "Senza titolo"})
        return self._report(titled.text, rng)

    def save(self, name: str, outline: Outline, author_id: int, revision: int) -> None:
        """Store it if it is valid, and nobody has saved over `revision`."""
        self.report(outline)
        documents.save(self.db, self.kind, name, outline.text, author_id, revision)


class ExamBuilder(Builder):
    """Its preview draws as a sitting does."""

    kind, path, outline = Work.EXAM, "/esami", ExamOutline
    blank = "esame:\nprove:\n"

    def files(self) -> dict[str, Path]:
        return loading.exam_files()

    def _report(self, text: str, rng: Random | None) -> Report:
        exam = loading.exam_of(self.db, "esame", text)
        drawn = []
        if rng:
            for step in draw_plan(exam, rng):
                story = draw(documents.scenario_of(step.scenario, step.text), rng.getrandbits(31))
                drawn += [replace(each, role=step.role or each.role) for each in story]
        return Report(
            coverage(exam.tasks, {source.name: source.text for source in exam.sources}),
            [advice.cause for advice in loading.advice_on(exam, Place(exam.name))],
            drawn,
        )


class CourseBuilder(Builder):
    """Its preview draws one scenario of each unit."""

    kind, path, outline = Work.COURSE, "/corsi", CourseOutline
    blank = "corso:\nlezioni:\n"

    def files(self) -> dict[str, Path]:
        return course_files()

    def _report(self, text: str, rng: Random | None) -> Report:
        course = own_courses.course_of(self.db, "corso", text)
        texts = {name: documents.scenario_text(self.db, name) for name in course.scenarios}
        drawn: list[Dispatch] = []
        if rng:
            for name in (rng.choice(unit.scenarios) for unit in course.lessons if unit.scenarios):
                drawn += draw(documents.scenario_of(name, texts[name]), rng.getrandbits(31))
        return Report(coverage([Task(tuple(texts), len(texts))], texts), [], drawn)
