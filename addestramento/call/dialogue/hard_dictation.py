"""What makes a dictation hard to take down: dropouts, and a transmitter who corrects himself."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from random import Random

from addestramento.italian.lexicon import Lexicon
from addestramento.paperwork.dispatch import Dispatch, Part, Phrase, dictate
from addestramento.paperwork.dispatch.mistakes import MistakeKind, slips
from addestramento.paperwork.dispatch.phrases import line

LOST = "[…]"


def hard_dictation(
    dispatch: Dispatch, parts: Sequence[Part], lexicon: Lexicon, rng: Random
) -> Iterator[Phrase]:
    """The dictation of these parts, with the dropouts and slips that the scenario asks for."""
    difficulty = dispatch.difficulty
    for part in parts:
        phrases = dictate(dispatch, lexicon, [part])
        written = {p.field for p in part.pieces if p.blank and p.present and not p.optional}
        places = [at for at, phrase in enumerate(phrases) if phrase.field in written]
        if places and rng.random() < difficulty.dropouts:
            at = rng.choice(places)
            phrases[at] = replace(phrases[at], text=LOST, garbled=True)
        elif places and rng.random() < difficulty.self_corrections:
            phrases = _with_slip(phrases, replace(dispatch, parts=(part,)), lexicon, rng)
        yield from phrases


def _with_slip(
    phrases: list[Phrase], alone: Dispatch, lexicon: Lexicon, rng: Random
) -> list[Phrase]:
    wrong_values = [
        slip
        for slip in slips(alone, lexicon, rng)
        if slip.mistake.kind is MistakeKind.VALUE and slip.mistake.field in alone.values
    ]
    if not wrong_values:
        return phrases
    wrong = dictate(rng.choice(wrong_values).said, lexicon)
    at = next(
        (at for at, pair in enumerate(zip(wrong, phrases, strict=False)) if pair[0] != pair[1]), 0
    )
    aside = [wrong[at], *line(lexicon.lines["mi_correggo"], lexicon)]
    aside = [replace(phrase, part=phrases[at].part, field="", pause_s=0.3) for phrase in aside]
    return phrases[:at] + aside + phrases[at:]
