"""Stage 1: a transcript as tokens, with the phrases that may be only talk marked among them."""

from addestramento.judge.normalisation.asides import Aside, Cue
from addestramento.judge.normalisation.turn import TokenisedTurn, track_before_its_rank
from addestramento.judge.normalisation.views import View

__all__ = ["Aside", "Cue", "TokenisedTurn", "View", "track_before_its_rank"]
