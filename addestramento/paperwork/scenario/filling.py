"""One dispatch of a scenario, checked against its form."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import lru_cache

from addestramento.errors import quoted
from addestramento.files.tree import Node
from addestramento.italian.expand import expand
from addestramento.italian.lexicon import Lexicon, squeezed
from addestramento.paperwork.forms.model import (
    DRIVER,
    Catalog,
    Form,
    Formula,
    Line,
    Prescription,
    Slot,
    Table,
)
from addestramento.paperwork.forms.parse import at
from addestramento.paperwork.forms.template import (
    CONDITION,
    EMPTY,
    Template,
    elided,
    names,
    parse_template,
)
from addestramento.paperwork.forms.types.signals import Signal
from addestramento.paperwork.scenario.blanks import YES, SectionFiller, as_written, signal_spread
from addestramento.paperwork.scenario.header import is_unnamed
from addestramento.paperwork.scenario.sections import Agent, Filling, Section

__all__ = ["TEXT_TEMPLATE", "YES", "Agent", "Filler", "Filling", "Section", "formula_of"]

# A whole dispatch, with every blank and free line, is a few hundred words.
MAX_DISPATCH_CHARACTERS = 8000
TEXT_TEMPLATE = parse_template("{testo}")
_REGULATORS = ("DCO", "DM", "DPC", "RdC")


def formula_of(node: Node, catalog: Catalog) -> Formula | None:
    """The formula that the node's `formula` key names, if it has one."""
    named = node.get("formula")
    if not named.value:
        return None
    with at(named):
        return catalog.formula(named.text())


class Filler:
    """Fills a form's lines from the keys of one dispatch, and checks that they suit the form."""

    def __init__(self, form: Form, catalog: Catalog, root: Node, header: dict[str, str]) -> None:
        self._form, self._catalog, self._root = form, catalog, root
        self._profile = header["trasmittente.profilo"]
        self._known = set(header) | {CONDITION + name for name in self._circumstances()}
        if is_unnamed(root.get("trasmittente"), form):
            self._known.remove("trasmittente.nome")
        self._sheet = SectionFiller(catalog.lexicon, header)
        self._frame = self._without_formula()

    def fill(self) -> SectionFiller:
        """The filled header, body and closing. Raises UserError if the keys do not suit."""
        form, sheet, numbered = self._form, self._sheet, self._numbered()
        if numbered:
            sheet.values["prescrizioni"] = ", ".join(map(str, numbered))
        self._known |= {CONDITION + key for key in self._root.entries() if self._has(key)}
        rows = filter(None, map(self._table_for, numbered.values()))
        self._known |= {CONDITION + table.name for table in rows}
        for index, line in enumerate(form.header, 1):
            if not numbered and isinstance(line, tuple) and "prescrizioni" in names(line):
                raise self._empty()
            self._line(f"intestazione.{index}", line, numbered)
        before = len(sheet.sections)
        self._known.add(EMPTY)
        for index, line in enumerate(form.body, 1):
            self._line(f"corpo.{index}", line, numbered)
            if len(sheet.sections) > before:
                self._known.discard(EMPTY)
        if len(sheet.sections) == before:
            raise self._empty()
        for index, line in enumerate(form.closing, 1):
            self._line(f"chiusura.{index}", line, numbered)
        if sum(map(len, sheet.values.values())) > MAX_DISPATCH_CHARACTERS:
            raise self._root.error(f"il dispaccio supera i {MAX_DISPATCH_CHARACTERS} caratteri.")
        return sheet

    def _circumstances(self) -> Iterator[str]:
        """What a form's wording may turn on, besides the keys that are given."""
        yield squeezed(self._profile)
        if self._profile in _REGULATORS:
            yield "dirigente"
        trains = " ".join(
            t.value for t in self._root.get("treno").items() if isinstance(t.value, str)
        )
        odd = {int(number[-1]) % 2 for number in re.findall(r"[0-9]+", trains)}
        if len(odd) == 1:
            yield "dispari" if odd.pop() else "pari"

    def _without_formula(self) -> Node:
        """The keys for the form's own lines: a formula's place is not the transmitter's."""
        formula = formula_of(self._root, self._catalog)
        if formula is None:
            return self._root
        taken = set(names(formula.template))
        # An order is addressed to the driver of the train that it names; a register is not.
        to_driver = self._sheet.values["ricevente.profilo"] == DRIVER
        if to_driver and self._form.numbering.period == "bollettario":
            taken.discard("treno")
        entries = {key: node for key, node in self._root.entries().items() if key not in taken}
        return self._root.holding(entries)

    def _empty(self) -> Exception:
        keys = [line.name for line in self._form.body if isinstance(line, Table)]
        keys += [line.value for line in self._form.body if isinstance(line, Slot)]
        wanted = " o ".join(f"«{key}»" for key in keys) or "il contenuto"
        written = (node for key, node in self._root.entries().items() if key in keys)
        return next(written, self._root).error(f"manca {wanted}: il dispaccio è vuoto.")

    def _has(self, key: str) -> bool:
        return bool(self._root.get(key).value)

    def _line(self, line_id: str, line: Line, numbered: Mapping[int, Node]) -> None:
        if line is Slot.PRESCRIPTIONS:
            for number, node in numbered.items():
                self._prescription(number, node)
        elif line is Slot.TEXT:
            if key := next(filter(self._has, ("formula", "testo")), None):
                place = self._root.get(key).place
                self._free(self._root, Section(key, TEXT_TEMPLATE, frozenset(), place))
        elif isinstance(line, Table):
            self._table(line)
        else:
            self._own_line(line_id, line)

    def _own_line(self, line_id: str, template: Template) -> None:
        sheet, own = self._sheet, names(template)
        for name in own:
            if name.endswith(".profilo") and _opens_on_a_vowel(sheet.values[name], sheet.lexicon):
                template = elided(template, name)
        section = Section(line_id, template, frozenset(), self._root.place)
        sheet.add(section, self._frame, "", self._known)
        signal = sheet.values.get("segnale")
        placeless = "segnale" in own and "localita" in own and "localita" not in sheet.values
        if signal and placeless and not Signal(sheet.lexicon).is_on_the_line(signal):
            cause = f"manca «localita»: il segnale {signal} appartiene a una località."
            raise self._root.get("segnale").error(cause)

    def _numbered(self) -> dict[int, Node]:
        node = self._root.get("prescrizioni")
        if isinstance(node.value, dict):
            entries = list(node.value.items())
        elif not self._form.prescriptions:
            entries = [(str(number), item) for number, item in enumerate(node.items(), 1)]
        else:
            entries = [entry for item in node.items() for entry in _listed(item)]
        last = max(self._form.prescriptions, default=0) + self._form.free_lines
        found: dict[int, Node] = {}
        for key, entry in entries:
            if not (key.isdecimal() and len(key) < 4 and 1 <= int(key) <= last):
                cause = f"il modulo {self._form.id} ha le prescrizioni da 1 a {last}"
                raise entry.error(f"{cause}, non {quoted(key)}.")
            if found.setdefault(int(key), entry) is not entry:
                raise entry.error(f"la prescrizione {key} è ripetuta.")
        return dict(sorted(found.items()))

    def _prescription(self, number: int, node: Node) -> None:
        path = f"prescrizioni.{number}"
        printed, label = self._form.prescriptions.get(number), self._form.item_label
        template = printed.template if printed else TEXT_TEMPLATE
        section = Section(path, template, frozenset(), node.place, f"{path}.", label, number)
        if printed:
            self._printed(printed, section, node)
            return
        if table := self._table_for(node):
            row = replace(section, template=table.row, label=table.label)
            self._sheet.add(as_written(row, node), node, f"la prescrizione {number}")
            return
        if isinstance(node.value, str):
            node = node.holding({"testo": replace(node, name="testo")})
        self._free(node, section)

    def _table_for(self, node: Node) -> Table | None:
        """A numbered item with blanks, and no text or formula, is a row of the form's table."""
        if not isinstance(node.value, dict) or node.value.keys() & {"testo", "formula"}:
            return None
        return next((line for line in self._form.body if isinstance(line, Table)), None)

    def _printed(self, printed: Prescription, section: Section, node: Node) -> None:
        subject, own = f"la prescrizione {printed.number}", names(printed.template)
        self._check_competence(printed.competence, node, subject)
        if isinstance(node.value, str) and node.value.lower() in ("x", "si", YES, "true"):
            node = node.holding("")
        if node.value and not isinstance(node.value, dict) and len(own) == 1:
            node = node.holding({own[0]: replace(node, name=own[0])})
        if node.value and not isinstance(node.value, dict):
            wanted = f"vuole {{{', '.join(f'{name}: …' for name in own)}}}"
            raise node.error(f"{subject} {wanted if own else 'non ha campi da compilare'}.")
        if "testo" in node.entries() and "testo" not in own:
            first = max(self._form.prescriptions) + 1
            cause = f"{subject} è prestampata: un «testo» libero va dal numero {first} in poi."
            raise node.entries()["testo"].error(cause)
        node = signal_spread(printed.template, node)
        self._sheet.add(as_written(section, node), node, subject)

    def _free(self, node: Node, section: Section) -> None:
        subject = f"la prescrizione {section.number}" if section.number else ""
        if formula := formula_of(node, self._catalog):
            if node.get("testo").value:
                raise node.get("testo").error("«testo» e «formula» non vanno insieme.")
            subject = f"la formula «{formula.id}»"
            self._check_competence(formula.transmitters, node.get("formula"), subject)
            section = replace(section, template=formula.template, formula=formula)
        if node is not self._root:
            node.entries({"formula", *names(section.template)})
        self._sheet.add(section, node, subject)

    def _table(self, table: Table) -> None:
        node = self._root.require(table.name) if table.required else self._root.get(table.name)
        numbered = isinstance(node.value, dict) and all(key.isdecimal() for key in node.value)
        rows = list(node.entries().values()) if numbered else node.items()
        if len(rows) > table.most or (table.required and not rows):
            raise node.error(f"«{table.name}» vuole da 1 a {table.most} righe.")
        for number, row in enumerate(rows, 1):
            path = f"{table.name}.{number}"
            section = Section(
                path, table.row, frozenset(), row.place, f"{path}.", table.label, number
            )
            self._sheet.add(as_written(section, row), row, f"la riga {number} di «{table.name}»")

    def _check_competence(self, allowed: tuple[str, ...], node: Node, subject: str) -> None:
        if allowed and squeezed(self._profile) not in map(squeezed, allowed):
            cause = f"{subject} non è di competenza del profilo {self._profile}"
            raise node.error(f"{cause}: la trasmette {' o '.join(allowed)}.")


@lru_cache(maxsize=64)
def _opens_on_a_vowel(profile: str, lexicon: Lexicon) -> bool:
    return expand(profile, lexicon)[:1].lower() in "aeiou"


def _listed(item: Node) -> list[tuple[str, Node]]:
    """`[1, 5]` and `- 3: {…}` name prescriptions as a mapping's keys do."""
    if isinstance(item.value, dict):
        return list(item.value.items())
    return [(number.strip(), item.holding("")) for number in item.text().split(",")]
