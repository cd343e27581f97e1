"""The columns that the head is trained to write: Italian's phonemes, then foreign sounds.

A foreign sound that Italian lacks has a column of its own, which is not shipped. Forced into the
nearest Italian one it would blur that phoneme, and left unwritten it would teach deafness.
"""

from addestramento.italian.phonemes import PHONEMES, merged
from training.synthesis import rewritten

FOREIGN_SOUNDS = "əyæxhθʒβðɣ"
COLUMNS = PHONEMES + FOREIGN_SOUNDS
# From eSpeak's IPA, with the same mergers as Italian's own inventory.
_IPA = {
    "tʃ": "C", "tɕ": "C", "dʒ": "G", "dʑ": "G", "ts": "z", "dz": "z", "z": "s", "ʃ": "S", "ɕ": "S",
    "ʂ": "S", "ʑ": "ʒ", "ɲ": "N", "ʎ": "L", "ŋ": "n", "ɫ": "l", "ɭ": "l", "r̝̊": "rS", "r̝": "rʒ",
    "ɾ": "r", "ɡ": "g", "c": "k", "ɟ": "g", "ʋ": "v", "ç": "x", "j": "i", "ʝ": "i", "ɪ": "i",
    "w": "u", "ʊ": "u", "ɛ": "e", "ɔ": "o", "ɑ": "a", "ɐ": "ə", "ɨ": "ə", "ɯ": "ə", "ɵ": "ə",
    "ø": "y", "œ": "y",
}  # fmt: skip
# Where eSpeak's symbol is not the sound that is meant.
_BY_LANGUAGE = {
    "cs": {"c": "t", "ɟ": "d"},
    "hu": {"c": "t", "ɟ": "d", "ɑ": "o"},
    "et": {"ʎ": "l", "ɲ": "n"},
    "es": {"ʎ": "i"},
}
_MARKS = str.maketrans("", "", "ʲ^-\u0303\u0329\u033a\u033b\u0361")


def columns(sounds: str, language: str) -> list[int] | None:
    """The CTC target of a clip's sounds, or None if one of them has no column. 0 is the blank."""
    if language != "it":
        sounds = rewritten(sounds.translate(_MARKS), _IPA | _BY_LANGUAGE.get(language, {}))
        sounds = "".join(map(merged, sounds.split(",")))
    if not set(sounds) <= set(COLUMNS):
        return None
    return [COLUMNS.index(sound) + 1 for sound in sounds]
