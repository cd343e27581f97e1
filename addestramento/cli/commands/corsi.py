"""`addestramento corsi`: lists the courses, or one course's lessons."""

import argparse

from addestramento.cli.parser import Commands


def register(commands: Commands) -> None:
    """Add `corsi`, which needs no archive."""
    parser = commands.add_parser("corsi", help="elenca i corsi e i loro scenari")
    parser.add_argument("corso", nargs="?", metavar="CORSO", help="mostra le sue lezioni")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    """Print the courses, or the lessons of the one that is named."""
    from addestramento.paperwork.library import load_scenario, scenario_files
    from addestramento.school.courses import find_course, load_courses

    if not args.corso:
        for course in load_courses().values():
            print(f"{course.id}: {course.title}, {len(course.scenarios)} scenari")
            print(f"  {course.description or course.audience}")
        print("Per le lezioni: addestramento corsi CORSO")
        return 0
    course, files = find_course(args.corso), scenario_files()
    width = max(map(len, course.scenarios), default=0)
    print(course.title)
    for number, lesson in enumerate(course.lessons, 1):
        print(f"\n{number}. {lesson.title}. {lesson.goal}".rstrip())
        for name in lesson.taught:
            print(f"   nell'aula: /lezioni/{name}")
        for name in lesson.scenarios:
            scenario = load_scenario(files[name])
            print(f"   {name:{width}}  livello {scenario.level}  {scenario.title}")
    first = f"esercizio {course.scenarios[0]}" if course.scenarios else "aula"
    print(f"\nPer cominciare: addestramento {first}")
    return 0
