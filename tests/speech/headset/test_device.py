"""The headset on a real device. Each test's trainee end runs in a child process."""

import subprocess
import sys
import textwrap
from contextlib import contextmanager

import numpy as np
import pytest

from addestramento.speech.audio import join, read_audio, seconds, silence
from addestramento.speech.audio.levels import frame_levels_db
from addestramento.speech.synthesis import open_voice
from tests.pulse import PATIENCE_S, pulse_server

PHRASE = "treno due tre quattro."
PRELUDE = f"""
import sys, time
import numpy as np
from addestramento.errors import UserError
from addestramento.speech.headset import *
from addestramento.speech.audio import *
from addestramento.speech.synthesis import open_voice
speech = open_voice("espeak").say({PHRASE!r})
with Headset() as headset:
"""


@pytest.fixture(scope="module")
def speech():
    return open_voice("espeak").say(PHRASE)


@contextmanager
def station(pulse, script, *arguments):
    code = PRELUDE + textwrap.indent(textwrap.dedent(script), "    ")
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True, "bufsize": 1}
    command = [sys.executable, "-u", "-c", code, *arguments]
    with subprocess.Popen(command, env=pulse.env, **pipes) as child:
        try:
            yield child
            assert child.wait(PATIENCE_S) == 0
        finally:
            child.kill()


def sounding_s(samples):
    return np.sum(frame_levels_db(samples) > -45) / 50


def test_all_that_is_played_is_heard_and_none_of_it_is_taken_for_the_trainee(speech):
    script = """
        headset.play([speech, speech])
        print(np.abs(headset.listen(Timed(1)).samples).max())
    """
    with (
        pulse_server(loopback=True) as pulse,
        pulse.recording() as speaker,
        station(pulse, script) as child,
    ):
        speaker.wait_for_sound()
        assert float(child.stdout.readline()) < 0.01
        speaker.wait_for_quiet(0.5)
        assert sounding_s(speaker.samples()) == pytest.approx(2 * sounding_s(speech), abs=0.2)


def test_a_slow_recogniser_loses_nothing_of_a_hands_free_turn(speech, tmp_path):
    script = """
        blocks, levels = [], []
        def slowly(block):
            blocks.append(block)
            time.sleep(1)
        print("ready")
        take = headset.listen(HandsFree(lambda: 2.0), slowly, levels.append)
        write_wav(sys.argv[1], join(blocks))
        whole = np.array_equal(take.samples, join(blocks))
        print(take.ending, take.lost_audio, whole, max(levels) > -30)
    """
    with pulse_server() as pulse, station(pulse, script, tmp_path / "take.wav") as child:
        child.stdout.readline()
        pulse.speak(join([speech, silence(1), speech]))
        assert child.stdout.readline().split() == ["Ending.PAUSE", "False", "True", "True"]
    heard = read_audio(tmp_path / "take.wav")
    assert sounding_s(heard) == pytest.approx(2 * sounding_s(speech), abs=0.2)


def test_push_to_talk_keeps_the_half_second_before_the_key(speech, tmp_path):
    script = """
        with PushToTalk() as trigger:
            time.sleep(1)
            print("ready")
            write_wav(sys.argv[1], headset.listen(trigger).samples)
    """
    with pulse_server() as pulse, station(pulse, script, tmp_path / "take.wav") as child:
        child.stdout.readline()
        pulse.speak(np.tile(speech, 2)[:30_000])
        child.stdin.write("\n\n")
    take = read_audio(tmp_path / "take.wav")
    assert sounding_s(take[:8000]) > 0
    assert seconds(take) < 1.8


def test_an_unplugged_headset_loses_the_turn_and_works_once_plugged_in_again():
    script = """
        print("ready")
        take = headset.listen(HandsFree(lambda: 1, no_speech_s=60))
        print(take.ending, take.lost_audio)
        try:
            headset.play([speech])
        except UserError as error:
            print(ascii(error))
        input()
        print(headset.listen(Timed(0.3)).lost_audio)
    """
    with pulse_server() as pulse, station(pulse, script) as child:
        child.stdout.readline()
        pulse.unplug()
        assert child.stdout.readline().split() == ["Ending.DEVICE_LOST", "True"]
        assert "--tastiera" in child.stdout.readline()
        pulse.plug()
        child.stdin.write("\n")
        assert child.stdout.readline() == "False\n"
