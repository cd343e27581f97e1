"""Which commands are there? One module each, named as the user types it.

A module here is found by itself, and needs only a `register` that adds its parser. It imports what
is heavy only when it runs, to keep `--aiuto` quick. `schema.py` is the shortest to copy.
"""
