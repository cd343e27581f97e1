"""The recognisers by name."""

from pathlib import Path

from addestramento.errors import UserError
from addestramento.paperwork.library import load_catalog
from addestramento.speech.recognition import Recogniser

ENGINES = ("fonemi", "vosk")


def open_recogniser(
    engine: str = "fonemi", model: Path | None = None, threads: int | None = None
) -> Recogniser:
    """Load an engine, downloading the default one's model on first use."""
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
    from addestramento.speech.verification import VerifyingRecogniser

    return VerifyingRecogniser(load_catalog(), threads)
