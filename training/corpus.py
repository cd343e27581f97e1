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
# Where the source gives no text, or figures. Model-labelled: Whisper's transcripts, corrected.
TRANSCRIPTS = Path(__file__).with_name("transcripts.tsv")


def italian(folder: Path, collection: str) -> Iterator[Clip]:
    """The Italian files whose names begin with `collection`, and whose words are known."""
    own = {row["file"]: row["text"] for row in _table(TRANSCRIPTS)}
    rows = []
    for row in _rows(folder, "it"):
        name = Path(row["file"]).stem
        text = own.get(name, row["text"])
        if name.startswith(collection) and text and not UNSURE_ITALIAN.search(text):
            rows.append(row | {"text": text})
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
    return [row for row in _table(folder / "labels.tsv") if row["language"] == language]


def _table(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8", newline="") as table:
        return list(csv.DictReader(table, delimiter="\t"))
