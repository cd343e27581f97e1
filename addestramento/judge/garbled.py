"""Which missing words a spoken turn seems to hold, misheard. It takes no verdict from that."""

from collections.abc import Iterator, Sequence

from rapidfuzz import fuzz

from addestramento.judge.alignment import Alignment, Step

# Of their phonemes, from 0 to 100. Unrelated Italian comes to about 35.
MIN_RESEMBLANCE = 55
# More words than this, with none heard among them, were not said.
MAX_GARBLED_WORDS = 6


def garbled_elements(alignment: Alignment) -> Iterator[int]:
    """The demanded elements in whose place other words of like sound were heard."""
    if not alignment.turn.transcript.spoken:
        return
    first, inserted = 0, []
    for step in alignment.steps:
        if step.is_insertion:
            inserted.append(step)
        elif step.says:
            yield from _resembled(range(first, step.element), inserted, alignment)
            first, inserted = step.element + 1, []
    yield from _resembled(range(first, len(alignment.reference.elements)), inserted, alignment)


def _resembled(gap: range, inserted: Sequence[Step], alignment: Alignment) -> list[int]:
    reference = alignment.reference
    if not inserted or not gap:
        return []
    if not 0 < reference.demanded_between(gap.start, gap.stop) <= MAX_GARBLED_WORDS:
        return []
    demanded = [index for index in gap if reference.elements[index].demanded]
    asked = [index for index in gap if index in demanded or reference.is_in_passage(index)]
    heard = reference.lexicon.sounds(alignment.text(inserted))
    for indices in (demanded, asked):
        words = " ".join(reference.sayings(reference.elements[index])[0] for index in indices)
        if fuzz.ratio(heard, reference.lexicon.sounds(words)) >= MIN_RESEMBLANCE:
            return demanded
    return []
