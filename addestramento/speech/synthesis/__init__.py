"""How does the simulator speak?

Start at `voice.py`: a `Voice` turns Italian words into samples through an engine (`espeak.py`,
`kokoro.py`, `piper.py` or `system.py`). `catalogue.py` chooses one, and `install.py` adds one.
"""

from addestramento.speech.synthesis.catalogue import VoiceInfo, available_voices, open_voice
from addestramento.speech.synthesis.prefetch import render_ahead
from addestramento.speech.synthesis.voice import Voice

__all__ = ["Voice", "VoiceInfo", "available_voices", "open_voice", "render_ahead"]
