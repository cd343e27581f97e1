"""A call over a WebSocket: audio in, speech out.

Start at `connection.py`, which gives the runner a `BrowserStation`. `wire.py` defines the messages
that a browser sends.
"""
