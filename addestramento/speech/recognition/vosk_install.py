"""Puts the small Italian Vosk model in the cache."""

from pathlib import Path

from addestramento.errors import Place, UserError
from addestramento.paths import cache_dir
from addestramento.speech.downloads.download import exclusively, fetch
from addestramento.speech.downloads.unzip import unpack
from addestramento.speech.recognition.vosk import model_folder

NAME = "vosk-model-small-it-0.22"
URL = f"https://alphacephei.com/vosk/models/{NAME}.zip"
LABEL = "Modello di Vosk"


def install(source: str = URL, folder: Path | None = None) -> Path:
    """From an address or a ZIP file, into `folder`. A model that is there already is kept."""
    remote = source.startswith(("https://", "http://"))
    local = Path(source).expanduser()
    if not remote and not local.is_file():
        raise UserError("il file ZIP del modello non esiste.", Place(source))
    name = Path(source.partition("?")[0]).stem.strip(".") or NAME
    target = (folder or cache_dir() / "models") / name
    with exclusively(target, label=LABEL):
        if target.exists():
            return _installed(target)
        archive = _download(source, target) if remote else local
        try:
            unpack(archive, target, _model_inside, label=LABEL)
        finally:
            if remote:
                archive.unlink()
    return target


def _installed(target: Path) -> Path:
    try:
        return model_folder(target)
    except UserError as error:
        cause = "esiste già, ma non è un modello intero: eliminala e ripeti il comando."
        raise UserError(cause, Place(str(target))) from error


def _download(url: str, target: Path) -> Path:
    try:
        return fetch(url, target.with_name(f"{target.name}.download"), label=LABEL)
    except UserError as error:
        way_out = "Puoi anche scaricare lo ZIP altrove e indicarlo con --da FILE.zip."
        raise UserError(f"{error} {way_out}") from error


def _model_inside(unpacked: Path) -> Path:
    try:
        return model_folder(unpacked)
    except UserError as error:
        raise UserError(f"{LABEL}: l'archivio non contiene un modello «small» di Vosk.") from error
