"""Where exams are found: in the archive, in the library, or in a file."""

from contextlib import nullcontext
from functools import lru_cache
from pathlib import Path

from addestramento.errors import Advice, Place, quoted
from addestramento.files.text import read_text
from addestramento.files.tree import Node
from addestramento.files.yaml import parse_yaml, read_yaml
from addestramento.paperwork import library
from addestramento.paperwork.dispatch import draw
from addestramento.paperwork.scenario import Scenario
from addestramento.school.exams.definition import Exam, Source, parse_exam
from addestramento.school.records import documents
from addestramento.school.records.assignments import Work
from addestramento.school.records.database import Database
from addestramento.school.records.opening import open_if_present

# These are drawn even when a scenario fixes all the rest.
_HEADER = ("data", "ora", "numero", "trasmittente", "ricevente")
_DRAWS_COMPARED = 6


def exam_files() -> dict[str, Path]:
    """The library's exams by name. The user's override the shipped."""
    return {
        path.stem: path
        for root in library.folders("scenari")
        for path in library.yaml_files(root / library.EXAMS)
    }


def exam_names(db: Database | None) -> list[str]:
    """Every exam that `load_exam` can find, in order."""
    own = [document.name for document in documents.stored(db, Work.EXAM)] if db else []
    return sorted({*own, *exam_files()})


def load_exam(db: Database | None, name: str) -> Exam:
    """From the archive, else from the library. A name is never taken for a path."""
    return _parse(db, *_tree(db, name), None)


def load_rules(db: Database, name: str) -> Exam:
    """As `load_exam`, but quick: its scenarios are neither looked for nor checked."""
    return parse_exam(*_tree(db, name), lambda scenario: Source(scenario, ""))


def exam_of(db: Database, name: str, text: str) -> Exam:
    """An exam from its YAML text. `name` is the file that messages cite."""
    return _parse(db, parse_yaml(documents.bounded(text), name), name, None)


def read_exam(db: Database | None, path: Path) -> Exam:
    """An exam in a file, which may also name the scenario files that lie beside it."""
    return _parse(db, read_yaml(path), path.stem, path.parent)


def save_exam(
    db: Database, name: str, text: str, *, author_id: int | None = None, revision: int | None = None
) -> documents.Document:
    """Put an exam's YAML in the archive if it is valid. `revision` is as in `documents.save`."""
    exam_of(db, name, text)
    return documents.save(db, Work.EXAM, name, text, author_id, revision)


def import_exam(db: Database, path: Path) -> Exam:
    """Put a file's exam in the archive, with the scenarios that lay beside it."""
    exam, known = read_exam(db, path), documents.scenario_names(db)
    for source in exam.sources:
        if source.name not in known or source.text != documents.scenario_text(db, source.name):
            documents.save_scenario(db, source.name, source.text)
    save_exam(db, exam.name, read_text(path))
    return exam


def check_exam_file(path: Path) -> list[Advice]:
    """Warnings about a usable exam. One that is not raises `UserError`."""
    with open_if_present() or nullcontext() as db:
        exam = read_exam(db, path)
    return advice_on(exam, read_yaml(path).get("prove").place)


def advice_on(exam: Exam, place: Place) -> list[Advice]:
    """A warning for each scenario that a candidate could learn by heart."""
    cause = "ha sempre gli stessi valori, che si imparano a memoria: usa $treno1, $stazione1…"
    fixed = (source for source in exam.sources if not _varies(source))
    return [Advice(f"lo scenario {quoted(source.name)} {cause}", place) for source in fixed]


def _tree(db: Database | None, name: str) -> tuple[Node, str]:
    name = documents.full_name(name, exam_names(db), "l'esame")
    own = documents.get(db, Work.EXAM, name) if db else None
    return parse_yaml(own.text, name) if own else read_yaml(exam_files()[name]), name


@lru_cache(maxsize=256)
def _varies(source: Source) -> bool:
    scenario = documents.scenario_of(source.name, source.text)
    first, *others = (_drawn_values(scenario, seed) for seed in range(_DRAWS_COMPARED))
    return any(other != first for other in others)


def _drawn_values(scenario: Scenario, seed: int) -> list[dict[str, str]]:
    return [
        {field: value for field, value in dispatch.values.items() if not field.startswith(_HEADER)}
        for dispatch in draw(scenario, seed)
    ]


def _parse(db: Database | None, root: Node, name: str, folder: Path | None) -> Exam:
    known = documents.scenario_names(db)

    def find(wanted: str) -> Source:
        stem = wanted.removesuffix(".yaml")
        may_be_a_file = stem != name and len(wanted) < 200
        beside = folder / f"{stem}.yaml" if folder and may_be_a_file else None
        if beside and beside.is_file():
            library.load_scenario(beside)
            return Source(stem, read_text(beside))
        full = documents.full_name(wanted, known)
        source = Source(full, documents.scenario_text(db, full))
        documents.scenario_of(source.name, source.text)
        return source

    return parse_exam(root, name, find)
