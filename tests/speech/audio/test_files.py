import io
import shutil
import subprocess
import tracemalloc

import numpy as np
import pytest
import soundfile
from hypothesis import given
from hypothesis import strategies as st

from addestramento.errors import UserError
from addestramento.speech.audio import (
    Resampler,
    audio_blocks,
    decode,
    encode,
    join,
    read_audio,
    resample,
    seconds,
    silence,
    write_wav,
)
from addestramento.speech.audio.levels import level_db
from tests.needs import need

KINDS = ["wav", "flac", "ogg", "mp3"]


def sine(length_s=1.0, rate=16_000):
    return (0.3 * np.sin(2 * np.pi * 440 * np.arange(length_s * rate) / rate)).astype(np.float32)


def saved(samples, rate=16_000, kind="wav", subtype=None):
    data = io.BytesIO()
    soundfile.write(data, samples, rate, format=kind, subtype=subtype)
    return data.getvalue()


def assert_is_the_sine(samples, length_s=1.0):
    assert seconds(samples) == pytest.approx(length_s, abs=0.1)
    assert level_db(samples) == pytest.approx(level_db(sine()), abs=1)
    assert np.abs(np.fft.rfft(samples)).argmax() / seconds(samples) == pytest.approx(440, abs=2)


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize(("rate", "channels"), [(8000, 1), (44_100, 2), (48_000, 1)])
def test_any_format_rate_and_channel_count_reads_alike(tmp_path, kind, rate, channels):
    path = tmp_path / "località senza estensione"
    path.write_bytes(saved(np.tile(sine(3, rate)[:, None], channels), rate, kind))
    assert_is_the_sine(read_audio(path), 3)


@pytest.mark.parametrize("gains", [(1, 0), (0, 1), (1, -1), (0, 0, -1, 0, 1, 0.001)])
def test_a_dead_or_inverted_channel_does_not_cost_the_voice(gains):
    assert_is_the_sine(decode(saved(np.outer(sine(), gains))))


def test_a_voice_that_moves_to_the_other_channel_is_kept_whole():
    stereo = np.vstack([np.outer(sine(), (1, 0)), np.outer(sine(), (0, 0.5))])
    assert level_db(decode(saved(stereo))[16_000:]) > -30


def test_samples_that_are_not_numbers_become_silence():
    samples = sine(rate=48_000)
    samples[[5, 500, 5000]] = np.nan, np.inf, -1e30
    assert_is_the_sine(decode(saved(samples, 48_000, subtype="FLOAT")))


def test_floats_on_the_scale_of_integers_are_not_clipped():
    assert_is_the_sine(decode(saved(sine() * 32768, subtype="FLOAT")))


@pytest.mark.parametrize("claim", [0, 1000, 0x7FFF_F000, 0xFFFF_FFFF])
def test_a_wav_header_that_lies_loses_no_audio(claim, caplog):
    data = saved(sine())
    assert_is_the_sine(decode(data[:40] + claim.to_bytes(4, "little") + data[44:]))
    assert not caplog.text


@pytest.mark.parametrize("claim", [0, 1000, 0xFFFF_FFFF])
def test_a_flac_header_that_lies_loses_no_audio(claim):
    data = saved(sine(), kind="flac")
    assert_is_the_sine(decode(data[:22] + claim.to_bytes(4) + data[26:]))


def test_tags_after_the_audio_are_not_played():
    assert len(decode(saved(sine()) + b"LIST\x04\0\0\0INFO")) == 16_000


@pytest.mark.parametrize("kind", KINDS)
def test_a_recording_written_to_a_pipe_is_read_to_its_end(kind):
    need(shutil.which("ffmpeg"), "ffmpeg")
    # A dense start makes a variable-rate MP3 look shorter than it is.
    hiss = np.random.default_rng(0).normal(0, 0.2, 44_100)
    piped = subprocess.run(
        ["ffmpeg", "-i", "-", "-q:a", "2", "-f", kind, "-"],
        input=saved(np.concatenate([hiss, sine(9, 44_100)]), 44_100),
        capture_output=True,
        check=True,
    )
    assert seconds(decode(piped.stdout)) == pytest.approx(10, abs=0.1)


@pytest.mark.parametrize("kind", KINDS)
def test_a_truncated_file_gives_what_it_holds_and_a_warning(kind, caplog):
    data = encode(sine(20), kind)
    assert 5 < seconds(decode(data[: len(data) * 3 // 4])) < 16
    assert "troncato" in caplog.text


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "è vuoto"),
        (b"treno 23447\n" * 50, "non è un file audio"),
        (b"\0\0\0\x20ftypM4A " + bytes(99), "incompleta o danneggiata"),
        (saved(silence(0)), "non contiene audio"),
        (saved(sine(), rate=1), "1 Hz"),
    ],
    ids=range(5),
)
def test_what_is_not_a_recording_is_refused_by_name(tmp_path, data, cause):
    (tmp_path / "a.wav").write_bytes(data)
    with pytest.raises(UserError, match=rf"a\.wav: .*{cause}"):
        read_audio(tmp_path / "a.wav")


def test_bad_paths_are_explained(tmp_path):
    with pytest.raises(UserError, match="non esiste"):
        read_audio(tmp_path / "a.wav")
    with pytest.raises(UserError, match="non è un file"):
        read_audio(tmp_path)
    with pytest.raises(UserError, match="non riesco a scrivere"):
        write_wav(tmp_path, sine())


def test_half_an_hour_is_read_in_flat_memory_and_more_is_refused_at_once(tmp_path):
    path = tmp_path / "a.flac"
    soundfile.write(path, np.zeros(1800 * 4000, np.int16), 4000)
    tracemalloc.start()
    length_s = sum(map(seconds, audio_blocks(path)))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert length_s == pytest.approx(1800)
    assert peak < 8e6
    soundfile.write(path, np.zeros(1801 * 4000, np.int16), 4000)
    with pytest.raises(UserError, match="30 minuti"):
        next(audio_blocks(path))


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("kind", KINDS)
@given(damage=st.dictionaries(st.integers(0, 120), st.integers(0, 255)), cut=st.integers(0, 9000))
def test_a_damaged_file_is_read_or_refused_but_never_crashes(kind, damage, cut):
    data = bytearray(encode(sine(0.25), kind))
    for at, byte in damage.items():
        data[at] = byte
    try:
        assert np.isfinite(decode(bytes(data[:cut]))).all()
    except UserError as error:
        assert str(error).startswith("audio: ")


@pytest.mark.parametrize("kind", KINDS)
def test_what_is_encoded_decodes(kind, caplog):
    assert_is_the_sine(decode(encode(sine(), kind)))
    assert seconds(decode(encode(silence(0), kind))) < 0.3
    assert not caplog.text


def test_a_loud_signal_is_clipped_and_not_wrapped_round():
    assert decode(encode(np.full(99, 1.5, np.float32), "wav")).min() > 0.99


@given(st.sampled_from([8000, 16_000, 44_100]), st.lists(st.integers(0, 4000), max_size=6))
def test_resampling_in_blocks_leaves_no_seam(rate, cuts):
    samples, resampler = sine(0.5, rate), Resampler(rate)
    streamed = join([*map(resampler.feed, np.split(samples, sorted(cuts))), resampler.flush()])
    np.testing.assert_allclose(streamed, resample(samples, rate), atol=1e-5)
    assert len(streamed) == 8000
