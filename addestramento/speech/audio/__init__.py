"""Audio as the stages pass it on, mono float32 at one rate, and the files that hold it."""

from addestramento.speech.audio.reading import MAX_MINUTES, audio_blocks, decode, read_audio
from addestramento.speech.audio.resampling import Resampler, resample
from addestramento.speech.audio.samples import (
    SAMPLE_RATE,
    Samples,
    from_pcm,
    join,
    seconds,
    silence,
    to_pcm,
)
from addestramento.speech.audio.writing import AudioFormat, encode, write_wav

__all__ = [
    "MAX_MINUTES",
    "SAMPLE_RATE",
    "AudioFormat",
    "Resampler",
    "Samples",
    "audio_blocks",
    "decode",
    "encode",
    "from_pcm",
    "join",
    "read_audio",
    "resample",
    "seconds",
    "silence",
    "to_pcm",
    "write_wav",
]
