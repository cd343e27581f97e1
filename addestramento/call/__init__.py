"""Whose turn is it?

`dialogue` is the call as a pure state machine; the modules beside it give the call a voice and run
its turns. Start at `dialogue/call.py`.
"""
