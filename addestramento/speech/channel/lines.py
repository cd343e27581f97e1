"""The lines that a call can run on."""

from dataclasses import dataclass

import numpy as np

from addestramento.errors import UserError, quoted, suggestion
from addestramento.speech.audio import SAMPLE_RATE, Samples, silence
from addestramento.speech.audio.levels import VOICE_DB, level_db
from addestramento.speech.channel import effects
from addestramento.speech.channel.noise import NoiseKind, noise
from addestramento.speech.channel.presets import presets


@dataclass(frozen=True, slots=True)
class Line:
    """A transmission channel: its bandwidth and its background noise."""

    name: str
    description: str
    telephone: bool
    noise: NoiseKind | None
    snr_db: float

    def carry(self, samples: Samples, rng: np.random.Generator) -> Samples:
        """Speech as it arrives. The noise has a fixed level, the same in speech and in pauses."""
        carried = effects.telephone(samples) if self.telephone else samples
        if self.noise is None:
            return carried
        # A second at least, or a short pause would be levelled on too little to sound the same.
        background = noise(max(len(samples), SAMPLE_RATE), self.noise, rng)
        if self.telephone:
            background = effects.telephone_band(background)
        background = effects.gain(background, VOICE_DB - self.snr_db - level_db(background))
        return (carried + background[: len(samples)]).clip(-1, 1)

    def idle(self, seconds: float, rng: np.random.Generator) -> Samples:
        """The line while nobody speaks."""
        return self.carry(silence(seconds), rng)


def line_names() -> list[str]:
    """The presets that a user may choose from."""
    return list(presets("linee"))


def open_line(name: str) -> Line:
    """The preset of that name. Raises UserError, with a suggestion, for an unknown one."""
    key = name.strip().lower()
    if key not in line_names():
        raise UserError(
            f"la linea {quoted(name)} non esiste: scegli tra {', '.join(line_names())}."
            + suggestion(name, line_names())
        )
    preset = presets("linee")[key]
    return Line(
        name=key,
        description=preset["descrizione"],
        telephone=preset.get("telefono", False),
        noise=preset.get("rumore"),
        snr_db=preset.get("rapporto_db", 0),
    )
