"""An exam or a course being built: its YAML text, read and changed as a few rules and a list.

The text may be unfinished, or name scenarios that do not exist. Only saving requires a valid one.
"""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from typing import ClassVar

from addestramento.errors import UserError
from addestramento.files.tree import Node, Plain, key_of
from addestramento.files.yaml import parse_yaml
from addestramento.plain_text import one_line
from addestramento.school.exams.definition import MAX_POOL, MAX_TASKS, Exam
from addestramento.web.editor import document
from addestramento.web.editor.document import KeyPath

MAX_UNITS = 100
_DEFAULT_RULES = Exam("", "", ())
_NUMBERS_AND_CHOICES = ("durata", "punteggio", "errori_critici", "ruolo")


class Outline(ABC):
    """A title, single values, and a list of items that each hold names of scenarios."""

    title_key: ClassVar[str]
    list_key: ClassVar[str]
    max_items: ClassVar[int]
    # The single values that have a control, at the top and in each item, with their defaults.
    defaults: ClassVar[Mapping[str, str]]
    item_defaults: ClassVar[Mapping[str, str]]
    # An item that is a bare name is short for a mapping with this one key.
    short_for: ClassVar[str]
    name_keys: ClassVar[tuple[str, ...]]

    def __init__(self, text: str) -> None:
        self.text = text
        self._root = parse_yaml(text, "il file")
        if self.title_key not in self._root.entries():
            raise UserError(f"questo file non è un {self.title_key}: manca «{self.title_key}».")

    @property
    def title(self) -> str:
        return self._root.get(self.title_key).text()

    @property
    def size(self) -> int:
        """How many items the list has."""
        return len(self._root.get(self.list_key).items())

    def controls(self) -> dict[str, str]:
        """What each control shows, by its dotted path: "durata", "prove.0.ruolo"."""
        shown = {}
        for path, default in self.defaults.items():
            node = self._root
            for key in path.split("."):
                node = node.get(key)
            shown[path] = _shown(path, node.text() or default)
        for at in range(self.size):
            for key, default in self.item_defaults.items():
                value = self._item(at).get(key, default).text()
                shown[f"{self.list_key}.{at}.{key}"] = _shown(key, value)
        return shown

    def names(self, at: int) -> list[tuple[str, str]]:
        """What an item names, as written, each with the key that it is under."""
        return [(key, name) for key in self.name_keys for name in self._item(at).get(key).texts()]

    def apply(self, submitted: Mapping[str, str]) -> None:
        """Write the controls that differ from the text. The others stay as they were written."""
        for control, shown in self.controls().items():
            value = one_line(submitted.get(control, shown))
            if value == shown:
                continue
            path = tuple(int(step) if step.isdecimal() else step for step in control.split("."))
            if path[0] == self.list_key:
                self._spell_out(int(path[1]))
            self._put(path, value if value or control == self.title_key else None)

    def move(self, at: int, step: int) -> None:
        """Swap an item with the one before it (-1) or after it (1)."""
        if 0 <= at + step < self.size:
            self._reread(document.swap(self.text, self.list_key, min(at, at + step)))

    def remove(self, at: int) -> None:
        """Take an item out. Its comments stay."""
        self._as_list((self.list_key,), self._root.get(self.list_key))
        self._put((self.list_key, at), None)

    def remove_name(self, at: int, position: int) -> None:
        """Take out one of an item's `names`, and the item if that was its last."""
        named = self.names(at)
        if not 0 <= position < len(named):
            return
        if len(named) == 1:
            self.remove(at)
            return
        key = named[position][0]
        same_key = [n for n, (other, _) in enumerate(named) if other == key]
        within = (same_key.index(position),) if len(same_key) > 1 else ()
        self._put((self.list_key, at, key, *within), None)

    @abstractmethod
    def add_item(self, scenarios: Sequence[str], lessons: Sequence[str]) -> None:
        """Append one item that holds all of these."""

    @abstractmethod
    def add_to(self, at: int, scenarios: Sequence[str], lessons: Sequence[str]) -> None:
        """Add these to an item."""

    def _append_item(self, item: Plain) -> None:
        if self.size >= self.max_items:
            raise UserError(f"le {self.list_key} sono al massimo {self.max_items}.")
        self._as_list((self.list_key,), self._root.get(self.list_key))
        self._put((self.list_key, self.size), item, spread=True)

    def _append_names(self, at: int, key: str, names: Sequence[str]) -> None:
        self._spell_out(at)
        for name in names:
            held = self._item(at).get(key)
            if not any(name == old or name.endswith(f"/{old}") for old in held.texts()):
                self._as_list((self.list_key, at, key), held)
                self._put((self.list_key, at, key, len(held.items())), name)

    def _item(self, at: int) -> Node:
        item = self._root.get(self.list_key).items()[at]
        return item.holding({self.short_for: item}) if isinstance(item.value, str) else item

    def _spell_out(self, at: int) -> None:
        """Turn a bare name into the mapping that it stands for, which can take other keys."""
        self._as_list((self.list_key,), self._root.get(self.list_key))
        self._put((self.list_key, at), self._item(at).plain(), spread=True)

    def _as_list(self, path: KeyPath, node: Node) -> None:
        """A lone value is read as a list of one, but must be written as one before it grows."""
        if node.value and not isinstance(node.value, list):
            self._put(path, [node.plain()])

    def _put(self, path: KeyPath, value: "Plain | None", *, spread: bool = False) -> None:
        try:
            self._reread(document.put(self.text, path, value, spread=spread))
        except UserError as error:
            cause = "questa parte è scritta in un modo che si può cambiare solo nel file."
            raise UserError(cause) from error

    def _reread(self, text: str) -> None:
        self.text, self._root = text, parse_yaml(text, "il file")


class ExamOutline(Outline):
    """Its items are tasks: one scenario, or a pool to draw from."""

    title_key, list_key, max_items = "esame", "prove", MAX_TASKS
    defaults: ClassVar[Mapping[str, str]] = {
        "esame": "",
        "descrizione": "",
        "tentativi": str(_DEFAULT_RULES.attempts),
        "durata": str(_DEFAULT_RULES.minutes),
        "ripetizioni": str(_DEFAULT_RULES.repetitions),
        "interruzioni": str(_DEFAULT_RULES.interruptions),
        "superamento.punteggio": str(_DEFAULT_RULES.pass_mark),
        "superamento.errori_critici": "bocciano",
    }
    item_defaults: ClassVar[Mapping[str, str]] = {"quante": "1", "ruolo": ""}
    short_for, name_keys = "scenario", ("scenario", "tra")

    def add_item(self, scenarios: Sequence[str], lessons: Sequence[str]) -> None:
        _check_pool(len(scenarios))
        self._append_item(scenarios[0] if len(scenarios) == 1 else {"tra": list(scenarios)})

    def add_to(self, at: int, scenarios: Sequence[str], lessons: Sequence[str]) -> None:
        _check_pool(len(self.names(at)) + len(scenarios))
        if only := self._item(at).get("scenario").text():
            self._append_names(at, "tra", [only])
            self._put((self.list_key, at, "scenario"), None)
        self._append_names(at, "tra", scenarios)

    def remove_name(self, at: int, position: int) -> None:
        left, drawn = len(self.names(at)) - 1, self._item(at).get("quante", "1").text()
        if 0 <= position <= left and left and drawn == str(left + 1):
            self._put((self.list_key, at, "quante"), str(left))
        super().remove_name(at, position)


class CourseOutline(Outline):
    """Its items are units: the lessons that teach a thing, and the scenarios that drill it."""

    title_key, list_key, max_items = "corso", "lezioni", MAX_UNITS
    defaults: ClassVar[Mapping[str, str]] = {"corso": "", "destinatari": "", "descrizione": ""}
    item_defaults: ClassVar[Mapping[str, str]] = {"titolo": "", "obiettivo": ""}
    short_for, name_keys = "lezione", ("lezione", "scenari")

    def add_item(self, scenarios: Sequence[str], lessons: Sequence[str]) -> None:
        # With no title of its own, a unit takes its first lesson's.
        unit: dict[str, Plain] = (
            {"lezione": list(lessons)} if lessons else {"titolo": f"Parte {self.size + 1}"}
        )
        if scenarios:
            unit["scenari"] = list(scenarios)
        self._append_item(unit)

    def add_to(self, at: int, scenarios: Sequence[str], lessons: Sequence[str]) -> None:
        self._append_names(at, "lezione", lessons)
        self._append_names(at, "scenari", scenarios)


def _check_pool(size: int) -> None:
    if not 1 <= size <= MAX_POOL:
        raise UserError(f"una prova ha da 1 a {MAX_POOL} scenari.")


def _shown(path: str, written: str) -> str:
    """A number without its unit, and a choice as its control spells it."""
    if not path.endswith(_NUMBERS_AND_CHOICES):
        return written
    return key_of(written.removesuffix("minuti").removesuffix("min").removesuffix("%"))
