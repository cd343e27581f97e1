"""Recordings from phones and browsers, made here with the system's own FFmpeg."""

import functools
import shutil
import subprocess
import tempfile
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from addestramento.errors import UserError
from addestramento.speech.audio import decode, read_audio, reading, seconds
from tests.needs import need
from tests.speech.audio.test_files import assert_is_the_sine, saved, sine

PICTURE = "-f lavfi -i color=size=16x16:duration=5 -c:v mpeg4"
RECORDERS = {
    "voice memo": "-f ipod -c:a aac",
    "lossless memo": "-f ipod -c:a alac",
    "Safari": "-f mp4 -movflags frag_keyframe+empty_moov",
    "Chrome": "-f webm -c:a libopus -live 1",
    "WebM with a length": "-f webm -c:a libvorbis",
    "AAC": "-f adts",
    "AAC with tags": "-f adts -write_id3v2 1 -metadata title=Località",
    "tags in a code page": "-f ipod -metadata title=LocalitX",
    "dictaphone": "-f asf -c:a wmav2",
    "3GP": "-f 3gp -c:a aac",
    "video": f"{PICTURE} -f mp4",
}


@functools.cache
def recorded(options, rate=48_000, gains=(1, 0)):
    need(shutil.which("ffmpeg"), "ffmpeg")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "registrazione")
        wav = saved(np.outer(sine(3, rate), gains), rate)
        command = ["ffmpeg", "-v", "error", "-i", "-", *options.split(), path]
        subprocess.run(command, input=wav, check=True)
        return path.read_bytes().replace(b"LocalitX", b"Localit\xe0")


@pytest.mark.parametrize("recorder", RECORDERS)
def test_a_phones_or_a_browsers_recording_reads_like_any_other(recorder, tmp_path, caplog):
    (tmp_path / "memo.wav").write_bytes(recorded(RECORDERS[recorder]))
    assert_is_the_sine(read_audio(tmp_path / "memo.wav"), 3)
    assert not caplog.text


def test_an_old_phones_amr_is_read():
    # No FFmpeg at hand encodes it: these are fifty empty frames, of 20 ms at 12.2 kbit/s.
    assert seconds(decode(b"#!AMR\n" + (b"\x3c" + bytes(31)) * 50)) == pytest.approx(1)


def test_a_stream_that_changes_rate_and_channels_is_read_whole():
    samples = decode(recorded("-f adts", 16_000, (1,)) + recorded("-f adts", 48_000, (1, 1)))
    assert seconds(samples) == pytest.approx(6, abs=0.2)
    assert np.abs(np.fft.rfft(samples[-32_000:])).argmax() / 2 == pytest.approx(440, abs=2)


@pytest.mark.parametrize("options", ["-f ipod -movflags faststart", "-f webm -c:a libopus"])
def test_a_truncated_recording_gives_what_it_holds_and_a_warning(options, caplog):
    data = recorded(options)
    assert 1 < seconds(decode(data[: len(data) * 3 // 4])) < 2.6
    assert "troncato" in caplog.text


def test_what_cannot_be_read_is_refused_by_its_cause(monkeypatch):
    memo = recorded(RECORDERS["voice memo"])
    with pytest.raises(UserError, match="incompleta"):
        decode(memo[: len(memo) // 2])
    with pytest.raises(UserError, match="non contiene audio"):
        decode(recorded(f"{PICTURE} -an -f mp4"))
    monkeypatch.setattr(reading, "MAX_MINUTES", 1 / 60)
    with pytest.raises(UserError, match="dura più di"):
        decode(memo)


def test_a_playlist_is_no_recording(tmp_path):
    (tmp_path / "altro.m4a").write_bytes(recorded(RECORDERS["voice memo"]))
    (tmp_path / "lista.m4a").write_text("ffconcat version 1.0\nfile altro.m4a\n")
    with pytest.raises(UserError, match="non è un file audio"):
        read_audio(tmp_path / "lista.m4a")


@pytest.mark.filterwarnings("error")
@settings(max_examples=100)
@given(
    recorder=st.sampled_from(["Safari", "Chrome", "AAC", "dictaphone"]),
    damage=st.dictionaries(st.integers(0, 900), st.integers(0, 255)),
    cut=st.integers(0, 9000),
)
def test_a_damaged_recording_is_read_or_refused_but_never_crashes(recorder, damage, cut):
    data = bytearray(recorded(RECORDERS[recorder]))
    for at, byte in damage.items():
        data[at] = byte
    try:
        assert np.isfinite(decode(bytes(data[:cut]))).all()
    except UserError as error:
        assert str(error).startswith("audio: ")
