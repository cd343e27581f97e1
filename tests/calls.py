"""Calls held by keyboard."""

from addestramento.call.dialogue import CallOptions, open_call
from addestramento.judge.transcript import typed
from tests.examples import dispatch_of, lexicon


def typed_call(scenario, turns, seed=1):
    """The call after these turns, or after as many as it took to close it."""
    call = open_call(dispatch_of(scenario, seed), lexicon(), CallOptions(seed=seed))
    for words in turns:
        if not call.done:
            call.hear(typed(words))
    return call
