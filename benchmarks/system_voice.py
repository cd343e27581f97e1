"""Does every phrase that goes through pyttsx3 have its sound?

    python -m benchmarks.system_voice [PHRASES]

It exits 1 if a phrase fails, or is less than half as long as the median for its letters.
"""

import sys
from random import Random
from statistics import median

from addestramento.errors import UserError
from addestramento.italian.numbers import DIGITS
from addestramento.speech.audio import seconds
from addestramento.speech.audio.levels import trim
from addestramento.speech.synthesis.system import SystemEngine, find_system_voice

PHRASES = 200


def phrases(count: int) -> list[str]:
    """From 1 to 30 digits each: the longer a phrase, the later its file is written."""
    rng = Random(0)
    return [f"treno {' '.join(rng.choices(DIGITS, k=rng.randint(1, 30)))}." for _ in range(count)]


def without_sound(engine: SystemEngine, texts: list[str]) -> list[str]:
    """The texts that came out empty or cut short. No cache and no fallback voice is in the way."""
    seconds_a_letter = []
    for text in texts:
        try:
            seconds_a_letter.append(seconds(trim(engine.render(text, 1.0))) / len(text))
        except UserError:
            seconds_a_letter.append(0.0)
    least = median(seconds_a_letter) / 2
    return [text for text, rate in zip(texts, seconds_a_letter, strict=True) if rate <= least]


def main() -> int:
    """Print the count, and return the exit code."""
    count = int(sys.argv[1]) if sys.argv[1:] else PHRASES
    engine = find_system_voice(fresh=True)
    if engine is None:
        raise SystemExit("This system has no Italian voice.")
    failed = without_sound(engine, phrases(count))
    print(f"{engine.label}: {count - len(failed)} of {count} phrases have their sound")
    return int(bool(failed))


if __name__ == "__main__":
    sys.exit(main())
