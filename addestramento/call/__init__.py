"""Whose turn is it?

`dialogue` is the call as a pure state machine. `runner.py` holds the one turn loop, which drills,
exams, the demo and the browser all drive: start there. A front end supplies a `Station`
(`station.py`) and chooses the `CallRules` (`rules.py`). `speaker.py` voices a reply, and
`listening.py` recognises a turn and says when it is over. `interruption.py` finds the phrase at
which the trainee cut in.

Nothing is imported here, so that importing the dialogue loads no audio library.
"""
