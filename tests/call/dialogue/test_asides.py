"""A turn that is no attempt is answered as a colleague would, and costs nothing."""

from dataclasses import replace

import pytest

from addestramento.call.dialogue import Intent, Stage, choices, right_answer
from addestramento.call.speaker import Speaker
from addestramento.judge.transcript import typed
from addestramento.paperwork.dispatch.phrases import words_of
from addestramento.speech.audio.levels import level_db
from tests.calls import CLOSING, DICTATION, HEAD, READ_BACK, TAIL, dictating, receiving, typed_call

WRONG_HEAD = HEAD.replace("23447", "23474")


@pytest.mark.parametrize(
    ("words", "answer"),
    [
        ("sinistra o destra?", "Sinistra. Ripeto. Prescrizione 3"),
        ("mi conferma binario di destra?", "Negativo. Ripeto. Prescrizione 3"),
        ("mi conferma binario di sinistra?", "Affermativo. Ripeto. Prescrizione 3"),
        ("che treno ha detto?", "Ripeto. Si ordina"),
        ("dopo Valmora non ho più sentito niente", "Ripeto. Fermo al segnale"),
        ("mi dia due minuti", "Attendo."),
        ("mi è caduta la penna", "Attendo."),
        ("qui treno 23447, mi sente?", "Sono in linea. Collazionate."),
        ("buonasera", "Salve. Collazionate."),
        ("e pensare che ero a fine turno", "Non ho capito. Collazionate."),
        ("ricevuto, adesso collaziono", "Collazionate."),
    ],
)
def test_an_aside_gets_its_answer_and_no_verdict(words, answer):
    turn = receiving(words).turns[-1]
    assert turn.reply.text.startswith(answer)
    assert turn.verdict is None


def test_asked_to_speak_up_the_transmitter_is_louder():
    call = receiving("parli più forte")
    speaker = Speaker(call.dispatch.difficulty, "espeak")
    before, after = (turn.reply.phrases[-1:] for turn in call.turns)
    levels = [level_db(speaker.render(phrases, 1.0).samples) for phrases in (before, after)]
    assert levels[1] - levels[0] == pytest.approx(4, abs=0.5)


def test_a_question_counts_as_a_repetition_and_past_the_limit_it_is_refused():
    call = receiving("come?", "un attimo", "sinistra o destra?", max_requests=1)
    assert call.reply.text == "Le ripetizioni sono finite. Proseguite. Passo."


@pytest.mark.parametrize(
    "words",
    [
        "va bene",
        "passo",
        "ricevuto, posso partire?",
        "ho preso nota, procedo",
        "supero il segnale e vado a sinistra, passo",
        f"ricevuto. {CLOSING}",
    ],
)
def test_taking_the_order_without_reading_it_back_is_an_error(words):
    assert receiving(words, READ_BACK).result().outcome == "errato"


@pytest.mark.parametrize("words", ["pronto?", "un attimo", "come?", HEAD[:16], "ricomincio"])
def test_a_call_cannot_be_kept_going_for_ever(words):
    call = receiving(*[words] * 17)
    assert (call.done, call.result().outcome) == (True, "errato")


@pytest.mark.parametrize(
    "turns",
    [
        [HEAD, TAIL],
        [f"{HEAD} Era sinistra o destra?", "ah ok, grazie", TAIL],
        [f"{HEAD} Un attimo, passo", f"Scusi l'attesa, dicevo: {TAIL}"],
        [f"{DICTATION} Un attimo che cerco il numero", CLOSING],
        [f"{HEAD} Attendete", READ_BACK],
        [f"{WRONG_HEAD} Attendete", "Errore, treno 23447", TAIL],
        [f"{WRONG_HEAD} Attendete", "Errore, ripeto tutto", READ_BACK],
        [f"{WRONG_HEAD} Errore, ripeto tutto, passo", READ_BACK],
    ],
)
def test_a_read_back_may_take_several_turns(turns):
    assert receiving(*turns).result().outcome == "corretto"


@pytest.mark.parametrize(
    "turns",
    [
        [f"{WRONG_HEAD} Attendete", READ_BACK],
        [f"{WRONG_HEAD} Mi ripete la tre?", TAIL],
        ["Data 15/03/2026. Mi ripete l'ora?", READ_BACK],
        [f"{HEAD} Attendete", "passo", TAIL],
        [f"{HEAD} Attendete", "Errore, ripeto tutto", f"{TAIL} Passo"],
        [f"{DICTATION} Attendete", "tranne l'ultima", CLOSING],
        [f"{DICTATION} Passo", CLOSING],
        [f"{WRONG_HEAD} Attendete"],
    ],
)
def test_what_was_said_before_a_pause_stands_and_passo_ends_the_attempt(turns):
    assert receiving(*turns).result().outcome == "errato"


@pytest.mark.parametrize(("minutes", "outcome"), [("2", "corretto"), ("3", "errato")])
def test_the_dispatchs_own_words_are_no_request_to_wait(minutes, outcome):
    scenario = f"modulo: libero\ntesto: Attendete al segnale, perditempo {minutes} minuti"
    call = typed_call(scenario, ["Attendete al segnale, perditempo due minuti"])
    assert call.result().outcome == outcome


def test_a_turn_that_the_release_stored_keeps_its_result():
    """It had no intent. "Un attimo" was an empty read-back, and any train identified."""
    live = receiving("Agente di condotta Galli", "ricevuto", identified=False)
    then = zip(live.turns, ["Qui treno 991 a Castelrocca", "un attimo"], strict=True)
    stored = [replace(turn, transcript=typed(words), intent=None, steps=()) for turn, words in then]
    resumed = receiving(identified=False)
    assert all(resumed.replay(turn) for turn in stored)
    assert resumed.result().fields == live.result().fields
    assert resumed.result().procedure[0].first.outcome == "corretto"


def test_the_answer_to_half_a_read_back_does_not_tell_whether_it_was_right():
    right, wrong = (receiving(f"{head} Fin qui giusto?") for head in (HEAD, WRONG_HEAD))
    assert right.reply == wrong.reply


@pytest.mark.parametrize(
    ("turns", "outcome"),
    [
        (["Devo trasmettervi due prescrizioni per il treno 23447", DICTATION], "corretto"),
        ([f"{HEAD} Ci siete?", DICTATION.removeprefix(HEAD)], "corretto"),
        ([DICTATION, "ha detto sinistra o destra?", "due minuti", "ci sono"], "corretto"),
        ([f"{HEAD} Collazionate", DICTATION.removeprefix(HEAD)], "errato"),
    ],
)
def test_a_transmitter_has_the_same_freedom(turns, outcome):
    assert dictating(*turns, "corretto").result().outcome == outcome


def test_a_call_resumes_in_the_middle_of_an_attempt():
    first, again = receiving("come?", f"{WRONG_HEAD} Attendete"), receiving(identified=False)
    assert all(again.replay(turn) for turn in first.turns)
    assert (again.reply.stage, again.result()) == (Stage.WAITING, first.result())


@pytest.mark.parametrize(("head", "opening"), [(HEAD, "Prescrizione"), (WRONG_HEAD, "Errore")])
def test_the_right_answer_after_a_pause_is_the_rest_or_a_fresh_start(head, opening):
    call = receiving(f"{head} Attendete")
    assert "Errore, ripeto tutto" in [choice.words for choice in choices(call)]
    words = words_of(right_answer(call))
    assert words.startswith(opening)
    call = receiving(f"{head} Attendete", words)
    assert (call.turns[-1].intent, call.result().outcome) == (Intent.ATTEMPT, "corretto")
