"""Human sentences, made wrong by changing what was expected of them."""

import re
from collections.abc import Iterator, Sequence
from random import Random

from rapidfuzz import fuzz

from addestramento.italian.lexicon import Lexicon, squeezed, stem
from benchmarks.judge.lines import LINES, SECOND_VOICE
from benchmarks.judge.trial import Recording, Taped, Trial, Truth, dice, free_text
from benchmarks.judge.voices import Take, faithful_sentences, sentences_of

NAME = "frasi"
MIN_CONTENT_LETTERS = 5
_WORD = re.compile(r"(?<![\w'])\w+(?![\w'])")


def sentence_trials(takes: Sequence[Take], seed: int, lexicon: Lexicon) -> Iterator[Trial]:
    sentences = sentences_of(takes)
    pool = sorted({word[0].lower() for take in sentences for word in _content(take.text, lexicon)})
    for take in faithful_sentences(takes):
        name = f"{NAME}-{take.path.stem}"
        for line in LINES:
            rng = dice(seed, name, line)
            recording = Recording(
                (Taped(take.path),), take.speaker, take.text, line, rng.randrange(2**32),
                background=chatter(takes, take.speaker, line, rng),
            )  # fmt: skip
            yield Trial(name, NAME, recording, free_text(take.text), Truth.RIGHT)
            for kind, expected in _changed(take.text, pool, rng, lexicon):
                yield Trial(name, NAME, recording, free_text(expected), Truth.WRONG, kind)


def chatter(takes: Sequence[Take], speaker: str, line: str, rng: Random) -> tuple[Taped, ...]:
    """What the second voice says: someone else's sentences, if there is anyone else."""
    if line != SECOND_VOICE:
        return ()
    others = [take for take in sentences_of(takes) if take.speaker != speaker]
    return tuple(Taped(take.path, trimmed=True) for take in rng.choices(others or takes, k=2))


def _content(text: str, lexicon: Lexicon) -> list[re.Match[str]]:
    def carries_meaning(word: str) -> bool:
        aside = lexicon.is_function_word(word) or word in lexicon.fillers + lexicon.harmless.asides
        return len(word) >= MIN_CONTENT_LETTERS and not aside

    return [word for word in _WORD.finditer(text) if carries_meaning(squeezed(word[0]))]


def _put(said: str, word: re.Match[str], new: str) -> str:
    return " ".join((said[: word.start()] + new + said[word.end() :]).split()).lstrip(", ")


def negated(said: str, rng: Random, lexicon: Lexicon) -> Iterator[tuple[str, str]]:
    """Texts with a "non" less or more, each named by what the speaker then did wrong."""
    if negations := [word for word in _WORD.finditer(said) if word[0].lower() == "non"]:
        yield "non added", _put(said, rng.choice(negations), "")
    words = _content(said, lexicon)
    if plain := [word for word in words if not said[: word.start()].lower().endswith("non ")]:
        word = rng.choice(plain)
        yield "non dropped", _put(said, word, f"non {word[0]}")


def _changed(
    said: str, pool: Sequence[str], rng: Random, lexicon: Lexicon
) -> Iterator[tuple[str, str]]:
    """Texts that could have been dictated, each named by what the speaker then did wrong."""
    yield from negated(said, rng, lexicon)
    words = _content(said, lexicon)
    own = {stem(squeezed(word[0])) for word in words}
    strangers = [word for word in pool if stem(squeezed(word)) not in own]
    if not (words and strangers):
        return
    swapped, near, before, added = rng.choices(words, k=4)
    nearest = max(strangers, key=lambda other: fuzz.ratio(other, near[0]))
    yield "word swapped", _put(said, swapped, rng.choice(strangers))
    yield "near word", _put(said, near, nearest)
    yield "word dropped", _put(said, before, f"{rng.choice(strangers)} {before[0]}")
    yield "word added", _put(said, added, "")
