"""Human digits spliced into train numbers, and human whole numbers."""

from collections.abc import Iterator, Sequence
from random import Random

from addestramento.italian.numbers import whole
from benchmarks.judge.lines import LINES
from benchmarks.judge.sentences import chatter
from benchmarks.judge.trial import Recording, Taped, Trial, Truth, dice, free_text
from benchmarks.judge.voices import Take

DIGITS, WHOLE = "cifre", "numeri"
LENGTHS = (3, 4, 4, 5, 5, 5)
DOUBLED = 0.35
# Run together, evenly read, and hesitant.
GAPS_S = ((0.0, 0.05), (0.05, 0.25), (0.2, 0.9))
_SOUND_ALIKE = {"6": "7", "7": "6", "3": "6", "2": "9", "9": "2", "4": "8", "8": "4", "1": "2"}
_ALIKE_TEENS = ((13, 16), (11, 12), (12, 13), (11, 15), (17, 18), (17, 19), (10, 12), (10, 20))


def digit_trials(takes: Sequence[Take], count: int, seed: int) -> Iterator[Trial]:
    speakers: dict[str, dict[str, Take]] = {}
    for take in takes:
        if take.number is not None and take.number < 10:
            speakers.setdefault(take.speaker, {})[str(take.number)] = take
    names = [name for name, own in speakers.items() if len(own) > 2]
    for number in range(count if names else 0):
        rng, name = dice(seed, DIGITS, *names, number), f"{DIGITS}-{number:03}"
        speaker = names[number // len(LINES) % len(names)]
        own, line = speakers[speaker], LINES[number % len(LINES)]
        train, gap = _train(sorted(own), rng), rng.choice(GAPS_S)
        clips = tuple(Taped(own[d].path, round(rng.uniform(*gap), 2), trimmed=True) for d in train)
        words = " ".join(own[digit].text for digit in train)
        recording = Recording(
            clips, speaker, words, line, rng.randrange(2**32),
            background=chatter(takes, speaker, line, rng),
        )  # fmt: skip
        yield Trial(name, DIGITS, recording, free_text(train), Truth.RIGHT)
        for kind, expected in _off_by_one(train, rng):
            yield Trial(name, DIGITS, recording, free_text(expected), Truth.WRONG, kind)


def _train(digits: Sequence[str], rng: Random) -> str:
    train = [rng.choice([digit for digit in digits if digit != "0"])]
    train += rng.choices(digits, k=rng.choice(LENGTHS) - 1)
    if rng.random() < DOUBLED:
        at = rng.randrange(1, len(train))
        train[at] = train[at - 1]
    return "".join(train)


def _off_by_one(said: str, rng: Random) -> Iterator[tuple[str, str]]:
    """Numbers that could have been dictated, each named by what the speaker then did wrong."""
    cuts = [(said[:at], digit, said[at + 1 :]) for at, digit in enumerate(said)]
    options = {
        "digit changed": [h + new + t for h, _, t in cuts for new in "0123456789"],
        "near digit": [h + _SOUND_ALIKE.get(d, d) + t for h, d, t in cuts],
        "digit dropped": [h + d + new + t for h, d, t in cuts for new in "0123456789" if new != d],
        "double said once": [h + d + d + t for h, d, t in cuts],
        "digit added": [h + t for h, d, t in cuts if d not in (h[-1:], t[:1])],
        "digit doubled": [h + t for h, d, t in cuts if d == t[:1]],
        "digits swapped": [h + t[:1] + d + t[1:] for h, d, t in cuts],
    }
    for kind, numbers in options.items():
        if others := [number for number in numbers if number != said and number[0] != "0"]:
            yield kind, rng.choice(others)


def whole_trials(takes: Sequence[Take], seed: int) -> Iterator[Trial]:
    for take in takes:
        if take.number is None or take.number < 10:
            continue
        alike = [sum(pair) - take.number for pair in _ALIKE_TEENS if take.number in pair]
        unit = take.number % 10 or take.number // 10
        for line in LINES:
            name = f"{WHOLE}-{take.speaker}-{take.number}"
            rng = dice(seed, name, line)
            recording = Recording(
                (Taped(take.path),), take.speaker, take.text, line, rng.randrange(2**32),
                background=chatter(takes, take.speaker, line, rng),
            )  # fmt: skip
            yield Trial(name, WHOLE, recording, free_text(take.text), Truth.RIGHT)
            for other in sorted({*alike, unit, unit * 10} - {take.number}):
                expected = free_text(whole(other))
                yield Trial(name, WHOLE, recording, expected, Truth.WRONG, "near number")
