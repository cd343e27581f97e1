"""The procedures of TSI OPE Appendix C, in both roles."""

from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from addestramento.call.dialogue import CallOptions, Stage, open_call
from addestramento.call.dialogue.simulated import SimulatedTrainee
from addestramento.errors import UserError
from addestramento.judge.transcript import Transcript, typed
from addestramento.paperwork import library
from addestramento.paperwork.dispatch import draw, read_back
from addestramento.paperwork.dispatch.phrases import words_of
from addestramento.paperwork.scenario import Procedure, Role
from tests.examples import dispatch_of, lexicon
from tests.recordings import recogniser, spoken

ORDER = """
modulo: 0229/2
trasmittente: DCO Ferrante
ricevente: AdC Galli
treno: 23447
segnale: di protezione
localita: Saronno
prescrizioni: {3: {binario: sinistra}}
"""
EMERGENCY = "modulo: libero\nprocedura: emergenza\ntesto: Treno 512, fermate subito. Frana a Como."
MESSAGE = "Treno cinque uno due, fermate subito. Frana a Como."
RECEIVER, TRANSMITTER = Role.RECEIVER, Role.TRANSMITTER
ON_A_FORM = [procedure for procedure in Procedure if procedure is not Procedure.EMERGENCY]


def call_with(procedures, role, **options):
    text = EMERGENCY if procedures == "emergenza" else f"{ORDER}procedura: [{procedures}]"
    return open_call(dispatch_of(text), lexicon(), CallOptions(role=role, **options))


def say(call, *turns):
    for text in turns:
        call.hear(typed(text))
    return call


def play(call, until=None):
    while not call.done and call.reply.stage is not until:
        say(call, words_of(SimulatedTrainee(call).answer()))
    return call


def at_the_step(procedure, role):
    return play(call_with(procedure, role), until=Stage.PROCEDURE)


def faults(call):
    result = call.result()
    firsts = (each.first for each in result.fields + result.procedure)
    return {each.field: each.outcome for each in firsts if each.outcome != "corretto"}


@pytest.mark.parametrize("role", Role)
def test_each_procedure_has_a_scenario_that_can_be_passed_and_replayed(role):
    names = [name for name in library.scenario_files() if name.startswith("procedure/")]
    dispatches = [draw(library.load_scenario(name), 1)[0] for name in names]
    own = [dispatch for dispatch in dispatches if dispatch.role is role]
    assert {each for dispatch in own for each in dispatch.procedures} == set(Procedure)
    for dispatch in own:
        call, again = play(open_call(dispatch, lexicon())), open_call(dispatch, lexicon())
        assert call.result().outcome == "corretto", dispatch.title
        assert all(again.replay(turn) for turn in call.turns)
        assert again.result() == call.result()


@pytest.mark.parametrize("role", Role)
def test_a_scenario_that_asks_for_none_and_a_drill_on_one_part_have_no_step(role):
    for call in (call_with("", role), call_with("richiamo", role, parts=("prescrizioni.3",))):
        assert all(turn.stage is not Stage.PROCEDURE for turn in play(call).turns)


@pytest.mark.parametrize(
    ("procedure", "role", "turns"),
    [
        ("preparazione", RECEIVER, ["Sono pronto per lo 0229/2"]),
        ("preparazione", RECEIVER, ["pronto", "zero due due nove barra due"]),
        ("preparazione", RECEIVER, ["ricevuto", "un attimo", "eccomi", "pronto, modulo 0229/2"]),
        ("preparazione", RECEIVER, ["quale modulo?", "pronto per lo 0229/3, anzi 0229/2"]),
        ("preparazione", TRANSMITTER, ["Treno 23447, prenda un modulo 0229/2, passo"]),
        ("annullamento", RECEIVER, ["annullo lo 0229/2?", "Va bene, annullo il modulo 0229/2"]),
        ("annullamento", RECEIVER, ["Qui treno 23447, 0229/2 annullato, resto fermo"]),
        ("annullamento", TRANSMITTER, ["Allora annullate il dispaccio", "lo 0229/2"]),
        ("errore di trasmissione", TRANSMITTER, ["Errore, preparate un altro 0229/2"]),
        ("richiamo", RECEIVER, ["Va bene, attendo", "Qui treno 23447 a Saronno"]),
        ("richiamo", TRANSMITTER, ["D'accordo, la richiamo tra un minuto", "DCO Ferrante"]),
        ("caduta della linea", RECEIVER, ["pronto?", "Qui macchinista Galli, ripetete"]),
        ("caduta della linea", TRANSMITTER, ["Treno 23447, qui DCO Ferrante"]),
    ],
)
def test_a_step_may_be_done_in_other_words_and_after_a_question(procedure, role, turns):
    call = say(at_the_step(procedure, role), *turns)
    assert call.reply.stage is not Stage.PROCEDURE
    assert faults(play(call)) == {}


@pytest.mark.parametrize(
    ("procedure", "role", "turns", "field"),
    [
        ("preparazione", RECEIVER, ["Pronto per il modulo 0229/3"], "preparazione"),
        ("preparazione", RECEIVER, ["Pronto per lo 0229/2 o 0229/3, passo"], None),
        ("preparazione", RECEIVER, ["Non sono pronto per il modulo 0229/2"], None),
        ("preparazione", TRANSMITTER, ["Preparate un M40"], "preparazione"),
        ("annullamento", RECEIVER, ["Ricevuto"], "annullamento"),
        ("annullamento", RECEIVER, ["Ricevuto, non annullo il modulo 0229/2"], "annullamento"),
        ("annullamento", RECEIVER, ["Modulo 0229/2 annullato, anzi no, eseguo"], "annullamento"),
        ("annullamento", RECEIVER, ["Annullato lo 0229/2, vado a sinistra"], "annullamento"),
        ("annullamento", RECEIVER, ["Annullato lo 0229/2, tanto passo lo stesso"], None),
        ("annullamento", TRANSMITTER, ["Va bene, chiudo"], "annullamento"),
        ("errore di trasmissione", TRANSMITTER, ["Preparate il modulo 0229/2"], None),
        ("richiamo", TRANSMITTER, ["Ricevuto, chiudo"], "richiamo"),
        ("richiamo", RECEIVER, ["Ricevuto", "Qui treno 23448"], "identificazione_al_richiamo"),
        ("caduta della linea", TRANSMITTER, ["DCO Rossi"], "identificazione_dopo_caduta"),
        ("caduta della linea", TRANSMITTER, ["Collazionate"], "identificazione_dopo_caduta"),
    ],
)
def test_a_step_that_is_wrong_or_not_done_is_asked_for_again(procedure, role, turns, field):
    call = say(at_the_step(procedure, role), *turns)
    assert call.awaited.stage is Stage.PROCEDURE
    assert faults(play(call)) == ({field: "errato"} if field else {})


def test_a_transmitter_may_have_the_form_prepared_in_the_first_breath():
    call = say(call_with("preparazione", TRANSMITTER), "DCO Ferrante, preparate il modulo 0229/2")
    assert call.reply.stage is Stage.DICTATION
    assert call.reply.text == "Pronto per il modulo 0229/2. Passo."


@pytest.mark.parametrize("procedure", ["preparazione", "richiamo"])
def test_dictating_to_someone_who_is_not_ready_is_an_error(procedure):
    call = at_the_step(procedure, TRANSMITTER)
    say(call, read_back(replace(call.dispatch, confirmation=()), lexicon()))
    assert faults(play(call)) == {procedure: "errato"}


def test_after_an_error_in_transmission_only_the_second_dictation_is_of_the_dispatch():
    call = at_the_step("errore di trasmissione", RECEIVER)
    false_start = call.reply.text.removeprefix("Ricevuto. Trasmetto. ").partition("…")[0]
    assert not any(phrase.part for phrase in call.reply.phrases)
    dictation = say(call, "Pronto per il modulo 0229/2").reply
    assert false_start[:4] in dictation.text
    assert false_start not in dictation.text


def test_a_step_lost_to_the_line_is_asked_again_and_never_passed_unheard():
    lost = Transcript("", spoken=True)
    call = at_the_step("annullamento", RECEIVER)
    call.hear(lost)
    assert faults(play(call)) == {}
    call = at_the_step("annullamento", RECEIVER)
    while not call.done:
        call.hear(lost)
    assert faults(call) == {"annullamento": "incerto"}


@settings(max_examples=6, deadline=None, derandomize=True)
@given(
    st.sets(st.sampled_from(ON_A_FORM), min_size=1),
    st.sampled_from(Role),
    st.lists(st.sampled_from(["un attimo", "come?", "buongiorno", "ehm", None]), max_size=8),
)
def test_asides_cost_nothing_and_never_do_a_step(procedures, role, asides):
    right, lazy = (call_with(", ".join(procedures), role) for _ in range(2))
    for aside in asides:
        if not right.done:
            say(right, aside or words_of(SimulatedTrainee(right).answer()))
    assert play(right).result().outcome == "corretto"
    play(lazy, until=Stage.PROCEDURE)
    for aside in [*filter(None, asides), "pronto?"] * 20:
        if not lazy.done:
            say(lazy, aside)
    assert lazy.done
    assert lazy.result().outcome == "errato"


@pytest.mark.parametrize(
    ("turns", "wrong"),
    [
        ([f"Mayday, mayday, mayday! {MESSAGE}"], {}),
        (["mayday mayday mayday", MESSAGE], {}),
        ([MESSAGE], {"mayday"}),
        ([f"Mayday! {MESSAGE}"], {"mayday"}),
        ([f"{MESSAGE} Mayday mayday mayday"], {"mayday"}),
    ],
)
def test_an_emergency_opens_with_three_maydays_and_is_not_read_back(turns, wrong):
    call = say(call_with("emergenza", TRANSMITTER), *turns)
    assert call.done
    assert set(faults(call)) == set(wrong)


def test_an_emergency_message_is_judged_as_any_dictation():
    call = say(call_with("emergenza", TRANSMITTER), "mayday " * 3 + MESSAGE.replace("uno", "sei"))
    assert not call.done
    assert play(call).result().outcome == "errato"


@pytest.mark.parametrize(
    ("answer", "outcome"),
    [
        ("Ricevuto", "corretto"),
        ("Treno cinque uno due, ricevuto mayday, mi fermo subito", "corretto"),
        (f"Mayday. {MESSAGE}", "corretto"),
        ("Treno cinque sei due, ricevuto", "errato"),
        ("Ricevuto, non mi fermo", "errato"),
        ("Ricevuto, proseguo la marcia", "errato"),
        ("Treno cinque uno due, passo", "errato"),
    ],
)
def test_an_emergency_need_not_be_repeated_but_what_is_said_must_be_right(answer, outcome):
    call = call_with("emergenza", RECEIVER)
    assert call.reply.text.startswith("Mayday, mayday, mayday. Treno")
    assert say(call, answer).done is (outcome == "corretto")
    assert play(call).result().outcome == outcome


@pytest.mark.parametrize(
    ("procedure", "role"),
    [
        ("annullamento", RECEIVER),
        ("errore di trasmissione", TRANSMITTER),
        ("emergenza", TRANSMITTER),
    ],
)
def test_the_recogniser_hears_the_procedure_words(procedure, role):
    call = call_with(procedure, role)
    while not call.example:
        say(call, words_of(SimulatedTrainee(call).answer()))
    voiced = spoken(SimulatedTrainee(call).answer())
    (step,) = call.hear(recogniser().transcribe(voiced)).steps
    assert step.outcome == "corretto"


def test_a_railway_changes_the_words_with_a_file_of_its_own(data_folder):
    own = data_folder / "grammars" / "lessico" / "nostro.yaml"
    own.parent.mkdir(parents=True)
    own.write_text("procedura: {richiamo: [ci risentiamo]}", "utf-8")
    call = say(at_the_step("richiamo", TRANSMITTER), "Ci risentiamo")
    assert [step.outcome for step in call.turns[-1].steps] == ["corretto"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (f"{ORDER}procedura: richiamata", r"prova.yaml:9: .*Intendevi «richiamo»"),
        (f"{ORDER}procedura: emergenza", "modulo: libero"),
        ("modulo: libero\ntesto: Alt\nprocedura: annullamento", "che il ricevente conferma"),
        ("modulo: libero\ntesto: Alt\nprocedura: [emergenza, richiamo]", "non ha altre procedure"),
    ],
)
def test_a_procedure_that_the_form_cannot_have_is_refused(text, message):
    with pytest.raises(UserError, match=message):
        dispatch_of(text)
