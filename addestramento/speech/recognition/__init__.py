"""What was said? No recogniser is ever given a scenario.

Start at `phonemic.py`, the default recogniser. `acoustic` gives phoneme probabilities, `search.py`
finds words in them through `prefix_tree.py` (built from `vocabulary.py` and `grammar.py`), and
`confidence.py` scores each word. `vosk.py` is a second engine behind the same `interface.py`.
"""

from pathlib import Path

from addestramento.errors import UserError
from addestramento.paperwork.library import load_catalog
from addestramento.speech.recognition.interface import Listener, Recogniser

__all__ = ["ENGINES", "Listener", "Recogniser", "open_recogniser"]

ENGINES = ("fonemi", "vosk")


def open_recogniser(
    engine: str = "fonemi", model: Path | None = None, threads: int | None = None
) -> Recogniser:
    """Load an engine, downloading the default one's encoder on first use."""
    if engine not in ENGINES:
        raise UserError(f"il motore «{engine}» non esiste: scegli tra {' e '.join(ENGINES)}.")
    if engine == "vosk":
        if model is None:
            raise UserError(
                "con --motore vosk serve --modello CARTELLA. "
                "«addestramento modello vosk» scarica quello italiano."
            )
        from addestramento.speech.recognition.vosk import VoskRecogniser

        return VoskRecogniser(model, load_catalog())
    if model is not None:
        raise UserError("--modello si usa con --motore vosk.")
    from addestramento.speech.recognition.phonemic import PhonemeRecogniser

    return PhonemeRecogniser(load_catalog(), threads)
