"""What does the line do to a voice?

Start at `lines.py`: a `Line` is a preset of the degradations in `effects.py`. `noise.py` and
`tones.py` synthesise what is heard besides speech.
"""

from addestramento.speech.channel import effects
from addestramento.speech.channel.effects import dropout
from addestramento.speech.channel.lines import Line, line_names, open_line
from addestramento.speech.channel.tones import tone

__all__ = ["Line", "dropout", "effects", "line_names", "open_line", "tone"]
