"""Results as CSV and xlsx that an Italian Excel opens as they are."""

import csv
import io
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime
from typing import TypeAlias

import sqlalchemy as sa

from addestramento.school.exams import sitting as sittings
from addestramento.school.exams.scoring import percent_of
from addestramento.school.records import schema, statistics
from addestramento.school.records.database import Database
from addestramento.school.records.people import Person
from addestramento.school.records.schema import calls, certificates, mistakes
from addestramento.school.reports.progress import ERROR_NAMES

Value: TypeAlias = str | int | float | datetime | None

# A spreadsheet takes a cell that starts with one of these for a formula.
_FORMULA = ("=", "+", "-", "@", "＝", "＋", "－", "＠")
_WHO = ("Cognome", "Nome", "Matricola")
_WIDEST = 48


@dataclass(frozen=True, slots=True)
class Worksheet:
    """One table of results: a sheet of the workbook, or a CSV file."""

    name: str
    columns: tuple[str, ...]
    rows: list[tuple[Value, ...]]


def results(
    db: Database, person_id: int | None = None, class_id: int | None = None
) -> list[Worksheet]:
    """The sheets Allievi, Chiamate, Errori and Esami. An exam's calls show once it is signed."""
    summaries = statistics.progress(db, person_id, class_id).trainees
    with db.read() as conn:
        _, group, ids = statistics.scope(conn, person_id, class_id)
        who = {person.id: _who(person) for person in group}
        theirs = calls.c.person_id.in_(ids) & statistics.counted()
        return [
            _trainees(summaries),
            _calls(conn, theirs, who),
            _mistakes(conn, theirs, who),
            _exams(conn, ids, who),
        ]


def to_csv(sheet: Worksheet) -> bytes:
    """Semicolons, decimal commas, and the byte-order mark by which Excel knows UTF-8."""
    out = io.StringIO()
    rows = (map(_csv_cell, row) for row in (sheet.columns, *sheet.rows))
    csv.writer(out, delimiter=";").writerows(rows)
    return out.getvalue().encode("utf-8-sig")


def to_xlsx(sheets: Iterable[Worksheet]) -> bytes:
    """A workbook in which every text stays text, never a formula."""
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    book, bold = Workbook(write_only=True), Font(bold=True)
    for sheet in sheets:
        page = book.create_sheet(sheet.name)
        page.freeze_panes = "A2"
        page.auto_filter.ref = f"A1:{get_column_letter(len(sheet.columns))}{len(sheet.rows) + 1}"
        for number, values in enumerate(zip(sheet.columns, *sheet.rows[:500], strict=True), 1):
            width = max(len(_csv_cell(value)) for value in values) + 4
            page.column_dimensions[get_column_letter(number)].width = min(width, _WIDEST)
        for row in (sheet.columns, *sheet.rows):
            cells = [WriteOnlyCell(page) for _ in row]
            for cell, value in zip(cells, row, strict=True):
                if isinstance(value, str):
                    cell.value = ILLEGAL_CHARACTERS_RE.sub(" ", value)
                    cell.data_type, cell.number_format = "s", "@"
                elif isinstance(value, datetime):
                    cell.value = value.astimezone().replace(tzinfo=None, microsecond=0)
                    cell.number_format = "dd/mm/yyyy hh:mm"
                else:
                    cell.value = value
                if row is sheet.columns:
                    cell.font = bold
            page.append(cells)
    out = io.BytesIO()
    book.save(out)
    return out.getvalue()


def _csv_cell(value: Value) -> str:
    if isinstance(value, str):
        return f"'{value}" if value.lstrip().startswith(_FORMULA) else value
    if isinstance(value, datetime):
        return f"{value.astimezone():%d/%m/%Y %H:%M}"
    return "" if value is None else str(value).replace(".", ",")


def _who(person: Person) -> tuple[Value, ...]:
    return person.surname, person.first_name, person.code


def _percent(rate: statistics.Rate) -> float | None:
    return percent_of(rate.right, rate.wrong) if rate.total else None


def _trainees(summaries: Iterable[statistics.TraineeSummary]) -> Worksheet:
    columns = ("Chiamate", "Senza errori", "Campi corretti %", "Esami superati", "Ultima chiamata")
    rows = [
        (*_who(s.person), s.calls.total, s.calls.right, _percent(s.fields), s.exams_passed, s.last)
        for s in summaries
    ]
    return Worksheet("Allievi", (*_WHO, *columns), rows)


def _calls(
    conn: sa.Connection, theirs: sa.ColumnElement[bool], who: dict[int, tuple[Value, ...]]
) -> Worksheet:
    columns = (
        "Chiamata", "Inizio", "Tipo", "Scenario", "Modulo", "Ruolo", "Stato", "Esito", "Corretti",
        "Errati", "Incerti",
    )  # fmt: skip
    rows = [
        (*who[c.person_id], c.id, c.started_at, "esame" if c.sitting_id else "esercizio", c.title,
         f"Mod. {c.form_id}", c.role, c.status, c.outcome, c.n_right, c.n_wrong, c.n_unsure)
        for c in conn.execute(calls.select().where(theirs).order_by(calls.c.id))
    ]  # fmt: skip
    return Worksheet("Chiamate", (*_WHO, *columns), rows)


def _mistakes(
    conn: sa.Connection, theirs: sa.ColumnElement[bool], who: dict[int, tuple[Value, ...]]
) -> Worksheet:
    query = sa.select(calls.c.person_id, calls.c.started_at, mistakes).join_from(calls, mistakes)
    rows = [
        (*who[m.person_id], m.call_id, m.started_at, m.label, ERROR_NAMES.get(m.error, m.error),
         "sì" if m.critical else "no",
         ", ".join(f"{pair[1]} per {pair[0]}" for pair in m.confusions.split()))
        for m in conn.execute(query.where(theirs).order_by(calls.c.id, mistakes.c.number))
    ]  # fmt: skip
    columns = ("Chiamata", "Inizio", "Campo", "Errore", "Critico", "Scambi")
    return Worksheet("Errori", (*_WHO, *columns), rows)


def _exams(
    conn: sa.Connection, ids: sa.Select[int], who: dict[int, tuple[Value, ...]]
) -> Worksheet:
    theirs = schema.sittings.c.person_id.in_(ids)
    c = certificates.c
    query = sa.select(c.sitting_id, c.percent, c.examiner, c.issued_at, c.serial)
    signed = {row[0]: row[1:] for row in conn.execute(query.join(schema.sittings).where(theirs))}
    rows = [
        (*who[s.person_id], s.id, s.rules.title, s.attempt, s.started_at, s.state.value,
         *signed.get(s.id, (None,) * 4))
        for s in sittings.listed(conn, theirs)
    ]  # fmt: skip
    columns = (
        "Seduta", "Esame", "Tentativo", "Inizio", "Esito", "Punteggio %", "Esaminatore", "Firma",
        "Documento",
    )  # fmt: skip
    return Worksheet("Esami", (*_WHO, *columns), rows)
