"""The microphone's level, on one line of the terminal."""

import sys
from typing import Self, TextIO

WIDTH = 30
EMPTY_DB = -60.0
# Speech peaks lie about 10 dB over its level, so from here on they clip.
TOO_LOUD_DB = -9.0
# The bar falls by this much at each update, or it would flicker between syllables.
FALL_DB = 3.0


class LevelMeter:
    """Draws on standard error while a turn lasts, and only if that is a terminal."""

    def __init__(self, stream: TextIO | None = None) -> None:
        self._stream = stream or sys.stderr
        self._level_db = EMPTY_DB
        self._drawn = ""

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if self._drawn:
            self._draw(" " * len(self._drawn))
        self._level_db, self._drawn = EMPTY_DB, ""

    def show(self, level_db: float) -> None:
        """Redraw the bar for the latest level, in dB below full scale."""
        self._level_db = max(level_db, self._level_db - FALL_DB, EMPTY_DB)
        filled = min(WIDTH, round(WIDTH * (1 - self._level_db / EMPTY_DB)))
        warning = "troppo forte" if self._level_db > TOO_LOUD_DB else ""
        self._draw(f"In ascolto [{'#' * filled:.<{WIDTH}}] {warning:12}")

    def _draw(self, line: str) -> None:
        if line != self._drawn and self._stream.isatty():
            print(f"\r{line}", end="\r", file=self._stream, flush=True)
            self._drawn = line
