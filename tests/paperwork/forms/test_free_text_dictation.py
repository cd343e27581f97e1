"""How an instructor's own words are dictated, and what is said of those that cannot be."""

import pytest

from addestramento.cli import main
from addestramento.italian.lexicon import spaced
from addestramento.paperwork.dispatch import dictate
from addestramento.paperwork.dispatch.phrases import words_of
from addestramento.paperwork.library import load_catalog
from addestramento.web.editor.draft import Draft
from addestramento.web.editor.preview import report
from tests.examples import lexicon, order_of


def assert_dictated(text, words):
    dispatch = order_of(text)
    said = words_of(dictate(dispatch, lexicon(), dispatch.parts_of("testo")))
    assert spaced(said) == spaced(words)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Avanzate di 450 m.", "Avanzate di quattrocentocinquanta metri"),
        ("Avanzate di 1 m.", "Avanzate di un metro"),
        ("Sostate 1 h.", "Sostate un'ora"),
        ("Sostate 10 min.", "Sostate dieci minuti"),
        ("Pendenza > 12‰.", "Pendenza superiore a dodici per mille"),
        ("Massa frenata < 50%.", "Massa frenata inferiore a cinquanta per cento"),
        ("Temperatura -5 °C.", "Temperatura meno cinque gradi"),
    ],
)
def test_units_and_signs_are_dictated_as_words(text, words):
    assert_dictated(text, words)


@pytest.mark.parametrize("text", ["NON partite.", "ALT al ponte.", "Fermate a SAN GIOVANNI."])
def test_a_word_in_capitals_is_not_spelled(text):
    assert_dictated(text, text)


def test_a_code_in_capitals_is_spelled():
    assert_dictated("Fermate al segnale BT4.", "Fermate al segnale Bravo Tango quattro")


def test_every_train_of_a_list_is_dictated_digit_by_digit():
    words = "Attendete i treni cinque uno due, sei uno tre e sette uno quattro"
    assert_dictated("Attendete i treni 512, 613 e 714.", words)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("binario 3", "binario tre"),
        ("binario III", "binario tre"),
        ("3° binario", "terzo binario"),
        ("III binario", "terzo binario"),
    ],
)
def test_a_track_is_dictated_by_its_number_or_its_rank(text, words):
    assert_dictated(f"Entrate sul {text}.", f"Entrate sul {words}")


@pytest.mark.parametrize(
    ("name", "title"),
    [("Giovanni", "San"), ("Ellero", "Sant'"), ("Stefano", "Santo"), ("Lucia", "Santa"),
     ("Luca", "San"), ("Croce", "Santa")],
)  # fmt: skip
def test_a_saints_title_agrees_with_the_name(name, title):
    assert_dictated(f"Fermate a S. {name}.", f"Fermate a {title} {name}")


@pytest.fixture(params=["verifica", "editor"])
def warnings_on(request, tmp_path, capsys):
    """The warnings on a scenario's keys, as the command prints them or the editor shows them."""

    def warnings(keys):
        text = f"modulo: 0181\n{keys}\n"
        if request.param == "editor":
            shown = report(Draft(text, load_catalog()), [])
            assert shown["errors"] == []
            return [advice.cause for advice in shown["advice"]]
        path = tmp_path / "prova.yaml"
        path.write_text(text, encoding="utf-8")
        assert main(["verifica", str(path)]) == 0
        return [line for line in capsys.readouterr().out.splitlines() if "avviso:" in line]

    return warnings


@pytest.mark.parametrize(
    ("keys", "warning"),
    [
        ("testo: Marcia a vista Poppi → Stia.", "il segno «→» non si può dettare"),
        ("testo: Fermate al segnale*.", "il segno «*» non si può dettare"),
        ("testo: Fermate al dep. locomotive.", "«dep.» verrà letto così com'è scritto"),
        ("testo: Partite alle 25:10.", "«25:10» non è un'ora"),
        ("testo: Partite alle 24:30.", "«24:30» non è un'ora"),
        ("testo: Marcia a vista Poppi -> Stia.", "il segno «>» non si può dettare"),
        ("testo: Fermate a Roma Tib.", "«Tib.» verrà letto così com'è scritto"),
        ('testo: Sostate per 30".', "verrà dettato senza unità"),
        ("testo: Temperatura - 5 gradi.", "verrà dettato senza «meno»"),
        ("testo: Temperatura di 5° a Stia.", "«5°» può essere un ordinale o una misura"),
        ("testo: Percorrete 1 500 m.", "«1 500» verrà dettato come due numeri"),
        ("testo: Fermate al III segnale.", "«III» non verrà letto come numero romano"),
        ("testo: Fermate.\nlocalita: Borgo S.re", "«S.re» verrà letto così com'è scritto"),
    ],
)
def test_what_cannot_be_spoken_gets_a_warning(warnings_on, keys, warning):
    [found] = warnings_on(keys)
    assert warning in found


@pytest.mark.parametrize(
    "text",
    [
        "NON superate 30 km/h per 450 m da Bologna C.le se > 5 °C.",
        'Lasciate n. 3 carri da 22,5 t/asse sul III binario, al 2° segnale "PBA 12".',
        "Con -5° fermate sul binario 3° di Saronno Sud. Chiamate l'autobus.",
    ],
)
def test_what_can_be_spoken_gets_none(warnings_on, text):
    assert warnings_on(f"testo: {text}") == []
