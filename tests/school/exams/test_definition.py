import pytest

from addestramento.errors import UserError
from addestramento.school import exams
from addestramento.school.exams.loading import exam_files, import_exam
from tests.archive import SCENARIO


@pytest.mark.parametrize("name", sorted(exam_files()))
def test_a_shipped_exam_is_valid_and_none_of_its_scenarios_can_be_learnt_by_heart(
    name, data_folder
):
    assert exams.check_exam_file(exam_files()[name]) == []
    assert not list(data_folder.iterdir())


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("prove: [protezione]\ntentatvi: 2", ":3: chiave sconosciuta.*«tentativi»"),
        ("prove:\n  - protezzione", ":3: lo scenario «protezzione» non esiste. Intendevi"),
        ("prove: []", "le prove devono essere da 1"),
        ("prove: [{tra: [protezione], quante: 2}]", "da 1 a 1"),
        ("prove: [{tra: [protezione, protezione]}]", "ripetuto"),
        ("prove: [{ruolo: ricevente}]", "ha «scenario», oppure «tra»"),
        ("prove: [{scenario: protezione, ruolo: ricevnte}]", "Intendevi «ricevente»"),
        ("prove: [protezione]\nsuperamento: {punteggio: 120}", "da 1 a 100"),
        ("durata: 20", "manca «prove»"),
    ],
)
def test_a_wrong_exam_is_refused_with_its_line_and_cause(tmp_path, text, message):
    (tmp_path / "e.yaml").write_text(f"esame: Prova\n{text}\n")
    with pytest.raises(UserError, match=message):
        exams.check_exam_file(tmp_path / "e.yaml")


def test_a_scenario_with_fixed_values_earns_a_warning(tmp_path):
    (tmp_path / "e.yaml").write_text("esame: Prova\nprove: [protezione]\n")
    assert "sempre gli stessi valori" in str(exams.check_exam_file(tmp_path / "e.yaml")[0])


def test_an_exam_file_brings_the_scenarios_beside_it_into_the_archive(db, tmp_path):
    (tmp_path / "mio.yaml").write_text(SCENARIO)
    text = "esame: Prova\ndurata: 20 minuti\nsuperamento: {punteggio: 75%}\nprove: [mio.yaml]\n"
    (tmp_path / "giugno.yaml").write_text(text)
    exam = import_exam(db, tmp_path / "giugno.yaml")
    assert (exam.minutes, exam.pass_mark) == (20, 75)
    assert exams.load_exam(db, "giugno") == exam
