"""The shape of Whisper small's decoder, on which its graphs and their user agree."""

LAYERS, HEADS, HEAD_WIDTH = 12, 12, 64
# Keys and values of each layer, by name: those of the audio, and those of the tokens so far.
AUDIO = [f"audio_{kind}{layer}" for layer in range(LAYERS) for kind in ("keys", "values")]
PAST = [f"past_{kind}{layer}" for layer in range(LAYERS) for kind in ("keys", "values")]
# Rows of Whisper's vocabulary. A text opens with: start, Italian, transcribe, no timestamps.
END = 50257
OPENING = (50258, 50274, 50359, 50363)
