"""How one server process is set up."""

import os
from dataclasses import dataclass, field
from pathlib import Path

LOOPBACK_NAMES = frozenset({"localhost", "127.0.0.1", "::1"})
# More calls a core would make verdicts late when a whole class reads back together.
CALLS_PER_CORE = 6


def cores() -> int:
    """How many cores this process may use, which may be fewer than the machine has."""
    affinity = getattr(os, "sched_getaffinity", None)
    return len(affinity(0)) if affinity else os.cpu_count() or 1


@dataclass(frozen=True, slots=True)
class Settings:
    """What the options of `aula` decide."""

    classroom: bool = False  # accounts and HTTPS; otherwise one person, on this machine alone
    hosts: frozenset[str] = LOOPBACK_NAMES
    database: str | None = None  # a URL; None for the usual records
    seats: int = field(default_factory=lambda: CALLS_PER_CORE * cores())
    workers: int = field(default_factory=cores)
    engine: str = "fonemi"
    model: Path | None = None
    voice: str | None = None
    authority: Path | None = None  # the generated certificate that browsers are to trust

    @property
    def scheme(self) -> str:
        return "https" if self.classroom else "http"
