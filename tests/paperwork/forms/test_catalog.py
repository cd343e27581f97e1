from pathlib import Path

import pytest

from addestramento.errors import UserError
from addestramento.files.writing import write_file
from addestramento.judge import Outcome, collate
from addestramento.judge.transcript import typed
from addestramento.paperwork.dispatch import read_back
from addestramento.paperwork.forms.template import blanks
from addestramento.paperwork.library import load_catalog
from benchmarks.dispatches import every_dispatch
from tests.examples import judge_body, order_of
from tests.samples import dispatch_of

PRINTED = {"0229/2": 18, "0229/3": 20, "M40 DL/BAN": 16, "M40 TELEC": 11}
FREE = [
    "0229", "0229/1", "0228", "0181", "M40-T", "M40", "M40a", "M40 Riepilogo", "M3", "SKTM3M40",
    "M100b", "libero",
]  # fmt: skip
OWN_FORM = """
id: FT 7
titolo: Ordine di marcia
regole: lfi
trasmittenti: [DCO]
numerazione: {massimo: 25}
intestazione: ["~n°~ {numero},", "~treno~ {treno}."]
corpo: [prescrizioni]
prescrizioni:
  1: {testo: "Fermate a {localita} sul binario {lato:a monte|a valle}."}
chiusura: ["{trasmittente.cognome}."]
conferma: [numero, cognome]
"""


def test_every_form_is_there_with_all_its_prescriptions():
    found = {form.id: list(form.prescriptions) for form in load_catalog().forms.values()}
    counts = PRINTED | dict.fromkeys(FREE, 0)
    assert found == {form: list(range(1, count + 1)) for form, count in counts.items()}


@pytest.mark.parametrize(
    ("written", "form"),
    [
        ("Mod. 0229/3", "0229/3"),
        ("m.40 d.l./ban (B.ca)", "M40 DL/BAN"),
        ("M. 40 T", "M40-T"),
        ("Modulo M40A", "M40a"),
        ("181", "0181"),
    ],
)
def test_case_dots_and_spaces_do_not_matter_in_a_forms_name(written, form):
    assert load_catalog().form(written).id == form


@pytest.mark.parametrize("form", FREE)
def test_a_text_is_enough_for_a_form_with_no_printed_prescriptions(form):
    assert "Fermate a Poppi." in dispatch_of(f"modulo: {form}\ntesto: Fermate a Poppi.").text


def test_the_samples_dictate_every_prescription_and_every_blank_of_every_formula():
    dispatches, catalog = list(every_dispatch(0)), load_catalog()
    dictated = {(d.form_id, part.number) for d in dispatches for part in d.dictated}
    assert {(f, n + 1) for f, count in PRINTED.items() for n in range(count)} <= dictated
    for formula in catalog.formulas.values():
        own = [d for d in dispatches if d.title.startswith(f"{formula.id}:")]
        filled = {path.rpartition(".")[2] for d in own for path in d.values}
        assert own and {blank.name for blank in blanks(formula.template)} <= filled


def test_the_manual_lists_every_form_and_formula_with_its_article():
    manual = (Path(__file__).parents[3] / "docs" / "forms.md").read_text(encoding="utf-8")
    catalog = load_catalog()
    for entry in (*catalog.forms.values(), *catalog.formulas.values()):
        assert any(f"`{entry.id}`" in row and entry.source in row for row in manual.splitlines())


def save(data_folder, kind, text):
    path = data_folder / "grammars" / kind / "mio.yaml"
    path.parent.mkdir(parents=True)
    path.write_text(text, encoding="utf-8")


def test_a_railway_adds_its_own_form_with_a_file_and_no_python(data_folder):
    save(data_folder, "moduli", OWN_FORM)
    dispatch = dispatch_of(
        "modulo: ft7\ntreno: 512\nprescrizioni: {1: {localita: Cles, lato: a monte}}"
    )
    lexicon = load_catalog().lexicon
    right = read_back(dispatch, lexicon)
    assert "treno cinque uno due. Prescrizione uno: Fermate a Cles sul binario a monte" in right
    assert collate(dispatch, typed(right), lexicon).outcome is Outcome.CORRECT
    wrong = collate(dispatch, typed(right.replace("a monte", "a valle")), lexicon)
    assert wrong.field("prescrizioni.1.lato").outcome is Outcome.WRONG


@pytest.mark.parametrize(
    ("kind", "text", "message"),
    [
        (
            "moduli",
            OWN_FORM.replace("{localita}", "{posto}"),
            ":10: il campo «posto» non ha un tipo",
        ),
        ("moduli", OWN_FORM.replace("te.cognome", "te.cogome"), "Intendevi «trasmittente.cognome»"),
        ("moduli", OWN_FORM.replace("[prescrizioni]", "[testo]"), ":8: il «corpo» deve avere"),
        ("moduli", OWN_FORM + "formato: 2", "versione più recente"),
        ("formule", "formule:\n  x: {titolo: X, testo: 'Alle {ora}.'}", "non può chiamarsi «ora»"),
        ("linee", "id: X\nstazioni: {Cles: 1+000}", ":2: una linea ha almeno due stazioni"),
        (
            "lessico",
            'riconoscimento:\n  ovunque:\n  - "{n} ore"\n  - "[{n} carri"',
            ":4: nel testo",
        ),
    ],
    ids=["type", "agent", "body", "format", "reserved", "line", "recogniser"],
)
def test_a_slip_in_a_railways_own_file_is_pointed_out(data_folder, kind, text, message):
    save(data_folder, kind, text)
    with pytest.raises(UserError, match=r"mio\.yaml") as refusal:
        load_catalog()
    assert message in str(refusal.value)


def test_a_railway_adds_its_own_name_for_an_hour(data_folder):
    save(data_folder, "lessico", "ore: {tocco: 13}")
    order = order_of("Partite alle 13:30.")
    assert judge_body(order, "Partite al tocco e mezzo.").outcome is Outcome.CORRECT


def test_a_centres_rule_set_replaces_the_shipped_one_whatever_the_case_of_its_id(data_folder):
    write_file(data_folder / "grammars/regole/mie.yaml", "id: LFI\ntitolo: Le nostre")
    rule_sets = [form.rules for form in load_catalog().forms.values()]
    assert {rules.title for rules in rule_sets if rules.id.lower() == "lfi"} == {"Le nostre"}
