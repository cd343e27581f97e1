"""The template language of forms and formulas. docs/forms.md describes it."""

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import TypeAlias

from addestramento.errors import UserError, quoted, suggestion
from addestramento.paperwork.forms.types import CHOICE, TYPE_NAMES, Kind

MAX_NESTING = 6
# A flag with this prefix is no key of the scenario's: it holds when the key after it is filled.
CONDITION = "se_"
EMPTY = "se_vuoto"  # nothing before it in the form's body is dictated
PLURAL = "se_plurale"  # a list in the same template has several values

_SYNTAX = re.compile(r"(\{[^{}]*\}|\[(?:\w+\?)?|[\]<>|~{}])")
_BLANK = re.compile(r"\{([a-z][a-z0-9_.]*)(?::([^=]+?)(\*)?)?(?:=(.+))?\}")
_BEFORE_A_VOWEL = re.compile(r"(?i)\b(al|dal|del) $")
_AGENT_BLANKS = [
    f"{role}.{key}"
    for role in ("trasmittente", "ricevente")
    for key in ("profilo", "cognome", "nome")
]
_PLACES = ("da", "a", "verso", "stazione", "sede")
_KIND_BY_NAME = (
    {name: name for name in TYPE_NAMES}
    | dict.fromkeys(_PLACES, "localita")
    | {"nome": "cognome", "motivo": "testo", "profilo": "testo", "prescrizioni": "numero"}
    | {"n": "numero"}
)


@dataclass(frozen=True, slots=True)
class Text:
    """A run of a template's fixed wording."""

    text: str
    optional: bool  # a read-back may leave it out
    caption: str = ""  # printed before it and not dictated: a read-back may add it


@dataclass(frozen=True, slots=True)
class Blank:
    """A place in a template for one named, typed value."""

    name: str
    kind: Kind
    default: str | None
    optional: bool
    caption: str = ""


@dataclass(frozen=True, slots=True)
class Optional:
    """Dictated when its flag is set or, with no flag, when one of its blanks is filled."""

    items: "Template"
    flag: str | None


@dataclass(frozen=True, slots=True)
class Either:
    """One branch is dictated: the one whose blanks are filled, else the one that has none."""

    branches: "tuple[Template, ...]"


Template: TypeAlias = tuple[Text | Blank | Optional | Either, ...]


class _Parsed(tuple[Text | Blank | Optional | Either, ...]):
    """A template that caches what it holds: checking a scenario asks many times."""

    @cached_property
    def blanks(self) -> tuple[Blank, ...]:
        return tuple(item for item in walk(self) if isinstance(item, Blank))

    @cached_property
    def switches(self) -> tuple[str, ...]:
        return tuple(item.flag for item in walk(self) if isinstance(item, Optional) and item.flag)

    @cached_property
    def flags(self) -> tuple[str, ...]:
        return tuple(flag for flag in self.switches if not flag.startswith(CONDITION))

    @cached_property
    def names(self) -> tuple[str, ...]:
        return tuple(blank.name for blank in self.blanks) + self.flags

    @cached_property
    def deciding(self) -> frozenset[str]:
        return frozenset(self.names + self.switches)


def _parsed(template: Template) -> _Parsed:
    return template if isinstance(template, _Parsed) else _Parsed(template)


def parse_template(source: str) -> Template:
    """The items of a template's source text. Raises UserError if its syntax is wrong."""
    parser = _Parser(source)
    items, closer = parser.items(0)
    if closer:
        raise UserError(f"nel testo c'è «{closer}» fuori posto.")
    if parser.optional:
        raise UserError("nel testo c'è una «~» senza chiusura.")
    return items


class _Parser:
    def __init__(self, source: str) -> None:
        self._pieces = iter(filter(None, _SYNTAX.split(source)))
        self.optional = False

    def items(self, depth: int) -> tuple[Template, str]:
        if depth > MAX_NESTING:
            raise UserError(f"nel testo le parentesi annidate sono più di {MAX_NESTING}.")
        items: list[Text | Blank | Optional | Either] = []
        for piece in self._pieces:
            if piece.startswith("{+"):
                items.append(self._captioned(piece))
                continue
            if piece in "]>|":
                return _Parsed(items), piece
            if piece == "~":
                self.optional = not self.optional
            elif piece[0] == "[":
                inner, closer = self.items(depth + 1)
                if closer != "]":
                    raise UserError("nel testo c'è una «[» senza chiusura.")
                items.append(Optional(inner, piece[1:-1] or None))
                if not piece[1:] and not _parsed(inner).deciding:
                    raise UserError("una parte facoltativa senza campi vuole un nome: [nome? …].")
            elif piece == "<":
                items.append(self._either(depth))
            elif piece[0] in "{}":
                items.append(self._blank(piece))
            else:
                items.append(Text(piece, self.optional))
        return _Parsed(items), ""

    def _captioned(self, caption: str) -> Text | Blank:
        piece = next(self._pieces, "]")
        if piece[0] in "[]<>|~":
            raise UserError(f"dopo la didascalia {quoted(caption)} serve un testo o un campo.")
        item = self._blank(piece) if piece[0] in "{}" else Text(piece, self.optional)
        return replace(item, caption=caption[2:-1].strip())

    def _either(self, depth: int) -> Either:
        branches, closer = [], "|"
        while closer == "|":
            branch, closer = self.items(depth + 1)
            branches.append(branch)
        if closer != ">":
            raise UserError("nel testo c'è una «<» senza chiusura.")
        return Either(tuple(branches))

    def _blank(self, piece: str) -> Blank:
        found = _BLANK.fullmatch(piece)
        if not found:
            raise UserError(f"il campo {quoted(piece)} va scritto {{nome}} o {{nome:tipo}}.")
        name, spec, many, default = found.groups()
        if "." in name and name not in _AGENT_BLANKS:
            raise UserError(f"il campo {quoted(name)} non esiste.{suggestion(name, _AGENT_BLANKS)}")
        if spec and "|" in spec:
            options = tuple(filter(None, (option.strip() for option in spec.split("|"))))
            if not options:
                raise UserError(f"la scelta {quoted(name)} non ha voci.")
            return Blank(name, Kind(CHOICE, options, bool(many)), default, self.optional)
        spec = spec or _KIND_BY_NAME.get(re.sub(r"^.*\.|_.*$|[0-9]+$", "", name))
        if spec not in TYPE_NAMES:
            hint = suggestion(spec or name, TYPE_NAMES) or f" I tipi: {', '.join(TYPE_NAMES)}."
            raise UserError(f"il campo {quoted(name)} non ha un tipo noto.{hint}")
        return Blank(name, Kind(spec, many=bool(many)), default, self.optional)


def walk(template: Template) -> Iterator[Text | Blank | Optional | Either]:
    """Every item in written order, with those inside optional parts and alternatives."""
    for item in template:
        yield item
        if isinstance(item, Optional):
            yield from walk(item.items)
        elif isinstance(item, Either):
            for branch in item.branches:
                yield from walk(branch)


def blanks(template: Template) -> list[Blank]:
    """Every blank of the template, whether it would be dictated or not."""
    return list(_parsed(template).blanks)


def flags(template: Template) -> list[str]:
    """The names that switch the template's optional parts on."""
    return list(_parsed(template).flags)


def names(template: Template) -> list[str]:
    """Every key that a scenario may give for this template."""
    return list(_parsed(template).names)


def renamed(template: Template, new_names: Mapping[str, str]) -> Template:
    """The template with its blanks renamed, from each key of `new_names` to its value."""
    items: list[Text | Blank | Optional | Either] = []
    for item in template:
        if isinstance(item, Blank):
            item = replace(item, name=new_names.get(item.name, item.name))
        elif isinstance(item, Optional):
            item = replace(item, items=renamed(item.items, new_names))
        elif isinstance(item, Either):
            item = Either(tuple(renamed(branch, new_names) for branch in item.branches))
        items.append(item)
    return _Parsed(items)


def elided(template: Template, name: str) -> Template:
    """The template for a blank whose value begins with a vowel: "al" before it becomes "all'"."""
    items = list(template)
    for at, (item, following) in enumerate(pairwise(template)):
        if isinstance(item, Text) and isinstance(following, Blank) and following.name == name:
            items[at] = replace(item, text=_BEFORE_A_VOWEL.sub(r"\1l'", item.text))
    return _Parsed(items)


def resolve(
    template: Template, given: Collection[str], *, present: bool = True
) -> Iterator[tuple[Text | Blank, bool]]:
    """The template flattened: each text and blank, and whether it is dictated."""
    for item in template:
        if isinstance(item, Optional):
            wanted = item.flag in given if item.flag else bool(_given(item.items, given))
            yield from resolve(item.items, given, present=present and wanted)
        elif isinstance(item, Either):
            chosen = _branch(item, given) if present else None
            for index, branch in enumerate(item.branches):
                if index:
                    yield Text(" / ", optional=True), False
                yield from resolve(branch, given, present=branch is chosen)
        else:
            yield item, present


def _given(template: Template, given: Collection[str]) -> set[str]:
    return {name for name in _parsed(template).deciding if name in given}


def _branch(either: Either, given: Collection[str]) -> Template:
    filled = set().union(*(_given(branch, given) for branch in either.branches))
    fitting = [branch for branch in either.branches if _given(branch, given) == filled]
    chosen = min(fitting, key=lambda branch: len(_parsed(branch).deciding), default=None)
    if chosen is not None and (filled or not _parsed(chosen).deciding):
        return chosen
    ways = " oppure ".join(
        " con ".join(f"«{name}»" for name in _essential(branch))
        for branch in either.branches
        if names(branch)
    )
    raise UserError(f"vuole {ways}{', non entrambi' if filled else ''}.")


def _essential(branch: Template) -> list[str]:
    return [item.name for item in branch if isinstance(item, Blank)] or names(branch)
