"""How far a download is: a bar on standard error, or calls to whoever is watching."""

from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import rich.progress


@dataclass(frozen=True, slots=True)
class Progress:
    """One file's bytes so far. `total` is None until the server has given it."""

    label: str
    received: int
    total: int | None


Watcher = Callable[[Progress], None]

_watcher: ContextVar[Watcher | None] = ContextVar("watcher", default=None)


@contextmanager
def watching(watcher: Watcher) -> Iterator[None]:
    """Report this thread's downloads to `watcher`, however deep they start, and draw no bar.

    It is first called before anyone is contacted. To stop a download, it raises.
    """
    token = _watcher.set(watcher)
    try:
        yield
    finally:
        _watcher.reset(token)


@contextmanager
def reporter() -> Iterator[Watcher]:
    """Whom one download reports to."""
    if watcher := _watcher.get():
        yield watcher
        return
    bar = _bar()
    task = bar.add_task("", total=None)
    with ExitStack() as shown:

        def draw(progress: Progress) -> None:
            bar.update(
                task, description=progress.label, completed=progress.received, total=progress.total
            )
            # A download that never starts leaves no empty bar above its error.
            if progress.received and not bar.live.is_started:
                shown.enter_context(bar)

        yield draw


def _bar() -> "rich.progress.Progress":
    from rich import progress
    from rich.console import Console

    return progress.Progress(
        progress.TextColumn("{task.description}", markup=False),
        progress.BarColumn(),
        progress.DownloadColumn(),
        progress.TimeRemainingColumn(),
        console=Console(stderr=True),
        redirect_stdout=False,
    )
