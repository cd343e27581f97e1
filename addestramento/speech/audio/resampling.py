"""Changes of sample rate, whole or as a stream."""

import numpy as np
import soxr

from addestramento.speech.audio.samples import SAMPLE_RATE, Samples, join, silence


class Resampler:
    """Resamples a stream block by block, with no seam between blocks."""

    def __init__(self, rate: int, target: int = SAMPLE_RATE) -> None:
        self._stream = None if rate == target else soxr.ResampleStream(rate, target, 1)

    def feed(self, block: Samples) -> Samples:
        """What is ready so far: the filter holds back a few milliseconds."""
        return self._convert(block, last=False)

    def flush(self) -> Samples:
        """What was held back. The stream ends here."""
        return self._convert(silence(0), last=True)

    def _convert(self, block: Samples, *, last: bool) -> Samples:
        block = np.ascontiguousarray(block, np.float32)
        if self._stream is None:
            return block
        return np.asarray(self._stream.resample_chunk(block, last=last), np.float32)


def resample(samples: Samples, rate: int, target: int = SAMPLE_RATE) -> Samples:
    """A whole recording taken from `rate` to `target`, both in hertz."""
    resampler = Resampler(rate, target)
    return join([resampler.feed(samples), resampler.flush()])
