"""What the user is told of a table: which sheets were read, and what was skipped."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from addestramento.errors import Advice, Place, quoted
from addestramento.files.grids import sheet_of

# A summary has to fit in the notice at the top of a page.
_NAMED_IN_SUMMARY, _SUMMARY_CHARACTERS = 4, 22


@dataclass(frozen=True, slots=True)
class Skipped:
    """A row that was not used or, if its place has no line, a whole sheet."""

    place: Place
    text: str  # the row's cells, or the sheet's title
    reason: str

    def __str__(self) -> str:
        if self.place.line is None:
            return str(Advice(f"saltato, perché {self.reason}", self.place))
        return str(Advice(f"riga saltata: {quoted(self.text)} {self.reason}.", self.place))


@dataclass(frozen=True, slots=True)
class Doubt:
    """A row that was used, although it may have been meant as something else."""

    place: Place
    text: str
    reason: str

    def __str__(self) -> str:
        return str(Advice(f"riga da controllare: {quoted(self.text)} {self.reason}.", self.place))


@dataclass(frozen=True, slots=True)
class Account:
    """How a file was read. For a clean CSV there is nothing to say."""

    rows_read: dict[str, int]  # by sheet, if the workbook has several
    skipped: list[Skipped]
    doubts: Sequence[Doubt] = ()

    def lines(self) -> list[str]:
        """All of it, in the order of the file."""
        order = {title: position for position, title in enumerate(self.rows_read)}
        notes: list[Skipped | Doubt] = [*self.skipped, *self.doubts]
        notes.sort(key=lambda note: (order.get(sheet_of(note.place), -1), note.place.line or 0))
        read = (f"Foglio {quoted(title)}, righe lette: {n}." for title, n in self.rows_read.items())
        return [*read, *map(str, notes)]

    def summary(self) -> str:
        """A few sentences that count it all, and name the first of each kind."""
        sentences = (
            _counted("Fogli letti", self.rows_read),
            _counted("Fogli saltati", (s.text for s in self.skipped if s.place.line is None)),
            _counted("Righe saltate", (s.text for s in self.skipped if s.place.line is not None)),
            _counted("Righe lette che potrebbero essere titoli", (d.text for d in self.doubts)),
        )
        return " ".join(filter(None, sentences))


def _counted(what: str, texts: Iterable[str]) -> str:
    names = [quoted(text, _SUMMARY_CHARACTERS) for text in texts]
    if not names:
        return ""
    more = ", …" if len(names) > _NAMED_IN_SUMMARY else ""
    return f"{what}: {len(names)} ({', '.join(names[:_NAMED_IN_SUMMARY])}{more})."
