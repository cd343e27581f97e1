"""A class at a glance: each trainee against each lesson, assignment and exam."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from enum import StrEnum
from typing import TypeAlias

from addestramento.errors import UserError
from addestramento.school.courses import Course
from addestramento.school.exams import State, loading
from addestramento.school.lessons import Step, load_lessons
from addestramento.school.records import assignments, class_work, classes, own_courses
from addestramento.school.records.assignments import Assignment, Work
from addestramento.school.records.class_work import Tally, TraineeWork
from addestramento.school.records.database import Database, now
from addestramento.school.records.people import Person

# So many wrong calls on one exercise, with none right, are more than bad luck.
STUCK_AFTER = 3
LESSON = "lezione"

Titles: TypeAlias = Mapping[Work, Mapping[str, str]]


class Mark(StrEnum):
    """How a trainee stands with one piece of work."""

    UNSET = "non assegnato"
    TO_DO = "da fare"
    BEGUN = "in corso"
    STUCK = "in difficoltà"
    HANDED_IN = "da rivedere"
    HELPED = "fatto con aiuti"  # or typed: it meets a deadline, and makes nobody ready
    DONE = "fatto"


_FINISHED = frozenset({Mark.HANDED_IN, Mark.HELPED, Mark.DONE})


@dataclass(frozen=True, slots=True)
class Column:
    """One lesson, assignment or exam."""

    kind: str  # LESSON, or a `Work`
    name: str
    title: str
    due_at: datetime | None = None  # the class's; a trainee may have a date of their own


@dataclass(frozen=True, slots=True)
class Cell:
    """One trainee at one column."""

    mark: Mark
    done: int = 0  # steps of a lesson, parts of a course, or attempts at an exam
    total: int = 0
    has_calls: bool = False
    late: bool = False


@dataclass(frozen=True, slots=True)
class Row:
    """A trainee's cells, in the order of the columns, and what they add up to."""

    person: Person
    cells: tuple[Cell, ...]
    ready: bool  # all that comes before the exam is done, and an exam is still to be sat
    passed: bool  # every exam that was set for them
    last_call: datetime | None
    stuck_elsewhere: tuple[Column, ...]  # scenarios of their own choosing

    @property
    def late(self) -> bool:
        return any(cell.late for cell in self.cells)

    @property
    def stuck(self) -> bool:
        return bool(self.stuck_elsewhere) or any(cell.mark is Mark.STUCK for cell in self.cells)


@dataclass(frozen=True, slots=True)
class Grid:
    """Lessons first, then assignments, then exams."""

    columns: tuple[Column, ...]
    rows: tuple[Row, ...]

    def done_by(self, kind: str, name: str) -> int:
        """How many trainees have done this work, with or without help."""
        places = [at for at, c in enumerate(self.columns) if (c.kind, c.name) == (kind, name)]
        marks = [row.cells[at].mark for row in self.rows for at in places]
        return marks.count(Mark.DONE) + marks.count(Mark.HELPED)


def class_grid(db: Database, class_id: int, titles: Titles) -> Grid:
    """`titles` names all that can be assigned. Work that it no longer has is left out."""
    members = classes.members(db, class_id)
    set_work = assignments.for_members(db, class_id)
    work = class_work.of_class(db, class_id)
    columns = _columns(assignments.for_class(db, class_id), set_work, work, titles)
    marker = _Marker(db, columns, titles[Work.SCENARIO])
    rows = (marker.row(person, set_work[person.id], work[person.id]) for person in members)
    return Grid(columns, tuple(rows))


def _columns(
    for_class: Sequence[Assignment],
    set_work: Mapping[int, Sequence[Assignment]],
    work: Mapping[int, TraineeWork],
    titles: Titles,
) -> tuple[Column, ...]:
    due: dict[tuple[Work, str], datetime | None] = {(a.kind, a.name): a.due_at for a in for_class}
    for theirs in set_work.values():
        for assignment in theirs:
            due.setdefault((assignment.kind, assignment.name), None)
    for done in work.values():
        for name in done.sittings:
            due.setdefault((Work.EXAM, name), None)
    known = [
        Column(kind, name, titles[kind][name], due_at)
        for (kind, name), due_at in due.items()
        if name in titles[kind]
    ]
    lessons = (Column(LESSON, lesson.id, lesson.title) for lesson in load_lessons().values())
    return (*lessons, *sorted(known, key=lambda column: column.kind == Work.EXAM))


class _Marker:
    """Marks the cells, having read each course and exam once for the whole class."""

    def __init__(
        self, db: Database, columns: Sequence[Column], scenarios: Mapping[str, str]
    ) -> None:
        self._columns, self._scenarios, self._now = columns, scenarios, now()
        self._courses: Mapping[str, Course] = own_courses.every_course(db)
        self._attempts = {c.name: _attempts(db, c.name) for c in columns if c.kind == Work.EXAM}

    def row(self, person: Person, assigned: Sequence[Assignment], work: TraineeWork) -> Row:
        deadlines = _deadlines(assigned)
        by_kind: dict[str, list[Cell]] = defaultdict(list)
        cells = []
        for column in self._columns:
            cell, key = self._cell(column, work), (column.kind, column.name)
            if column.kind == LESSON or key in deadlines:
                due_at = deadlines.get(key)
                if due_at and due_at < self._now and cell.mark not in _FINISHED:
                    cell = replace(cell, late=True)
                by_kind[column.kind].append(cell)
            elif not (column.kind == Work.EXAM and cell.done):
                cell = Cell(Mark.UNSET)
            cells.append(cell)
        exams = [cell.mark for cell in by_kind[Work.EXAM]]
        preparation = by_kind[Work.SCENARIO] + by_kind[Work.COURSE] or by_kind[LESSON]
        prepared = {cell.mark for cell in preparation} == {Mark.DONE}
        can_sit = not exams or Mark.TO_DO in exams or Mark.BEGUN in exams
        passed = set(exams) == {Mark.DONE}
        elsewhere = self._stuck_elsewhere(assigned, work)
        return Row(person, tuple(cells), prepared and can_sit, passed, work.last_call, elsewhere)

    def _stuck_elsewhere(
        self, assigned: Sequence[Assignment], work: TraineeWork
    ) -> tuple[Column, ...]:
        in_cells = {each.name for each in assigned if each.kind is Work.SCENARIO}
        for each in assigned:
            if each.kind is Work.COURSE and each.name in self._courses:
                in_cells.update(self._courses[each.name].scenarios)
        others = sorted((work.scenarios.keys() & self._scenarios.keys()) - in_cells)
        stuck = (name for name in others if _drill(name, work).mark is Mark.STUCK)
        return tuple(Column(Work.SCENARIO, name, self._scenarios[name]) for name in stuck)

    def _cell(self, column: Column, work: TraineeWork) -> Cell:
        if column.kind == LESSON:
            return _lesson(column.name, work)
        if column.kind == Work.SCENARIO:
            return _drill(column.name, work)
        if column.kind == Work.EXAM:
            return _exam(work.sittings.get(column.name, []), self._attempts[column.name])
        return _course(self._courses[column.name], work)


def _deadlines(assigned: Sequence[Assignment]) -> dict[tuple[str, str], datetime | None]:
    """Where work was set both for a class and for the trainee, their own date stands."""
    own_last = sorted(assigned, key=lambda assignment: assignment.person_id is not None)
    return {(assignment.kind, assignment.name): assignment.due_at for assignment in own_last}


def _attempts(db: Database, name: str) -> int:
    try:
        return loading.load_rules(db, name).attempts
    except UserError:
        return 0


def _mark(done: bool, begun: bool, tally: Tally) -> Mark:
    if done:
        return Mark.DONE
    if tally.wrong >= STUCK_AFTER:
        return Mark.STUCK
    return Mark.BEGUN if begun or tally.calls else Mark.TO_DO


def _lesson(name: str, work: TraineeWork) -> Cell:
    steps, tally = list(Step), work.lessons.get(name, Tally())
    following = work.progress.next_step(name)
    done = steps.index(following) if following else len(steps)
    return Cell(_mark(following is None, done > 0, tally), done, len(steps), tally.calls > 0)


def _drill(name: str, work: TraineeWork) -> Cell:
    tally = work.scenarios.get(name, Tally())
    if tally.right and not tally.mastered:
        return Cell(Mark.HELPED, has_calls=True)
    return Cell(_mark(tally.mastered > 0, False, tally), has_calls=tally.calls > 0)


def _course(course: Course, work: TraineeWork) -> Cell:
    parts = [_lesson(name, work) for name in course.taught]
    parts += [_drill(name, work) for name in course.scenarios]
    marks = [part.mark for part in parts]
    finished = sum(mark in _FINISHED for mark in marks)
    if Mark.STUCK in marks:
        mark = Mark.STUCK
    elif len(set(marks)) == 1:
        mark = marks[0]
    else:
        mark = Mark.HELPED if finished == len(parts) else Mark.BEGUN
    return Cell(mark, finished, len(parts), any(part.has_calls for part in parts))


def _exam(states: Sequence[str], allowed: int) -> Cell:
    if State.PASSED in states:
        mark = Mark.DONE
    elif State.TO_REVIEW in states:
        mark = Mark.HANDED_IN
    elif not states:
        mark = Mark.TO_DO
    elif State.OPEN in states or len(states) < allowed:
        mark = Mark.BEGUN
    else:
        mark = Mark.STUCK
    return Cell(mark, len(states), allowed, bool(states))
