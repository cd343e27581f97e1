"""Whisper's decoder on one window of speech: how likely each of many texts is."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from addestramento.speech.recognition.acoustic.runtime import Network
from addestramento.speech.verification.layout import AUDIO, HEAD_WIDTH, HEADS, LAYERS, OPENING, PAST
from addestramento.speech.verification.tokeniser import Tokeniser

Tokens = tuple[int, ...]
Array = NDArray[np.float32]

_MASKED = -1e9


@dataclass(frozen=True)
class Decoder:
    """Loaded once, and shared by any number of threads."""

    version: str
    tokeniser: Tokeniser
    audio: Network
    text: Network
    # Encoded silence. Whisper was trained on windows padded with it, and without it does not stop.
    padding: Array

    @property
    def end(self) -> int:
        """The token that ends a text. Those after it are in no text that is tried."""
        return len(self.tokeniser.pieces)

    @cached_property
    def word_openings(self) -> NDArray[np.bool_]:
        """For each token that is predicted, whether the word before it is over."""
        return np.array([*(piece.startswith(" ") for piece in self.tokeniser.pieces), True])


class TokenTree:
    """The texts tried on one window. Those that begin alike share the work on their beginning."""

    def __init__(self, decoder: Decoder, states: NDArray[np.floating]) -> None:
        self._decoder = decoder
        padded = np.concatenate([states, decoder.padding], dtype=np.float32)
        self._audio = dict(zip(AUDIO, decoder.audio.run(states=padded), strict=True))
        keys, values = (HEADS, HEAD_WIDTH, 0), (HEADS, 0, HEAD_WIDTH)
        self._past = [np.zeros(shape, np.float32) for shape in (keys, values) * LAYERS]
        self._opening = tuple(decoder.end + 1 + at for at in range(len(OPENING)))
        self._nodes: dict[Tokens, int] = {}
        self._log_probs: list[Array] = []

    def grow(self, texts: Iterable[Tokens]) -> None:
        """Teacher-force all these texts in one pass, so that `after` knows their prefixes."""
        paths = (self._opening + text for text in texts)
        prefixes = dict.fromkeys(prefix for path in paths for prefix in _prefixes(path))
        new = [prefix for prefix in prefixes if prefix not in self._nodes]
        if not new:
            return
        self._nodes |= {prefix: node for node, prefix in enumerate(new, len(self._nodes))}
        mask = np.full((len(new), len(self._nodes)), _MASKED, np.float32)
        for row, path in zip(mask, new, strict=True):
            row[[self._nodes[prefix] for prefix in _prefixes(path)]] = 0
        logits, *self._past = self._decoder.text.run(
            tokens=np.array([path[-1] for path in new], np.float32),
            positions=np.array([len(path) - 1 for path in new], np.float32),
            mask=mask,
            **self._audio,
            **dict(zip(PAST, self._past, strict=True)),
        )
        # Capitals and punctuation keep their share: without it, a text that has gone astray
        # would seem to go on well.
        self._log_probs += list(_log_softmax(logits)[:, : self._decoder.end + 1].copy())

    def after(self, text: Tokens) -> Array:
        """The log-probability of each token after a text that was grown."""
        return self._log_probs[self._nodes[self._opening + text]]

    def score(self, text: Tokens) -> float:
        """The log-probability that the speech begins so, up to the token after what is grown."""
        total = 0.0
        for at, token in enumerate(text):
            if self._opening + text[:at] not in self._nodes:
                break
            total += float(self.after(text[:at])[token])
        return total


def _prefixes(path: Tokens) -> Iterable[Tokens]:
    return (path[:size] for size in range(1, len(path) + 1))


def _log_softmax(logits: Array) -> Array:
    shifted = logits - logits.max(axis=1, keepdims=True)
    return np.asarray(shifted - np.log(np.exp(shifted).sum(axis=1, keepdims=True)))
