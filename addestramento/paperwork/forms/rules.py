"""A railway's rules on how values must be said."""

from dataclasses import dataclass, field
from enum import StrEnum


class Severity(StrEnum):
    """Whether a right value said the wrong way is an error or only earns a remark."""

    ERROR = "errore"
    REMARK = "nota"


@dataclass(frozen=True, slots=True)
class RuleSet:
    """How a railway wants digits and letters said, for both dictating and judging."""

    id: str
    title: str = ""
    digit_by_digit: dict[str, Severity] = field(default_factory=dict)  # by field type
    alphabet: Severity | None = None  # for a letter said by its everyday name
    english_digits: bool = False
    spell_groups: bool = False  # every group of capitals and figures, known acronyms too
