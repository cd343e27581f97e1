"""The second hearing as the judge sees it: the words that it asks about, and what came of them."""

from dataclasses import dataclass, replace
from enum import StrEnum


class Latitude(StrEnum):
    """Which rivals of a claimed word would make it another order. The values are stored."""

    EXACT = "exact"  # any
    INFLECTED = "inflected"  # any but another last vowel
    OPTIONAL = "optional"  # an article, say: only a word with a meaning of its own
    UNTRIED = "untried"  # none is sought: it is an aside, or a value, which the phonemes judge


@dataclass(frozen=True, slots=True)
class ClaimedWord:
    """A word that the turn holds at this time, if it is a right read-back."""

    text: str  # empty for a sound that no one writes down
    sounds: str
    at_s: float
    latitude: Latitude = Latitude.UNTRIED


@dataclass(frozen=True, slots=True)
class Rival:
    """Other words in the place of some claimed ones. Either may be none."""

    # The times of the first and the last claimed word; or of those that it is added between.
    first_s: float
    last_s: float
    claimed: str
    said: str
    # Log-likelihood ratios against the claimed words, in nats: above 0, the rival fits better.
    phoneme_gain: float
    decoder_gain: float
    # In nats a phoneme: how badly the window's other words fit the phonemes.
    misfit: float = 0.0
    # The share of the window's spectrum that the line cuts off, or its noise covers.
    hidden: float = 0.0


@dataclass(frozen=True, slots=True)
class SecondHearing:
    """The words that were put to the test, and the rivals that fit the audio better."""

    claim: tuple[ClaimedWord, ...]
    rivals: tuple[Rival, ...]

    def delayed(self, delay_s: float) -> "SecondHearing":
        """The same, for a turn that is put after others."""

        def later(at_s: float) -> float:
            return round(at_s + delay_s, 3)

        claim = (replace(word, at_s=later(word.at_s)) for word in self.claim)
        rivals = (replace(r, first_s=later(r.first_s), last_s=later(r.last_s)) for r in self.rivals)
        return SecondHearing(tuple(claim), tuple(rivals))
