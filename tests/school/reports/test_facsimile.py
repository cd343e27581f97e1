import re
from html import unescape

import pytest

from addestramento.paperwork.dispatch import blank_dispatch, draw
from addestramento.paperwork.layout import FieldMark, lay_out
from addestramento.paperwork.library import load_catalog, load_scenario
from addestramento.school.reports import facsimile
from benchmarks.dispatches import every_dispatch
from tests.samples import dispatch_of

CATALOG = load_catalog()


def form_html(dispatch, marks=None):
    return facsimile.form_html(lay_out(dispatch, marks))


def text_of(html):
    return " ".join(unescape(re.sub(r"<[^>]*>", "", str(html))).split())


def test_every_value_that_is_dictated_is_on_the_filled_form():
    for dispatch in every_dispatch(0):
        shown = text_of(form_html(dispatch))
        for piece in (piece for part in dispatch.dictated for piece in part.pieces):
            values = piece.text.strip().split(", ") if piece.blank and piece.present else []
            assert all(value in shown for value in values), (dispatch.title, piece)


@pytest.mark.parametrize("form", CATALOG.forms.values(), ids=lambda form: form.id)
def test_a_blank_form_has_nothing_ticked_or_struck_out(form):
    html = form_html(blank_dispatch(form, CATALOG.lexicon))
    assert form.title in text_of(html)
    assert html.count('<th class="numero"') == len(form.prescriptions)
    assert "<svg" not in html and "<s>" not in html


def test_the_given_prescriptions_are_ticked_and_the_other_wording_struck_out():
    html = form_html(draw(load_scenario("protezione"))[0])
    assert re.findall(r'casella barrata">([0-9]+)', html) == ["1", "3", "5", "9", "15"]
    assert "sinistra / <s>destra</s>" in html


def test_slowdowns_are_rows_of_a_table():
    html = form_html(draw(load_scenario("rallentamenti"))[0])
    assert '<th scope="col">Con inizio dopo cippo chilometrico</th>' in html
    assert re.findall(r'<tr data-campo="(.*?)"', html) == ["rallentamenti.1", "rallentamenti.2"]


def test_a_verdict_stands_in_words_beside_its_field():
    marks = {"treno": FieldMark("errato", "sentito 2347"), "prescrizioni.5": FieldMark("incerto")}
    shown = text_of(form_html(draw(load_scenario("protezione"))[0], marks))
    assert "(23447) ✗ errato: sentito 2347" in shown
    assert "itinerario interessato. ? incerto" in shown


def test_an_instructors_text_stays_text():
    dispatch = dispatch_of("modulo: 0229\nlocalita: <b>Como\ntesto: Alt <script>x</script>")
    html = facsimile.page([dispatch], "<i>") + str(
        form_html(dispatch, {"testo": FieldMark('"><u>', "<u>")})
    )
    assert not re.search("<script|<b>Como|<i>|<u>", html)


def test_a_blank_table_leaves_room_for_names():
    catalog = load_catalog()
    html = form_html(blank_dispatch(catalog.form("0229/1"), catalog.lexicon))
    wide = re.findall(r'class="nome">([^<]*)', html)
    assert wide == ["Tra le località (o nella località)", "Linea"]
