"""How is the centre run?

Each function here makes one change and notes it in `records/centre_log.py`, for the page and the
terminal alike. Start at `options.py`. `logo.py` checks an image, `keyring.py` changes the keys, and
`upkeep.py` copies and checks the archive.
"""
