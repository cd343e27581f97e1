"""A scenario being edited: its YAML text, read and changed by field."""

import re
from dataclasses import dataclass, replace
from functools import cached_property

from addestramento.errors import UserError
from addestramento.files.text import tidy
from addestramento.files.tree import Node, Plain, key_of
from addestramento.files.yaml import parse_yaml
from addestramento.italian.lexicon import squeezed
from addestramento.paperwork.forms.model import Catalog, Form
from addestramento.paperwork.forms.template import Template, names
from addestramento.paperwork.layout import FormRow, Sheet, lay_out_form
from addestramento.paperwork.scenario.drawing import DRAW_KEYS
from addestramento.plain_text import one_line
from addestramento.web.editor.document import KeyPath, put

# The controls of the whole scenario carry this before their name; the rest belong to one dispatch.
SETTING = "@"
FILE_NAME = "scenario"
_RANGE = re.compile(r"(\S+) ?\.\. ?(\S+)")
_PROSE = ("titolo", "situazione", "testo")


@dataclass(frozen=True, slots=True)
class ControlValue:
    """What a control holds."""

    text: str = ""
    present: bool = False
    locked: bool = False  # drawn in a way that only the YAML can say
    inherited: str = ""  # from the story, when this dispatch gives none


@dataclass(frozen=True)
class Draft:
    """The text in the editor, valid or not, seen at one of its dispatches. Edits give a new one."""

    text: str
    catalog: Catalog
    dispatch: int = 0  # of a story

    @cached_property
    def root(self) -> Node:
        return parse_yaml(self.text, FILE_NAME)

    @cached_property
    def tree(self) -> dict[str, Plain]:
        return {key: node.plain() for key, node in self.root.entries().items()}

    @property
    def dispatches(self) -> int:
        """How many dispatches the scenario has."""
        story = self.tree.get("dispacci")
        return len(story) if story and isinstance(story, list) else 1

    @cached_property
    def form(self) -> Form:
        shown = self.shown("modulo")
        if shown.locked:
            raise UserError("il modulo è estratto a sorte: lo scenario si cambia nel testo YAML.")
        return self.catalog.form(shown.text or shown.inherited)

    def sheet(self) -> Sheet:
        """The empty form, with the blanks of each chosen formula in place of its free line."""
        return lay_out_form(self.form, self._formula_in)

    def shown(self, field: str) -> ControlValue:
        """What the field's control should display."""
        path = self._path(field)
        value, locked = self._at(path)
        above = self._at(path[2:])[0] if path[0] == "dispacci" else None
        text = _as_text(value)
        return ControlValue(
            text or "", value is not None, locked or text is None, _as_text(above) or ""
        )

    def flag(self, field: str) -> bool:
        """Whether the field's box is ticked."""
        try:
            return Node(self.shown(field).text, self.root.place).flag()
        except UserError:
            return False

    def set(self, field: str, value: str | bool) -> "Draft":
        """A text fills a blank or, if empty, removes it; True and False tick and untick."""
        if self.shown(field).locked and isinstance(value, str):
            raise UserError("questo valore è estratto a sorte: cambialo nel testo YAML.")
        path = self._path(field)
        if self._at(path)[1]:
            raise UserError("questa parte è estratta a sorte: cambiala nel testo YAML.")
        if isinstance(value, bool):
            return self._tick(field, path, value)
        text = one_line(tidy(value))
        if field.rpartition(".")[2] == "formula":
            return self._choose_formula(field.removesuffix("formula"), text)
        return self._put(path, _as_value(text, field) if text else None)._pruned(field)

    def numbered(self) -> "Draft":
        """`prescrizioni: [1, 5]` rewritten as the mapping that the controls can tick."""
        path = self._path("prescrizioni")
        listed = self._at(path)[0]
        if not listed or isinstance(listed, dict) or not self.form.prescriptions:
            return self
        entries: dict[str, Plain] = {}
        for item in listed if isinstance(listed, list) else [listed]:
            named = item if isinstance(item, dict) else dict.fromkeys(re.findall(r"\w+", str(item)))
            entries |= {number: blanks or "" for number, blanks in named.items()}
        return self._put(path, entries) if all(map(str.isdigit, entries)) else self

    def _tick(self, field: str, path: KeyPath, ticked: bool) -> "Draft":
        if not ticked:
            return self._put(path, None)
        if re.fullmatch(r"prescrizioni\.\d+", field):
            return self if self._at(path)[0] is not None else self._put(path, "")
        return self._put(path, "sì")

    def _choose_formula(self, prefix: str, name: str) -> "Draft":
        """The blanks of the formula that is left go with it, unless the form has them too."""
        rows = lay_out_form(self.form).rows
        kept = {cell.field for row in rows if not row.free for cell in row.cells}
        kept |= {prefix + blank for blank in self._formula_blanks(name)}
        old = self._formula_blanks(self.shown(f"{prefix}formula").text)
        draft = self
        for field in (prefix + blank for blank in old if prefix + blank not in kept):
            path = draft._path(field)
            whole_entry = prefix and isinstance(path[-1], int)
            draft = draft._put(path, "" if whole_entry else None)
        return draft._put(draft._path(f"{prefix}formula"), name or None)._pruned(f"{prefix}formula")

    def _formula_blanks(self, name: str) -> list[str]:
        formula = self.catalog.formulas.get(squeezed(name))
        return names(formula.template) if formula else ["testo"]

    def _formula_in(self, row: FormRow) -> Template | None:
        formula = self.catalog.formulas.get(squeezed(self.shown(f"{row.prefix}formula").text))
        return formula.template if formula else None

    def _pruned(self, field: str) -> "Draft":
        """An emptied free line or table row is no entry; an emptied prescription stays ticked."""
        parent = field.rpartition(".")[0]
        printed = parent in (f"prescrizioni.{number}" for number in self._printed())
        if not parent or printed:
            return self
        path = self._path(parent)
        is_empty = self._at(path)[0] in ("", {})
        return self._put(path, None) if is_empty else self

    def _printed(self) -> list[int]:
        try:
            return list(self.form.prescriptions)
        except UserError:
            return []

    def _put(self, path: KeyPath, value: "Plain | None") -> "Draft":
        return replace(self, text=put(self.text, path, value))

    def _path(self, field: str) -> KeyPath:
        """Where a field is in this text, which may list its rows or number them."""
        path: list[str | int] = []
        if not field.startswith(SETTING) and isinstance(self.tree.get("dispacci"), list):
            path = ["dispacci", min(self.dispatch, self.dispatches - 1)]
        field = field.removeprefix(SETTING)
        for key in field.split(".", 1 if field.startswith("pronunce.") else 2):
            parent = self._at(tuple(path))[0]
            parent_is_text = isinstance(parent, str) and parent != ""
            if key == "testo" and parent_is_text:
                break  # a free line written as a bare text
            listed = isinstance(parent, list) and key.isdecimal() and int(key) > 0
            path.append(int(key) - 1 if listed else key)
        return tuple(path)

    def _at(self, path: KeyPath) -> "tuple[Plain | None, bool]":
        """The value there, and whether the way to it passes through a draw."""
        value: Plain | None = self.tree
        for key in path:
            if isinstance(value, dict) and any(draw in value for draw in DRAW_KEYS):
                return None, True
            if isinstance(key, int):
                value = value[key] if isinstance(value, list) and key < len(value) else None
            else:
                value = value.get(key_of(key)) if isinstance(value, dict) else None
        return value, False


def _as_text(value: "Plain | None") -> str | None:
    """A value in a control's short notation, or None if it has none."""
    match value:
        case None:
            return ""
        case str():
            return value
        case list() if all(isinstance(item, str) for item in value):
            return "; ".join(map(str, value))
        case {"uno_di": [_, _, *_] as items, **rest} if not rest and _simple(items):
            return " | ".join(map(str, items))
        case {"tra": [str(low), str(high)], **rest} if not rest and " " not in low + high:
            return f"{low} .. {high}"
    return None


def _simple(items: "list[Plain]") -> bool:
    return all(isinstance(item, str) and item and "|" not in item for item in items)


def _as_value(text: str, field: str) -> Plain:
    options: list[Plain] = [option.strip() for option in text.split("|") if option.strip()]
    if len(options) > 1 and not field.startswith(SETTING):
        return {"uno_di": options}
    if (ends := _RANGE.fullmatch(text)) and not field.endswith(_PROSE):
        return {"tra": [ends[1], ends[2]]}
    return text
