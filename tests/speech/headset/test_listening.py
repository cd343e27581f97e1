import io

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from addestramento.errors import UserError
from addestramento.speech.audio import join, seconds, silence
from addestramento.speech.channel import effects
from addestramento.speech.headset import (
    Device,
    Ending,
    Endpointer,
    LevelMeter,
    Problem,
    check_microphone,
)
from addestramento.speech.headset.devices import choose
from addestramento.speech.synthesis import open_voice

DEVICES = [
    Device(0, "Altoparlanti", "MME", 0, 2, 48_000, default_output=True),
    Device(1, "Microfono (Jabra USB)", "MME", 1, 0, 48_000),
    Device(2, "Microfono (Realtek)", "MME", 2, 0, 44_100, default_input=True),
    Device(3, "Microfono (Jabra USB)", "WASAPI", 1, 0, 48_000),
]


@pytest.fixture(scope="module")
def speech():
    return open_voice("espeak").say("treno due tre quattro quattro sette, ricevuto.")


def noisy(samples, snr_db, kind="rosa"):
    return effects.add_noise(samples, snr_db, np.random.default_rng(1), kind)


def hiss(length_s, level):
    return np.random.default_rng(1).normal(0, level, length_s * 16_000).astype(np.float32)


def end_of(samples, endpointer, block=800):
    for start in range(0, len(samples), block):
        if ending := endpointer.feed(samples[start : start + block]):
            return ending, (start + block) / 16_000
    return None, seconds(samples)


@pytest.mark.parametrize(
    ("snr_db", "kind"), [(60, "rosa"), (4, "rosa"), (10, "bianco"), (10, "cabina")]
)
@pytest.mark.parametrize("gain_db", [0, -25])
def test_a_long_pause_in_a_read_back_does_not_end_the_turn(speech, snr_db, kind, gain_db):
    spoken = join([speech, silence(5), speech])
    heard = effects.gain(noisy(join([spoken, silence(9)]), snr_db, kind), gain_db)
    ending, at_s = end_of(heard, Endpointer(lambda: 6))
    assert ending is Ending.PAUSE
    assert at_s == pytest.approx(seconds(spoken) + 6, abs=0.5)


def test_the_turn_ends_as_soon_as_the_silence_timeout_shortens(speech):
    silence_timeout_s = [8.0]
    endpointer = Endpointer(lambda: silence_timeout_s[0])
    assert endpointer.feed(join([speech, silence(1)])) is None
    silence_timeout_s[0] = 0.6
    assert endpointer.feed(silence(0)) is Ending.PAUSE


def test_a_pause_that_is_over_by_the_end_of_a_late_block_ends_nothing(speech):
    assert Endpointer(lambda: 1).feed(join([speech, silence(2), speech])) is None


@given(st.integers(100, 4000))
def test_the_size_of_the_blocks_does_not_move_the_end(speech, block):
    _, at_s = end_of(join([speech[:16_000], silence(2)]), Endpointer(lambda: 1), block)
    assert 1.8 <= at_s <= 2.1 + block / 16_000


def test_noise_and_clicks_are_not_speech():
    samples = hiss(8, 0.02)
    samples[::9000] = 1
    ending, at_s = end_of(samples, Endpointer(lambda: 1, no_speech_s=5))
    assert (ending, round(at_s)) == (Ending.NO_SPEECH, 5)


def test_a_fan_that_starts_does_not_hold_the_turn_open(speech):
    assert end_of(join([speech, hiss(8, 0.02)]), Endpointer(lambda: 2))[0] is Ending.PAUSE


def test_endless_talk_is_heard_up_to_the_limit(speech):
    ending, at_s = end_of(np.tile(speech, 10), Endpointer(lambda: 0.7, max_s=20))
    assert (ending, round(at_s)) == (Ending.TOO_LONG, 20)


@pytest.mark.parametrize(
    ("degrade", "problems"),
    [
        (lambda s: noisy(s, 40), ()),
        (lambda s: s / np.abs(s).max(), ()),
        (lambda s: s[:0], (Problem.SILENT,)),
        (lambda s: s * 0 + 0.2, (Problem.SILENT,)),
        (lambda s: hiss(3, 0.002), (Problem.SILENT,)),
        (lambda s: effects.gain(s, -30), (Problem.QUIET,)),
        (lambda s: effects.clip(s, 12), (Problem.CLIPPING,)),
        (lambda s: effects.clip(s, 12) / 4, (Problem.CLIPPING,)),
        (lambda s: noisy(s, 8), (Problem.NOISY,)),
    ],
)
def test_the_microphone_check_names_what_to_fix(speech, degrade, problems):
    report = check_microphone(degrade(join([silence(1), speech, silence(1)])))
    assert report.problems == problems
    assert len(report.advice) == len(problems)


@pytest.mark.parametrize(("wanted", "number"), [(None, 2), (3, 3), ("1", 1), ("jabra", 1)])
def test_a_device_is_chosen_by_number_or_part_of_its_name(wanted, number):
    assert choose(DEVICES, wanted, microphone=True).number == number


@pytest.mark.parametrize(
    ("devices", "wanted", "cause"),
    [
        (DEVICES, 0, "nessun microfono"),
        (DEVICES, "micro", "più dispositivi"),
        ([], "", "--tastiera"),
    ],
)
def test_a_choice_that_fits_no_device_or_several_is_refused(devices, wanted, cause):
    with pytest.raises(UserError, match=cause):
        choose(devices, wanted, microphone=True)


@pytest.mark.parametrize("terminal", [True, False])
def test_the_meter_draws_only_on_a_terminal(terminal):
    stream = io.StringIO()
    stream.isatty = lambda: terminal
    with LevelMeter(stream) as meter:
        meter.show(-30)
        meter.show(-3)
    assert ("#" * 15 + "." * 15 in stream.getvalue()) is terminal
    assert ("troppo forte" in stream.getvalue()) is terminal
