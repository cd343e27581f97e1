"""The one recogniser of a process, loaded in the background, and the cores that it may use."""

import asyncio
import logging
import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from typing import TYPE_CHECKING, TypeVar

from addestramento import paths
from addestramento.errors import UserError
from addestramento.web.pages import sentence
from addestramento.web.remedies import UNFORESEEN, tell_the_keeper
from addestramento.web.settings import Settings

if TYPE_CHECKING:
    from addestramento.speech.recognition import Recogniser

T = TypeVar("T")

_log = logging.getLogger(__name__)


class SharedRecogniser:
    """Lets pages be served while the model loads, then runs every call's recognition."""

    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        # Jobs are short and taken in order, so a crowd makes every verdict later, and none worse.
        self._pool = ThreadPoolExecutor(settings.workers, thread_name_prefix="recogniser")
        self._loader: threading.Thread | None = None
        self.recogniser: Recogniser | None = None
        self.problem = ""

    @property
    def loading(self) -> bool:
        return self._loader is not None and self._loader.is_alive()

    @property
    def status(self) -> str:
        """What to tell someone who is waiting; nothing once it is ready."""
        if self.recogniser is not None:
            return ""
        if not self.loading:
            return f"Il riconoscimento della voce non è disponibile. {self.problem}"
        if megabytes := _downloaded() // 10**6:
            return (
                f"Scarico il riconoscimento della voce, solo questa volta: {megabytes} MB finora."
            )
        return "Preparo il riconoscimento della voce…"

    def load(self) -> None:
        """Start loading, or try again after a failure."""
        if self.recogniser is None and not self.loading:
            self._loader = threading.Thread(target=self._load, name="loader", daemon=True)
            self._loader.start()

    async def run(self, job: Callable[..., T], *arguments: object) -> T:
        """Run a job on the recogniser's threads, off the event loop."""
        return await asyncio.get_running_loop().run_in_executor(self._pool, job, *arguments)

    def close(self) -> None:
        self._pool.shutdown(cancel_futures=True)

    def _load(self) -> None:
        try:
            from addestramento.speech.engines import open_recogniser

            # One thread a job: trainees are served side by side, which wastes less than sharing.
            self.recogniser = open_recogniser(self._settings.engine, self._settings.model, 1)
        except UserError as error:
            tell_the_keeper(str(error))
            self.problem = sentence(error)
        except Exception:
            self.problem = UNFORESEEN
            _log.exception("il riconoscitore non si è avviato")


def _downloaded() -> int:
    """The bytes of the downloads under way, by this process or by another."""
    with suppress(OSError):
        return sum(path.stat().st_size for path in paths.cache_dir().rglob("*.part"))
    return 0
