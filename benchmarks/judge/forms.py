"""Whole forms in synthetic voices: read back by a receiver, or dictated by a transmitter."""

from collections.abc import Iterator, Sequence
from random import Random

from addestramento.italian.lexicon import Lexicon
from addestramento.judge import Scope
from addestramento.paperwork.dispatch import Phrase
from addestramento.paperwork.dispatch.mistakes import MistakeKind
from addestramento.paperwork.dispatch.phrases import line
from benchmarks.judge.deck import Card, perform, reading
from benchmarks.judge.lines import CONDITIONS, LINES
from benchmarks.judge.plants import Plant, sow
from benchmarks.judge.trial import Trial, Truth, dice

NAME, IN_CLASS = "moduli", "moduli-aula"
SELF_CORRECTS = 0.3
CORRECTIONS = ("anzi,", "correggo,", "errore, ripeto,")


def form_trials(cards: Sequence[Card], count: int, seed: int, lexicon: Lexicon) -> Iterator[Trial]:
    """Right and wrong ones alternate. Each dispatch is read in the two roles by turns."""
    sown = sow(cards, count // 2, seed, lexicon)
    for number in range(count):
        pair, wrong = divmod(number, 2)
        card, plant = sown[pair] if wrong else (cards[pair % len(cards)], None)
        confirms = (pair if wrong else pair // len(cards) + pair % len(cards)) % 2 == 0
        confirms = confirms or (plant is not None and plant.kind == MistakeKind.NO_OWN_NUMBER)
        rng = dice(seed, NAME, card.name, number)
        phrases = reading(plant.said if plant else card.dispatch, lexicon, confirms=confirms)
        notes = [card.name, "receiver" if confirms else "transmitter"]
        if rng.random() < SELF_CORRECTS:
            # A false start is a phrase that another trial has wrong, and so is rendered already.
            others = [p for c, p in sown if c is card and not (plant and plant.fields & p.fields)]
            corrected = _self_corrected(phrases, card, others, rng, lexicon)
            notes += ["self-correction"] * (corrected != phrases)
            phrases = corrected
        phrases += line("Passo.", lexicon) * (rng.random() < 0.5)
        yield Trial(
            name=f"{NAME}-{number:03}",
            group=NAME,
            recording=perform(card, phrases, LINES[pair % len(LINES)], rng),
            dispatch=card.dispatch,
            truth=Truth.WRONG if plant else Truth.RIGHT,
            kind=plant.kind if plant else "",
            fields=plant.fields if plant else frozenset(),
            detail=", ".join([*notes, plant.description] if plant else notes),
            scope=Scope(confirmation=confirms),
        )


def class_trials(cards: Sequence[Card], seed: int, lexicon: Lexicon) -> Iterator[Trial]:
    """Each dispatch is read back rightly, and heard in each of the classroom's conditions."""
    for number, card in enumerate(cards):
        phrases = reading(card.dispatch, lexicon, confirms=True)
        for condition in CONDITIONS:
            recording = perform(
                card, phrases, condition, dice(seed, IN_CLASS, card.name, condition)
            )
            name = f"{IN_CLASS}-{number:03}"
            yield Trial(name, IN_CLASS, recording, card.dispatch, Truth.RIGHT, detail=card.name)


def _self_corrected(
    phrases: list[Phrase], card: Card, plants: list[Plant], rng: Random, lexicon: Lexicon
) -> list[Phrase]:
    """One phrase is first said wrongly, taken back, and said again."""
    right = reading(card.dispatch, lexicon)
    for plant in rng.sample(plants, len(plants)):
        wrong = reading(plant.said, lexicon)
        differing = [(a, b) for a, b in zip(right, wrong, strict=False) if a.said != b.said]
        if len(right) == len(wrong) and len(differing) == 1 and differing[0][0] in phrases:
            at = phrases.index(differing[0][0])
            taken_back = [differing[0][1], *line(rng.choice(CORRECTIONS), lexicon)]
            return phrases[:at] + taken_back + phrases[at:]
    return phrases
