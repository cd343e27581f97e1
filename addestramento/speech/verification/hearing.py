"""The second hearing of one window of speech."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from addestramento.judge.evidence import THRESHOLDS
from addestramento.judge.evidence.rivals import score
from addestramento.judge.transcript import Latitude, Rival, Word
from addestramento.speech.audio import SAMPLE_RATE, resample
from addestramento.speech.recognition.acoustic import AcousticModel
from addestramento.speech.recognition.acoustic.model import in_whole_rows, row_levels
from addestramento.speech.recognition.foreground import Foreground
from addestramento.speech.verification.decoder import Decoder
from addestramento.speech.verification.rescoring import Rescorer
from addestramento.speech.verification.rivals import Claim, Edit
from addestramento.speech.verification.window import EncodedWindow

# In nats. The decoder is run only where some rival comes this close to the claim on the phonemes,
# or where the free phoneme path beats the claim by the second figure.
IN_DOUBT, POOR_FIT = 3.0, 6.0
# The best of many rivals often wins by chance, and loses its lead when the audio is played a little
# slower; a word that was really said keeps it. That is tried when the best scores between these.
SLOWER, WORTH_A_REPLAY = 0.9, (1.0, 30.0)


class Gains(NamedTuple):
    """By how many nats an edit beats the claim."""

    phonemes: float
    decoder: float


@dataclass(frozen=True)
class WindowHearing:
    """A claim against its rivals, on one window."""

    window: EncodedWindow
    claim: Claim
    model: AcousticModel
    decoder: Decoder

    def rivals(self, heard: Sequence[Word]) -> list[Rival]:
        """Those that fit the window better than the claim, by both hearings together."""
        gains = self._likelier(self._first_gains(heard))
        best = max((self._score(*each) for each in gains.items()), default=0)
        if WORTH_A_REPLAY[0] <= best <= WORTH_A_REPLAY[1]:
            gains = self._likelier(self._with_slower_replay(gains))
        return [self._rival(*each) for each in gains.items()]

    def _first_gains(self, heard: Sequence[Word]) -> dict[Edit, Gains]:
        claim = self.claim
        edits = [*claim.heard_edits(heard), *claim.listed_edits(-IN_DOUBT)]
        if not (edits or self._fits_poorly()):
            return {}
        rescorer = Rescorer(self.decoder, self.window.states, claim)
        proposals = [list(filter(claim.changes_sense, ways)) for ways in rescorer.proposals()]
        by_phonemes = claim.gains([*edits, *(edit for ways in proposals for edit in ways)])
        edits += [max(ways, key=by_phonemes.__getitem__) for ways in proposals if ways]
        at_most = {edit: Gains(by_phonemes[edit], rescorer.most_gain(edit)) for edit in edits}
        by_decoder = rescorer.gains(self._likelier(at_most))
        return {edit: Gains(by_phonemes[edit], gain) for edit, gain in by_decoder.items()}

    def _fits_poorly(self) -> bool:
        """A word that is in no list, as a name may be, shows only so."""
        has_tried = any(word.latitude is not Latitude.UNTRIED for word in self.claim.words)
        return has_tried and self.claim.lattice.misfit > POOR_FIT

    def _with_slower_replay(self, gains: dict[Edit, Gains]) -> dict[Edit, Gains]:
        """The mean of these gains and of those on the slowed audio."""
        slowed = resample(self.window.samples.astype(np.float32), round(SLOWER * SAMPLE_RATE))
        samples = in_whole_rows(slowed)
        encoding = self.model.encode(samples)
        costs, _ = Foreground().costs(encoding.log_probs, row_levels(samples))
        claim = Claim(self.claim.words, costs, self.claim.lexicon)
        by_phonemes = claim.gains(gains)
        by_decoder = Rescorer(self.decoder, encoding.states, claim).gains(gains)
        return {
            edit: Gains(
                (own.phonemes + by_phonemes[edit]) / 2, (own.decoder + by_decoder[edit]) / 2
            )
            for edit, own in gains.items()
        }

    def _likelier(self, gains: dict[Edit, Gains]) -> dict[Edit, Gains]:
        return {edit: own for edit, own in gains.items() if self._score(edit, own) > 0}

    def _score(self, edit: Edit, gains: Gains) -> float:
        return score(self._rival(edit, gains), self.claim.lexicon, THRESHOLDS)

    def _rival(self, edit: Edit, gains: Gains) -> Rival:
        words, (start_s, end_s) = self.claim.words, self.window.span_s
        times = [start_s, *(word.at_s for word in words), end_s]
        first_s, last_s = sorted((times[edit.first + 1], times[edit.end]))
        claimed = " ".join(word.text for word in words[edit.first : edit.end])
        return Rival(
            round(first_s, 3), round(last_s, 3), claimed, " ".join(edit.said),
            round(gains.phonemes, 1), round(gains.decoder, 1),
        )  # fmt: skip
