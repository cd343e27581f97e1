"""Results in the terminal: the form, with each field's verdict under the line that holds it."""

from collections.abc import Sequence

from rich.console import Console
from rich.text import Text

from addestramento.call.dialogue import CallResult, FieldResult
from addestramento.judge import Outcome, Verdict
from addestramento.judge.verdict import WORDING
from addestramento.paperwork.dispatch import Dispatch
from addestramento.paperwork.layout import Sheet, lay_out
from addestramento.plain_text import printable
from addestramento.school.reports import wording

_COLOURS = {Outcome.CORRECT: "green", Outcome.WRONG: "bold red", Outcome.UNSURE: "yellow"}


def show_verdict(dispatch: Dispatch, verdict: Verdict) -> None:
    """Prints the verdict on one read-back, and its transcript."""
    console = _console()
    fields = [FieldResult(each, each, None) for each in verdict.fields]
    steps = [FieldResult(each, each, None) for each in verdict.procedure]
    _form(console, lay_out(dispatch), fields, steps)
    console.print(
        Text(f"\nTrascrizione: {printable(verdict.transcript) or '(nessuna parola)'}", "dim")
    )
    console.print(Text(f"\nEsito: {verdict.outcome.value}", _COLOURS[verdict.outcome]))


def show_result(dispatch: Dispatch, result: CallResult) -> None:
    """Prints how a whole call went."""
    console = _console()
    _form(console, lay_out(dispatch), result.fields, result.procedure)
    if result.supervision and result.completed:
        console.print(Text(f"\n{wording.supervision(result.supervision)}"))
    console.print(Text(f"\nEsito: {result.outcome.value}", _COLOURS[result.outcome]))
    console.print(Text(wording.summary(result)))


def _console() -> Console:
    return Console(highlight=False, width=min(Console().width, 110))


def _form(
    console: Console,
    sheet: Sheet,
    fields: Sequence[FieldResult],
    steps: Sequence[FieldResult],
) -> None:
    console.print(Text(printable(f"\nMod. {sheet.form_id}  {sheet.title}"), "bold"))
    by_field = {result.first.field: result for result in fields}
    placed = [(sheet.last_row_with(field), result) for field, result in by_field.items()]
    for row in sheet.rows:
        own = [result for holder, result in placed if holder is row]
        if row.dictated or own:
            text = row.text if row.dictated else f"{row.name}: non dettata"
            console.print(Text(printable(text)))
        for result in own:
            _field(console, result)
    if steps:
        console.print(Text("Procedura"))
    for result in steps:
        _field(console, result)


def _field(console: Console, result: FieldResult) -> None:
    verdict = result.first
    line = Text(
        f"{wording.SIGNS[verdict.outcome]} {wording.field_outcome(result)}",
        _COLOURS[verdict.outcome],
    )
    line.append(f"  {verdict.label}", "not bold default")
    if verdict.outcome is not Outcome.CORRECT or verdict.kind != WORDING:
        heard = f"«{printable(verdict.heard)}»" if verdict.heard else "niente"
        line.append(
            f": sentito {heard}" if verdict.heard or verdict.expected else "",
            "not bold dim default",
        )
    _indented(console, line, 4)
    for note in filter(None, (verdict.message, verdict.remark)):
        _indented(console, Text(printable(note)), 6)


def _indented(console: Console, text: Text, columns: int) -> None:
    for line in text.wrap(console, max(console.width - columns, 20)):
        line.rstrip()
        console.print(Text(" " * columns) + line)
