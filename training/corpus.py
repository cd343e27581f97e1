"""Many speakers in a folder, whose labels.tsv gives file, speaker, language and text."""

import csv
import re
from collections.abc import Iterator
from pathlib import Path

from training import decoding, synthesis
from training.clips import Clip, label

# Figures can be read in many ways, and these letters mark a word that is not said as it is spelled.
UNSURE_ITALIAN = re.compile(r"[\djkwxy]|hs|computer|mouse|garage")
UNSURE_FOREIGN = re.compile(r"\d")


def italian(folder: Path, collection: str) -> Iterator[Clip]:
    """The Italian files whose names begin with `collection`. One with no text has no sounds."""
    rows = [
        row
        for row in _rows(folder, "it")
        if Path(row["file"]).name.startswith(collection) and not UNSURE_ITALIAN.search(row["text"])
    ]
    recordings = decoding.by_ffmpeg([folder / row["file"] for row in rows])
    for row, samples in zip(rows, recordings, strict=True):
        yield Clip(label(row["text"]), samples, row["speaker"])


def foreign(folder: Path, language: str) -> Iterator[Clip]:
    """Sentences of another language, as eSpeak would pronounce their texts."""
    for row in _rows(folder, language):
        if not UNSURE_FOREIGN.search(row["text"]):
            sounds = re.sub("[ˈˌː ]", "", synthesis.ipa(f" {row['text']}", language))
            yield Clip(sounds, decoding.load(folder / row["file"]), row["speaker"])


def _rows(folder: Path, language: str) -> list[dict[str, str]]:
    with (folder / "labels.tsv").open(encoding="utf-8", newline="") as table:
        return [row for row in csv.DictReader(table, delimiter="\t") if row["language"] == language]
