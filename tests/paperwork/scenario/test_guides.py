import pytest

from addestramento.errors import UserError
from addestramento.paperwork.scenario import review
from tests.examples import dispatch_of
from tests.samples import scenario_of

STRETCH = "{da: Saronno, a: Lomazzo}"
LEAVE = "1: {localita: Saronno}"
ON_THE_LEFT = "{da: Saronno, a: Como, binario: sinistra}"
BY_TELEPHONE = "14: {localita: Como, dispaccio: 01/02}"
LINE_CLEAR = "9: {localita: Como, dispaccio: 01/02}"
SINGLE_TRACK = "linea: Arezzo-Stia"


def scenario(form, prescriptions, profile="", more="", signal="di partenza"):
    signal = f"segnale: {signal}" if signal and "DL" not in form else ""
    return scenario_of(
        f"modulo: {form}\ntrasmittente: {{profilo: '{profile}'}}\ntreno: 512\nlocalita: Saronno\n"
        f"{signal}\nprescrizioni: {{{prescriptions}}}\n{more}"
    )


def warnings(*arguments):
    return [advice.cause for advice in review(scenario(*arguments))]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("0229/2", "2: {verso: Como}, 5: , 6: "), "5 è in alternativa alla 6"),
        (("0229/2", "6: "), "6 va insieme alla 2"),
        (("0229/2", f"10: {STRETCH}"), "10 va insieme alla 8"),
        (("0229/3", "5: "), "5 va insieme alla 1 o alla 2"),
        (("0229/2", "2: {binario: 1}"), "per le partenze vuole «verso»"),
        (("0229/2", "3: destra", "", SINGLE_TRACK), "linee banalizzate"),
        (("0229/2", "14: ", "", SINGLE_TRACK), "doppio binario"),
        (("0229/2", "14: ", "", "", "di protezione"), "unico o esterno"),
        (("0229/2", "16: 12, 17: 12"), "16 è in alternativa alla 17"),
        (("0229/2", "16: 12", "", "", "di PBA n° 12"), "non indica la località"),
        (("0229/3", "1: {localita: Como, segnale: di partenza}"), "1 va insieme alla 5"),
        (("0229/3", "1: {localita: Como, segnale: di protezione}, 5: "), "c'è la 2"),
        (("0229/3", "2: {localita: Como, segnale: di partenza}, 5: "), "c'è la 1"),
        (("0229/3", f"8: {STRETCH}, {BY_TELEPHONE}, 18: 12"), "18 è in alternativa alla 8"),
        (("0229/3", "15: , 16: ", "AG"), "15 è in alternativa alla 16"),
        (("0229/3", f"7: {STRETCH}"), "7 va insieme alla 14 o alla 15"),
        (("0229/3", f"8: {STRETCH}"), "8 va insieme alla 14 o alla 16"),
        (("M40 DL/BAN", LEAVE), "1 va insieme alla 7"),
        (("M40 DL/BAN", f"{LEAVE}, 7: arrivo"), "itinerario di partenza"),
        (("M40 DL/BAN", f"{LEAVE}, 5: {ON_THE_LEFT}, 6: Como, 7: partenza"), "binario di destra"),
        (("M40 DL/BAN", f"{LINE_CLEAR}, 11: {STRETCH}"), "11 va insieme alla 12"),
        (("M40 DL/BAN", f"11: {STRETCH}, 12: {STRETCH}"), "11 va insieme alla 9 o alla 10"),
        (("M40 TELEC", "4: di partenza"), "4 va insieme alla 5 o alla 6"),
        (("M40 DL/BAN", "16: Como"), "16 va insieme alla 1"),
        (("M40 DL/BAN", "15: 12+450", "", SINGLE_TRACK), "solo sulle linee a doppio binario"),
        (("M40 TELEC", "2: destra", "", SINGLE_TRACK), "linee banalizzate"),
        (("0229/1", "1: Alt.", "DCO", "", ""), "è del dirigente movimento"),
        (("0229/3", "16: ", "DM"), "serve all'AG"),
        (("M40 DL/BAN", f"12: {STRETCH}"), "12 va insieme alla 11"),
        (("M40 TELEC", "9: {segnale: 12}"), "9 va insieme alla 8"),
        (("0229/2", "9: {da: Como, a: Como}"), "comincia e finisce a Como"),
        (("0229/2", "9: {da: Lecco, a: Lecca}"), "suono troppo simile"),
        (("0229/2", "uno_di: [{5: }, {7: }, {11: }]"), "11 va insieme alla 10"),
    ],
)
def test_breaking_a_rule_of_the_guide_is_a_warning(arguments, message):
    (warning,) = warnings(*arguments)
    assert message in warning


@pytest.mark.parametrize(
    ("prescriptions", "message"),
    [
        (f"8: {STRETCH}, 15: ", "15 è in alternativa alla 8"),
        (f"7: {STRETCH}, 16: ", "16 è in alternativa alla 7"),
    ],
)
def test_a_guards_prescription_belongs_to_one_block_system(prescriptions, message):
    assert any(message in warning for warning in warnings("0229/3", prescriptions, "AG"))


@pytest.mark.parametrize("regulator", ["DM", "DCO", "DPC", "RdC"])
def test_a_regulator_sends_an_order_from_afar_through_the_register(regulator):
    order = ("1: Alt.", regulator, "tipo: ordina")
    (warning,) = warnings("0229", *order)
    assert "«modulo: 0181»" in warning
    assert warnings("0181", *order) == []


def test_on_the_right_with_the_block_failed_the_block_signal_needs_its_prescription():
    on_the_left = f"{LEAVE}, 5: {ON_THE_LEFT}, 7: partenza, {LINE_CLEAR}"
    on_the_left += f", 11: {STRETCH}, 12: {STRETCH}"
    on_the_right = on_the_left.replace("sinistra", "destra")
    (warning,) = warnings("M40 DL/BAN", on_the_right)
    assert "5 va insieme alla 6" in warning
    assert warnings("M40 DL/BAN", f"{on_the_right}, 6: Saronno") == []
    assert warnings("M40 DL/BAN", on_the_left) == []


@pytest.mark.parametrize(("receiver", "book"), [("AdC", "0229"), ("DM", "0181")])
def test_only_a_driver_takes_a_dispatch_of_the_register_down_on_0229(receiver, book):
    dispatch = dispatch_of(f"modulo: 0181\nricevente: {{profilo: {receiver}}}\ntesto: Alt.")
    assert dispatch.receiver_numbering.book == book
    assert ("/" in dispatch.values["numero_ricevente"]) == (book == "0229")


def test_a_driver_sends_a_notice_on_0229():
    assert warnings("0229", "1: Alt.", "AdC") == []


def test_following_the_guide_gives_no_warning():
    assert warnings("0229/2", f"8: {STRETCH}, 10: {STRETCH}, 11: ") == []
    assert warnings("0229/3", "13: ", "DM", "linea: Bologna-Piacenza") == []


@pytest.mark.parametrize(
    ("prescription", "allowed", "refused"),
    [
        ("5: {da: Saronno, a: Como, binario: destra}", "DM", "AG"),
        ("6: {localita: Como}", "DM", "AG"),
        ("10: ", "AG", "DM"),
        ("13: {segnale: 12}", "DM", "AG"),
        ("14: {localita: Como}", "DM", "AG"),
        ("16: {localita: Como}", "DM", "AG"),
        ("17: {formula: licenziamento-dirigente, localita: Como}", "DM", "AG"),
    ],
)
def test_a_prescription_outside_the_transmitters_competence_is_refused(
    prescription, allowed, refused
):
    scenario("M40 DL/BAN", f"{LEAVE}, {prescription}", allowed)
    with pytest.raises(UserError, match=f"non è di competenza del profilo {refused}"):
        scenario("M40 DL/BAN", f"{LEAVE}, {prescription}", refused)


@pytest.mark.parametrize(
    ("refused", "allowed", "case"),
    [
        (("13: ", "DM", SINGLE_TRACK), ("13: ", "AG", SINGLE_TRACK), "semplice binario"),
        (
            (f"7: {STRETCH}, {BY_TELEPHONE}", "AG"),
            (f"8: {STRETCH}, {BY_TELEPHONE}", "AG"),
            "automatico",
        ),
        ((f"{BY_TELEPHONE}, 15: ", "AG"), (f"7: {STRETCH}, {BY_TELEPHONE}", "DM"), "automatico"),
    ],
)
def test_competence_that_depends_on_the_line_is_refused_only_there(refused, allowed, case):
    assert warnings("0229/3", *allowed) == []
    with pytest.raises(UserError, match=f"prova.yaml:6: .*non è di competenza .*{case}"):
        scenario("0229/3", *refused)


@pytest.mark.parametrize(
    ("form", "last", "beyond"),
    [("0229/2", "50/00", "51/01"), ("0229/3", "50/99", "51/01"), ("M40 TELEC", "75/01", "76/01")],
)
def test_a_progressive_number_stays_within_its_booklet(form, last, beyond):
    scenario(form, "5: ", "", f"numero: {last}")
    with pytest.raises(UserError, match="il progressivo va da 01"):
        scenario(form, "5: ", "", f"numero: {beyond}")
