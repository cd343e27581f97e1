"""Right read-backs that are not worded as dictated, each beside the wrong one that it resembles."""

from functools import cache

import pytest

from addestramento.judge import Scope, collate
from addestramento.judge.transcript import typed
from addestramento.paperwork.dispatch import draw, read_back
from addestramento.paperwork.library import load_scenario
from tests.examples import changed, dispatch_of, errors, judge, lexicon, protezione

HEADER = "data: 14/03/2026\nora: 09:42\nnumero: 07/53\n"
SIGNED = "trasmittente: {profilo: DCO, cognome: Bianchi}\n"
OWN = "Mio numero uno due barra tre quattro, agente di condotta Rossi."
DATE, NUMBER, TIME = "quattordici marzo duemilaventisei", "zero sette barra cinque tre", "nove 42"


@cache
def on(form, body="testo: Fermate a Poppi.", signed=SIGNED):
    return dispatch_of(f"modulo: {form}\n{HEADER}{signed}{body}")


def reworded(dispatch, old, new):
    right = read_back(dispatch, lexicon())
    assert old in right
    return errors(judge(dispatch, right.replace(old, new, 1)))


def with_header(form, *values):
    return errors(judge(on(form), f"{', '.join(values)}. Fermate a Poppi. DCO Bianchi. {OWN}"))


@pytest.mark.parametrize("form", ["M40-T", "SKTM3M40", "0229"])
@pytest.mark.parametrize(
    "values",
    [
        (NUMBER, DATE, TIME),
        (DATE, NUMBER, TIME),
        (TIME, NUMBER, DATE),
        ("07/53", "14/03/2026", "09:42"),
        ("14/03/2026", "09:42", "07/53"),
        ("uno quattro zero tre due zero due sei", "zero sette cinque tre", "zero nove quattro due"),
    ],
)
def test_date_number_and_time_may_come_in_any_order_with_no_captions(form, values):
    assert with_header(form, *values) == {}


@pytest.mark.parametrize("form", ["M40-T", "SKTM3M40"])
@pytest.mark.parametrize(
    ("values", "field"),
    [
        (("07/54", DATE, TIME), "numero"),
        ((NUMBER, DATE, "9:43"), "ora"),
        ((NUMBER, DATE), "ora"),
        ((NUMBER, DATE, NUMBER), "ora"),
        ((DATE, "numero 09 42", "ore 07 53"), "numero"),
        ((DATE, "numero 09 42", "07 53"), "numero"),
        ((DATE, "09 42", "ore 07 53"), "ora"),
        ((DATE, "09 42", "ora di trasmissione 07 53"), "ora"),
    ],
)
def test_a_header_in_another_order_must_still_be_right(form, values, field):
    assert field in with_header(form, *values)


def test_the_receivers_number_after_the_train_is_not_the_headers():
    own = "Macchinista Rossi del treno 23447, numero 12/34."
    assert errors(judge(protezione(), changed(OWN, own))) == {}


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("Rossi.", "Rossi, ricevuto alle ore nove e cinquanta. Passo."),
        ("Rossi.", "Rossi, ora di ricezione 09:50."),
        ("Mio numero", "Ricevuto alle nove e cinquanta, mio numero"),
        ("tre quattro, agente", "tre quattro, ricevuto ore zero nove cinque zero, agente"),
        ("agente di condotta Rossi.", "ricevuto dal macchinista Rossi alle ore 9.50"),
    ],
)
def test_the_receiver_may_add_the_time_of_reception(old, new):
    assert errors(judge(protezione(), changed(old, new))) == {}


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("Rossi.", "Rossi, ore nove e cinquanta."),
        ("Rossi.", "Rossi, ricevuto, ora di trasmissione nove e cinquanta."),
        ("Rossi.", "Rossi, ricevuto alle ore nove e cinquanta, trasmesso alle nove e dieci."),
        ("quarantadue.", "quarantadue, ricevuto alle ore nove e cinquanta."),
        ("ora di trasmissione nove e quarantadue", "ricevuto alle ore nove e cinquanta"),
        ("Mio numero uno due barra tre quattro", "Ricevuto alle ore dodici e trentaquattro"),
    ],
)
def test_a_time_of_reception_hides_no_other(old, new):
    assert judge(protezione(), changed(old, new)).outcome == "errato"


@pytest.mark.parametrize("header", ["", ", ore nove e dieci"])
def test_a_time_of_reception_does_not_stand_for_the_transmissions(header):
    said = changed(", ora di trasmissione nove e quarantadue", header)
    assert "ora" in errors(judge(protezione(), f"{said} Ricevuto alle ore nove e quarantadue."))


@pytest.mark.parametrize(
    ("said", "outcome"),
    [
        ("Ricevuto, ore 9:42", "corretto"),
        ("Ricevuto, ore 9:43", "errato"),
        ("Ricevuto, ore 9:43, ore 9:42", "errato"),
    ],
)
def test_after_a_correction_ricevuto_leads_to_the_time_that_was_dictated(said, outcome):
    scope = Scope(frozenset([protezione().parts_of("ora")[0].id]), confirmation=False)
    assert collate(protezione(), typed(said), lexicon(), scope).outcome == outcome


@pytest.mark.parametrize(
    ("transmitter", "receiver", "wrong"),
    [
        ("DCO Luca Bianchi", "agente di condotta Rossi Mario", None),
        ("Luca Bianchi, DCO", "agente di condotta Mario Rossi", None),
        ("DCO Bianchi Luca", "Rossi Mario, agente di condotta", None),
        ("DCO Luca Bianchi", "Mario Rossi, macchinista", None),
        ("DCO Bianchi Luca", "Bianchi Mario, agente di condotta", None),
        ("DCO Bianchi Luca", "Ughetto Zeno, agente di condotta", None),
        ("DCO Marco Bianchi", "agente di condotta Rossi Mario", "trasmittente.nome"),
        ("DCO Luca Verdi", "agente di condotta Rossi Mario", "trasmittente.cognome"),
        ("DCO Luca Bianchi", "Rossi, agente di condotta", "nome_ricevente"),
        ("DCO Luca Bianchi", "Rossi Mario", "profilo_ricevente"),
        ("DCO Luca Bianchi", "agente di condotta", "cognome_ricevente"),
    ],
)
@pytest.mark.parametrize(
    "closing", ["{}, ore 9:45, numero 12/34", "Mio numero 12/34, ore 9:45, {}"]
)
def test_on_m100b_names_and_profile_come_in_either_order(transmitter, receiver, wrong, closing):
    dispatch = on("M100b", signed="trasmittente: {profilo: DCO, cognome: Bianchi, nome: Luca}\n")
    said = f"{DATE}, {NUMBER}, {TIME}. Fermate a Poppi. {transmitter}. {closing.format(receiver)}"
    found = errors(judge(dispatch, said))
    assert wrong in found if wrong else found == {}


@pytest.mark.parametrize(
    ("text", "old", "new", "right"),
    [
        ("Consegnato 1 modulo 0229/1.", "uno modulo", "un modulo", True),
        ("Scartate 1 carrozza.", "uno carrozza", "una carrozza", True),
        ("Sostate 1 ora.", "uno ora", "un'ora", True),
        ("Consegnato 1 M40.", "uno emme", "un emme", True),
        ("Scartate una carrozza.", "una carrozza", "1 carrozza", True),
        ("Scartate una carrozza.", "una carrozza", "2 carrozza", False),
        ("Consegnato 1 modulo 0229/1.", "uno modulo", "il modulo", False),
        ("Consegnato 1 modulo 0229/1.", "uno modulo", "due modulo", False),
        ("Sostate 2 ore.", "due ore", "un'ora", False),
        ("Sul binario 1 treno fermo.", "uno treno", "un treno", False),
        ("Sul binario 2 un treno fermo.", "due un treno", "2 1 treno", False),
    ],
)
def test_one_of_a_thing_may_be_said_with_the_article(text, old, new, right):
    assert (reworded(on("0229", f"testo: {text}"), old, new) == {}) is right


ROW = "localita: Poppi, cippo: 37, velocita: 30, lunghezza: 450"
SLOWDOWNS = f"rallentamenti: [{{{ROW}, fermata: sì}}, {{{ROW.replace('450', '200')}}}]"


@pytest.mark.parametrize("form", ["M3", "SKTM3M40"])
@pytest.mark.parametrize(
    ("old", "new", "right"),
    [
        ("Preceduto", "Prescrizioni specifiche: Echo, preceduto", True),
        ("Preceduto", "Prescrizioni specifiche: E, preceduto", True),
        ("Preceduto", "Echo, preceduto", True),
        ("quattro cinque zero metri", "metri quattro cinque zero", True),
        ("tre zero chilometri orari", "km/h tre zero", True),
        ("Preceduto", "Prescrizioni specifiche: Foxtrot, preceduto", False),
        ("Preceduto da fermata", "Prescrizioni specifiche: Echo", False),
        ("due zero zero metri", "due zero zero metri, prescrizioni specifiche: Echo", False),
        ("due zero zero metri", "200, prescrizioni specifiche Echo preceduto da fermata", False),
        ("quattro cinque zero metri", "minuti quattro cinque zero", False),
    ],
)
def test_a_row_may_be_read_with_its_own_printed_captions_and_letters(form, old, new, right):
    assert (reworded(on(form, SLOWDOWNS), old, new) == {}) is right


@pytest.mark.parametrize(("letter", "right"), [("Bravo", True), ("bi", True), ("Charlie", False)])
def test_on_0229_1_a_note_may_be_read_with_its_letter(letter, right):
    dispatch = on("0229/1", f"rallentamenti: [{{{ROW}, anche: Stia}}]")
    found = reworded(dispatch, "Interessa", f"Prescrizioni aggiuntive: {letter}, interessa")
    assert (found == {}) is right


def test_a_notice_is_read_back_as_it_was_dictated():
    text = "testo: Il segnale di avviso è spento."
    assert "tipo" in reworded(on("0229", text), "Si ordina", "Si dà avviso")
    assert "tipo" in reworded(on("0229", f"{text}\ntipo: dà avviso"), "Si dà avviso", "Si ordina")


@pytest.mark.parametrize(("unit", "passes"), [("", True), ("chilometri orari", False)])
def test_a_length_may_lose_its_unit_but_not_take_a_speeds(unit, passes):
    row = "{da: Modena, a: Rubiera, cippo: 41, velocita: 30, lunghezza: 400}"
    dispatch = on("0229/1", f"treno: 2451\nlocalita: Modena\nrallentamenti: [{row}]")
    assert (reworded(dispatch, "quattrocento metri", f"quattrocento {unit}") == {}) == passes


@pytest.mark.parametrize(
    ("said", "right"),
    [
        ("quattro uno sette tre, quattro uno sei otto", True),
        ("4 1 7 3 4 1 6 8", True),
        ("quattro uno sette tre quattro uno sei nove", False),
        ("quattro uno sette tre quattro uno sei otto otto", False),
        ("uno quattro uno sette tre quattro uno sei otto", False),
        ("quattro uno sette e tre quattro uno sei otto", False),
        ("41734168", False),
    ],
)
def test_two_trains_need_no_word_between_their_digits(said, right):
    dispatch = draw(load_scenario("riepilogo-di-inizio-turno"), 1042)[0]
    dictated = "quattro uno sette tre, e quattro uno sei otto"
    assert set(reworded(dispatch, dictated, said)) == (set() if right else {"treno"})
