"""A call's verdicts as counts by competence, and its mistakes as rows."""

import re
import string
from collections import Counter
from collections.abc import Collection
from dataclasses import replace
from enum import StrEnum

import sqlalchemy as sa
from rapidfuzz.distance import Levenshtein

from addestramento.italian.lexicon import squeezed
from addestramento.italian.numbers import digit_by_digit
from addestramento.judge import ErrorKind, FieldVerdict, Outcome
from addestramento.paperwork.forms.types import FREE_TEXT
from addestramento.paperwork.library import load_catalog
from addestramento.school.records.schema import calls, mistakes, tallies


class Competence(StrEnum):
    """The skills by which results are grouped. The values are stored, so they are not reworded."""

    TRAINS = "Numeri di treno"
    SIGNALS = "Segnali e binari"
    PLACES = "Località e tratte"
    SPEEDS = "Velocità"
    NUMBERS = "Date, ore e numeri"
    NAMES = "Nomi e sigle"
    WORDING = "Testo degli ordini"
    PROCEDURE = "Procedura"


_BY_KIND = {
    "treno": Competence.TRAINS,
    "velocita": Competence.SPEEDS,
    "procedura": Competence.PROCEDURE,
    **dict.fromkeys(("segnale", "binario"), Competence.SIGNALS),
    **dict.fromkeys(("localita", "km"), Competence.PLACES),
    **dict.fromkeys(("cognome", "sigla", "lettera"), Competence.NAMES),
    **dict.fromkeys(
        ("data", "ora", "dispaccio", "protocollo", "numero", "articolo"), Competence.NUMBERS
    ),
}
# With more characters changed than this, the value was lost, not one digit taken for another.
MAX_CONFUSED = 2
_SPELLED = frozenset({"sigla", "lettera", FREE_TEXT})


def competence_of(kind: str, field: str) -> Competence:
    """The skill that a field tests, from its type and its id."""
    # A choice has no type of its own: "sinistra" is a track by the name of its blank.
    name = field.rpartition(".")[2] if kind == "scelta" else kind
    return _BY_KIND.get(name, Competence.WORDING)


def confusions(verdict: FieldVerdict) -> list[str]:
    """Each digit or spelled letter that was taken for another: "67" is a 7 said for a 6."""
    if verdict.error is not ErrorKind.SUBSTITUTION or not verdict.heard:
        return []
    expected, heard = verdict.expected.upper(), verdict.heard.upper()
    if verdict.kind == FREE_TEXT:
        expected, heard = _spelled(verdict.expected), _spelled(verdict.heard)
        if len(expected) != len(heard):
            return []
    edits = Levenshtein.editops(expected, heard)
    if len(edits) > MAX_CONFUSED:
        return []
    pairs = (expected[e.src_pos] + heard[e.dest_pos] for e in edits if e.tag == "replace")
    is_confusion = str.isalnum if verdict.kind in _SPELLED else str.isdecimal
    return list(filter(is_confusion, pairs))


def _spelled(text: str) -> str:
    """The capitals and figures of a warm-up: "XB8" for "segnale x-ray bravo otto"."""
    digits = {digit_by_digit(digit): digit for digit in string.digits}
    names = {**load_catalog().lexicon.letter_of_word, **digits}
    words = re.findall(r"[\w-]+", text)
    found = (w if re.fullmatch("[A-Z0-9]+", w) else names.get(squeezed(w), "") for w in words)
    return "".join(found).upper()


def as_ruled(verdict: FieldVerdict, outcome: Outcome) -> FieldVerdict:
    """The machine's verdict with the outcome that stands in an exam.

    It is critical if it is an error that bears on safety. A right value said the wrong way is not.
    """
    manner = verdict.error is not None and verdict.error.is_manner
    critical = outcome is Outcome.WRONG and verdict.critical and not manner
    return replace(verdict, outcome=outcome, critical=critical)


def summary_of(verdicts: Collection[FieldVerdict]) -> dict[str, object]:
    """A call's outcome and counts, by their columns in the `calls` table."""
    total = Counter(v.outcome for v in verdicts)
    return {
        "outcome": Outcome.worst(total) if total else None,
        "n_right": total[Outcome.CORRECT],
        "n_wrong": total[Outcome.WRONG],
        "n_unsure": total[Outcome.UNSURE],
    }


def store(conn: sa.Connection, call_id: int, verdicts: Collection[FieldVerdict]) -> None:
    """Replace what was counted for this call. `incerto` counts neither for nor against."""
    conn.execute(calls.update().filter_by(id=call_id).values(summary_of(verdicts)))
    for table, rows in ((tallies, competence_rows(verdicts)), (mistakes, mistake_rows(verdicts))):
        conn.execute(table.delete().filter_by(call_id=call_id))
        if rows:
            conn.execute(table.insert().values(call_id=call_id), rows)


def competence_rows(verdicts: Collection[FieldVerdict]) -> list[dict[str, object]]:
    """A call's rows of the `tallies` table: one for each competence that it tested."""
    counts = Counter((competence_of(v.kind, v.field), v.outcome) for v in verdicts)
    rows: list[dict[str, object]] = []
    for competence in Competence:
        right, wrong = counts[competence, Outcome.CORRECT], counts[competence, Outcome.WRONG]
        if right or wrong:
            rows.append({"competence": competence, "n_right": right, "n_wrong": wrong})
    return rows


def mistake_rows(verdicts: Collection[FieldVerdict]) -> list[dict[str, object]]:
    """A call's rows of the `mistakes` table: one for each wrong field."""
    return [
        {
            "number": number,
            "label": verdict.label,
            "kind": verdict.kind,
            "error": verdict.error or "",
            "critical": verdict.critical,
            "confusions": " ".join(confusions(verdict)),
        }
        for number, verdict in enumerate(v for v in verdicts if v.outcome is Outcome.WRONG)
    ]
