"""The real model on eSpeak's voice, which it was trained on: these test behaviour, not accuracy."""

from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from rapidfuzz.distance import Levenshtein

from addestramento.italian.phonemes import PHONEMES, merged, phonemes
from addestramento.speech.audio import SAMPLE_RATE, join, seconds, silence
from addestramento.speech.channel import effects
from addestramento.speech.recognition.acoustic import FRAME_S, AcousticModel
from addestramento.speech.synthesis import open_voice

ORDER = "non superate la velocità di sessanta chilometri orari da Saronno a Novara"
CHATTER = "domani andiamo tutti a mangiare la pizza dalla nonna"


@pytest.fixture(scope="module")
def model():
    return AcousticModel.load(threads=1)


@pytest.fixture
def rng():
    return np.random.default_rng(0)


def say(text):
    return open_voice("espeak").say(text)


def listen(model, audio, block=1 << 30):
    stream = model.stream()
    starts = range(0, len(audio), block)
    return [s for i in starts for s in stream.feed(audio[i : i + block])] + stream.finish()


def error_rate(segments, text):
    heard = merged("".join(segment.likeliest() for segment in segments))
    return Levenshtein.distance(heard, phonemes(text)) / len(phonemes(text))


def same(these, those):
    return all(
        a.start_s == b.start_s and np.array_equal(a.log_probs, b.log_probs)
        for a, b in zip(these, those, strict=True)
    )


@pytest.mark.parametrize(
    "line",
    [
        pytest.param(lambda s, rng: s, id="clean"),
        pytest.param(lambda s, rng: effects.gain(s, -45), id="quiet"),
        pytest.param(lambda s, rng: effects.gain(s, -20) + 0.2, id="offset"),
        pytest.param(lambda s, rng: effects.clip(s, 15), id="clipped"),
        pytest.param(lambda s, rng: effects.echo(s, 0.4, rng), id="echo"),
        pytest.param(lambda s, rng: effects.add_noise(effects.telephone(s), 15, rng), id="phone"),
    ],
)
def test_an_order_is_heard_on_every_line(model, line, rng):
    assert error_rate(listen(model, line(say(ORDER), rng)), ORDER) < 0.15


def test_rows_are_probabilities_that_say_when_and_how_loud(model):
    word = say("quattro")
    (loud,), (soft,) = (listen(model, join([silence(3), word * g, silence(2)])) for g in (1, 0.1))
    assert loud.log_probs.shape == (len(loud.levels), len(PHONEMES) + 1)
    assert loud.log_probs.dtype == loud.levels.dtype == np.float32
    assert np.allclose(np.exp(loud.log_probs).sum(axis=1), 1, atol=1e-4)
    times = loud.start_s + FRAME_S * np.flatnonzero(loud.log_probs.argmax(axis=1))
    assert 2.9 < times[0] < times[-1] < 3.1 + seconds(word)
    assert loud.levels.max() - soft.levels.max() == pytest.approx(20, abs=0.1)


def test_neither_block_size_nor_other_streams_change_the_result(model):
    audio = join([say("tre tre sei"), silence(1.5), say("binario due")])
    alone = listen(model, audio)
    assert len(alone) == 2
    with ThreadPoolExecutor(4) as pool:
        results = pool.map(lambda block: listen(model, audio, block), [7, 320, 4096, 9999])
    assert all(same(alone, result) for result in results)


def test_a_pause_leaves_nothing_to_do_at_the_end(model):
    stream = model.stream()
    assert error_rate(stream.feed(join([say(ORDER), silence(1.5)])), ORDER) < 0.15
    assert stream.finish() == []


def test_speech_with_no_pause_loses_nothing_at_the_cuts(model):
    text = " ".join([ORDER] * 5)
    segments = listen(model, say(text))
    assert len(segments) > 2
    assert error_rate(segments, text) < 0.08


def test_a_segment_carries_the_hidden_states_of_its_whole_window(model):
    first, second, *_ = listen(model, say(" ".join([ORDER] * 3)))
    assert first.context_rows == 0 < second.context_rows
    assert len(first.states) > len(first.log_probs)
    assert len(second.states) >= second.context_rows + len(second.log_probs)
    assert first.states.shape[1] == 768


def test_no_lone_digit_is_lost_on_a_noisy_line(model, rng):
    digits = ["tre", "sei", "due", "otto", "uno"]
    audio = join(part for digit in digits for part in (silence(2), say(digit)))
    # Fifteen phonemes are too few for a rate, so the noise is drawn several times.
    heard = [listen(model, effects.add_noise(effects.telephone(audio), 10, rng)) for _ in range(4)]
    assert all(len(segments) == len(digits) for segments in heard)
    assert np.mean([error_rate(segments, " ".join(digits)) for segments in heard]) < 0.45


def test_a_softer_voice_does_not_garble_the_trainees_words(model, rng):
    audio = effects.second_voice(say(ORDER), open_voice("espeak+f3").say(CHATTER), 15, rng)
    assert error_rate(listen(model, audio), ORDER) < 0.15


def test_a_softer_voice_after_a_pause_gives_no_segment(model):
    chatter = effects.gain(open_voice("espeak+f3").say(CHATTER), -18)
    assert listen(model, chatter)
    assert len(listen(model, join([say("binario due ingombro"), silence(1.5), chatter]))) == 1


@pytest.mark.parametrize("kind", ["bianco", "rosa", "cabina"])
def test_noise_gives_no_segment(model, kind, rng):
    noise = effects.noise(4 * SAMPLE_RATE, kind, rng)
    assert listen(model, join([silence(1), noise / np.abs(noise).max()])) == []


@pytest.mark.parametrize(
    "audio",
    [
        pytest.param(silence(0), id="empty"),
        pytest.param(silence(5), id="silence"),
        pytest.param(np.full(9000, np.nan, np.float32), id="not a number"),
        pytest.param(np.sin(np.arange(32_000, dtype=np.float32) * np.pi / 160), id="hum"),
        pytest.param((np.arange(32_000) % 9000 == 4000).astype(np.float32), id="clicks"),
    ],
)
def test_no_speech_gives_no_segment(model, audio):
    assert listen(model, audio) == []
