"""A folder of human recordings, and which speakers fall in each half."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from addestramento.files.tables import read_table
from addestramento.italian.numbers import whole
from benchmarks.judge.trial import Half

LABELS = "labels.tsv"
LEFT_PROMPT = Path(__file__).with_name("left_prompt.tsv")
_COLUMNS = ("file", "speaker", "text")
_NUMBERS = {whole(number): number for number in range(101)}


@dataclass(frozen=True, slots=True)
class Take:
    path: Path
    speaker: str
    text: str

    @property
    def number(self) -> int | None:
        """The number that the take says, if it says nothing else."""
        return _NUMBERS.get(self.text.lower())


def all_takes(folder: Path) -> list[Take]:
    return [
        Take(folder.resolve() / row["file"], row["speaker"], row["text"])
        for row in read_table(folder / LABELS, _COLUMNS, _COLUMNS)
    ]


def sentences_of(takes: Sequence[Take]) -> list[Take]:
    return [take for take in takes if take.number is None]


def faithful_sentences(takes: Sequence[Take]) -> list[Take]:
    """Without those in which `screening` found that the reader says other words."""
    return [take for take in sentences_of(takes) if take.path.name not in _set_aside()]


@cache
def _set_aside() -> frozenset[str]:
    columns = ("file", "prompt")
    return frozenset(row["file"] for row in read_table(LEFT_PROMPT, columns, columns))


def read_takes(folder: Path, half: Half) -> list[Take]:
    takes = all_takes(folder)
    counting = sorted({take.speaker for take in takes if take.number is not None})
    reading = sorted({take.speaker for take in takes} - set(counting))
    tuning = {*_tuning(counting), *_tuning(reading)}
    return [take for take in takes if (take.speaker in tuning) == (half is Half.TUNING)]


def _tuning(speakers: Sequence[str]) -> Sequence[str]:
    """Every other one, and never the last: an odd speaker goes to the report."""
    return speakers[:-1:2]
