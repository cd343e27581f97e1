"""The transmitter's voice: Italian words in, samples out."""

from addestramento.voice.ahead import render_ahead
from addestramento.voice.catalogue import VoiceInfo, available_voices, open_voice
from addestramento.voice.voice import Voice

__all__ = ["Voice", "VoiceInfo", "available_voices", "open_voice", "render_ahead"]
