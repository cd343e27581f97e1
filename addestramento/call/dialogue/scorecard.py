"""How each field stood when it was first settled, and how it stands now."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from addestramento.call.dialogue.model import FieldResult
from addestramento.judge import ErrorKind, FieldVerdict, Outcome
from addestramento.judge.verdict import PROCEDURE


def step(
    field: str, label: str, outcome: Outcome, message: str, *,
    heard: str | None = None, critical: bool = False,
) -> FieldVerdict:  # fmt: skip
    """The verdict on a step of the procedure. The message is kept only if it is not right."""
    error = ErrorKind.OMISSION if outcome is Outcome.WRONG else None
    message = "" if outcome is Outcome.CORRECT else message
    return FieldVerdict(
        field, label, "", heard or None, outcome, error, None, message, "", PROCEDURE, critical
    )


class FieldResults:
    """The verdicts of a call so far, by field."""

    def __init__(self) -> None:
        self._results: dict[str, FieldResult] = {}

    def __contains__(self, field: str) -> bool:
        return field in self._results

    def record(
        self,
        verdicts: Iterable[FieldVerdict],
        turn: int | None,
        said_in: Mapping[str, int] | None = None,
    ) -> None:
        """Take in the verdicts of a turn. `said_in` has the fields that an earlier one said."""
        for verdict in verdicts:
            earlier = self._results.get(verdict.field)
            # An unsettled hearing counts for nothing, and an error is never written over.
            if earlier and earlier.first.outcome is Outcome.WRONG:
                self._results[verdict.field] = replace(earlier, last=verdict)
            else:
                self._results[verdict.field] = FieldResult(
                    verdict, verdict, (said_in or {}).get(verdict.field, turn)
                )

    def copy(self) -> "FieldResults":
        """One that can take in more verdicts, and leave this as it is."""
        other = FieldResults()
        other._results = dict(self._results)
        return other

    def withdraw(self, field: str) -> None:
        """Something that was added, or seemed to be, has not been said again."""
        earlier = self._results[field]
        if earlier.first.outcome is Outcome.WRONG:
            mended = replace(
                earlier.last, outcome=Outcome.CORRECT, error=None, heard=None, message=""
            )
            self._results[field] = replace(earlier, last=mended)
        else:
            del self._results[field]

    @property
    def results(self) -> tuple[FieldResult, ...]:
        """In the order in which the fields were first judged."""
        return tuple(self._results.values())

    @property
    def open(self) -> list[FieldVerdict]:
        """The latest verdict of each field that is not yet right."""
        return [r.last for r in self._results.values() if r.last.outcome is not Outcome.CORRECT]
