"""Where a call stands."""

from abc import ABC, abstractmethod
from dataclasses import replace
from random import Random

from addestramento.call.dialogue.attempt import Attempt
from addestramento.call.dialogue.identity.opening import Opening
from addestramento.call.dialogue.interruption import Interruption
from addestramento.call.dialogue.limits import Limits
from addestramento.call.dialogue.model import (
    CallOptions,
    Reply,
    Turn,
)
from addestramento.call.dialogue.scorecard import FieldResults
from addestramento.italian.lexicon import Lexicon
from addestramento.judge import (
    FieldVerdict,
    Scope,
    Verdict,
)
from addestramento.paperwork.dispatch import Dispatch
from addestramento.paperwork.scenario import Role


class CallState(ABC):
    """What has been said and settled so far, and what is asked for now."""

    role: Role
    opening: Reply
    reply: Reply
    # The last reply that asked for something. Asides leave it as it is.
    awaited: Reply

    def __init__(self, dispatch: Dispatch, lexicon: Lexicon, options: CallOptions) -> None:
        self.dispatch, self.options = dispatch, options
        self.lexicon = lexicon.with_pronunciations(dict(dispatch.pronunciations))
        self.turns: list[Turn] = []
        self.attempt = Attempt()
        self._rng = Random(options.seed)
        self._limits = Limits(options)
        self._fields, self._procedure = FieldResults(), FieldResults()
        self._pace, self._gain_db = dispatch.difficulty.pace, 0.0
        self._parts = [p for p in dispatch.dictated if not options.parts or p.id in options.parts]
        self._parts = self._parts or list(dispatch.dictated)
        self._whole = len(self._parts) == len(dispatch.dictated)
        self._scope = Scope()
        self._verdict: Verdict | None = None  # of the turn being heard
        self._said_in: dict[str, int] = {}
        self._steps: list[FieldVerdict] = []
        self._opening = Opening(dispatch, self.lexicon, self.role, options)
        self._replayed: Turn | None = None
        self._interruption: Interruption | None = None

    @property
    def done(self) -> bool:
        """Whether the simulator has closed the call."""
        return self.reply.done

    @property
    def _turn(self) -> int:
        return len(self.turns) + 1

    @property
    def _own_scope(self) -> Scope:
        return replace(self._scope, by_receiver=self.role is Role.RECEIVER)

    def _whole_scope(self) -> Scope:
        parts = None if self._whole else frozenset(part.id for part in self._parts)
        return Scope(parts, confirmation=self._whole and self.role is Role.RECEIVER)

    # What each role does in its own way.

    @property
    @abstractmethod
    def _wants_dispatch(self) -> bool:
        """Whether what is awaited is some of the dispatch, or the lines that close it."""
