"""Installing a neural voice. Only one that has spoken a phrase is put in place."""

import shutil
from dataclasses import dataclass
from pathlib import Path

from addestramento.errors import Place, UserError, quoted, suggestion
from addestramento.speech.downloads.download import exclusively, fetch, hub_url, publish
from addestramento.speech.synthesis import neural
from addestramento.speech.synthesis.kokoro import Kokoro, model_near, read_styles
from addestramento.speech.synthesis.piper import Piper, settings_of

KOKORO_REPO = "onnx-community/Kokoro-82M-v1.0-ONNX"
KOKORO_SHA256 = "fbae9257e1e05ffc727e951ef9b9c98418e6d79f1c9b6b13bd59f5c9028a1478"
PIPER_REPO = "rhasspy/piper-voices"
DEFAULT_VOICE = "if_sara"


@dataclass(frozen=True, slots=True)
class HubVoice:
    """A voice that can be downloaded, and where the Hugging Face hub keeps it."""

    repo: str
    file: str
    description: str


HUB_VOICES = {
    "if_sara": HubVoice(KOKORO_REPO, "voices/if_sara.bin", "Kokoro, femminile"),
    "im_nicola": HubVoice(KOKORO_REPO, "voices/im_nicola.bin", "Kokoro, maschile"),
    "it_IT-paola-medium": HubVoice(
        PIPER_REPO, "it/it_IT/paola/medium/it_IT-paola-medium.onnx", "Piper, femminile"
    ),
    "it_IT-riccardo-x_low": HubVoice(
        PIPER_REPO, "it/it_IT/riccardo/x_low/it_IT-riccardo-x_low.onnx", "Piper, maschile"
    ),
}


def install_from_hub(name: str) -> None:
    """Download one of `HUB_VOICES`, try it, and put it among the installed voices."""
    if name not in HUB_VOICES:
        raise UserError(
            f"la voce {quoted(name)} non è tra quelle da scaricare: scegli tra "
            f"{', '.join(HUB_VOICES)}.{suggestion(name, HUB_VOICES)}"
        )
    hub_voice, label = HUB_VOICES[name], f"Voce {name}"
    files = (
        [hub_voice.file]
        if hub_voice.repo == KOKORO_REPO
        else [hub_voice.file + ".json", hub_voice.file]
    )
    # Kept apart until proved, under names that let an interrupted download resume.
    staged = [
        fetch(hub_url(hub_voice.repo, file), _downloads() / Path(file).name, label=label)
        for file in files
    ]
    try:
        _install(staged[-1], model=None)
    finally:
        for path in staged:
            path.unlink(missing_ok=True)


def install_from_folder(source: Path, name: str | None = None) -> list[str]:
    """The voice in a file, the named one in a folder, or all of a folder's Italian voices."""
    voices = [source] if source.is_file() else _voices_in(source, name)
    for voice in reversed(voices):
        _install(voice, model_near(voice) if neural.is_kokoro(voice) else None)
    return [voice.stem for voice in voices]


def _voices_in(folder: Path, name: str | None) -> list[Path]:
    if not folder.is_dir():
        raise UserError("la cartella non esiste: controlla il percorso.", Place(str(folder)))
    found = neural.voice_files(folder) + neural.voice_files(folder / "voices")
    italian = [voice for voice in found if voice.name.startswith(("if_", "im_", "it_"))]
    chosen = [voice for voice in found if voice.stem == name] if name else italian
    if not chosen:
        raise UserError(
            f"qui non trovo {f'la voce {quoted(name)}' if name else 'voci italiane'}: serve un "
            "file Kokoro (come if_sara.bin) o una coppia Piper (it_IT-….onnx e .onnx.json)."
            + suggestion(name or "", [voice.stem for voice in found]),
            Place(str(folder)),
        )
    return chosen


def _install(voice: Path, model: Path | None) -> None:
    target = neural.voices_dir() / (voice.stem + voice.suffix.lower())
    if neural.is_kokoro(voice):
        read_styles(voice)
        _install_kokoro_model(voice, model)
    else:
        Piper(voice).render("prova.", 1.0)
        _copy(settings_of(voice), settings_of(target))
    # The voice's own file goes last: it is what makes the voice appear.
    _copy(voice, target)


def _install_kokoro_model(voice: Path, model: Path | None) -> None:
    target = neural.kokoro_model()
    if model is None and not _speaks(target, voice):
        url, staged = hub_url(KOKORO_REPO, "onnx/model_quantized.onnx"), _downloads() / target.name
        fetch(url, staged, label="Modello Kokoro", sha256=KOKORO_SHA256)
        with exclusively(target, label="Modello Kokoro"):
            staged.replace(target)
    Kokoro(model or target, voice).render("prova.", 1.0)
    if model:
        _copy(model, target)


def _speaks(model: Path, voice: Path) -> bool:
    try:
        Kokoro(model, voice).render("prova.", 1.0)
    except UserError:
        return False
    return True


def _downloads() -> Path:
    return neural.voices_dir() / "in-arrivo"


def _copy(source: Path, target: Path) -> None:
    partial = target.with_name(target.name + ".part")
    with exclusively(target, label=source.name):
        shutil.copyfile(source, partial)
        publish(partial, target)
