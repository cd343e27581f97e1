"""Each dispatch of the exam as it was to be said, with every error and decision marked on it."""

from collections.abc import Iterator, Mapping
from itertools import groupby

from reportlab.lib.units import mm
from reportlab.platypus import Flowable, KeepTogether, Paragraph, Spacer

from addestramento.judge import Outcome
from addestramento.paperwork.dispatch import Part
from addestramento.school.certificates import typesetting as ts
from addestramento.school.certificates.typesetting import text
from addestramento.school.exams import Assessment, Item
from addestramento.school.records.calls import CallRecord, Status

# The archive has the whole transcript; a row must fit on a page.
_MAX_QUOTED = 400


def annex(assessment: Assessment) -> Iterator[Flowable]:
    for record in assessment.calls:
        items = assessment.items_of(record.call.id)
        sheet = list(_heading(record, assessment.sitting.total))
        if items:
            noted = [item for item in items if item.outcome is Outcome.WRONG or item.decisions]
            notes = {item.field: (number, item) for number, item in enumerate(noted, 1)}
            listed = _notes(noted) if noted else Paragraph("Nessun errore.", ts.CELL)
            sheet += [_form(record, notes), Spacer(0, 2 * mm), listed]
        yield KeepTogether(sheet)
        yield Spacer(0, 4 * mm)


def _heading(record: CallRecord, total: int) -> Iterator[Flowable]:
    call = record.call
    title = f"Dispaccio {(call.position or 0) + 1} di {total}: {text(call.title)}"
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


def _form(record: CallRecord, notes: Mapping[str, tuple[int, Item]]) -> Flowable:
    dispatch = record.dispatch
    rows = [[f"<b>Modulo {text(dispatch.form_id)}</b> · {text(dispatch.form_title)}", ""]]
    whole = [0]
    # The header's short lines run on in one row, as they do on the paper.
    for _, run in groupby(dispatch.dictated, lambda p: p.id if p.area == "corpo" else p.area):
        parts = list(run)
        wording = " &nbsp;".join(_part(part, notes) for part in parts)
        if parts[0].label:
            rows.append([f"<b>{parts[0].number}</b>", wording])
        else:
            whole.append(len(rows))
            rows.append([wording, ""])
    spans = (("SPAN", (0, row), (1, row)) for row in whole)
    return ts.table(rows, (1, 17), ts.shaded((0, 0), (-1, 0)), ts.boxed(ts.INK), *spans)


def _part(part: Part, notes: Mapping[str, tuple[int, Item]]) -> str:
    markup = []
    present = (piece for piece in part.pieces if piece.present)
    for (field, blank), pieces in groupby(present, lambda p: (p.field, p.blank)):
        words = text("".join(piece.text for piece in pieces))
        wrong = field in notes and notes[field][1].outcome is Outcome.WRONG
        if blank:
            words = ts.coloured(f"<b><u>{words}</u></b>", ts.RED if wrong else ts.BLUE)
        elif wrong:
            words = ts.coloured(words, ts.RED)
        if field in notes and field != part.field:
            words += _reference(*notes[field])
        markup.append(words)
    if part.field in notes:
        markup.append(_reference(*notes[part.field]))
    return "".join(markup)


def _reference(number: int, item: Item) -> str:
    if item.outcome is Outcome.WRONG:
        return ts.coloured(f"&nbsp;<b>[errore&nbsp;{number}]</b>", ts.RED)
    return ts.coloured(f"&nbsp;[nota&nbsp;{number}]", ts.GREY)


def _notes(items: list[Item]) -> Flowable:
    heads = ("N.", "Campo", "Atteso", "Sentito", "Giudizio")
    rows: list[list[object]] = [[Paragraph(head, ts.SMALL) for head in heads]]
    for number, item in enumerate(items, 1):
        verdict = item.machine
        said = (_short(verdict.expected) or "–", _short(verdict.heard or "") or "–")
        rows.append([str(number), text(verdict.label), *said, list(_judgement(item))])
    return ts.table(rows, (0.9, 3, 3.8, 3.8, 7), header=True)


def _judgement(item: Item) -> Iterator[Flowable]:
    colour = ts.RED if item.outcome is Outcome.WRONG else ts.GREEN
    final = f"{item.outcome.capitalize()}{', critico' * item.critical}"
    yield Paragraph(ts.coloured(f"<b>{final}</b>", colour), ts.CELL)
    yield Paragraph(f"Simulatore: {item.machine.outcome}. {_short(item.machine.message)}", ts.SMALL)
    for decision in item.decisions:
        who = f"{text(decision.examiner)}, {decision.at.astimezone():%d/%m/%Y}"
        yield Paragraph(f"<b>{who}: {decision.outcome}.</b> {text(decision.reason)}", ts.SMALL)


def _short(plain: str) -> str:
    return text(plain if len(plain) <= _MAX_QUOTED else f"{plain[:_MAX_QUOTED]}…")
