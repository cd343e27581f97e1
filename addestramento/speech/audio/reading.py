"""Audio files as people bring them: any common format, rate and channel count."""

import io
import logging
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING, BinaryIO

import numpy as np

from addestramento.errors import Place, UserError
from addestramento.speech.audio.downmix import Downmix
from addestramento.speech.audio.headers import container_of
from addestramento.speech.audio.resampling import Resampler
from addestramento.speech.audio.samples import Samples, join

if TYPE_CHECKING:
    from addestramento.speech.audio.containers import ContainerSound
    from addestramento.speech.audio.sound_files import FileSound

MAX_MINUTES = 30
# From below the telephone's rate to the fastest studio converter; anything else is a bad header.
RATES = range(4_000, 768_001)
# Full scale of floating-point files written on the scale of 16-bit integers.
MAX_VALUE = 32768.0

_log = logging.getLogger(__name__)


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
    with closing(_open(file, place)) as sound:
        weights = _first_pass(sound, place).weights()
    with closing(_open(file, place)) as sound:
        resampler = Resampler(sound.samplerate)
        for block in _finite_blocks(sound):
            if len(ready := resampler.feed((block @ weights).clip(-1, 1))):
                yield ready
    if len(rest := resampler.flush()):
        yield rest


def _open(file: BinaryIO, place: Place) -> "FileSound | ContainerSound":
    # Each decoder loads a large library, so only the one that is needed is imported.
    if demuxer := container_of(file):
        from addestramento.speech.audio.containers import ContainerSound

        return ContainerSound(file, demuxer, place)
    from addestramento.speech.audio.sound_files import FileSound

    return FileSound(file, place)


def _first_pass(sound: "FileSound | ContainerSound", place: Place) -> Downmix:
    """Finds the true length, which no header can be trusted for, and the channels."""
    if sound.samplerate not in RATES:
        cause = f"la frequenza di campionamento, {sound.samplerate} Hz, non è plausibile"
        raise UserError(f"{cause}: salva di nuovo la registrazione.", place)
    downmix = Downmix(sound.channels)
    for block in _finite_blocks(sound):
        downmix.accumulate(block)
        if downmix.frames > MAX_MINUTES * 60 * sound.samplerate:
            raise UserError(
                f"la registrazione dura più di {MAX_MINUTES} minuti: "
                "ritaglia la sola parte da valutare.",
                place,
            )
    if not downmix.frames:
        raise UserError("il file non contiene audio: ripeti la registrazione o la copia.", place)
    if sound.is_incomplete():
        _log.warning(
            "%s: avviso: il file è troncato o danneggiato: ne leggo i primi %.0f secondi.",
            place,
            downmix.frames / sound.samplerate,
        )
    return downmix


def _finite_blocks(sound: "FileSound | ContainerSound") -> Iterator[Samples]:
    for block in sound.blocks():
        yield np.where(np.abs(block) <= MAX_VALUE, block, np.float32(0))
