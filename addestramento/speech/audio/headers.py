"""Reading all of the audio, whatever length its header declares.

A recorder that crashes, or writes to a pipe, leaves a wrong length. libsndfile stops where the
header says, which would drop the end of a read-back with no warning. So the length is masked.
"""

import os
import re
from dataclasses import dataclass
from typing import BinaryIO

# Real files have a handful of chunks before the audio.
MAX_CHUNKS = 64
# Programs that cannot know the length write a number near 2 or 4 GiB.
UNKNOWN_WAV_BYTES = 0x7FFF_0000
MAX_OGG_PAGE = 65_307
SMALLEST_MP3_FRAME = 24

_CHUNK_NAME = re.compile(rb"[A-Za-z_][A-Za-z0-9_ ]{3}")
_CONTAINERS = {
    "mp4": rb"(?s)....ftyp",  # also M4A, 3GP and MOV
    "matroska": rb"\x1a\x45\xdf\xa3",  # also WebM
    "aac": rb"\xff[\xf0\xf1\xf8\xf9]",
    "amr": rb"#!AMR",
    "asf": rb"\x30\x26\xb2\x75",  # WMA
}
# By the version bits of an MP3 frame: MPEG 1, 2 and 2.5.
_MP3_RATES = {3: (44_100, 48_000, 32_000), 2: (22_050, 24_000, 16_000), 0: (11_025, 12_000, 8_000)}


@dataclass(frozen=True, slots=True)
class Header:
    """The bytes to lay over the length, or to insert where it is missing, and what was promised."""

    offset: int = 0
    mask: bytes = b""
    promised_frames: int = 0
    inserted: bool = False
    unfinished: bool = False


class MaskedFile:
    """A file as libsndfile reads it. Its methods are called from C, and must not raise."""

    def __init__(self, file: BinaryIO, header: Header) -> None:
        self._file = file
        self._header = header
        self._added = len(header.mask) if header.inserted else 0
        self._size = _size(file) + self._added
        self._at = 0

    def tell(self) -> int:
        return self._at

    def seek(self, offset: int, whence: int = os.SEEK_SET) -> int:
        origin = {os.SEEK_SET: 0, os.SEEK_CUR: self._at, os.SEEK_END: self._size}[whence]
        self._at = min(max(0, origin + offset), self._size)
        return self._at

    def read(self, size: int) -> bytes:
        start, end = self._at, self._at + size
        first, mask = self._header.offset, self._header.mask
        after = max(start, first + len(mask))
        data = (
            _bytes_at(self._file, start, min(end, first) - start)
            + mask[max(0, start - first) : max(0, end - first)]
            + _bytes_at(self._file, after - self._added, end - after)
        )
        self._at += len(data)
        return data


def read_header(file: BinaryIO) -> Header:
    """What to mask in a WAV, FLAC, OGG or MP3 file so that it is read to its real end."""
    start = _bytes_at(file, 0, 26)
    if start[:4] == b"RIFF" and start[8:12] == b"WAVE":
        return _wav_header(file)
    if start[:4] == b"fLaC" and len(start) == 26:
        # The last 36 bits count the samples, and zero means unknown.
        promised = int.from_bytes(start[21:26]) & (2**36 - 1)
        return Header(21, bytes([start[21] & 0xF0, 0, 0, 0, 0]), promised)
    if start[:4] == b"OggS":
        return Header(unfinished=not _ogg_ends(file))
    return _mp3_header(file, _after_id3_tag(file))


def container_of(file: BinaryIO) -> str | None:
    """FFmpeg's name for the file's format, if it is one that libsndfile does not read."""
    start = _bytes_at(file, _after_id3_tag(file), 8)
    return next((name for name, magic in _CONTAINERS.items() if re.match(magic, start)), None)


def _after_id3_tag(file: BinaryIO) -> int:
    start = _bytes_at(file, 0, 10)
    if start[:3] != b"ID3":
        return 0
    # The tag's size is written seven bits to the byte.
    return 10 + sum(b << 7 * n for n, b in enumerate(start[9:5:-1]))


def _ogg_ends(file: BinaryIO) -> bool:
    """Whether the last page is whole, and marked as the last."""
    tail = _bytes_at(file, max(0, _size(file) - MAX_OGG_PAGE), MAX_OGG_PAGE)
    page = tail[tail.rfind(b"OggS") :]
    if len(page) < 27:
        return False
    body = 27 + page[26]
    is_last = bool(page[5] & 4)
    is_whole = len(page) >= body + sum(page[27:body])
    return is_last and is_whole


def _mp3_header(file: BinaryIO, at: int) -> Header:
    """Without a Xing frame, the length is guessed from the first frame's bit rate, and often short.

    So one is supplied, or its count replaced, with more frames than the file can hold.
    """
    frame = _bytes_at(file, at, 48)
    if len(frame) < 48:
        return Header()
    is_layer_3_frame = frame[0] == 0xFF and frame[1] & 0xE6 == 0xE2
    if not is_layer_3_frame:
        return Header()
    version, rate_index, mono = frame[1] >> 3 & 3, frame[2] >> 2 & 3, frame[3] >> 6 == 3
    if version not in _MP3_RATES or rate_index == 3:
        return Header()
    # Samples in a frame, bit rate number 9, and where the tag lies.
    if version == 3:
        samples, bit_rate, tag = 1152, 128_000, 21 if mono else 36
    else:
        samples, bit_rate, tag = 576, 80_000, 13 if mono else 21
    frame_count = min(_size(file) // SMALLEST_MP3_FRAME + 4, 0x7FFF_FFFF).to_bytes(4)
    if frame[tag : tag + 4] in (b"Xing", b"Info") and frame[tag + 7] & 1:
        # Up to four of the frames are the encoder's padding.
        promised = (int.from_bytes(frame[tag + 8 : tag + 12]) - 4) * samples
        return Header(at + tag + 8, frame_count, promised)
    start = bytes([0xFF, frame[1] | 1, 9 << 4 | rate_index << 2, frame[3]])
    xing = start.ljust(tag, b"\0") + b"Xing\0\0\0\1" + frame_count
    length = samples // 8 * bit_rate // _MP3_RATES[version][rate_index]
    return Header(at, xing.ljust(length, b"\0"), inserted=True)


def _wav_header(file: BinaryIO) -> Header:
    at, frame_bytes = 12, 1
    for _ in range(MAX_CHUNKS):
        chunk = _bytes_at(file, at, 22)
        size = int.from_bytes(chunk[4:8], "little")
        end = at + 8 + size
        if chunk[:4] == b"fmt ":
            frame_bytes = max(1, int.from_bytes(chunk[20:22], "little"))
        if chunk[:4] == b"data":
            promised = size // frame_bytes if size < UNKNOWN_WAV_BYTES else 0
            if _metadata_follows(file, end) or _metadata_follows(file, end + size % 2):
                return Header(promised_frames=promised)
            present = min(_size(file) - at - 8, 0xFFFF_FFFE)
            return Header(at + 4, max(0, present).to_bytes(4, "little"), promised)
        at = end + size % 2
    return Header()


def _metadata_follows(file: BinaryIO, at: int) -> bool:
    chunk = _bytes_at(file, at, 8)
    fits = at + 8 + int.from_bytes(chunk[4:], "little") <= _size(file)
    is_chunk = fits and bool(_CHUNK_NAME.match(chunk))
    is_tag = chunk[:3] in (b"ID3", b"TAG")
    return is_chunk or is_tag


def _bytes_at(file: BinaryIO, offset: int, size: int) -> bytes:
    file.seek(offset)
    return file.read(max(0, size))


def _size(file: BinaryIO) -> int:
    return file.seek(0, os.SEEK_END)
