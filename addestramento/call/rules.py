"""The conditions under which a call is held: a drill or an exam, at a terminal or in a browser."""

from dataclasses import dataclass
from datetime import datetime

# A server has few seats, and frees one after this long with no turn. It covers the longest
# dictation, heard slowly.
IDLE_TIMEOUT_S = 15 * 60


@dataclass(frozen=True, slots=True)
class CallRules:
    """Everything that the runner does differently from one call to another."""

    # Hints, and the transcript and verdict of each turn. An exam shows none.
    gives_help: bool = True
    accepts_typing: bool = True
    # Hands-free, when nobody speaks: the dialogue hears a silent turn, or the turn is offered
    # again. A call with no timeout needs the first, or it could never end.
    silence_is_a_turn: bool = True
    # When to stop waiting for a turn: at the deadline, or else after the idle timeout.
    deadline: datetime | None = None
    idle_timeout_s: float | None = None

    @classmethod
    def at_terminal(cls, *, exam: bool) -> "CallRules":
        """A terminal waits for ever, so an exam's time is found to be up when a turn is stored."""
        return cls(gives_help=not exam)

    @classmethod
    def in_browser(cls, *, exam: bool, deadline: datetime | None) -> "CallRules":
        """A silent trainee may be writing on the form, and loses no attempt for it."""
        return cls(
            gives_help=not exam,
            accepts_typing=not exam,
            silence_is_a_turn=False,
            deadline=deadline,
            idle_timeout_s=IDLE_TIMEOUT_S,
        )
