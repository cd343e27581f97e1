import csv
import io
from datetime import date, datetime
from itertools import pairwise

from hypothesis import given
from hypothesis import strategies as st
from openpyxl import load_workbook

from addestramento.school.records import people
from addestramento.school.records.statistics import Period, Rate, progress
from addestramento.school.reports import plots
from addestramento.school.reports.export import Worksheet, results, to_csv, to_xlsx
from addestramento.school.reports.progress import progress_page
from tests import archive
from tests.archive import WRONG_DATE, WRONG_TRAIN, certified, drill

db, where = archive.db, archive.where


def cells(content):
    return list(csv.reader(io.StringIO(content.decode("utf-8-sig"), newline=""), delimiter=";"))


def test_a_name_stays_text_and_a_number_a_number_in_every_output(db):
    person = people.add(db, "=1+1", "<b>Niccolò</b>", code="007")
    drill(db, person, WRONG_TRAIN)
    certified(db, WRONG_DATE, person=person)
    sheets = results(db)
    assert [len(sheet.rows) for sheet in sheets] == [1, 2, 2, 1]
    written = to_csv(sheets[3])
    assert written.startswith(b"\xef\xbb\xbfCognome;Nome;")
    row = dict(zip(*cells(written), strict=True))
    assert (row["Cognome"], row["Nome"], row["Esito"]) == ("'=1+1", "<b>Niccolò</b>", "superato")
    head, values = load_workbook(io.BytesIO(to_xlsx(sheets)))["Esami"].rows
    cell = {name.value: value for name, value in zip(head, values, strict=True)}
    assert (cell["Cognome"].value, cell["Cognome"].data_type) == ("=1+1", "s")
    assert (cell["Matricola"].value, type(cell["Inizio"].value)) == ("007", datetime)
    assert row["Punteggio %"] == str(cell["Punteggio %"].value).replace(".", ",")
    for page in (progress_page(progress(db)), progress_page(progress(db, person.id))):
        assert "<b>" not in page
        assert "&lt;b&gt;Niccolò" in page
        assert "«7» al posto di «2»" in page


@given(st.text('=+-@ \t\r\n";,a1', max_size=8))
def test_no_text_becomes_a_formula_or_another_cell(text):
    ((found, after),) = cells(to_csv(Worksheet("x", ("a", "b"), [(text, 1.5)])))[1:]
    assert (found.removeprefix("'"), after) == (text, "1,5")
    assert not found.lstrip().startswith(tuple("=+-@"))


@given(st.lists(st.tuples(st.integers(0, 900), st.integers(0, 50), st.integers(0, 50))))
def test_a_plot_stays_in_its_frame_and_its_dates_never_overprint(days):
    start = date(2026, 1, 1).toordinal()
    timeline = [Period(date.fromordinal(start + d), Rate(r, w), Rate()) for d, r, w in sorted(days)]
    plot = plots.over_time(timeline, "fields", "Campi")
    assert (plot is None) == (not any(right + wrong for _, right, wrong in days))
    if plot:
        assert all(
            plots.LEFT <= p.x <= plots.RIGHT and plots.TOP <= p.y <= plots.BOTTOM
            for p in plot.points
        )
        places = [x for x, _ in plot.x_ticks]
        assert all(b - a >= plots.LABEL_GAP for a, b in pairwise(places))
