"""Whisper's byte-pair encoding, cut to the pieces that lower-case Italian needs."""

import json
import re
from collections.abc import Container, Iterable, Mapping, Sequence
from functools import lru_cache

# Whisper splits a text so before it encodes: a space goes with the word after it.
_CHUNK = re.compile(r"'(?:s|t|re|ve|m|ll|d)|'| ?[^ ']+")
_LETTERS = "a-zàèéìòù"
_PIECE = re.compile(f" ?[{_LETTERS}]*|'[a-z]*")
_UNWRITTEN = re.compile(' ?([A-ZÈ][a-z]{0,3}|[0-9]+|[-.,;:!?"«»]+)')
_ELISION = re.compile("(?<=[^aeiou])' (?=[aeiouhàèéìòù])")
_OTHER_ACCENTS = str.maketrans("áíóú’", "àìòù'")
# Pieces this short are all kept, so that a name in no word list is still spelt as Whisper would.
_SHORT_PIECE = 3


class Tokeniser:
    """A token is the place of its piece in `pieces`, which are in the order of their merging."""

    def __init__(self, pieces: Sequence[str]) -> None:
        self.pieces = pieces
        self._tokens = {piece: token for token, piece in enumerate(pieces)}
        self._chunk = lru_cache(maxsize=4096)(self._encode_chunk)

    def encode(self, text: str) -> tuple[int, ...]:
        """The tokens of a text as `plain` writes it. Whisper begins each with a space."""
        return tuple(token for chunk in _CHUNK.findall(text) for token in self._chunk(chunk))

    def _encode_chunk(self, chunk: str) -> list[int]:
        return [self._tokens[piece] for piece in _merges(chunk, self._tokens)[-1]]

    def decode(self, tokens: Iterable[int]) -> str:
        """The text of some tokens."""
        return "".join(self.pieces[token] for token in tokens)


def plain(text: str) -> str:
    """The text in lower case with no punctuation, as every text is given to the decoder."""
    spelt = text.lower().translate(_OTHER_ACCENTS)
    return _ELISION.sub("'", " ".join(re.findall(f"[{_LETTERS}']+", spelt)))


def all_pieces(vocabulary: bytes) -> dict[str, int]:
    """The pieces of Whisper's `vocab.json`, with their rows in it."""
    return {_unescaped(piece): row for piece, row in json.loads(vocabulary).items()}


def italian_pieces(pieces: Mapping[str, int], words: Iterable[str]) -> dict[str, int]:
    """Those that `words` are built from."""
    rows = {piece: row for piece, row in pieces.items() if piece and _PIECE.fullmatch(piece)}
    kept = {piece for piece in rows if len(piece.strip()) <= _SHORT_PIECE}
    for word in words:
        for chunk in _CHUNK.findall(f" {plain(word)}"):
            kept.update(piece for step in _merges(chunk, rows) for piece in step)
    return {piece: rows[piece] for piece in sorted(kept, key=rows.__getitem__)}


def unwritten_rows(pieces: Mapping[str, int], italian: Container[str]) -> list[int]:
    """The capitals, figures and punctuation that Whisper would write, and `plain` never does."""
    return [
        row
        for piece, row in pieces.items()
        if _UNWRITTEN.fullmatch(piece) or (piece.istitle() and piece.lower() in italian)
    ]


def _merges(chunk: str, ranks: Mapping[str, int]) -> list[list[str]]:
    """The chunk's pieces after each merge, from single letters on. The earliest pair goes first."""
    steps = [list(chunk)]
    while True:
        pieces = steps[-1]
        pairs = (pieces[at] + pieces[at + 1] for at in range(len(pieces) - 1))
        known = [(ranks[pair], at) for at, pair in enumerate(pairs) if pair in ranks]
        if not known:
            return steps
        _, at = min(known)
        steps.append([*pieces[:at], pieces[at] + pieces[at + 1], *pieces[at + 2 :]])


def _unescaped(piece: str) -> str:
    """The file writes each byte as a printable character; those of our letters are Latin-1's."""
    spelt = piece.replace("Ġ", " ").replace("ł", "\xa0")
    try:
        return spelt.encode("latin-1").decode()
    except UnicodeError:
        return ""
