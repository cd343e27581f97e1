"""Which speech is trained on, and how much of each kind."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path
from random import Random

from addestramento.speech.audio import seconds
from training import augment, clips, corpus, debian, synthesis, texts
from training.clips import Clip

# A shard is one pass over a human source, augmented anew, or a batch of new synthetic sentences.
HUMAN_ITALIAN = {
    "commons": 6,
    "fleurs": 12,
    "librivox": 12,
    "asterisk": 4,
    "kde": 2,
    "digits": 5,
    "answers": 3,
    "numbers": 3,
}
SYNTHETIC = {"ljspeech": 6, "lp_diphone": 7, "pc_diphone": 7, "espeak": 6, "czech_dita": 4}
# A language is heard more often the more it sounds like Italian. Maltese and Portuguese are left
# out, since eSpeak's pronunciation of them is far from the speakers'.
FOREIGN = {
    "es": 7, "eo": 6, "ia": 7, "eu": 5, "ro": 5, "el": 5, "ca": 4, "cs": 4, "pl": 3, "id": 4,
    "tr": 3, "et": 2, "sl": 4, "fi": 3, "hu": 3, "lv": 2, "lt": 2,
}  # fmt: skip
# These voices have shards of letters, digits and numbers too.
CODES = {
    "ljspeech_codes": "ljspeech", "lp_codes": "lp_diphone", "pc_codes": "pc_diphone",
    "espeak_codes": "espeak",
}  # fmt: skip
# The product's own voice says the lexicon's names.
NAMES = {synthesis.BUNDLED: 8}
SHARDS = HUMAN_ITALIAN | SYNTHETIC | FOREIGN | dict.fromkeys(CODES, 3) | NAMES
# Voices behind the trainee.
TALKERS = ("asterisk", "commons", "es", "ca", "eo", "ia", "ro")

SENTENCES_A_SHARD, CODES_A_SHARD = 150, 80
# The few human numbers are spliced into many strings, with this many uses of each in a shard.
DIGIT_USES, NUMBER_USES = 10, 3
# Outside these sounds a second, the transcript is not that of the recording.
PLAUSIBLE_RATE = (1.0, 22.0)
LONGEST_S = 20


@dataclass(frozen=True, slots=True)
class Shard:
    """The unit of work that a stopped run does not repeat."""

    source: str
    index: int

    @property
    def name(self) -> str:
        return f"{self.source}-{self.index}"

    @property
    def language(self) -> str:
        return self.source if self.source in FOREIGN else "it"

    @property
    def augmentation(self) -> augment.Augmentation:
        if self.source == "answers":
            return augment.SHORT_ANSWERS
        if self.source in ("commons", *FOREIGN, *NAMES):
            return augment.MANY_VOICES
        if self.source in ("fleurs", "librivox"):
            return augment.SOME_VOICES
        return augment.FEW_VOICES


def shards() -> list[Shard]:
    """All of them, with each source's spread evenly from first to last."""
    every = [Shard(source, index) for source, count in SHARDS.items() for index in range(count)]
    return sorted(every, key=lambda shard: shard.index / SHARDS[shard.source])


@dataclass(frozen=True, slots=True)
class Speech:
    """The clean clips of each source, read or synthesised once and kept in `cache`."""

    cache: Path
    corpus: Path
    share: Path

    def of(self, shard: Shard) -> list[Clip]:
        """The clips that the shard is made from."""
        name = shard.name if shard.source in SYNTHETIC | CODES | NAMES else shard.source
        path = self.cache / f"{name}.npz"
        if not path.exists():
            made = list(filter(_is_plausible, map(clips.trimmed, self._made(shard))))
            if not made:
                raise SystemExit(f"No speech of {shard.source}: see docs/acoustic-model.md.")
            clips.save(path, made)
        return clips.load(path)

    def talkers(self) -> list[list[Clip]]:
        """The clips of each source of background voices."""
        return [self.of(Shard(source, 0)) for source in TALKERS]

    def _made(self, shard: Shard) -> Iterable[Clip]:
        if shard.source in SYNTHETIC:
            return _synthesised(
                shard.source, texts.utterance, SENTENCES_A_SHARD, Random(shard.name)
            )
        if shard.source in NAMES:
            return _synthesised(
                shard.source, texts.names_and_scraps, SENTENCES_A_SHARD, Random(shard.name)
            )
        if shard.source in CODES:
            return _synthesised(CODES[shard.source], texts.code, CODES_A_SHARD, Random(shard.name))
        if shard.source in FOREIGN:
            return corpus.foreign(self.corpus, shard.source)
        match shard.source:
            case "asterisk":
                return debian.asterisk(self.share)
            case "kde":
                return debian.kde(self.share)
            case "digits":
                return self._numbers(below=10) * DIGIT_USES
            case "numbers":
                return self._numbers(below=101) * NUMBER_USES
            case "answers":
                return self._numbers(below=10) * 2 + self.of(Shard("commons", 0))[::3]
        return corpus.italian(self.corpus, shard.source)

    def _numbers(self, below: int) -> list[Clip]:
        wanted = {clips.label(texts.number(number)) for number in range(below)}
        human = self.of(Shard("commons", 0)) + self.of(Shard("asterisk", 0))
        return [Clip(clip.sounds, clip.samples) for clip in human if clip.sounds in wanted]


def _synthesised(
    voice: str, text_of: Callable[[Random], str], count: int, rng: Random
) -> list[Clip]:
    said = [text_of(rng) for _ in range(count)]
    spoken = zip(said, synthesis.speak(voice, said, rng), strict=True)
    return [Clip(clips.label(text), sound, voice) for text, sound in spoken if sound is not None]


def _is_plausible(clip: Clip) -> bool:
    length_s = seconds(clip.samples)
    if length_s > LONGEST_S:
        return False
    slowest, fastest = PLAUSIBLE_RATE
    return not clip.sounds or slowest < len(clip.sounds) / length_s < fastest
