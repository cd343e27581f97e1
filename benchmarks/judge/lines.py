"""The conditions that every set is heard under."""

import numpy as np

from addestramento.speech.audio import Samples
from addestramento.speech.audio.levels import speech_level_db
from addestramento.speech.channel import effects

SECOND_VOICE = "second voice"
LINES = ("clean", "telephone 15 dB", "telephone 10 dB", "echo", SECOND_VOICE, "quiet", "clipped")
# Where a class is taught. The last is a stress test, and has no limits.
HEADSET, CLASSROOM, TELEPHONE, STRESS = "clean", "classroom", "telephone 15 dB", "telephone 10 dB"
CONDITIONS = (HEADSET, CLASSROOM, TELEPHONE, STRESS)

ECHO_RT60_S = 0.5
SECOND_VOICE_BELOW_DB = 15
# A microphone turned far down, over its own hiss.
QUIET_DB, QUIET_SNR_DB = -50, 25
OVERDRIVE_DB = 12
# The trainee is at the microphone. The others are across the room, and this much softer together.
CLASS_TALKERS, CLASS_BELOW_DB = 4, 15


def carry(line: str, samples: Samples, background: Samples, rng: np.random.Generator) -> Samples:
    match line:
        case "clean":
            return samples
        case "telephone 15 dB" | "telephone 10 dB":
            # Both are filtered first, so that the ratio is the one inside the band.
            speech = effects.telephone_band(samples)
            hiss = effects.telephone_band(effects.add_noise(speech, 0, rng) - speech)
            below_db = float(line.split()[1]) + speech_level_db(hiss) - speech_level_db(speech)
            return effects.telephone(speech + effects.gain(hiss, -below_db))
        case "echo":
            return effects.echo(samples, ECHO_RT60_S, rng)
        case "second voice":
            return effects.second_voice(samples, background, SECOND_VOICE_BELOW_DB, rng)
        case "classroom":
            talk = effects.echo(_babble(background, len(samples), rng), ECHO_RT60_S, rng)
            return effects.second_voice(samples, talk, CLASS_BELOW_DB, rng)
        case "quiet":
            faint = effects.gain(samples, QUIET_DB - speech_level_db(samples))
            return effects.add_noise(faint, QUIET_SNR_DB, rng, "bianco")
        case "clipped":
            return effects.clip(samples, OVERDRIVE_DB)
    raise ValueError(f"unknown line {line!r}")


def _babble(talk: Samples, length: int, rng: np.random.Generator) -> Samples:
    """Several people at once, each from another point of `talk`."""
    starts = rng.integers(len(talk), size=CLASS_TALKERS)
    return np.asarray(sum(np.resize(np.roll(talk, start), length) for start in starts))
