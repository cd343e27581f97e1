"""Courses: the library's scenarios in the order in which they are learnt."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from pathlib import Path

from addestramento.errors import UserError, quoted, suggestion
from addestramento.files.tree import Node
from addestramento.files.yaml import read_yaml
from addestramento.paperwork import library
from addestramento.paperwork.forms.parse import at, check_format
from addestramento.school.lessons import Lesson, load_lessons


@dataclass(frozen=True, slots=True)
class Unit:
    """An item of a course's `lezioni`: a few scenarios on one thing, after its lessons."""

    title: str
    goal: str
    scenarios: tuple[str, ...]  # keys of `library.scenario_files()`
    taught: tuple[str, ...] = ()  # the ids of lessons


@dataclass(frozen=True, slots=True)
class Course:
    """A path through the library for one kind of trainee. Its `id` is its file's name."""

    id: str
    title: str
    audience: str
    description: str
    lessons: tuple[Unit, ...]

    @property
    def scenarios(self) -> tuple[str, ...]:
        return tuple(name for lesson in self.lessons for name in lesson.scenarios)

    @property
    def taught(self) -> tuple[str, ...]:
        """The ids of the lessons that it names, in order."""
        return tuple(name for unit in self.lessons for name in unit.taught)


def course_files() -> dict[str, Path]:
    """The shipped courses' files and the user's, by name. The user's override the shipped."""
    return {
        path.stem: path
        for root in library.folders("scenari")
        for path in library.yaml_files(root / library.COURSES)
    }


def load_courses() -> dict[str, Course]:
    """The courses of `course_files`, by name."""
    files, known = course_files(), library.scenario_files()
    return {name: parse_course(read_yaml(path), name, known) for name, path in files.items()}


def find_course(name: str, courses: Mapping[str, Course]) -> Course:
    """By id or by title, in any case."""
    for course in courses.values():
        if name.casefold() in (course.id.casefold(), course.title.casefold()):
            return course
    hint = suggestion(name, courses) or f" I corsi: {', '.join(courses)}."
    raise UserError(f"corso sconosciuto {quoted(name)}.{hint}")


def parse_course(root: Node, name: str, known: Collection[str]) -> Course:
    """A course from its YAML. Every scenario that it names must be among `known`."""
    root.entries(("formato", "corso", "destinatari", "descrizione", "lezioni"))
    check_format(root)
    lessons = tuple(_unit(node, known) for node in root.require("lezioni").items())
    if not lessons:
        raise root.get("lezioni").error("un corso ha almeno una lezione.")
    audience, description = (root.get(key).text() for key in ("destinatari", "descrizione"))
    return Course(name, root.require("corso").text(), audience, description, lessons)


def _unit(node: Node, known: Collection[str]) -> Unit:
    """A group of scenarios, which may name the lessons that teach them; or one lesson's name."""
    if isinstance(node.value, str):
        lesson = _lesson(node)
        return Unit(lesson.title, lesson.goal, (), (lesson.id,))
    node.entries(("titolo", "obiettivo", "lezione", "scenari"))
    lessons = [_lesson(item) for item in node.get("lezione").items()]
    listed = node.get("scenari") if lessons else node.require("scenari")
    scenarios = tuple(_scenario(item, known) for item in listed.items())
    if not scenarios and not lessons:
        raise node.error("una lezione ha almeno uno scenario.")
    title = node.get("titolo", lessons[0].title) if lessons else node.require("titolo")
    taught = tuple(lesson.id for lesson in lessons)
    return Unit(title.text(), node.get("obiettivo").text(), scenarios, taught)


def _lesson(node: Node) -> Lesson:
    lessons, name = load_lessons(), node.text()
    if name not in lessons:
        raise node.error(f"la lezione {quoted(name)} non esiste.{suggestion(name, lessons)}")
    return lessons[name]


def _scenario(node: Node, known: Collection[str]) -> str:
    with at(node):
        return library.scenario_named(node.text(), known)
