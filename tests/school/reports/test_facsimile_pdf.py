import io

import pytest
from pypdf import PdfReader

from addestramento.paperwork.dispatch import blank_dispatch
from addestramento.paperwork.library import load_catalog
from addestramento.school.reports.facsimile_pdf import pdf
from tests.examples import dispatch_of, protezione

CATALOG = load_catalog()


def pages(*dispatches):
    read = PdfReader(io.BytesIO(pdf(dispatches, "Prova")))
    return [" ".join(page.extract_text().split()) for page in read.pages]


@pytest.mark.parametrize("form", CATALOG.forms.values(), ids=lambda form: form.id)
def test_a_blank_form_fits_one_sheet(form):
    (page,) = pages(blank_dispatch(form, CATALOG.lexicon))
    assert "non vale per la circolazione" in page


def test_a_filled_form_shows_its_values_on_a_sheet_of_its_own():
    _, page = pages(protezione(), protezione())
    assert all(value in page for value in ("07/53", "23447", "Rovello Porro", "12+450"))


def test_a_long_text_is_printed_whole_and_never_read_as_markup():
    item = "Rispettate <b> & il segnale. " * 60
    dispatch = dispatch_of(f"modulo: 0229\ntreno: 12\nprescrizioni: [{', '.join([item] * 4)}]")
    assert " ".join(pages(dispatch)).count("<b>") == 240
