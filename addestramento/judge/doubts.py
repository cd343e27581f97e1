"""Where in a dispatch the audio left a doubt, and what is asked again to settle it."""

from collections.abc import Mapping
from dataclasses import dataclass

# A wrong word is not always heard as the same rival, so each inherits this much of the best one.
_SHARE_OF_BEST = 0.5


@dataclass(frozen=True, slots=True)
class Doubt:
    """A few words that were not settled, with what their hearings so far have shown."""

    field: str
    part: str
    # Among the part's words and values: from the first up to the end.
    first: int
    end: int
    hearings: int = 1
    # Each rival of the dictated words, and the sum of its scores over the hearings.
    rivals: tuple[tuple[str, float], ...] = ()
    # The words that some hearing left in no doubt, as the digits of a number may be one by one.
    sure: tuple[str, ...] = ()

    def holds(self, place: int) -> bool:
        return self.first <= place < self.end

    def with_hearing(self, scores: Mapping[str, float]) -> dict[str, float]:
        """The mean score of each of a new hearing's rivals, over all the hearings.

        Noise brings up another rival each time, while a wrong word mostly brings up the same one.
        A hearing that was doubted for another reason says nothing about any.
        """
        if not self.rivals:
            return dict(scores)
        earlier, count = dict(self.rivals), self.hearings + 1
        least = _SHARE_OF_BEST * max(earlier.values())
        return {
            rival: (score + max(earlier.get(rival, 0), least)) / count
            for rival, score in scores.items()
        }


@dataclass(frozen=True, slots=True)
class Passage:
    """What is asked again: some doubts, between two words that were heard well."""

    part: str
    first: int
    end: int
    # Those two words. One is empty where the passage reaches that end of its part.
    opening: str
    closing: str
    doubts: tuple[Doubt, ...]
