"""Which phonemes were said? Nothing here knows what the trainee ought to say.

Start at `model.py`. `detector.py` and `segmenter.py` cut the audio into windows of speech;
`mel.py`, the encoder and a CTC head turn each into phoneme log-probabilities. `encoder.py` installs
the encoder, which `conversion.py` builds.
"""

from addestramento.speech.recognition.acoustic.model import (
    FRAME_S,
    AcousticModel,
    AcousticSegment,
    AcousticStream,
    Encoding,
)

__all__ = ["FRAME_S", "AcousticModel", "AcousticSegment", "AcousticStream", "Encoding"]
