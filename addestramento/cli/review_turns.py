"""A sitting turn by turn, for the examiner at a terminal: those that were not scored too."""

from collections import Counter

from addestramento.call.dialogue import Turn
from addestramento.cli.tables import print_table
from addestramento.errors import UserError, quoted
from addestramento.school.exams import Assessment, Item
from addestramento.school.records.calls import CallRecord
from addestramento.school.records.hearings import field_hearings, unscored_turns


def print_turns(assessment: Assessment) -> None:
    """Every turn of every call, with the verdicts that it was given."""
    rows = (
        (f"{number}:{stored.turn.number}", quoted(stored.turn.transcript.text, 60),
         _verdicts(record, stored.turn))
        for number, record in enumerate(assessment.calls, 1)
        for stored in record.turns
    )  # fmt: skip
    print_table(("Turno", "Sentito", "Giudizi"), rows, "Nessun turno.")


def find_turn(assessment: Assessment, reference: str) -> tuple[int, Turn]:
    """The call's id and the turn that "1:3" names."""
    for number, record in enumerate(assessment.calls, 1):
        for stored in record.turns:
            if reference == f"{number}:{stored.turn.number}":
                return record.call.id, stored.turn
    raise UserError(f"il turno {quoted(reference)} non c'è: --turni li elenca, come 1:2.")


def hearing_lines(assessment: Assessment, item: Item) -> list[str]:
    """A line for each hearing of a field that was heard more than once."""
    number = [record.call.id for record in assessment.calls].index(item.call_id)
    hearings = field_hearings(assessment.calls[number]).get(item.field, [])
    lines = [
        f"  Turno {number + 1}:{each.turn}:  {each.verdict.heard or '–'} "
        f"({each.verdict.outcome}{', è questo che conta' if each.scored else ''})"
        for each in hearings
    ]
    return lines if len(lines) > 1 else []


def _verdicts(record: CallRecord, turn: Turn) -> str:
    if turn in unscored_turns(record):
        return "non valutato"
    hearings = (each for of_field in field_hearings(record).values() for each in of_field)
    counts = Counter(each.verdict.outcome for each in hearings if each.turn == turn.number)
    return (
        ", ".join(f"{outcome}: {n}" for outcome, n in counts.items()) or "valutato con i seguenti"
    )
