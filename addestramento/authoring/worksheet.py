"""The spreadsheet that an instructor fills for `importa`: a form's columns and one example."""

import csv
import io

from addestramento.authoring.examples import (
    Keys,
    examples,
    first_prescription,
    header_examples,
    usual_first,
)
from addestramento.italian.lexicon import Lexicon
from addestramento.paperwork.forms.model import Form, Slot, Table
from addestramento.paperwork.scenario.filling import TEXT_TEMPLATE

_TABLE_ROWS = 2
_FREE_LINES = 2


def example_row(form: Form, lexicon: Lexicon) -> Keys:
    """Each column, with the example's value or nothing."""
    row = {"nome": "esempio", "titolo": form.title, "situazione": "", "ruolo": "", "linea": ""}
    profile = usual_first(form, form.transmitters)[0]
    row |= {"modulo": form.id, "trasmittente.profilo": profile}
    row |= dict.fromkeys(("trasmittente.cognome", "data", "ora", "numero"), "")
    row |= _columns("", *header_examples(form, lexicon), used=True)
    tables = [line for line in form.body if isinstance(line, Table)]
    for table in tables:
        for n in range(1, _TABLE_ROWS + 1):
            used = n == 1 and (table.required or table is tables[0])
            row |= _columns(f"{table.name}.{n}.", *examples(table.row, lexicon), used=used)
    if Slot.TEXT in form.body:
        row |= _columns("", *examples(TEXT_TEMPLATE, lexicon), used=not tables)
    if form.prescriptions:
        first = first_prescription(form, profile)
        row["prescrizioni"] = str(first.number) if first else ""
        for number, printed in form.prescriptions.items():
            keys = examples(printed.template, lexicon)
            row |= _columns(f"prescrizioni.{number}.", *keys, used=printed is first)
    last = max(form.prescriptions, default=0)
    free = range(last + 1, last + 1 + min(form.free_lines, _FREE_LINES))
    return row | {f"prescrizioni.{number}.testo": "" for number in free}


def _columns(prefix: str, needed: Keys, others: Keys, *, used: bool) -> Keys:
    return {prefix + name: needed.get(name, "") if used else "" for name in needed | others}


def as_csv(row: Keys) -> bytes:
    """With the mark and the separator that an Italian Excel expects."""
    text = io.StringIO()
    # Excel would run a cell that begins with one of these as a formula.
    values = (f" {value}" if value[:1] in tuple("=+-@") else value for value in row.values())
    csv.writer(text, delimiter=";").writerows([row, values])
    return text.getvalue().encode("utf-8-sig")


def as_xlsx(row: Keys) -> bytes:
    """Every column is text, so that the spreadsheet leaves 07/53 alone."""
    from openpyxl import Workbook
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    book, content = Workbook(), io.BytesIO()
    sheet = book.worksheets[0]
    sheet.title, sheet.freeze_panes = "Scenari", "B2"
    for number, (name, value) in enumerate(row.items(), 1):
        column = sheet.column_dimensions[get_column_letter(number)]
        column.width, column.number_format = min(max(len(name), len(value), 10) + 3, 45), "@"
        sheet.cell(1, number, name).font = Font(bold=True)
        cell = sheet.cell(2, number, value)
        cell.data_type, cell.number_format = "s", "@"
    book.save(content)
    return content.getvalue()
