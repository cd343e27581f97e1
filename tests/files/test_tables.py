import io
import zipfile
from datetime import datetime, time

import pytest
from hypothesis import given
from hypothesis import strategies as st

from addestramento.errors import UserError
from addestramento.files import grids
from addestramento.files.tables import parse_table
from addestramento.files.workbook import MAX_UNPACKED_BYTES
from tests.workbooks import rewritten, workbook

COLUMNS = {"cognome": ["allievo"], "localita": []}
CLEAN = "cognome,localita\nD'Angelo,Forlì\nRossi,Como\n"


def read(content):
    content = content.encode() if isinstance(content, str) else content
    return parse_table(content, "prova", COLUMNS, required=["cognome"])


def with_rows(xml, strings=None):
    """A workbook whose rows under the header are this XML."""
    content = workbook([["cognome", "localita"]])
    content = rewritten(content, "sheet1.xml", b"</sheetData>", f"{xml}</sheetData>".encode())
    if strings:
        link = '<Relationship Type="x/sharedStrings" Id="s" Target="testi.xml"/></Relationships>'
        content = rewritten(content, "workbook.xml.rels", b"</Relationships>", link.encode())
        with zipfile.ZipFile(saved := io.BytesIO(content), "a") as archive:
            archive.writestr("xl/testi.xml", f"<sst>{strings}</sst>")
        return saved.getvalue()
    return content


PADDING = ";;;;;\r\n" * 2000
CLEAN_BOOK = workbook([line.split(",") for line in CLEAN.split()])
SAVED = {
    "semicolons": CLEAN.replace(",", ";").encode("cp1252"),
    "tabs": CLEAN.replace(",", "\t").encode("utf-16"),
    "declared": "sep=|\r\n" + CLEAN.replace(",", "|"),
    "title": "Classe A; elenco, per cognome\n\n" + CLEAN,
    "empty rows": CLEAN.replace("\n", "\n,\n\n"),
    "header": CLEAN.replace("cognome,localita", "ALLIEVO , LOCALITA'"),
    "repeated header": CLEAN.replace("Rossi", "cognome,localita\nRossi"),
    "header repeated in capitals": CLEAN.replace("Rossi", "ALLIEVO,Località,\nRossi"),
    "second table": CLEAN.replace("Rossi,Como", "n,localita,cognome\n1,Como,Rossi"),
    "padded": (CLEAN.replace(",", ";") + ";;;;;;;;;;;;;;;;;;;;;;;;\r\n" * 1_048_000).encode(),
    "a sheet each": workbook(
        [["cognome", "localita"], ["D'Angelo", "Forlì"]],
        [["localita", "cognome"], ["Como", "Rossi"]],
    ),
    "shared and rich text, and a long gap": with_rows(
        '<row><c t="s"><v>0</v></c><c t="s"><v>1</v></c></row><row r="9" s="0"><c r="XFD9"/></row>'
        '<row r="900000"><c t="s"><v>2</v></c><c t="str"><f>C1</f><v>Como_x000D_</v></c></row>',
        "<si><r><t>D'An</t></r><r><t>gelo</t></r><rPh><t>x</t></rPh></si>"
        "<si><t>Forlì</t></si><si><t>Rossi</t></si>",
    ),
    "a link to a missing part": rewritten(CLEAN_BOOK, "book.xml.rels", b"styles.xml", b"no.xml"),
    "a link in another case": rewritten(CLEAN_BOOK, "book.xml.rels", b"sheet1", b"Sheet1"),
    "quoted": '"cognome";"localita"\n"D’Angelo";"Forlì"\n"Rossi";"Como"',
    "text formulas": CLEAN.replace("Como", '="Como"'),
    "second sheet": workbook(
        [["Istruzioni"]],
        [["Elenco"], [], ["Cognome", "Località"], ["D'Angelo", "Forlì"], [], ["Rossi", "Como"]],
    ),
}


@pytest.mark.parametrize("case", SAVED)
def test_a_table_reads_the_same_however_it_was_kept(case):
    rows = [(row["cognome"], row["localita"]) for row in read(SAVED[case])]
    assert rows == [("D'Angelo", "Forlì"), ("Rossi", "Como")]


def test_an_error_names_the_line_and_the_cell():
    _, row = read('Titolo\ncognome;localita\n"su due\nrighe";Como\nRossi;Lodi;di troppo')
    assert str(row.error("localita", "ignota.")) == "prova:5: cella B4: ignota."
    assert [cell.address for cell in row.surplus] == ["C4"]


@pytest.mark.parametrize("encoding", ["cp1252", "utf-16", "utf-16-be", "utf-32"])
@pytest.mark.parametrize("line_end", ["\r\n", "\n", "\r"])
def test_rows_after_a_stretch_of_padding_are_read_and_keep_their_lines(encoding, line_end):
    text = f'cognome;localita\r\n"Rossi";""\r\n{PADDING};Forlì\r\n{PADDING}'
    rows = read(text.replace("\r\n", line_end).encode(encoding))
    assert [(row.place.line, row.texts) for row in rows] == [(2, ["Rossi"]), (2003, ["Forlì"])]


def test_the_account_of_a_workbook_names_each_sheet_and_row_that_was_not_read():
    table = read(
        workbook(
            Istruzioni=[["cognome", "come sul documento"], ["località", "dove lavora"]],
            Nord=[["Elenco"], ["cognome"], ["Rossi"], ["COGNOME"], ["Neri"]],
            Vuoto=[],
            Sud=[["cognmoe"], ["Verdi"]],
            Vecchio=[["cognome"], ["Galli"]],
            hidden=["Vecchio"],
        )
    )
    assert [row["cognome"] for row in table] == ["Rossi", "Neri"]
    assert table.account().summary().startswith("Fogli letti: 1 («Nord»). Fogli saltati: 3 («Istr")
    assert [note.replace(": avviso:", ":") for note in table.account().lines()] == [
        "Foglio «Nord», righe lette: 2.",
        "prova: foglio «Istruzioni»: saltato, perché i nomi delle colonne non sono su una riga "
        "sola.",
        "prova: foglio «Sud»: saltato, perché nell'intestazione manca la colonna «cognome». "
        "C'è «cognmoe»: intendevi «cognome»?",
        "prova: foglio «Vecchio»: saltato, perché è nascosto.",
        "prova:1: foglio «Nord»: riga saltata: «Elenco» sta sopra l'intestazione.",
        "prova:4: foglio «Nord»: riga saltata: «COGNOME» è un'altra intestazione.",
    ]


def test_a_spreadsheets_dates_and_numbers_read_as_it_shows_them():
    values = [datetime(2026, 3, 14), time(9, 42), 23447.0, True]
    rows = read(workbook([["cognome"], *([value] for value in values)]))
    assert [row["cognome"] for row in rows] == ["14/03/2026", "09:42", "23447", "sì"]


REFUSED = {
    "empty": ("", "vuoto"),
    "misspelt": ("cognmoe;localita\nRossi;Como", "C'è «cognmoe»: intendevi «cognome»?"),
    "twice": ("cognome;Allievo\nRossi;Neri", "cella B1: la colonna «Allievo» è ripetuta"),
    "unclosed": ('cognome;localita\n"Rossi;Como\nNeri;Lodi', "prova:2: mancano le virgolette"),
    "xls": (b"\xd0\xcf\x11\xe0" + bytes(100), "salvalo come .xlsx"),
    "cut": (workbook([["cognome"]])[:-200], "non è un file xlsx leggibile"),
    "wide row": (with_rows(f"<row>{'<c><v>1</v></c>' * 9999}</row>"), "prova:2: le colonne sono"),
    "wide line": (CLEAN + ",1" * 20_000, "prova:4: le colonne sono più di 500"),
    "unclosed in one reading": ('cognome;\nRossi;"Como\nNeri;', "prova:2: mancano le virgolette"),
    "deep": (with_rows("<a>" * 99 + "</a>" * 99), "non è un file xlsx leggibile"),
    "long tag": (with_rows(f'<row a="{"x" * 2_000_000}"/>'), "non è un file xlsx leggibile"),
    "long cell": (with_rows("<row/>", f"<si>{'<t>abcd</t>' * 9999}</si>"), "una cella supera"),
    "entities": (
        rewritten(workbook([["cognome"]]), "sheet1.xml", b"<worksheet", b"<!DOCTYPE a><worksheet"),
        "non è un file xlsx leggibile",
    ),
}


@pytest.mark.parametrize("case", REFUSED)
def test_a_table_that_cannot_be_read_says_why(case):
    content, message = REFUSED[case]
    with pytest.raises(UserError) as refusal:
        read(content)
    assert message in str(refusal.value)


def test_a_zip_bomb_is_refused_unopened():
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/sharedStrings.xml", bytes(MAX_UNPACKED_BYTES + 1))
    with pytest.raises(UserError, match="decompresso"):
        read(content.getvalue())


def test_too_many_rows_are_refused(monkeypatch):
    monkeypatch.setattr(grids, "MAX_ROWS", 100)
    assert len(read("cognome\n" + "Rossi\n" * 100)) == 100
    with pytest.raises(UserError, match="supera le 100 righe"):
        read("cognome\n" + "Rossi\n" * 101)


def test_a_formula_with_no_saved_result_is_refused_where_it_is_read():
    (row,) = read(workbook([["=TODAY()"], [], ["cognome", "localita"], ["Rossi", '="Co"&"mo"']]))
    assert row["cognome"] == "Rossi"
    with pytest.raises(UserError, match="prova:4: cella B4: c'è una formula senza risultato"):
        row["localita"]


@pytest.mark.parametrize("result", ["Como", ""])
def test_a_formula_reads_as_its_saved_result(result):
    (row,) = read(with_rows(f'<row><c><v>1</v></c><c t="str"><f>C1</f><v>{result}</v></c></row>'))
    assert row["localita"] == result


@given(
    kind=st.sampled_from(["n", "s", "b", "d", "e", "str", "inlineStr"]),
    style=st.sampled_from(["0", "1", "9", "x"]),
    value=st.sampled_from(["-1", "1e400", "nan", "9" * 400, "2026-13-01", "T", " ", "_xD800_"]),
)
def test_an_odd_cell_is_read_or_refused_but_never_crashes(kind, style, value):
    dated = workbook([["cognome"], [datetime(2026, 3, 14)]])
    cell = f'<row><c t="{kind}" s="{style}"><v>{value}</v></c></row></sheetData>'
    try:
        rows = read(rewritten(dated, "sheet1.xml", b"</sheetData>", cell.encode()))
        assert all(row["cognome"].isprintable() for row in rows)
    except UserError as error:
        assert str(error).startswith("prova")
