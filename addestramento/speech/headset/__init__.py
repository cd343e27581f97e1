"""How is a turn played and recorded on this computer?

Start at `headset.py`, which joins `earpiece.py` and `microphone.py`. `triggers.py` starts and ends
a turn, by a key or by the silence that `endpointer.py` detects. `check.py` diagnoses a microphone.
"""

from addestramento.speech.headset.check import MicrophoneReport, Problem, check_microphone
from addestramento.speech.headset.devices import Device, list_devices
from addestramento.speech.headset.endpointer import Ending, Endpointer
from addestramento.speech.headset.headset import Headset, RecordedTurn
from addestramento.speech.headset.keys import line_is_typed
from addestramento.speech.headset.meter import LevelMeter
from addestramento.speech.headset.triggers import HandsFree, PushToTalk, Timed, Trigger

__all__ = [
    "Device",
    "Ending",
    "Endpointer",
    "HandsFree",
    "Headset",
    "LevelMeter",
    "MicrophoneReport",
    "Problem",
    "PushToTalk",
    "RecordedTurn",
    "Timed",
    "Trigger",
    "check_microphone",
    "line_is_typed",
    "list_devices",
]
