"""Text that every engine reads as plain Italian words."""

import re
import unicodedata

PAUSES = ",.;:?!"

_ITALIAN = frozenset("abcdefghijklmnopqrstuvwxyzàèéìòóù0123456789'" + PAUSES)
# Italian writes these stresses with a grave accent; the other letters have no plain form in
# Unicode's decomposition.
_RESPELLED = str.maketrans(
    {"á": "à", "í": "ì", "ú": "ù", "’": "'", "ø": "o", "æ": "e", "œ": "e", "ł": "l", "đ": "d"}
)


def speakable(text: str) -> str:
    """Small letters, stress accents, figures and pauses.

    All else becomes a space, since each engine has a markup of its own: `<tags>` on Windows,
    `[[commands]]` on macOS and in eSpeak. Capitals would be spelled out by some.
    """
    folded = unicodedata.normalize("NFC", text.casefold()).translate(_RESPELLED)
    plain = " ".join("".join(map(_italian_letter, folded)).split())
    plain = re.sub(rf" ?([{PAUSES}])[ {PAUSES}]*(?!\d)", r"\1 ", plain)
    return plain.strip().lstrip(PAUSES + " ") if re.search(r"\w", plain) else ""


def _italian_letter(letter: str) -> str:
    if letter in _ITALIAN:
        return letter
    if unicodedata.combining(letter):
        return ""
    base = unicodedata.normalize("NFD", letter)[0]
    return base if base in _ITALIAN else " "
