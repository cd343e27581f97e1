"""Some of the tensors of a remote safetensors file, without downloading the others."""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from addestramento.speech.downloads.download import fetch


@dataclass(frozen=True, slots=True)
class ByteRange:
    """Bytes of the file, and their digest."""

    span: range
    sha256: str


class Tensors:
    """Downloads `pieces` into `folder`. The first is the JSON header; the tensors are float32."""

    def __init__(self, url: str, pieces: Sequence[ByteRange], folder: Path, *, label: str) -> None:
        self._files = {
            piece.span: fetch(
                url,
                folder / piece.sha256[:16],
                label=f"{label} ({number}/{len(pieces)})",
                sha256=piece.sha256,
                span=piece.span,
            )
            for number, piece in enumerate(pieces, 1)
        }
        self._header = json.loads(self._files[pieces[0].span].read_bytes())
        self._origin = pieces[0].span.stop

    def read(self, name: str) -> NDArray[np.float32]:
        """One tensor by its name. Raises KeyError if it lies outside the downloaded pieces."""
        entry = self._header[name]
        start, stop = (self._origin + offset for offset in entry["data_offsets"])
        for span, path in self._files.items():
            if start in span and stop <= span.stop:
                values = np.fromfile(path, "<f4", (stop - start) // 4, offset=start - span.start)
                return values.reshape(entry["shape"])
        raise KeyError(name)
