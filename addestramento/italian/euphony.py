"""The d that a small word may take before a vowel."""

_BARE = {"ad": "a", "ed": "e", "od": "o"}


def without_euphonic_d(word: str) -> str:
    """ "Ed" is "e". Any other folded word is returned as it is."""
    return _BARE.get(word, word)
