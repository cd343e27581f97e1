"""Pure, seeded degradations of speech. Each keeps the length, so that they compose freely."""

import numpy as np

from addestramento.speech.audio import SAMPLE_RATE, Samples
from addestramento.speech.audio.levels import amplitude, level_db, speech_level_db
from addestramento.speech.channel.noise import NoiseKind, fast_length, noise

# Silent below the first and above the last, flat between the middle two.
TELEPHONE_EDGES_HZ = (200, 300, 3400, 3700)
MU_LAW = 255
# A dropout's fragments are shorter than a syllable, and fewer than half are heard.
GRAIN = SAMPLE_RATE // 25
GRAINS_HEARD = 0.45
SCRAMBLE_HZ = 1300


def gain(samples: Samples, db: float) -> Samples:
    """Louder by `db`, or softer if it is negative. Nothing is clipped."""
    return samples * np.float32(amplitude(db))


def clip(samples: Samples, overdrive_db: float) -> Samples:
    """A microphone set so high that the peak would lie `overdrive_db` past full scale."""
    peak = np.abs(samples).max(initial=1e-6)
    return gain(samples / peak, overdrive_db).clip(-1, 1)


def telephone_band(samples: Samples) -> Samples:
    """Only the 300 to 3400 Hz that a telephone carries."""
    # The padding keeps the filter's ringing at the end from wrapping round to the start.
    size = fast_length(len(samples) + SAMPLE_RATE // 20)
    response = np.interp(np.fft.rfftfreq(size, 1 / SAMPLE_RATE), TELEPHONE_EDGES_HZ, (0, 1, 1, 0))
    return np.fft.irfft(np.fft.rfft(samples, size) * response)[: len(samples)].astype(np.float32)


def telephone(samples: Samples) -> Samples:
    """The telephone's band, with the quantisation noise of 8-bit companding."""
    compressed = np.log1p(MU_LAW * np.abs(samples).clip(0, 1)) / np.log1p(MU_LAW)
    expanded = np.expm1(np.rint(compressed * 127) / 127 * np.log1p(MU_LAW)) / MU_LAW
    return telephone_band(np.sign(samples) * expanded)


def add_noise(
    samples: Samples, snr_db: float, rng: np.random.Generator, kind: NoiseKind = "rosa"
) -> Samples:
    """The ratio is to the level of speech while it lasts: pauses do not make the noise softer."""
    added = noise(len(samples), kind, rng)
    return samples + gain(added, speech_level_db(samples) - snr_db - level_db(added))


def echo(
    samples: Samples, rt60_s: float, rng: np.random.Generator, direct_db: float = 3.0
) -> Samples:
    """A room whose echo dies by 60 dB in `rt60_s`, and lies `direct_db` below the direct sound."""
    time = np.arange(max(2, round(rt60_s * SAMPLE_RATE)))
    response = rng.standard_normal(len(time)) * 10 ** (-3 * time / len(time))
    response[0] = 0
    response *= amplitude(-direct_db) / np.linalg.norm(response)
    response[0] = 1
    size = fast_length(len(samples) + len(response))
    spectrum = np.fft.rfft(samples, size) * np.fft.rfft(response / np.linalg.norm(response), size)
    return np.fft.irfft(spectrum)[: len(samples)].astype(np.float32)


def second_voice(
    samples: Samples, other: Samples, below_db: float, rng: np.random.Generator
) -> Samples:
    """Someone else talks throughout, `below_db` softer, from a random point of `other`."""
    talk = np.resize(np.roll(other, rng.integers(max(1, len(other)))), len(samples))
    return samples + gain(talk, speech_level_db(samples) - below_db - speech_level_db(other))


def dropout(samples: Samples, rng: np.random.Generator) -> Samples:
    """A phrase lost to a bad radio link: one hears that something was said, and cannot guess it.

    Gaps alone would leave words to be guessed, so the fragments are also shuffled, reversed and
    shifted in frequency.
    """
    count = len(samples) // GRAIN + 1
    grains = np.resize(samples, (count, GRAIN))[rng.permutation(count), ::-1]
    carrier = np.sqrt(2) * np.cos(2 * np.pi * SCRAMBLE_HZ * np.arange(GRAIN) / SAMPLE_RATE)
    crackle = gain(noise(grains.size, "bianco", rng), speech_level_db(samples) - 8)
    heard = rng.permutation(count) < count * GRAINS_HEARD
    broken = (grains * carrier + crackle.reshape(grains.shape)) * heard[:, None]
    return np.asarray(broken.ravel()[: len(samples)].clip(-1, 1), np.float32)
