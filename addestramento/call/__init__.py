"""A call with sound: the simulator's voice on a line, and the loop that runs the turns."""

from addestramento.session.speaker import Mark, Recording, Speaker, Spoken
from addestramento.session.station import (
    Exchange,
    SimulatedStation,
    Station,
    conduct,
    patience,
)

__all__ = [
    "Exchange",
    "Mark",
    "Recording",
    "SimulatedStation",
    "Speaker",
    "Spoken",
    "Station",
    "conduct",
    "patience",
]
