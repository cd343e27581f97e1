"""A trial: the recipe of a recording, what it is judged against, and the verdict it deserves."""

from dataclasses import dataclass, field
from enum import StrEnum
from pathlib import Path
from random import Random
from typing import Protocol

from addestramento.errors import Place
from addestramento.files.tree import Node
from addestramento.italian.lexicon import Lexicon
from addestramento.judge import Scope, Verdict, claimed_words, collate
from addestramento.judge.evidence import THRESHOLDS, Thresholds
from addestramento.judge.transcript import ClaimedWord, Transcript
from addestramento.paperwork.dispatch import Dispatch, draw
from addestramento.paperwork.library import load_catalog
from addestramento.paperwork.scenario import parse_scenario


class Half(StrEnum):
    TUNING = "taratura"
    REPORT = "misura"


class Truth(StrEnum):
    RIGHT = "right"
    WRONG = "wrong"
    OTHER_SPEECH = "other speech"
    NO_SPEECH = "no speech"


@dataclass(frozen=True, slots=True)
class Said:
    """A phrase in a synthetic voice."""

    voice: str
    text: str
    pause_s: float = 0.0


@dataclass(frozen=True, slots=True)
class Taped:
    """A file of human speech."""

    path: Path
    pause_s: float = 0.0
    trimmed: bool = False
    text: str = field(default="", repr=False)  # what it was dictated from, in a turn of several


@dataclass(frozen=True, slots=True)
class Din:
    """A sound that is not speech."""

    kind: str
    length_s: float
    pause_s: float = 0.0


Clip = Said | Taped | Din


@dataclass(frozen=True, slots=True)
class Recording:
    clips: tuple[Clip, ...]
    speaker: str
    words: str = ""  # what is said in it, where that is known
    line: str = ""  # empty for a recording that is used as it is
    seed: int = 0
    tempo: float = 1.0
    background: tuple[Clip, ...] = ()  # what the second voice says, on the line that has one
    english_digits: bool = False


class Judge(Protocol):
    """Stands in for plain collation."""

    def claimed_words(
        self, dispatch: Dispatch, blind: Transcript, lexicon: Lexicon
    ) -> tuple[ClaimedWord, ...]: ...

    def __call__(self, dispatch: Dispatch, transcript: Transcript, lexicon: Lexicon) -> Verdict: ...


@dataclass(frozen=True, slots=True)
class Trial:
    name: str
    group: str  # the set that it is counted in
    recording: Recording
    dispatch: Dispatch
    truth: Truth
    kind: str = ""  # of the error, or of what is heard in place of a read-back
    fields: frozenset[str] = frozenset()  # where the error may be reported; empty for anywhere
    detail: str = ""
    scope: Scope = Scope()  # noqa: RUF009
    judge: Judge | None = None

    def claimed_words(self, blind: Transcript, lexicon: Lexicon) -> tuple[ClaimedWord, ...]:
        if self.judge:
            return self.judge.claimed_words(self.dispatch, blind, lexicon)
        return claimed_words(self.dispatch, blind, lexicon, self.scope)

    def verdict(
        self, transcript: Transcript, lexicon: Lexicon, thresholds: Thresholds = THRESHOLDS
    ) -> Verdict:
        if self.judge:
            return self.judge(self.dispatch, transcript, lexicon)
        return collate(self.dispatch, transcript, lexicon, self.scope, thresholds)


def dice(*names: object) -> Random:
    """Each choice has its own stream, so that changing one leaves the others' audio as it was."""
    return Random("|".join(map(str, names)))


def free_text(text: str) -> Dispatch:
    root = Node.of({"modulo": "libero", "testo": text}, Place(text))
    return draw(parse_scenario(root, load_catalog()))[0]
