"""Courses: the library's scenarios in the order in which they are learnt."""

from dataclasses import dataclass
from pathlib import Path

from addestramento.errors import UserError, quoted, suggestion
from addestramento.files.tree import Node
from addestramento.files.yaml import read_yaml
from addestramento.paperwork import library
from addestramento.paperwork.forms.parse import check_format


@dataclass(frozen=True, slots=True)
class Lesson:
    """A few scenarios that teach one thing."""

    title: str
    goal: str
    scenarios: tuple[str, ...]  # keys of `library.scenario_files()`


@dataclass(frozen=True, slots=True)
class Course:
    """A path through the library for one kind of trainee. Its `id` is its file's name."""

    id: str
    title: str
    audience: str
    description: str
    lessons: tuple[Lesson, ...]

    @property
    def scenarios(self) -> tuple[str, ...]:
        return tuple(name for lesson in self.lessons for name in lesson.scenarios)


def load_courses() -> dict[str, Course]:
    """The shipped courses and the user's, by file name. The user's override the shipped."""
    files = {
        path.stem: path
        for root in library.folders("scenari")
        for path in library.yaml_files(root / library.COURSES)
    }
    known = library.scenario_files()
    return {name: parse_course(read_yaml(path), name, known) for name, path in files.items()}


def find_course(name: str) -> Course:
    """By id or by title, in any case."""
    courses = load_courses()
    for course in courses.values():
        if name.casefold() in (course.id.casefold(), course.title.casefold()):
            return course
    hint = suggestion(name, courses) or f" I corsi: {', '.join(courses)}."
    raise UserError(f"corso sconosciuto {quoted(name)}.{hint}")


def parse_course(root: Node, name: str, known: dict[str, Path]) -> Course:
    """A course from its YAML. Every scenario that it names must be among `known`."""
    root.entries(("formato", "corso", "destinatari", "descrizione", "lezioni"))
    check_format(root)
    lessons = tuple(_lesson(node, known) for node in root.require("lezioni").items())
    if not lessons:
        raise root.get("lezioni").error("un corso ha almeno una lezione.")
    audience, description = (root.get(key).text() for key in ("destinatari", "descrizione"))
    return Course(name, root.require("corso").text(), audience, description, lessons)


def _lesson(node: Node, known: dict[str, Path]) -> Lesson:
    node.entries(("titolo", "obiettivo", "scenari"))
    scenarios = tuple(_scenario(item, known) for item in node.require("scenari").items())
    if not scenarios:
        raise node.error("una lezione ha almeno uno scenario.")
    return Lesson(node.require("titolo").text(), node.get("obiettivo").text(), scenarios)


def _scenario(node: Node, known: dict[str, Path]) -> str:
    name = node.text().removesuffix(".yaml")
    matches = [name] if name in known else [key for key in known if key.endswith(f"/{name}")]
    if len(matches) > 1:
        raise node.error(f"più scenari si chiamano {quoted(name)}: scrivi {' o '.join(matches)}.")
    if not matches:
        hint = suggestion(name, (key.rpartition("/")[2] for key in known))
        raise node.error(f"lo scenario {quoted(name)} non è nella biblioteca.{hint}")
    return matches[0]
