"""WAV, FLAC, OGG, MP3 and the other formats that libsndfile decodes."""

from collections.abc import Iterator
from typing import BinaryIO

import numpy as np
import soundfile

from addestramento.errors import Place, UserError
from addestramento.speech.audio.headers import MaskedFile, read_header
from addestramento.speech.audio.samples import Samples

# Values in a block, all channels together: this sets the memory that reading takes.
BLOCK_VALUES = 32_768
_CONVERT = "salva la registrazione come WAV, FLAC, OGG, MP3, M4A, AAC o WebM."


class _Sequential(soundfile.SoundFile):  # type: ignore[misc]
    def seekable(self) -> bool:
        # Else soundfile seeks after each read, which upsets the MP3 decoder and fails on a FLAC of
        # unknown length.
        return False


class FileSound:
    """A file that is read to its real end, whatever length its header declares."""

    def __init__(self, file: BinaryIO, place: Place) -> None:
        self._header = read_header(file)
        self._frames_read = 0
        try:
            self._sound = _Sequential(MaskedFile(file, self._header))
        except soundfile.SoundFileError as error:
            raise UserError(_why_unreadable(file), place) from error
        self.samplerate: int = self._sound.samplerate
        self.channels: int = self._sound.channels

    def blocks(self) -> Iterator[Samples]:
        """Frames by channels, up to the end or to the first damage."""
        size = max(1, BLOCK_VALUES // self.channels)
        while True:
            # Infinity marks what the decoder has not filled, should it stop with an error.
            buffer = np.full((size, self.channels), np.inf, np.float32)
            try:
                block, damaged = self._sound.read(out=buffer), False
            except soundfile.SoundFileError:
                block, damaged = buffer[np.isfinite(buffer[:, 0])], True
            if len(block):
                self._frames_read += len(block)
                yield block
            if damaged or not len(block):
                return

    def is_incomplete(self) -> bool:
        """Whether `blocks` ended before the recording did."""
        return self._header.unfinished or self._frames_read < self._header.promised_frames

    def close(self) -> None:
        self._sound.close()


def _why_unreadable(file: BinaryIO) -> str:
    file.seek(0)
    if not file.read(1):
        return "il file è vuoto: ripeti la registrazione o la copia."
    return f"non è un file audio, oppure è danneggiato: {_CONVERT}"
