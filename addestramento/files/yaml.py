"""YAML read as text only, so that `0229`, `09:42` and a station called `No` survive."""

from collections.abc import Iterator
from pathlib import Path

import yaml

from addestramento.errors import Place, UserError, quoted
from addestramento.files.text import read_text, tidy
from addestramento.files.tree import Node, key_of
from addestramento.plain_text import one_line

MAX_DEPTH = 12
# Aliases count at their expanded size, which is what stops an alias bomb.
MAX_VALUES = 50_000

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_HINTS = (
    ("mapping values", "ci sono due punti di troppo o un rientro sbagliato. Un testo che "
                       "contiene «: » va scritto tra virgolette"),
    ("tab", "c'è una tabulazione: per i rientri usa gli spazi"),
    ("cannot start", "un valore comincia con un carattere speciale o una tabulazione: usa gli "
                     "spazi per i rientri e le virgolette per il testo"),
    ("expected ':'", "mancano i due punti, seguiti da uno spazio, dopo la chiave"),
    ("','", "manca una virgola o una parentesi di chiusura"),
    ("end of stream", "mancano le virgolette di chiusura"),
    ("escape", "tra virgolette doppie la barra rovesciata va raddoppiata"),
)  # fmt: skip


def read_yaml(path: Path) -> Node:
    """A user's YAML file as a tree. Raises UserError with the line of a syntax error."""
    return parse_yaml(read_text(path), str(path))


def parse_yaml(text: str, name: str) -> Node:
    """The one document in `text`. `name` is the file that messages cite."""
    text = _unfenced(tidy(text))
    try:
        return _TreeBuilder(yaml.parse(text, Loader=_LOADER), name).document()
    except yaml.MarkedYAMLError as error:
        problem = error.problem or ""
        hint = next((h for sign, h in _HINTS if sign in problem), "controlla rientri e virgolette")
        unclosed = any(sign in problem for sign in ("expected ':'", "','", "end of stream"))
        mark = (unclosed and error.context_mark) or error.problem_mark
        place = Place(name, mark.line + 1 if mark else 1)
        raise UserError(f"il file non è YAML valido: {hint}.", place) from error
    except (yaml.YAMLError, UnicodeError) as error:
        raise UserError("il file contiene caratteri non ammessi.", Place(name, 1)) from error


def _unfenced(text: str) -> str:
    """Text copied from a manual with the ``` lines round it. Every line keeps its number."""
    lines = text.split("\n")
    filled = [at for at, line in enumerate(lines) if line.strip()]
    if (
        len(filled) > 1
        and lines[filled[0]].startswith("```")
        and lines[filled[-1]].strip() == "```"
    ):
        lines[filled[0]] = lines[filled[-1]] = ""
    return "\n".join(lines)


class _TreeBuilder:
    def __init__(self, events: Iterator[yaml.Event], name: str) -> None:
        self._events = events
        self._name = name
        self._anchors: dict[str, tuple[Node, int, int]] = {}
        self._count = 0
        self._deepest = 0

    def document(self) -> Node:
        roots = [
            self._node(event, 0) for event in self._events if isinstance(event, yaml.NodeEvent)
        ]
        roots = [root for root in roots if root.value != ""]
        if not roots:
            raise UserError("il file è vuoto.", Place(self._name, 1))
        if len(roots) > 1:
            raise roots[1].error("il file contiene più documenti: togli la riga «---».")
        return roots[0]

    def _node(self, event: yaml.Event, depth: int) -> Node:
        place = Place(self._name, event.start_mark.line + 1 if event.start_mark else 1)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                raise UserError(f"l'alias {quoted(event.anchor or '')} non è definito.", place)
            node, size, height = self._anchors[event.anchor]
            self._grow(size, depth + height, place)
            return node
        before, outer, self._deepest = self._count, self._deepest, depth
        self._grow(1, depth, place)
        if isinstance(event, yaml.ScalarEvent):
            node = Node(_scalar(event), place)
        elif isinstance(event, yaml.SequenceStartEvent):
            node = Node(list(self._children(depth)), place)
        else:
            node = Node(self._mapping(depth), place)
        if anchor := getattr(event, "anchor", None):
            self._anchors[anchor] = (node, self._count - before, self._deepest - depth)
        self._deepest = max(outer, self._deepest)
        return node

    def _children(self, depth: int) -> Iterator[Node]:
        for event in self._events:
            if isinstance(event, yaml.CollectionEndEvent):
                return
            yield self._node(event, depth + 1)

    def _mapping(self, depth: int) -> dict[str, Node]:
        entries: dict[str, Node] = {}
        children = self._children(depth)
        for key in children:
            if not isinstance(key.value, str):
                raise key.error("una chiave deve essere un testo semplice.")
            if earlier := entries.get(key_of(key.value)):
                first = earlier.place.line
                raise key.error(f"chiave ripetuta {quoted(key.value)}: c'è già alla riga {first}.")
            value = next(children).value
            if isinstance(value, list):
                value = [Node(item.value, item.place, key.value) for item in value]
            entries[key_of(key.value)] = Node(value, key.place, key.value)
        return entries

    def _grow(self, values: int, depth: int, place: Place) -> None:
        self._count += values
        self._deepest = max(self._deepest, depth)
        if depth > MAX_DEPTH:
            raise UserError(f"troppi livelli annidati: il limite è {MAX_DEPTH}.", place)
        if self._count > MAX_VALUES:
            raise UserError(f"troppi valori, alias compresi: il limite è {MAX_VALUES}.", place)


def _scalar(event: yaml.ScalarEvent) -> str:
    text = one_line(event.value)
    if not event.style and text in ("~", "null"):
        return ""
    # A word processor turns the quotes round a value into curly ones.
    in_curly_quotes = text.startswith("“") and text.endswith("”")
    if in_curly_quotes and text.count("“") == 1:
        return text[1:-1]
    return text
