import json
import shutil

import pytest

from addestramento.cli import main
from addestramento.paperwork.library import find_scenario
from addestramento.speech.audio import encode
from tests.examples import READ_BACK, changed
from tests.recordings import spoken


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copy(find_scenario("protezione"), "s.yaml")
    (tmp_path / "giusto.txt").write_text(READ_BACK, "utf-16")
    (tmp_path / "errato.txt").write_text(changed("sinistra", "destra"), "cp1252")
    (tmp_path / "cifre.yaml").write_text("modulo: libero\ntesto: 831\n")
    return tmp_path


def test_the_exit_code_is_the_verdict(folder, capsys):
    assert main(["valuta", "s.yaml", "--testo", "giusto.txt"]) == 0
    assert "Esito: corretto" in capsys.readouterr().out
    assert main(["valuta", "s.yaml", "--testo", "errato.txt", "--json"]) == 1
    result = json.loads(capsys.readouterr().out)
    (wrong,) = (field for field in result["campi"] if field["esito"] != "corretto")
    assert (
        wrong.items()
        >= {
            "id": "prescrizioni.3.binario",
            "atteso": "sinistra",
            "sentito": "destra",
            "errore": "sostituzione",
        }.items()
    )
    assert result["procedura"][0]["id"] == "numero_ricevente"


@pytest.mark.parametrize("kind", ["wav", "flac", "ogg", "mp3"])
def test_audio_is_judged_in_each_format(folder, kind):
    (folder / f"a.{kind}").write_bytes(encode(spoken("Otto tre uno."), kind))
    assert main(["valuta", "cifre.yaml", "--audio", f"a.{kind}"]) == 0


def test_a_silent_recording_is_unsure(folder):
    (folder / "a.wav").write_bytes(encode(spoken("Otto.") * 0, "wav"))
    assert main(["valuta", "cifre.yaml", "--audio", "a.wav"]) == 3


def test_a_batch_gives_one_line_a_row_and_goes_on_after_a_bad_one(folder, capsys, monkeypatch):
    rows = "Scenario;Testo;Audio\ns.yaml;giusto.txt;\ns.yaml;manca.txt;\n"
    rows += "s.yaml;;s.yaml\ns.yaml;errato.txt;"
    (folder / "lotto.csv").write_text(rows, "utf-8-sig")
    monkeypatch.chdir(folder.parent)
    assert main(["valuta", "--lotto", str(folder / "lotto.csv"), "--json"]) == 0
    lines = [json.loads(line) for line in capsys.readouterr().out.splitlines()]
    assert [line.get("esito") for line in lines] == ["corretto", None, None, "errato"]
    assert "manca.txt" in lines[1]["errore"]


@pytest.mark.parametrize(
    ("content", "cause"), [(b" \n", "vuoto"), (b"\x89PNG\0\1", "testo"), (b"a " * 30_000, "supera")]
)
def test_a_read_back_that_is_no_text_is_bad_input(folder, capsys, content, cause):
    (folder / "r.txt").write_bytes(content)
    assert main(["valuta", "s.yaml", "--testo", "r.txt"]) == 2
    output = capsys.readouterr()
    assert (output.out, output.err[:5], cause in output.err) == ("", "r.txt", True)


def test_detta_writes_the_dictation_that_valuta_accepts(folder, capsys):
    assert (
        main(["detta", "cifre.yaml", "-o", "d.wav", "--voce", "espeak", "--linea", "telefono"]) == 0
    )
    assert capsys.readouterr().out == "831\n"
    assert main(["valuta", "cifre.yaml", "--audio", "d.wav"]) == 0


def test_a_mistyped_command_is_answered_in_italian(capsys):
    with pytest.raises(SystemExit) as stop:
        main(["valtua"])
    assert stop.value.code == 2
    assert "Intendevi «valuta»?" in capsys.readouterr().err
