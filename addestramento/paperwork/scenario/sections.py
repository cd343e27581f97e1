"""A filled form: each template that is dictated, and the values that go in it."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from addestramento.errors import Place
from addestramento.files.tree import Node
from addestramento.paperwork.forms.model import Caution, Form, Formula, Prescription
from addestramento.paperwork.forms.template import Template
from addestramento.paperwork.forms.types import Kind


@dataclass(frozen=True, slots=True)
class Agent:
    """The person at one end of the call, as the form names them."""

    profile: str
    surname: str
    first_name: str = ""


@dataclass(frozen=True, slots=True)
class Section:
    """A template and where its values are."""

    id: str  # "intestazione.2", "prescrizioni.9", "rallentamenti.1", "testo", "formula"
    template: Template
    given: frozenset[str]  # the names that the scenario filled
    place: Place
    prefix: str = ""  # of its values' ids
    label: str = ""  # "Prescrizione"
    number: int | None = None
    formula: Formula | None = None

    def filled(self, given: Iterable[str]) -> "Section":
        """A copy that records which names the scenario filled."""
        # Spelled out because `replace` is slow, and this runs for every line of every trial draw.
        return Section(
            self.id, self.template, frozenset(given), self.place, self.prefix, self.label,
            self.number, self.formula,
        )  # fmt: skip


@dataclass(frozen=True, slots=True)
class Filling:
    """A form with one dispatch's checked values, from which a `Dispatch` is built."""

    form: Form
    transmitter: Agent
    receiver: Agent
    sections: tuple[Section, ...]
    values: Mapping[str, str]  # by their path in the scenario
    kinds: Mapping[str, Kind]
    drawn: Node  # the dispatch's keys, with every draw made
    tracks: int | None = None  # of the scenario's line, when it names one

    @property
    def numbers(self) -> list[int]:
        """The numbers of the prescriptions that are given."""
        return [s.number for s in self.sections if s.number and s.id.startswith("prescrizioni.")]

    def printed(self, section: Section) -> Prescription | None:
        """The form's printed prescription that the section fills, if any."""
        numbered = section.id.startswith("prescrizioni.")
        return self.form.prescriptions.get(section.number or 0) if numbered else None

    def breaks(self, rule: Caution) -> bool:
        """Whether this dispatch meets every condition of the caution, and so breaks it."""
        return (
            (not rule.profiles or self.transmitter.profile in rule.profiles)
            and rule.tracks in (None, self.tracks)
            and (not rule.beside or not set(rule.beside).isdisjoint(self.numbers))
            and set(rule.without).isdisjoint(self.numbers)
            and all(
                path in self.values and self.values[path].startswith(openings or "")
                for path, openings in rule.values
            )
        )
