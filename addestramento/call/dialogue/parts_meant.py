"""Which parts of a dispatch a request or a question is about."""

from collections.abc import Sequence

from addestramento.italian.groups import digits_of, groups
from addestramento.italian.lexicon import Lexicon, stem
from addestramento.italian.numbers import ORDINALS
from addestramento.italian.tokens import Token, tokenise
from addestramento.paperwork.dispatch import Part


def parts_meant(about: Sequence[Token], parts: Sequence[Part], lexicon: Lexicon) -> list[Part]:
    """The parts that a request names: by number, by name, or by their own words."""
    numbers = {str(ORDINALS[f"{t.text[:-1]}o"]) for t in about if f"{t.text[:-1]}o" in ORDINALS}
    numeric = [token for token in about if token.numeric]
    numbers |= {group.digits for group in groups(numeric)} | {digits_of(groups(numeric))}
    if numbered := [part for part in parts if str(part.number) in numbers]:
        return numbered
    asked = {
        stem(t.text) for t in about if t.text == "numero" or not lexicon.is_function_word(t.text)
    }
    if "ultim" in asked:
        return [part for part in parts if part.area == "corpo"][-1:]
    if "intestazion" in asked:
        return [part for part in parts if part.area == "intestazione"]

    def shared(text: str) -> int:
        return len(asked & {stem(token.text) for token in tokenise(text, lexicon)})

    scores = [2 * shared(part.name) + shared(part.wording) for part in parts]
    best = max(scores, default=0)
    everything = best == 0 or "tutt" in asked or asked == {"dispacci"}
    return (
        [] if everything else [p for p, score in zip(parts, scores, strict=True) if score == best]
    )
