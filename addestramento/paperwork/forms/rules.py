"""A railway's rules on how values must be said."""

from dataclasses import dataclass, field
from enum import StrEnum


class Severity(StrEnum):
    ERROR = "errore"
    REMARK = "nota"


@dataclass(frozen=True, slots=True)
class RuleSet:
    id: str
    title: str = ""
    digit_by_digit: dict[str, Severity] = field(default_factory=dict)  # by field type
    alphabet: Severity | None = None  # for a letter said by its everyday name
    english_digits: bool = False
    spell_groups: bool = False  # every group of capitals and figures, known acronyms too
