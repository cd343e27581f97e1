"""How is sound held and saved?

Every stage passes on mono float32 samples at one rate: start at `samples.py`. `reading.py` and
`writing.py` turn files into samples and back, and `levels.py` measures loudness. The decoders are
in `sound_files.py` and `containers.py`.
"""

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
