"""Whether a fault is the trainee's or the recogniser's, and whether a right word was really said.

Typed text needs none. `confidence` serves any recogniser, and `acoustic` one that gives its sounds.
"""

from addestramento.judge.corrections import CorrectedAlignment
from addestramento.judge.evidence.acoustic import SoundEvidence
from addestramento.judge.evidence.confidence import Evidence
from addestramento.judge.evidence.thresholds import THRESHOLDS, Thresholds

__all__ = ["THRESHOLDS", "Evidence", "Thresholds", "evidence_for"]


def evidence_for(alignment: CorrectedAlignment, thresholds: Thresholds) -> Evidence:
    """The best that the turn's transcript allows."""
    if sounds := alignment.turn.transcript.sounds:
        return SoundEvidence(alignment, thresholds, sounds)
    return Evidence(alignment, thresholds)
