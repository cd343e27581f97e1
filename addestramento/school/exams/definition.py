"""An exam as an instructor writes it."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from addestramento.errors import UserError, quoted
from addestramento.files.tree import Node
from addestramento.paperwork.forms.parse import check_format
from addestramento.paperwork.scenario import Role
from addestramento.school.records.names import clean

MAX_TASKS, MAX_POOL = 30, 200
_KEYS = (
    "formato", "esame", "descrizione", "tentativi", "durata", "ripetizioni", "interruzioni",
    "superamento", "prove",
)  # fmt: skip


@dataclass(frozen=True, slots=True)
class Source:
    """A scenario's name and its text at the moment when the exam was read."""

    name: str
    text: str


@dataclass(frozen=True, slots=True)
class Task:
    """One entry of `prove`: a pool of scenarios to draw from."""

    pool: tuple[str, ...]
    count: int = 1  # how many are drawn from the pool
    role: Role | None = None  # None: the scenario's own


@dataclass(frozen=True, slots=True)
class Exam:
    """An exam's tasks and limits. Each sitting stores a copy, so the field names are a format."""

    name: str
    title: str
    tasks: tuple[Task, ...]
    description: str = ""
    attempts: int = 3
    minutes: int = 45
    repetitions: int = 2  # requests granted in each dispatch
    interruptions: int = 5
    pass_mark: int = 90  # per cent of the fields
    critical_fails: bool = True
    sources: tuple[Source, ...] = ()  # of every scenario in the pools; not kept with a sitting


def parse_exam(root: Node, name: str, find: Callable[[str], Source]) -> Exam:
    """`find` gives a scenario that is known to be valid, or raises `UserError`."""
    root.entries(_KEYS)
    check_format(root)
    title = root.require("esame")
    rule = root.get("superamento")
    rule.entries(("punteggio", "errori_critici"))
    nodes = root.require("prove").items()
    if not 1 <= len(nodes) <= MAX_TASKS:
        raise root.get("prove").error(f"le prove devono essere da 1 a {MAX_TASKS}.")
    sources: dict[str, Source] = {}

    def named(node: Node) -> str:
        try:
            if node.text() not in sources:
                sources[node.text()] = find(node.text())
        except UserError as error:
            raise error if error.place else node.error(error.cause) from None
        return sources[node.text()].name

    try:
        heading = clean(title.text(), "il titolo", limit=200)
    except UserError as error:
        raise title.error(error.cause) from None
    critical = rule.get("errori_critici", "bocciano").one_of(("bocciano", "contano"))
    return Exam(
        name=name,
        title=heading,
        tasks=tuple(_task(node, named) for node in nodes),
        description=root.get("descrizione").text(),
        attempts=root.get("tentativi", "3").whole(1, 100),
        minutes=_without_units(root.get("durata", "45"), "minuti", "min").whole(1, 600),
        repetitions=root.get("ripetizioni", "2").whole(0, 20),
        interruptions=root.get("interruzioni", "5").whole(0, 50),
        pass_mark=_without_units(rule.get("punteggio", "90"), "%").whole(1, 100),
        critical_fails=critical == "bocciano",
        sources=tuple(dict.fromkeys(sources.values())),
    )


def _without_units(node: Node, *units: str) -> Node:
    text = node.text()
    for unit in units:
        text = text.removesuffix(unit).strip()
    return replace(node, value=text)


def _task(node: Node, named: Callable[[Node], str]) -> Task:
    if isinstance(node.value, str):
        return Task((named(node),))
    entries = node.entries(("scenario", "tra", "quante", "ruolo"))
    if ("scenario" in entries) == ("tra" in entries):
        raise node.error("una prova ha «scenario», oppure «tra» con un elenco di scenari.")
    items = [entries["scenario"]] if "scenario" in entries else entries["tra"].items()
    if not 1 <= len(items) <= MAX_POOL:
        raise node.error(f"«tra» vuole da 1 a {MAX_POOL} scenari.")
    pool = [named(item) for item in items]
    for at, item in enumerate(items):
        if pool[at] in pool[:at]:
            raise item.error(f"lo scenario {quoted(item.text())} è ripetuto nell'elenco.")
    role = node.get("ruolo")
    return Task(
        pool=tuple(pool),
        count=node.get("quante", "1").whole(1, len(pool)),
        role=Role(role.one_of(tuple(Role))) if role.value else None,
    )
