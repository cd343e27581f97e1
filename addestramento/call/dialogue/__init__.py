"""The call as a state machine: a transcript in, the other agent's next words out.

It is deterministic, so replaying a call's transcripts brings it back to where it was.
"""

from addestramento.dialogue.call import Call
from addestramento.dialogue.model import (
    CallOptions,
    CallResult,
    FieldResult,
    Reply,
    Stage,
    Supervision,
    Turn,
)
from addestramento.dialogue.receiving import ReceivingCall
from addestramento.dialogue.transmitting import TransmittingCall
from addestramento.dispatch import Dispatch
from addestramento.scenario import Role
from addestramento.spoken.lexicon import Lexicon

__all__ = [
    "Call",
    "CallOptions",
    "CallResult",
    "FieldResult",
    "Reply",
    "Stage",
    "Supervision",
    "Turn",
    "open_call",
]


def open_call(dispatch: Dispatch, lexicon: Lexicon, options: CallOptions | None = None) -> Call:
    options = options or CallOptions()
    if (options.role or dispatch.role) is Role.TRANSMITTER:
        return TransmittingCall(dispatch, lexicon, options)
    return ReceivingCall(dispatch, lexicon, options)
