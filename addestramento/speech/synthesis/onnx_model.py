"""An ONNX speech model, loaded only when a phrase is not in the cache."""

import hashlib
import threading
from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np

from addestramento.errors import Place, UserError
from addestramento.speech.audio import Samples

# Hashing a whole model would delay the first word; its two ends and its size tell it apart.
FINGERPRINT_BYTES = 1 << 18

_loading = threading.Lock()


def damaged(path: Path) -> UserError:
    """The error for a voice file that cannot be used."""
    return UserError(
        "il file della voce manca, è danneggiato o è di un altro tipo: procuratene una copia "
        "integra, o ripeti «addestramento voce installa».",
        Place(str(path)),
    )


def fingerprint(*paths: Path) -> str:
    """A quick digest of a voice's files, which keys its cached phrases."""
    digest = hashlib.sha256()
    for path in paths:
        try:
            size = path.stat().st_size
            with path.open("rb") as file:
                digest.update(str(size).encode() + file.read(FINGERPRINT_BYTES))
                file.seek(max(0, size - FINGERPRINT_BYTES))
                digest.update(file.read())
        except OSError as error:
            raise damaged(path) from error
    return digest.hexdigest()


def infer(model: Path, inputs: dict[str, Any]) -> Samples:
    """The model's audio. Each input is cast to the type it wants; those it lacks are left out."""
    try:
        with _loading:
            session = _session(model, model.stat().st_mtime_ns)
        feed = {
            wanted.name: np.asarray(inputs[wanted.name], "i8" if "int" in wanted.type else "f4")
            for wanted in session.get_inputs()
        }
        return np.asarray(session.run(None, feed)[0], np.float32).ravel()
    except Exception as error:  # onnxruntime's errors have no narrower base
        raise damaged(model) from error


@lru_cache(maxsize=2)
def _session(model: Path, _modified: int) -> Any:
    import onnxruntime

    options = onnxruntime.SessionOptions()
    options.log_severity_level = 4
    # Idle threads that spin would starve the recogniser and the sound card.
    options.add_session_config_entry("session.intra_op.allow_spinning", "0")
    return onnxruntime.InferenceSession(str(model), options, providers=["CPUExecutionProvider"])
