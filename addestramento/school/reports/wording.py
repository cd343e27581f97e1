"""How a result is put into words, the same in the terminal and on the page."""

from addestramento.call.dialogue import CallResult, FieldResult, Supervision
from addestramento.judge import Outcome

SIGNS = {Outcome.CORRECT: "✓", Outcome.WRONG: "✗", Outcome.UNSURE: "?"}


def field_outcome(result: FieldResult) -> str:
    """The outcome of the first attempt, and whether an error was then put right."""
    if result.first.outcome is not Outcome.WRONG:
        return result.first.outcome.value
    mended = result.last.outcome is Outcome.CORRECT
    return "errato, poi corretto" if mended else "errato"


def summary(result: CallResult) -> str:
    """The counts of right, wrong and unsure fields, as sentences."""
    everything = result.fields + result.procedure
    outcomes = [each.first.outcome for each in everything]
    wrong, unsure = outcomes.count(Outcome.WRONG), outcomes.count(Outcome.UNSURE)
    mended = sum(field_outcome(each) == "errato, poi corretto" for each in everything)
    counts = [f"Voci giuste: {outcomes.count(Outcome.CORRECT)} su {len(outcomes)}."]
    if wrong:
        counts.append(f"Errori: {wrong}; rimediati dopo la correzione: {mended}.")
    if unsure:
        counts.append(f"Voci che l'audio non decide: {unsure}.")
    if not result.completed:
        counts.append("La chiamata è stata interrotta.")
    return " ".join(counts if everything else counts[1:])


def supervision(tally: Supervision) -> str:
    """How well a trainee who transmitted checked the read-back, as sentences."""
    planted = tally.planted
    what = f"conteneva un errore: {planted.description}" if planted else "era giusto"
    return (
        f"Il collazionamento del ricevente {what}. Errori colti: {tally.caught}; "
        f"sfuggiti: {tally.missed}; falsi allarmi: {tally.false_alarms}."
    )
