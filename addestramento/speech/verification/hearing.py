"""The second hearing of one window of speech."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from addestramento.judge.evidence import THRESHOLDS
from addestramento.judge.evidence.rivals import score
from addestramento.judge.transcript import Latitude, Rival, Word
from addestramento.speech.verification.decoder import Decoder
from addestramento.speech.verification.rescoring import Rescorer
from addestramento.speech.verification.rivals import Claim, Edit
from addestramento.speech.verification.window import EncodedWindow

# In nats. The decoder is run only where some rival comes this close to the claim on the phonemes,
# or where the free phoneme path beats the claim by the second figure.
IN_DOUBT, POOR_FIT = 3.0, 6.0


class Gains(NamedTuple):
    """By how many nats an edit beats the claim."""

    phonemes: float
    decoder: float


@dataclass(frozen=True)
class WindowHearing:
    """A claim against its rivals, on one window."""

    window: EncodedWindow
    claim: Claim
    decoder: Decoder

    def rivals(self, heard: Sequence[Word]) -> list[Rival]:
        """Those that fit the window better than the claim, by both hearings together."""
        return [self._rival(*each) for each in self._likelier(self._gains(heard)).items()]

    def _gains(self, heard: Sequence[Word]) -> dict[Edit, Gains]:
        claim = self.claim
        edits = [*claim.heard_edits(heard), *claim.listed_edits(-IN_DOUBT)]
        edits += claim.name_edits(-IN_DOUBT)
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
            round(self.claim.misfit_around(edit), 2), round(self.window.hidden, 2),
        )  # fmt: skip
