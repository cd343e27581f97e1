"""Phoneme errors on recordings: python -m training.measure LABELS.tsv [SPEAKER ...].

The table has the columns file, speaker and text, with numbers in words.
"""

import argparse
import csv
from collections import Counter
from pathlib import Path

import numpy as np
from rapidfuzz.distance import Levenshtein

from addestramento.italian.phonemes import merged, phonemes
from addestramento.speech.audio import read_audio
from addestramento.speech.channel import effects
from addestramento.speech.recognition.acoustic import AcousticModel

LINES = {
    "clean": lambda voice, other, rng: voice,
    "telephone, 10 dB": lambda voice, other, rng: effects.add_noise(
        effects.telephone(voice), 10, rng
    ),
    "echo, 0.5 s": lambda voice, other, rng: effects.echo(voice, 0.5, rng),
    "second voice, -15 dB": lambda voice, other, rng: effects.second_voice(voice, other, 15, rng),
    "quiet, -35 dB": lambda voice, other, rng: np.round(effects.gain(voice, -35) * 2**15) / 2**15,
    "clipped, 15 dB": lambda voice, other, rng: effects.clip(voice, 15),
}


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m training.measure", description=__doc__)
    parser.add_argument("labels", type=Path)
    parser.add_argument("speakers", nargs="*", help="all of them if none is named")
    args = parser.parse_args()
    with args.labels.open(encoding="utf-8") as table:
        rows = list(csv.DictReader(table, delimiter="\t"))
    rows = [row for row in rows if not args.speakers or row["speaker"] in args.speakers]
    voices = [read_audio(args.labels.parent / row["file"]) for row in rows]
    others = voices[len(voices) // 2 :] + voices[: len(voices) // 2]
    model = AcousticModel.load()
    print(model.version)
    for name, line in LINES.items():
        rng = np.random.default_rng(0)
        errors, said = Counter(), Counter()
        for row, voice, other in zip(rows, voices, others, strict=True):
            stream = model.stream()
            segments = stream.feed(line(voice, other, rng)) + stream.finish()
            heard = merged("".join(segment.likeliest() for segment in segments))
            kind = "sentences" if " " in row["text"] else "lone words"
            errors[kind] += Levenshtein.distance(heard, phonemes(row["text"]))
            said[kind] += len(phonemes(row["text"]))
        rates = (f"{kind} {errors[kind]}/{n} = {errors[kind] / n:.1%}" for kind, n in said.items())
        print(name, *rates, sep="\t", flush=True)


if __name__ == "__main__":
    main()
