"""Phoneme errors on the tuning half of a folder of human recordings, on each line."""

import argparse
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np
from numpy.random import Generator
from rapidfuzz.distance import Levenshtein

from addestramento.italian.phonemes import merged, phonemes
from addestramento.speech.audio import Samples, join, read_audio, silence
from addestramento.speech.audio.levels import speech_level_db
from addestramento.speech.channel import effects
from addestramento.speech.recognition.acoustic import AcousticModel
from benchmarks.judge.trial import Half
from benchmarks.judge.voices import read_takes

LINES = ("headset", "classroom", "telephone, 15 dB", "telephone, 10 dB")
MARGIN_S = 0.3
CLASS_VOICES, CLASS_BELOW_DB, CLASS_ECHO_S = 3, 15, 0.5


def main() -> None:
    """Print a row for each line."""
    parser = argparse.ArgumentParser(prog="python -m training.measure", description=__doc__)
    parser.add_argument("voci", type=Path, help="folder with labels.tsv: file, speaker and text")
    takes = read_takes(parser.parse_args().voci, Half.TUNING)
    voices = [(take.speaker, read_audio(take.path)) for take in takes]
    model = AcousticModel.load(threads=1)
    print(model.version)
    for line in LINES:
        errors, said = Counter(), Counter()
        for take, samples in zip(takes, on_line(line, voices), strict=True):
            kind = "sentences" if take.number is None else "lone numbers"
            errors[kind] += Levenshtein.distance(_heard(model, samples), phonemes(take.text))
            said[kind] += len(phonemes(take.text))
        rates = (f"{kind} {errors[kind]}/{n} = {errors[kind] / n:.1%}" for kind, n in said.items())
        print(line, *rates, sep="\t", flush=True)


def on_line(line: str, voices: Sequence[tuple[str, Samples]]) -> Iterator[Samples]:
    """Each speaker's recording on one of `LINES`. The other speakers are the class."""
    rng = np.random.default_rng(0)
    for speaker, voice in voices:
        samples = join([silence(MARGIN_S), voice, silence(MARGIN_S)])
        if line == "classroom":
            samples = _in_class(samples, [said for who, said in voices if who != speaker], rng)
        elif line.startswith("telephone"):
            samples = _on_telephone(samples, float(line.split()[1]), rng)
        yield samples


def _in_class(samples: Samples, others: Sequence[Samples], rng: Generator) -> Samples:
    talk = np.zeros_like(samples)
    for _ in range(CLASS_VOICES):
        said = join(others[index] for index in rng.integers(len(others), size=4))
        said = effects.gain(np.roll(said, rng.integers(len(said))), -speech_level_db(said))
        talk += np.resize(said, len(talk))
    return effects.second_voice(samples, effects.echo(talk, CLASS_ECHO_S, rng), CLASS_BELOW_DB, rng)


def _on_telephone(samples: Samples, snr_db: float, rng: Generator) -> Samples:
    """The ratio is the one inside the band."""
    speech = effects.telephone_band(samples)
    hiss = effects.telephone_band(effects.add_noise(speech, 0, rng) - speech)
    below_db = snr_db + speech_level_db(hiss) - speech_level_db(speech)
    return effects.telephone(speech + effects.gain(hiss, -below_db))


def _heard(model: AcousticModel, samples: Samples) -> str:
    stream = model.stream()
    stretches = stream.feed(samples) + stream.finish()
    return merged("".join(stretch.likeliest() for stretch in stretches))


if __name__ == "__main__":
    main()
