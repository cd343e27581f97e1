"""The line that a candidate says before an exam, to learn whether they can be understood."""

import re

from rapidfuzz.distance import LCSseq

LINE = "Treno due tre quattro quattro sette"
# One word may be lost: this tests the microphone, not the candidate.
_WORDS_LOST = 1


def is_understood(heard: str) -> bool:
    """Whether a transcript holds the line's words, in order."""
    wanted, words = LINE.lower().split(), re.findall(r"\w+", heard.lower())
    return LCSseq.similarity(wanted, words) >= len(wanted) - _WORDS_LOST
