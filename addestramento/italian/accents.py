"""The sounds that regional accents, and the commonest lisps, put for others."""

from rapidfuzz.distance import Levenshtein

# For each phoneme, what it may become.
_BECOMES = {
    "e": "i", "i": "e", "o": "u", "u": "o",  # the far south
    "z": "s", "N": "n", "n": "m", "m": "n",  # the north
    "s": "z", "C": "S", "L": "i",  # the centre
    "r": "v",  # "erre moscia"
}  # fmt: skip


def accent_changes(sounds: str, said: str) -> int:
    """How many of the phonemes that differ between two rows an accent would explain."""
    swaps = (edit for edit in Levenshtein.editops(sounds, said) if edit.tag == "replace")
    return sum(_BECOMES.get(sounds[swap.src_pos]) == said[swap.dest_pos] for swap in swaps)
