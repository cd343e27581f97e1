"""What was said? No recogniser is ever given a scenario.

Start at `phonemic.py`, the default recogniser. `acoustic` gives phoneme probabilities, `search.py`
finds words in them through `prefix_tree.py` (built from `vocabulary.py` and `grammar.py`), and
`confidence.py` scores each word. `vosk.py` is a second engine behind the same `interface.py`.
"""

from addestramento.speech.recognition.interface import Listener, Recogniser

__all__ = ["Listener", "Recogniser"]
