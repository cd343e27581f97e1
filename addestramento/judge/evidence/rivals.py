"""What the second hearing found against the claimed words, as one score for each rival."""

from collections.abc import Iterable, Sequence

from addestramento.italian.lexicon import Lexicon
from addestramento.judge.evidence.priors import prior_cost
from addestramento.judge.evidence.thresholds import Thresholds
from addestramento.judge.transcript import ClaimedWord, Rival, SecondHearing

# Between the times of two words, which are no part of it.
Interval = tuple[float, float]


class Rivals:
    """A score is the log-odds that the rival was said, and not the claimed words."""

    def __init__(self, hearing: SecondHearing, lexicon: Lexicon, thresholds: Thresholds) -> None:
        self._claim = hearing.claim
        self._scores = {rival: score(rival, lexicon, thresholds) for rival in hearing.rivals}

    def were_tried(self, words: Sequence[ClaimedWord], interval: Interval) -> bool:
        """Whether these very words were claimed there. Another dispatch would claim others."""
        start_s, end_s = interval
        tried = [word.sounds for word in self._claim if start_s < word.at_s < end_s]
        return tried == [word.sounds for word in words]

    def within(self, interval: Interval) -> dict[str, float]:
        """The score of each rival that changes anything there."""
        start_s, end_s = interval
        own = (rival for rival in self._scores if rival.first_s < end_s and rival.last_s > start_s)
        return self._by_name(own)

    def at(self, at_s: float, settled: Sequence[Interval]) -> dict[str, float]:
        """The same for one word, but for the rivals that lie within the `settled` intervals."""
        own = (
            rival
            for rival in self._scores
            if rival.first_s <= at_s <= rival.last_s
            and not any(_lies_within(rival, interval) for interval in settled)
        )
        return self._by_name(own)

    def _by_name(self, rivals: Iterable[Rival]) -> dict[str, float]:
        """A rival has the same name in another hearing of the same words."""
        best_last = sorted(rivals, key=self._scores.__getitem__)
        return {f"{each.claimed}>{each.said}".lower(): self._scores[each] for each in best_last}


def score(rival: Rival, lexicon: Lexicon, thresholds: Thresholds) -> float:
    """The gains of both hearings, less the rival's prior cost."""
    misfit = min(rival.misfit, thresholds.most_misfit)
    weight = thresholds.phoneme_weight / (1 + thresholds.distrust * misfit)
    gain = rival.decoder_gain + weight * rival.phoneme_gain
    conditions = thresholds.hidden * rival.hidden - thresholds.misfit * misfit
    return gain + conditions - prior_cost(rival.claimed, rival.said, lexicon, thresholds)


def _lies_within(rival: Rival, interval: Interval) -> bool:
    start_s, end_s = interval
    if not rival.claimed:  # its times are those of its neighbours
        return start_s <= rival.first_s and rival.last_s <= end_s
    return start_s < rival.first_s and rival.last_s < end_s
