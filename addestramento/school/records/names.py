"""Names as people type them."""

import re
import unicodedata
from collections.abc import Collection

from addestramento.errors import UserError, quoted
from addestramento.files.text import tidy
from addestramento.italian.phonemes import fold
from addestramento.plain_text import one_line

MAX_NAME = 120
_FORMATTED_NUMBER = re.compile(r"(?P<whole>[1-9]\d{0,2}(?:[., ]\d{3})+|\d+)(?:[.,]00?)?")


def clean(text: str, what: str, *, required: bool = True, limit: int = MAX_NAME) -> str:
    """One printable line. `what` names it in a refusal: "il cognome"."""
    line = one_line(tidy(text))
    if len(line) > limit:
        raise UserError(f"{what} supera i {limit} caratteri: {quoted(line, 30)}.")
    if required and not line:
        raise UserError(f"manca {what}.")
    return line


def words(name: str) -> list[str]:
    """A name as it is compared: `Niccolò D'Amico` and `NICCOLO' D AMICO` are the same."""
    folded = fold(tidy(name))
    return re.sub(r"['`,.\-]", " ", folded).split() or folded.split()


def key(name: str) -> str:
    """A name's `words` as one string, to sort by or to look up."""
    return " ".join(words(name))


def split(whole: str, particles: Collection[str], *, surname_first: bool = True) -> tuple[str, str]:
    """The surname and the first name: by a comma, by capitals, or by a surname's `particles`.

    Those open a surname and never stand alone: "De Luca Anna" is Anna De Luca.
    """
    if "," in whole:
        surname, _, first_name = whole.partition(",")
        return surname.strip(), first_name.strip()
    parts = whole.split()
    capitals = [word for word in parts if word.isupper() and len(word.strip(".")) > 1]
    if 0 < len(capitals) < len(parts):
        return " ".join(capitals), " ".join(word for word in parts if word not in capitals)
    particle = [key(word) in particles for word in parts]
    if surname_first:
        cut = next((n for n, is_one in enumerate(particle, 1) if not is_one), len(parts))
        return " ".join(parts[:cut]), " ".join(parts[cut:])
    cut = next((n for n, is_one in enumerate(particle) if n and is_one), len(parts) - 1)
    return " ".join(parts[cut:]), " ".join(parts[:cut])


def staff_number(text: str) -> str:
    """Without what a spreadsheet adds to a number: "12.345" and "12345,00" are both 12345."""
    plain = unicodedata.normalize("NFKC", text)
    if found := _FORMATTED_NUMBER.fullmatch(plain):
        return re.sub(r"\D", "", found["whole"])
    return plain
