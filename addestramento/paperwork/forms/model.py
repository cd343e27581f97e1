"""Forms, formulas and railway lines."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from enum import StrEnum
from functools import cached_property
from typing import TypeAlias

from addestramento.errors import UserError, quoted, suggestion
from addestramento.italian.lexicon import Lexicon, squeezed
from addestramento.paperwork.forms.rules import RuleSet
from addestramento.paperwork.forms.template import Template, names

DRIVER = "AdC"


class Slot(StrEnum):
    """Where a form takes its numbered prescriptions, or a free text or formula."""

    PRESCRIPTIONS = "prescrizioni"
    TEXT = "testo"


class Confirmation(StrEnum):
    """What the receiver gives after the read-back."""

    NUMBER = "numero"
    PROFILE = "profilo"
    SURNAME = "cognome"
    FIRST_NAME = "nome"
    TIME = "ora"


@dataclass(frozen=True, slots=True)
class ColumnBlank:
    """Where the paper has one blank of a table's row."""

    name: str
    heading: str  # of its column
    hint: str = ""  # the word before it, in a column that it shares


@dataclass(frozen=True, slots=True)
class Table:
    """A form's repeated rows, such as its slowdowns, all on one template."""

    name: str  # the scenario's key
    label: str  # of one row: "Rallentamento"
    row: Template
    most: int
    required: bool
    columns: tuple[ColumnBlank, ...] = ()  # any other blank has a column to itself


Line: TypeAlias = Template | Table | Slot


@dataclass(frozen=True, slots=True)
class Caution:
    """A rule of the guide, broken when all that it names is so."""

    text: str
    profiles: tuple[str, ...] = ()  # the transmitter has one of these
    beside: tuple[int, ...] = ()  # one of these prescriptions is given too
    tracks: int | None = None  # of the scenario's line
    # A field's id, and the ways that its value may begin; with none, any value will do.
    values: tuple[tuple[str, tuple[str, ...]], ...] = ()
    without: tuple[int, ...] = ()  # none of these prescriptions is given


@dataclass(frozen=True, slots=True)
class Prescription:
    """A numbered order printed on a form, with the rules on who may give it and with what."""

    number: int
    template: Template
    group: str
    footnote: str
    competence: tuple[str, ...]  # who may give it; empty for anyone
    needs_all: tuple[int, ...]
    needs_one: tuple[int, ...]
    excludes: tuple[int, ...]
    cautions: tuple[Caution, ...] = ()
    bans: tuple[Caution, ...] = ()  # competence that depends on the case: refused, not warned


@dataclass(frozen=True, slots=True)
class Numbering:
    """How a register numbers its dispatches: a progressive number, then a random one."""

    most: int = 99  # the progressive number wraps after this
    width: int = 2
    stroke: bool = True  # 07/53 and not 0753
    least_random: int = 0
    period: str = "bollettario"  # or giornaliero, mensile
    book: str = ""  # the form whose numbers run on


@dataclass(frozen=True)
class Form:
    """An unfilled form: its wording, who sends and receives it, and how it is numbered."""

    id: str
    other_names: tuple[str, ...]
    title: str
    source: str
    rules: RuleSet
    transmitters: tuple[str, ...]
    receiver: str
    numbering: Numbering
    receiver_numbering: Numbering
    header: tuple[Line, ...]
    body: tuple[Line, ...]
    closing: tuple[Line, ...]
    prescriptions: Mapping[int, Prescription]
    item_label: str  # "Prescrizione"
    free_lines: int
    confirmation: tuple[Confirmation, ...]
    notes: tuple[str, ...]
    labels: Mapping[str, str]  # a blank's name to its caption, where the name is not enough
    cautions: tuple[Caution, ...] = ()
    driver_numbering: Numbering | None = None  # when a driver alone writes on another form
    initials: bool = False  # both agents sign with the initial of their first name too

    def received_by(self, profile: str) -> "Form":
        """The form, with the numbering of the book that this receiver writes in."""
        if profile == DRIVER and self.driver_numbering:
            return replace(self, receiver_numbering=self.driver_numbering)
        return self

    @property
    def lines(self) -> tuple[Line, ...]:
        """The header, the body and the closing, in printed order."""
        return self.header + self.body + self.closing

    @cached_property
    def keys(self) -> frozenset[str]:
        """The top-level keys of a scenario that this form's lines take."""
        found: set[str] = set()
        for line in self.lines:
            if isinstance(line, Table):
                found.add(line.name)
            elif isinstance(line, Slot):
                found |= {"testo", "formula"} if line is Slot.TEXT else {line.value}
            else:
                found |= {name for name in names(line) if "." not in name}
        return frozenset(found)


@dataclass(frozen=True, slots=True)
class Formula:
    """A regulation's set wording, which a scenario may use in place of a free text."""

    id: str
    title: str
    source: str
    template: Template
    transmitters: tuple[str, ...]  # empty for anyone
    forms: tuple[str, ...]  # where the regulation puts it; advisory
    receiver: str = ""  # empty for the form's own
    notice: bool = False  # it informs or asks: "si dà avviso", not "si ordina"


@dataclass(frozen=True, slots=True)
class LineStation:
    """A station of a railway line, and how far along the line it stands."""

    name: str
    metres: int


@dataclass(frozen=True, slots=True)
class RailwayLine:
    """A line from which a scenario draws its stations, kilometres and train numbers."""

    id: str
    tracks: int
    stations: tuple[LineStation, ...]  # in the direction of odd trains
    trains: tuple[int, int]  # the range of its train numbers
    other_names: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class Catalog:
    """Everything in `grammars/`, shipped and the user's own."""

    lexicon: Lexicon
    forms: Mapping[str, Form]  # by `form_key`
    formulas: Mapping[str, Formula]  # by squeezed id
    lines: Mapping[str, RailwayLine]  # by squeezed id

    def find_form(self, name: str) -> Form | None:
        """The form with this id or other name, if there is one."""
        key = form_key(name)
        also_called = (f for f in self.forms.values() if key in map(form_key, f.other_names))
        return self.forms.get(key) or next(also_called, None)

    def form(self, name: str) -> Form:
        """The form that a user named. Raises UserError, with a hint, if it is unknown."""
        if form := self.find_form(name):
            return form
        known = [form.id for form in self.forms.values()]
        hint = suggestion(name, known) or " «addestramento moduli» li elenca."
        raise UserError(f"modulo sconosciuto {quoted(name)}.{hint}")

    def formula(self, name: str) -> Formula:
        """The formula that a user named. Raises UserError, with a hint, if it is unknown."""
        if formula := self.formulas.get(squeezed(name)):
            return formula
        hint = suggestion(name, (formula.id for formula in self.formulas.values()))
        hint = hint or " «addestramento moduli --formule» le elenca."
        raise UserError(f"formula sconosciuta {quoted(name)}.{hint}")

    def line(self, name: str) -> RailwayLine:
        """The railway line that a user named. Raises UserError, with a hint, if it is unknown."""
        if line := self.lines.get(squeezed(name)):
            return line
        for line in self.lines.values():
            if squeezed(name) in map(squeezed, line.other_names):
                return line
        hint = suggestion(name, (line.id for line in self.lines.values()))
        hint = hint or f" Le linee: {', '.join(line.id for line in self.lines.values())}."
        raise UserError(f"linea sconosciuta {quoted(name)}.{hint}")


def form_key(name: str) -> str:
    """Case, dots, spaces, a leading "Mod." and a lost leading zero do not matter."""
    return re.sub(r"^(?:modulo|mod)?0*", "", squeezed(name))
