"""Real words one sound apart, and orders in which a synthetic voice says the wrong one."""

import re
from collections.abc import Iterator, Sequence
from itertools import cycle
from pathlib import Path
from random import Random

from rapidfuzz import process
from rapidfuzz.distance import Levenshtein

from addestramento.files.tables import Row, read_table
from addestramento.italian.everyday import everyday_words
from addestramento.italian.lexicon import Lexicon, squeezed
from addestramento.italian.numbers import morphemes
from addestramento.italian.phonemes import merged, phonemes
from benchmarks.judge.lines import CLASSROOM, CONDITIONS
from benchmarks.judge.trial import Half, Recording, Said, Trial, Truth, dice, free_text

NAME, ACCENTED = "vicine", "vicine-accenti"
ONE_SOUND_OFF = "one sound off"
# About once in a million words. Rarer entries of the word list are mostly names and misprints.
MIN_ZIPF = 3.0
MIN_LETTERS = 4
# Phrases of the library's dispatches, each changed by `one_sound_off`; and others with a near name,
# another preposition or another ending. In a file, they stay the same when the library changes.
ORDERS = Path(__file__).with_suffix(".tsv")
# More of them, each for one of the voices that Kokoro has for other languages.
ACCENTED_ORDERS = ORDERS.with_name("near_accents.tsv")
_COLUMNS = ("half", "dictated", "said")
CLASS_PHRASES = 8
_WORD = re.compile(r"(?<![\w'’])[a-zàèéìòù]+(?![\w'’])")


def one_sound_off(text: str, rng: Random, lexicon: Lexicon) -> list[tuple[str, str]]:
    """For each word that has a real neighbour: the change, and the text with it. Shuffled."""
    changes = []
    for word in _WORD.finditer(text):
        if _carries_meaning(word[0], lexicon) and (near := _neighbours(word[0], lexicon)):
            other = rng.choice(near)
            changed = text[: word.start()] + other + text[word.end() :]
            # A sound gained or lost at a word's edge may be its neighbour's too.
            if merged(phonemes(changed)) != merged(phonemes(text)):
                changes.append((f"{word[0]}/{other}", changed))
    return rng.sample(changes, len(changes))


def _carries_meaning(word: str, lexicon: Lexicon) -> bool:
    plain = squeezed(word)
    is_aside = lexicon.is_function_word(plain) or plain in lexicon.fillers
    is_value = plain in lexicon.letter_of_name or morphemes(plain)
    return len(word) >= MIN_LETTERS and not is_aside and not is_value


def _neighbours(word: str, lexicon: Lexicon) -> list[str]:
    """Common words with one phoneme changed, added or dropped. An inflection is no other word."""
    known, sounds = everyday_words(), phonemes(word)
    close = process.extract(
        sounds, known.keys(), scorer=Levenshtein.distance, score_cutoff=1, limit=None
    )
    found = []
    for other_sounds, distance, _ in close:
        other, zipf = known[other_sounds]
        is_another = distance == 1 and _root(other) != _root(word)
        is_italian = other[-1] in "aeiouàèéìòù" and other.isalpha()
        if is_another and is_italian and zipf >= MIN_ZIPF and _carries_meaning(other, lexicon):
            found.append(other)
    return found


def _root(word: str) -> str:
    return squeezed(word).rstrip("aeiou")


def order_trials(half: Half, voices: Sequence[str], seed: int) -> Iterator[Trial]:
    """Each order is said with its near word by each of the voices, in every condition."""
    rows, voices = _rows(ORDERS, half), sorted(voices)
    for lap in range(len(voices)):
        in_turn = cycle([*voices[lap:], *voices[:lap]])
        clips = [Said(voice, row["said"]) for row, voice in zip(rows, in_turn, strict=False)]
        yield from _trials(NAME, rows, clips, lap * len(rows), seed)


def accented_trials(half: Half, seed: int) -> Iterator[Trial]:
    """Each order is said with its near word by its own voice, in every condition."""
    rows = _rows(ACCENTED_ORDERS, half, "voice")
    return _trials(ACCENTED, rows, [Said(row["voice"], row["said"]) for row in rows], 0, seed)


def accented_voices(half: Half) -> set[str]:
    """Those that `accented_trials` needs."""
    return {row["voice"] for row in _rows(ACCENTED_ORDERS, half, "voice")}


def _rows(path: Path, half: Half, *more_columns: str) -> list[Row]:
    columns = (*_COLUMNS, *more_columns)
    return [row for row in read_table(path, columns, columns) if row["half"] == half]


def _trials(
    group: str, rows: Sequence[Row], clips: Sequence[Said], first: int, seed: int
) -> Iterator[Trial]:
    for number, (row, clip) in enumerate(zip(rows, clips, strict=True), first):
        name, dictated = f"{group}-{number:03}", free_text(row["dictated"])
        others = [each for each in clips if each.voice != clip.voice] or clips
        for condition in CONDITIONS:
            rng = dice(seed, name, condition)
            noise = rng.randrange(2**32)
            talk = rng.choices(others, k=CLASS_PHRASES) if condition == CLASSROOM else []
            recording = Recording(
                (clip,), clip.voice, clip.text, condition, noise, background=tuple(talk)
            )
            yield Trial(name, group, recording, dictated, Truth.WRONG, ONE_SOUND_OFF)
