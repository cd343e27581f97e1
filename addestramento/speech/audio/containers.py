"""What phones, browsers and dictaphones record, decoded by the FFmpeg that PyAV carries."""

from collections.abc import Iterator
from itertools import chain, groupby
from typing import Any, BinaryIO

import av

from addestramento.errors import Place, UserError
from addestramento.speech.audio.headers import Header, MaskedFile
from addestramento.speech.audio.samples import Samples

# Containers round their length, and count the encoder's padding in it.
_LENGTH_TOLERANCE_S = 0.25
# These state no length: FFmpeg guesses one from the size of the file.
_BARE_STREAMS = ("aac", "amr")
_FAILURES = (av.FFmpegError, ValueError)


class ContainerSound:
    """The first audio track of a file, at the rate and with the channels that it starts with.

    `demuxer` is always named: left to guess, FFmpeg would also follow a playlist to other files.
    """

    def __init__(self, file: BinaryIO, demuxer: str, place: Place) -> None:
        self._damaged = False
        self._frames_read = 0
        try:
            source: Any = MaskedFile(file, Header())
            self._container = av.open(source, "r", format=demuxer, metadata_errors="ignore")
        except _FAILURES as error:
            cause = "la registrazione è incompleta o danneggiata: ripeti la copia, o rifalla."
            raise UserError(cause, place) from error
        self._frames = self._decoded()
        first = next(self._frames, None)
        if first is None:
            self.close()
            cause = "il file non contiene audio che si possa leggere: ripeti la registrazione."
            raise UserError(cause, place)
        self._first = first
        self.samplerate, self.channels = first.sample_rate, first.layout.nb_channels
        self._promised_s = 0.0 if demuxer in _BARE_STREAMS else self._stated_length_s()

    def blocks(self) -> Iterator[Samples]:
        """Frames by channels, up to the end or to the first damage."""
        # A call may change its rate or its channels half-way, and a resampler takes one setting.
        for _, frames in groupby(chain([self._first], self._frames), _setting):
            resampler = av.AudioResampler("flt", self._first.layout, self.samplerate)
            try:
                for frame in chain(frames, [None]):
                    for converted in resampler.resample(frame):
                        self._frames_read += converted.samples
                        block: Any = converted.to_ndarray()
                        yield block.reshape(-1, self.channels)
            except _FAILURES:
                self._damaged = True
                return

    def is_incomplete(self) -> bool:
        """Whether `blocks` ended before the recording did."""
        missing_s = self._promised_s - self._frames_read / self.samplerate
        return self._damaged or missing_s > _LENGTH_TOLERANCE_S

    def close(self) -> None:
        self._container.close()

    def _decoded(self) -> Iterator[av.AudioFrame]:
        tracks = self._container.streams.audio
        # A track in a codec that FFmpeg does not know has no decoder.
        if not tracks or tracks[0].codec_context is None:
            return
        try:
            yield from self._container.decode(tracks[0])
        except _FAILURES:
            self._damaged = True

    def _stated_length_s(self) -> float:
        """Zero if there is none, as when a browser records. A video may outlast its sound."""
        track = self._container.streams.audio[0]
        if track.duration and track.time_base:
            return float(track.duration * track.time_base)
        if len(self._container.streams) == 1:
            return (self._container.duration or 0) / av.time_base
        return 0.0


def _setting(frame: av.AudioFrame) -> tuple[int, str, str]:
    return frame.sample_rate, frame.layout.name, frame.format.name
