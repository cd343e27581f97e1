"""What an instructor wrote for a template's blanks, read as typed values."""

import re
from collections.abc import Collection
from contextlib import suppress
from dataclasses import dataclass, field, replace
from datetime import timedelta
from functools import lru_cache

from addestramento.errors import UserError
from addestramento.files.tree import Node
from addestramento.italian.lexicon import Lexicon, spaced, squeezed
from addestramento.paperwork.forms.parse import at
from addestramento.paperwork.forms.template import (
    CONDITION,
    PLURAL,
    Blank,
    Template,
    Text,
    blanks,
    flags,
    names,
    renamed,
    resolve,
    walk,
)
from addestramento.paperwork.forms.types import CHOICE, FREE_TEXT, Kind, field_type
from addestramento.paperwork.forms.types.calendar import DATE_FORMAT, to_date
from addestramento.paperwork.forms.types.lists import SEPARATOR
from addestramento.paperwork.scenario.sections import Section

MAX_TEXT_CHARACTERS = 2000
YES = "sì"

# Other names that instructors give to a blank. They count only where the form has no such name.
ALSO_CALLED = {
    "segnale": ("pba", "pbi", "numero", "n", "posto", "posti", "segnali"),
    "localita": ("stazione", "da"),
    "stazione": ("localita",),
    "verso": ("posto", "localita", "a", "segnale"),
    "luce": ("lettera",),
    "dispaccio": ("numero",),
    "binario": ("numero",),
    "numero": ("n",),
    "km": ("pl", "progressiva"),
    "treno": ("treni",),
    "treni": ("treno",),
    "cippo": ("km",),
}
# The units that the form prints, and that instructors write all the same.
_UNITS = {"lunghezza": "m|mt|metri", "perditempo": "'|min|minut[oi]", "massa": "t|tonn|tonnellate"}


def as_written(section: Section, node: Node) -> Section:
    """The section with its blanks called as the scenario calls them, since that is their id."""
    entries, own = node.entries(), names(section.template)
    if entries.keys() <= set(own):
        return section
    other_names: dict[str, str] = {}
    for name in own:
        free = (o for o in ALSO_CALLED.get(name, ()) if o not in (*own, *other_names.values()))
        if name not in entries and (other := next((o for o in free if o in entries), None)):
            other_names[name] = other
    section = replace(section, template=renamed(section.template, other_names))
    node.entries(names(section.template))
    return section


def signal_spread(template: Template, node: Node) -> Node:
    """A signal named in full, where the form prints its function and leaves only the rest blank."""
    entry, own = node.get("segnale"), {blank.name: blank for blank in blanks(template)}
    if "segnale" not in own or own["segnale"].kind.name == "segnale" or not entry.value:
        return node
    if not isinstance(entry.value, str):
        return node
    entries = dict(node.entries())
    numbered = re.fullmatch(r"(?i)(.*\bintern[oa]) (?:n[.°º]*|numero)? ?([0-9]\w*)", entry.value)
    printed = spaced("".join(item.text for item in walk(template) if isinstance(item, Text)))
    if numbered and "numero" in own and "numero" not in entries:
        entries |= {"segnale": entry.holding(numbered[1]), "numero": entry.holding(numbered[2])}
    elif re.search(rf"segnale (di )?{re.escape(spaced(entry.value))}\b", printed):
        del entries["segnale"]
    return node.holding(entries)


@dataclass
class SectionFiller:
    """The sections of one dispatch, as they are filled one by one."""

    lexicon: Lexicon
    values: dict[str, str]  # starts with the header and the agents
    kinds: dict[str, Kind] = field(default_factory=dict)
    sections: list[Section] = field(default_factory=list)

    def add(self, section: Section, node: Node, subject: str, known: Collection[str] = ()) -> None:
        """`known` are the built-in blanks and the conditions that hold."""
        entries = {key: item for key, item in node.entries().items() if item.value}
        given = {*entries, *known}
        for name in flags(section.template):
            if node.get(name).flag():
                self.values[section.prefix + name] = YES
            else:
                given.discard(name)
        try:
            items = list(resolve(section.template, given))
        except UserError as error:
            raise node.error(f"{subject or 'il dispaccio'} {error.cause}") from None
        printed = ""
        for item, present in items:
            if isinstance(item, Text):
                printed += item.text
            elif present:
                path = section.prefix + item.name
                # A blank that a formula shares with its form must suit both.
                if self.kinds.setdefault(path, item.kind) != item.kind or path not in self.values:
                    self.values[path] = self._value(item, node, subject, printed)
                if item.kind.many and SEPARATOR in self.values[path]:
                    given.add(PLURAL)
                elif item.kind.name == CHOICE:
                    given.add(CONDITION + squeezed(self.values[path]))
        if section.prefix or section.formula:
            self._check_used(section, entries)
        if any(present for _, present in items):
            self.sections.append(section.filled(given))

    def _check_used(self, section: Section, entries: dict[str, Node]) -> None:
        for blank in blanks(section.template):
            if blank.name in entries and section.prefix + blank.name not in self.values:
                cause = f"«{blank.name}» sta in una parte facoltativa che non è stata scelta."
                raise entries[blank.name].error(cause)

    def _value(self, blank: Blank, node: Node, subject: str, printed: str) -> str:
        entry, named = node.get(blank.name, blank.default or ""), f"«{blank.name}»"
        if not entry.value:
            raise node.error(f"{subject}: manca {named}." if subject else f"manca {named}.")
        text = "; ".join(entry.texts()) if blank.kind.many else entry.text()
        if len(text) > MAX_TEXT_CHARACTERS:
            raise entry.error(f"{named} supera i {MAX_TEXT_CHARACTERS} caratteri.")
        if blank.kind.name == FREE_TEXT:
            if not squeezed(text):
                raise entry.error(f"{named} non contiene parole da dettare.")
            return text
        if blank.kind.name == "data" and re.fullmatch(r"[+-][0-9]{1,3}", text):
            text = (to_date(self.values["data"]) + timedelta(int(text))).strftime(DATE_FORMAT)
        if blank.kind.name == "numero" and blank.name in _UNITS:
            text = re.sub(rf"(?i)(?<=[0-9]) ?(?:{_UNITS[blank.name]})\.?$", "", text)
        lead = subject if blank.kind.name == CHOICE else subject and f"{subject}: {named}"
        with at(entry, lead or named):
            return _parse(blank.kind, text, printed, self.lexicon)


@lru_cache(maxsize=4096)
def _parse(kind: Kind, text: str, printed: str, lexicon: Lexicon) -> str:
    """A value may repeat the words printed before it: "di PBA n° 412" for 412."""
    parse = field_type(kind, lexicon).parse
    if kind.name in (CHOICE, "sigla", "binario") and " " in text:
        before, words = spaced(printed).split(), text.split()
        while len(words) > 1 and spaced(words[0]) in before:
            words.pop(0)
        with suppress(UserError):
            return parse(" ".join(words))
    return parse(text)
