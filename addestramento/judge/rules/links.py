"""A preposition or a conjunction that is said in another's place: "per Forlì" for "da Forlì"."""

from collections.abc import Iterator
from itertools import product

from addestramento.italian.euphony import without_euphonic_d
from addestramento.judge.alignment import Step
from addestramento.judge.reference import Element
from addestramento.judge.rules.explanations import is_stutter
from addestramento.judge.rules.gap import Gap

_CONJUNCTIONS = ("e", "o")
_LIKE_DI = ("a", "in")
_PLACES = ("localita", "km")
_DIRECTIONS = ("a", "da")


def changed_link_in(gap: Gap) -> tuple[Step, Step] | None:
    """The insertion and the deletion, if the one for the other changes the order."""
    if gap.following is None or gap.joins_two_sayings or _lacks_content(gap):
        return None
    said = [step for step in reversed(gap.insertions) if _may_replace(step, gap)]
    for deletion, insertion in product(_lost_links(gap), said):
        if _changes_sense(_link(insertion, gap), _link(deletion, gap), gap.following):
            return insertion, deletion
    return None


def _lacks_content(gap: Gap) -> bool:
    """Then more than a link has changed."""
    missing = map(gap.alignment.element, gap.deletions)
    return any(element.demanded and not element.function for element in missing)


def _lost_links(gap: Gap) -> Iterator[Step]:
    """Those that led up to the next word."""
    assert gap.after is not None
    for step in gap.deletions:
        if step.first == gap.after.first and _is_link(step, gap):
            yield step


def _link(step: Step, gap: Gap) -> str:
    return without_euphonic_d(gap.word(step))


def _is_link(step: Step, gap: Gap) -> bool:
    return gap.word(step) in gap.lexicon.prepositions or _link(step, gap) in _CONJUNCTIONS


def _may_replace(step: Step, gap: Gap) -> bool:
    return _is_link(step, gap) and not is_stutter(step, gap) and not gap.closes_sentence(step)


def _changes_sense(said: str, lost: str, following: Element) -> bool:
    if not following.is_order:
        return _changes_header(said, lost, following)
    if "di" not in (said, lost):
        return True
    if "e" in (said, lost):
        return False
    if following.free:
        return True
    # In printed wording "a" or "in" may stand for "di", and "di" for "a" before a place.
    if lost == "di":
        return said not in _LIKE_DI
    return not (lost == "a" and following.rule in _PLACES)


def _changes_header(said: str, lost: str, following: Element) -> bool:
    """A header is worded loosely, but "partenza per Como" is not "partenza di Como"."""
    if lost == "e":
        return said == "o"
    if following.rule not in _PLACES:
        return lost in _DIRECTIONS and said in _DIRECTIONS
    if lost == "di":
        return said == "per"
    return lost in _DIRECTIONS
