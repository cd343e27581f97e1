"""Which pages are there? One module for each part of the station.

Each has a `router`, listed in `web/app.py`. The type of a route's `context` says who may use it
(see `web/access.py`). Start at `home.py`.
"""
