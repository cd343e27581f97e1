"""The errors and warnings that a user is meant to read, in Italian."""

from collections.abc import Iterable
from dataclasses import dataclass

from rapidfuzz import fuzz, process

from addestramento.plain_text import printable

# Below this similarity a suggestion misleads more often than it helps.
SUGGESTION_CUTOFF = 65


@dataclass(frozen=True, slots=True)
class Place:
    """A file, and a line in it when one is known."""

    file: str
    line: int | None = None

    def __str__(self) -> str:
        return self.file if self.line is None else f"{self.file}:{self.line}"


class UserError(Exception):
    """Bad input or a missing resource. The message names the cause and what to do."""

    def __init__(self, cause: str, place: Place | None = None) -> None:
        super().__init__(cause if place is None else f"{place}: {cause}")
        self.cause = cause
        self.place = place


@dataclass(frozen=True, slots=True)
class Advice:
    """Something doubtful in a file that is still usable."""

    cause: str
    place: Place

    def __str__(self) -> str:
        return f"{self.place}: avviso: {self.cause}"


def quoted(text: str, limit: int = 60) -> str:
    """Users' text inside a message: on one line, printable and short."""
    shown = printable(text[:limit])
    return f"«{shown}{'…' if len(text) > limit else ''}»"


def suggestion(word: str, known: Iterable[str]) -> str:
    """The sentence that proposes the likely intended word, or nothing."""
    best = process.extractOne(
        word[:80], list(known), scorer=fuzz.ratio, processor=str.lower,
        score_cutoff=SUGGESTION_CUTOFF,
    )  # fmt: skip
    return f" Intendevi «{best[0]}»?" if best else ""
