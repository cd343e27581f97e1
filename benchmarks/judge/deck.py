"""The dispatches that synthetic voices read, and how they read them."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from random import Random

from addestramento import paths
from addestramento.italian.lexicon import Lexicon
from addestramento.paperwork import library
from addestramento.paperwork.dispatch import (
    Dispatch,
    Phrase,
    confirmation,
    dictate,
    draw,
    read_back,
)
from addestramento.paperwork.dispatch.phrases import words_of
from benchmarks.judge.lines import CLASSROOM, SECOND_VOICE
from benchmarks.judge.trial import Half, Recording, Said, dice

KOKORO_VOICES = {Half.TUNING: ("if_sara", "em_alex"), Half.REPORT: ("im_nicola", "ef_dora")}
# A round is one dispatch on each form. More vary the values more, and take longer to render.
ROUNDS = {Half.TUNING: 1, Half.REPORT: 2}
MOST_USED_FORM = "0229/2"
# About 50 s of speech.
MAX_CHARACTERS = 760
# What is said in one breath. Longer sounds more natural; shorter is reused more.
BREATH_CHARACTERS = 70
TEMPOS = (0.85, 1.0, 1.1, 1.25)
BREATH_S, LONG_PAUSE_S = (0.1, 0.45), (1.2, 3.0)
HESITATIONS = (("ehm,", "èm,"), ("dunque,", "dunque,"), ("allora,", "allora,"))


@dataclass(frozen=True, slots=True)
class Card:
    name: str
    dispatch: Dispatch
    voice: str
    background: tuple[Said, ...] = ()


def deal(half: Half, voices: Sequence[str], seed: int, lexicon: Lexicon) -> list[Card]:
    """Short dispatches of the shipped library, on every form, shared out among the voices."""
    sources = _sources(lexicon)
    cards: list[Card] = []
    used: set[tuple[str, int]] = set()
    for turn in range(ROUNDS[half]):
        for place, form in enumerate([MOST_USED_FORM, *sorted(sources)]):
            name, index = min(
                sources[form], key=lambda each: (each in used, dice(seed, half, each).random())
            )
            used.add((name, index))
            drawn = dice(seed, half, name, turn).randrange(10_000)
            dispatch = draw(library.load_scenario(name), drawn)[index]
            plain = replace(dispatch, difficulty=replace(dispatch.difficulty, spelling=False))
            voice = voices[(place + turn) % len(voices)]
            cards.append(Card(f"{name}#{index + 1} --seme {drawn}", plain, voice))
    return [replace(card, background=_neighbour(card, cards, lexicon)) for card in cards]


def _sources(lexicon: Lexicon) -> dict[str, list[tuple[str, int]]]:
    """For each form, the scenario and the place in its story of each short dispatch."""
    sizes: dict[str, dict[tuple[str, int], int]] = defaultdict(dict)
    for name, path in library.scenario_files().items():
        if path.is_relative_to(paths.shipped("scenari")):
            for index, dispatch in enumerate(draw(library.load_scenario(name))):
                sizes[dispatch.form_id][name, index] = len(words_of(dictate(dispatch, lexicon)))
    return {
        form: [key for key, size in own.items() if size <= max(MAX_CHARACTERS, min(own.values()))]
        for form, own in sizes.items()
    }


def _neighbour(card: Card, cards: Sequence[Card], lexicon: Lexicon) -> tuple[Said, ...]:
    """The trainee at the next desk, reading another dispatch."""
    others = [other for other in cards if other.voice != card.voice] or [cards[-1]]
    other = max(others, key=lambda each: len(read_back(each.dispatch, lexicon)))
    return tuple(Said(other.voice, p.said, 0.3) for p in reading(other.dispatch, lexicon))


def reading(dispatch: Dispatch, lexicon: Lexicon, *, confirms: bool = False) -> list[Phrase]:
    closing = confirmation(dispatch, lexicon) if confirms else []
    return breaths([*dictate(dispatch, lexicon), *closing])


def breaths(phrases: Iterable[Phrase]) -> list[Phrase]:
    """Dictation is chopped for someone who writes; a reader runs on to the next comma."""
    joined: list[Phrase] = []
    for phrase in phrases:
        last = joined[-1] if joined else None
        if last and last.part == phrase.part and _runs_on(last, phrase):
            words, said = f"{last.words} {phrase.words}", f"{last.said} {phrase.said}"
            joined[-1] = replace(last, words=words, said=said)
        else:
            joined.append(phrase)
    return joined


def _runs_on(last: Phrase, following: Phrase) -> bool:
    fits = len(last.said) + len(following.said) < BREATH_CHARACTERS
    scrap = min(len(last.said), len(following.said)) < 5
    return last.said[-1] not in ",.;:!?" and (fits or scrap)


def perform(card: Card, phrases: Sequence[Phrase], line: str, rng: Random) -> Recording:
    """The phrases at some speed, with some hesitations and long pauses, on that line."""
    spoken = list(phrases)
    for _ in range(rng.choice((0, 0, 1, 2))):
        words, said = rng.choice(HESITATIONS)
        spoken.insert(rng.randrange(len(spoken)), Phrase(words, words, said))
    pauses = [rng.uniform(*BREATH_S) for _ in spoken]
    for _ in range(rng.choice((0, 1, 1, 2))):
        pauses[rng.randrange(len(pauses))] = rng.uniform(*LONG_PAUSE_S)
    return Recording(
        clips=tuple(
            Said(card.voice, phrase.said, round(pause, 2))
            for phrase, pause in zip(spoken, pauses, strict=True)
        ),
        speaker=card.voice,
        words=words_of(spoken),
        line=line,
        seed=rng.randrange(2**32),
        tempo=rng.choice(TEMPOS),
        background=card.background if line in (SECOND_VOICE, CLASSROOM) else (),
        english_digits=card.dispatch.rules.english_digits,
    )
