import io
import subprocess
import sys

import pytest
from pypdf import PdfReader

from addestramento.cli import main
from addestramento.school import exams
from addestramento.school.records import calls, people
from addestramento.school.records.live import resume_call
from addestramento.school.records.opening import open_database
from addestramento.speech.audio import read_audio
from tests.archive import WRONG_TRAIN, answer, exam_of, examiner_of, sit


@pytest.fixture
def db(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with open_database() as database:
        yield database


class Candidate(io.StringIO):
    """A keyboard at which the open call is answered rightly, so many times."""

    def __init__(self, db, turns):
        super().__init__()
        self._db, self._turns = db, turns

    def readline(self, _limit=-1):
        self._turns -= 1
        live = resume_call(self._db, exams.open_call_id(self._db, 1))
        return f"{answer(live).text}\n" if self._turns >= 0 else ""


def test_a_class_list_goes_through_an_interrupted_exam_to_a_certificate(
    db, tmp_path, monkeypatch, capsys
):
    (tmp_path / "3A.csv").write_text("Cognome;Nome\nRossi;Anna\n")
    assert main(["classi", "importa", "3A.csv"]) == 0
    assert main(["allievi", "aggiungi", "Verdi", "Ugo", "--ruolo", "esaminatore"]) == 0
    for turns, code in ((1, 130), (9, 0)):
        monkeypatch.setattr(sys, "stdin", Candidate(db, turns))
        assert main(["esame", "svolgi", "prova", "--allievo", "rossi", "--tastiera"]) == code
    shown = "".join(capsys.readouterr())
    assert not any(help_ in shown for help_ in ("Puoi dire", "Di' il tuo", "superato", "%"))
    assert [call.status for call in calls.of_person(db, 1)] == ["conclusa", "interrotta"]
    for command in (
        "revisione",
        "attestato emetti 1 --esaminatore Verdi -o a.pdf",
        "attestato verifica a.pdf",
        "attestato copia 1 -o b.pdf",
        "progressi --classe 3a -o classe.html",
        "progressi --allievo rossi",
        "esporta esiti.xlsx --classe 3A",
        "archivio verifica --attestato a.pdf",
        "archivio estrai Rossi rossi.zip",
        "archivio cancella Rossi --conferma",
        "archivio verifica",
    ):
        assert main(command.split()) == 0, command
    assert (tmp_path / "a.pdf").read_bytes() == (tmp_path / "b.pdf").read_bytes()
    assert "Anna" in (tmp_path / "classe.html").read_text("utf-8")
    assert [person.surname for person in people.everyone(db)] == ["Verdi"]


def test_the_examiner_replays_a_field_and_overrules_it_at_the_terminal(
    db, tmp_path, monkeypatch, capsys
):
    sitting = sit(db, WRONG_TRAIN, sound=True)
    examiner_of(db)
    assert main(["revisione", "1", "--campo", "1:treno", "--audio", "treno.wav"]) == 0
    assert len(read_audio(tmp_path / "treno.wav"))
    monkeypatch.setattr(sys, "stdin", io.StringIO("c\n\nc\nSi sente due.\n"))
    assert main(["revisione", "1", "--esaminatore", "Verdi"]) == 0
    out, err = capsys.readouterr()
    assert "serve il motivo" in err
    assert "Esito da firmare: superato" in out
    assert exams.assess(db, sitting).score.passed


def test_a_station_that_does_not_work_spends_no_attempt(db):
    people.add(db, "Rossi")
    exam_of(db)
    command = "esame svolgi finale --allievo Rossi --tastiera --linea inesistente"
    assert (main(command.split()), exams.sittings(db)) == (2, [])


@pytest.mark.parametrize(
    "command",
    [
        "allievi aggiungi Rossi Anna",
        "allievi importa assente.csv",
        "classi iscrivi 9Z Rossi",
        "esame svolgi inesistente --allievo Rossi",
        "revisione 99999999999999999999999",
        "revisione --esito corretto",
        "attestato copia 1",
        "esporta esiti.doc",
        "archivio cancella Rossi",
        "archivio conservazione 0",
        "archivio verifica --sigillo abc",
    ],
)
def test_bad_input_exits_2_with_a_message_and_loses_nothing(db, capsys, command):
    anna = people.add(db, "Rossi", "Anna")
    assert main(command.split()) == 2
    out, err = capsys.readouterr()
    assert (out, bool(err), people.everyone(db)) == ("", True, [anna])


def test_the_demo_exam_leaves_a_marked_certificate_and_no_record(tmp_path, data_folder, capsys):
    assert main(["demo", "--esame", "-o", str(tmp_path)]) == 0
    (pdf,) = tmp_path.glob("*.pdf")
    assert all("DIMOSTRAZIONE" in page.extract_text() for page in PdfReader(pdf).pages)
    capsys.readouterr()
    assert main(["attestato", "verifica", str(pdf)]) == 0
    assert "DIMOSTRAZIONE" in capsys.readouterr().out
    assert [path.name for path in data_folder.iterdir()] == ["chiavi"]


def test_a_command_that_needs_no_records_loads_none_of_their_libraries():
    code = (
        "import sys; from addestramento.cli import main; main(['moduli']); "
        "sys.exit(len({'sqlalchemy', 'alembic', 'pyhanko', 'reportlab'} & set(sys.modules)))"
    )
    assert subprocess.run([sys.executable, "-c", code], capture_output=True).returncode == 0
