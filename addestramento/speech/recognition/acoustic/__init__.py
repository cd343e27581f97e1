"""Audio to phoneme log-probabilities. Nothing here knows what the trainee ought to say."""

from addestramento.speech.recognition.acoustic.model import (
    FRAME_S,
    AcousticModel,
    AcousticStream,
    Stretch,
)

__all__ = ["FRAME_S", "AcousticModel", "AcousticStream", "Stretch"]
