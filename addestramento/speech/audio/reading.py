"""Audio files as people bring them: any common format, rate and channel count."""

import io
import logging
from collections.abc import Iterator
from pathlib import Path
from typing import Any, BinaryIO

import numpy as np

from addestramento.errors import Place, UserError
from addestramento.speech.audio.downmix import Downmix
from addestramento.speech.audio.headers import Header, MaskedFile, read_header
from addestramento.speech.audio.resampling import Resampler
from addestramento.speech.audio.samples import Samples, join

MAX_MINUTES = 30
# From below the telephone's rate to the fastest studio converter; anything else is a bad header.
RATES = range(4_000, 768_001)
# Values in a block, all channels together: this sets the memory that reading takes.
BLOCK_VALUES = 32_768
# Full scale of floating-point files written on the scale of 16-bit integers.
MAX_VALUE = 32768.0

_log = logging.getLogger(__name__)
_CONVERT = "salva la registrazione come WAV, FLAC, OGG o MP3."


def read_audio(path: Path) -> Samples:
    """A whole recording as mono samples at `SAMPLE_RATE`. Raises UserError if it is unusable."""
    return join(audio_blocks(path))


def decode(data: bytes) -> Samples:
    """Like `read_audio`, for a file that is already in memory."""
    return join(_mono_blocks(io.BytesIO(data), Place("audio")))


def audio_blocks(path: Path) -> Iterator[Samples]:
    """The file block by block, in constant memory. Any refusal comes before the first block."""
    path, place = Path(path), Place(str(path))
    try:
        if not path.is_file():
            cause = "non è un file" if path.exists() else "il file non esiste"
            raise UserError(f"{cause}: controlla il percorso della registrazione.", place)
        with path.open("rb") as file:
            yield from _mono_blocks(file, place)
    except OSError as error:
        cause = f"non riesco a leggere il file ({error.strerror}): controlla percorso e permessi."
        raise UserError(cause, place) from error


def _mono_blocks(file: BinaryIO, place: Place) -> Iterator[Samples]:
    header = read_header(file)
    with _open(file, header, place) as sound:
        weights = _first_pass(sound, header, place).weights()
    with _open(file, header, place) as sound:
        resampler = Resampler(sound.samplerate)
        for block in _raw_blocks(sound):
            if len(ready := resampler.feed((block @ weights).clip(-1, 1))):
                yield ready
    if len(rest := resampler.flush()):
        yield rest


def _first_pass(sound: Any, header: Header, place: Place) -> Downmix:
    """Finds the true length, which no header can be trusted for, and the channels."""
    downmix = Downmix(sound.channels)
    for block in _raw_blocks(sound):
        downmix.accumulate(block)
        if downmix.frames > MAX_MINUTES * 60 * sound.samplerate:
            raise UserError(
                f"la registrazione dura più di {MAX_MINUTES} minuti: "
                "ritaglia la sola parte da valutare.",
                place,
            )
    if not downmix.frames:
        raise UserError("il file non contiene audio: ripeti la registrazione o la copia.", place)
    if header.unfinished or downmix.frames < header.promised_frames:
        _log.warning(
            "%s: avviso: il file è troncato o danneggiato: ne leggo i primi %.0f secondi.",
            place,
            downmix.frames / sound.samplerate,
        )
    return downmix


def _open(file: BinaryIO, header: Header, place: Place) -> Any:
    import soundfile

    class Sequential(soundfile.SoundFile):  # type: ignore[misc]
        def seekable(self) -> bool:
            # Else soundfile seeks after each read, which upsets the MP3 decoder and fails on a
            # FLAC of unknown length.
            return False

    try:
        sound = Sequential(MaskedFile(file, header))
    except soundfile.SoundFileError as error:
        raise UserError(_why_unreadable(file), place) from error
    if sound.samplerate not in RATES:
        sound.close()
        cause = f"la frequenza di campionamento, {sound.samplerate} Hz, non è plausibile"
        raise UserError(f"{cause}: {_CONVERT}", place)
    return sound


def _why_unreadable(file: BinaryIO) -> str:
    file.seek(0)
    start = file.read(12)
    if not start:
        return "il file è vuoto: ripeti la registrazione o la copia."
    if start[4:8] == b"ftyp":
        return f"il formato M4A/MP4 non è tra quelli che leggo: {_CONVERT}"
    if start[:4] == b"\x1aE\xdf\xa3":
        return f"il formato WebM non è tra quelli che leggo: {_CONVERT}"
    return f"non è un file audio, oppure è danneggiato: {_CONVERT}"


def _raw_blocks(sound: Any) -> Iterator[Samples]:
    """Frames by channels, up to the end or to the first damage."""
    import soundfile

    size = max(1, BLOCK_VALUES // sound.channels)
    while True:
        # Infinity marks what the decoder has not filled, should it stop with an error.
        buffer = np.full((size, sound.channels), np.inf, np.float32)
        try:
            block, damaged = sound.read(out=buffer), False
        except soundfile.SoundFileError:
            block, damaged = buffer[np.isfinite(buffer[:, 0])], True
        if len(block):
            yield np.where(np.abs(block) <= MAX_VALUE, block, np.float32(0))
        if damaged or not len(block):
            return
