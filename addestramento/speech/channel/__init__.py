"""What lies between the transmitter's mouth and the trainee's ear."""

from addestramento.channel import effects
from addestramento.channel.effects import dropout
from addestramento.channel.lines import Line, line_names, open_line
from addestramento.channel.tones import tone

__all__ = ["Line", "dropout", "effects", "line_names", "open_line", "tone"]
