"""Interrupting a dictation at the terminal, on a real audio device."""

import os
import subprocess
from contextlib import contextmanager

import pytest

from addestramento.school.records import calls
from addestramento.school.records.opening import open_database
from addestramento.speech.audio import join, silence
from tests.cli.test_drill import COMMAND, wait_for
from tests.pulse import pulse_server
from tests.recordings import recogniser, spoken

pytest.importorskip("termios")

# Long pauses to write in, so that a busy machine still presses the key before the end.
SCENARIO = """\
modulo: libero
difficolta: {ritmo: lento}
testo: Fermate subito. Il binario è occupato da un carro. Attendete nuove disposizioni. Treno 831.
"""


@contextmanager
def drill(folder, *options):
    """Yields the drill, its terminal's keyboard, the audio server, and what the speaker plays."""
    (folder / "s.yaml").write_text(SCENARIO, "utf-8")
    keyboard, line = os.openpty()
    command = [*COMMAND, folder / "s.yaml", "--voce", "espeak", "--sottotitoli", *options]
    with pulse_server() as pulse, pulse.recording() as ear:
        streams = {"stdin": line, "stdout": subprocess.DEVNULL, "stderr": subprocess.PIPE}
        with subprocess.Popen(command, env=pulse.env, encoding="utf-8", **streams) as process:
            try:
                yield process, keyboard, pulse, ear
            finally:
                process.kill()
                os.close(keyboard)
                os.close(line)


def stored_turns():
    with open_database() as db:
        return [stored.turn for stored in calls.load(db, 1).turns]


def test_the_talk_key_stops_the_dictation_which_resumes_when_the_trainee_is_ready(tmp_path):
    recogniser()  # downloaded before the call, if need be
    with drill(tmp_path) as (process, keyboard, pulse, ear):
        ear.wait_for_sound()
        os.write(keyboard, b" ")
        wait_for(process, "parla, poi premi di nuovo")
        ear.wait_for_quiet(0.5)
        assert "otto" not in recogniser().transcribe(ear.samples()).text
        for words in ("Attendete. Passo.", "Sono pronto. Passo."):
            pulse.speak(join([silence(0.5), spoken(words), silence(0.5)]))
            os.write(keyboard, b" ")
            wait_for(process, "Tocca a te")
            os.write(keyboard, b" ")
        dictated = recogniser().transcribe(ear.samples()).text
    wait, ready = stored_turns()
    assert (wait.request, wait.interrupted_at is not None) == ("attendete", True)
    assert "Riprendo." in ready.reply.text
    assert dictated.count("otto tre uno") == 1


def test_a_line_typed_during_the_dictation_interrupts_it(tmp_path):
    with drill(tmp_path, "--tastiera") as (process, keyboard, _, ear):
        ear.wait_for_sound()
        os.write(keyboard, b"un attimo\n")
        wait_for(process, "Attendo")
    (wait,) = stored_turns()
    assert wait.interrupted_at is not None
