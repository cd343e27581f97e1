"""A preposition or a conjunction that is said in another's place: "per Forlì" for "da Forlì"."""

from addestramento.judge.alignment import Step
from addestramento.judge.reference import Element
from addestramento.judge.rules.explanations import is_stutter
from addestramento.judge.rules.gap import Gap

_AND = ("e", "ed")
_CONJUNCTIONS = (*_AND, "o", "od")
_DIRECTIONS = ("a", "da")


def changed_link_in(gap: Gap) -> tuple[Step, Step] | None:
    """The insertion and the deletion, if the one for the other changes the order."""
    if gap.after is None or gap.following is None or gap.joins_two_sayings:
        return None
    missing = map(gap.alignment.element, gap.deletions)
    if any(element.demanded and not element.function for element in missing):
        return None  # more than a link has changed
    lost = [step for step in gap.deletions if step.first == gap.after.first]
    said = [step for step in reversed(gap.insertions) if _may_replace(step, gap)]
    for deletion in lost:
        for insertion in said:
            words = gap.word(insertion), gap.word(deletion)
            if _is_link(deletion, gap) and _changes_sense(*words, gap.following):
                return insertion, deletion
    return None


def _is_link(step: Step, gap: Gap) -> bool:
    return gap.word(step) in gap.lexicon.prepositions or gap.word(step) in _CONJUNCTIONS


def _may_replace(step: Step, gap: Gap) -> bool:
    return _is_link(step, gap) and not is_stutter(step, gap) and not gap.closes_sentence(step)


def _changes_sense(said: str, lost: str, following: Element) -> bool:
    is_place = following.rule in ("localita", "km")
    if not following.is_order:
        return lost in _DIRECTIONS and (is_place or said in _DIRECTIONS)
    if "di" not in (said, lost):
        return True
    if said in _AND or lost in _AND:
        return False
    if following.free:
        return True
    # Printed wording means the same with "di" for "a" before a place, and with "a" or "in" for it.
    return said not in ("a", "in") if lost == "di" else not (lost == "a" and is_place)
