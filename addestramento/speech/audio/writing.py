"""Samples into files and bytes."""

import io
from pathlib import Path
from typing import Literal

from addestramento.errors import Place, UserError
from addestramento.speech.audio.samples import SAMPLE_RATE, Samples, silence, to_pcm

AudioFormat = Literal["wav", "flac", "ogg", "mp3"]

# libsndfile's Vorbis encoder takes stack in proportion to one write, and crashes on a long one.
WRITE_BLOCK = SAMPLE_RATE

_SUBTYPES = {"wav": "PCM_16", "flac": "PCM_16", "ogg": "VORBIS", "mp3": "MPEG_LAYER_III"}


def encode(samples: Samples, kind: AudioFormat) -> bytes:
    """The bytes of an audio file, to store or to send."""
    import soundfile

    # An empty recording becomes an instant of silence: with no samples, FLAC and MP3 write no file.
    pcm = to_pcm(samples if len(samples) else silence(0.1))
    data = io.BytesIO()
    with soundfile.SoundFile(data, "w", SAMPLE_RATE, 1, _SUBTYPES[kind], format=kind) as sound:
        for start in range(0, len(pcm), WRITE_BLOCK):
            sound.write(pcm[start : start + WRITE_BLOCK])
    return data.getvalue()


def write_wav(path: Path, samples: Samples) -> None:
    """Save as 16-bit WAV, making the folder if need be. Raises UserError if the disk refuses."""
    path = Path(path)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(encode(samples, "wav"))
    except OSError as error:
        cause = f"non riesco a scrivere il file ({error.strerror}): scegli un'altra cartella."
        raise UserError(cause, Place(str(path))) from error
