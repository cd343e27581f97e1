"""Neural voices as files: a Kokoro voice is a `.bin`, a Piper voice an `.onnx` with settings."""

from pathlib import Path

from addestramento.errors import Place, UserError
from addestramento.paths import cache_dir
from addestramento.speech.synthesis.kokoro import Kokoro, model_near
from addestramento.speech.synthesis.piper import Piper, settings_of
from addestramento.speech.synthesis.voice import Engine


def voices_dir() -> Path:
    """Where installed voices are kept."""
    return cache_dir() / "voci"


def kokoro_model() -> Path:
    """The installed model, which all Kokoro voices share."""
    return voices_dir() / "kokoro.onnx"


def is_kokoro(voice: Path) -> bool:
    """Whether the file is a Kokoro voice; any other is taken for Piper's."""
    return voice.suffix.lower() == ".bin"


def voice_files(folder: Path) -> list[Path]:
    """The folder's voices, leaving out a Piper model that lacks its settings."""
    pipers = [model for model in folder.glob("*.onnx") if settings_of(model).is_file()]
    return sorted(path for path in [*folder.glob("*.bin"), *pipers] if path.is_file())


def installed() -> dict[str, Path]:
    """By name, the latest installed first."""
    files = sorted(voice_files(voices_dir()), key=lambda path: -path.stat().st_mtime_ns)
    return {path.stem: path for path in files}


def open_engine(voice: Path) -> Engine:
    """The engine that speaks with this voice file."""
    if not is_kokoro(voice):
        return Piper(voice)
    model = model_near(voice) or kokoro_model()
    if not model.is_file():
        cause = "manca il modello Kokoro: mettilo accanto alla voce, o usa «voce installa»."
        raise UserError(cause, Place(str(voice)))
    return Kokoro(model, voice)
