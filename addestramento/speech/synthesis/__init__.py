"""The transmitter's voice: Italian words in, samples out."""

from addestramento.speech.synthesis.catalogue import VoiceInfo, available_voices, open_voice
from addestramento.speech.synthesis.prefetch import render_ahead
from addestramento.speech.synthesis.voice import Voice

__all__ = ["Voice", "VoiceInfo", "available_voices", "open_voice", "render_ahead"]
