"""The call as a state machine: a transcript in, the other agent's next words out.

It is deterministic, so replaying a call's transcripts brings it back to where it was.
Start at `Call.hear`; `common` has the jobs that it calls on.
`turn_reader` tells an attempt (`stretches`) from an aside (`asides`), and
`attempt` holds one over several turns.
`receiving` is one role; `dictating` and `transmitting` are the other. `identity`
judges who is on the line, `limits` ends every call, and `guidance` tells what to say next.
`interruption` resumes a reply that was cut short, and `procedures` adds a scenario's own steps.
"""

from addestramento.call.dialogue.call import Call
from addestramento.call.dialogue.guidance import Choice, choices, right_answer
from addestramento.call.dialogue.model import (
    CallOptions,
    CallResult,
    FieldResult,
    Intent,
    Reply,
    Stage,
    Supervision,
    Turn,
)
from addestramento.call.dialogue.procedures.calls import ReceivingWithSteps, TransmittingWithSteps
from addestramento.call.dialogue.procedures.emergency import RaisingEmergency, ReceivingEmergency
from addestramento.call.dialogue.receiving import ReceivingCall
from addestramento.call.dialogue.transmitting import TransmittingCall
from addestramento.italian.lexicon import Lexicon
from addestramento.paperwork.dispatch import Dispatch
from addestramento.paperwork.scenario import Procedure, Role

__all__ = [
    "Call",
    "CallOptions",
    "CallResult",
    "Choice",
    "FieldResult",
    "Intent",
    "Reply",
    "Stage",
    "Supervision",
    "Turn",
    "choices",
    "open_call",
    "right_answer",
]


def open_call(dispatch: Dispatch, lexicon: Lexicon, options: CallOptions | None = None) -> Call:
    """A new call, with the trainee in the role that the options or the dispatch give."""
    options = options or CallOptions()
    transmits = (options.role or dispatch.role) is Role.TRANSMITTER
    # A drill on some parts of a dispatch is not a whole call, and has no procedures.
    procedures = () if options.parts or not options.identification else dispatch.procedures
    kind: type[Call] = TransmittingCall if transmits else ReceivingCall
    if Procedure.EMERGENCY in procedures:
        kind = RaisingEmergency if transmits else ReceivingEmergency
    elif procedures:
        kind = TransmittingWithSteps if transmits else ReceivingWithSteps
    return kind(dispatch, lexicon, options)
