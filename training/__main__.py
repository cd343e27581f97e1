"""Fit the encoder's silence and train the phoneme head. The same command goes on after a stop."""

import argparse
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

import numpy as np

from addestramento.paths import shipped
from addestramento.speech.audio import Samples
from addestramento.speech.recognition.acoustic import encoder
from addestramento.speech.recognition.acoustic.model import HEAD_FILE
from addestramento.speech.recognition.acoustic.runtime import Network
from training import augment, decoding, features, fit, head, silence, sources
from training.lines import Surroundings

# The silence is fitted on so many windows of each of these.
SILENCE_WINDOWS = 6
SILENCE_SOURCES = ("fleurs", "asterisk", "commons", "es", "ia", "eo", "ro", "el")


def main() -> None:
    """Speech, the encoder's silence, features, and then the head."""
    parser = argparse.ArgumentParser(prog="python -m training", description=__doc__)
    parser.add_argument("work", type=Path, help="folder for speech, features and the checkpoint")
    parser.add_argument("--corpus", type=Path, required=True, help="folder with labels.tsv")
    parser.add_argument("--rumori", type=Path, required=True, help="folder of noise in Ogg files")
    parser.add_argument("--share", type=Path, default=Path("/usr/share"), help="Debian's data")
    parser.add_argument("--output", type=Path, default=shipped("audio"), help="folder")
    args = parser.parse_args()
    speech = sources.Speech(args.work / "clips", args.corpus, args.share)
    folder = args.work / encoder.GRAPH
    around = _surroundings(speech, args.rumori)
    downloads, silence_file = args.work / "encoder", folder / encoder.SILENCE_FILE
    if not silence_file.exists():
        slots = silence.fitted(_some_windows(speech, around), encoder.stock_weights(downloads))
        folder.mkdir(parents=True, exist_ok=True)
        np.save(silence_file, slots)
    _encode(speech, around, Network(encoder.converted(downloads, silence_file)), folder)
    examples = [example for shard in sources.shards() for example in features.load(folder, shard)]
    trained = fit.fit(examples, folder / "checkpoint.pt")
    args.output.mkdir(parents=True, exist_ok=True)
    (args.output / HEAD_FILE).write_bytes(head.exported(trained))
    (args.output / encoder.SILENCE_FILE).write_bytes(silence_file.read_bytes())


def _surroundings(speech: sources.Speech, noise_folder: Path) -> Surroundings:
    recordings = [decoding.load(path) for path in sorted(noise_folder.glob("*.ogg"))]
    if not recordings:
        raise SystemExit(f"No Ogg files of noise in {noise_folder}.")
    return Surroundings(speech.talkers(), recordings)


def _some_windows(speech: sources.Speech, around: Surroundings) -> Iterator[Samples]:
    rng = np.random.default_rng(0)
    for source in SILENCE_SOURCES:
        shard = sources.Shard(source, 0)
        clips = speech.of(shard)
        chosen = [clips[at] for at in rng.permutation(len(clips))[: 8 * SILENCE_WINDOWS]]
        windows = augment.windows(chosen, around, shard.augmentation, rng)
        yield from (window.samples for window in islice(windows, SILENCE_WINDOWS))


def _encode(speech: sources.Speech, around: Surroundings, network: Network, folder: Path) -> None:
    shards = sources.shards()
    for number, shard in enumerate(shards, 1):
        if not features.is_encoded(folder, shard):
            features.encode(folder, shard, speech.of(shard), around, network)
            print(f"shard {number} of {len(shards)}: {shard.name}", flush=True)


if __name__ == "__main__":
    main()
