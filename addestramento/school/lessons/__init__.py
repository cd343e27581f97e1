"""What is taught before it is scored?

Start at `Lesson` in `model.py`, which `parse.py` reads from a file. `coach.py` knows what to say at
each turn, and with it holds the lesson's model call. `deck.py` has the cards of the quick drills,
and `blame.py` finds those that an error in a call calls for.
"""

from addestramento.school.lessons.model import Lesson, NearPair, Reference, Rule, Step
from addestramento.school.lessons.parse import load_lessons, parse_lesson

__all__ = ["Lesson", "NearPair", "Reference", "Rule", "Step", "load_lessons", "parse_lesson"]
