"""The voice of a test's trainee, who says a thing another way when the machine doubts it."""

from addestramento.call.speaker import Speaker
from addestramento.judge import Outcome
from addestramento.paperwork.scenario import Difficulty
from addestramento.school.records import calls

# A voice and a pace for each time that a thing is said.
TAKES = (("espeak", 1.0), ("espeak", 0.85), ("espeak+m3", 0.9), ("espeak+f3", 0.9))


def voiced(phrases, take=0):
    voice, pace = TAKES[take % len(TAKES)]
    return Speaker(Difficulty(), voice).render(phrases, pace).samples


def is_doubted(turn):
    verdicts = [*turn.steps, *filter(None, [turn.verdict])]
    return turn.was_not_understood or any(v.outcome is Outcome.UNSURE for v in verdicts)


def next_take(db, call_id):
    """One more for each turn of the call that was doubted. The dialogue bounds how many."""
    return sum(is_doubted(stored.turn) for stored in calls.load(db, call_id).turns)


def until_settled(attempt, doubted):
    """What `attempt(take)` gives at the first take that is not `doubted`.

    Only a doubt earns another take. A settled answer is returned, right or wrong.
    """
    for take in range(len(TAKES)):
        if not doubted(result := attempt(take)):
            return result
    raise AssertionError(f"still in doubt after {len(TAKES)} takes: {result}")
