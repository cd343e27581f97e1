"""Whole drills, as a trainee runs them."""

import io
import signal
import subprocess
import sys

import pytest

from addestramento.cli import main
from addestramento.speech.audio import read_audio, seconds
from tests.examples import changed
from tests.pulse import pulse_server
from tests.recordings import recogniser, spoken

COMMAND = [sys.executable, "-m", "addestramento", "esercizio"]


def report(folder):
    (page,) = folder.glob("*.html")
    return page.read_text("utf-8")


def test_the_demo_catches_and_corrects_its_one_mistake(tmp_path, capsys):
    assert main(["demo", "-o", str(tmp_path), "--voce", "espeak"]) == 0
    output = capsys.readouterr().out
    assert "Errori: 1; rimediati dopo la correzione: 1." in output
    assert "Manca «non»" in output
    assert report(tmp_path).count('src="data:audio/mpeg') >= 7
    assert seconds(read_audio(next(tmp_path.glob("*.wav")))) > 120


def test_a_typed_drill_is_corrected_and_its_text_stays_text(tmp_path, capsys, monkeypatch):
    turns = ["AdC <script>Rossi</script>", changed("sinistra", "destra"), "sinistra"]
    monkeypatch.setattr(sys, "stdin", io.StringIO("\n".join(turns)))
    assert main(["esercizio", "protezione", "--tastiera", "-o", str(tmp_path)]) == 0
    assert "errato, poi corretto" in capsys.readouterr().out
    assert "&lt;script&gt;Rossi" in report(tmp_path)


@pytest.mark.parametrize(("length", "code"), [(40_000, 0), (40_001, 2)])
def test_a_typed_turn_may_have_40000_characters(tmp_path, monkeypatch, length, code):
    (tmp_path / "s.yaml").write_text("modulo: libero\ntesto: 831\n")
    monkeypatch.setattr(sys, "stdin", io.StringIO("otto tre uno".rjust(length) + "\n"))
    assert main(["esercizio", str(tmp_path / "s.yaml"), "--tastiera"]) == code


def test_with_no_scenario_one_is_proposed(capsys, monkeypatch):
    monkeypatch.setattr(sys, "stdin", io.StringIO(""))
    main(["esercizio", "--tastiera"])
    assert "Esercizio proposto" in capsys.readouterr().err


def wait_for(process, text):
    seen = []
    while not seen or text not in seen[-1]:
        seen.append(process.stderr.readline())
        assert seen[-1], "".join(seen)


def start(*arguments, **options):
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    return subprocess.Popen([*COMMAND, *map(str, arguments)], encoding="utf-8", **pipes, **options)


@pytest.mark.skipif(sys.platform == "win32", reason="a test cannot send Ctrl-C to a child there")
def test_ctrl_c_keeps_the_turns_so_far(tmp_path):
    def interruptible():
        signal.signal(signal.SIGINT, signal.default_int_handler)

    with start("protezione", "--tastiera", "-o", tmp_path, preexec_fn=interruptible) as process:
        print("AdC Rossi", changed("sinistra", "destra"), sep="\n", file=process.stdin, flush=True)
        wait_for(process, "Errore. Ripeto.")
        process.send_signal(signal.SIGINT)
        assert process.wait(60) == 130
    assert "binario di destra" in report(tmp_path)
    assert "interrotta" in report(tmp_path)


def test_a_drill_runs_through_a_real_audio_device(tmp_path):
    recogniser()  # downloaded before the call, if need be
    (tmp_path / "s.yaml").write_text("modulo: libero\ntesto: 831\n")
    arguments = (tmp_path / "s.yaml", "--mani-libere", "--voce", "espeak", "-o", tmp_path)
    with (
        pulse_server() as pulse,
        pulse.recording() as ear,
        start(*arguments, env=pulse.env) as process,
    ):
        try:
            for words in ("Otto tre nove. Passo.", "Otto tre uno. Passo."):
                wait_for(process, "Tocca a te")
                pulse.speak(spoken(words))
            output = process.communicate(timeout=120)[0]
        finally:
            process.kill()
        dictated = recogniser().transcribe(ear.samples()).text
    assert dictated.count("otto tre uno") == 2
    assert "errato, poi corretto" in output
    assert report(tmp_path).count('src="data:audio/mpeg') == 5
