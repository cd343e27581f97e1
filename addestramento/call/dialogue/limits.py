"""What keeps a call from going on for ever."""

from addestramento.call.dialogue.model import CallOptions

# Being misheard is not the trainee's fault, so it earns turns beyond the attempts.
EXTRA_HEARINGS = 2
MAX_WAITS = 10
MAX_REFUSALS = 4
MAX_RESTARTS = 3
MAX_SILENCES = 4  # in a row
# Unscored turns in a row that bring the attempt no further. The last few come with a warning.
MAX_IDLE_TURNS, WARNINGS = 15, 3


class Limits:
    """Counts the call's requests and waits, and the tries at what is being asked for now."""

    def __init__(self, options: CallOptions) -> None:
        self._options = options
        self.requests = self.attempts = self.hearings = 0
        self._waits = self._refusals = self._restarts = self._idle_turns = self._progress = 0
        self._phrases_left: int | None = None
        self._silences = 0

    def next_task(self) -> None:
        """Something else is asked for, with all its tries."""
        self.attempts = self.hearings = 0

    @property
    def exhausted(self) -> bool:
        """Whether the tries at the present task are used up."""
        most = self._options.max_attempts
        return self.attempts >= most or self.hearings >= most + EXTRA_HEARINGS

    def grant_request(self) -> bool:
        """Count a repetition or a spelling. False if there is none left."""
        granted = self.requests < self._options.max_requests
        self.requests += granted
        self._refusals += not granted
        return granted

    def grant_wait(self) -> bool:
        """Count a wait. False if there is none left."""
        self._waits += 1
        return self._waits <= MAX_WAITS

    def note_scored_turn(self) -> None:
        """The attempt is over, and the next starts from nothing."""
        self._idle_turns = self._progress = self._silences = 0
        self._phrases_left = None

    def note_interruption(self, phrases_left: int) -> None:
        """One that comes further on than any before is progress, and earns a wait of its own."""
        if self._phrases_left is None or phrases_left < self._phrases_left:
            self._phrases_left, self._idle_turns = phrases_left, 0
            self._waits = min(self._waits, MAX_WAITS) - 1

    def note_restart(self) -> None:
        """After the first few restarts, saying the same parts again is no progress."""
        self._restarts += 1
        if self._restarts <= MAX_RESTARTS:
            self._progress = 0

    def note_unscored_turn(self, progress: int, *, is_silent: bool) -> None:
        """`progress` is how many of the words asked for the attempt has now."""
        self._silences = self._silences + 1 if is_silent else 0
        if progress > self._progress:
            self._idle_turns, self._progress = 0, progress
        else:
            self._idle_turns += 1

    @property
    def is_stalling(self) -> bool:
        """Whether to warn that the call will be closed."""
        return self._idle_turns > MAX_IDLE_TURNS - WARNINGS

    @property
    def has_stalled(self) -> bool:
        """Whether to close the call."""
        is_idle = self._idle_turns > MAX_IDLE_TURNS or self._silences > MAX_SILENCES
        return is_idle or self._refusals > MAX_REFUSALS
