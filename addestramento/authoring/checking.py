"""Checks scenario, lesson, course and exam files, and reports on every one."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from addestramento.errors import Advice, Place, UserError
from addestramento.files.tree import Node
from addestramento.files.yaml import read_yaml
from addestramento.paperwork import library
from addestramento.paperwork.scenario import parse_scenario, review
from addestramento.school.courses import parse_course


@dataclass(frozen=True, slots=True)
class CheckedFile:
    """A file with the error that stops it from being used, or else any warnings."""

    path: Path
    error: UserError | None = None
    advice: tuple[Advice, ...] = ()


def check(names: Iterable[str | Path]) -> Iterator[CheckedFile]:
    """Each file, checked once. A name is a file, a folder or a scenario of the library."""
    checker, seen = _Checker(), set()
    for name in names:
        try:
            files = _files(name)
        except UserError as error:
            yield CheckedFile(Path(name), error)
            continue
        for path in files:
            if (absolute := path.absolute()) not in seen:
                seen.add(absolute)
                yield checker.check(path)


def _files(name: str | Path) -> list[Path]:
    path = library.find_scenario(name)
    files = library.yaml_files(path) if path.is_dir() else [path]
    if not files:
        raise UserError("la cartella non contiene file .yaml.", Place(str(name)))
    return files


class _Checker:
    def __init__(self) -> None:
        self._catalog = library.load_catalog()

    @cached_property
    def _library(self) -> dict[str, Path]:
        return library.scenario_files()

    def check(self, path: Path) -> CheckedFile:
        try:
            return CheckedFile(path, advice=tuple(self._advice(path, read_yaml(path))))
        except UserError as error:
            placed = error if error.place else UserError(error.cause, Place(str(path)))
            return CheckedFile(path, placed)

    def _advice(self, path: Path, root: Node) -> Iterable[Advice]:
        keys = root.value if isinstance(root.value, dict) else {}
        if "esame" in keys:
            from addestramento.school.exams import check_exam_file

            return check_exam_file(path)
        if "lezione" in keys:
            from addestramento.school.lessons.checking import check_lesson

            return check_lesson(root, path.stem)
        if "corso" in keys or "lezioni" in keys:
            parse_course(root, path.stem, self._library)
            return ()
        return review(parse_scenario(root, self._catalog, path.stem))
