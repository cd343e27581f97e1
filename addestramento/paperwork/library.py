"""Reads the grammars and scenarios on disk: those shipped, then the user's own."""

from collections.abc import Collection, Iterator
from functools import lru_cache
from pathlib import Path

from addestramento import paths
from addestramento.errors import Place, UserError, quoted, suggestion
from addestramento.files.tree import Node, key_of
from addestramento.files.yaml import read_yaml
from addestramento.italian.lexicon import squeezed
from addestramento.paperwork.forms.model import Catalog, form_key
from addestramento.paperwork.forms.parse import parse_form, parse_formulas, parse_line, parse_rules
from addestramento.paperwork.forms.parse_lexicon import parse_lexicon
from addestramento.paperwork.scenario import Scenario, parse_scenario

SUFFIXES = (".yaml", ".yml")
# Folders of `scenari/` that hold other things than scenarios.
COURSES, EXAMS, LESSONS = "corsi", "esami", "lezioni"


def yaml_files(folder: Path) -> list[Path]:
    """The YAML files under a folder, without the hidden ones that editors and macOS leave."""
    return sorted(
        path
        for path in folder.rglob("*")
        if path.suffix.lower() in SUFFIXES
        and path.is_file()
        and not any(part.startswith((".", "~$")) for part in path.relative_to(folder).parts)
    )


def folders(name: str) -> tuple[Path, Path]:
    """The shipped `grammars` or `scenari`, and the user's, whose files override them."""
    return paths.shipped(name), paths.data_dir() / name


def load_catalog() -> Catalog:
    """Forms, formulas, lines and lexicon. Read again only when one of the user's files changes."""
    shipped, own = folders("grammars")
    own_files = tuple((path, path.stat().st_mtime_ns) for path in yaml_files(own))
    return _catalog((shipped, own) if own_files else (shipped,), own_files)


@lru_cache(maxsize=4)
def _catalog(roots: tuple[Path, ...], _stamps: object) -> Catalog:
    def trees(kind: str) -> Iterator[Node]:
        return (read_yaml(path) for root in roots for path in yaml_files(root / kind))

    words = list(trees("lessico"))
    bare = parse_lexicon(words)
    lines = {squeezed(line.id): line for line in (parse_line(t, bare) for t in trees("linee"))}
    stations = [station.name for line in lines.values() for station in line.stations]
    rule_sets = {key_of(rules.id): rules for rules in map(parse_rules, trees("regole"))}
    parsed = (parse_form(tree, rule_sets) for tree in trees("moduli"))
    forms = {form_key(form.id): form for form in parsed}
    formulas = (formula for tree in trees("formule") for formula in parse_formulas(tree))
    return Catalog(
        lexicon=parse_lexicon(words, stations, forms.values()),
        forms=forms,
        formulas={squeezed(formula.id): formula for formula in formulas},
        lines=lines,
    )


def scenario_files() -> dict[str, Path]:
    """The library's scenarios by name: the path under `scenari/`, with no suffix."""
    found = {}
    for root in folders("scenari"):
        for path in yaml_files(root):
            relative = path.relative_to(root)
            is_lesson = relative.parts[0] == LESSONS and _is_lesson(path)
            if relative.parts[0] not in (COURSES, EXAMS) and not is_lesson:
                found[relative.with_suffix("").as_posix()] = path
    return dict(sorted(found.items()))


def lesson_files() -> dict[str, Path]:
    """The lessons by their file's name. The user's override the shipped."""
    found = (path for root in folders("scenari") for path in yaml_files(root / LESSONS))
    return {path.stem: path for path in found if _is_lesson(path)}


def _is_lesson(path: Path) -> bool:
    """A user's folder called `lezioni` may hold scenarios too."""
    return _has_lesson_key(path, path.stat().st_mtime_ns)


@lru_cache(maxsize=1024)
def _has_lesson_key(path: Path, _stamp: int) -> bool:
    try:
        return "lezione" in read_yaml(path).entries()
    except UserError:
        return True  # whoever loads it reports the fault


def scenario_named(name: str, known: Collection[str]) -> str:
    """The one of the `known` names that is `name`, or that ends with it."""
    name = name.removesuffix(".yaml")
    matches = [name] if name in known else [key for key in known if key.endswith(f"/{name}")]
    if len(matches) > 1:
        raise UserError(f"più scenari si chiamano {quoted(name)}: scrivi {' o '.join(matches)}.")
    if not matches:
        hint = suggestion(name, (key.rpartition("/")[2] for key in known))
        raise UserError(f"lo scenario {quoted(name)} non è nella biblioteca.{hint}")
    return matches[0]


def find_scenario(name: str | Path) -> Path:
    """A file, or a library scenario by its name or the last part of it."""
    path = Path(name)
    if "\0" not in str(name) and path.exists():
        return path
    known = scenario_files()
    wanted = path.as_posix().removeprefix("scenari/").removesuffix(".yaml")
    matches = [key for key in known if key == wanted]
    if not matches and not path.suffix:
        matches = [key for key in known if key.rpartition("/")[2] == wanted]
    if len(matches) == 1 and (not path.suffix or path.parts[0] == "scenari"):
        return known[matches[0]]
    hint = suggestion(path.stem, matches or (key.rpartition("/")[2] for key in known))
    raise UserError(f"lo scenario non esiste.{hint}", Place(str(name)))


def load_scenario(name: str | Path) -> Scenario:
    """The checked scenario at a path, or the library's scenario of that name."""
    path = find_scenario(name)
    return parse_scenario(read_yaml(path), load_catalog(), name=path.stem)
