"""Values drawn from a list, a range or a line, the same wherever they are used."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from datetime import date
from random import Random
from typing import TypeVar

from addestramento.errors import quoted, suggestion
from addestramento.files.tree import Node, key_of
from addestramento.paperwork.forms.model import Catalog, RailwayLine
from addestramento.paperwork.forms.parse import at
from addestramento.paperwork.forms.types import Kind, field_type
from addestramento.paperwork.forms.types.calendar import DATE_FORMAT, to_date

T = TypeVar("T")

DRAW_KEYS = ("uno_di", "tra", "a_caso")
RANDOM_KINDS = ("cognome", "nome", "localita", "lettera", "treno", "dispaccio")
MAX_VALUE_CHARACTERS = 4000
_REFERENCE = re.compile(r"\$\{([^{}]*)\}|\$([A-Za-z_]\w*)|\$\$")
_ON_THE_LINE = re.compile(r"\$\{?(?i:stazione|km|cippo)([0-9]{1,2})")
# Level crossings and slowdowns keep this far from a station's centre, where the stretch allows.
_CLEARANCE_M = 200


class Dice:
    """Seeded choices. With `turn`, each list gives its item in turn and each range an end."""

    def __init__(self, seed: int, turn: int | None = None) -> None:
        self.rng = Random(seed)
        self._turn = turn
        self.longest_list = 0

    def pick(self, items: Sequence[T]) -> T:
        """One of the items: at random, or the one that `turn` selects."""
        self.longest_list = max(self.longest_list, 2 if isinstance(items, range) else len(items))
        if self._turn is None:
            return items[self.rng.randrange(len(items))]
        return items[-(self._turn % 2) if isinstance(items, range) else self._turn % len(items)]


class Drawing:
    """One draw of a scenario: its line and variables, chosen once for all its dispatches."""

    def __init__(self, root: Node, catalog: Catalog, dice: Dice) -> None:
        self._catalog, self._dice = catalog, dice
        self._variables: dict[str, str] = {}
        self.line: RailwayLine | None = None
        if (node := root.get("linea")).value:
            with at(node):
                self.line = catalog.line(self.resolve(node).text())
            self._travel(root, self.line)
        elif root.get("senso").value:
            raise root.get("senso").error("«senso» vuole anche «linea».")
        for name, node in root.get("variabili").entries().items():
            self._variables[name] = self.resolve(node).text()

    def resolve(self, node: Node) -> Node:
        """The tree with every draw made and every variable replaced."""
        if isinstance(node.value, str):
            return self._substitute(node, node.value) if "$" in node.value else node
        if isinstance(node.value, list):
            return node.holding([self.resolve(item) for item in node.value])
        if "uno_di" in node.value:
            items = node.entries(("uno_di",))["uno_di"].items()
            if not items:
                raise node.error("«uno_di» vuole almeno un valore.")
            return replace(self.resolve(self._dice.pick(items)), name=node.name)
        if "tra" in node.value:
            return node.holding(self._from_range(node))
        if "a_caso" in node.value:
            return node.holding(self._at_random(node.entries(("a_caso",))["a_caso"]))
        return node.holding({key: self.resolve(item) for key, item in node.value.items()})

    def _substitute(self, node: Node, text: str) -> Node:
        size = len(text)

        def value(reference: re.Match[str]) -> str:
            nonlocal size
            if reference[0] == "$$":
                return "$"
            name = key_of(reference[1] or reference[2] or "")
            if name not in self._variables:
                hint = suggestion(name, self._variables)
                raise node.error(f"la variabile {quoted(name)} non è definita.{hint}")
            size += len(self._variables[name])
            if size > MAX_VALUE_CHARACTERS:
                raise node.error(f"il valore supera i {MAX_VALUE_CHARACTERS} caratteri.")
            return self._variables[name]

        return node.holding(_REFERENCE.sub(value, text))

    def _from_range(self, node: Node) -> str:
        node.entries(("tra", "passo"))
        ends = self.resolve(node.require("tra")).texts()
        if len(ends) != 2:
            raise node.error("«tra» vuole due estremi, per esempio [1000, 1999].")
        kind, to_number, to_text = _scale(ends[0])
        with at(node, "«tra»"):
            parse = field_type(Kind(kind), self._catalog.lexicon).parse
            low, high = sorted(to_number(parse(end)) for end in ends)
        step = node.get("passo", "1").whole(1, 100_000)
        return to_text(self._dice.pick(range(low, high + 1, step)))

    def _at_random(self, node: Node) -> str:
        rng, lexicon = self._dice.rng, self._catalog.lexicon
        makers: dict[str, Callable[[], str]] = {
            "cognome": lambda: rng.choice(lexicon.surnames),
            "nome": lambda: rng.choice(lexicon.first_names),
            "localita": lambda: rng.choice(lexicon.places),
            "lettera": lambda: rng.choice(lexicon.alphabet).letter,
            "treno": lambda: str(rng.randrange(1000, 100_000)),
            "dispaccio": lambda: f"{rng.randint(1, 50):02}/{rng.randint(1, 99):02}",
        }
        return makers[node.one_of(RANDOM_KINDS)]()

    def _travel(self, root: Node, line: RailwayLine) -> None:
        """A run of consecutive stations, with kilometres between them and trains to match."""
        rng = self._dice.rng
        direction = root.get("senso", self._dice.pick(("dispari", "pari")))
        odd = self.resolve(direction).one_of(("dispari", "pari")) == "dispari"
        stations = line.stations if odd else line.stations[::-1]
        used = _ON_THE_LINE.finditer(" ".join(_texts(root)))
        count = max((int(u[1]) + ("stazione" not in u[0].lower()) for u in used), default=1) or 1
        if count > len(stations):
            cause = f"la linea {line.id} ha {len(stations)} stazioni, e ne servono {count}."
            raise root.get("linea").error(cause)
        first = self._dice.pick(range(len(stations) - count + 1))
        found = {"linea": line.id, "origine": stations[0].name, "termine": stations[-1].name}
        run = stations[first : first + count]
        for number, station in enumerate(run, 1):
            found[f"stazione{number}"] = station.name
            if number < count:
                near, far = _two_points(station.metres, run[number].metres, rng)
                found |= {f"km{number}": _kilometre(near), f"km{number}b": _kilometre(far)}
                near, far = _two_posts(station.metres, run[number].metres, rng)
                found |= {f"cippo{number}": str(near), f"cippo{number}b": str(far)}
        low, high = line.trains
        ours, theirs = (range(low + (low + odd + k) % 2, high + 1, 2) for k in (0, 1))
        found |= {f"treno{n}": str(train) for n, train in enumerate(rng.sample(ours, 3), 1)}
        self._variables = found | {"incrociante": str(rng.choice(theirs))}


def _texts(node: Node) -> list[str]:
    if isinstance(node.value, str):
        return [node.value]
    children = node.value.values() if isinstance(node.value, dict) else node.value
    return [text for child in children for text in _texts(child)]


def _two_points(start: int, end: int, rng: Random) -> tuple[int, int]:
    clearance = min(_CLEARANCE_M, abs(end - start) // 4)
    low, high = min(start, end) + clearance, max(start, end) - clearance
    near, far = sorted(rng.sample(range(low, max(high, low + 2)), 2), reverse=start > end)
    return near, far


def _two_posts(start: int, end: int, rng: Random) -> tuple[int, int]:
    """Kilometre posts in the direction of travel; a short stretch takes the nearest outside it."""
    low, high = min(start, end) // 1000 + 1, (max(start, end) - 1) // 1000
    if start > end and high <= low:
        low = max(high - 1, 0)  # so that the post outside lies ahead, not behind
    near, far = sorted(rng.sample(range(low, max(high + 1, low + 2)), 2), reverse=start > end)
    return near, far


def _kilometre(metres: int) -> str:
    return f"{metres // 1000}+{metres % 1000:03}"


def clock(minutes: int) -> str:
    """Minutes since midnight as HH:MM, wrapping round at 24 hours."""
    return f"{minutes // 60 % 24:02}:{minutes % 60:02}"


def minutes_of(time: str) -> int:
    """The minutes since midnight of a time written HH:MM."""
    return int(time[:2]) * 60 + int(time[3:])


def _scale(end: str) -> tuple[str, Callable[[str], int], Callable[[int], str]]:
    """The type of a range, from how its first end is written, and its way to integers and back."""
    if end.isdecimal():
        return "numero", int, lambda number: str(number).zfill(len(end) if end[0] == "0" else 0)
    if "+" in end:
        return "km", lambda value: int(value.replace("+", "")), _kilometre
    if re.fullmatch(r"[0-9]{1,2}[:.][0-9]{2}", end):
        return "ora", minutes_of, clock
    return (
        "data",
        lambda value: to_date(value).toordinal(),
        lambda day: date.fromordinal(day).strftime(DATE_FORMAT),
    )
