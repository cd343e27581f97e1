"""How far a long run of seeded trials has got, so that it resumes and retries its failures."""

import json
from dataclasses import asdict, dataclass, field
from pathlib import Path


@dataclass
class Tally:
    """The trials of one property, which are known by their place in its seeded order."""

    tried: int = 0
    failed: list[int] = field(default_factory=list)

    def has_passed(self, number: int) -> bool:
        """Whether the trial was judged, and got its verdict."""
        return number < self.tried and number not in self.failed

    def record(self, number: int, *, passed: bool) -> None:
        """Take in the next trial, or another try at one that failed."""
        self.tried = max(self.tried, number + 1)
        self.failed = [other for other in self.failed if other != number]
        if not passed:
            self.failed.append(number)


class Progress:
    """The tallies of a run, kept in a file if one is given."""

    def __init__(self, path: Path | None, settings: str) -> None:
        self._path, self._settings = path, settings
        self._tallies: dict[str, Tally] = {}
        if path and path.exists():
            kept = json.loads(path.read_text("utf-8"))
            if kept["settings"] != settings:
                raise SystemExit(f"{path} is of another run: {kept['settings']}")
            self._tallies = {name: Tally(**tally) for name, tally in kept["tallies"].items()}

    def of(self, name: str) -> Tally:
        """The tally of a property."""
        return self._tallies.setdefault(name, Tally())

    def save(self) -> None:
        """Replace the file in one step, so that a killed run leaves it whole."""
        if self._path is None:
            return
        tallies = {name: asdict(tally) for name, tally in self._tallies.items()}
        partial = self._path.with_suffix(".partial")
        partial.write_text(json.dumps({"settings": self._settings, "tallies": tallies}), "utf-8")
        partial.replace(self._path)
