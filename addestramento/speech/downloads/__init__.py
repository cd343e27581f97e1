"""How does a pretrained model reach the cache?

Start at `download.py`, which fetches a file. `tensors.py` fetches only part of a weights file, and
`unzip.py` unpacks a model's archive.
"""
