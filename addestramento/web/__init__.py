"""How is it reached from a browser? Input and display, and no rule.

Start at `app.py`. A request passes `guard.py`, is given a user by `access.py`, and is answered in
`routes`. `line` carries a call over a WebSocket, and `editor` edits scenarios. `server.py` runs it
all.
"""
