"""Each dispatch of the exam as it was to be said, with every error and decision marked on it."""

from collections.abc import Iterator
from itertools import groupby

from reportlab.lib.units import mm
from reportlab.platypus import Flowable, KeepTogether, Paragraph, Spacer

from addestramento.judge import Outcome
from addestramento.paperwork.layout import FieldMark, FormRow, Sheet, lay_out
from addestramento.paperwork.layout.model import BODY
from addestramento.school.certificates import typesetting as ts
from addestramento.school.exams import Assessment, Item
from addestramento.school.records.calls import CallRecord, Status
from addestramento.school.reports.pdf_type import escaped

# The archive has the whole transcript; a row must fit on a page.
_MAX_QUOTED = 400


def annex(assessment: Assessment) -> Iterator[Flowable]:
    """For each call, its form and the numbered notes that the form's marks refer to."""
    for record in assessment.calls:
        items = assessment.items_of(record.call.id)
        section = list(_heading(record, assessment.sitting.total))
        if items:
            noted = [item for item in items if item.outcome is Outcome.WRONG or item.decisions]
            marks = {item.field: FieldMark(item.outcome, str(n)) for n, item in enumerate(noted, 1)}
            notes = _notes(noted) if noted else Paragraph("Nessun errore.", ts.CELL)
            section += [_form(lay_out(record.dispatch, marks)), Spacer(0, 2 * mm), notes]
        yield KeepTogether(section)
        yield Spacer(0, 4 * mm)


def _heading(record: CallRecord, total: int) -> Iterator[Flowable]:
    call = record.call
    title = f"Dispaccio {(call.position or 0) + 1} di {total}: {escaped(call.title)}"
    facts = [
        f"Candidato {call.role}",
        f"ore {call.started_at.astimezone():%H:%M}",
        f"turni: {call.turns}",
        f"ripetizioni chieste: {record.result.requests if record.result else 0}",
    ]
    if call.status is Status.INTERRUPTED:
        facts.append(ts.coloured("<b>chiamata interrotta: contano solo gli errori</b>", ts.RED))
    elif call.status is Status.EXPIRED:
        facts.append(ts.coloured("<b>tempo scaduto</b>", ts.RED))
    yield Paragraph(title, ts.HEADING)
    yield Paragraph(" · ".join(facts), ts.SMALL)
    yield Spacer(0, 2 * mm)


def _form(sheet: Sheet) -> Flowable:
    lines = [[f"<b>Modulo {escaped(sheet.form_id)}</b> · {escaped(sheet.title)}", ""]]
    unnumbered = [0]
    dictated = (row.without_struck() for row in sheet.rows if row.dictated)
    # The header's short rows run on in one line, as they do on the paper.
    for _, together in groupby(dictated, lambda row: row.id if row.area == BODY else row.area):
        rows = list(together)
        wording = " &nbsp;".join(map(_row, rows))
        if rows[0].label:
            lines.append([f"<b>{rows[0].number}</b>", wording])
        else:
            unnumbered.append(len(lines))
            lines.append([wording, ""])
    spans = (("SPAN", (0, line), (1, line)) for line in unnumbered)
    return ts.table(lines, (1, 17), ts.shaded((0, 0), (-1, 0)), ts.boxed(ts.INK), *spans)


def _row(row: FormRow) -> str:
    markup = []
    for cell in row.cells:
        words = escaped(cell.text)
        if cell.field:
            colour = ts.RED if _is_error(cell.mark) else ts.BLUE
            words = ts.coloured(f"<b><u>{words}</u></b>", colour) + _reference(cell.mark)
        elif _is_error(row.mark):
            words = ts.coloured(words, ts.RED)
        markup.append(words)
    return "".join(markup) + _reference(row.mark)


def _is_error(mark: FieldMark | None) -> bool:
    return mark is not None and mark.outcome == Outcome.WRONG


def _reference(mark: FieldMark | None) -> str:
    if mark is None:
        return ""
    if _is_error(mark):
        return ts.coloured(f"&nbsp;<b>[errore&nbsp;{mark.note}]</b>", ts.RED)
    return ts.coloured(f"&nbsp;[nota&nbsp;{mark.note}]", ts.GREY)


def _notes(items: list[Item]) -> Flowable:
    heads = ("N.", "Campo", "Atteso", "Sentito", "Giudizio")
    rows: list[list[object]] = [[Paragraph(head, ts.SMALL) for head in heads]]
    for number, item in enumerate(items, 1):
        verdict = item.machine
        said = (_short(verdict.expected) or "–", _short(verdict.heard or "") or "–")
        rows.append([str(number), escaped(verdict.label), *said, list(_judgement(item))])
    return ts.table(rows, (0.9, 3, 3.8, 3.8, 7), header=True)


def _judgement(item: Item) -> Iterator[Flowable]:
    colour = ts.RED if item.outcome is Outcome.WRONG else ts.GREEN
    final = f"{item.outcome.capitalize()}{', critico' * item.critical}"
    yield Paragraph(ts.coloured(f"<b>{final}</b>", colour), ts.CELL)
    yield Paragraph(f"Simulatore: {item.machine.outcome}. {_short(item.machine.message)}", ts.SMALL)
    for decision in item.decisions:
        who = f"{escaped(decision.examiner)}, {decision.at.astimezone():%d/%m/%Y}"
        yield Paragraph(f"<b>{who}: {decision.outcome}.</b> {escaped(decision.reason)}", ts.SMALL)


def _short(plain: str) -> str:
    return escaped(plain if len(plain) <= _MAX_QUOTED else f"{plain[:_MAX_QUOTED]}…")
