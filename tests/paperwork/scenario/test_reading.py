import pytest
from hypothesis import given
from hypothesis import strategies as st

from addestramento import paths
from addestramento.errors import Place, UserError
from addestramento.files.tree import Node
from addestramento.paperwork.dispatch import draw
from addestramento.paperwork.library import load_catalog, load_scenario, scenario_files
from addestramento.paperwork.scenario import parse_scenario, review
from tests.samples import dispatch_of, scenario_of

CLEAN = (paths.shipped("scenari") / "protezione.yaml").read_text(encoding="utf-8")


def changed(old, new):
    assert old in CLEAN
    return CLEAN.replace(old, new, 1)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("localita", "Località"),
        ("localita", "LOCALITA'"),
        ("localita", "stazione"),
        ("prescrizioni", "PRESCRIZIONI"),
        ("0229/2", "Mod. 0229/2"),
        ("14/03/2026", "14.3.2026"),
        ("14/03/2026", "2026-03-14"),
        ("14/03/2026", "14 marzo 2026"),
        ("09:42", "9.42"),
        ("07/53", "7/53"),
        ("{profilo: DCO, cognome: Bianchi}", "DCO Bianchi"),
        ("profilo: DCO", "profilo: dirigente centrale operativo"),
        ("segnale: di protezione\n", "segnale: Protezione\n"),
        ("{binario: sinistra}", "{binario: binario di Sinistra}"),
        ("{binario: sinistra}", "sinistra"),
        ("5:", "05: {}"),
        ("5:", "5: x"),
        ("12+450", "km 12 + 450"),
    ],
)
def test_a_scenario_reads_the_same_as_instructors_write_it(old, new):
    assert dispatch_of(changed(old, new)) == dispatch_of(CLEAN)


@pytest.mark.parametrize(
    ("old", "new", "line", "message"),
    [
        ("modulo:", "modluo:", 2, "chiave sconosciuta «modluo». Intendevi «modulo»?"),
        ("modulo: 0229/2\n", "", 1, "manca «modulo»"),
        ("0229/2", "M40 TELC", 2, "Intendevi «M40 TELEC»?"),
        ("treno:", "trno:", 7, "Intendevi «treno»?"),
        ("treno: 23447\n", "", 1, "manca «treno»"),
        ("23447", "23A47", 7, "vuole un numero di treno"),
        ("23447", "[1, 2]", 7, "un valore solo"),
        ("14/03", "30/02", 4, "quel giorno non esiste"),
        ("09:42", "24:10", 5, "da 00:00 a 24:00"),
        ("07/53", "51/53", 6, "da 01 a 50"),
        ("07/53", "00/53", 6, "parte da 01"),
        ("07/53", "07/5", 6, "progressivo/saltuario"),
        ("profilo: DCO", "profilo: AG", 3, "vuole «DCO» o «DPC» o «DM»"),
        ("localita: Saronno\n", "", 8, "manca «localita»"),
        ("sinistra", "sinstra", 12, "non «sinstra». Intendevi «sinistra»?"),
        ("binario:", "binaro:", 12, "Intendevi «binario»?"),
        (", a: Rovello Porro", "", 14, "la prescrizione 9: manca «a»"),
        ("{da: Saronno, a: Rovello Porro}", "Saronno", 14, "vuole {da: …, a: …}"),
        ("5:", "5: {testo: altro}", 13, "prestampata"),
        ("5:", "5: no", 13, "non ha campi"),
        ("5:", "22:", 13, "da 1 a 21"),
        ("5:", "19:", 13, "manca «testo»"),
        ("5:", "2: {binario: 1, verso: Como}", 13, "non entrambi"),
        ("5:", "19: {formula: giunot}", 13, "Intendevi «giunto»?"),
        ("12+450", "12+450, 13+100", 15, "tra virgolette"),
        ("12+450", "12+45", 15, "progressiva"),
        ("23447", "$trenno", 7, "non è definita"),
        ("23447", "{tra: [1]}", 7, "due estremi"),
        ("23447", "{uno_di: []}", 7, "almeno un valore"),
        ("titolo:", "difficolta: {canale: cabna}\ntitolo:", 1, "Intendevi «cabina»?"),
        ("titolo:", "difficolta: {voce: ../x.onnx}\ntitolo:", 1, "il nome di una voce"),
        ("titolo:", "linea: Arezzo Sita\ntitolo:", 1, "Intendevi «Arezzo-Stia»?"),
    ],
)
def test_a_wrong_scenario_is_refused_with_its_line_and_cause(old, new, line, message):
    with pytest.raises(UserError) as refusal:
        scenario_of(changed(old, new))
    assert refusal.value.place == Place("prova.yaml", line)
    assert message in refusal.value.cause


@pytest.mark.parametrize(
    "text", [CLEAN.partition("prescrizioni")[0], "modulo: 0229", "modulo: M3", "modulo: libero"]
)
def test_a_dispatch_with_nothing_in_it_is_refused(text):
    with pytest.raises(UserError, match="il dispaccio è vuoto"):
        scenario_of(text)


def test_a_summary_with_nothing_in_it_says_so():
    assert "Non hanno prescrizioni in carico." in dispatch_of("modulo: M40 Riepilogo").text
    assert "Non hanno" not in dispatch_of("modulo: M40 Riepilogo\nm3: 2").text


def test_a_field_is_known_by_the_name_that_the_scenario_gave_it():
    dispatch = dispatch_of(changed("5:", "16: {pba: di PBA n° 412}"))
    assert dispatch.values["prescrizioni.16.pba"] == "412"
    assert dispatch.parts_of("prescrizioni.16.pba")


def test_a_formulas_place_is_not_taken_for_the_transmitters():
    dispatch = dispatch_of("modulo: 0229\ntreno: 12\nformula: binario-ingombro\nlocalita: Poppi")
    assert dispatch.text.count("Poppi") == 1


def test_a_drivers_formula_goes_from_the_driver_to_the_regulator():
    dispatch = dispatch_of("modulo: M100b\nformula: giunto\ntreno: 12")
    assert (dispatch.transmitter.profile, dispatch.receiver.profile) == ("AdC", "DCO")
    assert "Al DCO," in dispatch.text


def test_several_orders_on_one_form_are_numbered():
    text = dispatch_of("modulo: 0229\ntesto: [Fermate a Poppi., Ripartite.]").text
    assert "Prescrizione 1: Fermate a Poppi.\nPrescrizione 2: Ripartite." in text


@pytest.mark.parametrize(
    ("keys", "opening"),
    [
        ("formula: giunto", "Si dà avviso al DCO"),
        ("formula: ripresa-marcia", "Si ordina all'AdC"),
        ("formula: sospesa-circolazione\ntipo: ordina", "Si ordina all'AdC"),
    ],
)
def test_a_formula_that_only_informs_is_a_notice_unless_the_scenario_says_otherwise(keys, opening):
    assert opening in dispatch_of(f"modulo: 0229\ntreno: 12\n{keys}").text


@pytest.mark.parametrize(
    ("given", "closing"),
    [("DCO Bianchi", "DCO Bianchi."), ("{cognome: Bianchi, nome: Ada}", "DCO Bianchi Ada.")],
)
def test_no_first_name_is_made_up_for_a_transmitter_whom_the_scenario_names(given, closing):
    assert dispatch_of(f"modulo: M100b\ntesto: Alt.\ntrasmittente: {given}").text.endswith(closing)


@pytest.mark.parametrize("form", ["0229/1", "M3", "SKTM3M40"])
def test_a_slowdown_may_be_written_as_a_numbered_prescription(form):
    row = "{da: Poppi, a: Porrena, km: 38, velocita: 30 km/h, lunghezza: 400 m}"
    as_item = dispatch_of(f"modulo: {form}\nprescrizioni: {{1: {row}}}")
    assert as_item.text == dispatch_of(f"modulo: {form}\nrallentamenti: [{row}]").text
    assert as_item.values["prescrizioni.1.lunghezza"] == "400"


ODD = st.sampled_from(["", "0", "²", "-1", "9" * 30, "$", "${}", "x", ".", "+1", "no", "1/1/2099"])
KEYS = st.sampled_from(["uno_di", "tra", "a_caso", "passo", "1", "formula", "testo", "modulo"])
JUNK = st.recursive(ODD, lambda inner: st.lists(inner, max_size=2) | st.dictionaries(KEYS, inner))


@given(st.data())
def test_any_value_anywhere_gives_a_dispatch_or_a_refusal_with_a_place(data):
    root = load_scenario(data.draw(st.sampled_from(list(scenario_files())))).root.plain()
    parent = node = root
    while node and not isinstance(node, str) and (node is root or data.draw(st.booleans())):
        key = data.draw(st.sampled_from(list(node) if isinstance(node, dict) else range(len(node))))
        parent, node = node, node[key]
    parent[key] = data.draw(JUNK)
    try:
        scenario = parse_scenario(Node.of(root, Place("prova", 1)), load_catalog())
        review(scenario)
        assert all(dispatch.text for dispatch in draw(scenario))
    except UserError as error:
        assert error.place
