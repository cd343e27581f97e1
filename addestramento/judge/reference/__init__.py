"""What a turn is held against: all that may be said, as one row of words and values."""

from addestramento.judge.reference.element import Element, Scope, Zone
from addestramento.judge.reference.row import Reference

__all__ = ["Element", "Reference", "Scope", "Zone"]
