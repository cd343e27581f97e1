"""Kokoro 82M: one model, and a small file of style vectors for each voice."""

from pathlib import Path

import numpy as np

from addestramento.speech.audio import Samples, join, resample
from addestramento.speech.synthesis import onnx_model
from addestramento.speech.synthesis.espeak import phonemes

RATE = 24_000
MAX_TOKENS = 510
STYLE_SIZE = 256
# The smaller model first: it loads faster, and speaks no slower.
MODEL_NAMES = ("model_quantized.onnx", "model.onnx", "model*.onnx", "kokoro*.onnx")

# The model's symbols up to the last that Italian needs, each at its number; "_" fills the gaps.
_SYMBOLS = (
    "_;:,.!?_________ \u0303ʣʥʦʨᵝꭧAI_____O_Q_ST__W_Yᵊabcdef_hijklmnopqrstuvwxyzɑɐɒæ__βɔɕç_ɖð"
    "ʤə_ɚɛɜ__ɟ_ɡ______ɥ_ɨɪʝ______ɯɰŋɳɲɴø_ɸθœ__ɹ_ɾɻ_ʁɽʂʃʈʧ_ʊʋ_ʌɣɤ_χʎ___ʒʔ_______ˈˌː___ʰ_ʲ"
)
TOKENS = {symbol: number for number, symbol in enumerate(_SYMBOLS) if symbol != "_"}
# Kokoro was trained with one symbol for each of these pairs.
_TIED = {
    "t^s": "ʦ", "d^z": "ʣ", "t^ʃ": "ʧ", "d^ʒ": "ʤ", "s^s": "S",
    "a^ɪ": "I", "a^ʊ": "W", "e^ɪ": "A", "o^ʊ": "O", "ɔ^ɪ": "Y",
}  # fmt: skip


class Kokoro:
    """The engine for one Kokoro voice."""

    def __init__(self, model: Path, voice: Path) -> None:
        self.fingerprint = onnx_model.fingerprint(model, voice)
        self._model = model
        self._styles = read_styles(voice)

    def render(self, text: str, pace: float) -> Samples:
        tokens = [TOKENS[symbol] for symbol in kokoro_phonemes(text) if symbol in TOKENS]
        starts = range(0, len(tokens), MAX_TOKENS)
        return resample(join(self._run(tokens[i : i + MAX_TOKENS], pace) for i in starts), RATE)

    def _run(self, tokens: list[int], pace: float) -> Samples:
        # A voice holds a style for each length of utterance. Exports name the first input two ways.
        padded, style = [[0, *tokens, 0]], [self._styles[len(tokens) - 1]]
        inputs = {"input_ids": padded, "tokens": padded, "style": style, "speed": [pace]}
        return onnx_model.infer(self._model, inputs)


def kokoro_phonemes(text: str) -> str:
    """The text in the symbols that Kokoro was trained on."""
    ipa = phonemes(text, ties=True)
    for pair, symbol in _TIED.items():
        ipa = ipa.replace(pair, symbol)
    return ipa.replace("^", "")


def read_styles(voice: Path) -> Samples:
    """A voice's style vectors, one for each length of utterance."""
    rows, rest = divmod(voice.stat().st_size, STYLE_SIZE * 4)
    if rest or not MAX_TOKENS <= rows <= MAX_TOKENS + 2:
        raise onnx_model.damaged(voice)
    return np.fromfile(voice, "<f4").reshape(rows, STYLE_SIZE)


def model_near(voice: Path) -> Path | None:
    """Beside the voice, or where the hub's repository keeps it: `onnx/` next to `voices/`."""
    above = voice.resolve().parent.parent
    folders = (voice.parent, above / "onnx", above)
    found = (m for folder in folders for name in MODEL_NAMES for m in sorted(folder.glob(name)))
    return next(found, None)
