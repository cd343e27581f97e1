"""xlsx files for tests."""

import io
import zipfile

from openpyxl import Workbook


def workbook(*unnamed, hidden=(), **named):
    """Each argument is a sheet's rows."""
    book, content = Workbook(), io.BytesIO()
    book.remove(book.active)
    for title, rows in [*((None, rows) for rows in unnamed), *named.items()]:
        sheet = book.create_sheet(title)
        sheet.sheet_state = "hidden" if title in hidden else "visible"
        for row in rows:
            sheet.append(row)
    book.save(content)
    return content.getvalue()


def rewritten(content, part, old, new):
    """The workbook with a change to the XML of the part whose name ends so."""
    result = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(result, "w") as saved:
        for name in source.namelist():
            xml = source.read(name)
            if name.endswith(part):
                assert old in xml
                xml = xml.replace(old, new)
            saved.writestr(name, xml)
    return result.getvalue()
