"""Names as people type them."""

import re

from addestramento.errors import UserError, quoted
from addestramento.files.text import tidy
from addestramento.italian.phonemes import fold
from addestramento.plain_text import one_line

MAX_NAME = 120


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
