"""Lesson files: those shipped in `scenari/lezioni`, then the user's own."""

import logging
from functools import lru_cache
from pathlib import Path

from addestramento.call.dialogue.words import REQUESTS
from addestramento.errors import UserError, quoted
from addestramento.files.tree import Node
from addestramento.files.yaml import read_yaml
from addestramento.paperwork import library
from addestramento.paperwork.dispatch import draw
from addestramento.paperwork.forms.parse import at, check_format
from addestramento.paperwork.scenario import Scenario, parse_scenario
from addestramento.school.lessons.model import Lesson, NearPair, Reference, Rule

# A lesson that gives no place comes after the shipped ones.
LAST = 1000
_KEYS = (
    "formato", "lezione", "ordine", "obiettivo", "spiegazione", "norme", "tavole", "coppie",
    "rimedia", "esercizio", "parti", "identificazione", "richieste", "scrittura",
    "modello",
)  # fmt: skip

_log = logging.getLogger(__name__)


def load_lessons() -> dict[str, Lesson]:
    """Every lesson by id, in teaching order. A faulty file is left out, with a warning."""
    # A lesson may draw on any of the user's forms and scenarios.
    own = [library.folders(name)[1] for name in ("grammars", "scenari")]
    stamps = tuple((p, p.stat().st_mtime_ns) for root in own for p in library.yaml_files(root))
    return _lessons(stamps)


@lru_cache(maxsize=4)
def _lessons(_stamps: object) -> dict[str, Lesson]:
    found = []
    for name, path in library.lesson_files().items():
        try:
            found.append(parse_lesson(read_yaml(path), name))
        except UserError as error:
            _log.warning("avviso: %s", error)
    found.sort(key=lambda lesson: (lesson.order, lesson.id))
    return {lesson.id: lesson for lesson in found}


def parse_lesson(root: Node, name: str) -> Lesson:
    """A lesson from its YAML. Raises UserError with the line of what is wrong."""
    root.entries(_KEYS)
    check_format(root)
    scenario = _exercise(root.require("esercizio"), name)
    model = root.get("modello")
    model.entries(("seme", "autocorrezione"))
    return Lesson(
        id=name,
        title=root.require("lezione").text(),
        order=root.get("ordine", str(LAST)).whole(0, LAST),
        goal=root.require("obiettivo").text(),
        explanation=root.require("spiegazione").texts(),
        rules=_rules(root.require("norme")),
        scenario=scenario,
        parts=_parts(root.get("parti"), scenario),
        identification=root.get("identificazione", "sì").flag(),
        requests=tuple(item.one_of(REQUESTS) for item in root.get("richieste").items()),
        checks_writing=root.get("scrittura").flag(),
        shows_self_correction=model.get("autocorrezione").flag(),
        model_seed=model.get("seme", "1").whole(0, 10**8),
        references=tuple(Reference(n.one_of(tuple(Reference))) for n in root.get("tavole").items()),
        pairs=tuple(map(_pair, root.get("coppie").items())),
        remedies=frozenset(root.get("rimedia").texts()),
    )


def _exercise(node: Node, name: str) -> Scenario:
    """A scenario written in place, or the name of one in the library."""
    tree = node
    if isinstance(node.value, str):
        tree = read_yaml(_library_file(node))
    scenario = parse_scenario(tree, library.load_catalog(), f"{library.LESSONS}/{name}")
    if len(draw(scenario)) > 1:
        raise node.error("l'esercizio di una lezione ha un dispaccio solo.")
    return scenario


def _library_file(node: Node) -> Path:
    known = library.scenario_files()
    with at(node):
        return known[library.scenario_named(node.text(), known)]


def _parts(node: Node, scenario: Scenario) -> tuple[str, ...]:
    dictated = [part.id for part in draw(scenario)[0].dictated]
    for item in node.items():
        if item.text() not in dictated:
            listed = ", ".join(dictated)
            raise item.error(f"l'esercizio non detta {quoted(item.text())}. Le parti: {listed}.")
    return node.texts()


def _rules(node: Node) -> tuple[Rule, ...]:
    rules = []
    for item in node.items():
        item.entries(("fonte", "testo"))
        rules.append(Rule(item.require("fonte").text(), item.require("testo").text()))
    if not rules:
        raise node.error("una lezione cita almeno una norma.")
    return tuple(rules)


def _pair(node: Node) -> NearPair:
    node.entries(("nome", "frasi", "perche"))
    phrases = node.require("frasi").texts()
    if len(set(phrases)) != 2:
        raise node.get("frasi").error("una coppia ha due frasi diverse.")
    return NearPair(node.require("nome").text(), phrases, node.require("perche").text())
