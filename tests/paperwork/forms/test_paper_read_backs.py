from pathlib import Path

import pytest
import yaml

from addestramento.paperwork.dispatch import read_back
from addestramento.paperwork.library import load_catalog
from tests.examples import changed, dispatch_of, errors, judge, lexicon, protezione

CASES = yaml.safe_load(Path(__file__).with_name("paper_read_backs.yaml").read_text("utf-8"))
HEADER = "data: 14/03/2026\nora: 09:42\nnumero: 07/53\n"
USUAL = {
    "DATE": "data quattordici marzo duemilaventisei",
    "NUMBER": "numero zero sette barra cinque tre",
    "TIME": "ore nove e quarantadue",
    "OWN": "Mio numero uno due barra tre quattro, agente di condotta Rossi.",
}
TELEC = "modulo: M40 TELEC\ntreno: 512\nsegnale: di partenza\nlocalita: Poppi\nprescrizioni: "


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["scenario"].partition("\n")[0])
def test_the_papers_wording_is_right_and_one_changed_value_is_wrong(case):
    dispatch, right = dispatch_of(case["scenario"] + HEADER), case["right"]
    for short, words in USUAL.items():
        right = right.replace(short, words)
    assert errors(judge(dispatch, right)) == {}
    for old, new, *field in case["wrong"]:
        found = errors(judge(dispatch, right.replace(old, new, 1)))
        assert found and set(field) <= set(found), old


def test_every_form_is_read_back_from_the_paper():
    forms = {form.id for form in load_catalog().forms.values()}
    assert {dispatch_of(case["scenario"]).form_id for case in CASES} == forms - {"libero"}


@pytest.mark.parametrize(
    ("number", "remark"),
    [
        ("cinque zero barra zero zero", ""),
        ("cinque uno barra tre quattro", "Sul vostro modulo il progressivo va da 01 a 50."),
        ("zero sette barra cinque tre", "È lo stesso numero del trasmittente"),
    ],
)
def test_an_unlikely_number_of_the_receivers_is_a_remark(number, remark):
    verdict = judge(protezione(), changed("uno due barra tre quattro", number))
    assert errors(verdict) == {}
    assert verdict.field("numero_ricevente").remark.partition(":")[0] == remark


def test_a_formula_copied_in_the_regulations_capitals_is_read_as_words():
    dispatch = dispatch_of("modulo: 0229\ntesto: TRENO N. 512 SIETE AUTORIZZATO")
    assert "treno numero cinque uno due siete" in read_back(dispatch, lexicon()).lower()


def test_on_lfi_a_quantity_said_whole_is_a_remark():
    row = "{localita: Poppi, cippo: 37, velocita: 30, lunghezza: 450}"
    dispatch = dispatch_of(f"modulo: M3\nrallentamenti: [{row}]")
    said = read_back(dispatch, lexicon()).replace(
        "quattro cinque zero m", "quattrocentocinquanta m"
    )
    verdict = judge(dispatch, said)
    assert errors(verdict) == {}
    assert [each.field for each in verdict.fields if each.remark] == ["rallentamenti.1.lunghezza"]


@pytest.mark.parametrize("ticked", ["uno, dieci, dodici", "uno, uno zero, uno due"])
def test_the_ticked_boxes_may_be_said_whole_or_digit_by_digit(ticked):
    dispatch = dispatch_of(TELEC + "{1: {binario: 2}, 10: {pbi: 7, da: Poppi, a: Stia}, 12: Alt.}")
    said = read_back(dispatch, lexicon())
    assert "uno, dieci, dodici" in said
    assert "Prescrizione uno zero:" in said
    verdict = judge(dispatch, said.replace("uno, dieci, dodici", ticked))
    assert errors(verdict) == {}
    assert not any(each.remark for each in verdict.fields)
