"""People reading in a classroom's conditions: single sentences, and a form's worth of them."""

from collections.abc import Iterator, Sequence
from itertools import cycle, groupby
from random import Random

from addestramento.italian.lexicon import Lexicon
from benchmarks.judge.lines import CLASSROOM, CONDITIONS
from benchmarks.judge.near_words import ONE_SOUND_OFF, one_sound_off
from benchmarks.judge.sentences import negated
from benchmarks.judge.trial import Recording, Taped, Trial, Truth, dice, free_text
from benchmarks.judge.voices import Take, faithful_sentences, sentences_of

RIGHT, NEAR, NEGATED, FORMS = "letture", "letture-vicine", "letture-non", "letture-lunghe"
NAMES = (RIGHT, NEAR, NEGATED, FORMS)
NEAR_TEXTS = 2
# Sentences are added to a form until it has this many words, which makes it about 120.
FORM_WORDS = 110
# The share of a form that may be sentences read a second time.
MOST_REREAD = 0.25
BREATH_S = (0.3, 0.9)
CLASS_SENTENCES = 8


def sentence_trials(takes: Sequence[Take], seed: int, lexicon: Lexicon) -> Iterator[Trial]:
    """Each sentence against its own text, texts one sound off, and one that differs in a "non"."""
    for take in faithful_sentences(takes):
        name = f"{RIGHT}-{take.path.stem}"
        for condition in CONDITIONS:
            rng = dice(seed, name, condition)
            recording = _recording([Taped(take.path)], [take], takes, condition, rng)
            yield Trial(name, RIGHT, recording, free_text(take.text), Truth.RIGHT)
            for change, text in one_sound_off(take.text, rng, lexicon)[:NEAR_TEXTS]:
                dictated = free_text(text)
                yield Trial(
                    name, NEAR, recording, dictated, Truth.WRONG, ONE_SOUND_OFF, detail=change
                )
            for kind, text in list(negated(take.text, rng, lexicon))[:1]:
                yield Trial(name, NEGATED, recording, free_text(text), Truth.WRONG, kind)


def form_trials(takes: Sequence[Take], seed: int) -> Iterator[Trial]:
    """One person's sentences read in one turn, with a breath between them."""
    for number, form in enumerate(_forms(takes)):
        name = f"{FORMS}-{form[0].speaker}-{number}"
        for condition in CONDITIONS:
            rng = dice(seed, name, condition)
            read = rng.sample(form, len(form))
            clips = [Taped(t.path, round(rng.uniform(*BREATH_S), 2), True, t.text) for t in read]
            recording = _recording(clips, read, takes, condition, rng)
            yield Trial(name, FORMS, recording, free_text(recording.words), Truth.RIGHT)


def _forms(takes: Sequence[Take]) -> Iterator[list[Take]]:
    """A reader's sentences come round again, to fill a last form that is a little short."""
    by_speaker = sorted(faithful_sentences(takes), key=lambda take: take.speaker)
    for _, found in groupby(by_speaker, key=lambda take: take.speaker):
        own = list(found)
        read = cycle(own)
        for _ in range(int(_words(own) / FORM_WORDS + MOST_REREAD)):
            form: list[Take] = []
            while _words(form) < FORM_WORDS:
                form.append(next(read))
            yield form


def _words(takes: Sequence[Take]) -> int:
    return sum(len(take.text.split()) for take in takes)


def _recording(
    clips: list[Taped], read: list[Take], takes: Sequence[Take], condition: str, rng: Random
) -> Recording:
    speaker, words = read[0].speaker, " ".join(take.text for take in read)
    others = [take for take in sentences_of(takes) if take.speaker != speaker] or takes
    talk = rng.choices(others, k=CLASS_SENTENCES) if condition == CLASSROOM else []
    background = tuple(Taped(take.path, trimmed=True) for take in talk)
    return Recording(
        tuple(clips), speaker, words, condition, rng.randrange(2**32), background=background
    )
