import io
import zipfile
from datetime import datetime

import pytest
from openpyxl import Workbook

from addestramento.authoring.importing import import_table
from addestramento.authoring.recovery import recover
from addestramento.authoring.worksheet import as_csv, as_xlsx, example_row
from addestramento.errors import UserError
from addestramento.files.tables import Cell
from addestramento.paperwork.dispatch import draw
from addestramento.paperwork.library import load_catalog, load_scenario
from tests import workbooks
from tests.samples import dispatch_of

CATALOG = load_catalog()
HEADER = "Titolo;Modulo;Profilo;Cognome;Data;Ora;N°;Treno;Segnale;Località;Prescrizioni;"
HEADER += "prescrizioni.1.segnale;Prescrizione 3 binario;9.da;9.a;p15 km\n"
ROW = "Segnale di protezione a via impedita;0229/2;DCO;Bianchi;14/03/2026;09:42;07/53;23447;"
ROW += "di protezione;Saronno;1, 3 e 5;di protezione;sinistra;Saronno;Rovello Porro;12+450\n"


@pytest.fixture
def imported(tmp_path):
    def run(content):
        path = tmp_path / "foglio"
        path.write_bytes(content if isinstance(content, bytes) else content.encode("cp1252"))
        return import_table(path, CATALOG).scenarios

    return run


def test_a_row_gives_the_same_dispatch_as_the_scenario_written_out(imported):
    (row,) = imported(f"Scenari di marzo;;\n;;\n{HEADER}{ROW};;\n")
    assert row.name == "segnale-di-protezione-a-via-impedita"
    assert (dispatch_of(row.text),) == draw(load_scenario("protezione"))


@pytest.mark.parametrize("writer", [as_csv, as_xlsx])
@pytest.mark.parametrize("form", CATALOG.forms.values(), ids=lambda form: form.id)
def test_the_worksheet_of_any_form_imports_as_it_is(imported, form, writer):
    (row,) = imported(writer(example_row(form, CATALOG.lexicon)))
    assert (row.error, row.advice) == (None, ())
    assert dispatch_of(row.text).form_id == form.id


def test_a_cell_may_hold_a_draw(imported):
    (row,) = imported(HEADER + ROW.replace("23447", "{tra: [100, 999]}"))
    assert len({dispatch_of(row.text, seed).values["treno"] for seed in range(5)}) > 1


def test_every_wrong_row_is_reported_with_its_cell(imported):
    rows = [
        ROW.replace("sinistra", "sinstra"),
        ROW,
        ROW.replace("07/53", "12-Jul"),
        ROW[:-1] + ";x",
    ]
    first, second, third, fourth = (str(row.error) for row in imported(HEADER + "".join(rows)))
    assert "foglio:2: cella M2: la prescrizione 3" in first
    assert second == "None"
    assert "cella G4: il foglio di calcolo ha trasformato il valore in una data" in third
    assert "cella Q5" in fourth


def test_a_name_stays_in_its_folder_and_never_replaces_another(imported):
    names = ["../../fuori", "CON", "", "Fuori"]
    rows = imported("nome;modulo;testo\n" + "".join(f"{name};libero;AB 12\n" for name in names))
    assert [row.name for row in rows] == ["fuori", "con-2", "scenario-3", ""]
    assert "cella A5: il nome «Fuori» è già di un'altra riga" in str(rows[3].error)


def cell(text, raw=None, number_format=""):
    return Cell(text, "A1", raw, number_format)


@pytest.mark.parametrize(
    ("key", "mangled", "typed"),
    [
        ("modulo", cell("114,5"), "0229/2"),
        ("modulo", cell("76.3333333333333", 229 / 3), "0229/3"),
        ("modulo", cell("01/02/0229"), "0229/2"),
        ("modulo", cell("181", 181), "0181"),
        ("numero", cell("lug-53"), "07/53"),
        ("numero", cell("07-dic"), "07/12"),
        ("numero", cell("01/07/1953", datetime(1953, 7, 1)), "07/53"),
        ("numero", cell("01/07/2028", datetime(2028, 7, 1), "mmm-yy"), "07/28"),
        ("numero", cell("753", 753), "0753"),
        ("ora", cell("9,4"), "9:40"),
        ("ora", cell("0.404166667"), "09:42"),
        ("ora", cell("9:42:00 PM"), "21:42"),
        ("data", cell("46095"), "14/03/2026"),
        ("km", cell("12.45", 12.45), "12+450"),
        ("km", cell("12450", 12450), "12+450"),
        ("treno", cell("23447.0"), "23447"),
    ],
)
def test_what_a_spreadsheet_changed_is_recovered_when_it_is_certain(key, mangled, typed):
    assert recover(key, mangled) == typed


@pytest.mark.parametrize(
    ("key", "mangled"),
    [
        ("modulo", cell("feb-29")),
        ("numero", cell("07/12/2026", datetime(2026, 12, 7), "d-mmm")),
        ("numero", cell("1.25", 5 / 4)),
        ("ora", cell("0,25")),
        ("km", cell("462", 12 + 450)),
        ("prescrizioni", cell("1.1", 1.10)),
        ("treno", cell("#VALORE!")),
    ],
)
def test_what_a_spreadsheet_changed_is_never_guessed(key, mangled):
    with pytest.raises(UserError, match="formato «Testo»"):
        recover(key, mangled)


def workbook(column, value, number_format):
    book, content = Workbook(), io.BytesIO()
    book.active.append(names := HEADER.strip().split(";"))
    book.active.append(ROW.strip().split(";"))
    book.active.cell(2, names.index(column) + 1, value).number_format = number_format
    book.save(content)
    return content.getvalue()


@pytest.mark.parametrize(
    ("column", "value", "number_format", "key", "typed"),
    [
        ("Data", datetime(2026, 3, 14, 9, 42), "dd/mm/yyyy", "data", "14/03/2026"),
        ("Data", 46095.4, "General", "data", "14/03/2026"),
        ("Ora", datetime(2026, 3, 14, 9, 42), "h:mm", "ora", "09:42"),
        ("Ora", 0.40416666, "h:mm", "ora", "09:42"),
        ("Ora", 9.42, "h:mm", "ora", "09:42"),
        ("N°", datetime(2026, 7, 7), "d-mmm", "numero", "07/07"),
        ("Treno", "23447,00", "@", "treno", "23447"),
        ("Prescrizioni", "1 - 3 - 5", "@", "prescrizioni", "1, 3, 5, 9, 15"),
        ("Prescrizioni", "n. 1, 3, 5", "@", "prescrizioni", "1, 3, 5, 9, 15"),
    ],
)
def test_a_formatted_cell_gives_what_was_typed(imported, column, value, number_format, key, typed):
    (row,) = imported(workbook(column, value, number_format))
    assert dispatch_of(row.text).values[key] == typed


@pytest.mark.parametrize(("text", "cause"), [("5,1", "numero decimale"), ("1-3", "da 1 a 3")])
def test_a_list_of_prescriptions_that_may_be_another_is_refused(imported, text, cause):
    (row,) = imported(HEADER + ROW.replace("1, 3 e 5", text))
    assert "cella K2" in str(row.error)
    assert cause in str(row.error)


def test_a_libreoffice_file_is_named_as_such(imported):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
    with pytest.raises(UserError, match=r"\.ods"):
        imported(content.getvalue())


def test_a_formula_with_no_saved_result_is_not_taken_for_an_empty_cell(tmp_path):
    book = Workbook()
    for row in (["modulo", "testo", "treno", "note"], ["M40", "Alt.", "=500+12", "=1"]):
        book.active.append(row)
    book.active.append(["M40", "Alt.", "512", "=1"])
    book.save(tmp_path / "scenari.xlsx")
    refused, imported = import_table(tmp_path / "scenari.xlsx", CATALOG).scenarios
    assert "cella C2: c'è una formula senza risultato" in str(refused.error)
    assert imported.error is None


def test_every_sheet_gives_its_scenarios_and_a_heading_or_a_total_gives_a_note(tmp_path):
    header = ["nome", "modulo", "testo"]
    first = [header, ["Per cominciare"], ["uno", "libero", "XX 831"], ["Totale", 1, 2, 3]]
    second = [header, [None, "Marzo"], ["due", "libero", "YY 12"], [None, "0299"]]
    (tmp_path / "s.xlsx").write_bytes(workbooks.workbook(Base=first, Altri=second))
    table = import_table(tmp_path / "s.xlsx", CATALOG)
    one, two, slip = table.scenarios
    assert (one.name, two.name) == ("uno", "due")
    assert "s.xlsx:4: foglio «Altri»: cella B4" in str(slip.error)
    assert [note.place.line for note in table.account.skipped] == [2, 4, 2]
