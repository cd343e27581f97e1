import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from addestramento.errors import UserError
from addestramento.speech.audio import join, silence
from addestramento.speech.audio.levels import VOICE_DB, frame_levels_db, level_db, speech_level_db
from addestramento.speech.channel import dropout, effects, line_names, open_line, tone
from addestramento.speech.synthesis import open_voice

EFFECTS = {
    "telephone": lambda s, _rng: effects.telephone(s),
    "noise": lambda s, rng: effects.add_noise(s, 10, rng, "cabina"),
    "echo": lambda s, rng: effects.echo(s, 0.4, rng),
    "second voice": lambda s, rng: effects.second_voice(s, s[:999], 12, rng),
    "gain": lambda s, _rng: effects.gain(s, -20),
    "clip": lambda s, _rng: effects.clip(s, 12),
    "dropout": dropout,
    "line": open_line("cabina").carry,
}


@pytest.fixture(scope="module")
def speech():
    return open_voice("espeak").say("treno due tre quattro quattro sette, binario di sinistra.")


def seeded(seed=1):
    return np.random.default_rng(seed)


def band_db(samples, low, high):
    hertz = np.fft.rfftfreq(len(samples), 1 / 16_000)
    power = np.abs(np.fft.rfft(samples)) ** 2
    return 10 * np.log10(power[(hertz >= low) & (hertz < high)].mean())


@given(st.sampled_from(list(EFFECTS)), st.integers(0, 5000), st.integers(0, 99))
def test_every_effect_is_pure_and_keeps_the_length(speech, name, length, seed):
    samples = speech[:length].copy()
    first, second = (EFFECTS[name](samples, seeded(seed)) for _ in range(2))
    assert (first.dtype, len(first)) == (np.float32, length)
    assert np.isfinite(first).all()
    assert np.array_equal(first, second)
    assert np.array_equal(samples, speech[:length])


def test_a_clean_line_changes_nothing(speech):
    line = open_line("Pulita")
    assert np.array_equal(line.carry(speech, seeded()), speech)
    assert not line.idle(1, seeded()).any()


def test_the_telephone_carries_only_its_band():
    carried = effects.telephone(seeded().normal(0, 0.1, 32_000).astype(np.float32))
    assert band_db(carried, 300, 3400) - band_db(carried, 4000, 8000) > 40
    assert band_db(carried, 300, 3400) - band_db(carried, 0, 150) > 30


@pytest.mark.parametrize("name", ["telefono", "cabina"])
def test_the_noise_goes_on_at_one_level_between_phrases(speech, name):
    line = open_line(name)
    under_speech = line.carry(speech, seeded()) - effects.telephone(speech)
    for noise in (under_speech, line.idle(2, seeded(2))):
        assert level_db(noise) == pytest.approx(VOICE_DB - line.snr_db, abs=0.5)


def test_an_unknown_line_gets_a_suggestion():
    assert line_names() == ["pulita", "telefono", "cabina"]
    with pytest.raises(UserError, match="Intendevi «cabina»"):
        open_line("cabna")


@pytest.mark.parametrize("kind", ["bianco", "rosa", "cabina"])
def test_pauses_do_not_soften_noise_at_a_given_ratio(speech, kind):
    padded = join([speech, silence(10)])
    noise = effects.add_noise(padded, 15, seeded(), kind) - padded
    assert speech_level_db(speech) - level_db(noise) == pytest.approx(15, abs=0.2)


def test_a_second_voice_is_as_much_softer_as_asked(speech):
    other = effects.second_voice(speech, speech[::-1] * 3, 12, seeded()) - speech
    assert speech_level_db(speech) - speech_level_db(other) == pytest.approx(12, abs=1)


def test_an_echo_dies_in_its_reverberation_time():
    levels = frame_levels_db(effects.echo(join([np.float32([9]), silence(1)]), 0.8, seeded()))
    assert levels[2] - levels[22] == pytest.approx(30, abs=3)


def test_clipping_flattens_the_peaks(speech):
    assert np.mean(np.abs(effects.clip(speech, 20)) == 1) > 0.05


def test_a_dropout_is_heard_but_keeps_neither_the_rhythm_nor_the_vowels(speech):
    broken = dropout(speech, seeded())
    assert level_db(broken) > level_db(speech) - 8
    assert 0.4 < np.mean(broken == 0) < 0.7
    assert abs(np.corrcoef(frame_levels_db(speech), frame_levels_db(broken))[0, 1]) < 0.25
    assert band_db(broken, 100, 500) < band_db(speech, 100, 500) - 5


@pytest.mark.parametrize("name", ["chiamata", "turno", "fine"])
def test_a_tone_is_gentle_and_does_not_click(name):
    samples = tone(name)
    assert 0.05 < samples.max() < 0.2
    assert samples[0] == samples[-1] == 0
