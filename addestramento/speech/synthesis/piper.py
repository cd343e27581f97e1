"""Piper voices: NAME.onnx, with its settings in NAME.onnx.json."""

import json
import unicodedata
from pathlib import Path

from addestramento.errors import Place, UserError
from addestramento.speech.audio import Samples, resample
from addestramento.speech.audio.reading import RATES
from addestramento.speech.synthesis import onnx_model
from addestramento.speech.synthesis.espeak import phonemes

# Real settings take a few kilobytes.
MAX_SETTINGS_BYTES = 1_000_000


def settings_of(model: Path) -> Path:
    """The JSON file that must lie beside a Piper model."""
    return model.with_name(model.name + ".json")


class Piper:
    """The engine for one Piper voice. A voice that is not Italian is refused."""

    def __init__(self, model: Path) -> None:
        path = settings_of(model)
        self.fingerprint = onnx_model.fingerprint(model, path)
        self._model = model
        try:
            with path.open("rb") as file:
                settings = json.loads(file.read(MAX_SETTINGS_BYTES))
            language = str(settings["espeak"]["voice"])
            self._rate = RATES[RATES.index(int(settings["audio"]["sample_rate"]))]
            self._ids = {symbol: list(ids) for symbol, ids in settings["phoneme_id_map"].items()}
            self._start, self._pad, self._end = (self._ids[mark] for mark in "^_$")
            inference = settings.get("inference", {})
            self._noise = float(inference.get("noise_scale", 0.667))
            self._length = float(inference.get("length_scale", 1))
            self._length_noise = float(inference.get("noise_w", 0.8))
        except (ValueError, LookupError, TypeError, AttributeError, RecursionError) as error:
            raise onnx_model.damaged(path) from error
        if language.split("-")[0] != "it":
            cause = "questa voce Piper non è italiana: scegline una il cui nome inizia con it_IT."
            raise UserError(cause, Place(str(model)))

    def render(self, text: str, pace: float) -> Samples:
        ids = self._start + self._pad
        for symbol in unicodedata.normalize("NFD", phonemes(text)):
            if symbol in self._ids:
                ids += self._ids[symbol] + self._pad
        ids += self._end
        inputs = {
            "input": [ids],
            "input_lengths": [len(ids)],
            "scales": [self._noise, self._length / pace, self._length_noise],
            "sid": [0],
        }
        return resample(onnx_model.infer(self._model, inputs), self._rate)
