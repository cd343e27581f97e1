"""Heavy work that is refused, and not queued, while enough of it is under way."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager

from addestramento.web.accounts import TooManyAttempts


@contextmanager
def slot(slots: threading.Semaphore, refusal: str) -> Iterator[None]:
    """Hold one of the slots. A queue would tie up the threads that serve trainees' pages."""
    if not slots.acquire(blocking=False):
        raise TooManyAttempts(refusal)
    try:
        yield
    finally:
        slots.release()
