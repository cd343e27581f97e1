from dataclasses import replace

import pytest

from addestramento.authoring.checking import check
from addestramento.cli import main
from addestramento.paperwork import library
from addestramento.school.courses import load_courses
from addestramento.school.lessons import load_lessons
from addestramento.school.lessons.coach import model_call

OWN = """\
lezione: Il nostro binario
obiettivo: Ripetere un binario.
spiegazione: Ripeti.
norme: {fonte: Disposizione 3, testo: Si ripete.}
esercizio: {modulo: libero, testo: Binario 4}
"""


def write(folder, name, text):
    path = folder / "scenari" / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, "utf-8")
    return path


@pytest.mark.parametrize("name", library.lesson_files())
def test_the_model_call_passes_whatever_values_are_drawn(name):
    lesson = load_lessons()[name]
    for seed in (lesson.model_seed, 20, 21, 22):
        model = model_call(replace(lesson, model_seed=seed))
        assert lesson.is_passed_by(model.call), seed
        assert any(turn.verdict for turn in model.call.turns)


def test_the_shipped_lessons_pass_verifica_with_no_warning():
    found = list(check(library.lesson_files().values()))
    assert len(found) >= 10
    assert [(each.error, each.advice) for each in found] == [(None, ())] * len(found)


def test_the_model_shows_a_self_correction_and_a_caught_error():
    lessons = load_lessons()
    said = [
        turn.transcript.text for turn in model_call(lessons["chiedere-e-correggersi"]).call.turns
    ]
    assert said[0].startswith("Ripetete")
    assert "errore, ripeto" in said[1]
    assert model_call(lessons["trasmettere"]).call.result().supervision.caught == 1


def test_a_railway_adds_a_lesson_and_names_it_in_a_course(data_folder):
    write(data_folder, "lezioni/nostra.yaml", OWN)
    course = "corso: Mio\nlezioni:\n  - nostra\n  - {lezione: cifre, scenari: [protezione]}"
    write(data_folder, "corsi/mio.yaml", course)
    assert list(load_lessons())[-1] == "nostra"
    course = load_courses()["mio"]
    assert (course.taught, course.scenarios) == (("nostra", "cifre"), ("protezione",))
    assert course.lessons[0].title == "Il nostro binario"


def test_a_course_may_hold_lessons_alone(data_folder, capsys):
    write(data_folder, "corsi/mio.yaml", "corso: Mio\nlezioni: [alfabeto, cifre]")
    assert main(["corsi", "mio"]) == 0
    assert "/lezioni/cifre" in capsys.readouterr().out


def test_scenarios_in_a_folder_called_lezioni_are_still_scenarios(data_folder):
    write(data_folder, "lezioni/prima.yaml", "modulo: libero\ntesto: AB 12")
    assert "lezioni/prima" in library.scenario_files()
    assert "prima" not in load_lessons()


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (OWN.replace("norme", "norma"), ":4: chiave sconosciuta «norma». Intendevi «norme»?"),
        (OWN + "parti: [prescrizioni.3]", ":6: l'esercizio non detta «prescrizioni.3»"),
        (OWN + "richieste: [ripetette]", "Intendevi «ripetete»?"),
        (OWN + "coppie: {nome: a, frasi: [Binario 1], perche: b}", "due frasi diverse"),
        (OWN.replace("{modulo: libero, testo: Binario 4}", "protezine"), "«protezione»"),
        (OWN.replace("{modulo: libero, testo: Binario 4}", "soccorso"), "un dispaccio solo"),
        (OWN.replace("4}", "4, ruolo: trasmittente}\nrichieste: attendete"), "non ha modo"),
    ],
)
def test_verifica_names_the_line_of_a_faulty_lesson(data_folder, capsys, text, message):
    assert main(["verifica", str(write(data_folder, "lezioni/nostra.yaml", text))]) == 2
    assert message in capsys.readouterr().err


def test_a_faulty_lesson_does_not_take_the_others_with_it(data_folder, caplog):
    write(data_folder, "lezioni/rotta.yaml", "lezione: Rotta")
    assert "rotta" not in load_lessons()
    assert "alfabeto" in load_lessons()
    assert "rotta.yaml" in caplog.text
