"""What lies between the transmitter's mouth and the trainee's ear."""

from addestramento.speech.channel import effects
from addestramento.speech.channel.effects import dropout
from addestramento.speech.channel.lines import Line, line_names, open_line
from addestramento.speech.channel.tones import tone

__all__ = ["Line", "dropout", "effects", "line_names", "open_line", "tone"]
