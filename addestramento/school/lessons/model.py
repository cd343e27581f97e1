"""A lesson as plain data, and the call that practises it."""

from collections.abc import Collection
from dataclasses import dataclass, replace
from enum import StrEnum

from addestramento.call.dialogue import Call
from addestramento.judge import Outcome
from addestramento.paperwork.dispatch import Dispatch, draw
from addestramento.paperwork.scenario import Scenario


class Step(StrEnum):
    """The three steps of every lesson, in order. The values are stored."""

    LISTEN = "ascolta"
    WITH_TEXT = "leggi"
    UNAIDED = "senza-aiuti"

    @property
    def caption(self) -> str:
        """Its name on a page."""
        return _CAPTIONS[self]


_CAPTIONS = {Step.LISTEN: "Ascolta", Step.WITH_TEXT: "Con il testo", Step.UNAIDED: "Senza aiuti"}


class Reference(StrEnum):
    """The tables of the help page that a lesson may show."""

    ALPHABET = "alfabeto"
    DIGITS = "cifre"
    PROCEDURE = "procedura"


@dataclass(frozen=True, slots=True)
class Rule:
    """A regulation, and what it asks in the lesson's own words."""

    source: str
    text: str


@dataclass(frozen=True, slots=True)
class NearPair:
    """Two orders that sound alike, and what happens when one is taken for the other."""

    name: str
    phrases: tuple[str, ...]
    why: str


@dataclass(frozen=True, slots=True)
class Lesson:
    """One skill: its explanation, its rule and its exercise. Its `id` is its file's name."""

    id: str
    title: str
    order: int
    goal: str
    explanation: tuple[str, ...]  # paragraphs
    rules: tuple[Rule, ...]
    scenario: Scenario
    parts: tuple[str, ...] = ()  # the form is cut down to these; none keeps it whole
    identification: bool = True  # the trainee says who they are, and gives their own number
    requests: tuple[str, ...] = ()  # to be made in the call, such as "attendete"
    checks_writing: bool = False  # a form that is filled in on screen must be right too
    shows_self_correction: bool = False  # the model call slips, and puts it right
    model_seed: int = 1
    references: tuple[Reference, ...] = ()
    pairs: tuple[NearPair, ...] = ()
    remedies: frozenset[str] = frozenset()  # the errors, field types and steps that it teaches

    def dispatch(self, seed: int) -> Dispatch:
        """The exercise with the values that this seed draws."""
        dispatch = replace(draw(self.scenario, seed)[0], title=self.title)
        if self.parts:
            kept = (part for part in dispatch.parts if part.id in self.parts or not part.dictated)
            dispatch = replace(dispatch, parts=tuple(kept))
        if not self.identification:
            dispatch = replace(dispatch, confirmation=())
        return dispatch

    def requests_left(self, made: Collection[str | None]) -> list[str]:
        """The lesson's requests that are not among those of a call's turns."""
        return [request for request in self.requests if request not in made]

    def is_passed_by(self, call: Call) -> bool:
        """Whether the call ended with no error, and with every request that the lesson teaches."""
        if self.requests_left([turn.request for turn in call.turns]):
            return False
        return call.result().outcome is Outcome.CORRECT
