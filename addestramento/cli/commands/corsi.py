"""`addestramento corsi`: lists the courses, or one course's lessons."""

import argparse
from contextlib import nullcontext
from typing import TYPE_CHECKING

from addestramento.cli.parser import Commands

if TYPE_CHECKING:
    from addestramento.school.records.database import Database


def register(commands: Commands) -> None:
    """Add `corsi`, which reads the archive only if there is one."""
    parser = commands.add_parser("corsi", help="elenca i corsi e i loro scenari")
    parser.add_argument("corso", nargs="?", metavar="CORSO", help="mostra le sue lezioni")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    """Print the courses, or the lessons of the one that is named."""
    from addestramento.school.records.opening import open_if_present

    with open_if_present() or nullcontext() as db:
        return _show(db, args)


def _show(db: "Database | None", args: argparse.Namespace) -> int:
    from addestramento.school.courses import find_course
    from addestramento.school.records.documents import load_scenario
    from addestramento.school.records.own_courses import every_course

    courses = every_course(db)
    if not args.corso:
        for course in courses.values():
            print(f"{course.id}: {course.title}, {len(course.scenarios)} scenari")
            print(f"  {course.description or course.audience}")
        print("Per le lezioni: addestramento corsi CORSO")
        return 0
    course = find_course(args.corso, courses)
    width = max(map(len, course.scenarios), default=0)
    print(course.title)
    for number, lesson in enumerate(course.lessons, 1):
        print(f"\n{number}. {lesson.title}. {lesson.goal}".rstrip())
        for name in lesson.taught:
            print(f"   nell'aula: /lezioni/{name}")
        for name in lesson.scenarios:
            scenario = load_scenario(db, name)
            print(f"   {name:{width}}  livello {scenario.level}  {scenario.title}")
    first = f"esercizio {course.scenarios[0]}" if course.scenarios else "aula"
    print(f"\nPer cominciare: addestramento {first}")
    return 0
