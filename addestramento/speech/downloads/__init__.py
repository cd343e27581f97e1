"""How does a pretrained model reach the cache?

Start at `download.py`, which fetches a file. `transfer.py` brings its bytes, along the route that
`network.py` finds, from the address that `hub.py` gives; `failures.py` says why they did not come,
and `progress.py` how far they are. `tensors.py` fetches only part of a weights file, `unzip.py`
unpacks a model's archive, and `pack.py` carries the cache to a computer with no network.
"""
