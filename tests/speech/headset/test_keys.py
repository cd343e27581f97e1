import os
import threading
import time

import pytest

from addestramento.speech.audio import silence
from addestramento.speech.headset import Ending, PushToTalk, triggers
from tests.pulse import wait_until

termios = pytest.importorskip("termios")


class Recorder:
    def __init__(self):
        self.started, self.stopped = threading.Event(), threading.Event()
        self.start, self.stop = self.started.set, self.stopped.set


@pytest.fixture
def terminal():
    keyboard, line = os.openpty()
    yield keyboard, line
    os.close(keyboard)
    os.close(line)


def ending_of(ends):
    wait_until(lambda: ends(silence(0)), "the end of the turn")
    return ends(silence(0))


def test_one_key_starts_the_turn_and_another_ends_it(terminal):
    (keyboard, line), recorder = terminal, Recorder()
    before = termios.tcgetattr(line)
    with PushToTalk(descriptor=line) as trigger, trigger.turn(recorder) as ends:
        assert not recorder.started.wait(0.2)
        os.write(keyboard, b"\x1b[A")
        assert recorder.started.wait(60)
        assert not recorder.stopped.wait(0.8)
        os.write(keyboard, b" ")
        assert ending_of(ends) is Ending.KEY
    assert termios.tcgetattr(line) == before


def test_a_key_held_down_talks_until_it_is_released(terminal, monkeypatch):
    monkeypatch.setattr(triggers, "REPEAT_GAP_S", 1.0)
    (keyboard, line), recorder = terminal, Recorder()
    with PushToTalk(descriptor=line) as trigger, trigger.turn(recorder) as ends:
        for _ in range(40):
            os.write(keyboard, b" ")
            assert not recorder.stopped.wait(0.04)
        assert ending_of(ends) is Ending.KEY


def test_keys_struck_during_the_dictation_start_nothing(terminal):
    (keyboard, line), recorder = terminal, Recorder()
    with PushToTalk(descriptor=line) as trigger:
        os.write(keyboard, b"  ")
        with trigger.turn(recorder):
            assert not recorder.started.wait(0.3)


def test_lines_from_a_pipe_are_keys_and_its_end_hangs_up():
    reader, writer = os.pipe()
    os.write(writer, b"\r\nfatto\n\n")
    with PushToTalk(max_s=1, descriptor=reader) as trigger:
        for expected in (Ending.KEY, Ending.TOO_LONG):
            with trigger.turn(Recorder()) as ends:
                assert ending_of(ends) is expected
        os.close(writer)
        with trigger.turn(Recorder()) as ends, pytest.raises(EOFError):
            ending_of(ends)
    os.close(reader)


def test_a_key_that_interrupts_the_dictation_starts_the_turn(terminal):
    (keyboard, line), recorder = terminal, Recorder()
    with PushToTalk(descriptor=line) as trigger:
        os.write(keyboard, b" ")
        time.sleep(0.1)
        cuts_in = trigger.watch_for_interruption()
        assert not cuts_in()  # that key was left over from the turn before
        os.write(keyboard, b" ")
        wait_until(cuts_in, "the interruption")
        with trigger.turn(recorder) as ends:
            assert recorder.started.wait(60)
            os.write(keyboard, b" ")
            assert ending_of(ends) is Ending.KEY


def test_lines_sent_ahead_down_a_pipe_interrupt_nothing():
    reader, writer = os.pipe()
    os.write(writer, b"\n\n")
    with PushToTalk(descriptor=reader) as trigger:
        cuts_in = trigger.watch_for_interruption()
        time.sleep(0.1)
        assert not cuts_in()
        with trigger.turn(Recorder()) as ends:
            assert ending_of(ends) is Ending.KEY
    os.close(reader)
    os.close(writer)
