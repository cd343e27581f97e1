"""An order's verb as the one who receives it may restate it: "superate", "supero"."""

import re

_IMPERATIVE = re.compile(r"(?P<stem>[a-z]{3,})(?P<vowel>[aei])te(?P<reflexive>vi)?")


def is_imperative(word: str) -> bool:
    """Whether a folded word has the ending of an order: "fermate", "attenetevi"."""
    return _IMPERATIVE.fullmatch(word) is not None


def restatements(word: str) -> list[str]:
    """The first persons and the infinitive of a regular imperative; none for another word."""
    found = _IMPERATIVE.fullmatch(word)
    if found is None:
        return []
    stem, vowel = found["stem"], found["vowel"]
    if found["reflexive"]:
        infinitives = [f"{stem}{vowel}r{pronoun}" for pronoun in ("mi", "ci", "si")]
        return [f"mi {stem}o", f"ci {stem.removesuffix('i')}iamo", *infinitives]
    return [f"{stem}o", f"{stem.removesuffix('i')}iamo", f"{stem}{vowel}re"]
