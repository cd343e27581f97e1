"""Which skills an exam or a course tests, whatever is drawn."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from addestramento.school.exams.definition import Task
from addestramento.school.records.competences import Competence
from addestramento.school.records.proposal import field_counts


@dataclass(frozen=True, slots=True)
class Coverage:
    """How one skill is tested."""

    competence: Competence
    scenarios: int  # how many of those that can be drawn test it
    certain: bool  # no draw avoids them all


def coverage(tasks: Sequence[Task], texts: Mapping[str, str]) -> list[Coverage]:
    """One entry for every skill. `texts` has the YAML of each scenario in the pools."""
    found = []
    for competence in Competence:
        testing = {name for name, text in texts.items() if field_counts(name, text)[competence]}
        certain = any(len(set(task.pool) - testing) < task.count for task in tasks)
        found.append(Coverage(competence, len(testing), certain))
    return found
