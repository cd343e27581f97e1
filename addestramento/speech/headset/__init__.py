"""The trainee's headset: playing the transmitter, and taking a turn from the microphone."""

from addestramento.headset.check import MicrophoneReport, Problem, check_microphone
from addestramento.headset.devices import Device, list_devices
from addestramento.headset.endpointer import Ending, Endpointer
from addestramento.headset.headset import Headset, Take
from addestramento.headset.meter import LevelMeter
from addestramento.headset.triggers import HandsFree, PushToTalk, Timed, Trigger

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
    "Take",
    "Timed",
    "Trigger",
    "check_microphone",
    "list_devices",
]
