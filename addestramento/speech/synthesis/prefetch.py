"""Rendering while the phrases before are being heard."""

from collections import deque
from collections.abc import Generator, Iterable
from concurrent.futures import ThreadPoolExecutor
from itertools import islice

from addestramento.speech.audio import Samples
from addestramento.speech.synthesis.voice import Voice

# Enough to carry a slow engine over a run of long phrases; little is wasted on a hang-up.
PHRASES_AHEAD = 8


def render_ahead(
    voice: Voice, items: Iterable[tuple[str, float]]
) -> Generator[Samples, None, None]:
    """The audio of each (text, pace), in order. Work starts now, and stops when this is closed."""
    worker = ThreadPoolExecutor(1, thread_name_prefix="voice")
    submitted = (worker.submit(voice.say, text, pace) for text, pace in items)
    pending = deque(islice(submitted, PHRASES_AHEAD))

    def in_order() -> Generator[Samples, None, None]:
        try:
            while pending:
                pending.extend(islice(submitted, 1))
                yield pending.popleft().result()
        finally:
            worker.shutdown(wait=False, cancel_futures=True)

    return in_order()
