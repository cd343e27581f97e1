import json
import shutil

import pytest

from addestramento.cli import main
from addestramento.paperwork.library import scenario_files


@pytest.fixture
def run(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def command(*arguments):
        code = main([str(argument) for argument in arguments])
        return code, *capsys.readouterr()

    return command


def test_verifica_passes_the_whole_library_with_no_warning(run):
    code, out, err = run("verifica")
    assert (code, err) == (0, "")
    assert "avviso:" not in out


def test_verifica_reports_every_bad_file_of_a_folder(run, tmp_path):
    shutil.copy(scenario_files()["protezione"], tmp_path)
    (tmp_path / "a.yaml").write_text("titolo: x\nmodluo: 0229")
    (tmp_path / "z.YML").write_bytes(b"\0\1\2")
    (tmp_path / "._protezione.yaml").write_bytes(b"\0\5")
    code, out, err = run("verifica", ".", "manca.yaml")
    assert code == 2
    assert [line.split(":")[0] for line in err.splitlines()] == ["a.yaml", "z.YML", "manca.yaml"]
    assert "a.yaml:2: chiave sconosciuta «modluo». Intendevi «modulo»?" in err
    assert "File controllati: 4. Con errori: 3." in out


def test_a_warning_leaves_the_exit_code_zero(run, tmp_path):
    text = scenario_files()["protezione"].read_text(encoding="utf-8")
    (tmp_path / "a.yaml").write_text(text.replace("5:\n", "11:\n"), encoding="utf-8")
    code, out, _ = run("verifica", "a.yaml")
    assert code == 0
    assert out.startswith("a.yaml:13: avviso: ")


def test_a_folder_with_no_scenario_is_not_a_pass(run):
    assert run("verifica", ".")[0] == 2


@pytest.mark.parametrize(
    ("options", "known"),
    [((), "0229/2"), (("--formule",), "giunto"), (("--linee",), "Arezzo-Stia")],
)
def test_moduli_lists_by_id(run, options, known):
    assert known in [row["id"] for row in json.loads(run("moduli", "--json", *options)[1])]
    assert f"\n{known} " in run("moduli", *options)[1]


@pytest.mark.parametrize("name", ["M40 TELEC", "giunto"])
def test_nuovo_writes_a_valid_scenario_and_does_not_overwrite_it(run, name):
    assert run("nuovo", name, "-o", "mio.yaml")[0] == 0
    assert run("verifica", "mio.yaml")[0] == 0
    assert run("nuovo", name, "-o", "mio.yaml")[0] == 2


def test_a_filled_worksheet_goes_into_the_users_library(run):
    assert run("importa", "--modello", "foglio.xlsx", "--modulo", "M3")[0] == 0
    assert run("importa", "foglio.xlsx")[0] == 0
    assert run("verifica", "esempio")[0] == 0


def test_importa_writes_nothing_if_a_row_is_wrong_or_a_file_would_be_lost(run, tmp_path):
    sheet = tmp_path / "foglio.csv"
    sheet.write_text("nome;modulo;testo\na;libero;AB\nb;libero;\n")
    assert run("importa", sheet, "-o", "nuovi")[0] == 2
    assert not (tmp_path / "nuovi").exists()
    (tmp_path / "a.yaml").write_text("mio")
    sheet.write_text("nome;modulo;testo\na;libero;AB\n")
    assert run("importa", sheet, "-o", ".")[0] == 2
    assert (tmp_path / "a.yaml").read_text() == "mio"


def test_facsimile_prints_a_form_blank_and_a_story_filled(run, tmp_path):
    assert run("facsimile", "Mod. 0229/3")[1] == "facsimile-0229-3.html\n"
    run("facsimile", "soccorso", "-o", "storia.html")
    assert (tmp_path / "storia.html").read_text("utf-8").count('"modulo compilato"') == 4
    assert "Intendevi «M40 TELEC»" in run("facsimile", "M40 TELC")[2]


def test_schema_prints_json(run):
    assert "prescrizioni" in json.loads(run("schema")[1])["properties"]


def test_corsi_lists_the_courses_and_their_lessons(run):
    assert "agente-di-condotta" in run("corsi")[1]
    assert "regolatore/precedenza" in run("corsi", "regolatore")[1]
    assert "Intendevi «regolatore»" in run("corsi", "regolatre")[2]


def test_facsimile_writes_a_pdf_by_option_or_by_name(run, tmp_path):
    assert run("facsimile", "0229/2", "--pdf")[1] == "facsimile-0229-2.pdf\n"
    run("facsimile", "soccorso", "-o", "storia.PDF")
    assert (tmp_path / "storia.PDF").read_bytes().startswith(b"%PDF")
    assert run("facsimile", "0229/2", "--pdf", "-o", "modulo.html")[0] == 2
